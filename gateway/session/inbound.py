"""Decides each message of a logged-on client: act on it, keep it for later, ignore it, reject it, or log out."""

from functools import lru_cache

from gateway.fix.encode import join_fields
from gateway.fix.message import Message, parse
from gateway.fix.timestamps import SECOND, parse_timestamp
from gateway.session import admin, problems, recovery
from gateway.session.link import Link
from gateway.session.logon import clock_problem, too_low
from gateway.session.passwords import masked
from gateway.session.problems import Problem
from gateway.session.validation import whole_number

# A busy client stamps many messages with the same millisecond.
_sending_time = lru_cache(maxsize=16)(parse_timestamp)


def receive(link: Link, message: Message, now: int) -> None:
    session = link.session
    context = session.context
    fields = message.fields
    seq = session.next_in
    # The ordinary request. Whatever fails here is decided in full below.
    if (
        session.validator.plan(message).ordinary
        and fields[34] == str(seq)
        and fields[49] == session.name
        and fields[56] == context.comp_id
        and fields[8] == session.begin_string
        and (sent := _sending_time(fields[52])) is not None
        and (abs(now - sent) <= session.max_skew or not session.max_skew)
        and link.active
        and link.gap is None
        and all(message.values)
    ):
        context.store.record_received(session.name, seq, message.msg_type, message.raw, now)
        session.next_in = seq + 1
        _request(link, message, seq, now)
    else:
        _decide(link, message, now)
        _catch_up(link, now)


def _decide(link: Link, message: Message, now: int) -> None:
    session, fields = link.session, message.fields
    seq = whole_number(fields.get(34))
    session.context.store.record_received(session.name, seq or 0, message.msg_type, masked(message), now)
    _note_turn(link, message, seq or 0, False, now)
    if seq is None:
        link.end("MsgSeqNum (34) is missing or is not a number", now)
    elif not link.active:
        _after_our_logout(link, message, seq, now)
    elif fields[8] != session.begin_string:
        _use_up(link, seq)
        link.log_out(f"Incorrect BeginString: this session uses {session.begin_string}", now)
    elif problem := _identity_problem(link, message) or clock_problem(session, message, now):
        _reject_and_log_out(link, message, seq, problem, now)
    elif message.msg_type == "A" and fields.get(141) == "Y" and fields.get(43) != "Y":
        _out_of_turn(link, message, seq, admin.logon_with_reset, now)
    elif message.msg_type == "4" and fields.get(123, "N") == "N":
        _out_of_turn(link, message, seq, admin.sequence_reset, now)
    else:
        if seq == 1 and link.reset_announced and fields.get(43) != "Y":
            # Some engines follow our reset without confirming it by a Logon.
            link.restart_incoming(1)
        if seq == session.next_in:
            _in_turn(link, message, seq, now)
        elif seq > session.next_in:
            _early(link, message, seq, now)
        else:
            _late(link, message, seq, now)


def _in_turn(link: Link, message: Message, seq: int, now: int) -> None:
    link.session.expect(seq + 1)
    if link.gap is not None:
        link.gap.take(seq)
        link.gap.asked_at, link.gap.attempts = now, 1
    if problem := link.session.validator.problem(message):
        _note_turn(link, message, seq, True, now)
        link.reject(message, seq, problem, now)
    elif message.fields.get(43) == "Y" and not _is_sound_duplicate(link, message, seq, now):
        return
    elif handler := admin.HANDLERS.get(message.msg_type):
        handler(link, message, seq, now)
    else:
        _note_turn(link, message, seq, True, now)
        _request(link, message, seq, now)


def _note_turn(link: Link, message: Message, seq: int, taken: bool, now: int) -> None:
    if message.msg_type not in admin.HANDLERS:
        link.session.context.store.record_turn(link.session.name, seq, taken, now)


