"""The dictionary of our interface: the standard, plus every venue's fragment, under the configured tag numbers."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from gateway.errors import UserError
from gateway.fix.dictionary.fragments import MessageChange, custom_fields, fragments, renumbering
from gateway.fix.dictionary.model import Dictionary, Field, MessageType, Part
from gateway.fix.dictionary.standard import standard_dictionary, standard_fields, standard_tags

_MSG_TYPE = 35


def interface_dictionary(version: str, tags: Mapping[str, int] | None = None) -> Dictionary:
    """`tags` is the configuration's [tags]: field name -> new number."""
    return _merged(version, frozenset(renumbering(tags or {}).items()))


@lru_cache(maxsize=16)
def _merged(version: str, moves: frozenset[tuple[int, int]]) -> Dictionary:
    merger = _Merger(standard_dictionary(version), dict(moves))
    for path, fragment in fragments().items():
        try:
            for name, members in fragment.groups.items():
                merger.add_group(name, members)
        except UserError as error:
            raise UserError(f"{path}: {error}") from None
    for path, fragment in fragments().items():
        try:
            for msg_types, change in fragment.messages.items():
                for msg_type in msg_types.split():
                    merger.change_message(msg_type, change)
            for name, values in fragment.values.items():
                merger.add_values(name, values)
            merger.open_tags.update(merger.tag(name) for name in fragment.any_value)
        except UserError as error:
            raise UserError(f"{path}: {error}") from None
    return merger.result()


class _Merger:
    def __init__(self, standard: Dictionary, moves: Mapping[int, int]) -> None:
        self.open_tags: set[int] = set()
        self._standard = standard
        self._fields = dict(standard.fields)
        self._messages = dict(standard.messages)
        self._components = dict(standard.components)
        self._groups: dict[int, list[int]] = {}
        self._own_tags: dict[str, int] = {}
        taken = {field.name.lower() for field in standard.fields.values()}
        for name, custom in custom_fields().items():
            if name.lower() in taken or custom.tag in standard_fields():
                raise UserError(f"dictionaries/interface: the name or the tag of {name} ({custom.tag}) is FIX's own")
            tag = self._own_tags[name.lower()] = moves.get(custom.tag, custom.tag)
            self._fields[tag] = Field(tag, name, custom.type.upper(), custom.values)

    def tag(self, name: str) -> int:
        """Also brings in a field that only another FIX version has."""
        tag = int(name) if name.isdigit() else self._own_tags.get(name.lower()) or standard_tags().get(name.lower())
        if tag in self._fields:
            return tag
        if tag not in standard_fields():
            raise UserError(f"{name} is no field of FIX or of ours")
        known = standard_fields()[tag]
        is_taken = any(field.name == known.name for field in self._fields.values())
        self._fields[tag] = Field(tag, f"{known.name}{tag}" if is_taken else known.name, known.type, known.values)
        return tag

    def add_values(self, name: str, values: Mapping[str, str]) -> None:
        field = self._fields[self.tag(name)]
        if field.values:
            self._fields[field.tag] = replace(field, values={**field.values, **values})

    def add_group(self, name: str, members: list[str]) -> None:
        self._groups.setdefault(self.tag(name), []).extend(self.tag(member) for member in members)

    def change_message(self, msg_type: str, change: MessageChange) -> None:
        is_standard = msg_type in self._standard.messages
        name = change.name or standard_fields()[_MSG_TYPE].values.get(msg_type)
        if msg_type not in self._messages and not name:
            raise UserError(f"messages.{msg_type}: a new message type needs a name")
        message = self._messages.get(msg_type) or MessageType(str(name), ())
        required = [self.tag(name) for name in change.required]
        optional = {self.tag(name) for name in change.optional}
        parts = message.parts
        for tag in [*required, *(self.tag(name) for name in change.fields)]:
            parts = self._with(parts, Part(tag, tag in required and not is_standard))
        self._messages[msg_type] = replace(message, parts=self._loosened(parts, optional))

    def result(self) -> Dictionary:
        fields = self._fields
        fields[_MSG_TYPE] = replace(fields[_MSG_TYPE], values={key: kind.name for key, kind in self._messages.items()})
        for tag in self.open_tags:
            fields[tag] = replace(fields[tag], values={})
        standard = self._standard
        return Dictionary(standard.version, fields, standard.header, standard.trailer, self._messages, self._components)

    def _with(self, parts: tuple[Part, ...], new: Part) -> tuple[Part, ...]:
        """A group that is already there keeps its members and their order, and gains the rest at its end."""
        if not self._holds(parts, new.key):
            parts = (*parts, new)
        if new.key not in self._groups:
            return parts
        changed = []
        for part in self._opened(parts, new.key):
            members = part.members
            if part.key == new.key:
                for tag in self._groups[int(new.key)]:
                    members = self._with(members, Part(tag))
            changed.append(replace(part, members=members))
        return tuple(changed)

    def _loosened(self, parts: tuple[Part, ...], optional: set[int]) -> tuple[Part, ...]:
        for tag in optional:
            parts = tuple(replace(p, required=False) if p.key == tag else p for p in self._opened(parts, tag))
        return parts

    def _holds(self, parts: tuple[Part, ...], key: int | str) -> bool:
        return any(
            p.key == key or (isinstance(p.key, str) and self._holds(self._components[p.key], key)) for p in parts
        )

    def _opened(self, parts: tuple[Part, ...], key: int | str) -> tuple[Part, ...]:
        """Spells out the component that holds the tag, so that a change to it stays within this message."""
        opened: list[Part] = []
        for part in parts:
            if isinstance(part.key, str) and self._holds(self._components[part.key], key):
                inner = self._opened(self._components[part.key], key)
                opened.extend(replace(each, required=each.required and part.required) for each in inner)
            else:
                opened.append(part)
        return tuple(opened)
