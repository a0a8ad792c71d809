"""Rules for logging on, staying alive and logging out."""

from collections import deque

from gateway.certify.rules.base import Rule, Timing, seconds
from gateway.certify.transcript import Seen
from gateway.fix.timestamps import SECOND


class Logon(Rule):
    """A refused Logon fails only as long as no other is accepted, since a tester may mistype a password."""

    needs = "a Logon and its answer"
    _asked: Seen | None = None

    def on_client(self, seen: Seen) -> None:
        if seen.msg_type == "A":
            self._asked = seen

    def on_gateway(self, seen: Seen) -> None:
        asked = self._asked
        if asked is None or seen.msg_type not in ("A", "5") or (self.finding and self.finding.passed):
            return
        self._asked = self.finding = None
        if seen.msg_type == "A":
            self.passes(f"The Logon was accepted, with HeartBtInt {asked.number(108)}", asked, seen)
        else:
            self.fails(f"The Logon was refused: {seen.get(58) or 'no reason given'}", asked, seen)


class Heartbeats(Rule):
    """Two in a row decide, so that one delay in the network fails no one."""

    needs = "a Logon, and then two heartbeat intervals in which the client has nothing else to send"
    needs_every_message = True
    _interval = _punctual = _late = _overdue = 0
    _recent: tuple[Seen, ...] = ()

    def on_client(self, seen: Seen) -> None:
        previous = self._recent[-1] if self._recent else None
        self._recent = (*self._recent[-3:], seen)
        if seen.msg_type == "A":
            self._interval, self._punctual, self._late, self._recent = seen.number(108) * SECOND, 0, 0, (seen,)
            self._overdue = 0
            if not self._interval:
                self.fails("HeartBtInt is 0, so the client would not notice a dead line", seen)
        elif self._interval and previous is not None:
            self._judge(seen, seen.time - previous.time)

    def _judge(self, seen: Seen, silence: int) -> None:
        is_unprompted = seen.msg_type == "0" and seen.get(112) is None
        # FIX allows a fifth more. Many engines look at their timers only once a second.
        allowed = max(self._interval * 6 // 5, self._interval + SECOND)
        if silence > allowed or (silence > self._interval and seen.msg_type == "0" and not is_unprompted):
            self._punctual, self._late = 0, self._late + 1
            self._overdue += silence - self._interval
        elif is_unprompted:
            self._punctual, self._late, self._overdue = self._punctual + 1, 0, 0
        interval = seconds(self._interval)
        # With a short interval our TestRequest comes within that second, and may forestall a sound engine twice.
        if self._late >= 2 and self._overdue > SECOND:
            times = "Twice" if self._late == 2 else f"{self._late} times"
            why = f"the client sent no Heartbeat in time: {seconds(silence)} with HeartBtInt {interval}"
            self.fails(f"{times} in a row {why}", *self._recent)
        elif self._punctual >= 2:
            self.passes(f"Heartbeats came in time: {seconds(silence)} with HeartBtInt {interval}", *self._recent[-3:])


class TestRequests(Rule):
    needs = "a TestRequest to the client"
    needs_every_message = True
    _asked: tuple[Seen, ...] = ()

    def on_gateway(self, seen: Seen) -> None:
        if seen.msg_type == "1":
            self._asked = (*self._asked[-9:], seen)

    def on_client(self, seen: Seen) -> None:
        if seen.msg_type in ("A", "2", "5"):
            self._asked = ()  # It never arrived, or a gap fill will take its place.
        elif self._asked and seen.msg_type == "0" and seen.get(112) is not None:
            asked = next((each for each in self._asked if each.get(112) == seen.get(112)), None)
            if asked is None:
                oldest = self._asked[0]
                self.fails(f"The Heartbeat has TestReqID {seen.get(112)!r}, not {oldest.get(112)!r}", oldest, seen)
            else:
                self.passes("The TestRequest was answered with its TestReqID", asked, seen)
                self._asked = self._asked[self._asked.index(asked) + 1 :]
        elif self._asked and seen.time > self._asked[0].time + self.timing.reaction:
            self._overdue(seen)

    def line_is_up(self, now: int) -> None:
        if self._asked and now > self._asked[0].time + self.timing.reaction:
            self._overdue()

    def _overdue(self, *later: Seen) -> None:
        why = f"The TestRequest got no Heartbeat with its TestReqID within {seconds(self.timing.reaction)}"
        self.fails(why, self._asked[0], *later)


class Logout(Rule):
    needs = "a Logout and its answer"
    _opened: Seen | None = None

    def see(self, seen: Seen) -> None:
        if seen.msg_type == "A":
            self._opened = None
        elif seen.msg_type == "5" and not seen.damage:
            opened, self._opened = self._opened, seen
            if opened is not None and opened.from_client and not seen.from_client:
                self.passes("The client ended the session with a Logout", opened, seen)


class ValidMessages(Rule):
    needs = "a request from the client"

    def __init__(self, timing: Timing) -> None:
        super().__init__(timing)
        self._recent: deque[Seen] = deque(maxlen=100)

    def on_damaged(self, seen: Seen) -> None:
        if seen.from_client:
            self.fails(f"The client sent a damaged message: {seen.damage}", seen)

    def on_client(self, seen: Seen) -> None:
        self._note(seen, "The client rejected a message of the venue")
        if seen.is_new_request:
            self.passes("Neither side sent a session-level Reject, and no message is known to have been garbled", seen)

    def on_gateway(self, seen: Seen) -> None:
        self._note(seen, "A message of the client was rejected by the session layer")

    def _note(self, seen: Seen, why: str) -> None:
        if seen.msg_type == "3":
            about = [
                each for each in self._recent if each.from_client != seen.from_client and each.seq == seen.number(45)
            ]
            self.fails(f"{why}: {seen.get(58) or 'no reason given'}", *about[-1:], seen)
        self._recent.append(seen)
