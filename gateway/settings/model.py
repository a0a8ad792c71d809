"""The whole configuration, checked."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gateway.rejects.dialects import Dialects
from gateway.session.settings import Limits, SessionSettings
from gateway.settings.server import ServerSettings
from gateway.store.journal import JournalSettings
from gateway.venues.contract import Member


@dataclass(frozen=True)
class Settings:
    """Never changed once loaded, so any number of gateways can share one."""

    directory: Path  # relative paths in the configuration start here
    comp_id: str
    server: ServerSettings
    limits: Limits
    journal: JournalSettings
    tags: dict[str, int]  # a custom field's name -> its number on the wire
    renumbering: dict[int, int]  # the same, from the field's default number
    dialects: Dialects
    sessions: dict[str, SessionSettings]
    members: dict[str, Member]
    venue_of: dict[str, str]  # session -> venue
    venues: dict[str, Any]  # venue -> its own configuration
