"""Moves custom tags between their default numbers, which the venues use, and the configured ones."""

from gateway.fix.encode import join_fields
from gateway.fix.message import Message, parse


class Renumbering:
    def __init__(self, wire_tags: dict[int, int]) -> None:
        self._wire_tags = wire_tags
        # A default number that was given up means nothing any more, so it becomes a tag that no venue reads.
        self._default_tags = dict.fromkeys(wire_tags, 0) | {wire: default for default, wire in wire_tags.items()}

    def inward(self, message: Message) -> Message:
        return Message(tuple([self._default_tags.get(tag, tag) for tag in message.tags]), message.values, message.raw)

    def outward(self, body: str) -> str:
        fields = parse(body.encode("latin-1", "replace"))
        return join_fields((self._wire_tags.get(tag, tag), value) for tag, value in fields.pairs())
