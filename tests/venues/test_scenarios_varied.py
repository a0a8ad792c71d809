"""The shipped M7 and TCS scenarios again, under conditions that their files do not state."""

from contextlib import suppress

import pytest

from gateway import resources
from gateway.errors import UserError
from gateway.scenarios.harness import Harness, cached_settings
from gateway.scenarios.parser import find_files, read_scenarios
from gateway.scenarios.player import Player
from gateway.scenarios.stage import Failure
from gateway.scenarios.steps import Expect, ExpectNothing, Skip
from gateway.scenarios.values import DEFAULT_CLOCK

SESSIONS = {"m7": ("POWER1", "POWER2", "POWERADMIN"), "tcs": ("TCS1", "TCS2", "TCSAGENT")}
LOOKING = (Expect, ExpectNothing, Skip)


def staged(venue, *overrides):
    for file in find_files([resources.SCENARIOS / venue]):
        for scenario in read_scenarios(file):
            config = (*(line.text for line in scenario.config), *overrides)
            yield scenario, Harness(cached_settings(None, config), scenario.clock or DEFAULT_CLOCK)


@pytest.mark.parametrize("venue", SESSIONS)
def test_every_flow_goes_on_from_the_shelves_alone_after_each_step(venue):
    for scenario, harness in staged(venue):
        if any("request_limit" in line.text for line in scenario.config):
            continue  # The window of recent requests is not stored.
        player = Player(harness)
        for step in scenario.steps:
            try:
                player.play(step)
            except Failure as failure:
                pytest.fail(f"{scenario.title}: {step.line.text}: {failure.summary}")
            if not isinstance(step, LOOKING):
                exchange = harness.gateway.exchange
                exchange._floor.hosts[venue].build(harness.market_time())
                exchange._index_operations()
        harness.journal.close()


@pytest.mark.parametrize("dialect", ["fix", "utp-2.17"])
@pytest.mark.parametrize("venue", SESSIONS)
def test_every_answer_is_valid_in_another_dialect_and_lacks_no_value(venue, dialect):
    texts = []
    overrides = [f'sessions.{name}.dialect = "{dialect}"' for name in SESSIONS[venue]]
    for scenario, harness in staged(venue, *overrides):
        player = Player(harness)
        for step in scenario.steps:
            try:
                with suppress(UserError):  # A value that an unmet expectation would have remembered.
                    player.play(step)
            except Failure as failure:
                assert not any(word in failure.summary for word in ("dictionary", "technical")), scenario.title
        entries = harness.journal.reader().entries(rejects_only=True)
        texts += [entry.data for entry in entries if not any(note.injected for note in entry.rejects())]
        harness.journal.close()
    assert len(texts) > 100
    assert [text for text in texts if b"n/a" in text] == []
