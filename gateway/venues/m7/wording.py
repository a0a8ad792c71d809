"""M7's two general refusals, and any refusal in M7's words for those who have no dialect."""

from gateway.errors import OperationError
from gateway.rejects.dialects import shipped_dialects
from gateway.rejects.rejection import Wording
from gateway.venues.refusal import Refusal

DIALECT = "m7-6.8"


def invalid(problem: str) -> Refusal:
    """For what M7's schema would stop before its rules are reached, such as a price that is no number."""
    return Refusal("validation_error", problem=problem)


def unsupported(content: str, request: str = "OrdrEntry") -> Refusal:
    return Refusal("validator_request_unsupported_content", request=request, content=content)


def worded(refusal: Refusal) -> Wording:
    return shipped_dialects().word(refusal.rejection, "", DIALECT, DIALECT, "FIX.4.4")


def cited(refusal: Refusal) -> str:
    wording = worded(refusal)
    return f"{wording.text} (M7 error {wording.code})"


def for_operator(refusal: Refusal) -> OperationError:
    wording, cause = worded(refusal), refusal.rejection.cause
    is_unknown = cause.endswith(("_not_found", "_does_not_exist")) or cause == "unknown_symbol"
    return OperationError(wording.text, 404 if is_unknown else 409, wording.code, cause)
