"""The superficial checks: each looks at the form of one field. An empty field counts as absent."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple, get_args

from gateway.fix.message import Message
from gateway.fix.numbers import parse_decimal, parse_scaled
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.config import Lengths
from gateway.venues.utp.rulebook import Rulebook
from gateway.venues.utp.tags import second
from gateway.venues.utp.terms import CROSS, CROSS_TYPE, LIMIT, TILL_EXPIRY, Capacity

Fields = dict[int, str]
Test = Callable[[str], object]

TIMESTAMP = re.compile(r"[0-9]{8}-[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]{1,12})?")
_MAX_FORMS = 2048
_MAX_READINGS = 16_384
MAX_REMEMBERED_TAGS = 128
# In these, zero means the same as leaving the field out.
_ZERO_IS_ABSENT = (tags.MIN_QTY, tags.MAX_FLOOR, tags.PEG_DIFFERENCE, tags.DISCRETION_OFFSET)
_REPEATED = (tags.PARTY_ID, tags.PARTY_SUB_ID, tags.TRADING_SESSION_ID)  # members of standard groups
_SHORT_EXPIRY_DIGITS = {"D": (4, 8), "T": (6,)}


class FieldRule(NamedTuple):
    tag: int
    cause: str
    requests: str  # the letters of those that it applies to
    test: Test


class _Readings(dict[str, int]):
    """Remembers the valid numbers only: they are short, and clients repeat them."""

    def __init__(self, read: Callable[[str], int]) -> None:
        self._read = read

    def __missing__(self, value: str) -> int:
        number = self._read(value)
        if number <= 0:
            return 0
        if len(self) >= _MAX_READINGS:
            self.clear()
        self[value] = number
        return number


# Each gives 0 for a text that is not a positive number of its kind.
quantity = _Readings(lambda value: parse_scaled(value, 0) or 0).__getitem__
is_price = _Readings(lambda value: (parse_decimal(value) or (0, 0))[0]).__getitem__


def is_count(value: str) -> bool:
    number = parse_scaled(value, 0)
    return number is not None and number >= 0


def text(length: int) -> Test:
    return re.compile(rf"[^\x00-\x1f\x7f]{{1,{length}}}").fullmatch


def one_of(values: Collection[str]) -> Test:
    return frozenset(values).__contains__


def shaped(pattern: str) -> Test:
    return re.compile(pattern).fullmatch


def field_rules(lengths: Lengths, rulebook: Rulebook) -> list[FieldRule]:
    """In the order they are checked, which is that of the fields in the engine's own messages."""
    capacity, flag = one_of(get_args(Capacity)), one_of("01")
    clearing = [
        (tags.CLEARING_FIRM, "clearing_firm", text(lengths.clearing_firm)),
        (tags.CLIENT_ID, "client_id", text(lengths.client_id)),
        (tags.FREE_TEXT, "free_text", text(lengths.free_text)),
        (tags.OPEN_CLOSE, "open_close", one_of("OC")),
        (tags.CLEARING_HANDLING_TYPE, "clearing_handling_type", one_of("012")),
    ]
    rows: list[tuple[int, str, str, Test]] = [
        (tags.SYMBOL, "symbol", "DFG", text(lengths.symbol)),
        (tags.DELIVER_TO_COMP_ID, "deliver_to_comp_id", "DFG", text(lengths.comp_id)),
        (tags.ON_BEHALF_OF_COMP_ID, "on_behalf_of_comp_id", "DFG", text(lengths.comp_id)),
        (tags.ON_BEHALF_OF_LOCATION_ID, "on_behalf_of_location_id", "DFG", text(lengths.location_id)),
        (tags.ON_BEHALF_OF_SUB_ID, "on_behalf_of_sub_id", "DFG", text(lengths.sub_id)),
        (tags.SENDER_SUB_ID, "sender_sub_id", "DFG", text(lengths.sub_id)),
        (tags.ORDER_ID, "order_id", "FG", text(lengths.order_id)),
        (tags.CL_ORD_ID, "cl_ord_id", "DFG", text(lengths.cl_ord_id)),
        (tags.ORIG_CL_ORD_ID, "orig_cl_ord_id", "G", text(lengths.cl_ord_id)),
        (tags.EXEC_INST, "exec_inst", "DG", one_of("RXYmoMP")),
        (tags.SIDE, "side", "DFG", one_of("128")),
        (tags.ORDER_QTY, "order_qty", "DFG", quantity),
        (tags.ORD_TYPE, "ord_type", "DFG", one_of("1234KPX")),
        (tags.PRICE, "price", "DG", is_price),
        (tags.MAX_FLOOR, "max_floor", "DG", is_count),
        (tags.DISCRETION_INST, "discretion_inst", "DG", one_of("012345")),
        (tags.DISCRETION_OFFSET, "discretion_offset", "DG", parse_decimal),
        (tags.TIME_IN_FORCE, "time_in_force", "DG", one_of("0123467")),
        (tags.RULE80A, "rule80a", "DFG", capacity),
        (tags.POSS_RESEND, "poss_resend", "D", one_of("YN")),
        (tags.ACCOUNT, "account", "DFG", text(lengths.account)),
        (tags.STOP_PX, "stop_px", "DG", is_price),
        (tags.PEG_DIFFERENCE, "peg_difference", "DG", parse_decimal),
        (tags.TRADING_SESSION_ID, "trading_session_id", "DG", shaped("1?2?3?")),
        (tags.EXPIRE_TIME_FLAG, "expire_time_flag", "DG", one_of("DT")),
        (tags.EXPIRE_TIME, "expire_time", "DG", shaped(f"(?:[0-9]{{2}}){{2,4}}|{TIMESTAMP.pattern}")),
        (tags.EXPIRE_DATE, "expire_time", "DG", shaped("[0-9]{8}")),
        (tags.MIN_QTY, "min_qty", "D", is_count),
        (tags.MIN_QTY, "min_qty", "G", one_of("")),
        (tags.PARTY_ID, "party_id", "D", text(lengths.party_id)),
        (tags.PARTY_SUB_ID, "party_sub_id", "D", text(lengths.party_id)),
        (tags.EXEC_BROKER, "exec_broker", "D", text(lengths.comp_id)),
        (tags.TECHNICAL_ORD_TYPE, "technical_ord_type", "DFG", one_of("IPUAC")),
        (tags.CONFIRM_FLAG, "confirm_flag", "DG", flag),
        (tags.MIC, "mic", "DFG", shaped("[A-Z0-9]{4}")),
        *[(tag, name, "DG", test) for tag, name, test in clearing],
        (second(tags.RULE80A), "rule80a_2", "D", capacity),
        (second(tags.ACCOUNT), "account_2", "D", text(lengths.account)),
        *[(second(tag), f"{name}_2", "D", test) for tag, name, test in clearing],
        (tags.CLASS_ID, "class_id", "F", text(lengths.class_id)),
        (tags.CANCEL_BY_LOCATION_ID, "subscriber_id", "F", text(lengths.location_id)),
    ]
    if rulebook.modern:
        rows += [
            (tags.STP_INDICATOR, "stp_indicator", "D", flag),
            (tags.CANCEL_ON_DISCONNECT, "cancel_on_disconnect", "DG", flag),
        ]
    return [FieldRule(tag, f"malformed_{name}", requests, test) for tag, name, requests, test in rows]


