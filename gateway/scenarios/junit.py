"""JUnit XML, as CI servers read it. Scenarios, replay and certification all report through this."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal
from xml.etree import ElementTree

from gateway.errors import UserError

Verdict = Literal["passed", "failure", "error", "skipped"]

# XML 1.0 has no way at all to hold these, and SOH is one of them.
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class JUnitCase:
    suite: str
    name: str
    verdict: Verdict = "passed"
    message: str = ""
    detail: str = ""
    seconds: float = 0.0


def write_junit(path: Path, name: str, cases: Iterable[JUnitCase]) -> None:
    suites: dict[str, list[JUnitCase]] = {}
    for case in cases:
        suites.setdefault(case.suite, []).append(case)
    root = ElementTree.Element("testsuites", _totals(name, [case for group in suites.values() for case in group]))
    for suite_name, group in suites.items():
        suite = ElementTree.SubElement(root, "testsuite", _totals(suite_name, group))
        for case in group:
            _add_case(suite, case)
    ElementTree.indent(root)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")
    except OSError as error:
        raise UserError(f"{path}: cannot write the report: {error.strerror}") from None


def _add_case(suite: ElementTree.Element, case: JUnitCase) -> None:
    element = ElementTree.SubElement(
        suite, "testcase", classname=_legal(case.suite), name=_legal(case.name), time=f"{case.seconds:.3f}"
    )
    if case.verdict != "passed":
        ElementTree.SubElement(element, case.verdict, message=_legal(case.message)).text = _legal(case.detail)
    elif case.detail:
        ElementTree.SubElement(element, "system-out").text = _legal(case.detail)


def _totals(name: str, cases: list[JUnitCase]) -> dict[str, str]:
    verdicts = [case.verdict for case in cases]
    return {
        "name": _legal(name),
        "tests": str(len(cases)),
        "failures": str(verdicts.count("failure")),
        "errors": str(verdicts.count("error")),
        "skipped": str(verdicts.count("skipped")),
        "time": f"{sum(case.seconds for case in cases):.3f}",
    }


def _legal(text: str) -> str:
    return _ILLEGAL.sub(lambda hit: "|" if hit[0] == "\x01" else ascii(hit[0])[1:-1], text)
