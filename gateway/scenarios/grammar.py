"""One line of a scenario to one step. Certification plans read their steps with this too."""

import re
from collections.abc import Iterator

from gateway.errors import UserError
from gateway.scenarios import steps
from gateway.scenarios.steps import Line, Step
from gateway.scenarios.terms import ABSENT, IS, PRESENT, Term, literal, read_terms
from gateway.scenarios.values import parse_moment, parse_span

MAX_LINE = 1024 * 1024

_COMMENT = re.compile(r"(?:^|\s)#.*")
_FRAMING = ("8", "9", "10", "34", "35", "49", "52", "56")
_VERBS = "sends, expects, finds, skips, logs on, logs out, connects or disconnects"


def read_lines(text: str) -> Iterator[Line]:
    """The lines that say something. One that ends in a backslash goes on with the next."""
    parts: list[str] = []
    first = 0
    for number, raw in enumerate([*text.split("\n"), ""], 1):
        part = raw.strip()
        if part.startswith("#"):
            continue
        if not parts:
            first = number
        parts.append(part.removesuffix("\\").rstrip())
        if not part.endswith("\\"):
            if joined := " ".join(parts).strip():
                yield Line(first, joined)
            parts = []


def first_word(text: str) -> tuple[str, str]:
    word, *rest = text.split(None, 1) or [""]
    return word, rest[0] if rest else ""


def uncommented(text: str) -> str:
    return _COMMENT.sub("", text).strip()


def parse_step(line: Line) -> Step:
    """Raises UserError, to which the caller adds the place."""
    if len(line.text) > MAX_LINE:
        raise UserError(f"the line is longer than the limit of {MAX_LINE} characters")
    subject, rest = first_word(line.text)
    verb, tail = first_word(rest)
    match subject.lower(), verb.lower():
        case _, "sends":
            return _send(line, subject, tail)
        case _, "expects" | "finds":
            return _expect(line, subject, tail, anywhere=verb.lower() == "finds")
        case "operator", _:
            return _operate(line, verb.lower(), read_terms(tail))
        case "wait", "until":
            return steps.WaitUntil(line, parse_moment(uncommented(tail)))
        case "wait", _:
            return steps.Wait(line, parse_span(uncommented(rest)))
        case "restart", _ if not uncommented(rest):
            return steps.Restart(line)
        case _, "skips":
            return steps.Skip(line, subject, _count(uncommented(tail)))
        case _, "logs" if first_word(tail)[0].lower() == "on":
            return steps.LogOn(line, subject, fields_to_send(first_word(tail)[1]))
    match uncommented(rest).lower().split():
        case ["logs", "out" | "off"]:
            return steps.LogOut(line, subject)
        case ["connects"]:
            return steps.Connect(line, subject)
        case ["disconnects"]:
            return steps.Disconnect(line, subject)
    raise UserError(
        f"cannot read {line.text[:40]!r}; a line starts with scenario, proves, clock, config, defaults, operator, "
        f"wait or restart, or with a session's name and then {_VERBS}"
    )


def fields_to_send(text: str) -> tuple[Term, ...]:
    terms = read_terms(text)
    for term in terms:
        if term.test not in (IS, ABSENT):
            raise UserError(f"cannot send {str(term)[:40]!r}; write Name=value, and put a value with spaces in quotes")
    return terms


def message_type(text: str) -> tuple[str, str]:
    msg_type, rest = first_word(text)
    if msg_type.lower().startswith(("35=", "msgtype=")):
        msg_type = msg_type.partition("=")[2]
    if not msg_type or "=" in msg_type or msg_type.startswith("#"):
        raise UserError("the message type comes before the fields, such as D for an order or 8 for a report")
    return msg_type, rest


def _send(line: Line, session: str, text: str) -> Step:
    if re.match(r"(8|35)=[^\s|\x01]+[|\x01]", text):
        return _pasted(line, session, text)
    msg_type, rest = message_type(text)
    return steps.Send(line, session, msg_type, fields_to_send(rest))


def _pasted(line: Line, session: str, text: str) -> Step:
    """A message copied from a log. Its old framing and addressing are dropped."""
    pairs = [field.partition("=") for field in re.split(r"[|\x01]", text) if field]
    msg_type = next((value for name, _, value in pairs if name == "35"), "")
    if not msg_type or not all(equals for _, equals, _ in pairs):
        raise UserError("a pasted message is tag=value fields between | signs, one of them 35, and nothing after")
    terms = tuple(Term(name, IS, literal(value)) for name, _, value in pairs if name not in _FRAMING)
    return steps.Send(line, session, msg_type, terms)


def _expect(line: Line, session: str, text: str, anywhere: bool) -> Step:
    match uncommented(text).lower():
        case "nothing":
            return steps.ExpectNothing(line, session)
        case "disconnect":
            return steps.ExpectDisconnect(line, session)
    word, rest = first_word(text)
    if word.lower() == "no":
        msg_type, rest = message_type(rest)
        return steps.ExpectNothing(line, session, msg_type, read_terms(rest))
    msg_type, rest = message_type(text)
    return steps.Expect(line, session, msg_type, read_terms(rest), anywhere)


def _operate(line: Line, name: str, terms: tuple[Term, ...]) -> Step:
    if not name:
        raise UserError("name the operation, as in: operator set-phase id=EQ phase=call")
    for index, term in enumerate(terms):
        if term.test == PRESENT and term.name.lower() in ("returns", "fails"):
            return steps.Operate(line, name, terms[:index], terms[index + 1 :], term.name.lower() == "fails")
        if term.test != IS:
            raise UserError(f"cannot read {str(term)[:40]!r}; write key=value, then `returns` or `fails` and checks")
    return steps.Operate(line, name, terms, (), False)


def _count(text: str) -> int | None:
    if text and not re.fullmatch(r"[0-9]{1,9}", text):
        raise UserError(f"`skips` takes a number of messages or nothing, not {text[:40]!r}")
    return int(text) if text else None
