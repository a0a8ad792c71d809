"""Sequence numbers changed on our side. The client is told, at once or at its next Logon."""

from gateway.session.logon import send_logon
from gateway.session.session import Session


def reset_numbers(session: Session, now: int) -> None:
    link, next_in = session.link, session.next_in
    if link is None or not link.active:
        if link is not None:
            link.connection.close("the session was reset", now)
        session.start_over()
        session.set_reset_unannounced(True)
        return
    link.stop_resending(now)
    session.start_over()
    # What the client sent before it saw our Logon still carries its old numbers.
    session.expect(next_in)
    link.reset_announced = True
    session.set_reset_unannounced(True)  # until the client shows that it has heard
    send_logon(link, now, reset=True)


def set_numbers(session: Session, next_in: int | None, next_out: int | None, now: int) -> None:
    """`next_out` may only rise. A client that is away learns both numbers from its next Logon's answer."""
    link = session.link if session.link is not None and session.link.active else None
    if next_out is not None and next_out > session.next_out:
        if link is not None:
            session.send("4", f"36={next_out}\x01", now)
        session.skip(next_out - session.next_out)
    if next_in is None or next_in == session.next_in:
        return
    raised = next_in > session.next_in
    session.expect(next_in)
    session.set_reset_unannounced(False)
    if link is None:
        return
    link.gap, link.reset_announced = None, False
    if raised:
        # FIX has no message that moves the other side's numbers forward.
        link.end(f"The operator has set the next expected MsgSeqNum to {next_in}", now)
    else:
        link.ask_for_resend(next_in, 0, now)
