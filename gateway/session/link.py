"""A session's life on one connection, from its Logon until the line closes."""

from loguru import logger

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.timestamps import SECOND
from gateway.session.connection import Connection
from gateway.session.faults import Faults
from gateway.session.gap import Gap
from gateway.session.passwords import masked
from gateway.session.problems import Problem
from gateway.session.resend import Resend
from gateway.session.session import Session

# OnBehalfOf and DeliverTo (CompID, SubID, LocationID) change places in an answer.
_REVERSE_ROUTE = {115: 128, 116: 129, 144: 145, 128: 115, 129: 116, 145: 144}
_LAST_FIX42_REASON = 11


class Link:
    """`active` until we send a Logout. Each kind of recovery keeps its data in an object that exists only meanwhile."""

    __slots__ = (
        "active", "client_left", "connection", "faults", "gap", "heartbeat", "last_received", "last_sent",
        "logged_on_at", "logout_deadline", "resend", "reset_announced", "session", "test_request_at",
    )  # fmt: skip

    def __init__(self, session: Session, connection: Connection, heartbeat_seconds: int, now: int) -> None:
        self.session = session
        self.connection = connection
        self.heartbeat = heartbeat_seconds * SECOND
        self.logged_on_at = self.last_received = self.last_sent = now
        self.active = True
        self.client_left = False
        self.test_request_at: int | None = None
        self.logout_deadline = 0
        self.reset_announced = False  # we have sent 141=Y, and the client's numbers have yet to start again
        self.gap: Gap | None = None
        self.resend: Resend | None = None
        self.faults: Faults | None = None
        session.link = connection.link = self

    def transmit(self, raw: bytes, msg_type: str, now: int) -> None:
        """A new message waits for a resend to finish, so that the client sees numbers in order."""
        self.last_sent = now
        if self.resend is not None:
            self.resend.hold(raw, msg_type)
        elif self.faults is None:
            self.connection.write(raw, now)
        else:
            self.faults.write(raw, msg_type, now)

    def write(self, raw: bytes, msg_type: str, now: int) -> None:
        self.last_sent = now
        if self.faults is None:
            self.connection.write(raw, now)
        else:
            self.faults.write(raw, msg_type, now)

    def backlog(self) -> int:
        """The bytes that wait in memory for this client."""
        held = (self.resend.held_bytes if self.resend else 0) + (self.faults.held_bytes if self.faults else 0)
        return self.connection.unsent + held

    def reject(self, message: Message, seq: int, problem: Problem, now: int) -> None:
        reason = problem.reason
        if reason is not None and reason > _LAST_FIX42_REASON and self.session.begin_string == "FIX.4.2":
            reason = None
        about = [(45, seq), (371, problem.tag), (372, message.msg_type[:64]), (373, reason), (58, problem.text)]
        self.refuse(message, seq, "3", join_fields(about), problem.text, now)

    def refuse(self, message: Message, seq: int, msg_type: str, body: str, why: str, now: int) -> None:
        route = join_fields((back, message.fields.get(tag)) for tag, back in _REVERSE_ROUTE.items())
        self.connection.warn(f"message {seq} rejected: {why}", now)
        self.connection.notify("refused", now, masked(message), why)
        self.session.send(msg_type, route + body, now)

    def restart_incoming(self, seq: int) -> None:
        """The client's numbers have started again."""
        self.reset_announced, self.gap = False, None
        self.session.set_reset_unannounced(False)
        self.session.expect(seq)

    def send_test_request(self, test_req_id: str, now: int) -> None:
        self.session.send("1", f"112={test_req_id}\x01", now)

    def ask_for_resend(self, first: int, last: int, now: int) -> None:
        self.session.send("2", f"7={first}\x0116={last}\x01", now)

    def log_out(self, text: str, now: int) -> None:
        """Sends a Logout, and gives the client a moment to answer it."""
        if not self.active:
            return
        if text:
            logger.info("{}: logging out: {}", self.session.name, text)
        self.stop_resending(now)
        if self.faults is not None:
            self.faults.release(now)
        self.session.send("5", join_fields([(58, text)]), now)
        self.logout_deadline = now + int(self.session.context.limits.logout_seconds * SECOND)
        self._deactivate(now)

    def end(self, text: str, now: int) -> None:
        """Sends a Logout and closes without waiting."""
        self.log_out(text, now)
        self.connection.close(text or "logged out", now)

    def stop_resending(self, now: int) -> None:
        resend, self.resend = self.resend, None
        self.session.context.resending.pop(self, None)
        if resend is not None and not self.connection.closed:
            for raw, msg_type in resend.held:
                self.write(raw, msg_type, now)

    def detach(self, now: int) -> None:
        self.stop_resending(now)
        self.session.link = self.connection.link = self.gap = self.faults = None
        self._deactivate(now)

    def _deactivate(self, now: int) -> None:
        if self.active:
            self.active = False
            context = self.session.context
            context.deliver(context.application.on_logout(self.session.name, now, not self.client_left), now)
