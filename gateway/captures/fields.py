"""Splits one logged message into fields, whatever its delimiter and however it was damaged."""

import re

from gateway.fix.encode import checksum
from gateway.fix.message import DATA_FIELDS, SOH, GarbledError, Message, parse
from gateway.session.passwords import SECRET_TAGS, masked

GARBLED_TAG = 0

_RAW_DATA = 96
_FIELD = re.compile(r"(-?[0-9]{1,9})=")
_NUMBER = re.compile(r"[0-9]{1,9}")


def build(tags: tuple[int, ...], values: list[str]) -> Message:
    pairs = zip(tags, values, strict=True)
    text = "".join([f"{value}\x01" if tag == GARBLED_TAG else f"{tag}={value}\x01" for tag, value in pairs])
    return Message(tags, values, text.encode("latin-1", "replace"))


def read_any(raw: bytes) -> Message:
    """The message whose `raw` this was, however damaged."""
    try:
        return parse(raw)
    except GarbledError:
        return split(raw.decode("latin-1"), SOH)


def without_secrets(message: Message, sound: bool) -> Message:
    """A damaged message keeps its damage, and may have lost the MsgType that makes its RawData a password."""
    if sound:
        return read_any(masked(message))
    values = ["***" if tag in SECRET_TAGS or tag == _RAW_DATA else value for tag, value in message.pairs()]
    return build(message.tags, values)


def split(text: str, delimiter: str) -> Message:
    """Never fails. A printable delimiter may also stand inside a value, where no tag follows it."""
    pieces = text.removesuffix(delimiter).split(delimiter)
    tags: list[int] = []
    values: list[list[str]] = []
    index = 0
    while index < len(pieces):
        piece = pieces[index]
        index += 1
        field = _FIELD.match(piece)
        if field is None:
            if delimiter != SOH and tags:
                values[-1] += (delimiter, piece)
            else:
                tags.append(GARBLED_TAG)
                values.append([piece])
            continue
        tag, value = int(field[1]), piece[field.end() :]
        if tags and DATA_FIELDS.get(tags[-1]) == tag and _NUMBER.fullmatch(values[-1][0]):
            end = _end_of_data(pieces, index, int(values[-1][0]) - len(value))
            value, index = SOH.join([value, *pieces[index:end]]), end
        tags.append(tag)
        values.append([value])
    return build(tuple(tags), ["".join(parts) for parts in values])


def _end_of_data(pieces: list[str], start: int, missing: int) -> int:
    """Where a data field ends that is still `missing` bytes short. A length that fits nowhere is ignored."""
    end = start
    while missing > 0 and end < len(pieces) and end - start < 4096:
        missing -= len(pieces[end]) + 1
        end += 1
    return end if missing == 0 else start


def damage_of(message: Message) -> tuple[str, ...]:
    tags, values, raw = message.tags, message.values, message.raw
    found = []
    if tags[0] != 8:
        found.append("no_begin_string")
    if tags[-1] != 10:
        found.append("no_trailer")
    if not found:
        trailer = len(raw) - len(values[-1]) - 4
        body = len(values[0]) + len(values[1]) + 6
        if tags[1] != 9 or not _NUMBER.fullmatch(values[1]) or int(values[1]) != trailer - body:
            found.append("wrong_length")
        if values[-1] != f"{checksum(raw[:trailer]):03d}":
            found.append("wrong_checksum")
    if "" in values:
        found.append("empty_value")
    if GARBLED_TAG in tags:
        found.append("garbled_field")
    return tuple(found)


def is_short_of_its_length(message: Message) -> bool:
    """Whether a message without a trailer ends before its own BodyLength says, or before it has one."""
    tags, values = message.tags, message.values
    if tags[:2] != (8, 9) or not _NUMBER.fullmatch(values[1]):
        return tags[0] == 8 and not message.msg_type
    return len(tags) == 2 or len(message.raw) - len(values[0]) - len(values[1]) - 6 < int(values[1])
