"""Real QuickFIX initiators, with strict validation, trade over TCP on both engines."""

import pytest

SESSIONS = ["MEMBER1", "MEMBER2", "MEMBER44", "E2E50"]
BUY, SELL = "35=D|55=ACME|54=1|40=2|47=1", "35=D|55=ACME|54=2|40=2|47=1"

each_version = pytest.mark.parametrize("session", ["MEMBER1", "MEMBER44", "E2E50"])


@pytest.fixture(scope="module", params=["builtin", "quickfix"])
def market(request, trading, tmp_path_factory):
    with trading(tmp_path_factory.mktemp(request.param), SESSIONS, request.param) as running:
        yield running


@pytest.fixture
def client(market):
    """Each test leaves the book empty."""
    return market[1]


def picked(reports, *tags):
    return [tuple(report.get(tag) for tag in tags) for report in reports]


@each_version
def test_two_clients_trade_with_each_other(client, session):
    partial, full = ("1", "2") if session == "MEMBER1" else ("F", "F")
    assert picked(client.ask(session, f"{BUY}|11=T-{session}|38=100|44=50.02"), 150, 39, 151) == [("0", "0", "100")]
    client.ask("MEMBER2", f"{SELL}|11=T1-{session}|38=40|44=50")
    sold = client.ask("MEMBER2", f"{SELL}|11=T2-{session}|38=60|44=50.02")
    assert picked(sold, 39, 14) == [("0", "0"), ("2", "60")]
    assert picked(client.answers(session), 11, 150, 39, 32, 31, 14, 151, 6) == [
        (f"T-{session}", partial, "1", "40", "50.02", "40", "60", "50.02"),
        (f"T-{session}", full, "2", "60", "50.02", "100", "0", "50.02"),
    ]


@each_version
def test_replace_and_cancel_follow_the_chain_of_client_ids(client, session):
    first, second, third = (f"C{number}-{session}" for number in (1, 2, 3))
    client.ask(session, f"{BUY}|11={first}|38=100|44=49")
    replaced = client.ask(session, f"35=G|11={second}|41={first}|55=ACME|54=1|38=200|40=2|44=49.5")
    assert picked(replaced, 150, 11, 41, 151, 44) == [("5", second, first, "200", "49.5")]
    cancelled = client.ask(session, f"35=F|11={third}|41={second}|55=ACME|54=1")
    assert picked(cancelled, 150, 39, 11, 41, 151) == [("4", "4", third, second, "0")]


@each_version
def test_a_price_off_the_tick_gets_the_exact_reject(client, session):
    answers = client.ask(session, f"{BUY}|11=R-{session}|38=100|44=49.005")
    assert picked(answers, 35, 150, 39, 9955, 103, 58) == [("8", "8", "8", "20380", "3", "Price invalid for tick")]


@each_version
def test_a_cancel_of_an_unknown_order_is_refused(client, session):
    answers = client.ask(session, f"35=F|11=U-{session}|41=NOBODY|55=ACME|54=1")
    assert picked(answers, 35, 434, 11, 41) == [("9", "1", f"U-{session}", "NOBODY")]


@each_version
@pytest.mark.parametrize(
    "fields",
    [
        "55=ACME|54=1|38=100|40=2|44=50",
        "55=ACME|54=Z|38=100|40=2|44=50|47=1",
        "55=ACME|54=1|38=1e1|40=2|44=50|47=1",
        "55=ACME|54=1|38=100|40=?|44=NaN|47=1",
        "55=ACME|54=1|38=100|40=2|44=50|47=1|59=6|432=tomorrow",
        "54=1|38=100|40=2|44=50|47=9",
    ],
)
def test_a_malformed_order_gets_a_venue_reject_that_is_itself_valid(client, session, fields):
    (reject,) = client.ask(session, f"35=D|11=M-{session}|{fields}")
    assert (reject[35], reject[150]) == ("8", "8")
    assert reject[9955].isdigit()


@each_version
def test_a_cross_with_two_clearing_entries_trades_with_itself(client, session):
    cross = f"35=D|11=X-{session}|55=ZETA|54=8|18=X|38=10|40=2|44=10|9933=2|47=1|1=BUYER|47=2|1=SELLER"
    reports = client.ask(session, cross)
    assert "8" not in {report[39] for report in reports}
    assert (reports[-1][39], reports[-1][14]) == ("2", "10")


def test_a_fill_waits_for_a_member_who_is_away(client):
    client.ask("MEMBER1", f"{BUY}|11=AWAY|38=10|44=50")
    client.log_out("MEMBER1")
    client.ask("MEMBER2", f"{SELL}|11=MEANWHILE|38=10|44=50")
    client.log_on("MEMBER1")
    assert picked(client.await_reports("MEMBER1", 1), 11, 39, 43) == [("AWAY", "2", "Y")]


def test_an_auction_that_the_operator_ends_reports_its_fills(market):
    server, client = market
    client.ask("MEMBER44", "35=D|11=CALL1|55=RARE|54=1|38=5|40=2|44=10|47=1")
    client.ask("MEMBER2", "35=D|11=CALL2|55=RARE|54=2|38=5|40=2|44=10|47=1")
    server.call("PUT", "/api/classes/AU/phase", {"phase": "closed"})
    fills = [report for report in client.answers("MEMBER44") if report[35] == "8"]
    assert picked(fills, 11, 39, 31) == [("CALL1", "2", "10")]
    for session in SESSIONS:
        client.answers(session)
