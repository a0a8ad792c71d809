"""Where a FIX message holds a reject: reading it out, and writing another in its place."""

import re

from gateway.fix.encode import frame
from gateway.fix.message import Message
from gateway.rejects import standard
from gateway.rejects.recognition import Reject
from gateway.rejects.values import values_in

ERROR_CODE = 9955
TEXT = 58

_ENCODED_TEXT = (354, 355)
_FRAMING = (8, 9, 10)
_SIGNATURE = (93, 89)
_FIRST_CUSTOM_TAG = 5000
_NUMBER = re.compile(r"[0-9]{1,9}")

# Message type -> the field and value that make it a refusal, the request that it answers, and its reason tag.
_REFUSALS: dict[str, tuple[int, str, str | None, int | None]] = {
    "8": (150, "8", "D", standard.ORD_REJ_REASON),
    "9": (35, "9", None, standard.CXL_REJ_REASON),
    "j": (35, "j", None, standard.BUSINESS_REJECT_REASON),
    "r": (531, "0", "q", standard.MASS_CANCEL_REJECT_REASON),
    "b": (297, "5", "S", standard.QUOTE_REJECT_REASON),
    "AI": (297, "5", "S", standard.QUOTE_REJECT_REASON),
    "U7": (0, "", "S", None),
    "U6": (0, "", "P", None),
    "AR": (939, "1", "AE", standard.TRADE_REPORT_REJECT_REASON),
}
# UTP's letters collide with FIX's message types, so on the wire they follow a U.
_LISTED_AS = {f"U{letter}": letter for letter in "eISPJr"}


def read_reject(message: Message, code_tag: int = ERROR_CODE) -> Reject | None:
    """What the message says, not yet identified. None if it is no reject of an application message."""
    fields = message.fields
    code = number(fields.get(code_tag)) or None
    tag, value, request, _ = _REFUSALS.get(message.msg_type, (0, "", None, None))
    # Before FIX 4.1 a report has no ExecType.
    found = fields.get(tag, fields.get(39) if message.msg_type == "8" else None)
    if found != value and code is None:
        return None
    if message.msg_type == "9":
        request = {"1": "F", "2": "G"}.get(fields.get(434, ""))
    elif message.msg_type in ("j", "Uy"):
        request = _LISTED_AS.get(fields.get(372, ""), fields.get(372))
    reason = number(fields.get(reason_tag(message) or 0))
    return Reject(request, code, reason, fields.get(TEXT, ""), values=values_in(message))


def reason_tag(message: Message) -> int | None:
    return _REFUSALS[message.msg_type][3] if message.msg_type in _REFUSALS else None


def version_of(message: Message, default: str = standard.DEFAULT_VERSION) -> str:
    """The one of our versions whose reasons are safe in this message."""
    begin = message.fields.get(8)
    if begin is None:
        return default
    if begin.startswith("FIXT"):
        return "FIX.5.0SP2" if message.fields.get(1128, "9") == "9" else "FIX.4.4"
    return "FIX.4.4" if begin == "FIX.4.4" else "FIX.4.2"


def rewrite(message: Message, changes: dict[int, object], version: str, plain: bool) -> bytes:
    """The message with a new length and checksum. A change to None drops the field; a new field goes before Text."""
    pairs = [
        (tag, changes.get(tag, value))
        for tag, value in message.pairs()
        if tag not in (*_FRAMING, *_ENCODED_TEXT, *_SIGNATURE) and not (plain and tag >= _FIRST_CUSTOM_TAG)
    ]
    at = next((index for index, (tag, _) in enumerate(pairs) if tag == TEXT), len(pairs))
    pairs[at:at] = [(tag, value) for tag, value in changes.items() if tag not in message.fields]
    pairs.sort(key=lambda pair: pair[0] != 35)
    begin = message.fields.get(8) or ("FIXT.1.1" if version == "FIX.5.0SP2" else version)
    return frame(begin, "".join(f"{tag}={value}\x01" for tag, value in pairs if value is not None))


def number(text: str | None) -> int | None:
    return int(text) if text and _NUMBER.fullmatch(text) else None
