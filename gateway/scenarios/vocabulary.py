"""Field names and values as a scenario writes them, and as its reader wants them shown."""

from collections.abc import Callable, Mapping

from gateway.fix.dictionary.names import load_names
from gateway.fix.message import Message
from gateway.fix.numbers import parse_decimal
from gateway.fix.timestamps import parse_timestamp
from gateway.scenarios.terms import quote

SECRET_TAGS = frozenset([96, 554, 925, 1402, 1404])

_NUMERIC = frozenset(["FLOAT", "PRICE", "PRICEOFFSET", "QTY", "AMT", "PERCENTAGE"])
_ENVELOPE = frozenset([8, 9, 10, 34, 35, 49, 52, 56])
_MAX_SHOWN = 300


class Vocabulary:
    def __init__(self, tags: Mapping[str, int] | None = None) -> None:
        """`tags` is the configuration's [tags]."""
        self._names = names = load_names(tags)
        self.tag = names.require_tag
        self.label = names.label
        self.value = names.value
        self.choices = names.values

    def same(self, tag: int) -> Callable[[str, str], bool]:
        """Whether what a scenario writes means what came: `buy` is Side 1, and a price of 50 is 50.00."""
        kind = self._names.type(tag)
        read = parse_decimal if kind in _NUMERIC else parse_timestamp if kind == "UTCTIMESTAMP" else None
        if read is None:
            return lambda written, actual: self.value(tag, written) == actual
        return lambda written, actual: read(written) is not None and read(written) == read(actual)

    def show(self, tag: int) -> Callable[[str], str]:
        def shown(value: str) -> str:
            name = self._names.value_name(tag, value)
            return _written(tag, value) + (f" ({name})" if name else "")

        return shown

    def spell(self, message: Message) -> str:
        """The message as a scenario would write it, without its envelope."""
        fields = (
            f"{self._names.name(tag) or tag}={_written(tag, value)}"
            for tag, value in message.pairs()
            if tag not in _ENVELOPE
        )
        return " ".join([quote(message.msg_type), *fields])


def _written(tag: int, value: str) -> str:
    if tag in SECRET_TAGS:
        return "***"
    return quote(value if len(value) <= _MAX_SHOWN else f"{value[:_MAX_SHOWN]}...")
