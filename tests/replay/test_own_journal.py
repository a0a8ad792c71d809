import gzip
import random

import pytest

from gateway import resources
from gateway.core.gateway import Gateway
from gateway.errors import OperationError
from gateway.fix.timestamps import MILLISECOND, SECOND, format_timestamp
from gateway.replay.run import ReplayOptions, replay
from gateway.scenarios.harness import Harness, cached_settings
from gateway.scenarios.parser import parse_scenarios, read_scenarios
from gateway.scenarios.player import Player
from gateway.scenarios.steps import Operate, Restart, Send, Wait, WaitUntil
from gateway.scenarios.values import DEFAULT_CLOCK
from gateway.store import schema
from gateway.store.journal import Journal
from tests.support.captures import fix, raws, read

DAY = """
defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Rule80A=1
scenario A day
MEMBER1 sends D ClOrdID=FINE Price=49.01
MEMBER1 sends D ClOrdID=COARSE Price=49.05
MEMBER1 sends D ClOrdID=OFF Price=49.005
MEMBER1 sends D ClOrdID=OTHER Symbol=ZETA Price=9.01
MEMBER1 sends D ClOrdID=TIMED Price=48 TimeInForce=6 ExpireTime=${now+1h}
MEMBER1 finds 8 ClOrdID=COARSE OrderID=>coarse
MEMBER1 finds 8 ClOrdID=OTHER OrderID=>other
restart
MEMBER1 sends F ClOrdID=CANCEL OrigClOrdID=COARSE OrderID=$coarse Symbol=ACME
operator cancel-order order_id=$other
operator set-phase id=EQ phase=call
MEMBER2 sends D ClOrdID=SELLER Side=2 Price=49
MEMBER1 disconnects
operator set-phase id=EQ phase=continuous
operator advance-clock by=30m
wait 31m
MEMBER1 logs on
MEMBER1 finds 8 ClOrdID=TIMED ExecType=C
"""


def record(scenario, directory):
    overrides = tuple(line.text for line in scenario.config)
    harness = Harness(cached_settings(None, overrides), scenario.clock or DEFAULT_CLOCK, Journal.open(directory))
    player = Player(harness)
    for step in scenario.steps:
        player.play(step)
    harness.journal.close()
    return overrides


def record_text(text, directory):
    record(parse_scenarios(text)[0], directory)
    return directory


@pytest.fixture
def day(tmp_path):
    return record_text(DAY, tmp_path / "data")


def test_a_journal_with_a_restart_operator_actions_and_an_expiry_gives_no_differences(replayed, day):
    assert replayed(day)["orders"] == {"same": 6, "different": 0, "liquidity": 0, "unknown": 0}


def test_a_changed_tick_shows_exactly_the_orders_that_it_affects(replayed, day):
    result = replayed(day, "--set", "utp.instruments.ACME.tick=0.05")
    assert [(each["order"], each["kind"]) for each in result["differences"]] == [
        ("FINE", "outcome"),
        ("SELLER", "answer"),
    ]
    assert result["differences"][0]["answers"][0]["replayed"]["code"] == 20380
    assert not result["differing_operations"]


def test_an_operator_action_that_is_refused_now_is_a_difference(replayed, day):
    result = replayed(day, "--set", "utp.instruments.ZETA.tick=0.05")
    assert result["names"]["differences"] == ["OTHER"]  # Its OrderID now names another order, which is left alone.
    assert [each["operation"] for each in result["differing_operations"]] == ["cancel-order"]


def test_an_operator_action_that_was_refused_replays_as_refused(replayed, tmp_path):
    journal = Journal.open(tmp_path)
    gateway = Gateway(cached_settings(None, ()), journal, DEFAULT_CLOCK)
    header = f"49=MEMBER1|56=GATEWAY|52={format_timestamp(DEFAULT_CLOCK)}"
    requests = fix(f"35=A|34=1|{header}|98=0|108=30")
    requests += fix(f"35=D|34=2|{header}|11=A|55=ACME|54=1|38=1|40=2|44=49|47=1")
    gateway.receive(gateway.connect("127.0.0.1:1", DEFAULT_CLOCK), requests, DEFAULT_CLOCK)
    with pytest.raises(OperationError):
        gateway.operate("set-reference-price", {"symbol": "NEW", "price": "10"}, DEFAULT_CLOCK)
    gateway.flush()
    assert schema.REFUSED_OPERATION in {entry.kind for entry in journal.reader().entries()}
    journal.close()
    result = replayed(tmp_path)
    assert (result["differs"], result["orders"]["same"], result["differing_operations"]) == (False, 1, [])
    listed = replayed(tmp_path, "--set", 'utp.instruments.NEW={class="NC",decimals=2,tick=0.01,lot=1,reference=9}')
    assert "was refused then" in str(listed["differing_operations"])


def test_a_journal_may_be_piped_in_compressed(fixgw, day):
    result = fixgw("replay", "-", input=gzip.compress((day / "journal.sqlite").read_bytes()))
    assert "Of 6 orders: 6 the same" in result.stdout


def test_a_journal_needs_its_own_configuration(fixgw, day):
    result = fixgw("replay", day, "--config", resources.CONFIG / "m7.toml")
    assert result.exit_code == 2
    assert "no session MEMBER1" in result.stderr


