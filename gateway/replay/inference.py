"""Infers the sessions, firms and instruments that a capture needs and the configuration lacks."""

import os
import re
import tomllib
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gateway import resources
from gateway.captures.record import counted
from gateway.captures.refusals import Refusal, Refusals
from gateway.errors import UserError
from gateway.fix.message import Message
from gateway.rejects.catalogue import PLAIN
from gateway.replay import toml_text
from gateway.replay.days import end_days
from gateway.replay.evidence import Instrument, price_in
from gateway.replay.kinds import FILL, PENDING, execution_kind, reference
from gateway.replay.order_names import add_order_ids, has_only_cl_ord_id, has_only_order_id
from gateway.replay.recording import Recording, Session
from gateway.settings.document import Document
from gateway.settings.load import MAIN_FILE, load_settings, settings_from_dict
from gateway.settings.model import Settings
from gateway.venues.utp.config import UtpConfig

_HEADING = "# Inferred from a capture by `fixgw replay`. Edit it, and pass it with --config.\n"
_CLASS = "RP"
_LEGACY = "N"
_OPEN = (None, "continuous")
_RULE80A, _CLIENT, _MARKET_MAKER = 47, 1, "6"
_NAME = re.compile(r"[!-~](?:[ -~]{0,62}[!-~])?")
_LENGTH_KEYS = {11: "cl_ord_id", 41: "cl_ord_id", 1: "account", 109: "client_id", 439: "clearing_firm", 50: "sub_id"}
_MAX_LENGTH = 1024
_LISTED = 8


@dataclass(frozen=True)
class Inference:
    """`additions` are the settings on top of `base`: what was inferred, and what the user set."""

    settings: Settings
    base: Path | None
    additions: dict[str, Any]

    def settings_lines(self) -> Iterator[str]:
        return toml_text.single_lines(self.additions)

    def configuration(self, path: Path) -> str:
        """The text of a configuration file that is to stand at `path`."""
        include = {}
        if self.base is not None:
            near = self.base.resolve().is_relative_to(path.resolve().parent)
            include = {"include": [os.path.relpath(self.base, path.parent) if near else str(self.base.resolve())]}
        return _HEADING + toml_text.document(include | self.additions)


def infer(
    recording: Recording, settings: Settings, config: Path | None, overrides: Sequence[str], refusals: Refusals
) -> Inference:
    """A capture that has none of the demo's sessions is a stranger's, and the demo market plays no part in it."""
    changes = Document("")
    for override in overrides:
        changes.add(_parse_override(override), "")
    # The user's changes may add to the configuration, or build on what is yet to be inferred.
    with suppress(UserError):
        settings = load_settings(config, [toml_text.document(changes.data)]) if overrides else settings
    strangers = [session for session in recording.sessions if session.name not in settings.sessions]
    stands_alone = config is None and len(strangers) == len(recording.sessions)
    document = Document("")
    if not recording.is_journal:
        document.add(_Inferrer(recording, None if stands_alone else settings, refusals).additions(), "")
    document.add(changes.data, "")
    if recording.is_journal and (
        missing := [each for each in strangers if each.name not in document.data.get("sessions", ())]
    ):
        raise UserError(f"the configuration has no session {missing[0].name}; name the journal's own with --config")
    text = toml_text.document(document.data)
    if stands_alone and not recording.is_journal:
        base, settings = None, settings_from_dict(tomllib.loads(text), "the inferred configuration")
    else:
        base = config or resources.CONFIG
        base, settings = base / MAIN_FILE if base.is_dir() else base, load_settings(config, [text])
    for session in recording.sessions:
        session.target, session.version = settings.comp_id, settings.sessions[session.name].version
        session.market = (session.venue, settings.venue_of[session.name])
    inferred_class = utp.classes.get(_CLASS) if (utp := settings.venues.get("utp")) else None
    if inferred_class and not (recording.is_journal or inferred_class.schedule) and inferred_class.phase in _OPEN:
        end_days(recording, _CLASS)
    return Inference(settings, base, document.data)


