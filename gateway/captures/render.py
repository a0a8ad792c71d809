"""Messages as text and as JSON, with the names of their fields and values.

A capture holds few distinct tag sequences, so each gets a template once, and a message only fills it in.
"""

import json
from collections.abc import Callable, Sequence
from operator import itemgetter

from gateway.captures.record import DAMAGE, Captured
from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message
from gateway.fix.timestamps import format_timestamp
from gateway.terminal import one_line

_IN_HEADING = frozenset({8, 9, 10, 34, 35, 49, 52, 56})
_NEEDS_NO_ESCAPE = bytes([1, *(byte for byte in range(32, 127) if byte not in b'"\\')])
_VALUE = "\x01"
_MAX_TEMPLATES = 4096
_MAX_TEMPLATE_FIELDS = 512


def readable(value: str) -> str:
    """FIX has no encoding, so bytes that are valid UTF-8 are taken for it, and any others for Latin-1."""
    if value.isascii():
        return value
    try:
        return value.encode("latin-1").decode("utf-8")
    except UnicodeError:
        return value


def printable(value: str) -> str:
    """A field's value, safe for a terminal."""
    return one_line(readable(value))


def _json_text(value: str) -> str:
    return json.dumps(readable(value))[1:-1]


class _Meanings(dict[str, str]):
    """An enumeration's values, each written with its name."""

    def __init__(self, names: Names, tag: int, form: str) -> None:
        super().__init__({value: form.format(value, name) for value, name in names.values(tag).items()})
        self._names, self._tag, self._form = names, tag, form

    def __missing__(self, value: str) -> str:
        name = self._names.value_name(self._tag, value) if " " in value else None
        return self._form.format(value, name) if name else value


class _Template:
    """`parts` has the fixed text at its even places, and room for the values at its odd ones."""

    def __init__(self, text: str, shown: list[int], enumerations: list[tuple[int, _Meanings]]) -> None:
        self.parts = [part for fixed in text.split(_VALUE) for part in (fixed, "")][:-1]
        self.shown = shown
        self.enumerations = enumerations
        self.pick: Callable[[list[str]], Sequence[str]] = itemgetter(*shown) if len(shown) > 1 else self._few

    def _few(self, values: list[str]) -> list[str]:
        return [values[index] for index in self.shown]


class Renderer:
    """Subclasses say how a field, a named value and a whole message are written."""

    hidden: frozenset[int] = frozenset()
    separator: str
    named_value: str
    escape: Callable[[str], str]

    def __init__(self, names: Names) -> None:
        self._names = names
        self._message_names = names.values(35)
        self._templates: dict[tuple[int, ...], _Template] = {}
        self._meanings: dict[int, _Meanings] = {}

    def field(self, tag: int, name: str | None) -> str:
        """The field, with _VALUE in place of its value."""
        raise NotImplementedError

    def _escaped(self, message: Message) -> Message:
        unusual = message.raw.translate(None, _NEEDS_NO_ESCAPE)
        if not unusual and message.raw.count(1) == len(message.tags):
            return message
        return Message(message.tags, [self.escape(value) for value in message.values])

    def _fields(self, message: Message, unnamed: int | None) -> str:
        """`unnamed` is a tag whose value does not mean here what FIX means by it."""
        template = self._templates.get(message.tags) or self._template(message.tags)
        parts = template.parts.copy()
        parts[1::2] = template.pick(message.values)
        for place, meanings in template.enumerations:
            parts[place] = meanings[parts[place]]
        if unnamed and unnamed in message.fields:
            parts[2 * template.shown.index(message.tags.index(unnamed)) + 1] = message.fields[unnamed]
        return "".join(parts)

    def _template(self, tags: tuple[int, ...]) -> _Template:
        names = self._names
        shown = [index for index, tag in enumerate(tags) if tag not in self.hidden]
        for tag in tags:
            if tag != 8 and tag not in self._meanings and names.values(tag):
                self._meanings[tag] = _Meanings(names, tag, self.named_value)
        template = _Template(
            self.separator.join([self.field(tags[index], names.name(tags[index])) for index in shown]),
            shown,
            [
                (2 * n + 1, self._meanings[tags[index]])
                for n, index in enumerate(shown)
                if tags[index] in self._meanings
            ],
        )
        if len(self._templates) >= _MAX_TEMPLATES:
            self._templates.clear()
        if len(tags) <= _MAX_TEMPLATE_FIELDS:
            self._templates[tags] = template
        return template


def _time(captured: Captured, message: Message) -> str:
    return message.fields.get(52, "") if captured.seen_at is None else format_timestamp(captured.seen_at)


class CompactText(Renderer):
    """A heading, and the other fields on one line."""

    hidden = _IN_HEADING
    separator = " | "
    named_value = "{} ({})"
    escape = staticmethod(printable)

    def field(self, tag: int, name: str | None) -> str:
        return f"{name or tag}={_VALUE}"

    def message(self, captured: Captured, unit: str, remarks: str = "", unnamed: int | None = None) -> str:
        message = self._escaped(captured.message)
        get, msg_type, body = message.fields.get, message.msg_type, self._fields(message, unnamed)
        if captured.damage:
            remarks = f"    ! Damaged: {'; '.join(DAMAGE[kind] for kind in captured.damage)}\n{remarks}"
        heading = (
            f"{unit} {captured.position}  {_time(captured, message)}  {get(49, '?')} > {get(56, '?')}  "
            f"seq {get(34, '?')}  {self._message_names.get(msg_type, 'MsgType')} ({msg_type})\n"
        )
        return f"{heading}    {body}\n{remarks}" if body else heading + remarks


class LongText(CompactText):
    """Every field on a line of its own, with its tag."""

    hidden = frozenset()
    separator = "\n    "

    def field(self, tag: int, name: str | None) -> str:
        return f"{tag:>5} {name or '':<24} {_VALUE}"


class JsonLines(Renderer):
    separator = ","
    named_value = '{}","meaning":"{}'
    escape = staticmethod(_json_text)

    def field(self, tag: int, name: str | None) -> str:
        return f'{{"tag":{tag},"name":{json.dumps(name)},"value":"{_VALUE}"}}'

    def message(self, captured: Captured, file: str, rejects: str = "[]", unnamed: int | None = None) -> str:
        """`file` and `rejects` are JSON already."""
        message = self._escaped(captured.message)
        get, msg_type = message.fields.get, message.msg_type
        name, seq = self._message_names.get(msg_type), get(34, "")
        quoted_name = f'"{name}"' if name else "null"
        return (
            f'{{"file":{file},"position":{captured.position},"time":"{_time(captured, message)}",'
            f'"sender":"{get(49, "")}","target":"{get(56, "")}",'
            f'"seq":{int(seq) if seq.isdigit() and len(seq) < 19 else "null"},"msg_type":"{msg_type}",'
            f'"name":{quoted_name},"fields":[{self._fields(message, unnamed)}],'
            f'"damage":{json.dumps(captured.damage) if captured.damage else "[]"},"rejects":{rejects}}}\n'
        )
