"""Reads and checks the configuration. Every mistake is a UserError that names the file and the key."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any

import msgspec

from gateway import resources
from gateway.errors import SettingError, UserError
from gateway.fix.dictionary.fragments import renumbering
from gateway.rejects.dialects import Dialects, shipped_dialects
from gateway.session.settings import Limits, SessionSettings
from gateway.settings.convert import convert, keys_of, unknown_key
from gateway.settings.document import Document, KeyPath
from gateway.settings.instruments_csv import add_csv_instruments
from gateway.settings.model import Settings
from gateway.settings.server import ServerSettings
from gateway.store.journal import JournalSettings
from gateway.venues.contract import Member
from gateway.venues.registry import VENUES, venue_kind

MAIN_FILE = "gateway.toml"


class _General(msgspec.Struct, forbid_unknown_fields=True):
    comp_id: str = "GATEWAY"
    server: ServerSettings = ServerSettings()
    limits: Limits = Limits()
    journal: JournalSettings = JournalSettings()
    tags: dict[str, Annotated[int, msgspec.Meta(ge=1, le=999_999)]] = {}
    dialects: list[str] = []
    sessions: dict[str, dict[str, Any]] = {}


class _Membership(msgspec.Struct):
    venue: str = VENUES[0]
    firm: str | None = None
    dialect: str | None = None


def load_settings(path: Path | None = None, overrides: Iterable[str] = ()) -> Settings:
    """`path` is a file, a directory that holds gateway.toml, or None for the demo. `overrides` are TOML texts."""
    file = _main_file(path or resources.CONFIG)
    document = Document(str(file))
    if path is None:
        document.add(_demo_data(), str(file))
    else:
        document.add_file(file)
    for override in overrides:
        document.add_text(override, "the configuration override")
    return _checked(document, file.parent)


def settings_from_dict(data: dict[str, Any], source: str = "the configuration") -> Settings:
    document = Document(source)
    document.add(data, source)
    return _checked(document, Path.cwd())


def _main_file(path: Path) -> Path:
    return path / MAIN_FILE if path.is_dir() else path


@lru_cache(maxsize=1)
def _demo_data() -> dict[str, Any]:
    """Scenarios load the demo hundreds of times."""
    document = Document("")
    document.add_file(_main_file(resources.CONFIG))
    return document.data


def _checked(document: Document, directory: Path) -> Settings:
    try:
        for venue in VENUES:
            add_csv_instruments(document, venue, directory)
        return _build(document.data, directory)
    except SettingError as error:
        raise UserError(f"{document.source_of(error.key)}: {error}") from None


def _build(data: dict[str, Any], directory: Path) -> Settings:
    _refuse_unknown_keys(data, (), (*keys_of(_General), *VENUES, "include"))
    general = convert({key: value for key, value in data.items() if key not in VENUES}, _General, ())
    _check_comp_id(general.comp_id, ("comp_id",))
    if not general.sessions:
        raise SettingError(("sessions",), "expected at least one [sessions.NAME] table")
    dialects = Dialects([directory / name for name in general.dialects]) if general.dialects else shipped_dialects()
    memberships = {name: _membership(name, table) for name, table in general.sessions.items()}
    used = {membership.venue for membership in memberships.values()}
    venues = {
        name: convert(data.get(name, {}), venue_kind(name).config, (name,))
        for name in VENUES
        if name in data or name in used
    }
    sessions: dict[str, SessionSettings] = {}
    members: dict[str, Member] = {}
    for name, membership in memberships.items():
        sessions[name], members[name] = _session(name, general.sessions[name], membership, venues, dialects)
    venue_of = {name: membership.venue for name, membership in memberships.items()}
    for venue, config in venues.items():
        venue_kind(venue).check(config, {name: member for name, member in members.items() if venue_of[name] == venue})
    return Settings(
        directory=directory,
        comp_id=general.comp_id,
        server=general.server,
        limits=general.limits,
        journal=general.journal,
        tags=general.tags,
        renumbering=renumbering(general.tags),
        dialects=dialects,
        sessions=sessions,
        members=members,
        venue_of=venue_of,
        venues=venues,
    )


def _membership(name: str, table: dict[str, Any]) -> _Membership:
    at = ("sessions", name)
    _check_comp_id(name, at)
    membership: _Membership = _convert_part(table, _Membership, at)
    if membership.venue not in VENUES:
        raise SettingError((*at, "venue"), f"expected one of {', '.join(VENUES)}, found {membership.venue!r}")
    return membership


def _session(
    name: str, table: dict[str, Any], membership: _Membership, venues: dict[str, Any], dialects: Dialects
) -> tuple[SessionSettings, Member]:
    at = ("sessions", name)
    kind = venue_kind(membership.venue)
    _refuse_unknown_keys(table, at, (*keys_of(_Membership), *keys_of(SessionSettings), *keys_of(kind.options)))
    session = _convert_part(table, SessionSettings, at)
    dialect = membership.dialect or kind.default_dialect(venues[membership.venue])
    if dialect.lower() in dialects.names():
        dialect = dialect.lower()
    if dialect not in dialects.names():
        raise SettingError((*at, "dialect"), f"expected one of {', '.join(dialects.names())}, found {dialect!r}")
    options = _convert_part(table, kind.options, at)
    return session, Member(name, session.version, membership.firm, dialect, dialects.is_plain(dialect), options)


def _convert_part(table: dict[str, Any], kind: type[msgspec.Struct], at: KeyPath) -> Any:
    return convert({key: value for key, value in table.items() if key in keys_of(kind)}, kind, at)


def _refuse_unknown_keys(table: dict[str, Any], at: KeyPath, known: tuple[str, ...]) -> None:
    for key in table:
        if key not in known:
            raise unknown_key(at, key, known)


def _check_comp_id(comp_id: str, at: KeyPath) -> None:
    if not (0 < len(comp_id) <= 64 and comp_id.isascii() and comp_id.isprintable()):
        raise SettingError(at, f"expected a CompID of 1 to 64 printable ASCII characters, found {comp_id!r}")