def test_export_writes_each_message_once_in_quickfix_form(fixgw, day, tmp_path):
    log = tmp_path / "day.log"
    result = fixgw("export", "--data", day, "-o", log)
    assert "4 operator actions" in result.stderr
    assert raws(read(log)[0]) == raws(read(day)[0])
    assert log.read_bytes().startswith(format_timestamp(DEFAULT_CLOCK).encode() + b"000000 : 8=FIX.4.2\x01")
    one = fixgw("export", "--data", day, "--session", "MEMBER2").stdout
    assert "SELLER" in one
    assert "MEMBER1" not in one


def test_export_does_not_overwrite_the_journal_or_replace_a_file_with_nothing(fixgw, day, tmp_path):
    assert fixgw("export", "--data", day, "-o", day / "journal.sqlite").exit_code == 2
    (tmp_path / "kept").write_text("precious")
    assert fixgw("export", "--data", day, "--session", "NOBODY", "-o", tmp_path / "kept").exit_code == 2
    assert (tmp_path / "kept").read_text() == "precious"


def test_the_journals_causes_are_decoded(fixgw, day):
    assert "49.005" in fixgw("decode", day, "--rejects").stdout.split("Rejected:")[1]


@pytest.mark.parametrize("venue", ["utp", "tcs", "m7"])
def test_the_most_eventful_scenarios_of_each_venue_replay_without_differences(tmp_path, venue):
    def events(scenario):
        kinds = [type(step) for step in scenario.steps]
        return Send in kinds, len({Wait, WaitUntil, Restart, Operate}.intersection(kinds)), len(kinds)

    files = sorted((resources.SCENARIOS / venue).rglob("*.scenario"))
    chosen = sorted((scenario for path in files for scenario in read_scenarios(path)), key=events)[-12:]
    assert len(chosen) == 12
    for number, scenario in enumerate(chosen):
        overrides = record(scenario, tmp_path / str(number))
        report, _ = replay([tmp_path / str(number)], ReplayOptions(overrides=overrides))
        assert set(report.counts) == {"same"}, (scenario.title, report.lines())


class RoughDay:
    """A client that skips, repeats and resends numbers and drops its line, and an operator who meddles."""

    def __init__(self, directory, seed):
        self.rng = random.Random(seed)
        self.now = DEFAULT_CLOCK
        self.journal = Journal.open(directory)
        self.history = {}
        self.next = 1
        self.restart()

    def restart(self):
        self.gateway = Gateway(cached_settings(None), self.journal, self.now)
        self.line = None

    def send(self, seq, body, header=""):
        msg_type, _, rest = body.partition("|")
        text = f"{msg_type}|34={seq}|49=MEMBER1|56=GATEWAY|52={format_timestamp(self.now)}{header}|{rest}"
        self.gateway.receive(self.line, fix(text.rstrip("|")), self.now)

    def say(self, body, lose=False, header=""):
        self.history[self.next] = body
        if not lose:
            self.send(self.next, body, header)
        self.next += 1

    def order(self):
        side, price = self.rng.randint(1, 2), self.rng.choice(["49.9", "50", "50.1", "50.001"])
        return f"35=D|11=O{self.rng.random()}|55=ACME|54={side}|38=100|40=2|44={price}|47=1"

    def resend(self):
        for seq in range(self.gateway.acceptor.sessions["MEMBER1"].next_in - self.rng.randint(0, 1), self.next):
            body = self.history.get(seq, "")
            if not body.startswith("35=D") or self.rng.random() < 0.1:
                body = f"35=4|123=Y|36={seq + self.rng.randint(1, min(2, self.next - seq))}"
            self.send(seq, body, f"|43=Y|122={format_timestamp(self.now)}")

    def meddle(self):
        name, args = self.rng.choice(
            [("logout", {}), ("disconnect", {}), ("ask-resend", {}), ("duplicate", {}), ("skip-numbers", {})]
        )
        try:
            self.gateway.operate(name, {"session": "MEMBER1", **args}, self.now)
        except OperationError:
            return

    def step(self):
        self.now += self.rng.choice([0, MILLISECOND, SECOND])
        if self.line is None or self.line.closed:
            self.line = self.gateway.connect("127.0.0.1:1", self.now)
            if reset := self.rng.random() < 0.3:
                self.next, self.history = 1, {}
            self.say("35=A|98=0|108=0" + "|141=Y" * reset)
        else:
            actions = {
                lambda: self.say(self.order()): 20,
                lambda: self.say(self.order(), lose=True): 2,
                lambda: self.say("35=0"): 2,
                lambda: self.say("35=5"): 1,
                lambda: self.say(self.order(), header="|43=Y"): 1,
                lambda: self.say(self.order() + "|55=ACME"): 1,
                lambda: self.send(1, self.order()): 1,
                self.resend: 8,
                self.meddle: 3,
                self.restart: 1,
            }
            self.rng.choices(list(actions), list(actions.values()))[0]()
        self.gateway.flush()


@pytest.mark.parametrize("seed", range(12))
def test_gaps_resends_logouts_and_restarts_make_no_differences(tmp_path, seed):
    day = RoughDay(tmp_path, seed)
    for _ in range(200):
        day.step()
    day.journal.close()
    report, _ = replay([tmp_path], ReplayOptions())
    assert set(report.counts) == {"same"}, "\n".join(report.lines())
