import pytest

from gateway.fix.message import parse
from gateway.scenarios.matching import compare
from gateway.scenarios.terms import read_terms
from gateway.scenarios.vocabulary import Vocabulary

REPORT = parse(b"35=8|11=A|60=20260302-09:00:00.000|453=2|448=X|452=1|448=Y|452=3|".replace(b"|", b"\x01"))


@pytest.mark.parametrize(
    ("fields", "agrees"),
    [
        ("PartyID=X PartyID=Y", True),
        ("PartyID=Y PartyID=X", False),
        ("PartyID=X PartyID=Y !PartyID", True),
        ("ClOrdID=A 11=A", False),
        ("ClOrdID!=B ClOrdID~A ClOrdID=>id", True),
        ("[PartyID=Y PartyRole=3] [PartyID=X PartyRole=1]", True),
        ("[PartyID=X PartyRole=3]", False),
        ("[PartyID=X] [PartyID=X]", False),
        ("TransactTime=20260302-09:00:00", True),
        ("TransactTime=20260302-09:00:01", False),
    ],
)
def test_repeated_fields_entries_and_times_are_compared(fields, agrees):
    assert (not compare("8", read_terms(fields), REPORT, Vocabulary()).differences) == agrees
