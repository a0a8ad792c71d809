"""Checks every header, and the whole of a session message. A request's body is the venue's to judge."""

from collections import Counter
from typing import NamedTuple

from gateway.fix.dictionary.model import Dictionary
from gateway.fix.message import Message
from gateway.fix.timestamps import parse_timestamp
from gateway.fix.validation import validate
from gateway.session import layouts, problems
from gateway.session.passwords import LOGIN_TYPES, SECRET_TAGS
from gateway.session.problems import Problem
from gateway.session.settings import Limits, SessionSettings

FIX50SP2 = "9"  # as an ApplVerID
_MAX_DIGITS = 18  # what the journal's integers hold
_MAX_PLANS = 256
_MAX_PLAN_FIELDS = 128
_PLAIN_HEADER = frozenset({8, 9, 35, *layouts.REQUIRED_HEADER})


class Plan(NamedTuple):
    """What follows from a message's type and tags alone."""

    problem: Problem | None
    ordinary: bool  # a request with nothing to check but its CompIDs, number and time


class Validator:
    __slots__ = ("_layout", "_limits", "_plans", "_strict")

    def __init__(self, settings: SessionSettings, limits: Limits, strict: Dictionary | None) -> None:
        self._layout = layouts.LAYOUTS[settings.begin_string]
        self._limits = limits
        self._plans: dict[tuple[str, tuple[int, ...]], Plan] = {}
        self._strict = strict

    def plan(self, message: Message) -> Plan:
        key = (message.msg_type, message.tags)
        plan = self._plans.get(key)
        if plan is None:
            plan = self._make_plan(message)
            if len(self._plans) >= _MAX_PLANS:
                self._plans.clear()
            if len(message.tags) <= _MAX_PLAN_FIELDS and len(message.msg_type) <= 8:
                self._plans[key] = plan
        return plan

    def problem(self, message: Message) -> Problem | None:
        problem = self.plan(message).problem or self._value_problem(message)
        # Stock dictionaries know no credentials in a FIX 4.2 Logon, and session messages are checked in full above.
        if problem is None and self._strict is not None and message.msg_type not in layouts.SESSION_TYPES:
            found = validate(message, self._strict)
            return None if found is None else Problem(found.reason, found.tag, str(found))
        return problem

    def _make_plan(self, message: Message) -> Plan:
        problem = self._size_problem(message) or self._header_problem(message)
        if message.msg_type in layouts.SESSION_TYPES:
            return Plan(problem or self._session_body_problem(message), ordinary=False)
        # The sub and location IDs are common, and any value will do; the caller looks for empty ones.
        special = (self._layout.header - _PLAIN_HEADER - {50, 57, 115, 116, 128, 129, 142, 143}) | SECRET_TAGS
        is_plain = special.isdisjoint(message.tags) and message.msg_type not in LOGIN_TYPES
        return Plan(problem, problem is None and self._strict is None and is_plain)

    def _size_problem(self, message: Message) -> Problem | None:
        limits = self._limits
        if len(message.tags) > limits.fields:
            return problems.over_limit(None, f"{len(message.tags)} fields are over the limit of {limits.fields}")
        tag, entries = Counter(message.tags).most_common(1)[0]
        if entries > limits.group_entries:
            return problems.over_limit(tag, f"{entries} group entries are over the limit of {limits.group_entries}")
        return None

    def _header_problem(self, message: Message) -> Problem | None:
        if not message.msg_type:
            return problems.empty(35)
        if not (message.msg_type.isascii() and message.msg_type.isalnum()):
            return problems.invalid_msg_type()
        header = self._layout.header
        must_lead = header if message.msg_type in layouts.SESSION_TYPES else _PLAIN_HEADER
        seen: set[int] = set()
        in_body = False
        for tag in message.tags:
            if tag <= 0:
                return problems.invalid_tag(tag)
            if tag not in header and tag not in layouts.TRAILER:
                in_body = True
            elif tag in seen and tag not in layouts.HOPS[627]:
                return problems.repeated(tag)
            elif in_body and tag in must_lead:
                return problems.out_of_order(tag)
            seen.add(tag)
        return next((problems.missing(tag) for tag in (*layouts.REQUIRED_HEADER, 10) if tag not in seen), None)

    def _session_body_problem(self, message: Message) -> Problem | None:
        layout = self._layout
        allowed = layout.bodies[message.msg_type]
        repeatable = layouts.LOGON_GROUPS[384] if 384 in message.fields else ()
        for tag, count in Counter(message.tags).items():
            if tag in layout.header or tag in layouts.TRAILER:
                continue
            if tag not in allowed:
                return problems.not_for_this_type(tag) if tag <= layout.last_tag else problems.invalid_tag(tag)
            if count > 1 and tag not in repeatable:
                return problems.repeated(tag)
        required = layouts.REQUIRED_BODY[message.msg_type]
        return next((problems.missing(tag) for tag in required if tag not in message.fields), None)

    def _value_problem(self, message: Message) -> Problem | None:
        whole = message.msg_type in layouts.SESSION_TYPES
        header = self._layout.header
        for tag, value in message.pairs():
            if tag == 97 and value and not whole:
                continue  # PossResend is addressed to the application, and UTP has a reject of its own for it
            if (whole or tag in header) and (problem := _field_problem(message, tag, value)):
                return problem
        return None


def whole_number(text: str | None) -> int | None:
    if text and text.isdigit() and text.isascii() and len(digits := text.lstrip("0")) <= _MAX_DIGITS:
        return int(digits or "0")
    return None


def _field_problem(message: Message, tag: int, value: str) -> Problem | None:
    if not value:
        return problems.empty(tag)
    if tag in layouts.FLAGS and value not in ("Y", "N"):
        return problems.bad_format(tag, "Y or N")
    if tag in layouts.TIMESTAMPS and parse_timestamp(value) is None:
        return problems.bad_format(tag, "a UTC time such as 20260302-09:00:00.000")
    if tag in layouts.COUNTS and whole_number(value) is None:
        negative = whole_number(value.removeprefix("-")) is not None
        return problems.out_of_range(tag, "0 or more") if negative else problems.bad_format(tag, "a whole number")
    members = layouts.HOPS.get(tag) or layouts.LOGON_GROUPS.get(tag)
    if members and len(message.group(tag, members)) != whole_number(value):
        return problems.wrong_group_count(tag)
    if tag in (1128, 1137) and value != FIX50SP2:
        return problems.unsupported_version(tag)
    return None
