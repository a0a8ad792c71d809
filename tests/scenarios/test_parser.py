import codecs
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.errors import UserError
from gateway.fix.timestamps import SECOND
from gateway.scenarios import steps
from gateway.scenarios.parser import find_files, parse_scenarios, read_scenarios
from gateway.scenarios.terms import Term, literal, quote, read_terms
from gateway.scenarios.values import parse_moment, substitute

SAMPLE = 'defaults D Side=1\n\nscenario Café\nMEMBER1 sends D Text="a b" # why\nwait 1m30s\n'


def only_step(line):
    return parse_scenarios(f"scenario s\n{line}")[0].steps[0]


@pytest.mark.parametrize(
    "saved",
    [
        SAMPLE.replace("\n", "\r\n").encode(),
        codecs.BOM_UTF8 + SAMPLE.encode(),
        SAMPLE.encode("utf-16"),
        SAMPLE.encode("cp1252"),
        SAMPLE.replace('"a b"', "“a b”").replace("sends D ", "SENDS\tD\t").encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, saved):
    (tmp_path / "a.scenario").write_bytes(saved)
    (scenario,) = read_scenarios(tmp_path / "a.scenario")
    send, wait = scenario.steps
    assert scenario.title == "Café"
    assert (send.line.number, send.terms, send.defaults) == (4, (Term("Text", "=", "a b"),), (Term("Side", "=", "1"),))
    assert wait.duration == 90 * SECOND


def test_lines_before_the_first_scenario_open_each_and_a_scenarios_own_defaults_end_with_it():
    first, second = parse_scenarios(
        "defaults D Side=1\nconfig a = 1\nA logs on\n"
        "scenario one\ndefaults D Side=2\nconfig b = 2\nA sends D\nscenario two\nA sends D"
    )
    assert [type(step) for step in second.steps] == [steps.LogOn, steps.Send]
    assert [each.steps[1].defaults[0].value for each in (first, second)] == ["2", "1"]
    assert [[line.text for line in each.config] for each in (first, second)] == [["a = 1", "b = 2"], ["a = 1"]]


def test_a_pasted_message_loses_its_old_envelope():
    step = only_step("A sends 8=FIX.4.2|9=5|35=D|34=7|49=X|56=Y|52=20200101-00:00:00|11=a b|58=$1|10=000|")
    assert (step.msg_type, step.terms) == ("D", (Term("11", "=", "a b"), Term("58", "=", "$$1")))


def test_a_backslash_continues_a_line():
    assert [term.name for term in only_step("A sends D Side=1 \\\n   Price=2").terms] == ["Side", "Price"]


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("A snds D", "cannot read 'A snds D'"),
        ("A sends Side=1", "the message type comes before the fields"),
        ('A sends D Text="open', "is not closed"),
        ("A sends D Text=two words", "put a value with spaces in quotes"),
        ("A expects 8 [Side=1", "a [ is not closed"),
        ("A expects 8 OrderID=>1x", "cannot name a remembered value"),
        ("wait soon", "is no duration"),
        ("wait 99999d", "longer than the limit"),
        ("clock 1066-10-14", "outside the years"),
        ("config lot 5", "takes one TOML setting"),
        ("proves price_off_tick", "takes a dialect, a cause"),
        ("operator set-phase EQ", "write key=value"),
        ("A skips some", "takes a number"),
    ],
)
def test_a_mistake_names_its_file_its_line_and_its_cause(line, says):
    with pytest.raises(UserError) as raised:
        parse_scenarios(f"# heading\nscenario s\n{line}", Path("my.scenario"))
    assert str(raised.value).startswith("my.scenario:3: ")
    assert says in str(raised.value)


@pytest.mark.parametrize("text", ["", "A sends D", "scenario nothing in it"])
def test_a_file_that_would_check_nothing_is_refused(text):
    with pytest.raises(UserError, match=r"no scenario|no steps"):
        parse_scenarios(text)


def test_directories_are_searched_and_a_missing_path_is_refused(tmp_path):
    (tmp_path / "deep").mkdir()
    for name in ("b.scenario", "deep/A.SCENARIO", "notes.txt", "._b.scenario"):
        (tmp_path / name).touch()
    assert [path.name for path in find_files([tmp_path, tmp_path / "b.scenario"])] == ["b.scenario", "A.SCENARIO"]
    with pytest.raises(UserError, match="no such file"):
        find_files([tmp_path / "gone"])


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("$id-${id}x$$", "7-7x$"),
        ("$now", "20260302-09:00:00.000"),
        ("${now+90s}", "20260302-09:01:30.000"),
        ("${today-2d}", "20260228"),
        ("${now+1h:%H%M%S}", "100000"),
    ],
)
def test_variables_and_times_are_filled_in(written, value):
    assert substitute(written, {"id": "7"}, parse_moment("2026-03-02T10:00:00+01:00")) == value


@given(st.text(st.characters(max_codepoint=255)))
def test_any_value_can_be_written_and_read_back(value):
    (term,) = read_terms(f"Text={quote(literal(value))}")
    assert substitute(term.value, {}, 0) == value


_WORDS = ["scenario", "A", "sends", "expects", "no", "operator", "wait", "until", "logs", "on", "config", "clock"]
_WORDS += ["defaults", "proves", "D", "x=1", "x=>y", "[", "]", '"', "\\", "\n", "#", "=", "!", "35=D|", "fails", "9e99"]


@given(st.lists(st.sampled_from(_WORDS) | st.text(max_size=4), max_size=12))
def test_any_text_is_read_or_refused_in_words(words):
    with suppress(UserError):
        assert parse_scenarios("scenario s\n" + " ".join(words))[0].steps
