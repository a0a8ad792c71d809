"""What happens when nothing does: heartbeats, test requests and time-outs."""

from gateway.fix.timestamps import SECOND, format_timestamp
from gateway.session import recovery
from gateway.session.connection import Connection
from gateway.session.link import Link


def tick(connection: Connection, now: int) -> None:
    link = connection.link
    if link is None:
        if now >= _logon_deadline(connection):
            why = f"no complete Logon within {connection.context.limits.logon_seconds:g} s"
            connection.warn(f"disconnected: {why}", now)
            connection.close(why, now)
        return
    if link.faults is not None:
        if link.faults.deadlines():
            link.test_request_at = None  # the client cannot answer what it has not been sent
        link.faults.tick(now)
    if not link.active:
        if now >= link.logout_deadline:
            connection.close("our Logout was not answered", now)
    elif link.faults is None or not link.faults.deadlines():
        if link.gap is not None:
            recovery.chase_gap(link, link.gap, now)
        if link.heartbeat and link.active:
            _keep_alive(link, now)


def deadlines(connection: Connection) -> list[int]:
    """The times at which `tick` has something to do."""
    link = connection.link
    if link is None:
        return [_logon_deadline(connection)]
    if not link.active:
        return [link.logout_deadline]
    if link.faults is not None and (ends := link.faults.deadlines()):
        return ends
    due = [] if link.gap is None else [recovery.gap_deadline(link, link.gap)]
    if link.heartbeat:
        due.append(_silence_deadline(link))
        if link.test_request_at is None:
            due.append(link.last_sent + link.heartbeat)
    return due


def _logon_deadline(connection: Connection) -> int:
    return connection.opened + int(connection.context.limits.logon_seconds * SECOND)


def _silence_deadline(link: Link) -> int:
    """The second wait counts from the TestRequest, so that a pause of our own cannot time a client out."""
    since = link.last_received if link.test_request_at is None else link.test_request_at
    return since + link.heartbeat * 6 // 5  # FIX suggests a fifth more for transmission


def _keep_alive(link: Link, now: int) -> None:
    if now < _silence_deadline(link):
        if link.test_request_at is None and now - link.last_sent >= link.heartbeat:
            link.session.send("0", "", now)
    elif link.test_request_at is None:
        link.test_request_at = now
        link.send_test_request(format_timestamp(now), now)
    else:
        silence = (now - link.last_received) // SECOND
        link.connection.close(f"nothing received for {silence} s, and a TestRequest went unanswered", now)
