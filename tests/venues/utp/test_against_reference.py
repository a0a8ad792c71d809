"""Random order flow, compared after every step with a plain and slow matcher."""

from collections import Counter
from decimal import Decimal
from random import Random

import pytest

from tests.support.market import Market
from tests.support.reference_book import ReferenceBook, Ticket

CONFIG = "utp.instruments.ACME = { decimals = 2, reference = 50 }\nutp.classes.EQ.collar_percent = 0.1"
SESSIONS = ("MEMBER1", "MEMBER50", "PLAIN")
STEPS = 150


def cents(text):
    return None if text is None else int(Decimal(text) * 100)


def euros(price):
    return None if price is None else Decimal(price) / 100


def random_ticket(random, name):
    buy, price, quantity = random.random() < 0.5, random.randint(4992, 5008), random.randint(1, 30) * 10
    (shape,) = random.choices(("limit", "iceberg", "market", "mtl", "peg", "stop", "minimum"), (10, 2, 1, 1, 2, 3, 1))
    validity = random.choice(("day", "day", "day", "day", "ioc", "fok"))
    match shape:
        case "iceberg":
            return Ticket(name, buy, "limit", quantity + 210, price, peak=random.randint(1, 8) * 10)
        case "peg":
            return Ticket(name, buy, "peg", quantity, random.choice((None, price)))
        case "stop" if random.random() < 0.5:
            return Ticket(name, buy, "market", quantity, stop=price)
        case "stop":
            return Ticket(name, buy, "limit", quantity, price + (3 if buy else -3), stop=price)
        case "minimum":
            return Ticket(name, buy, "limit", quantity, price, minimum=random.randint(1, quantity))
    return Ticket(name, buy, shape, quantity, price if shape == "limit" else None, validity)


def wire(ticket):
    kinds = {"limit": "24", "market": "13", "mtl": "K", "peg": "P"}
    return {
        "ClOrdID": ticket.name,
        "Side": 1 if ticket.buy else 2,
        "OrderQty": ticket.quantity,
        "OrdType": kinds[ticket.kind][ticket.stop is not None],
        "Price": euros(ticket.limit),
        "StopPx": euros(ticket.stop),
        "MaxFloor": ticket.peak,
        "MinQty": ticket.minimum or None,
        "ExecInst": "R" if ticket.kind == "peg" else None,
        "TimeInForce": {"day": 0, "ioc": 3, "fok": 4}[ticket.validity],
    }


class Comparison:
    def __init__(self, seed):
        self.random = Random(seed)
        self.market = Market(CONFIG)
        self.reference = ReferenceBook(5000, Decimal("0.1"))
        self.owners = {}
        self.fills = Counter()
        self.filled = Counter()

    def step(self, name):
        random, reference = self.random, self.reference
        live = reference.resting + reference.stops
        (action,) = random.choices(("enter", "cancel", "replace", "phase", "restart"), (60, 12, 16, 4, 2))
        if action == "phase" or (reference.in_call and random.random() < 0.1):
            self.market.operate("set-phase", id="EQ", phase="continuous" if reference.in_call else "call")
            reference.end_call() if reference.in_call else reference.begin_call()
        elif action == "restart":
            self.market.restart()
        elif action == "cancel" and live:
            old = random.choice(live).name
            reference.cancel(old)
            self.request(self.owners[old], "F", None, ClOrdID=name, OrigClOrdID=old)
        elif action == "replace" and (limits := [order for order in reference.resting if order.kind == "limit"]):
            old = random.choice(limits)
            quantity = old.filled + random.randint(1, 30) * 10 + (210 if old.peak else 0)
            new = Ticket(name, old.buy, "limit", quantity, old.price + random.choice((0, 0, -4, 4)), peak=old.peak)
            fields = wire(new) | {"OrigClOrdID": old.name}
            self.request(self.owners[old.name], "G", reference.replace(old, new), **fields)
        else:
            ticket = random_ticket(random, name)
            fields = wire(ticket)
            self.request(random.choice(SESSIONS), "D", reference.enter(ticket), **fields)
        for session in SESSIONS:
            self.read(self.market.take(session))

    def request(self, session, msg_type, refusal, **fields):
        self.owners[fields["ClOrdID"]] = session
        answers = self.market.send(session, f"{msg_type} Symbol=ACME Rule80A=1", **fields)
        first = answers[0]
        assert first.fields[11] == fields["ClOrdID"]
        assert (first.msg_type == "9" or first.fields[150] == "8") == (refusal is not None), first.fields
        if refusal is not None and session != "PLAIN":
            assert first.fields[9955] == str(refusal)
        self.read(answers)

    def read(self, messages):
        for fields in (message.fields for message in messages if message.msg_type == "8"):
            if 32 in fields:
                self.fills[fields[11], cents(fields[31])] += int(fields[32])
                self.filled[fields[37]] += int(fields[32])
            assert int(fields[14]) == self.filled[fields[37]]
            live = fields[39] in ("0", "1", "5")
            assert int(fields[151]) == (int(fields[38]) - int(fields[14]) if live else 0)

    def compare(self):
        reference, book = self.reference, self.market.operate("book", symbol="ACME")
        for name, buy in (("bids", True), ("asks", False)):
            actual = [(row["cl_ord_id"], cents(row["price"]), row["leaves"]) for row in book[name]]
            assert actual == [(order.name, order.price, order.leaves) for order in reference.side(buy)]
        if reference.in_call:
            assert cents(book["indicative_price"]) == reference.auction()[0]
        elif book["bids"] and book["asks"]:
            assert cents(book["bids"][0]["price"]) < cents(book["asks"][0]["price"])
        expected = Counter()
        for buyer, seller, quantity, price in reference.trades:
            expected[buyer, price] += quantity
            expected[seller, price] += quantity
        assert self.fills == expected
        assert len(self.market.operate("orders", limit=1000)) == len(reference.resting) + len(reference.stops)


@pytest.mark.parametrize("seed", range(12))
def test_answers_trades_and_book_agree_with_the_reference(seed):
    comparison = Comparison(seed)
    for number in range(STEPS):
        comparison.step(f"N{number}")
        comparison.compare()
    assert comparison.reference.trades
