"""One venue's place in the exchange: its members, shelves, outbox and alarm."""

from collections.abc import Mapping, Sequence
from typing import Any

from gateway.rejects.rejection import Rejection, Wording
from gateway.session.contract import Outgoing
from gateway.settings.model import Settings
from gateway.store.entry import encode_note
from gateway.store.records import Records
from gateway.venues.contract import Member, Record, Shelf, Venue
from gateway.venues.registry import venue_kind

NEVER = 2**63 - 1


class Floor:
    """What the venues share."""

    def __init__(self, settings: Settings, records: Records) -> None:
        self.settings = settings
        self.records = records
        self.hosts: dict[str, VenueHost] = {}
        self.logged_on: set[str] = set()
        self.lost: set[str] = set()
        self.outbox: list[Outgoing] = []
        self.rejects: list[tuple[str, str, Wording]] = []
        self.deadline = NEVER  # no later than the earliest of the hosts'


class VenueHost:
    """Implements gateway.venues.contract.Host."""

    current: Venue

    def __init__(self, name: str, floor: Floor) -> None:
        settings = floor.settings
        self.name = name
        self.deadline = NEVER
        self._floor = floor
        self._outbox = floor.outbox
        self._dialects = settings.dialects
        self._members = {each: member for each, member in settings.members.items() if settings.venue_of[each] == name}

    def build(self, now: int) -> None:
        """Makes the venue from its shelves, and has it catch up with the clock at the next chance."""
        self.current = venue_kind(self.name).build(self._floor.settings.venues[self.name], self, now)
        self.wake_at(0)

    @property
    def members(self) -> Mapping[str, Member]:
        return self._members

    def shelf(self, name: str, record_type: type[Record]) -> Shelf[Record]:
        return self._floor.records.shelf(f"{self.name}.{name}", record_type)

    def send(self, session: str, msg_type: str, body: str, rejects: Sequence[Wording] = ()) -> None:
        if rejects:
            self._floor.rejects.extend([(session, body, wording) for wording in rejects])
        self._outbox.append((session, msg_type, body, encode_note(rejects) if rejects else None))

    def word(self, member: Member, request: str, rejection: Rejection) -> Wording:
        return self._dialects.word(rejection, request, member.dialect, self.current.dialect, member.version)

    def is_logged_on(self, session: str) -> bool:
        return session in self._floor.logged_on

    def connection_was_lost(self, session: str) -> bool:
        return session in self._floor.lost

    def wake_at(self, deadline: int) -> None:
        if deadline < self.deadline:
            self.deadline = deadline
            self._floor.deadline = min(self._floor.deadline, deadline)

    def venue(self, name: str) -> Any:
        host = self._floor.hosts.get(name)
        return host.current if host else None
