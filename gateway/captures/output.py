"""Files that a command writes for the user."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from gateway.errors import UserError


def refuse_to_overwrite(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    """An input may be a directory, all of whose own files count."""
    read = [file for path in inputs if path for file in (path.iterdir() if path.is_dir() else [path]) if file.exists()]
    for output in outputs:
        if output and output.exists() and any(output.samefile(file) for file in read):
            raise UserError(f"{output}: this file is an input; choose another name for the output")


@contextmanager
def writing(path: Path) -> Iterator[BinaryIO]:
    """An existing file is replaced only once the new one is whole."""
    in_place = path.exists() and not path.is_file()
    target = path if in_place else path.resolve().with_name(f".{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with target.open("wb") as file:
                yield file
            if not in_place:
                target.replace(path.resolve())
        finally:
            if not in_place:
                target.unlink(missing_ok=True)
    except OSError as error:
        raise UserError(f"{path}: cannot be written: {error.strerror}") from None
