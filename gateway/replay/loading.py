"""Reads captures into a Recording."""

import heapq
import time
from collections.abc import Collection, Sequence
from pathlib import Path

import msgspec

from gateway.captures.fields import is_short_of_its_length, read_any
from gateway.captures.progress import progress_bar
from gateway.captures.reader import JOURNAL, PACKETS, Capture
from gateway.captures.record import LOSSES, Captured
from gateway.errors import UserError
from gateway.fix.message import Message
from gateway.fix.timestamps import SECOND, parse_timestamp
from gateway.replay.journal_turns import JournalTurns
from gateway.replay.recording import Answer, Place, Recording, Session, Step, StepKind
from gateway.replay.sides import ANSWERS, Conversation
from gateway.replay.turns import ADMIN, Turns
from gateway.store import schema
from gateway.store.entry import Entry

MAX_MESSAGES = 2_000_000

_CUT_SHORT = "messages that are cut short or have no MsgType"
_OTHER_SESSIONS = "messages of other sessions"
_USUAL_BEGIN_STRING = "FIX.4.4"
# Clients' clocks differ a little. A longer step back means that one session's log follows another's.
_CLOCK_SLACK = 5 * SECOND
_PLAUSIBLE_TIMES = range(631_152_000 * SECOND, 7_258_118_400 * SECOND)  # the years 1990 to 2199
_EVENTS: dict[str, StepKind] = {schema.START: "restart", schema.LOGON: "logon", schema.LOGOUT: "logout"}

_Key = tuple[str, str, str]  # the BeginString and the two CompIDs, sorted


class _Row(msgspec.Struct, gc=False):
    time: int
    unit: str
    position: int
    raw: bytes = b""
    key: _Key | None = None
    entry: Entry | None = None
    has_trailer: bool = True
    is_cut: bool = False  # for certain


def load_recording(
    paths: Sequence[Path], gateway: str, clients: Collection[str] = (), only: Collection[str] = ()
) -> tuple[Recording, list[Capture]]:
    """`gateway` is our own CompID, `clients` those known to be clients, and `only` the sessions to keep."""
    loader = _Loader()
    captures, files = [], []
    for path in paths:
        with Capture(path) as capture, progress_bar(f"Reading {capture.name}", capture.progress):
            if capture.kind == JOURNAL and len(paths) > 1:
                raise UserError(f"{capture.name}: a journal is replayed alone; name no other capture with it")
            files.append(loader.read(capture, f"{path.name} {capture.unit}" if len(paths) > 1 else capture.unit))
        captures.append(capture)
    loader.choose_sides(gateway, frozenset(clients), only)
    loader.follow(list(heapq.merge(*files, key=lambda row: row.time)))
    return loader.recording, captures


