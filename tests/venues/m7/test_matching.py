"""Seeded random trading, against a model that is too simple to be wrong, and against what must always hold."""

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from random import Random

import pytest

from gateway.errors import OperationError
from tests.support.power import GROUPS, power_market

MARKET_AREA = {"AMP": "DE", "TTG": "DE", "RTE": "FR"}
CAPACITY = {("DE", "FR"): 12, ("FR", "DE"): 7}
BORDER = ("m7.borders.DE-FR.capacity = 12", "m7.borders.DE-FR.capacity_back = 7")


@dataclass(eq=False)
class Simple:
    name: str
    buy: bool
    area: str
    price: int
    leaves: int
    peak: int
    delta: int
    shown: int


class Model:
    """One contract. It moves one MW at a time, and searches the whole book for each."""

    def __init__(self):
        self.book = []  # oldest first
        self.exported = 0  # from DE to FR

    def enter(self, order):
        trades = Counter()
        while order.leaves and (resting := self._best_for(order)):
            trades[order.name, resting.price] += 1
            trades[resting.name, resting.price] += 1
            self.exported += self._flow(order, resting)
            self._take_one(order)
            if self._take_one(resting):
                self.book.remove(resting)
                self.book += [resting] if resting.leaves else []
        return trades

    def _best_for(self, order):
        sign = 1 if order.buy else -1
        candidates = [
            other
            for other in self.book
            if other.buy != order.buy
            and sign * other.price <= sign * order.price
            and -CAPACITY["FR", "DE"] <= self.exported + self._flow(order, other) <= CAPACITY["DE", "FR"]
        ]
        return min(candidates, key=lambda other: sign * other.price, default=None)

    def _flow(self, order, other):
        buyer, seller = (order, other) if order.buy else (other, order)
        return (MARKET_AREA[buyer.area] == "FR") - (MARKET_AREA[seller.area] == "FR")

    def _take_one(self, order):
        order.leaves -= 1
        order.shown -= 1
        if order.shown:
            return False
        order.shown = min(order.peak, order.leaves)
        order.price += order.delta
        return True

    def side(self, buy):
        orders = sorted((order for order in self.book if order.buy == buy), key=lambda o: -o.price if buy else o.price)
        return [(order.name, str(order.price), str(order.leaves), str(order.shown)) for order in orders]


def traded(messages):
    total = Counter()
    for message in messages:
        if 32 in message.fields:
            total[message.fields[11], int(message.fields[31])] += int(message.fields[32])
    return total


def listed(rows):
    return [(row["cl_ord_id"], row["price"], row["leaves"], row["shown"]) for row in rows]


@pytest.mark.parametrize("seed", range(8))
def test_fills_and_books_agree_with_the_model(seed):
    random, model = Random(seed), Model()
    market = power_market(*BORDER)
    for step in range(150):
        if model.book and random.random() < 0.15:
            gone = model.book.pop(random.randrange(len(model.book)))
            market.send("POWER1", "F", ClOrdID=f"C{step}", OrigClOrdID=gone.name)
        if random.random() < 0.03:
            market.restart()
        buy, quantity = random.random() < 0.5, random.randint(1, 25)
        peak = 5 if quantity > 5 and random.random() < 0.3 else 0
        delta = random.choice([0, 1]) * (-1 if buy else 1) if peak else 0
        immediate = not peak and random.random() < 0.15
        area, price = random.choice(list(MARKET_AREA)), random.randint(-3, 3)
        order = Simple(f"N{step}", buy, area, price, quantity, peak, delta, peak or quantity)
        fields = {"Side": 1 if buy else 2, "SecurityExchange": area, "Price": price, "OrderQty": quantity}
        answers = market.send(
            "POWER1", "D", ClOrdID=order.name, MaxFloor=peak, PeakPriceDelta=delta, TimeInForce=3 * immediate, **fields
        )
        assert traded(answers) == model.enter(order), step
        if order.leaves and not immediate:
            model.book.append(order)
        book = market.operate("book", symbol="13-14")
        assert (listed(book["bids"]), listed(book["asks"])) == (model.side(True), model.side(False)), step


QUARTERS = {"13Q1": [0], "13Q2": [1], "13-14": range(4), "14-15": range(4, 8), "13-15": range(8)}


