"""What happens when nothing does: heartbeats, test requests and time-outs."""

from gateway.fix.timestamps import SECOND, format_timestamp
from gateway.session import recovery
from gateway.session.connection import Connection
from gateway.session.link import Link


def tick(connection: Connection, now: int) -> None:
    link, limits = connection.link, connection.context.limits
    if link is None:
        if now - connection.opened >= limits.logon_seconds * SECOND:
            why = f"no complete Logon within {limits.logon_seconds:g} s"
            connection.warn(f"disconnected: {why}", now)
            connection.close(why, now)
        return
    if link.faults is not None:
        link.faults.tick(now)
    if not link.active:
        if now >= link.logout_deadline:
            connection.close("our Logout was not answered", now)
    elif link.faults is not None and now < max(link.faults.silent_until, link.faults.delayed_until):
        link.test_request_at = None  # the client cannot answer what it has not been sent
    else:
        if link.gap is not None:
            recovery.chase_gap(link, link.gap, now)
        if link.heartbeat and link.active:
            _keep_alive(link, now)


def _keep_alive(link: Link, now: int) -> None:
    patience = link.heartbeat * 6 // 5  # FIX suggests a fifth more for transmission
    if link.test_request_at is not None:
        # Counted from the TestRequest, so that a pause of our own cannot time a client out.
        if now - link.test_request_at >= patience:
            silence = (now - link.last_received) // SECOND
            link.connection.close(f"nothing received for {silence} s, and a TestRequest went unanswered", now)
    elif now - link.last_received >= patience:
        link.test_request_at = now
        link.send_test_request(format_timestamp(now), now)
    elif now - link.last_sent >= link.heartbeat:
        link.session.send("0", "", now)
