"""Random requests and operations of every lit kind, on two markets of which one keeps restarting."""

from collections import Counter
from decimal import Decimal
from random import Random

import pytest

from tests.support.market import Market

CONFIG = (
    'utp.classes.EQ = { collar_percent = 0.1, static_collar_percent = 0.2 }\nutp.firms.FIRM1.market_maker = ["ACME"]'
)
SESSIONS = ("MEMBER1", "MEMBER2", "MEMBER44", "LEGACY")
PHASES = ("continuous",) * 6 + ("call", "call", "closing-call", "tal", "closed")
SESSION_TAGS = (9, 10, 34, 52)
STEPS = 150


def random_price(random):
    return Decimal(random.randint(4992, 5008)) / 100


def random_terms(random, session):
    kind = random.choice("2222222134KP")
    terms = {"Side": random.choice("12"), "OrdType": kind, "OrderQty": random.randint(21, 60) * 10}
    terms["TimeInForce"] = random.choice("0000116" if kind in "34P" else "0000116234277")
    terms["ExpireTime"] = "${now+90s}" if terms["TimeInForce"] == "6" else None
    terms["Price"] = random_price(random) if kind in "24" or (kind == "P" and random.random() < 0.5) else None
    terms["StopPx"] = random_price(random) if kind in "34" else None
    terms["MaxFloor"] = 50 if kind == "2" and random.random() < 0.2 else None
    terms["ExecInst"] = "R" if kind == "P" else random.choice("mo") if (kind, session) == ("K", "LEGACY") else None
    return terms


def random_operation(random):
    return random.choice(
        [
            *[f"operator set-phase id=EQ phase={random.choice(PHASES)}"] * 6,
            f"operator set-instrument-state symbol=ACME state={random.choice(('open', 'open', 'open', 'closed'))}",
            f"operator set-reference-price symbol=ACME price={random_price(random)}",
            f"operator set-self-trade-prevention id=EQ policy=cancel-{random.choice(('resting', 'incoming'))}",
            "operator set-instrument-state symbol=ACME state=open",
            "wait 20s",
            "wait 40s",
        ]
    )


class Flow:
    def __init__(self, seed):
        self.random = Random(seed)
        self.steady, self.restarting = self.markets = Market(CONFIG), Market(CONFIG)
        self.orders = []  # each as (session, OrderID, ClOrdID, terms)
        self.stopped = []  # the same, of those that a collar has refused
        self.seen = Counter()

    def step(self, name):
        random = self.random
        action = random.choices(("D", "G", "F", "confirm", "bulk", "operate", "restart"), (50, 18, 6, 8, 1, 12, 5))[0]
        if action == "operate":
            line = random_operation(random)
            for market in self.markets:
                market.run(line)
        elif action == "restart":
            self.restarting.restart()
        elif action == "bulk":
            self.request(random.choice(SESSIONS), f"F ClOrdID={name} ClassID=EQ", {"Side": random.choice("12")})
        elif action == "confirm" and self.stopped:
            session, order_id, old, terms = self.stopped.pop()
            self.request(session, f"G ClOrdID={name} OrigClOrdID={old} OrderID={order_id} ConfirmFlag=1", terms)
        elif action in "FG" and self.orders:
            session, order_id, old, terms = random.choice(self.orders[-12:])
            changed = random.choice(
                (terms | {"OrderQty": 210}, random_terms(random, session) | {"Side": terms["Side"]})
            )
            self.request(session, f"{action} ClOrdID={name} OrigClOrdID={old} OrderID={order_id}", changed)
        else:
            session = random.choice(SESSIONS)
            account = "Rule80A=6 STPIndicator=1" if session != "MEMBER2" and random.random() < 0.3 else "Rule80A=1"
            self.request(session, f"D ClOrdID={name} {account}", random_terms(random, session))
        for session in SESSIONS:
            self.compare(*(market.take(session) for market in self.markets))
        self.check_book()

    def request(self, session, text, terms):
        before = self.book()
        expiry = terms.get("ExpireTime")
        text += " Symbol=ACME" + (f" ExpireTime={expiry}" if expiry else "")
        fields = {name: value for name, value in terms.items() if name != "ExpireTime"}
        answers = self.compare(*(market.send(session, text, **fields) for market in self.markets))
        assert answers
        if answers[0][35] == "9" or answers[0].get(150) == "8":
            assert self.book() == before
        for answer in answers:
            if answer.get(9955) == "20428":
                self.stopped.append((session, answer[37], answer.get(41, answer[11]), terms))
            elif answer.get(150) in ("0", "5"):
                self.orders.append((session, answer[37], answer[11], terms))

    def compare(self, *streams):
        steady, restarted = (
            [{tag: value for tag, value in each.pairs() if tag not in SESSION_TAGS} for each in stream]
            for stream in streams
        )
        assert restarted == steady
        for report in (each for each in steady if each[35] == "8"):
            live = report[39] in ("0", "1", "5")
            assert int(report[151]) == (int(report[38]) - int(report[14]) if live else 0)
            self.seen[report[54]] += int(report.get(32, 0))
        return steady

    def book(self):
        return self.steady.operate("book", symbol="ACME")

    def check_book(self):
        book = self.book()
        assert self.restarting.operate("book", symbol="ACME") == book
        assert self.seen["1"] == self.seen["2"]
        (row,) = [row for row in self.steady.operate("books") if row["symbol"] == "ACME"]
        if row["phase"] in ("continuous", "tal") and book["bids"] and book["asks"]:
            bid, ask = book["bids"][0]["price"], book["asks"][0]["price"]
            assert bid and ask and Decimal(bid) < Decimal(ask)


@pytest.mark.parametrize("seed", (0, 9, 15))
def test_restarts_change_no_answer_and_refusals_change_no_book(seed):
    flow = Flow(seed)
    for number in range(STEPS):
        flow.step(f"N{number}")
    assert flow.seen["1"]
