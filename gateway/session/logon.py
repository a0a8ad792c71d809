"""A connection's first message. Nothing is reset until a Logon has passed."""

from loguru import logger

from gateway.fix.encode import join_fields
from gateway.fix.message import Message
from gateway.fix.timestamps import SECOND, format_timestamp, parse_timestamp
from gateway.session import problems, recovery
from gateway.session.connection import Connection, quoted
from gateway.session.link import Link
from gateway.session.passwords import masked
from gateway.session.problems import Problem
from gateway.session.resend import NEVER_RESENT, body_of, msg_type_of
from gateway.session.session import Session
from gateway.session.validation import FIX50SP2, whole_number

MAX_HEARTBEAT_SECONDS = 86_400
_NAMES_SHOWN = 12
_POSS_RESEND = "97=Y\x01"


def receive(connection: Connection, message: Message, now: int) -> None:
    session = connection.context.sessions.get(message.fields.get(49, ""))
    if session is None or message.msg_type != "A":
        _turn_away(connection, message, _why_unknown(connection, message), now)
    elif why := _why_not_answered(session, connection, message, now):
        _turn_away(connection, message, why, now)
    elif why := _why_refused(session, message, now):
        _say_why(session, connection, message, why, now)
        _turn_away(connection, message, why, now)
    else:
        _accept(session, connection, message, now)