class Form:
    """What the tags of a request imply. Clients send few layouts, so each is worked out once."""

    __slots__ = ("is_simple", "tags", "tests", "twice")

    def __init__(self, present: Collection[int], rules: Sequence[FieldRule], required: Collection[int]) -> None:
        self.tags = frozenset(present)
        self.tests = [(rule.tag, rule.test, rule.cause) for rule in rules if rule.tag in self.tags | {*required}]
        grouped = (*_REPEATED, *(tags.CLEARING_ENTRY if tags.NO_CLEARING_ENTRIES in self.tags else ()))
        counts = Counter(present)
        self.twice = next(
            ((tag, cause) for tag, _, cause in self.tests if counts[tag] > 1 and tag not in grouped), None
        )
        special = (*_ZERO_IS_ABSENT, *_REPEATED, tags.NO_CLEARING_ENTRIES, tags.EXPIRE_TIME)
        self.is_simple = not self.twice and self.tags.issuperset(required) and self.tags.isdisjoint(special)


class FieldReader:
    """Runs the superficial checks of one type of request."""

    def __init__(self, request: str, rules: Sequence[FieldRule], required: Collection[int] = ()) -> None:
        self._request = request
        self._rules = [rule for rule in rules if request in rule.requests]
        self._required = required
        self._forms: dict[tuple[int, ...], Form] = {}

    def read(self, message: Message) -> tuple[Fields, Form]:
        """The fields that count, and their form. The fields must not be changed."""
        fields = message.fields
        form = self._forms.get(message.tags) or self._form(message.tags)
        if form.is_simple and all(message.values):
            for tag, test, cause in form.tests:
                if not test(fields[tag]):
                    raise Refusal(cause, value=fields[tag])
        elif form.twice:
            raise sent_twice(message, *form.twice)
        else:
            fields = self._read_carefully(message)
            form = self._form(tuple(fields))
        if fields.get(tags.ORD_TYPE) == CROSS_TYPE:
            if fields.get(tags.SIDE) != CROSS:
                raise Refusal("malformed_ord_type", value=CROSS_TYPE)
            fields = fields | {tags.ORD_TYPE: LIMIT}
        return fields, form

    def _read_carefully(self, message: Message) -> Fields:
        fields = {tag: value for tag, value in _flattened(message).items() if value}
        for tag, test, cause in self._form(tuple(fields)).tests:
            if tag not in fields:
                raise Refusal(cause, missing=tag)
            if not test(fields[tag]) or (tag == tags.EXPIRE_TIME and not _expiry_suits_flag(fields)):
                raise Refusal(cause, value=fields[tag])
        for tag in _ZERO_IS_ABSENT:
            if parse_decimal(fields.get(tag, "")) == (0, 0):
                del fields[tag]
        return fields

    def _form(self, present: tuple[int, ...]) -> Form:
        form = self._forms.get(present)
        if form is None:
            form = Form(present, self._rules, self._required)
            if len(self._forms) >= _MAX_FORMS:
                self._forms.clear()
            if len(present) <= MAX_REMEMBERED_TAGS:
                self._forms[present] = form
        return form