def _request(link: Link, message: Message, seq: int, now: int) -> None:
    session = link.session
    if session.rate is None or session.rate.take(now):
        context = session.context
        context.deliver(context.application.on_message(session.name, message, now), now)
        return
    text = f"Over the limit of {session.rate.per_second} requests a second; this one was not processed"
    body = join_fields([(45, seq), (372, message.msg_type), (379, message.fields.get(11)), (380, 0), (58, text)])
    link.refuse(message, seq, "j", body, text, now)


def _early(link: Link, message: Message, seq: int, now: int) -> None:
    if message.msg_type == "5":
        # The gap stays open, and is recovered at the next Logon.
        admin.logout(link, message, seq, now)
    elif message.msg_type == "2" and link.session.validator.problem(message) is None:
        # If both sides waited for their own gap first, neither would ever be filled.
        admin.resend_request(link, message, seq, now)
        if link.active:
            recovery.keep_for_later(link, seq, b"", now)
    else:
        recovery.keep_for_later(link, seq, message.raw, now)


def _late(link: Link, message: Message, seq: int, now: int) -> None:
    if message.fields.get(43) == "Y":
        if _is_sound_duplicate(link, message, seq, now):
            link.connection.notify("ignored", now, masked(message), "already received")
    elif message.msg_type == "2":
        _out_of_turn(link, message, seq, admin.resend_request, now)
    else:
        link.end(too_low(link.session, seq), now)


def _out_of_turn(link: Link, message: Message, seq: int, handler: admin.Handler, now: int) -> None:
    if problem := link.session.validator.problem(message):
        link.reject(message, seq, problem, now)
    else:
        handler(link, message, seq, now)


def _after_our_logout(link: Link, message: Message, seq: int, now: int) -> None:
    """A request is left unread and its number unused, so that the next Logon recovers it."""
    if message.msg_type in ("0", "1", "2", "5"):
        _use_up(link, seq)
    if message.msg_type == "5":
        link.connection.close("logged out", now)
    elif message.msg_type == "2":
        _out_of_turn(link, message, seq, admin.resend_request, now)
    else:
        link.connection.notify("ignored", now, masked(message), "arrived after our Logout")


def _catch_up(link: Link, now: int) -> None:
    """Acts on the queued messages whose turn has come."""
    session = link.session
    while link.active and link.gap is not None:
        seq = session.next_in
        raw = link.gap.take(seq)
        if raw:
            _in_turn(link, parse(raw), seq, now)
        elif raw is not None:
            session.expect(seq + 1)
        else:
            if not link.gap:
                link.gap = None
            return


def _is_sound_duplicate(link: Link, message: Message, seq: int, now: int) -> bool:
    """Answers a PossDup message whose OrigSendingTime is missing or impossible."""
    if message.msg_type == "4":
        return True  # a gap fill has no original
    if 122 not in message.fields:
        link.reject(message, seq, problems.missing(122), now)
        return False
    original, sent = parse_timestamp(message.fields[122]), parse_timestamp(message.fields.get(52, ""))
    # Whole seconds, as engines write the two with different precision.
    if original is not None and sent is not None and original // SECOND > sent // SECOND:
        problem = problems.inaccurate_time(122, "OrigSendingTime is later than SendingTime")
        _reject_and_log_out(link, message, seq, problem, now)
        return False
    return True


def _identity_problem(link: Link, message: Message) -> Problem | None:
    """A missing or empty CompID is a matter for validation; only another's ends the session."""
    for tag, expected in ((49, link.session.name), (56, link.session.context.comp_id)):
        if (message.fields.get(tag) or expected) != expected:
            return problems.wrong_comp_id(tag, expected)
    return None


def _reject_and_log_out(link: Link, message: Message, seq: int, problem: Problem, now: int) -> None:
    _use_up(link, seq)
    link.reject(message, seq, problem, now)
    link.log_out(problem.text, now)


def _use_up(link: Link, seq: int) -> None:
    if seq == link.session.next_in:
        link.session.expect(seq + 1)
