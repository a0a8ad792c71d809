"""What a failed check yields, and what a dialect makes of it."""

import msgspec


class Rejection(msgspec.Struct, frozen=True, gc=False):
    """Why a request is refused: a cause from dictionaries/causes/, and the real values as text."""

    cause: str
    values: dict[str, str] = {}
    injected: bool = False
    listed_as: tuple[str, int] | None = None  # a dialect and the code to use in it, where codes share the cause


class Wording(msgspec.Struct, frozen=True, gc=False):
    """A rejection in one session's dialect. `text` is safe to put in a FIX field."""

    request: str
    rejection: Rejection
    code: int | None
    reason: int | None
    text: str

    def fields(self, reason_tag: int | None) -> str:
        """ErrorCode, the reason and Text as message fields, leaving out what the dialect does not give."""
        code = "" if self.code is None else f"9955={self.code}\x01"
        reason = "" if self.reason is None or reason_tag is None else f"{reason_tag}={self.reason}\x01"
        return f"{code}{reason}58={self.text}\x01"
