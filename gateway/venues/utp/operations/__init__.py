"""What market operations can see and do."""

from collections.abc import Mapping
from typing import Annotated, TypeVar

import msgspec

from gateway.errors import OperationError

Found = TypeVar("Found")

ClassId = Annotated[str, msgspec.Meta(description="A class, such as EQ")]
Symbol = Annotated[str, msgspec.Meta(description="An instrument, such as ACME")]
FirmId = Annotated[str, msgspec.Meta(description="A firm, such as FIRM1")]
Enabled = Annotated[bool, msgspec.Meta(description="On or off")]

_MAX_LISTED = 12


class Arguments(msgspec.Struct, forbid_unknown_fields=True):
    """An operation's arguments. By itself it stands for none."""


def find(table: Mapping[str, Found], name: str, what: str) -> Found:
    if name not in table:
        known = ", ".join(list(table)[:_MAX_LISTED]) + (", ..." if len(table) > _MAX_LISTED else "")
        raise OperationError(f"there is no {what} {name[:40]!r}; expected one of {known or '(none)'}", 404)
    return table[name]
