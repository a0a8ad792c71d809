"""A FIX message as people paste it: from a log line, with any of the usual stand-ins for SOH."""

import re
from typing import NamedTuple

from gateway.errors import UserError
from gateway.fix.message import SOH, GarbledError, Message, parse

MAX_CHARACTERS = 1024 * 1024

_DELIMITERS = (SOH, "^A", "<SOH>", "[SOH]", "\\x01", "\\001", "\\u0001", "\u2401", "\u263a", "|", ";", "^")
_ANY_DELIMITER = "|".join(map(re.escape, _DELIMITERS))
_START = re.compile(rf"(?<![0-9])(?:8=FIXT?\.[0-9.SP]{{3,6}}|35=\w{{1,3}}) ?({_ANY_DELIMITER})")
# A whole message shows any other delimiter by having it on both sides of its BodyLength.
_FRAMED_START = re.compile(r"(?<![0-9])8=FIXT?\.[0-9]\.[0-9]([^=]{1,16}?)9=[0-9]{1,9}\1")
_FIELD = re.compile(r"\s*[0-9]{1,9}=")


class Pasted(NamedTuple):
    message: Message
    delimiter: str


def read_pasted(text: str) -> Pasted | None:
    """None if the text is not meant as a message. Its length and checksum may be wrong or missing."""
    if len(text) > MAX_CHARACTERS:
        raise UserError(f"the text is longer than the limit of {MAX_CHARACTERS} characters")
    start = _START.search(text) or _FRAMED_START.search(text)
    if start is None:
        if re.search(r"(?<![0-9])(8=FIX|35=\w)", text):
            raise UserError(
                "cannot read the message: expected fields such as 35=8|150=8|58=..., between | signs or SOH"
            )
        return None
    delimiter = start[1]
    text = text if _FIELD.match(text) else text[start.start() :]
    if delimiter == SOH:
        text, _, last = text.strip("\r\n ").rpartition(SOH)
        fields = [text, last] if _FIELD.match(last) else [text]
    else:
        fields = _fields(text.strip(), delimiter)
    body = SOH.join(fields) + SOH
    if checksum := re.search(r"\x0110=[0-9]{1,3}(?![0-9])", body):
        if "8=FIX" in body[checksum.end() :]:
            raise UserError("there is more than one message; give one at a time, or read them with `fixgw decode`")
        body = body[: checksum.end()] + SOH
    try:
        return Pasted(parse(body.encode("utf-8", "surrogateescape")), delimiter)
    except (GarbledError, UnicodeEncodeError) as error:
        raise UserError(f"cannot read the message: {error}") from None


def _fields(text: str, delimiter: str) -> list[str]:
    """A part that does not open with a tag belongs to the value before it, as in a Text that holds the delimiter."""
    fields: list[list[str]] = []
    for part in text.split(delimiter):
        if _FIELD.match(part) or not fields:
            fields.append([part])
        elif part.strip():
            fields[-1].append(part)
    return [delimiter.join(parts).strip() for parts in fields]