def send_logon(link: Link, now: int, reset: bool, next_expected: int | None = None) -> None:
    version = FIX50SP2 if link.session.begin_string == "FIXT.1.1" else None
    fields = [(98, 0), (108, link.heartbeat // SECOND), (141, "Y" if reset else None), (789, next_expected)]
    link.session.send("A", join_fields([*fields, (1137, version)]), now)


def too_low(session: Session, seq: int) -> str:
    return f"MsgSeqNum too low, expecting {session.next_in} but received {seq}"


def clock_problem(session: Session, message: Message, now: int) -> Problem | None:
    sent = parse_timestamp(message.fields.get(52, ""))
    if sent is None or not session.max_skew or abs(now - sent) <= session.max_skew:
        return None
    why = f"{message.fields[52]} is more than {session.max_skew // SECOND} s from our {format_timestamp(now)} UTC"
    return problems.inaccurate_time(52, why)


def _why_unknown(connection: Connection, message: Message) -> str:
    if message.msg_type != "A":
        return f"the first message must be a Logon (35=A), not MsgType {quoted(message.msg_type)}"
    names = list(connection.context.sessions)
    known = ", ".join(names[:_NAMES_SHOWN]) + (", ..." if len(names) > _NAMES_SHOWN else "")
    sender = message.fields.get(49)
    hint = "; SenderCompID and TargetCompID look swapped" if sender == connection.context.comp_id else ""
    return f"no session has SenderCompID {quoted(sender)} (configured: {known or 'none'}){hint}"


def _why_not_answered(session: Session, connection: Connection, message: Message, now: int) -> str | None:
    """FIX has these disconnected without a word: the sender is not known to be the session's client."""
    fields, comp_id = message.fields, session.context.comp_id
    if fields.get(56) != comp_id:
        return f"TargetCompID is {quoted(fields.get(56))}, but the gateway is {comp_id}"
    if fields[8] != session.begin_string:
        return f"BeginString is {quoted(fields[8])}, but the session uses {session.begin_string}"
    if why := session.access.origin_problem(connection):
        return why
    if session.link is not None:
        return f"the session is already logged on from {session.link.connection.peer}"
    problem = clock_problem(session, message, now)
    return problem.text if problem else None


def _why_refused(session: Session, message: Message, now: int) -> str | None:
    fields = message.fields
    if why := session.access.credentials_problem(message, now):
        return why
    if problem := session.validator.problem(message):
        return f"Invalid Logon: {problem.text}"
    if session.begin_string == "FIXT.1.1" and 1137 not in fields:
        return f"Invalid Logon: {problems.missing(1137).text}"
    if whole_number(fields[98]) != 0:
        return "EncryptMethod (98) must be 0"
    if (whole_number(fields[108]) or 0) > MAX_HEARTBEAT_SECONDS:
        return f"HeartBtInt (108) must be 0 to {MAX_HEARTBEAT_SECONDS}"
    seq = whole_number(fields[34])
    if not seq:
        return "MsgSeqNum (34) must be 1 or more"
    if fields.get(141) == "Y":
        return None if seq == 1 else f"A Logon with ResetSeqNumFlag=Y must have MsgSeqNum 1, not {seq}"
    if session.settings.reset_on_logon or session.reset_unannounced:
        return None
    if seq < session.next_in:
        return too_low(session, seq)
    if (expected := whole_number(fields.get(789)) or 0) > session.next_out:
        return f"NextExpectedMsgSeqNum (789) is {expected}, but our next number is {session.next_out}"
    return None


def _say_why(session: Session, connection: Connection, message: Message, why: str, now: int) -> None:
    body = join_fields([(58, why)])
    if message.fields.get(141) == "Y":
        # The client now expects number 1. Our own numbers stay as they are.
        connection.write(session.encode("5", 1, body, now), now)
    else:
        # The client's engine counts this Logout, so we must too.
        _record(session, message, now)
        connection.write(session.send("5", body, now), now)


def _turn_away(connection: Connection, message: Message, why: str, now: int) -> None:
    connection.warn(f"logon of {quoted(message.fields.get(49))} refused: {why}", now)
    connection.notify("refused", now, masked(message), why)
    connection.close(why, now)


def _accept(session: Session, connection: Connection, message: Message, now: int) -> None:
    fields, context = message.fields, session.context
    seq = whole_number(fields[34]) or 0
    asked = fields.get(141) == "Y"
    was_used = (session.next_in, session.next_out) != (1, 1)
    ours = not asked and (session.reset_unannounced or (session.settings.reset_on_logon and was_used))
    announce = ours and seq > 1  # a client that starts at 1 needs no telling
    waiting = _waiting_reports(session) if announce and session.reset_unannounced else []
    if asked or announce or (ours and session.settings.reset_on_logon):
        session.start_over()
    elif ours:
        session.expect(1)
    session.set_reset_unannounced(announce)
    _record(session, message, now)

    link = Link(session, connection, whole_number(fields[108]) or 0, now)
    link.reset_announced = announce
    if announce or seq == session.next_in:
        session.expect(seq + 1)
    expected = None if announce else whole_number(fields.get(789))
    send_logon(link, now, asked or announce, session.next_in if expected else None)
    logger.info("{}: logged on from {}{}", session.name, connection.peer, ", numbers reset" * (asked or ours))
    connection.notify("logged_on", now)

    if expected and expected < session.next_out - 1:
        recovery.start_resend(link, expected, session.next_out - 1, now)
    if seq > session.next_in:
        # A client that sends NextExpectedMsgSeqNum resends on seeing ours.
        recovery.keep_for_later(link, seq, b"", now, ask=not expected)
    for msg_type, body in waiting:
        session.send(msg_type, body, now)
    context.deliver(context.application.on_logon(session.name, now), now)


def _waiting_reports(session: Session) -> list[tuple[str, str]]:
    """What was stored for the client since our reset. Announcing the reset takes number 1, so these move up."""
    reports, mark = [], ""
    for _, raw in session.context.store.sent(session.name, 1, session.next_out - 1):
        if (msg_type := msg_type_of(raw)) == "A":
            mark = _POSS_RESEND  # an earlier announcement went unconfirmed, so the client may have seen what follows
        elif msg_type not in NEVER_RESENT:
            reports.append((msg_type, mark + body_of(raw).removeprefix(mark)))
    return reports


def _record(session: Session, message: Message, now: int) -> None:
    seq = whole_number(message.fields.get(34)) or 0
    session.context.store.record_received(session.name, seq, "A", masked(message), now)