def random_order(random, name):
    symbol, kind = random.choice(list(QUARTERS)), random.random()
    fields = {
        "ClOrdID": name,
        "Symbol": symbol,
        "SecurityExchange": random.choice(list(MARKET_AREA)),
        "Side": random.choice([1, 2]),
        "Price": random.randint(-3, 3),
        "OrderQty": random.choice([3, 6]) if symbol == "13-15" else Decimal(random.randint(1, 150)) / 10,
    }
    if kind < 0.15:
        fields["TimeInForce"] = random.choice([3, 4])
    elif kind < 0.3:
        fields |= {"OrdType": 4, "StopPx": random.randint(-3, 3)}
    elif kind < 0.4:
        fields["MaxFloor"] = 5
    return fields


def act(random, market, step, sent):
    session, choice = random.choice(list(GROUPS)), random.random()
    if choice < 0.7 or not sent:
        fields = random_order(random, f"N{step}")
        sent.append((session, fields))
        return market.send(session, "D", Account=GROUPS[session], **fields)
    if choice < 0.95:
        session, fields = random.choice(sent[-15:])
        change = random.choice([{"ExecInst": "S"}, {"ExecInst": "q"}, {"Price": 0}, {"OrderQty": 3}])
        answers = market.send(
            session, "G", **{**fields, **change, "ClOrdID": f"G{step}"}, OrigClOrdID=fields["ClOrdID"]
        )
        if answers[0].msg_type == "8":
            fields.update({"ClOrdID": f"G{step}"} | ({} if "ExecInst" in change else change))
        return answers
    try:
        market.operate("m7-cancel-trade", trade=random.randint(1, 1 + step // 3))
    except OperationError as error:
        assert error.code in (2005, 3002, 3016, 3019)
    return []


def check_capacity(trades):
    exported = Counter()
    for trade in trades:
        flow = (MARKET_AREA[trade["buy_area"]] == "FR") - (MARKET_AREA[trade["sell_area"]] == "FR")
        for quarter in QUARTERS[trade["contract"].partition("_")[0]]:
            exported[quarter] += flow * Decimal(trade["quantity"])
    assert all(-CAPACITY["FR", "DE"] <= flow <= CAPACITY["DE", "FR"] for flow in exported.values())
    return exported


def check_nothing_could_trade(market, exported):
    for symbol, quarters in QUARTERS.items():
        book = market.operate("book", symbol=symbol)
        for bid in book["bids"]:
            for ask in (ask for ask in book["asks"] if Decimal(ask["price"]) <= Decimal(bid["price"])):
                is_block = symbol == "13-15"
                if is_block and bid["leaves"] != ask["leaves"]:
                    continue
                way = MARKET_AREA[ask["area"]], MARKET_AREA[bid["area"]]
                assert way in CAPACITY, (bid, ask)
                room = CAPACITY[way] - max(exported[quarter] * (1 if way[0] == "DE" else -1) for quarter in quarters)
                assert room < Decimal(bid["leaves"]) if is_block else room == 0, (bid, ask)


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 106, 107])
def test_overlapping_contracts_keep_within_capacity_and_leave_none_unused(seed):
    random, sent, last_reports = Random(seed), [], {}
    limits = ("m7.members.TM001.cash_limits = { EUR = 150 }", "m7.members.TM002.commodity_limit = 60")
    market = power_market(*BORDER, *limits, 'm7.members.TM002.self_trade_protection = "member"')
    for step in range(200):
        for message in act(random, market, step, sent) + market.take("POWER1") + market.take("POWER2"):
            if message.msg_type == "8" and message.fields[37] != "NONE":
                last_reports[message.fields[37]] = message.fields
        trades = [trade for trade in market.operate("m7-trades", limit=10_000) if trade["state"] == "active"]
        check_nothing_could_trade(market, check_capacity(trades))
    assert len(trades) > 20
    assert not any(trade["buyer"] == trade["seller"] == "BG2" for trade in trades)
    for side in "12":
        reported = sum(Decimal(fields[14]) for fields in last_reports.values() if fields[54] == side)
        assert reported == sum(Decimal(trade["quantity"]) for trade in trades)
    orders = market.operate("m7-orders")
    assert {row["order_id"]: row["leaves"] for row in orders} == {
        order_id: fields[151] for order_id, fields in last_reports.items() if fields[151] != "0"
    }
    before = orders, market.operate("m7-limits"), market.operate("m7-capacity", contract="13Q2")
    market.restart()
    assert (
        market.operate("m7-orders"),
        market.operate("m7-limits"),
        market.operate("m7-capacity", contract="13Q2"),
    ) == before
