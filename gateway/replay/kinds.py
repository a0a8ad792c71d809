"""What an answer says happened, in words that hold for every FIX version, and which request it is about."""

from gateway.captures.selection import PLACEHOLDERS
from gateway.fix.message import Message
from gateway.fix.numbers import parse_decimal

REFUSAL, ACCEPTANCE, FILL, CANCELLATION = "reject", "acceptance", "fill", "cancellation"
STATUS = "status report"
PENDING = ("pending-new report", "pending-cancel report", "pending-replace report")

ABOUT_AN_ORDER = ("F", "G", "H")  # requests that name an order entered earlier
# UTP gives each side of a quote a ClOrdID made from its OrderID.
QUOTE_SIDE = "QUOTE-"

LAPSES = ("expiry", "done-for-day report")

_BY_EXEC_TYPE = {
    "0": ACCEPTANCE, "1": FILL, "2": FILL, "F": FILL, "3": LAPSES[1], "4": CANCELLATION,
    "5": "replacement", "8": REFUSAL, "9": "suspension", "A": PENDING[0], "6": PENDING[1], "E": PENDING[2],
    "C": LAPSES[0], "D": "restatement", "G": "trade correction", "H": "trade cancellation", "I": STATUS,
    "L": "trigger report",
}  # fmt: skip
# Before FIX 4.3, ExecTransType said these.
_BY_TRANS_TYPE = {"1": _BY_EXEC_TYPE["H"], "2": _BY_EXEC_TYPE["G"], "3": STATUS}

# The client's own name for a request, which its answers echo: ClOrdID, BusinessRejectRefID, QuoteID, TradeReportID,
# and the identifiers of lists, crosses and the various inquiries.
_REFERENCE_TAGS = (11, 379, 117, 571, 66, 548, 131, 568, 320, 324, 335, 262, 584, 649, 923)
# OrigClOrdID and TradeReportRefID.
_EARLIER_REFERENCE_TAGS = (41, 572)


def execution_kind(message: Message) -> str | None:
    """None unless the message is an ExecutionReport."""
    if message.msg_type != "8":
        return None
    fields = message.fields
    exec_type = fields.get(150) or fields.get(39, "")
    kind = _BY_TRANS_TYPE.get(fields.get(20, "")) or _BY_EXEC_TYPE.get(exec_type, f"report with ExecType {exec_type}")
    if kind == FILL and parse_decimal(fields.get(32, "")) == (0, 0):
        # Nothing traded, so it is the order's status that the venue reports.
        kind = _BY_EXEC_TYPE.get(fields.get(39, ""), FILL)
        return STATUS if kind == FILL else kind
    return kind


def reference(message: Message) -> str | None:
    fields = message.fields
    return fields.get(11) or next((fields[tag] for tag in _REFERENCE_TAGS if fields.get(tag)), None)


def answered_reference(answer: Message) -> str | None:
    """A TradeCaptureReport or QuoteRequest from the venue has the venue's own identifier, not the client's."""
    return answer.fields.get(572) if answer.msg_type in ("AE", "R") else reference(answer)


def earlier_reference(message: Message) -> str | None:
    for tag in _EARLIER_REFERENCE_TAGS:
        if (value := message.fields.get(tag)) and (value == "0" or value.upper() not in PLACEHOLDERS):
            return value
    return None


def is_identifier(value: str) -> bool:
    return value.upper() not in PLACEHOLDERS
