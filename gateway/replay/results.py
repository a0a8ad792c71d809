"""What replay finds of one order."""

from dataclasses import dataclass, field
from typing import Literal

from gateway.replay.kinds import reference
from gateway.replay.orders import Order, Reading
from gateway.replay.recording import Place

Verdict = Literal["different", "liquidity", "unknown", "same"]
VERDICTS: tuple[Verdict, ...] = ("different", "liquidity", "unknown", "same")
Kind = Literal["outcome", "reject", "answer", "field", "sequence"]


@dataclass(eq=False, slots=True)
class Row:
    """A recorded answer beside the replayed one. `headline` is the same for like differences."""

    recorded: Reading | None
    replayed: Reading | None
    verdict: Verdict = "same"
    kind: Kind | None = None
    headline: str = ""
    detail: str = ""
    tags: list[int] = field(default_factory=list)

    @property
    def either(self) -> Reading:
        reading = self.recorded or self.replayed
        assert reading is not None
        return reading


@dataclass(slots=True)
class Result:
    """`main` is the row that the order is reported under. Its other differences usually follow from that one."""

    order: Order
    rows: list[Row]
    main: Row | None

    @property
    def place(self) -> Place:
        """Of the request that the main difference is about, or else of the order's first message."""
        requests = self.order.requests
        about = self.main.either.reference if self.main else None
        request = next(
            (step for step in requests if reference(step.message) == about), requests[0] if requests else None
        )
        return request.place if request else self.rows[0].either.answer.place

    @property
    def verdict(self) -> Verdict:
        return self.main.verdict if self.main else "same"
