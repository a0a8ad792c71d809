"""One attempt at one case, against a live client."""

import random
import time
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from gateway.certify import plan as steps
from gateway.certify.patterns import filled, held_against, in_words
from gateway.certify.plan import Case
from gateway.certify.results import Verdict
from gateway.certify.rules import RULES
from gateway.certify.rules.base import Finding, Rule, seconds, timing_of
from gateway.certify.transcript import ORDER_REQUESTS, Seen
from gateway.certify.venue_side import VenueSide
from gateway.errors import OperationError
from gateway.fix.dictionary.model import ADMIN_TYPES
from gateway.fix.dictionary.names import load_names
from gateway.scenarios.matching import compare_result
from gateway.scenarios.steps import Operate, Step
from gateway.scenarios.terms import ABSENT, REMEMBER, Term
from gateway.scenarios.values import parse_span, substitute
from gateway.scenarios.vocabulary import Vocabulary


class Ended(Exception):
    """The attempt has its verdict."""

    def __init__(self, verdict: Verdict, reason: str) -> None:
        super().__init__(reason)
        self.verdict = verdict
        self.reason = reason


class Attempt:
    """Silence before the client has done anything leaves the case not run. Silence after that fails it."""

    def __init__(self, side: VenueSide, settings: Mapping[str, str], tell: Callable[[str], None], since: int) -> None:
        self.begun = False
        self._side = side
        self._tell = tell
        self._since = since
        self._variables = dict(settings)
        self._words = Vocabulary(side.server.settings.tags)
        self._patience = parse_span(settings["patience"])
        self._timing = timing_of(settings)
        self._findings: list[Finding] = []
        self._deeds: list[str] = []
        self._answers_client = False  # the client, not we, caused what the venue says next
        self._disconnections = side.disconnections
        self._told_at = side.market_time()
        self._open_window()

    @property
    def proof(self) -> list[Seen]:
        cited = [seen for finding in self._findings for seen in finding.evidence]
        return cited + [seen for seen in self._window if seen.msg_type != "0" or seen.get(112)]

    async def play(self, opening: Sequence[Step], case: Case) -> tuple[Verdict, str]:
        try:
            for step in opening:
                await self._step(step)
            self._open_window()
            for step in case.steps:
                await self._step(step)
        except Ended as end:
            # A rule knows better than a missed step what the client did wrong.
            for check in case.checks if end.verdict == "failed" and not self._findings else ():
                finding = self._rule_on(check)[0].finding
                if finding and not finding.passed and not check.throughout:
                    self._findings.append(finding)
                    return "failed", finding.reason
            return end.verdict, end.reason
        return "passed", ". ".join(each.reason for each in self._findings) or self._done_as_asked()

    def _done_as_asked(self) -> str:
        return f"The client {', then '.join(self._deeds)}"

    async def _step(self, step: Step) -> None:
        match step:
            case steps.Tell():
                self._told_at = self._side.market_time()
                self._tell(substitute(step.text, self._variables, self._told_at))
            case steps.Pick():
                self._variables[step.name] = str(random.randint(step.low, step.high))
            case steps.ClientLogsOn():
                await self._client_logs_on()
            case steps.ClientSends():
                await self._client_sends(step)
            case steps.ClientSendsNo():
                await self._client_sends_no(step)
            case steps.ClientGets():
                self._client_gets(step)
            case steps.Check():
                await self._check(step)
            case steps.CounterpartySends():
                self._counterparty_sends(step)
            case Operate():
                self._operate(step)

    async def _client_logs_on(self) -> None:
        if not await self._until(lambda: self._side.is_logged_on, self._patience):
            raise self._silence(f"The client did not log on within {seconds(self._patience)}")
        self._disconnections = self._side.disconnections
        self._deeds.append("logged on")
        self.begun = True

    async def _client_sends(self, step: steps.ClientSends) -> None:
        """Of requests, the next must match. Of session messages, any may, since engines send them unbidden."""
        terms = self._as_told(step.terms)
        is_admin = step.msg_types[0] in ADMIN_TYPES
        relevant = step.msg_types if is_admin else (*step.msg_types, *ORDER_REQUESTS)
        limit = parse_span(substitute(step.within, self._variables, 0)) if step.within else self._patience
        name = " or ".join(load_names().message_name(each) or each for each in step.msg_types)
        nearest = ""

        def has_come() -> bool:
            nonlocal nearest
            while self._from_client:
                seen = self._from_client.popleft()
                if seen.msg_type not in relevant:
                    continue
                comparison = held_against(seen, step.msg_types, terms, self._words)
                if not comparison.differences:
                    self._variables |= comparison.remembered
                    self._deeds.append(_deed(seen, terms, self._words))
                    return True
                nearest = in_words(comparison)
                if not is_admin:
                    raise Ended("failed", f"The client did not send the {name} that was due: {nearest}")
            if is_admin and self._was_dropped:
                raise Ended("failed", f"The connection ended without the {name} that was due")
            return False

        if not await self._until(has_come, limit):
            reason = f"No such {name} came within {seconds(limit)}" + (f"; in the last, {nearest}" if nearest else "")
            raise Ended("failed", reason) if step.within else self._silence(reason)
        self.begun = self._answers_client = True

    async def _client_sends_no(self, step: steps.ClientSendsNo) -> None:
        terms = self._filled(step.terms)

        def has_come() -> bool:
            unread = [self._from_client.popleft() for _ in range(len(self._from_client))]
            return any(not held_against(each, step.msg_types, terms, self._words).differences for each in unread)

        if await self._until(has_come, self._timing.quiet):
            names = " or ".join(load_names().message_name(each) or each for each in step.msg_types)
            raise Ended("failed", f"The client sent a {names} when it should not have")

    def _client_gets(self, step: steps.ClientGets) -> None:
        """The venue answers at once, so there is nothing to wait for."""
        self._read()
        terms, nearest = self._as_told(step.terms), ""
        while self._from_venue:
            seen = self._from_venue.popleft()
            comparison = held_against(seen, step.msg_types, terms, self._words)
            if not comparison.differences:
                self._variables |= comparison.remembered
                return
            if seen.is_refusal:
                raise Ended("failed", f"The venue refused the client's request: {self._side.explain(seen)}")
            if seen.msg_type in (*step.msg_types, "8"):
                nearest = f": {in_words(comparison)}"
        if self._answers_client:
            raise Ended("failed", f"The client's request did not have the effect asked for{nearest}")
        raise self._unarranged(step, f"the client was not sent such a message{nearest}")

    async def _check(self, step: steps.Check) -> None:
        rule, more = self._rule_on(step)

        def has_decided() -> bool:
            for seen in more():
                rule.see(seen)
            if self._side.is_logged_on and not self._was_dropped:
                rule.advance(time.time_ns())
                rule.line_is_up(time.time_ns())
            return rule.finding is not None or (self._was_dropped and not step.throughout)

        await self._until(has_decided, self._patience + self._timing.quiet)
        if rule.finding is None:
            if self._was_dropped and not step.throughout:
                raise Ended("failed", "The connection ended in the middle of the case")
            raise Ended("not run", f"There was nothing to judge: this needs {rule.needs}")
        self._findings.append(rule.finding)
        if not rule.finding.passed:
            raise Ended("failed", rule.finding.reason)

    def _rule_on(self, step: steps.Check) -> tuple[Rule, Callable[[], list[Seen]]]:
        rule, more = RULES[step.rule](self._timing), self._side.follow(self._since if step.throughout else self._start)
        for seen in more():
            rule.see(seen)
        return rule, more

    def _counterparty_sends(self, step: steps.CounterpartySends) -> None:
        words = Vocabulary()  # What the operator submits has our default tag numbers.
        named = {words.tag(term.name) for term in step.terms}
        terms = self._filled([*(term for term in step.defaults if words.tag(term.name) not in named), *step.terms])
        fields = [(words.tag(term.name), term.value) for term in terms if term.test != ABSENT]
        text = f"35={step.msg_type}\x01" + "".join(f"{tag}={words.value(tag, value)}\x01" for tag, value in fields)
        request = {"session": self._variables["counterparty"], "fields": text}
        if step.ahead_of is not None:
            self._side.lie_in_wait(step.ahead_of, request)
            return
        for answer in self._run_operation(step, "submit", request)["answers"]:
            if "|150=8|" in answer or answer.startswith(("35=9|", "35=j|")):
                why = answer.partition("|58=")[2].partition("|")[0]
                raise self._unarranged(step, f"the counterparty's request was refused: {why}")

    def _operate(self, step: Operate) -> None:
        result = self._run_operation(step, step.name, {term.name: term.value for term in self._filled(step.arguments)})
        comparison = compare_result(self._filled(step.checks), result)
        if comparison.differences:
            raise self._unarranged(step, in_words(comparison))
        self._variables |= comparison.remembered

    def _run_operation(self, step: Step, name: str, arguments: dict[str, Any]) -> Any:
        self._answers_client = False
        try:
            return self._side.operate(name, arguments)
        except OperationError as error:
            raise self._unarranged(step, str(error)) from None

    async def _until(self, done: Callable[[], bool], limit: int) -> bool:
        deadline = time.monotonic_ns() + limit
        while True:
            self._read()
            if done():
                return True
            if time.monotonic_ns() >= deadline:
                return False
            await self._side.stir()

    def _open_window(self) -> None:
        self._start = self._side.position()
        self._more = self._side.follow(self._start)
        self._window: list[Seen] = []
        self._from_client: deque[Seen] = deque()
        self._from_venue: deque[Seen] = deque()

    def _read(self) -> None:
        for seen in self._more():
            self._window.append(seen)
            if not (seen.damage or (seen.from_client and seen.is_repeat)):
                (self._from_client if seen.from_client else self._from_venue).append(seen)

    @property
    def _was_dropped(self) -> bool:
        return self._side.disconnections != self._disconnections

    def _filled(self, terms: Sequence[Term]) -> list[Term]:
        return filled(terms, self._variables, self._side.market_time())

    def _as_told(self, terms: Sequence[Term]) -> list[Term]:
        """`${now+10m}` is the time that the tester read in the instruction."""
        return filled(terms, self._variables, self._told_at)

    def _silence(self, reason: str) -> Ended:
        return Ended("failed" if self.begun else "not run", reason)

    def _unarranged(self, step: Step, why: str) -> Ended:
        return Ended("not run", f"The case could not be arranged, at line {step.line.number} of the plan: {why}")


def _deed(seen: Seen, terms: Sequence[Term], words: Vocabulary) -> str:
    """What was sent, with the fields that the step compared."""
    tags = dict.fromkeys(words.tag(term.name) for term in terms if term.test != REMEMBER)
    names = load_names()
    fields = " ".join(f"{names.name(tag) or tag}={seen.get(tag)}" for tag in tags if seen.get(tag) is not None)
    return f"sent {names.message_name(seen.msg_type) or seen.msg_type}" + (f" ({fields})" if fields else "")
