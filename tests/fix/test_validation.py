"""Reasons are the SessionRejectReason values of the FIX specification."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.fix.dictionary.standard import standard_dictionary
from gateway.fix.message import Message
from gateway.fix.validation import Problem, validate

ORDER = (
    "8=FIX.4.4|9=0|35=D|49=A|56=B|34=2|52=20240102-10:00:00|11=X|453=2|448=P|447=D|452=1|802=1|523=S|803=1|448=Q|"
    "55=ACME|54=1|60=20240102-10:00:00.123|38=100|40=2|44=-.5|18=1 G|10=000"
)


def problem_of(text):
    pairs = [field.split("=") for field in text.split("|")]
    message = Message(tuple(int(tag) for tag, _ in pairs), [value for _, value in pairs])
    return validate(message, standard_dictionary("FIX.4.4"))


def test_an_order_with_nested_groups_is_valid():
    assert problem_of(ORDER) is None


@pytest.mark.parametrize(
    ("old", "new", "reason", "tag"),
    [
        ("38=100", "38=100|4999=1", 0, 4999),
        ("|54=1", "", 1, 54),
        ("|49=A", "", 1, 49),
        ("38=100", "38=100|112=T", 2, 112),
        ("55=ACME", "55=", 4, 55),
        ("54=1", "54=Z", 5, 54),
        ("18=1 G", "18=1 ?", 5, 18),
        ("447=D", "447=?", 5, 447),
        ("38=100", "38=1e2", 6, 38),
        ("38=100", "38=+100", 6, 38),
        ("60=20240102", "60=20240230", 6, 60),
        ("35=D", "35=ZZ", 11, None),
        ("40=2", "40=2|40=2", 13, 40),
        ("11=X", "11=X|50=DESK", 14, 50),
        ("447=D|452=1", "452=1|447=D", 15, 447),
        ("453=2", "453=3", 16, 453),
        ("802=1", "802=0", 16, 802),
    ],
)
def test_each_fault_has_its_reason_and_tag(old, new, reason, tag):
    assert problem_of(ORDER.replace(old, new)) == Problem(reason, tag)


@given(st.permutations(ORDER.split("|")), st.integers(1, 26))
def test_no_order_or_choice_of_fields_makes_it_raise(fields, kept):
    problem = problem_of("|".join(fields[:kept]))
    assert problem is not None or kept >= 12  # the number of required fields
    assert problem is None or problem.text