def sent_twice(message: Message, tag: int, cause: str) -> Refusal:
    return Refusal(cause, value=" and ".join(value for each, value in message.pairs() if each == tag))


def _flattened(message: Message) -> Fields:
    """The first clearing entry stands as flat fields, and the second under `second` tags."""
    fields = {tag: value for tag, value in message.fields.items() if tag > 0}
    entries = message.group(tags.NO_CLEARING_ENTRIES, tags.CLEARING_ENTRY)
    if entries:
        start = message.tags.index(tags.NO_CLEARING_ENTRIES) + 1
        pairs = list(message.pairs())
        del pairs[start : start + sum(map(len, entries))]
        fields = {tag: value for tag, value in reversed(pairs) if tag > 0} | entries[0]
        fields |= {second(tag): value for entry in entries[1:2] for tag, value in entry.items()}
    for tag in _REPEATED:
        if tag in fields:
            fields[tag] = max((value for each, value in message.pairs() if each == tag), key=len)
    return fields


def _expiry_suits_flag(fields: Fields) -> bool:
    """The engine's short forms need an ExpireTimeFlag, and the one of their kind."""
    value, flag = fields[tags.EXPIRE_TIME], fields.get(tags.EXPIRE_TIME_FLAG)
    if not value.isdigit():
        return True
    if flag is None:
        return False
    return fields.get(tags.TIME_IN_FORCE) != TILL_EXPIRY or len(value) in _SHORT_EXPIRY_DIGITS[flag]
