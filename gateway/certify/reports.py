"""The report as HTML, JUnit and JSON."""

from itertools import groupby
from pathlib import Path
from typing import Any

import msgspec

from gateway.captures.fields import read_any
from gateway.captures.output import writing
from gateway.certify.results import CaseResult, Evidence, Report
from gateway.fix.dictionary.names import Names
from gateway.scenarios.junit import JUnitCase, Verdict, write_junit

_TEMPLATE = Path(__file__).with_name("report.html")
_ENVELOPE = frozenset({8, 9, 10, 35, 49, 52, 56})


def as_json(report: Report) -> str:
    return msgspec.json.format(msgspec.json.encode(report)).decode()


def save_junit(report: Report, path: Path, due: set[str]) -> None:
    """`due` names the cases that had to pass. One of them that was not run is an error, so that CI shows it."""

    def junit_case(case: CaseResult) -> JUnitCase:
        undecided: Verdict = "error" if case.id in due else "skipped"
        verdict: Verdict = (
            "passed" if case.verdict == "passed" else "failure" if case.verdict == "failed" else undecided
        )
        lines = [case.reason, *(f"{each.time} {each.sender:6} {each.message}" for each in case.evidence)]
        return JUnitCase(case.group or report.plan, f"{case.id}: {case.title}", verdict, case.reason, "\n".join(lines))

    write_junit(path, f"{report.plan}: {report.session}", map(junit_case, report.cases))


def save_html(report: Report, path: Path, names: Names) -> None:
    from gateway.pages import render

    def decoded(evidence: Evidence) -> dict[str, Any]:
        message = read_any(evidence.message.encode("latin-1", "replace"))
        fields = [
            # A venue's reason numbers do not mean what FIX means by them.
            (names.name(tag) or tag, value, None if tag in (102, 103) else names.value_name(tag, value))
            for tag, value in message.pairs()
            if tag not in _ENVELOPE
        ]
        name = names.message_name(evidence.msg_type) or evidence.msg_type
        return {"name": name, "fields": fields, "wire": evidence.message.replace("\x01", "|")}

    groups = [(group, list(cases)) for group, cases in groupby(report.cases, key=lambda case: case.group)]
    page = render(_TEMPLATE, report=report, groups=groups, decoded=decoded)
    with writing(path) as file:
        file.write(page.encode("utf-8", "replace"))
