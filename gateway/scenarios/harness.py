"""A whole gateway in this process, on a clock that moves only when told. It checks all that the gateway sends."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

import msgspec

from gateway.client.operations import describe, typed_arguments, unknown_operation
from gateway.client.participant import Participant
from gateway.client.visit import credentials
from gateway.core.gateway import Gateway
from gateway.errors import OperationError, UserError
from gateway.fix.dictionary.interface import interface_dictionary
from gateway.fix.dictionary.standard import standard_dictionary
from gateway.fix.framing import Framer
from gateway.fix.message import parse
from gateway.fix.validation import validate
from gateway.scenarios.stage import Failure
from gateway.scenarios.values import DEFAULT_CLOCK, format_span
from gateway.scenarios.vocabulary import Vocabulary
from gateway.session.connection import Connection
from gateway.settings.load import load_settings
from gateway.settings.model import Settings
from gateway.store.journal import Journal

_ANY_LENGTH = 2**40
_MAX_EXCHANGES = 10_000
_MAX_STOPS = 200_000


@lru_cache(maxsize=64)
def cached_settings(config: Path | None, overrides: tuple[str, ...] = ()) -> Settings:
    return load_settings(config, overrides)


class Harness:
    """Implements Stage. `tolerate_technical_errors` is for tests that break a venue on purpose."""

    def __init__(self, settings: Settings, clock: int = DEFAULT_CLOCK, journal: Journal | None = None) -> None:
        self.settings = settings
        self.tolerate_technical_errors = False
        self.journal = journal or Journal.in_memory()
        self.refusals: list[OperationError] = []
        self._now = clock
        self._lines: dict[Connection, tuple[Participant, Framer]] = {}
        self._start()

    def wall_time(self) -> int:
        return self._now

    def market_time(self) -> int:
        return self.gateway.exchange.clock.read(self._now)

    def logon_defaults(self, member: Participant) -> list[tuple[int, str]]:
        return credentials(self.settings.sessions[member.name])

    def open(self, member: Participant) -> None:
        self._lines[self.gateway.connect("127.0.0.1:0", self._now)] = member, Framer(_ANY_LENGTH)
        member.opened()

    def close(self, member: Participant) -> None:
        for connection in [each for each, (owner, _) in self._lines.items() if owner is member]:
            del self._lines[connection]
            self.gateway.disconnect(connection, self._now)
        member.closed()
        self._settle()

    def deliver(self, member: Participant) -> None:
        self._settle()

    def receive(self, until: Callable[[], object] | None = None) -> None:
        """Whatever can come without the clock moving has come."""

    def operate(self, name: str, arguments: Mapping[str, object]) -> Any:
        operations = self.gateway.operations
        if name not in operations:
            raise unknown_operation(name, operations)
        try:
            result = self.gateway.operate(name, typed_arguments(describe(operations[name]), arguments), self._now)
        except OperationError as error:
            self.refusals.append(error)
            raise
        finally:
            self._settle()
        return {} if result is None else msgspec.json.decode(msgspec.json.encode(result))

    def wait(self, duration: int) -> None:
        if self.gateway.exchange.clock.read(self._now + 1) == self.market_time():  # The operator has stopped it.
            self.operate("advance-clock", {"by": format_span(duration)})
        end = self._now + duration
        for _ in range(_MAX_STOPS):
            due = self.gateway.next_deadline(self._now)
            self._now = end if due is None or due <= self._now else min(end, due)
            self._tick()
            if self._now == end:
                return
        raise UserError(f"this wait takes more than the limit of {_MAX_STOPS} timers; log on without HeartBtInt")

    def restart(self, settings: Settings | None = None) -> None:
        """As after a crash: every line drops unannounced, and a new gateway starts from the journal."""
        for member, _ in self._lines.values():
            member.closed()
        self._lines.clear()
        self.settings = settings or self.settings
        self._start()

    def _start(self) -> None:
        self.gateway = Gateway(self.settings, self.journal, self._now)
        self._tick()

    def _tick(self) -> None:
        self.gateway.tick(self._now)
        self._settle()

    def _settle(self) -> None:
        """Passes bytes both ways until neither side has more to say."""
        for _ in range(_MAX_EXCHANGES):
            for connection, (member, _) in self._lines.items():
                if output := member.take_output():
                    self.gateway.receive(connection, output, self._now)
            deadline = self.gateway.next_deadline(self._now)
            if deadline is not None and deadline <= self._now:
                self.gateway.tick(self._now)
            flushed = self.gateway.flush()
            if self.gateway.exchange.technical_errors and not self.tolerate_technical_errors:
                raise Failure("the gateway met a technical error; its log has the traceback")
            if not flushed:
                return
            for connection, data, close in flushed:
                if connection in self._lines:
                    self._hand_over(*self._lines[connection], data)
                    if close:
                        self._lines.pop(connection)[0].closed()
        raise Failure("the gateway and a member keep answering each other without end")

    def _hand_over(self, member: Participant, framer: Framer, data: bytes) -> None:
        settings = self.settings
        plain = settings.members[member.name].plain
        for raw in framer.feed(data):
            if not isinstance(raw, bytes):
                continue  # As any FIX engine does. The gap that it leaves is then asked for.
            message = parse(raw)
            version = member.version
            dictionary = standard_dictionary(version) if plain else interface_dictionary(version, settings.tags)
            if problem := validate(message, dictionary):
                words = Vocabulary(settings.tags)
                where = "" if problem.tag is None else f": {words.label(problem.tag)}"
                rules = f"{'stock' if plain else 'our'} {version} dictionary"
                summary = f"a message to {member.name} breaks the {rules}: {problem.text}{where}"
                raise Failure(summary, [words.spell(message)])
            member.receive(message, self._now)
