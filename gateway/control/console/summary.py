"""A message in a few words, as a trader would say it."""

from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message
from gateway.rejects.quote_sides import read_sides, side_tags

_ERROR_CODE = 9955
_ALWAYS_REJECTS = ("3", "9", "j")
_UNTOLD = frozenset([8, 9, 10, 34, 35, 43, 49, 52, 56, 60, 98, 122])
_MOST_FIELDS = 8


class Summariser:
    def __init__(self, names: Names, renumbering: dict[int, int]) -> None:
        self._names = names
        self._code_tag = renumbering.get(_ERROR_CODE, _ERROR_CODE)
        self._side_tags = side_tags(renumbering)

    def is_reject(self, message: Message) -> bool:
        return (
            message.msg_type in _ALWAYS_REJECTS
            or message.fields.get(150) == "8"
            or self._code_tag in message.fields
            or bool(read_sides(message, self._side_tags))
        )

    def is_fill(self, message: Message) -> bool:
        return message.msg_type == "8" and message.fields.get(150) in ("1", "2", "F")

    def summary(self, message: Message) -> str:
        fields = message.fields
        words: list[str | None]
        if sides := read_sides(message, self._side_tags):
            side, first, *_ = sides[0]
            more = f"(and {len(sides) - 1} more)" if sides[1:] else None
            words = [first.values.get("symbol"), f"{side}: {first.code}", first.text, more]
        elif self.is_reject(message):
            words = [fields.get(self._code_tag), fields.get(58, "Rejected")]
        elif self.is_fill(message):
            verb = "Bought" if fields.get(54) == "1" else "Sold" if fields.get(54) == "2" else "Traded"
            words = [verb, fields.get(32), fields.get(55), f"@ {fields.get(31)}, leaves {fields.get(151)}"]
        elif message.msg_type == "8":
            words = [f"{self._word(fields, 150)}:", *self._order(fields), fields.get(58)]
        elif message.msg_type in ("D", "F", "G"):
            words = [*self._order(fields), f"(order {fields[41]})" if 41 in fields else None]
        else:
            told = [pair for pair in message.pairs() if pair[0] not in _UNTOLD][:_MOST_FIELDS]
            words = [f"{self._names.name(tag) or tag}={self._names.value_name(tag, v) or v}" for tag, v in told]
        return " ".join(filter(None, words))

    def _order(self, fields: dict[int, str]) -> list[str | None]:
        return [
            self._word(fields, 54),
            fields.get(38),
            fields.get(55),
            f"@ {fields[44]}" if 44 in fields else None,
            None if fields.get(40) == "2" else self._word(fields, 40),
            None if fields.get(59) == "0" else self._word(fields, 59),
        ]

    def _word(self, fields: dict[int, str], tag: int) -> str | None:
        value = fields.get(tag)
        return value and (self._names.value_name(tag, value) or value)
