"""The structure of a TradeCaptureReport: its function, its sides and their parties. Values are checked later."""

from collections import Counter
from dataclasses import dataclass, field

from gateway.fix.message import Message
from gateway.venues.refusal import Refusal
from gateway.venues.tcs.config import Function

BUY, SELL, CROSS = "1", "2", "8"
EXECUTING_FIRM, CLIENT, PRINCIPAL, CONTRA_FIRM = "1", "3", "13", "17"
TIME_IN, TIME_OUT = "2", "3"
MAX_REPORT_ID = 64

# (TradeReportTransType, TradeReportType). Clients differ on the first when they answer a report.
_FUNCTIONS: dict[tuple[str, str], Function] = {
    ("0", "0"): "declare",
    ("0", "2"): "accept", ("2", "2"): "accept",
    ("0", "3"): "refuse", ("2", "3"): "refuse",
    ("0", "6"): "withdraw", ("1", "6"): "withdraw", ("1", "0"): "withdraw",
    ("0", "7"): "cancel", ("1", "7"): "cancel",
}  # fmt: skip
_SINGLE_TAGS = (30, 31, 32, 55, 60, 63, 64, 75, 152, 207, 231, 423, 487, 552, 571, 572, 768, 818, 828, 854, 856, 881,
                1003, 1134, 1390, 7300)  # fmt: skip
_SIDE_TAGS = frozenset((1, 447, 448, 452, 453, 576, 577, 581))


@dataclass(slots=True)
class Side:
    code: str
    fields: dict[int, str] = field(default_factory=dict)
    parties: list[dict[int, str]] = field(default_factory=list)
    instructions: list[str] = field(default_factory=list)

    def party(self, role: str) -> dict[int, str] | None:
        return next((party for party in self.parties if party.get(452) == role), None)

    def firm(self, role: str) -> str | None:
        return (self.party(role) or {}).get(448) or None


@dataclass(frozen=True, slots=True)
class Request:
    function: Function
    report_id: str
    fields: dict[int, str]  # an empty field counts as absent
    sides: list[Side]
    timestamps: dict[str, str]  # by TrdRegTimestampType
    at_next_valuation: bool


def read_request(message: Message) -> Request:
    fields = {tag: value for tag, value in message.fields.items() if value}
    trans_type, report_type = fields.get(487, "0"), fields.get(856, "0")
    function = _FUNCTIONS.get((integer(trans_type), integer(report_type)))
    if function is None:
        raise Refusal("declaration_function_invalid", trans_type=trans_type, report_type=report_type)
    if 571 not in fields:
        raise Refusal("trade_report_id_missing")
    try:
        _check_single_fields(message)
        sides, timestamps = _read_sides(message), _read_timestamps(message)
    except _MalformedError as error:
        cause = "declaration_malformed" if function == "declare" else "declaration_request_malformed"
        raise Refusal(cause, problem=error) from None
    return Request(function, fields[571], fields, sides, timestamps, (40, "M") in message.pairs())


def integer(text: str) -> str:
    """FIX lets an integer have leading zeros."""
    return text.lstrip("0") or text[:1]


class _MalformedError(Exception):
    pass


def _check_single_fields(message: Message) -> None:
    if len(message.fields[571]) > MAX_REPORT_ID:
        raise _MalformedError(f"TradeReportID (571) is longer than {MAX_REPORT_ID} characters")
    counts = Counter(message.tags)
    for tag in _SINGLE_TAGS:
        if counts[tag] > 1:
            raise _MalformedError(f"tag {tag} appears more than once")


def _read_sides(message: Message) -> list[Side]:
    """The tags that we read in a side occur nowhere else in the message, so the group's end need not be found."""
    sides: list[Side] = []
    for tag, value in message.pairs():
        if tag == 54:
            sides.append(Side(value))
        elif tag in _SIDE_TAGS:
            if not sides:
                raise _MalformedError(f"tag {tag} comes before Side (54)")
            _add_to_side(sides[-1], tag, value)
    _check_count("NoSides (552)", message.fields.get(552), len(sides))
    for side in sides:
        _check_count("NoPartyIDs (453)", side.fields.get(453), len(side.parties))
        _check_count("NoClearingInstructions (576)", side.fields.get(576), len(side.instructions))
        roles = Counter(party.get(452) for party in side.parties)
        if roles[None] or roles[""]:
            raise _MalformedError("a party has no PartyRole (452)")
        for role in (EXECUTING_FIRM, CLIENT, PRINCIPAL, CONTRA_FIRM):
            if roles[role] > 1:
                raise _MalformedError(f"a side has PartyRole {role} more than once")
    return sides


def _add_to_side(side: Side, tag: int, value: str) -> None:
    if tag == 448:
        side.parties.append({tag: value})
    elif tag == 577:
        side.instructions.append(integer(value))
    elif tag in (447, 452):
        if not side.parties or tag in side.parties[-1]:
            raise _MalformedError("a party does not start with PartyID (448)")
        side.parties[-1][tag] = integer(value) if tag == 452 else value
    elif tag in side.fields:
        raise _MalformedError(f"tag {tag} appears more than once in a side")
    else:
        side.fields[tag] = value


def _read_timestamps(message: Message) -> dict[str, str]:
    entries = message.group(768, (769, 770, 771, 1033, 1034, 1035))
    _check_count("NoTrdRegTimestamps (768)", message.fields.get(768), len(entries))
    if message.tags.count(769) != len(entries):
        raise _MalformedError("each TrdRegTimestamp (769) must open an entry of NoTrdRegTimestamps (768)")
    return {integer(entry.get(770, "")): entry.get(769, "") for entry in entries}


def _check_count(name: str, announced: str | None, found: int) -> None:
    if integer(announced or "0") != str(found):
        raise _MalformedError(f"{name} is {(announced or 'missing')[:20]}, but the entries number {found}")