def _parse_override(text: str) -> dict[str, Any]:
    """A shell takes the quotes off a value, so one that is not TOML is text."""
    key, equals, value = text.partition("=")
    for spelling in (text, f"{key}='{value.strip()}'") if equals else ():
        try:
            return tomllib.loads(spelling)
        except (tomllib.TOMLDecodeError, RecursionError):
            continue
    raise UserError(f"--set: expected KEY=VALUE, such as utp.instruments.ACME.tick=0.05, found {text[:80]!r}")


class _Inferrer:
    def __init__(self, recording: Recording, base: Settings | None, refusals: Refusals) -> None:
        self._recording = recording
        self._base = base
        self._utp: UtpConfig = (base.venues.get("utp") if base else None) or UtpConfig()
        self._instruments: dict[str, Instrument] = defaultdict(Instrument)
        self._verdicts: dict[tuple[Session, str | None], list[Refusal]] = {}
        self._dialects: dict[Session, Counter[str]] = defaultdict(Counter)
        self._acts_for: dict[Session, set[str]] = defaultdict(set)
        self._makers: dict[str, set[str]] = defaultdict(set)
        self._without_capacity: set[Session] = set()
        self._by_order_id: set[Session] = set()
        self._by_cl_ord_id: set[Session] = set()
        self._lengths: dict[str, int] = {}
        self._read_answers(refusals)
        for step in recording.requests():
            if step.session and (base is None or base.venue_of.get(step.session.name, "utp") == "utp"):
                self._read_request(step.session, step.message)
        self._either_way = {each for each in self._by_order_id & self._by_cl_ord_id if self._is_legacy(each)}
        add_order_ids(recording, self._either_way)

    def _is_new(self, session: Session) -> bool:
        return self._base is None or session.name not in self._base.sessions

    def _is_legacy(self, session: Session) -> bool:
        """Of a session that names orders by OrderID alone, whether it is on the access point that allows that."""
        base = self._base
        return base is None or self._is_new(session) or base.members[session.name].options.origin == _LEGACY

    def _read_answers(self, refusals: Refusals) -> None:
        for answer in self._recording.answers:
            message = answer.message
            kind, found = execution_kind(message), refusals.in_message(message)
            if kind not in PENDING:
                about = answer.request.message if answer.request else message
                self._verdicts.setdefault((answer.session, reference(about)), found)
            if kind == FILL and 55 in message.fields:
                instrument = self._instruments[message.fields[55]]
                instrument.first_trade = instrument.first_trade or price_in(message.fields.get(31, ""))
            for refusal in found:
                if refusal.reject.code is not None and refusal.reject.dialect:
                    self._dialects[answer.session][refusal.reject.dialect] += 1

    def _read_request(self, session: Session, request: Message) -> None:
        fields = request.fields
        refused = self._verdicts.get((session, reference(request)), [])
        symbol, firm = fields.get(55, ""), fields.get(115, "")
        if request.msg_type in ("D", "G") and _NAME.fullmatch(symbol) and (self._is_new(session) or not refused):
            self._instruments[symbol].add_request(request, refused)
        if refused:
            return
        if has_only_order_id(request):
            self._by_order_id.add(session)
        elif has_only_cl_ord_id(request):
            self._by_cl_ord_id.add(session)
        if fields.get(_RULE80A, "").isalpha() and (self._is_new(session) or self._has_default_capacity(session)):
            session.dropped_tags = frozenset({_RULE80A})
        if self._is_new(session):
            if request.msg_type == "D" and not fields.get(_RULE80A, "").isdigit():
                self._without_capacity.add(session)
            if _NAME.fullmatch(firm):
                self._acts_for[session].add(firm)
            if fields.get(_RULE80A) == _MARKET_MAKER:
                self._makers[firm or session.name].add(symbol)
            for tag in _LENGTH_KEYS.keys() & fields.keys():
                self._make_room(_LENGTH_KEYS[tag], fields[tag])

    def _has_default_capacity(self, session: Session) -> bool:
        return self._base is not None and self._base.members[session.name].options.rule80a is not None

    def _make_room(self, key: str, value: str) -> None:
        if self._lengths.get(key, getattr(self._utp.lengths, key)) < len(value) <= _MAX_LENGTH:
            self._lengths[key] = len(value)

    def additions(self) -> dict[str, Any]:
        sessions = {each.name: self._session(each) for each in self._recording.sessions if self._is_new(each)}
        instruments = {
            symbol: {"class": _CLASS, **instrument.settings()}
            for symbol, instrument in self._instruments.items()
            if instrument.is_known and symbol not in self._utp.instruments
        }
        firms: dict[str, dict[str, Any]] = {}
        for firm in (name for table in sessions.values() for name in (table["firm"], *table.get("acts_for", ()))):
            made = sorted(self._makers[firm] & (instruments.keys() | self._utp.instruments.keys()))
            if firm not in self._utp.firms:
                firms[firm] = {"market_maker": made} if made else {}
        for key, names in (("symbol", instruments), ("comp_id", firms)):
            for name in names:
                self._make_room(key, name)
        classes: dict[str, object] = {_CLASS: {}} if instruments and _CLASS not in self._utp.classes else {}
        utp = {"lengths": self._lengths, "firms": firms, "classes": classes, "instruments": instruments}
        venues = {each.venue for each in self._recording.sessions}
        comp_id = venues.pop() if self._base is None and len(venues) == 1 else ""
        self._recording.assumptions += self._in_words(sessions, instruments)
        found = {"comp_id": comp_id if _NAME.fullmatch(comp_id) else "", "sessions": sessions, "utp": _filled(utp)}
        return _filled(found)

    def _session(self, session: Session) -> dict[str, Any]:
        dialect = next(iter(self._dialects[session].most_common(1)), (PLAIN, 0))[0]
        table: dict[str, Any] = {"version": session.version, "firm": session.name, "dialect": dialect}
        if not dialect.startswith("utp") or session in self._without_capacity:
            table["rule80a"] = _CLIENT
        if session in self._by_order_id:
            table["origin"] = _LEGACY
        return table | _filled({"acts_for": sorted(self._acts_for[session] - {session.name})})

    def _in_words(self, sessions: dict[str, Any], instruments: dict[str, Any]) -> Iterator[str]:
        for name, table in list(sessions.items())[:_LISTED]:
            acts = f", acting for {', '.join(table['acts_for'][:_LISTED])}" if "acts_for" in table else ""
            capacity = ", Rule80A 1 by default" if "rule80a" in table else ""
            yield f"Session {name}: a firm of its own on the UTP venue{acts}, dialect {table['dialect']}{capacity}."
            if "origin" in table:
                yield f"{name} names orders by OrderID alone, so it is on UTP's legacy access point, which allows that."
        for symbol, table in list(instruments.items())[:_LISTED]:
            terms = f"tick {table['tick']:f}, lot {table['lot']}, reference price {table['reference']:f}"
            yield f"Instrument {symbol}: {terms}, trading continuously, no collars or limits."
        for noun, names in (("more session", sessions), ("more instrument", instruments)):
            if len(names) > _LISTED:
                yield f"Likewise {counted(len(names) - _LISTED, noun)}."
        if self._lengths:
            yield f"Longer fields than UTP takes: {', '.join(f'{key} {size}' for key, size in self._lengths.items())}."
        if lettered := [each.name for each in self._recording.sessions if each.dropped_tags]:
            yield f"Rule80A is left out for {', '.join(lettered[:_LISTED])}: UTP does not know FIX's letters."
        if either_way := sorted(each.name for each in self._either_way):
            yield f"OrderID is added where {', '.join(either_way[:_LISTED])} gives only an OrigClOrdID."
        if sessions or instruments:
            yield "--write-config FILE saves all this, to edit and pass with --config."


def _filled(table: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in table.items() if value}
