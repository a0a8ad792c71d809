"""How a failed check leaves the code that found it."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import islice

from gateway.rejects.rejection import Rejection

_MAX_VALUE = 200
_MAX_CHOICES = 10


class Refusal(Exception):
    """Raised before anything has changed. `cause` and `values` are those of the catalogue; `class_` is `class`."""

    def __init__(self, cause: str, /, **values: object) -> None:
        self.rejection = Rejection(cause, {name.rstrip("_"): _text(value) for name, value in values.items()})


def choices(names: Iterable[str]) -> str:
    """The first few, to show beside a name that is none of them."""
    shown = list(islice(names, _MAX_CHOICES + 1))
    return ", ".join(shown if len(shown) <= _MAX_CHOICES else [*shown[:_MAX_CHOICES], "..."]) or "(none)"


def _text(value: object) -> str:
    if type(value) is str and value:
        return value[:_MAX_VALUE]
    if value is None or value == "":
        return "(none)"
    return (f"{value.normalize():f}" if isinstance(value, Decimal) else str(value))[:_MAX_VALUE]
