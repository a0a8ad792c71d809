"""One row of the journal, as its readers see it."""

from collections.abc import Iterable
from typing import Any

import msgspec

from gateway.rejects.rejection import Wording


class RejectNote(msgspec.Struct, frozen=True, omit_defaults=True):
    """Why a sent message is a reject. `code` is the one on the wire."""

    request: str
    cause: str
    values: dict[str, str] = {}
    code: int | None = None
    injected: bool = False


class Entry(msgspec.Struct, frozen=True):
    """`kind` is one of those in gateway.store.schema. `time` is the wall clock in nanoseconds."""

    id: int
    time: int
    kind: str
    session: str
    seq: int
    msg_type: str
    data: bytes
    note: bytes | None

    def rejects(self) -> list[RejectNote]:
        return _decode_note(self.note) if self.note else []

    def operation(self) -> tuple[str, dict[str, Any]]:
        """An operation's name and arguments."""
        operation = msgspec.json.decode(self.data)
        return operation["name"], operation["args"]


_decode_note = msgspec.json.Decoder(list[RejectNote]).decode


def encode_note(rejects: Iterable[Wording]) -> bytes:
    return msgspec.json.encode(
        [
            RejectNote(each.request, each.rejection.cause, each.rejection.values, each.code, each.rejection.injected)
            for each in rejects
        ]
    )
