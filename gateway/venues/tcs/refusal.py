"""How a check says no."""

from decimal import Decimal

from gateway.rejects.rejection import Rejection
from gateway.venues.tcs.values import show

_MAX_VALUE = 120


class RefusedError(Exception):
    """The first failed check ends the request. Nothing has been changed by then."""

    def __init__(self, cause: str, /, **values: object) -> None:
        super().__init__(cause)
        self.rejection = Rejection(cause, {name: _text(value) for name, value in values.items()})


def _text(value: object) -> str:
    if value is None or value == "":
        return "(none)"
    return (show(value) if isinstance(value, Decimal) else str(value))[:_MAX_VALUE]
