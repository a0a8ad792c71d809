"""Plan files to plans. Every mistake that can be seen without a client is reported here, with its line."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path

from gateway import resources
from gateway.certify import plan as steps
from gateway.certify.plan import USUAL_SETTINGS, Case, Plan
from gateway.certify.rules import RULES
from gateway.errors import UserError
from gateway.fix.dictionary.names import load_names
from gateway.scenarios.grammar import fields_to_send, first_word, message_type, parse_step, read_lines, uncommented
from gateway.scenarios.steps import Line, Operate, Step
from gateway.scenarios.terms import IS, IS_NOT, REMEMBER, Term, read_terms
from gateway.scenarios.values import parse_span, substitute
from gateway.scenarios.vocabulary import Vocabulary
from gateway.textfile import read_text

SUFFIX = ".plan"
MAX_LINES = 20_000

_CASE_ID = re.compile(r"[a-z0-9][a-z0-9_.\-]{0,63}")
_PICK = re.compile(r"([A-Za-z_]\w*)\s*=\s*([0-9]{1,9})\.\.([0-9]{1,9})")
_WORD = re.compile(r"[A-Za-z][a-z_\-][A-Za-z_\-]+")
_GIVEN_BY_THE_RUN = ("session", "counterparty")


def shipped_plans() -> list[str]:
    return sorted(path.stem for path in resources.PLANS.glob(f"*{SUFFIX}"))


def find_plan(name: str) -> Path:
    """A file, or else a shipped plan."""
    if Path(name).is_file():
        return Path(name)
    if name.lower() in shipped_plans():
        return resources.PLANS / f"{name.lower()}{SUFFIX}"
    raise UserError(f"{name}: no such plan file; the shipped plans are {', '.join(shipped_plans())}")


def read_plan(
    path: Path, overrides: Sequence[str] = (), words: Vocabulary | None = None, kept: Mapping[str, str] | None = None
) -> Plan:
    """`overrides` are the NAME=VALUE texts of --set. `kept` are an earlier run's, whose plan may have differed."""
    reader = _Reader(path)
    for count, line in enumerate(read_lines(read_text(path))):
        try:
            if count >= MAX_LINES:
                raise UserError(f"the plan is longer than the limit of {MAX_LINES} lines")
            reader.read(line)
        except UserError as error:
            raise UserError(f"{path}:{line.number}: {error}") from None
    plan = reader.plan
    if not plan.cases:
        raise UserError(f"{path}: no case in this file; each starts with a line `case ID TITLE`")
    plan.title = plan.title or path.stem
    plan.settings |= {name: value for name, value in (kept or {}).items() if name in (*plan.settings, "counterparty")}
    _override(plan, overrides)
    for case in plan.cases:
        _check_case(plan, case, words or Vocabulary())
    return plan


def find_cases(plan: Plan, ids: Collection[str], flag: str) -> set[str]:
    """The ids, given one by one or with commas. A group's name stands for its cases."""
    found: set[str] = set()
    for name in (part.strip().lower() for each in ids for part in each.split(",")):
        named = [case.id for case in plan.cases if case.id == name]
        named = named or [case.id for case in plan.cases if case.group.lower() == name]
        if not named:
            near = get_close_matches(name[:64], [case.id for case in plan.cases], 1)
            hint = f"did you mean {near[0]}?" if near else "--list shows them"
            raise UserError(f"{flag}: the plan has no case {name[:64]!r}; {hint}")
        found.update(named)
    return found


class _Reader:
    def __init__(self, path: Path) -> None:
        self.plan = Plan(path)
        self._group = ""
        self._ids: set[str] = set()
        self._defaults: dict[str, tuple[Term, ...]] = {}

    def read(self, line: Line) -> None:
        plan = self.plan
        keyword, rest = first_word(line.text)
        match keyword.lower():
            case "plan":
                plan.title = rest
            case "venue":
                plan.venue = uncommented(rest).lower()
            case "set":
                plan.settings |= _assignments(read_terms(rest))
            case "defaults":
                msg_type, fields = message_type(rest)
                self._defaults[msg_type] = fields_to_send(fields)
            case "group":
                self._group = uncommented(rest)
            case "case":
                self._start_case(line, rest)
            case "optional" | "required" if plan.cases and not uncommented(rest):
                plan.cases[-1].required = keyword.lower() == "required"
            case _:
                step = self._step(line, keyword.lower(), rest)
                if not plan.cases and not isinstance(step, Operate | steps.CounterpartySends):
                    raise UserError("only the operator and the counterparty can act before the first case")
                (plan.cases[-1].steps if plan.cases else plan.opening).append(step)

    def _start_case(self, line: Line, text: str) -> None:
        name, title = first_word(text)
        name = name.lower().removesuffix(":")
        if not (_CASE_ID.fullmatch(name) and title):
            raise UserError("write `case ID TITLE`, with an id of letters, digits and dashes")
        if name in self._ids:
            raise UserError(f"there is already a case {name}")
        self._ids.add(name)
        self.plan.cases.append(Case(name, title, self._group, line))

    def _step(self, line: Line, subject: str, rest: str) -> Step:
        verb, tail = first_word(rest)
        match subject, verb.lower():
            case "tell", _ if rest:
                return steps.Tell(line, rest)
            case "operator", _:
                return parse_step(line)
            case "pick", _:
                return _pick(line, uncommented(rest))
            case "check", _:
                return _check(line, uncommented(rest).lower().split())
            case "client", "logs" if uncommented(tail).lower() == "on":
                return steps.ClientLogsOn(line)
            case "client", "sends" if first_word(tail)[0].lower() == "no":
                return steps.ClientSendsNo(line, *_pattern(first_word(tail)[1]))
            case "client", "sends":
                msg_types, terms = _pattern(tail)
                limits = [term.value for term in terms if term.name.lower() == "within"]
                fields = tuple(term for term in terms if term.name.lower() != "within")
                return steps.ClientSends(line, msg_types, fields, limits[0] if limits else None)
            case "client", "gets":
                return steps.ClientGets(line, *_pattern(tail))
            case "counterparty", "sends":
                msg_type, text = message_type(tail)
                return steps.CounterpartySends(line, msg_type, fields_to_send(text), self._defaults.get(msg_type, ()))
            case "before", _:
                step = self._step(line, first_word(tail)[0].lower(), first_word(tail)[1]) if _is_ours(tail) else None
                if isinstance(step, steps.CounterpartySends):
                    return replace(step, ahead_of=verb)
        raise UserError(
            f"cannot read {line.text[:40]!r}; a step is tell, client sends, client gets, client logs on, "
            "counterparty sends, before TYPE counterparty sends, operator, pick or check"
        )


