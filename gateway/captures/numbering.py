"""Tells a resent message from one that the capture shows for the first time."""

from bisect import bisect_right

from gateway.fix.message import Message


def number(text: str | None) -> int:
    """A sequence number, or 0 if the text is none."""
    return int(text) if text and text.isascii() and text.isdigit() and len(text) < 19 else 0


class SeenNumbers:
    """One direction's sequence numbers since its last reset, as ranges, so memory follows the gaps alone."""

    def __init__(self) -> None:
        self._starts: list[int] = []
        self._ends: list[int] = []

    def __contains__(self, seq: int) -> bool:
        at = bisect_right(self._starts, seq) - 1
        return at >= 0 and seq <= self._ends[at]

    def forget(self, seq: int) -> None:
        if seq in self:
            at = bisect_right(self._starts, seq) - 1
            kept = [part for part in ((self._starts[at], seq - 1), (seq + 1, self._ends[at])) if part[0] <= part[1]]
            self._starts[at : at + 1] = [start for start, _ in kept]
            self._ends[at : at + 1] = [end for _, end in kept]

    def is_repeat(self, message: Message) -> bool:
        """Notes the message. Only a PossDup can be a repeat; a Logon that resets starts the count again."""
        fields = message.fields
        seq = number(fields.get(34))
        if self._ends and seq == self._ends[-1] + 1 and message.msg_type != "A":
            self._ends[-1] = seq
            return False
        resent = fields.get(43) == "Y"
        if message.msg_type == "A" and not resent and (seq == 1 or fields.get(141) == "Y"):
            self._starts.clear()
            self._ends.clear()
        if not seq or seq in self:
            return bool(seq) and resent
        at = bisect_right(self._starts, seq)
        if at and self._ends[at - 1] == seq - 1:
            self._ends[at - 1] = seq
        else:
            self._starts.insert(at, seq)
            self._ends.insert(at, seq)
        return False
