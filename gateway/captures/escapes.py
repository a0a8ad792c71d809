"""Undoes what a logger or an editor did to a message: escaping, wrapping and recoding."""

import html
import re
from collections.abc import Iterable, Iterator

from gateway.fix.message import SOH

_BACKSLASH_ESCAPE = re.compile(r"((?:\\u[0-9a-fA-F]{4})+)|\\x([0-9a-fA-F]{2})|\\(.)", re.DOTALL)
_ESCAPED_CONTROLS = {"a": "\a", "b": "\b", "f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v"}
_WRAP = re.compile(r"[\r\n]+")
# A JSON log line inside the JSON of a container's log is escaped twice.
_MAX_LAYERS = 3

_ESCAPED_START = re.compile(rb"8\\{1,4}u003[dD]FIX")
_ESCAPED_EQUALS = re.compile(rb"\\{1,4}u003[dD]")
_UNFINISHED = re.compile(rb"8?\\{1,4}(?:u(?:0(?:0(?:3(?:[dD](?:FI?)?)?)?)?)?)?\Z|8\Z")
_LONGEST_UNFINISHED = 16


def with_plain_equals(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Gson escapes every equals sign, which would hide the messages altogether. Other logs pass unchanged."""
    is_escaped, held = False, b""
    for chunk in chunks:
        chunk, held = held + chunk, b""
        if unfinished := _UNFINISHED.search(chunk, max(0, len(chunk) - _LONGEST_UNFINISHED)):
            chunk, held = chunk[: unfinished.start()], unfinished[0]
        is_escaped = is_escaped or (b"\\u003" in chunk and _ESCAPED_START.search(chunk) is not None)
        yield _ESCAPED_EQUALS.sub(b"=", chunk) if is_escaped else chunk
    yield held


def restorations(text: str, delimiter: str) -> Iterator[tuple[str, str]]:
    """What the text and delimiter may have been before they were written.

    These are guesses. One counts only if the message's own length and checksum confirm it.
    """
    if "\n" in text and "\n" not in delimiter:
        yield _WRAP.sub("", text), delimiter
        yield text.replace("\r\n", "\n"), delimiter
    written = text.replace(delimiter, SOH)
    for plain in dict.fromkeys(_unescapings(written)):
        if plain != written:
            yield plain, SOH
        if not plain.isascii():
            yield _recoded(plain), SOH


def _unescapings(text: str) -> Iterator[str]:
    yield text
    if "&" in text:
        yield html.unescape(text)
    if '""' in text:
        yield text.replace('""', '"')
    for encoding in ("utf-8", "latin-1") if "\\" in text else ():
        plain = text
        for _ in range(_MAX_LAYERS):
            plain = _without_backslashes(plain, encoding)
            yield plain


def _without_backslashes(text: str, encoding: str) -> str:
    """`encoding` is the one that the characters had on the wire."""

    def unescape(escape: re.Match[str]) -> str:
        if escape[1]:
            characters = bytes.fromhex(escape[1].replace("\\u", "")).decode("utf-16-be", "replace")
            return characters.encode(encoding, "replace").decode("latin-1")
        return chr(int(escape[2], 16)) if escape[2] else _ESCAPED_CONTROLS.get(escape[3], escape[3])

    return _BACKSLASH_ESCAPE.sub(unescape, text)


def _recoded(text: str) -> str:
    """UTF-8 in the log may have been one byte a character on the wire, and the reverse."""
    try:
        characters = text.encode("latin-1").decode("utf-8")
    except UnicodeError:
        return text.encode("utf-8", "replace").decode("latin-1")
    return characters.encode("cp1252", "replace").decode("latin-1")
