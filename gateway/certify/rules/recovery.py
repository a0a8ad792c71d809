"""Rules for sequence numbers, and for mending gaps in both directions."""

from gateway.certify.rules.base import Rule, Timing, seconds
from gateway.certify.transcript import Seen

_FIX41_INFINITY = 999_999
_MOST_EVIDENCE = 12
_REMEMBERED_MESSAGES = 100_000


class Numbering:
    """Follows one side's sequence numbers. `expected` is 0 until the first is seen."""

    def __init__(self) -> None:
        self.expected = 0

    def follow(self, seen: Seen) -> int:
        """How far the message is ahead of the number expected; negative if it is behind."""
        if seen.msg_type == "4" and seen.get(123) != "Y":
            self.expected = seen.number(36)
            return 0
        if seen.is_repeat:
            return 0
        is_reset = seen.msg_type == "A" and (seen.get(141) == "Y" or seen.seq == 1)
        ahead = seen.seq - self.expected if self.expected and not is_reset else 0
        if ahead >= 0:
            self.expected = seen.number(36) if seen.msg_type == "4" else seen.seq + 1
        return ahead


class SequenceNumbers(Rule):
    """The venue is the judge, since only it knows which resets were agreed."""

    needs = "two messages from the client in a row"
    _last: Seen | None = None

    def on_client(self, seen: Seen) -> None:
        last, self._last = self._last, seen
        if last is not None and seen.seq == last.seq + 1:
            self.passes("The client's sequence numbers were never too low", last, seen)

    def on_gateway(self, seen: Seen) -> None:
        if seen.msg_type == "5" and "too low" in (seen.get(58) or "").lower() and self._last is not None:
            self.fails(f"The client was logged out: {seen.get(58)}", self._last, seen)


class GapRecovery(Rule):
    needs = "a gap in the numbers that the client receives"
    needs_every_message = True

    def __init__(self, timing: Timing) -> None:
        super().__init__(timing)
        self._numbers = Numbering()
        self._gap: tuple[int, Seen] | None = None  # the first missing number, and the message that showed it
        self._asks_in_logon = False

    def on_gateway(self, seen: Seen) -> None:
        ahead = self._numbers.follow(seen)
        if ahead > 0 and self._gap is None and not (seen.msg_type == "A" and self._asks_in_logon):
            self._gap = (seen.seq - ahead, seen)

    def on_client(self, seen: Seen) -> None:
        if seen.msg_type == "A":
            self._asks_in_logon = seen.get(789) is not None
        if self._gap is None:
            return
        first, shown = self._gap
        if seen.msg_type == "2":
            begin, end = seen.number(7), seen.number(16)
            if 0 < begin <= first and (end in (0, _FIX41_INFINITY) or end >= shown.seq - 1):
                self.passes(f"The client asked for the missing messages, from {first}", shown, seen)
            else:
                self.fails(f"{first} to {shown.seq - 1} were missing, but it asked for {begin} to {end}", shown, seen)
        if seen.msg_type in ("A", "2", "5"):
            self._gap = None
        else:
            self.line_is_up(seen.time)

    def line_is_up(self, now: int) -> None:
        if self._gap is not None and now > self._gap[1].time + self.timing.reaction:
            first, shown = self._gap
            wait = seconds(self.timing.reaction)
            self.fails(f"Message {first} was missing, and no ResendRequest came within {wait}", shown)


class Resend(Rule):
    """Each number asked for comes again with PossDupFlag and its old ClOrdID, or is passed over by a gap fill."""

    needs = "a ResendRequest to the client"
    needs_every_message = True

    def __init__(self, timing: Timing) -> None:
        super().__init__(timing)
        self._ids: dict[int, str | None] = {}
        self._highest = 0
        self._exchange: list[Seen] = []  # the request and its answers so far
        self._next = self._last = 0
        self._progress_at = 0

    def on_gateway(self, seen: Seen) -> None:
        if seen.msg_type == "2" and not seen.is_repeat and 0 < seen.number(7) <= self._highest:
            self._next, self._last = seen.number(7), min(seen.number(16) or self._highest, self._highest)
            self._exchange, self._progress_at = [seen], seen.time

    def on_client(self, seen: Seen) -> None:
        if seen.msg_type == "A":
            self._exchange, self._highest = [], 0
            if seen.seq == 1:
                self._ids.clear()
        if self._exchange and (seen.seq <= self._last or seen.msg_type == "4"):
            self._judge(seen)
        elif not seen.is_repeat:
            self._highest = seen.seq
            self._ids[seen.seq] = seen.get(11)
            self._ids.pop(seen.seq - _REMEMBERED_MESSAGES, None)
            self.line_is_up(seen.time)

    def line_is_up(self, now: int) -> None:
        if self._exchange and now > self._progress_at + self.timing.reaction:
            wait = seconds(self.timing.reaction)
            self._end(False, f"Message {self._next} was neither resent nor gap-filled within {wait}")

    def _judge(self, seen: Seen) -> None:
        self._exchange = [*self._exchange[: _MOST_EVIDENCE - 1], seen]
        self._progress_at = seen.time
        is_reset = seen.msg_type == "4"
        if is_reset and seen.get(123) != "Y":
            self._end(False, "The client answered with a SequenceReset without GapFillFlag, which can lose orders")
        elif not seen.is_repeat:
            self._end(False, f"Message {seen.seq} came again without PossDupFlag=Y")
        elif not is_reset and seen.get(122) is None:
            self._end(False, f"Message {seen.seq} came again without OrigSendingTime")
        elif not is_reset and self._ids.get(seen.seq, seen.get(11)) != seen.get(11):
            self._end(False, f"Message {seen.seq} came again with another ClOrdID")
        elif seen.seq > self._next:
            self._end(False, f"Message {self._next} was neither resent nor gap-filled")
        else:
            self._next = max(self._next, seen.number(36) if is_reset else seen.seq + 1)
            if self._next > self._last:
                self._end(True, f"Everything from message {self._exchange[0].number(7)} on was resent or gap-filled")

    def _end(self, passed: bool, reason: str) -> None:
        (self.passes if passed else self.fails)(reason, *self._exchange)
        self._exchange = []
