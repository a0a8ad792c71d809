"""Spoiled requests against every venue: every answer is valid, and none causes a technical error.

The shipped scenarios supply the requests and the market states. FUZZ_SCENARIOS and FUZZ_SEED widen the search.
"""

import os
from collections import Counter
from functools import cache
from random import Random

import pytest

from gateway import resources
from gateway.core.exchange import Exchange
from gateway.errors import OperationError
from gateway.fix.dictionary.interface import interface_dictionary
from gateway.fix.dictionary.standard import standard_dictionary
from gateway.fix.message import GarbledError, parse
from gateway.fix.validation import validate
from gateway.scenarios.harness import Harness, cached_settings
from gateway.scenarios.parser import SUFFIX, read_scenarios
from gateway.scenarios.player import Player
from gateway.scenarios.values import DEFAULT_CLOCK
from gateway.session.layouts import LAYOUTS, SESSION_TYPES
from gateway.store import schema
from gateway.store.journal import Journal
from gateway.venues.registry import VENUES
from tests.support.mutations import mutated_fields
from tests.support.wire import framed

SCENARIOS = int(os.environ.get("FUZZ_SCENARIOS", "40"))
SEED = os.environ.get("FUZZ_SEED", "0")
MUTANTS_PER_SCENARIO = 60
OWN_IDS = {11, 117, 571}  # a copy needs new ones, or it is just a duplicate
DAY = 86_400 * 10**9
VENUES_OWN_HEADER = [50, 97, 115, 116, 128, 144]
ENVELOPE = LAYOUTS["FIXT.1.1"].header - set(VENUES_OWN_HEADER) | {10}


@cache
def tags_of(dictionary, msg_type):
    """The fields of a message type, its groups' included."""
    layouts, tags = [dictionary.layout(msg_type)], set()
    while layouts:
        if layout := layouts.pop():
            tags |= set(layout.positions)
            layouts += layout.groups.values()
    return sorted(tags - ENVELOPE)


class Fuzzer:
    """Plays a scenario's journal into a new exchange, with spoiled copies after each request."""

    def __init__(self, random, settings, entries):
        self.random, self.settings, self.entries = random, settings, entries
        self.journal = Journal.in_memory()
        self.exchange = Exchange(settings, self.journal, entries[0].time)
        self.requests = {each.id: parse(each.data) for each in entries if self.is_request(each)}
        self.seen = {}
        for request in self.requests.values():
            for tag, value in request.pairs():
                self.seen.setdefault(tag, []).append(value)
        self.count = 0
        self.causes = self.exchange.reject_counts

    @staticmethod
    def is_request(entry):
        return entry.kind == schema.RECEIVED and entry.msg_type not in SESSION_TYPES

    def run(self):
        for entry in self.entries:
            if entry.kind == schema.LOGON:
                self.check(self.exchange.on_logon(entry.session, entry.time), "a logon")
            elif entry.kind == schema.OPERATION and entry.operation()[0] in self.exchange.operations:
                self.operate(*entry.operation(), entry.time)
            elif request := self.requests.get(entry.id):
                self.check(self.exchange.on_message(entry.session, request, entry.time), request.raw)
                for _ in range(max(1, MUTANTS_PER_SCENARIO // len(self.requests))):
                    self.spoil(entry.session, request, entry.time)
        # Whatever was accepted must also survive a restart, and expire cleanly.
        self.journal.commit()
        self.exchange = Exchange(self.settings, self.journal, entry.time)
        self.check(self.exchange.tick(entry.time), "a restart")
        self.check(self.exchange.tick(entry.time + 3 * DAY), "three days")
        self.journal.close()

    def operate(self, name, arguments, now):
        try:
            self.check(self.exchange.operate(name, arguments, now)[1], name)
        except OperationError:
            self.check([], name)

    def spoil(self, session, request, now):
        self.count += 1
        if self.random.random() < 0.25:  # another version, dialect or set of rights
            venue_of = self.settings.venue_of
            session = self.random.choice([name for name in venue_of if venue_of[name] == venue_of[session]])
        version = self.settings.members[session].version
        dictionary = interface_dictionary(version, self.settings.tags)
        body = [
            (tag, f"F{self.count}" if tag in OWN_IDS else value)
            for tag, value in request.pairs()
            if tag not in ENVELOPE
        ]
        tags = tags_of(dictionary, request.msg_type) + [tag for tag, _ in body] + VENUES_OWN_HEADER

        def values(tag):
            field = dictionary.fields.get(tag)
            return [*(field.values if field else ()), *self.seen.get(tag, ()), *["1", "10", "50", "100"]]

        fields = "".join(f"{tag}={value}\x01" for tag, value in mutated_fields(self.random, body, tags, values))
        try:
            mutant = parse(framed(f"35={request.msg_type}\x0134=2\x01{fields}".encode("latin-1")))
        except GarbledError:
            return
        self.check(self.exchange.on_message(session, mutant, now), mutant.raw)

    def check(self, outgoing, cause):
        assert self.exchange.technical_errors == 0, cause
        for session, msg_type, body, _ in outgoing:
            member = self.settings.members[session]
            version = member.version
            dictionary = (
                standard_dictionary(version) if member.plain else interface_dictionary(version, self.settings.tags)
            )
            header = f"35={msg_type}\x0149=A\x0156=B\x0134=1\x0152=20260302-09:00:00\x01"
            reply = framed((header + body).encode("latin-1", "replace"), self.settings.sessions[session].begin_string)
            assert validate(parse(reply), dictionary) is None, f"{cause!r:.600} brought {reply!r:.600}"


@pytest.mark.parametrize("venue", VENUES)
def test_spoiled_requests_get_valid_answers_and_cause_no_technical_error(venue):
    paths = sorted((resources.SCENARIOS / venue).rglob(f"*{SUFFIX}"))
    scenarios = [scenario for path in paths for scenario in read_scenarios(path)]
    causes = Counter()
    for scenario in Random(SEED).sample(scenarios, min(SCENARIOS, len(scenarios))):
        settings = cached_settings(None, tuple(line.text for line in scenario.config))
        harness = Harness(settings, scenario.clock or DEFAULT_CLOCK)
        player = Player(harness)
        for step in scenario.steps:
            player.play(step)
        fuzzer = Fuzzer(Random(f"{SEED}/{scenario.title}"), settings, list(harness.journal.reader().entries()))
        harness.journal.close()
        fuzzer.run()
        causes += fuzzer.causes
    assert len(causes) >= 20, "the spoiled requests do not reach the venue's checks"
