"""Stands in for the person at the client: reads each instruction, and does what it says."""

import re
from uuid import uuid4

from client import ACCOUNT, ORD_TYPE, ORDER_QTY, PRICE, RULE_80A, SIDE, SYMBOL

NUMBER = r"(-?[0-9]+(?:\.[0-9]+)?)"

# What a phrase of an instruction puts into an order. \1 is the phrase's own value.
PHRASES = {
    rf" at {NUMBER}": {ORD_TYPE: "2", PRICE: r"\1"},
    "at market": {ORD_TYPE: "1"},
    "market-to-limit": {ORD_TYPE: "K"},
    rf"stop order .*stop price of {NUMBER}": {ORD_TYPE: "3", 99: r"\1"},
    rf"stop limit order .*stop price of {NUMBER}": {ORD_TYPE: "4", 99: r"\1"},
    "pegged": {ORD_TYPE: "P"},
    r"ExecInst (\w)": {18: r"\1"},
    rf"showing {NUMBER}": {111: r"\1"},
    rf"minimum quantity of {NUMBER}": {110: r"\1"},
    "good till cancelled": {59: "1"},
    "valid for the auction": {59: "2"},
    "immediate or cancel": {59: "3"},
    "fill or kill": {59: "4"},
    r"good till the date (\d+)": {59: "6", 432: r"\1"},
    r"good till the time ([\d\-:]+)": {59: "6", 126: r"\1"},
    "valid for the close": {59: "7"},
    r"in area (\w+)": {207: r"\1"},
    r"for balancing group (\w+)": {ACCOUNT: r"\1"},
}
SIDES = {"Buy": "1", "Sell": "2", "Cross": "8"}
MOST_PINGS = 60


def follow(instruction, client, wait):
    """`wait(condition, seconds)` lets the client work until the condition holds, and says whether it does."""
    if not instruction.startswith(("Log on", "Do nothing")):
        catch_up(client, wait)
    last = client.orders[-1] if client.orders else None
    if match := re.match(rf"(Buy|Sell|Cross) {NUMBER} (\S+)", instruction):
        client.new_order(order_terms(instruction, match[1], match[2], match[3]))
    elif instruction.startswith("Sell as much"):
        client.new_order(order_terms(instruction, "Sell", str(client.filled(last)), last.terms[SYMBOL]))
    elif match := re.match(rf"Replace the order: make it {NUMBER} at {NUMBER}", instruction):
        client.replace(last, {ORDER_QTY: match[1], PRICE: match[2]})
    elif instruction.startswith(("Hibernate", "Activate")):
        client.replace(last, {18: "S" if instruction.startswith("Hibernate") else "q"})
    elif instruction.startswith("Cancel the order"):
        client.cancel(last)
    elif instruction.startswith("Cancel whichever"):
        for order in client.orders[-2:]:
            if order.is_open:
                client.cancel(order)
    elif match := re.match(r"Cancel all your orders in (\S+)", instruction):
        client.cancel_all(match[1])
    elif instruction.startswith("Confirm"):
        client.confirm(last)
    elif instruction.startswith("Log out"):
        client.log_out()


def catch_up(client, wait):
    """The venue answers in order, so its answer to a TestRequest follows every report that it has sent so far."""
    name = uuid4().hex
    for _ in range(MOST_PINGS):  # A gap fill may take the answer's place.
        if client.session.isLoggedOn():
            client.ping(name)
        if wait(lambda: name in client.echoes, seconds=1):
            return


def order_terms(instruction, side, quantity, symbol):
    terms = {SYMBOL: symbol, SIDE: SIDES[side], ORDER_QTY: quantity}
    for phrase, fields in PHRASES.items():
        if match := re.search(phrase, instruction):
            terms |= {tag: match.expand(value) for tag, value in fields.items()}
    # A power market knows the balancing group. UTP wants the capacity instead: 1 is for a client.
    return terms if ACCOUNT in terms else terms | {RULE_80A: "1"}
