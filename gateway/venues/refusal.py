"""How a failed check leaves the code that found it."""

from decimal import Decimal

from gateway.rejects.rejection import Rejection

_MAX_VALUE = 200


class Refusal(Exception):
    """Raised before anything has changed. `cause` and `values` are those of the catalogue."""

    def __init__(self, cause: str, /, **values: object) -> None:
        super().__init__(cause)
        self.rejection = Rejection(cause, {name: _text(value) for name, value in values.items()})


def _text(value: object) -> str:
    if value is None or value == "":
        return "(none)"
    return (f"{value.normalize():f}" if isinstance(value, Decimal) else str(value))[:_MAX_VALUE]
