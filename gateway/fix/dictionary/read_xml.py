"""Reads a dictionary in QuickFIX's XML format."""

import re
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from gateway.errors import UserError
from gateway.fix.dictionary.model import ADMIN_TYPES, Dictionary, Field, MessageType, Part
from gateway.fix.dictionary.standard import standard_dictionary
from gateway.textfile import read_text

MAX_DEPTH = 40
MAX_MESSAGE_FIELDS = 200_000  # with components spelled out; FIX 5.0 SP2's largest message has a tenth of this

_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*\?>")
_NUMBER = re.compile(r"[0-9]{1,9}")


def read_xml(path: Path) -> Dictionary:
    """A FIX 5 application dictionary, which has no header, gets the standard's FIXT.1.1 part."""
    text = read_text(path)
    try:
        if "<!ENTITY" in text:
            raise UserError("entity declarations are not allowed")
        # The text is decoded already, so the encoding that the file declares no longer applies.
        return _Reader(ElementTree.fromstring(_DECLARATION.sub(lambda hit: "\n" * hit[0].count("\n"), text))).read()
    except (ElementTree.ParseError, UserError) as error:
        raise UserError(f"{path}: not a QuickFIX dictionary: {error}") from None


class _Reader:
    def __init__(self, root: Element) -> None:
        if root.tag != "fix":
            raise UserError(f"the root is <{root.tag}>, not <fix>")
        self._root = root
        self._version = f"{root.get('type', 'FIX')}.{_attribute(root, 'major')}.{_attribute(root, 'minor')}"
        if root.get("servicepack", "0") != "0":
            self._version += f"SP{root.get('servicepack')}"
        self._fields = {field.tag: field for field in map(self._field, root.iterfind("fields/field"))}
        self._tags = {field.name: tag for tag, field in self._fields.items()}
        self._components = {_attribute(each, "name"): each for each in root.iterfind("components/component")}
        self._blocks: dict[str, tuple[Part, ...]] = {}
        self._sizes: dict[str, tuple[int, int]] = {}

    def read(self) -> Dictionary:
        self._blocks = {name: self._parts(element) for name, element in self._components.items()}
        messages = {
            _attribute(element, "msgtype"): MessageType(_attribute(element, "name"), self._parts(element))
            for element in self._root.iterfind("messages/message")
        }
        header, trailer = self._parts(self._root.find("header")), self._parts(self._root.find("trailer"))
        for parts in (header, trailer, *(message.parts for message in messages.values())):
            self._measure(parts, 0)
        if not messages:
            raise UserError("it defines no messages")
        if header:
            return Dictionary(self._version, self._fields, header, trailer, messages, self._blocks)
        if not self._version.startswith("FIX.5"):
            raise UserError("it has no <header>")
        fixt = standard_dictionary("FIX.5.0SP2")
        admin = {key: message for key, message in fixt.messages.items() if key in ADMIN_TYPES}
        fields = {**fixt.fields, **self._fields, 35: Field(35, "MsgType", "STRING")}
        components = {**fixt.components, **self._blocks}
        return Dictionary(self._version, fields, fixt.header, fixt.trailer, admin | messages, components)

    def _field(self, element: Element) -> Field:
        name, number, kind = (_attribute(element, key) for key in ("name", "number", "type"))
        if not _NUMBER.fullmatch(number):
            raise UserError(f"the number of field {name} is {number!r}")
        if kind.upper() == "CHAR" and self._version in ("FIX.4.0", "FIX.4.1"):
            kind = "STRING"  # what those versions meant by it
        values = {_attribute(value, "enum"): value.get("description", "") for value in element.iterfind("value")}
        return Field(int(number), name, kind.upper(), values)

    def _parts(self, parent: Element | None, depth: int = 0) -> tuple[Part, ...]:
        _check_depth(depth)
        parts = []
        for element in () if parent is None else parent:
            name, required = _attribute(element, "name"), element.get("required", "N").upper() == "Y"
            if name not in (self._components if element.tag == "component" else self._tags):
                raise UserError(f"{element.tag} {name} is used but not defined")
            key = name if element.tag == "component" else self._tags[name]
            parts.append(Part(key, required, self._parts(element, depth + 1)))
        return tuple(parts)

    def _measure(self, parts: tuple[Part, ...], depth: int) -> tuple[int, int]:
        """The number of parts and of levels once components are spelled out, both within the limits."""
        _check_depth(depth)
        size = height = 0
        for part in parts:
            if isinstance(part.key, int):
                inner = self._measure(part.members, depth + 1) if part.members else (0, 0)
            elif part.key in self._sizes:
                inner = self._sizes[part.key]
            else:
                inner = self._sizes[part.key] = self._measure(self._blocks[part.key], depth + 1)
            size, height = size + 1 + inner[0], max(height, inner[1] + 1)
        _check_depth(height)
        if size > MAX_MESSAGE_FIELDS:
            raise UserError(f"a message has more than the limit of {MAX_MESSAGE_FIELDS} fields")
        return size, height


def _check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise UserError(f"groups and components contain themselves, or nest deeper than the limit of {MAX_DEPTH}")


def _attribute(element: Element, key: str) -> str:
    value = element.get(key)
    if not value:
        raise UserError(f"<{element.tag}> {element.get('name', '')} has no {key}".replace("  ", " "))
    return value
