"""A gateway in this process, driven from a test in the words of scenario files."""

from textwrap import dedent

from gateway.errors import UserError
from gateway.scenarios.grammar import fields_to_send, first_word, message_type, parse_step, read_lines
from gateway.scenarios.harness import Harness, cached_settings
from gateway.scenarios.parser import parse_scenarios
from gateway.scenarios.player import Player
from gateway.scenarios.runner import run_in_process
from gateway.scenarios.stage import Failure
from gateway.scenarios.steps import Line, Send
from gateway.scenarios.terms import Term, literal
from gateway.scenarios.values import DEFAULT_CLOCK, parse_moment, parse_span


def run_scenarios(text, config=None):
    """Runs the text of a scenario file. The `scenario` line may be left out."""
    text = dedent(text)
    if not any(first_word(line)[0] == "scenario" for line in text.splitlines()):
        text = f"scenario the test\n{text}"
    for scenario in parse_scenarios(text):
        outcome = run_in_process(scenario, config)
        assert outcome.verdict == "passed", outcome.explanation()


class Market:
    """The demo market, or `config`, changed by TOML `overrides`. Every message from it is validated."""

    def __init__(self, *overrides, config=None, settings=None, clock=None, journal=None):
        self._config = config
        self._defaults = {}
        start = parse_moment(clock) if clock else DEFAULT_CLOCK
        self.harness = Harness(settings or cached_settings(config, overrides), start, journal)
        self.player = Player(self.harness)
        self.variables = self.player.variables

    @property
    def gateway(self):
        return self.harness.gateway

    def run(self, text):
        """Plays steps and `defaults` lines. Defaults and remembered values last from call to call."""
        for line in read_lines(text):
            keyword, rest = first_word(line.text)
            try:
                if keyword == "defaults":
                    msg_type, fields = message_type(rest)
                    self._defaults[msg_type] = fields_to_send(fields)
                elif isinstance(step := parse_step(line), Send):
                    self._send(step.session, step.msg_type, step.terms)
                else:
                    self.player.play(step)
            except (Failure, UserError) as error:
                error.add_note(f"at: {line.text}")
                raise

    def send(self, session, text, /, **fields):
        """`send("MEMBER1", "D Side=1", Price=50)` returns the session's unread messages. None leaves a field out."""
        msg_type, rest = message_type(text)
        named = [Term(name, "!") if v is None else Term(name, "=", literal(str(v))) for name, v in fields.items()]
        self._send(session, msg_type, (*fields_to_send(rest), *named))
        return self.take(session)

    def take(self, session):
        return self.player.take(session)

    def operate(self, name, /, **arguments):
        return self.harness.operate(name, arguments)

    def wait(self, duration):
        self.harness.wait(parse_span(duration))

    def restart(self, *overrides):
        """As after a crash. With `overrides`, these replace the earlier ones."""
        self.harness.restart(cached_settings(self._config, overrides) if overrides else None)
        self.player.forget_connections()

    def rejects(self):
        """The journal's notes on every reject so far: request, cause, values, code and injected."""
        return [note for entry in self.harness.journal.reader().entries(rejects_only=True) for note in entry.rejects()]

    def _send(self, session, msg_type, terms):
        self.player.play(Send(Line(0, ""), session, msg_type, terms, self._defaults.get(msg_type, ())))
