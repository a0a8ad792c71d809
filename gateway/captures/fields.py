"""Splits one logged message into fields, whatever its delimiter and however it was damaged."""

import html
import re
from collections.abc import Iterator

from gateway.fix.encode import checksum
from gateway.fix.message import DATA_FIELDS, SOH, GarbledError, Message, parse
from gateway.session.passwords import SECRET_TAGS, masked

GARBLED_TAG = 0

_RAW_DATA = 96
_FIELD = re.compile(r"(-?[0-9]{1,9})=")
_NUMBER = re.compile(r"[0-9]{1,9}")
_BACKSLASH_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|x([0-9a-fA-F]{2})|(.))", re.DOTALL)
_ESCAPED_CONTROLS = {"n": "\n", "r": "\r", "t": "\t"}
_WRAP = re.compile(r"[\r\n]+")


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


def restorations(text: str, delimiter: str) -> Iterator[tuple[str, str]]:
    """What the text and delimiter may have been before a logger or an editor wrote them.

    These are guesses. One counts only if the message's own length and checksum confirm it.
    """
    if "\n" in text and "\n" not in delimiter:
        yield _WRAP.sub("", text), delimiter
        yield text.replace("\r\n", "\n"), delimiter
    plain = text.replace(delimiter, SOH)
    if "\\" in plain:
        plain = _BACKSLASH_ESCAPE.sub(_unescape, plain)
        yield plain, SOH
        yield plain.encode("utf-8", "replace").decode("latin-1"), SOH
    if "&" in plain:
        yield html.unescape(plain), SOH
    if '""' in plain:
        yield plain.replace('""', '"'), SOH
    if not plain.isascii():
        try:
            characters = plain.encode("latin-1").decode("utf-8")
        except UnicodeError:
            yield plain.encode("utf-8", "replace").decode("latin-1"), SOH
        else:
            yield characters.encode("cp1252", "replace").decode("latin-1"), SOH


def _unescape(escape: re.Match[str]) -> str:
    digits = escape[1] or escape[2]
    return chr(int(digits, 16)) if digits else _ESCAPED_CONTROLS.get(escape[3], escape[3])