class _Loader:
    def __init__(self) -> None:
        self.recording = Recording()
        self._count = 0
        self._was_reset = False
        self._conversations: dict[_Key, Conversation] = {}
        self._latest_key: dict[tuple[str, str], _Key] = {}
        self._sessions: dict[_Key, Session] = {}
        self._turns: dict[Session, Turns | JournalTurns] = {}

    def read(self, capture: Capture, unit: str) -> list[_Row]:
        self.recording.is_journal = capture.kind == JOURNAL
        rows = []
        for event in capture.events():
            self._count += 1
            if self._count > MAX_MESSAGES:
                raise UserError(f"{capture.name}: over replay's limit of {MAX_MESSAGES:,} messages; split the capture")
            if isinstance(event, Captured):
                rows.append(self._row(event, unit, capture.kind))
            else:
                rows.append(_Row(event.time, unit, event.id, key=("", event.session, ""), entry=event))
        self._fill_in_times(rows)
        self.recording.has_losses |= bool(capture.tally.among(LOSSES))
        return rows

    def _row(self, captured: Captured, unit: str, kind: str) -> _Row:
        message, entry = captured.message, captured.entry
        fields = message.fields
        whole = "no_trailer" not in captured.damage
        is_cut = not whole and (kind == PACKETS or is_short_of_its_length(message))
        if entry:
            key = ("", entry.session, "")
            if entry.kind == schema.SENT and key not in self._sessions:
                self._sessions[key] = Session(entry.session, fields[49], fields[8])
        else:
            sender, target = fields.get(49, ""), fields.get(56, "")
            ends = (sender, target) if sender < target else (target, sender)
            key = self._latest_key.get(ends) or (_USUAL_BEGIN_STRING, *ends)
            if fields.get(8, "").startswith("FIX") and fields[8] != key[0]:
                key = (fields[8], *ends)
            if not is_cut:  # Its CompIDs may be stumps.
                self._latest_key[ends] = key
                if key not in self._conversations:
                    self._conversations[key] = Conversation((sender, target))
                self._conversations[key].add(captured)
        moment = captured.time or parse_timestamp(fields.get(60, "")) or 0
        moment = moment if moment in _PLAUSIBLE_TIMES else 0
        return _Row(moment, unit, captured.position, message.raw, key, entry, whole, is_cut)

    def _fill_in_times(self, rows: list[_Row]) -> None:
        latest = next((row.time for row in rows if row.time), 0)
        if not latest:
            latest = time.time_ns()
            self.recording.assumptions.append("The capture has no times, so it is replayed at the present time.")
        for row in rows:
            row.time = latest = row.time or latest

    def choose_sides(self, gateway: str, clients: frozenset[str], only: Collection[str]) -> None:
        for key, conversation in self._conversations.items():
            client, guess = conversation.client(clients, gateway)
            venue = key[2] if client == key[1] else key[1]
            self._sessions[key] = Session(client, venue, key[0])
            if guess and client != venue:
                self.recording.assumptions.append(f"{client} is the client of {venue}, since {guess} (see --client).")
        found = sorted({session.client for session in self._sessions.values()})
        if unknown := [name for name in (*only, *clients) if name not in found]:
            raise UserError(f"the capture has no client {unknown[0]}; its clients are {', '.join(found[:20])}")
        self.recording.sessions = [each for each in self._sessions.values() if not only or each.client in only]

    def follow(self, rows: list[_Row]) -> None:
        recording = self.recording
        withdrawn: set[Step] = set()
        follower = JournalTurns if recording.is_journal else Turns
        self._turns = {session: follower(session, recording, withdrawn) for session in recording.sessions}
        # Some applications log no trailer at all. Only where that is the exception does it mean a cut.
        trailers_are_usual = sum(row.has_trailer for row in rows) * 2 >= len(rows)
        for index, row in enumerate(rows):
            place = Place(index, row.unit, row.position)
            session = self._sessions.get(row.key) if row.key else None
            if not row.raw:
                self._event(row, place, session)
            elif session is None or session not in self._turns:
                recording.left_out[_CUT_SHORT if row.is_cut else _OTHER_SESSIONS] += 1
                recording.has_losses |= row.is_cut
            elif (
                not (message := read_any(row.raw)).msg_type
                or row.is_cut
                or (trailers_are_usual and not row.has_trailer)
            ):
                recording.left_out[_CUT_SHORT] += 1
                recording.has_losses = True
                recording.cut_answers.add((session, message.fields.get(11, "")))
            else:
                self._message(row, place, session, message)
        for turns in self._turns.values():
            turns.finish()
        recording.steps = [step for step in recording.steps if step not in withdrawn]
        if recording.is_journal:
            recording.is_complete = (rows[0].position == 1 or self._was_reset) and len(self._turns) == len(
                self._sessions
            )
        else:
            self._put_in_time_order(rows[0].time)
            last = max(rows[-1].time, recording.steps[-1].time if recording.steps else 0)
            recording.steps.append(Step("tick", last, Place(len(rows), rows[-1].unit, rows[-1].position)))

    def _event(self, row: _Row, place: Place, session: Session | None) -> None:
        assert row.entry is not None
        kind, steps = _EVENTS.get(row.entry.kind), self.recording.steps
        if row.entry.kind == schema.OPERATION and row.entry.operation()[0] == "reset":
            self._was_reset = True  # That is how this journal began.
        elif row.entry.kind in schema.OPERATION_KINDS:
            refused = row.entry.kind == schema.REFUSED_OPERATION
            steps.append(Step("operation", row.time, place, operation=row.entry.operation(), was_refused=refused))
        elif kind == "restart":
            steps.append(Step(kind, row.time, place))
        elif session and isinstance(turns := self._turns.get(session), JournalTurns):
            if kind:
                is_lost = kind == "logout" and not turns.said_goodbye
                steps.append(Step("disconnect" if is_lost else kind, row.time, place, session))
            elif row.entry.kind == schema.HELD:
                turns.held()
            elif row.entry.kind == schema.TAKEN:
                turns.taken(row.entry.seq, row.time)

    def _message(self, row: _Row, place: Place, session: Session, message: Message) -> None:
        turns, steps, entry = self._turns[session], self.recording.steps, row.entry
        if entry and entry.kind == schema.RESENT:
            return
        if entry:
            from_client = entry.kind == schema.RECEIVED
        elif session.client == session.venue:
            from_client = message.msg_type not in (*ANSWERS, "3", "j")
        else:
            from_client = message.fields.get(49, "") == session.client
        if from_client:
            turns.from_client(message, row.time, place)
        else:
            notes = tuple(entry.rejects()) if entry else ()
            turns.from_venue(message, Answer(session, row.raw, row.time, place, notes=notes))
        if entry:
            if (
                entry.kind == schema.SENT
                and message.msg_type not in ADMIN
                and not (steps and steps[-1].time == row.time)
            ):
                steps.append(Step("tick", row.time, place))
        elif from_client and message.msg_type in ("A", "5"):
            steps.append(Step("logon" if message.msg_type == "A" else "logout", row.time, place, session))
        elif message.msg_type == "5" and not turns.said_goodbye:
            steps.append(Step("disconnect", 0, place, session))

    def _put_in_time_order(self, fallback: int) -> None:
        """Within a session the capture's order always stands. Between sessions it does if it looks like time's."""
        steps = self.recording.steps
        latest: dict[Session | None, int] = {}
        start = next((step.time for step in steps if step.time), fallback)
        now, goes_back = 0, False
        for step in steps:
            # A step without a time is the venue's doing, whose clock need not agree with the client's.
            step.time = latest[step.session] = max(step.time, latest.get(step.session, 0)) or now or start
            goes_back |= step.time < now - _CLOCK_SLACK
            now = max(now, step.time)
        if goes_back:
            steps.sort(key=lambda step: step.time)
            self.recording.assumptions.append("The sessions are not in time order, so they are merged by their times.")
        now = 0
        for step in steps:
            step.time = now = max(now, step.time)
