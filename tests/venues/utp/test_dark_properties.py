"""Seeded random trading in the hidden books, judged by what the members and the operator can see."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import product
from random import Random

import pytest

from tests.support.market import Market

SETTINGS = ("utp.instruments.DUSK.large_in_scale = 0", "utp.instruments.DUSK.dark_min_quantity = 0")
TICK = Decimal("0.01")


def price(random):
    return 50 + random.randint(-6, 6) * TICK


def plain_order(random, symbol):
    side, quantity = random.choice("12"), random.randint(3, 12) * 100
    return {"Symbol": symbol, "Side": side, "OrderQty": quantity, "OrdType": "2", "Price": price(random), "Rule80A": 1}


def dark_order(random):
    order = plain_order(random, "DUSK")
    kind = random.choice(("lit", "lit", "lit", "limit", "limit", "peg", "peg", "iceberg"))
    if kind == "lit":
        order["Price"] += TICK * (-3 if order["Side"] == "1" else 3)
        extras = ({}, {}, {"SweepOrder": 1}, {"MaxFloor": 100, "DisplayQtyRdm": 1}, {"TimeInForce": 3})
        return order | random.choice((*extras, {"OrdType": "1", "Price": None}))
    order |= {"DarkIndicator": 1, "DisplayedOrderInteraction": random.choice("01")}
    follows, offset = random.choice("MRP"), random.choice((-2, -1, 1, 2)) * TICK
    if kind == "iceberg":
        reserve = {"UndisclosedExecInst": random.choice((follows, "L")), "UndisclosedPrice": price(random)}
        return order | reserve | {"MaxFloor": 100, "PegDifference": offset}
    if random.random() < 0.4:
        order |= {"MinQty": 300, "MinQtyType": random.choice("01")}
    if kind == "limit":
        return order | {"TimeInForce": random.choice("00032")}
    cap = random.choice((None, order["Price"]))
    return order | {
        "OrdType": "P",
        "ExecInst": follows,
        "PegDifference": None if follows == "M" else offset,
        "Price": cap,
    }


def pool_order(random):
    if random.random() < 0.5:
        return plain_order(random, "LAKE") | {"ExDestination": "XSMP", "TimeInForce": random.choice("003")}
    order = plain_order(random, "POOL") | {"OrdType": "P", "ExecInst": "M", "MinQty": random.choice((None, 300))}
    return order | random.choice(({}, {"Price": None}))


def retail_order(random):
    return plain_order(random, "SHOP") | {"Rule80A": random.choice((1, 3, 4))}


def steps(seed, new_order, class_id, count=150):
    random, sent = Random(seed), []
    for number in range(count):
        roll = random.random()
        if roll < 0.05:
            yield "phase", class_id, random.choice(("call", "continuous", "continuous", "continuous"))
        elif roll < 0.1:
            yield "wait", None, None
        elif roll < 0.25 and sent:
            name, order = random.choice(sent[-15:])
            yield "F", f"C{number}", {"OrigClOrdID": name, "Symbol": order["Symbol"]}
        else:
            sent.append((f"N{number}", new_order(random)))
            yield "Ue", *sent[-1]


def play(market, kind, name, terms):
    if kind == "phase":
        market.operate("set-phase", id=name, phase=terms)
    elif kind == "wait":
        market.wait("200ms")
    else:
        return [answer.fields for answer in market.send("MEMBER1", kind, ClOrdID=name, **terms)]
    return [answer.fields for answer in market.take("MEMBER1")]


def trades_in(reports):
    fills = [report for report in reports if 32 in report]
    assert [fill[9731] for fill in fills[::2]] == [fill[9731] for fill in fills[1::2]]
    return list(zip(fills[::2], fills[1::2], strict=True))


def within(side, limit, traded):
    return limit is None or (traded <= limit if side == "1" else traded >= limit)


def loosest_limit(order):
    if "MaxFloor" in order and "UndisclosedPrice" in order:
        return (max if order["Side"] == "1" else min)(order["Price"], order["UndisclosedPrice"])
    return order["Price"]


def keeps_away(order):
    return order.get("DisplayedOrderInteraction") == "0" and "MaxFloor" not in order


MARKETS = {
    "dark": (dark_order, "DK", ("DUSK",)),
    "smartpool": (pool_order, "RT", ("LAKE", "POOL")),
    "retail": (retail_order, "RM", ("SHOP",)),
}


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("name", MARKETS)
def test_every_trade_keeps_to_both_orders_terms_and_no_quantity_is_lost(name, seed):
    new_order, class_id, _ = MARKETS[name]
    market, orders, leaves, count = Market(*SETTINGS), {}, {}, 0
    for kind, cl_ord_id, terms in steps(seed, new_order, class_id):
        if kind == "Ue":
            orders[cl_ord_id] = terms
        reports = play(market, kind, cl_ord_id, terms)
        for pair in trades_in(reports):
            count += 1
            assert {fill[54] for fill in pair} == {"1", "2"}
            assert len({(fill[31], fill[32]) for fill in pair}) == 1
            for fill, other_fill in (pair, pair[::-1]):
                order, other, quantity = orders[fill[11]], orders[other_fill[11]], int(fill[32])
                assert quantity > 0
                assert int(fill[14]) + int(fill[151]) == order["OrderQty"]
                assert within(order["Side"], loosest_limit(order), Decimal(fill[31]))
                if keeps_away(order):
                    assert "DarkIndicator" in other or "SweepOrder" in other
                if order["Rule80A"] == 3:
                    assert (other["Rule80A"], fill[9730]) == (4, "A")
                if order.get("MinQty") and (fill.get(9730) == "A" or (9730 in fill and order.get("MinQtyType") == "1")):
                    assert quantity >= order["MinQty"] or fill[151] == "0"
        leaves |= {report[37]: int(report[151]) for report in reports if 151 in report}
        live = {row["order_id"]: row["leaves"] for row in market.operate("orders", limit=1000)}
        assert live == {order_id: left for order_id, left in leaves.items() if left}
    assert count > 10


@pytest.mark.parametrize("seed", range(8))
def test_nothing_that_could_trade_is_left_waiting(seed):
    market, orders, phase = Market(*SETTINGS), {}, "continuous"
    for kind, name, terms in steps(100 + seed, dark_order, "DK"):
        orders[name], phase = terms, terms if kind == "phase" else phase
        play(market, kind, name, terms)
        if phase != "continuous":
            continue
        hidden, lit = market.operate("hidden-book", symbol="DUSK"), market.operate("book", symbol="DUSK")

        def prices(rows, meeting_displayed=False):
            free = [row for row in rows if row["price"] and "MinQty" not in orders[row["cl_ord_id"]]]
            willing = [row for row in free if orders[row["cl_ord_id"]].get("DisplayedOrderInteraction") == "1"]
            return [Decimal(row["price"]) for row in (willing if meeting_displayed else free)]

        for bids, asks in (
            (prices(hidden["bids"]), prices(hidden["asks"])),
            (prices(hidden["bids"], True) + prices(lit["bids"]), prices(hidden["asks"], True) + prices(lit["asks"])),
        ):
            assert max(bids, default=0) < min(asks, default=1000)
        for bid, ask in product(*([row for row in hidden[side] if row["price"]] for side in ("bids", "asks"))):
            if Decimal(bid["price"]) >= Decimal(ask["price"]):
                wanted = max(min(orders[row["cl_ord_id"]].get("MinQty", 0), row["leaves"]) for row in (bid, ask))
                assert min(bid["leaves"], ask["leaves"]) < wanted


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", MARKETS)
def test_restarts_change_no_answer(name, seed):
    new_order, class_id, symbols = MARKETS[name]
    steady, crashing = Market(*SETTINGS), Market(*SETTINGS)
    for number, step in enumerate(steps(200 + seed, new_order, class_id)):
        if number % 9 == 8:
            crashing.restart()
            crashing.run("MEMBER1 logs on")
        answers = [[fields | {9: "", 10: "", 34: ""} for fields in play(each, *step)] for each in (steady, crashing)]
        assert answers[0] == answers[1]
    assert steady.operate("hidden-book", symbol=symbols[-1]) == crashing.operate("hidden-book", symbol=symbols[-1])


@dataclass
class Resting:
    name: str
    side: str
    price: Decimal
    leaves: int
    dark: bool
    open: bool


@pytest.mark.parametrize("seed", range(6))
def test_limit_orders_trade_as_in_a_plain_list_sorted_by_price_display_and_time(seed):
    random, market, book = Random(seed), Market(*SETTINGS), []
    for number in range(150):
        terms = plain_order(random, "DUSK")
        dark, willing = random.random() < 0.5, random.random() < 0.5
        new = Resting(f"N{number}", terms["Side"], terms["Price"], terms["OrderQty"], dark, willing or not dark)
        sweeps, sign, expected = willing and not dark, 1 if new.side == "1" else -1, []
        for old in sorted(book, key=lambda old: (sign * old.price, old.dark)):
            meets = (new.open and old.open) or (old.dark and (new.dark or sweeps))
            quantity = min(new.leaves, old.leaves)
            if old.side != new.side and meets and quantity and within(new.side, new.price, old.price):
                new.leaves, old.leaves = new.leaves - quantity, old.leaves - quantity
                expected.append((old.name, quantity, old.price))
        book.append(new)
        terms |= {"DarkIndicator": int(dark), "DisplayedOrderInteraction" if dark else "SweepOrder": int(willing)}
        trades = trades_in(play(market, "Ue", new.name, terms))
        assert [(fill[11], int(fill[32]), Decimal(fill[31])) for _, fill in trades] == expected


def test_a_random_peak_is_whole_lots_from_max_floor_to_a_fifth_more():
    market = Market()
    market.run("""
        MEMBER2 sends Ue ClOrdID=ICE Symbol=BOLT Side=2 OrderQty=9000 OrdType=2 Price=20 Rule80A=1 MaxFloor=100 \\
            DisplayQtyRdm=1
        defaults D Symbol=BOLT Side=1 OrdType=2 Price=20 Rule80A=1""")
    peaks = set()
    for number in range(30):
        (row,) = market.operate("orders")
        peaks.add(peak := row["leaves"] - row["hidden"])
        market.send("MEMBER1", "D", ClOrdID=number, OrderQty=peak)
    assert peaks == {100, 110, 120}


ODD_VALUES = ("", "0", "1", "-1", "M", "R", "P", "L", "X", "8", "0.0001", "-0.01", "1e9", "9" * 40, "é", "XSMP")
ODD_FIELDS = (
    "ExecInst", "OrderQty", "OrdType", "Price", "Rule80A", "Side", "TimeInForce", "ExDestination", "MinQty", "MaxFloor",
    "PegDifference", "DarkIndicator", "MinQtyType", "UndisclosedExecInst", "UndisclosedPrice", "DisplayQtyRdm",
)  # fmt: skip


@pytest.mark.parametrize("session", ["MEMBER1", "MEMBER50", "PLAIN"])
def test_any_values_get_a_valid_answer_and_no_technical_error(session):
    random, market = Random(session), Market(*SETTINGS)
    for number in range(500):
        order = random.choice((dark_order, dark_order, pool_order, retail_order))(random)
        order |= {name: random.choice(ODD_VALUES) for name in random.sample(ODD_FIELDS, random.randint(0, 2))}
        kind = random.choice(("Ue", "Ue", f"G OrigClOrdID=N{number - random.randint(1, 4)}"))
        answers = market.send(session, kind, ClOrdID=f"N{number}", **order)
        assert answers[0].fields[11] == f"N{number}"
        assert answers[0].fields.get(9955) != "20404"
