"""What a run has achieved so far, kept in its data directory so that it can be resumed."""

import time
from pathlib import Path

import msgspec

from gateway.certify.plan import Case, Plan
from gateway.certify.results import CaseResult, result_of
from gateway.errors import UserError

FORMAT = 1
_FILE = "progress.json"


class CaseRecord(msgspec.Struct):
    """A rule that judges the whole run reads the journal after `since`: a retry leaves the old mistake behind."""

    fingerprint: str
    result: CaseResult
    skipped: bool = False
    since: int = 0


class Setup(msgspec.Struct, frozen=True):
    """The options that say what is certified against what. A resumed run keeps them."""

    plan: str | None = None
    session: str | None = None
    config: str | None = None
    settings: dict[str, str] = {}


class _Stored(msgspec.Struct):
    format: int
    plan: str
    session: str
    cases: dict[str, CaseRecord]
    setup: Setup = Setup()


def earlier_setup(directory: Path) -> Setup:
    return _read(directory / _FILE).setup


def _read(path: Path) -> _Stored:
    try:
        stored = msgspec.json.decode(path.read_bytes(), type=_Stored)
    except FileNotFoundError:
        raise UserError(f"{path}: there is no run to resume here; see --data") from None
    except (OSError, ValueError, msgspec.DecodeError) as error:
        raise UserError(f"{path}: cannot be read: {error}") from None
    if stored.format > FORMAT:
        raise UserError(f"{path}: written by a newer version of fix-gateway")
    return stored


class Progress:
    def __init__(self, directory: Path, plan: Plan, session: str, setup: Setup) -> None:
        self._setup = setup
        self._path = directory / _FILE
        self._plan = plan
        self._session = session
        self._records = {case.id: CaseRecord(plan.fingerprint(case), result_of(case)) for case in plan.cases}

    def __getitem__(self, case: Case) -> CaseRecord:
        return self._records[case.id]

    def results(self) -> list[CaseResult]:
        return [record.result for record in self._records.values()]

    def load(self) -> None:
        """A case whose steps have been edited since starts again."""
        stored = _read(self._path)
        if (stored.plan, stored.session) != (self._plan.title, self._session):
            raise UserError(f"{self._path}: this is a run of {stored.plan!r} for {stored.session}; see --session")
        for case in self._plan.cases:
            record = stored.cases.get(case.id)
            if record is not None and record.fingerprint == self[case].fingerprint:
                now = {"title": case.title, "group": case.group, "required": case.required}
                record.result = msgspec.structs.replace(record.result, **now)
                self._records[case.id] = record

    def save(self) -> None:
        draft = self._path.with_suffix(".new")
        stored = _Stored(FORMAT, self._plan.title, self._session, self._records, self._setup)
        try:
            draft.write_bytes(msgspec.json.encode(stored))
            draft.replace(self._path)
        except OSError as error:
            raise UserError(f"{self._path}: cannot be written: {error.strerror}") from None

    def put_aside(self) -> None:
        """Keeps the verdicts of an earlier run, beside its journal."""
        if self._path.exists():
            kept = self._path.parent / "archive" / f"progress-{time.strftime('%Y%m%d-%H%M%S', time.gmtime())}.json"
            try:
                kept.parent.mkdir(exist_ok=True)
                self._path.replace(kept)
            except OSError as error:
                raise UserError(f"{kept}: cannot be written: {error.strerror}") from None