def _is_ours(text: str) -> bool:
    return first_word(text)[0].lower() == "counterparty"


def _pattern(text: str) -> tuple[tuple[str, ...], tuple[Term, ...]]:
    msg_types, fields = message_type(text)
    return tuple(msg_types.split(",")), read_terms(fields)


def _pick(line: Line, text: str) -> Step:
    match = _PICK.fullmatch(text)
    if match is None or int(match[2]) > int(match[3]):
        raise UserError("write `pick name=LOW..HIGH`, with whole numbers")
    return steps.Pick(line, match[1], int(match[2]), int(match[3]))


def _check(line: Line, words: list[str]) -> Step:
    if not words or words[0] not in RULES or words[1:] not in ([], ["throughout"]):
        raise UserError(f"write `check RULE` or `check RULE throughout`; the rules are {', '.join(RULES)}")
    return steps.Check(line, words[0], throughout=bool(words[1:]))


def _assignments(terms: Sequence[Term]) -> Mapping[str, str]:
    if not terms or any(term.test != IS or not term.name.isidentifier() for term in terms):
        raise UserError("write `set name=value`")
    return {term.name: term.value for term in terms}


def _override(plan: Plan, overrides: Sequence[str]) -> None:
    for text in overrides:
        name, equals, value = text.partition("=")
        if not equals or name not in (*plan.settings, "counterparty"):
            names = ", ".join(dict.fromkeys([*plan.settings, "counterparty"]))
            raise UserError(f"--set {text[:64]}: expected NAME=VALUE, with one of the plan's settings: {names}")
        plan.settings[name] = value
    for name in USUAL_SETTINGS:
        try:
            if parse_span(plan.settings[name]) <= 0:
                raise UserError("it must be longer than nothing")
        except UserError as error:
            raise UserError(f"{plan.path}: the setting {name}: {error}") from None


def _check_case(plan: Plan, case: Case, words: Vocabulary) -> None:
    if not any(isinstance(step, steps.ClientSends | steps.ClientLogsOn | steps.Check) for step in case.steps):
        raise UserError(
            f"{plan.path}:{case.line.number}: the case {case.id} would pass in silence; "
            "it needs `client sends`, `client logs on` or `check`"
        )
    known = dict.fromkeys(_GIVEN_BY_THE_RUN, "") | plan.settings
    for step in (*plan.opening, *case.steps):
        try:
            terms = list(_terms(step))
            for term in () if isinstance(step, Operate) else terms:
                _check_choice(words.tag(term.name), term, words)
            _check_message_types(step)
            for text in [step.text] if isinstance(step, steps.Tell) else [t.value for t in terms if t.test != REMEMBER]:
                substitute(text, known, 0)
            if isinstance(step, steps.ClientSends) and step.within:
                parse_span(substitute(step.within, known, 0))
        except UserError as error:
            raise UserError(f"{plan.path}:{step.line.number}: {error}") from None
        known |= {term.value: "" for term in terms if term.test == REMEMBER}
        if isinstance(step, steps.Pick):
            known[step.name] = ""


def _check_choice(tag: int, term: Term, words: Vocabulary) -> None:
    """A misspelt `Side=buy` would fail every client. A bare code may be one that no dictionary lists."""
    choices = words.choices(tag)
    is_word = term.test in (IS, IS_NOT) and _WORD.fullmatch(term.value)
    if choices and is_word and words.value(tag, term.value) not in choices:
        near = get_close_matches(term.value[:64].lower(), [name.lower() for name in choices.values()], 1)
        hint = f"did you mean {near[0]}?" if near else "write its code"
        raise UserError(f"{words.label(tag)} has no value named {term.value[:64]!r}; {hint}")


def _check_message_types(step: Step) -> None:
    named = (step.msg_type, step.ahead_of) if isinstance(step, steps.CounterpartySends) else ()
    for msg_type in (*named, *getattr(step, "msg_types", ())):
        if msg_type is not None and load_names().message_name(msg_type) is None:
            raise UserError(f"there is no MsgType {msg_type[:64]!r}; write its code, such as D for an order")


def _terms(step: Step) -> Iterator[Term]:
    for attribute in ("defaults", "terms", "arguments", "checks"):
        yield from getattr(step, attribute, ())
