"""What the scenarios of quotes and warrants cannot show: random trading, random faults, injections and settings."""

import random
from decimal import Decimal

import pytest

from gateway.errors import UserError
from gateway.rejects.catalogue import shipped_catalogue
from tests.support.market import Market

REQUESTS = {
    "S": "US ClOrdID=A NoQuoteEntries=1 Symbol=TURBO BidPx=4.9 OfferPx=5.1 BidSize=10 OfferSize=10",
    "P": "UP ClOrdID=A Symbol=CALL Side=1",
    "J": "UJ ClOrdID=A Symbol=LATENT LPActionCode=1",
    "I": "UI ClOrdID=A Symbol=TRACKER PriceInputType=V Price=101",
    "r": "Ur ClOrdID=A Symbol=TRACKER Side=1 OrderQty=2000",
}
ANSWERS = {"S": "U7", "P": "U6", "J": "Uy", "I": "Uy", "r": "Uy"}
CARRIED_ELSEWHERE = {20508: "9", 20509: "9", 20510: "9", 30000: "j"}
VERSIONS = ["FIX.4.2", "FIX.4.4", "FIX.5.0SP2"]


def issuer_on(version):
    return Market(f'sessions.ISSUER.version = "{version}"')


@pytest.mark.parametrize("version", VERSIONS)
def test_every_request_is_accepted_in_every_version(version):
    market = issuer_on(version)
    for kind, text in REQUESTS.items():
        (reply,) = market.send("ISSUER", text)
        assert (reply.msg_type, reply.fields[11], reply.fields[7200]) == (ANSWERS[kind], "A", "0")


@pytest.mark.parametrize("version", VERSIONS)
def test_every_listed_code_can_be_injected_and_changes_nothing(version):
    market = issuer_on(version)
    before = market.operate("warrants"), market.operate("instruments")
    for kind, text in REQUESTS.items():
        for code in {row.code for row in shipped_catalogue("utp-2.17").rows if kind in row.requests}:
            market.operate("inject", session="ISSUER", code=code, request=kind)
            (reply,) = market.send("ISSUER", text)
            assert (reply.msg_type, reply.fields[9955]) == (CARRIED_ELSEWHERE.get(code, ANSWERS[kind]), str(code))
    assert (market.operate("warrants"), market.operate("instruments")) == before


@pytest.mark.parametrize(
    ("kind", "again", "code"),
    [
        ("S", "NoQuoteSets=1 NoQuoteSets=1", 1102),
        ("S", "NoQuoteEntries=1", 20510),
        ("P", "Side=2", 9020),
        ("I", "Price=102", 20213),
        ("r", "OrderQty=3000", 9021),
    ],
)
def test_a_field_sent_twice_gets_the_code_of_a_wrong_value(kind, again, code):
    (reply,) = Market().send("ISSUER", f"{REQUESTS[kind]} {again}")
    assert reply.fields[9955] == str(code)


@pytest.mark.parametrize("kind", "PJIr")
def test_no_field_may_be_sent_twice(kind):
    market = Market()
    for again in REQUESTS[kind].split()[1:]:
        (reply,) = market.send("ISSUER", f"{REQUESTS[kind]} {again}")
        assert reply.fields[7200] == "1", again


@pytest.mark.parametrize("version", VERSIONS)
def test_any_fault_in_any_field_gets_one_valid_answer(version):
    market = issuer_on(version)
    faults = ["", "0", "-1", "x", "1.5", "1e3", "9" * 30, "9" * 300, "\xe9", "a=b", None]
    for kind, text in REQUESTS.items():
        msg_type, *pairs = text.split()
        fields = dict(pair.split("=") for pair in pairs)
        for name in [*fields, "OnBehalfOfCompID", "Account", "Rule80A"]:
            for fault in faults:
                replies = market.send("ISSUER", msg_type, **fields | {name: fault})
                answers = [each.msg_type for each in replies if each.msg_type != "8"]
                assert len(answers) == 1, (kind, name, fault)
                assert answers[0] in (ANSWERS[kind], "9", "j", "3")
    assert "technical_error" not in {note.cause for note in market.rejects()}


