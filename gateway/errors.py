"""Errors that are the user's to mend. The command line prints them as one line and exits with 2."""

from gateway.terminal import one_line


class UserError(Exception):
    """Bad input or usage. The message names the cause and the place."""


class SettingError(UserError):
    """A mistake at one key of the configuration. The loader adds the file."""

    def __init__(self, key: tuple[str | int, ...], problem: str) -> None:
        super().__init__(f"{dotted(key)}: {problem}")
        self.key = key
        self.problem = problem


class OperationError(UserError):
    """A refused market operation. `code` and `cause` are from the venue's catalogue, where it has such an error."""

    def __init__(self, message: str, status: int = 400, code: int | None = None, cause: str | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.code = code
        self.cause = cause


def dotted(key: tuple[str | int, ...]) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{one_line(part)}" for part in key).lstrip(".")
