"""A parsed FIX message. Values are Latin-1 text, so every byte survives, in the order sent."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

SOH = "\x01"

# Length tag -> the data field that follows it, whose value may hold any bytes.
DATA_FIELDS = {
    90: 91, 93: 89, 95: 96, 212: 213, 348: 349, 350: 351, 352: 353, 354: 355, 356: 357, 358: 359, 360: 361,
    362: 363, 364: 365, 445: 446, 618: 619, 621: 622, 1184: 1185, 1277: 1278, 1280: 1281, 1282: 1283,
    1397: 1398, 1401: 1402, 1403: 1404, 1468: 1469,
}  # fmt: skip

_TAG = re.compile(r"-?[0-9]{1,9}")
_LENGTH = re.compile(r"[0-9]{1,9}")
_NOT_SEPARATORS = bytes(byte for byte in range(256) if byte not in b"=\x01")
_MAX_LAYOUTS = 4096
_MAX_LAYOUT_FIELDS = 128
_USES_TO_COMPILE = 1000
_MAX_PATTERNS_OF_A_SIZE = 3


@dataclass(slots=True)
class _Layout:
    tags: tuple[int, ...]
    separators: bytes  # those of a message in which no value contains one
    uses: int = 0


# Clients send few distinct tag sequences, so each is converted to integers once.
_layouts: dict[str, _Layout] = {}
# The busiest get a pattern that takes the values in one pass. They are kept by their number of fields.
_patterns: dict[int, list[tuple[re.Pattern[str], tuple[int, ...]]]] = {}


class GarbledError(ValueError):
    """The bytes are not a sequence of tag=value fields."""


class Message:
    """`tags` and `values` are parallel and complete. `fields` holds each tag's first value."""

    __slots__ = ("fields", "msg_type", "raw", "tags", "values")

    def __init__(self, tags: tuple[int, ...], values: list[str], raw: bytes = b"") -> None:
        fields = dict(zip(tags, values))  # noqa: B905 - the keyword makes zip several times slower
        if len(fields) != len(tags):
            fields.update(zip(reversed(tags), reversed(values), strict=True))
        self.raw = raw
        self.tags = tags
        self.values = values
        self.fields = fields
        self.msg_type = fields.get(35, "")

    def pairs(self) -> Iterator[tuple[int, str]]:
        return zip(self.tags, self.values, strict=True)

    def group(self, count_tag: int, members: Collection[int]) -> list[dict[int, str]]:
        """The entries that follow `count_tag`, however many it announces.

        The first member seen opens each entry, and so does a member that the current entry already has.
        The group ends at the first tag that is no member.
        """
        if count_tag not in self.fields:
            return []
        start = self.tags.index(count_tag) + 1
        entries: list[dict[int, str]] = []
        for tag, value in zip(self.tags[start:], self.values[start:], strict=True):
            if tag not in members:
                break
            if tag == self.tags[start] or tag in entries[-1]:
                entries.append({})
            entries[-1][tag] = value
        return entries


def parse(raw: bytes) -> Message:
    """Splits SOH-terminated fields. Length and checksum are the framer's business."""
    text = raw.decode("latin-1")
    for pattern, tags in _patterns.get(raw.count(1), ()):
        if match := pattern.fullmatch(text):
            return Message(tags, [*match.groups()], raw)
    parts = text.replace(SOH, "=").split("=")
    names = "=".join(parts[::2])
    layout = _layouts.get(names)
    if layout is not None and raw.translate(None, _NOT_SEPARATORS) == layout.separators:
        layout.uses += 1
        if layout.uses == _USES_TO_COMPILE:
            _compile(layout.tags)
        return Message(layout.tags, parts[1::2], raw)
    tags, values = _split_fields(text)
    if len(parts) == 2 * len(tags) + 1 and len(tags) <= _MAX_LAYOUT_FIELDS and DATA_FIELDS.keys().isdisjoint(tags):
        if len(_layouts) >= _MAX_LAYOUTS:
            _layouts.clear()
        _layouts[names] = _Layout(tags, b"=\x01" * len(tags))
    return Message(tags, values, raw)


def _compile(tags: tuple[int, ...]) -> None:
    patterns = _patterns.setdefault(len(tags), [])
    if len(patterns) < _MAX_PATTERNS_OF_A_SIZE:
        patterns.append((re.compile("".join(f"{tag}=([^\x01]*)\x01" for tag in tags)), tags))


def _split_fields(text: str) -> tuple[tuple[int, ...], list[str]]:
    tags: list[int] = []
    values: list[str] = []
    position = 0
    while position < len(text):
        equals = text.find("=", position)
        if equals < 0 or not _TAG.fullmatch(text, position, equals):
            raise GarbledError(f"no tag at byte {position}")
        tag = int(text[position:equals])
        if tags and DATA_FIELDS.get(tags[-1]) == tag and _LENGTH.fullmatch(values[-1]):
            end = equals + 1 + int(values[-1])
            if text[end : end + 1] != SOH:
                raise GarbledError(f"data field {tag} is not {values[-1]} bytes long")
        else:
            end = text.find(SOH, equals)
            if end < 0:
                raise GarbledError(f"field {tag} has no delimiter")
        tags.append(tag)
        values.append(text[equals + 1 : end])
        position = end + 1
    return tuple(tags), values
