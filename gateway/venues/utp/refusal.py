"""How a check says no."""

from gateway.rejects.rejection import Rejection

_MAX_VALUE = 80


class Refused(Exception):
    """Raised before anything has changed. The values fill the cause's explanation; `class_` stands for `class`."""

    def __init__(self, cause: str, **values: object) -> None:
        self.rejection = Rejection(cause, {name.rstrip("_"): str(each)[:_MAX_VALUE] for name, each in values.items()})
