"""Seeded random traffic. The harness validates every reply, and fails on a technical error."""

from collections import Counter
from random import Random

import pytest

from tests.support.market import Market

FIRMS = {"TCS1": "FIRM1", "TCS2": "FIRM2", "TCSPLAIN": "FIRM3"}
FULL_REPORTS = [
    "55=ACME 828=0 32=100 31=50 30=XPAR 207=XPAR 75=20260302 60=20260302-09:00:00 63=D3 64=20260305 854=0 423=2 231=1 "
    "1134=Y 1390=2 7300=N 552=2 54=1 453=3 448=FIRM1 452=1 448=ALPHA 452=13 448=529900T8BM49AURSDO55 447=N 452=3 1=A "
    "581=1 576=2 577=6 577=8 54=2 453=1 448=FIRM2 452=1",
    "55=ACME 828=6 32=100 31=50 768=2 769=20260302-08:00:00 770=2 769=20260302-09:00:00 770=3 552=1 54=8",
    "55=ACME 828=54 32=100 31=50 75=20260301 552=1 54=2",
    "55=ACME 828=48 32=100 31=0 552=1 54=8",
    "55=BOND 828=1 32=200000 31=100 552=1 54=8",
    "55=FUND 152=1000 552=1 54=1 453=1 448=AGENT1 452=17 40=M",
    "487=0 856=2 881=1 55=ACME 32=100 31=50 828=0 64=20260305 552=1 54=1 576=1 577=7",
    "856=7 572=TCS-2-1X",
]
ODD_VALUES = ["", "0", "-1", "1", "2", "8", "007", "1e3", "0.0000001", "9" * 19, "9" * 39, "9" * 5000, "é", "²", " ",
              "{x}", "00010101", "99991231", "00010101-00:00:00", "99991231-23:59:60", "UNKNOWN", "AGENT1"]  # fmt: skip


@pytest.mark.parametrize("version", ["FIX.4.4", "FIX.5.0SP2"])
@pytest.mark.parametrize("dialect", ["tcs", "fix", "utp-2.17"])
def test_any_report_gets_one_valid_answer_and_a_refusal_changes_nothing(version, dialect):
    random = Random(f"{version}{dialect}")
    market = Market(f'sessions.TCS1 = {{ version = "{version}", dialect = "{dialect}" }}')
    market.send("TCS2", "AE 571=A 55=ACME 32=100 31=50 552=1 54=2 453=1 448=FIRM1 452=17")
    outcomes = Counter()
    for number in range(400):
        fields = [field.split("=") for field in f"571=R{number} {random.choice(FULL_REPORTS)}".split()]
        for _ in range(random.choice([0, 1, 1, 1, 2])):
            at = random.randrange(len(fields))
            changes = [[], [fields[at]] * 2, *[[[fields[at][0], random.choice(ODD_VALUES)]]] * 4]
            fields[at : at + 1] = random.choice(changes)
        before = market.operate("tcs-declarations")
        answers = market.send("TCS1", "AE " + " ".join(f'{tag}="{value}"' for tag, value in fields))
        (ack,) = [answer for answer in answers if answer.msg_type == "AR"]
        outcomes[ack.fields[939]] += 1
        if ack.fields[939] == "1":
            assert market.operate("tcs-declarations") == before
            assert "n/a" not in ack.fields[58]
    assert min(outcomes["0"], outcomes["1"]) > 40


def play(seed, restart_every):
    """Every AE and AR that the members get, without the session's own fields."""
    random, market = Random(seed), Market(clock="2026-03-02T21:00:00Z")
    seen = {session: [] for session in FIRMS}
    for step in range(200):
        session = random.choice(list(FIRMS))
        latest = max((int(each[818]) for each in seen[session] if 818 in each), default=1)
        if random.random() < 0.4:
            side, other = random.choice("12"), random.choice(list(FIRMS.values()))
            request = f"55=BOND 32=1000 31=100 552=1 54={side} 453=1 448={other} 452=17"
        else:
            request = f"856={random.choice('2236777')} 881={latest - random.randrange(2)}"
        market.run(f"{session} sends AE 571=R{step} {request}\nwait {random.choice([1, 1, 1, 300])}s")
        for name, messages in seen.items():
            for message in market.take(name):
                messages.append({t: v for t, v in message.fields.items() if t not in (9, 10, 34, 43, 52, 122)})
        if restart_every and step % restart_every == 0:
            market.restart()
    return seen


@pytest.mark.parametrize("seed", range(3))
def test_restarts_change_no_answer(seed):
    assert play(seed, restart_every=7) == play(seed, restart_every=None)


@pytest.mark.parametrize("seed", range(3))
def test_both_parties_and_nobody_else_see_the_same_history(seed):
    histories = {}
    for session, messages in play(seed, restart_every=None).items():
        reports = [each for each in messages if each[35] == "AE"]
        assert len({each[571] for each in reports}) == len(reports)
        for each in reports:
            if each[856] != "1":
                histories.setdefault(each[818], {}).setdefault(session, []).append((each[150], each[54]))
    paths = set()
    for history in histories.values():
        first, second = history.values()
        assert [event for event, _ in first] == [event for event, _ in second]
        assert {first[0][1], second[0][1]} == {"1", "2"}
        paths.add("".join(event for event, _ in first))
    assert {"F", "4", "C"} <= {path[0] for path in paths}
    assert all(path in ("4", "C") or path.replace("6D", "") in ("F", "F6", "F6H") for path in paths)
