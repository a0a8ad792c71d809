"""One FIX version's fields and messages, and the flat layouts that validation and grouping read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

ADMIN_TYPES = frozenset(["0", "1", "2", "3", "4", "5", "A", "n"])
MULTIPLE_VALUE_TYPES = frozenset(["MULTIPLEVALUESTRING", "MULTIPLESTRINGVALUE", "MULTIPLECHARVALUE"])


@dataclass(frozen=True, slots=True)
class Field:
    """`type` is QuickFIX's name for it. `values` names the only values allowed; if it is empty, any will do."""

    tag: int
    name: str
    type: str
    values: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Part:
    """A field's tag or a component's name, as a message uses it. A group is its count's tag, with `members`."""

    key: int | str
    required: bool = False
    members: "tuple[Part, ...]" = ()


@dataclass(frozen=True, slots=True)
class MessageType:
    name: str
    parts: tuple[Part, ...]


@dataclass(slots=True)
class Layout:
    """One level of a message, with its components spelled out."""

    positions: dict[int, int] = field(default_factory=dict)  # each tag's place; a group's entries open with place 0
    required: list[int] = field(default_factory=list)
    groups: "dict[int, Layout]" = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Dictionary:
    """From FIX 5.0 on, it holds FIXT.1.1's header and session messages too."""

    version: str  # such as FIX.4.2 or FIX.5.0SP2
    fields: Mapping[int, Field]
    header: tuple[Part, ...]
    trailer: tuple[Part, ...]
    messages: Mapping[str, MessageType]
    components: Mapping[str, tuple[Part, ...]]
    _layouts: dict[str, Layout] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def header_layout(self) -> Layout:
        return self.flatten(self.header)

    @cached_property
    def trailer_layout(self) -> Layout:
        return self.flatten(self.trailer)

    def layout(self, msg_type: str) -> Layout | None:
        """The body of this message type, or None if there is no such type."""
        if msg_type not in self._layouts and msg_type in self.messages:
            self._layouts[msg_type] = self.flatten(self.messages[msg_type].parts)
        return self._layouts.get(msg_type)

    def flatten(self, parts: tuple[Part, ...]) -> Layout:
        layout = Layout()
        self._spell_out(parts, layout, binding=True)
        return layout

    def _spell_out(self, parts: tuple[Part, ...], layout: Layout, binding: bool) -> None:
        """What an optional component requires is not `binding` on the message."""
        for part in parts:
            if isinstance(part.key, str):
                self._spell_out(self.components[part.key], layout, binding and part.required)
                continue
            layout.positions.setdefault(part.key, len(layout.positions))
            if binding and part.required:
                layout.required.append(part.key)
            if part.members:
                entry = layout.groups[part.key] = Layout()
                self._spell_out(part.members, entry, part.required)


def begin_string(version: str) -> str:
    return "FIXT.1.1" if version.startswith("FIX.5") else version