def test_a_tag_that_the_venue_does_not_use_does_not_end_the_entries():
    text = "US 296=1 302=SET 295=2 299=E1 55=CALL 132=1 134=5 15=EUR 299=E2 55=TURBO 132=1 134=5"
    (reply,) = Market().send("ISSUER", text)
    assert reply.tags.count(7202) == 2


def test_a_quote_does_not_take_the_name_of_a_live_order():
    market = Market()
    market.send("ISSUER", "D ClOrdID=QUOTE-2 Symbol=CALL Side=1 OrderQty=1 OrdType=2 Price=1 Rule80A=6")
    (reply,) = market.send("ISSUER", "US 295=1 55=CALL 132=1.5 134=5")
    assert reply.fields[7202] == "2"
    assert len({each["cl_ord_id"] for each in market.operate("book", symbol="CALL")["bids"]}) == 2


def test_the_codes_of_the_sides_follow_the_configured_tags():
    (reply,) = Market("tags.BidErrorCode = 6001").send("ISSUER", "US 295=1 55=CALL 132=1.505 134=5")
    assert (reply.fields[6001], 9934 in reply.fields) == ("20380", False)


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ('utp.instruments.TURBO.underlying = "NOPE"', "TURBO.underlying: expected another"),
        ('utp.instruments.TURBO.underlying = "TURBO"', "TURBO.underlying: expected another"),
        ("utp.instruments.ACME.barrier = true", 'ACME.barrier: .* model = "warrant"'),
    ],
)
def test_a_mistaken_setting_is_named(setting, words):
    with pytest.raises(UserError, match=words):
        Market(setting)


def random_step(rng, number):
    def price():
        return f"{rng.randrange(190, 211) / 100}"

    roll = rng.random()
    if roll < 0.45:
        sides = [f" {tag}={price()} {tag + 2}={rng.choice((0, 5, 20))}" for tag in (132, 133) if rng.random() < 0.8]
        return f"ISSUER sends US 11=Q{number} 295=1 55=CALL{''.join(sides)}"
    if roll < 0.5:
        return f"operator set-phase id=WA phase={rng.choice(('call', 'continuous', 'continuous'))}"
    terms = rng.choice((f"40=2 44={price()}", f"40=2 44={price()}", f"40=3 99={price()}", "40=P 18=R", "40=1 59=3"))
    return f"MEMBER1 sends D 11=N{number} 55=CALL 54={rng.choice('12')} 38={rng.randrange(1, 15)} 47=1 {terms}"


@pytest.mark.parametrize("seed", range(4))
def test_random_trading_keeps_the_rules_and_a_restart_changes_nothing(seed):
    rng, steady, restarted = random.Random(seed), Market(), Market()
    trades = 0
    for number in range(200):
        step = random_step(rng, number)
        if number % 40 == 39:
            restarted.restart()
        steady.run(step)
        restarted.run(step)
        book = steady.operate("book", symbol="CALL")
        assert book == restarted.operate("book", symbol="CALL")
        quotes = [[each for each in book[side] if each["cl_ord_id"].startswith("QUOTE")] for side in ("bids", "asks")]
        assert max(map(len, quotes)) <= 1
        bid, offer = (Decimal(side[0]["price"]) if side else None for side in quotes)
        assert not (bid and offer) or bid < offer
        trades += sum(31 in each.fields for each in steady.take("ISSUER"))
        if next(each for each in steady.operate("books") if each["symbol"] == "CALL")["phase"] == "continuous":
            for stop in (each for each in steady.operate("orders", symbol="CALL") if each["stop_price"]):
                trigger = Decimal(stop["stop_price"])
                assert (not offer or offer < trigger) if stop["side"] == "buy" else (not bid or bid > trigger)
    assert trades > 10
