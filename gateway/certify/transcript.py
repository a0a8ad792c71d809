"""The messages of one session, as rules and cases see them, whether from a live journal or from a capture."""

from dataclasses import dataclass

from gateway.fix.dictionary.model import ADMIN_TYPES
from gateway.fix.message import Message
from gateway.session.validation import whole_number

ORDER_REQUESTS = ("D", "F", "G", "q")


@dataclass(frozen=True, slots=True)
class Seen:
    """`place` is the journal's entry, or the capture's line or packet. `damage` says why it is no sound message."""

    message: Message
    from_client: bool
    time: int
    place: int
    damage: str = ""

    @property
    def msg_type(self) -> str:
        return self.message.msg_type

    @property
    def seq(self) -> int:
        return self.number(34)

    @property
    def is_repeat(self) -> bool:
        return self.get(43) == "Y"

    @property
    def is_new_request(self) -> bool:
        return self.from_client and not self.is_repeat and not self.damage and self.msg_type not in ADMIN_TYPES

    @property
    def is_refusal(self) -> bool:
        return not self.from_client and (self.msg_type in ("3", "9", "j") or self.get(150) == "8")

    def get(self, tag: int) -> str | None:
        return self.message.fields.get(tag)

    def number(self, tag: int) -> int:
        """0 if the field is missing or no number."""
        return whole_number(self.get(tag)) or 0
