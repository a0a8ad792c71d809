"""How a failed check leaves the code that found it."""

from gateway.errors import OperationError
from gateway.rejects.dialects import shipped_dialects
from gateway.rejects.rejection import Rejection, Wording

DIALECT = "m7-6.8"


class Refusal(Exception):
    """Raised before anything has changed. `cause` and `values` are those of the catalogue."""

    def __init__(self, cause: str, /, **values: object) -> None:
        super().__init__(cause)
        self.rejection = Rejection(cause, {name: str(value) for name, value in values.items()})

    def wording(self) -> Wording:
        """In M7's own words, for the operator, who has no dialect."""
        return shipped_dialects().word(self.rejection, "", DIALECT, DIALECT, "FIX.4.4")

    def for_operator(self) -> OperationError:
        wording, cause = self.wording(), self.rejection.cause
        is_unknown = cause.endswith(("_not_found", "_does_not_exist")) or cause == "unknown_symbol"
        return OperationError(wording.text, 404 if is_unknown else 409, wording.code, cause)


def invalid(problem: str) -> Refusal:
    """For what M7's schema would stop before its rules are reached, such as a price that is no number."""
    return Refusal("validation_error", problem=problem)


def unsupported(content: str, request: str = "OrdrEntry") -> Refusal:
    return Refusal("validator_request_unsupported_content", request=request, content=content)
