"""Chooses the CompIDs and the FIX version with which each recorded session is replayed."""

import re
from collections.abc import Iterable, Mapping

from gateway.errors import UserError
from gateway.replay.recording import Recording, Session
from gateway.session.passwords import SECRET_TAGS
from gateway.settings.model import Settings

_NEAREST_VERSION = {
    "FIX.4.0": "FIX.4.2",
    "FIX.4.1": "FIX.4.2",
    "FIX.4.2": "FIX.4.2",
    "FIX.4.3": "FIX.4.4",
    "FIX.4.4": "FIX.4.4",
}
_FIX50 = "FIX.5.0SP2"
# What a scenario and a file name can hold.
_AWKWARD = re.compile(r"[^!-~]|[#\"'\\]")
_MAX_NAME = 56


def parse_map(words: Iterable[str]) -> dict[str, str]:
    comp_ids = {}
    for word in words:
        old, _, new = word.partition("=")
        if not (old and new.strip() and new.isascii() and new.isprintable()):
            raise UserError(f"--map: expected OLD=NEW, such as CLIENT1=MEMBER1, found {word!r}")
        comp_ids[old] = new
    return comp_ids


def route_in_process(recording: Recording, settings: Settings, comp_ids: Mapping[str, str]) -> None:
    """A session keeps its name unless another has taken it. Inference adds those that the configuration lacks."""
    _check_known(recording, comp_ids)
    taken: set[str] = set()
    for session in recording.sessions:
        name = comp_ids.get(session.client, session.client)
        if name not in settings.sessions:
            name = _AWKWARD.sub("_", name)[:_MAX_NAME] or "CLIENT"
        if name in taken:
            name = next(f"{name}-{n}" for n in range(2, len(taken) + 3) if f"{name}-{n}" not in taken)
        taken.add(name)
        session.name = name
        configured = settings.sessions.get(name)
        session.version = configured.version if configured else _NEAREST_VERSION.get(session.begin_string, _FIX50)
        if name != comp_ids.get(session.client, session.client):
            recording.assumptions.append(f"{_described(session)} is replayed as the session {name}.")
        if session.version != session.begin_string and (session.begin_string, session.version) != ("FIXT.1.1", _FIX50):
            recording.assumptions.append(
                f"{name} speaks {session.begin_string} in the capture, and {session.version} here."
            )


def route_over_tcp(recording: Recording, settings: Settings, comp_ids: Mapping[str, str]) -> None:
    """As recorded, but a session that is mapped onto one of the configuration's speaks that one's version."""
    _check_known(recording, comp_ids)
    taken: set[tuple[str, str, str]] = set()
    for session in recording.sessions:
        session.name, session.target = (comp_ids.get(each, each) for each in (session.client, session.venue))
        session.dropped_tags = SECRET_TAGS  # They are masked, and a wrong password could lock an account.
        session.market = (session.venue, settings.venue_of.get(session.name, ""))
        session.version = _FIX50 if session.begin_string == "FIXT.1.1" else session.begin_string
        if session.client in comp_ids and session.name in settings.sessions:
            session.version = settings.sessions[session.name].version
            session.target = comp_ids.get(session.venue, settings.comp_id)
        if not (session.name and session.target):
            raise UserError("the capture has messages without CompIDs, which can be replayed in process only")
        if (route := (session.name, session.target, session.version)) in taken:
            raise UserError(f"--map: two sessions of the capture would both log on as {session.name}")
        taken.add(route)


def _check_known(recording: Recording, comp_ids: Mapping[str, str]) -> None:
    known = sorted({each for session in recording.sessions for each in (session.client, session.venue)})
    for old in comp_ids:
        if old not in known:
            raise UserError(f"--map: the capture has no CompID {old!r}; it has {ascii(known[:20])[1:-1]}")


def _described(session: Session) -> str:
    return f"{session.client} > {session.venue} ({session.begin_string})" if session.client else "What has no CompID"
