"""Closing gaps in both directions: asking for what we missed, and serving what the client missed."""

from loguru import logger

from gateway.fix.timestamps import SECOND
from gateway.session.gap import Gap
from gateway.session.link import Link
from gateway.session.resend import NEVER_RESENT, PAGE_BYTES, Resend, msg_type_of, possible_duplicate

MAX_PENDING_RESENDS = 100
_MAX_ATTEMPTS = 3
_DUPLICATE_SEARCH = 10_000  # how far back the latest report is looked for
_LEAST_PATIENCE = 10 * SECOND


def keep_for_later(link: Link, seq: int, raw: bytes, now: int, ask: bool = True) -> None:
    """Queues a message that came early. One ResendRequest covers a gap, however many messages follow it."""
    session, limits = link.session, link.session.context.limits
    if link.gap is None:
        link.gap = Gap()
    gap = link.gap
    gap.keep(seq, raw)
    if len(gap) > limits.gap_messages or gap.size > limits.buffer_bytes:
        limit = f"{limits.gap_messages} messages" if len(gap) > limits.gap_messages else f"{limits.buffer_bytes} bytes"
        link.end(f"More than the limit of {limit} arrived while message {session.next_in} was missing", now)
    elif session.next_in > gap.asked_through:
        gap.asked_through, gap.asked_at, gap.attempts = seq, now, 1
        link.connection.warn(f"expected message {session.next_in} but received {seq}; waiting for a resend", now)
        if ask:
            link.ask_for_resend(session.next_in, 0, now)


def gap_deadline(link: Link, gap: Gap) -> int:
    return gap.asked_at + max(link.heartbeat, _LEAST_PATIENCE)


def chase_gap(link: Link, gap: Gap, now: int) -> None:
    """Asks again when a resend makes no progress, since the request or its answer may have been garbled."""
    if now < gap_deadline(link, gap):
        return
    if gap.attempts >= _MAX_ATTEMPTS:
        link.end(f"Message {link.session.next_in} was not resent after {gap.attempts} requests", now)
        return
    gap.asked_at, gap.attempts = now, gap.attempts + 1
    link.ask_for_resend(link.session.next_in, 0, now)


def start_resend(link: Link, first: int, last: int, now: int) -> None:
    if link.resend is not None:
        if len(link.resend.ranges) >= MAX_PENDING_RESENDS:
            link.end(f"More than the limit of {MAX_PENDING_RESENDS} ResendRequests are waiting", now)
        else:
            link.resend.add(first, last)
        return
    logger.info("{}: resending {} to {}", link.session.name, first, last)
    link.resend = Resend()
    link.resend.add(first, last)
    link.session.context.resending[link] = None
    continue_resend(link, now)


def send_duplicate(link: Link, seq: int | None, now: int) -> int | None:
    """Repeats a report unasked: this one, or the latest. Returns its number, or None if there is none."""
    session = link.session
    last = seq or session.next_out - 1
    first = seq or max(1, last - _DUPLICATE_SEARCH)
    stored = session.context.store.sent(session.name, first, last)
    reports = [(number, raw) for number, raw in stored if msg_type_of(raw) not in NEVER_RESENT]
    if not reports:
        return None
    number, raw = reports[-1]
    copy, msg_type = possible_duplicate(raw, now), msg_type_of(raw)
    session.context.store.record_resent(session.name, number, msg_type, copy, now)
    link.transmit(copy, msg_type, now)
    return number


def can_resend(link: Link) -> bool:
    """A resend goes no faster than the client reads, so its size costs no memory."""
    room = min(PAGE_BYTES, link.session.context.limits.buffer_bytes // 4)
    waiting = link.connection.unsent + sum(map(len, link.connection.output))
    return waiting + (link.faults.held_bytes if link.faults else 0) < room


def continue_resend(link: Link, now: int) -> None:
    session, resend = link.session, link.resend
    if resend is None or not can_resend(link):
        return
    for seq, msg_type, raw in list(resend.page(session, now)):
        session.context.store.record_resent(session.name, seq, msg_type, raw, now)
        link.write(raw, msg_type, now)
    if not resend.ranges:
        link.stop_resending(now)
