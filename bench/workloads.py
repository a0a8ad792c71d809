"""The requests of each workload, with the answers that the venue's rules call for."""

from collections.abc import Callable, Iterator
from random import Random
from typing import NamedTuple

# What an answer must say: MsgType, ClOrdID, ExecType and ErrorCode. The sessions speak FIX 4.2.
Answer = tuple[str, str, str | None, str | None]

NEW, FILL, CANCELLED, REPLACED, REJECTED = "0", "2", "4", "5", "8"
OFF_TICK, UNKNOWN_SYMBOL, QUANTITY_OFF_LOT = "20380", "20217", "20357"


class Request(NamedTuple):
    msg_type: str
    cl_ord_id: str
    fields: str
    answers: tuple[Answer, ...]


class Resting(NamedTuple):
    cl_ord_id: str
    side: int
    quantity: int


Workload = Callable[[Random, Iterator[str]], Iterator[Request]]


def resting(random: Random, ids: Iterator[str]) -> Iterator[Request]:
    """Limit orders over 400 price levels a side, none of which trades."""
    while True:
        yield _rest(random, next(ids))[0]


def rejects(random: Random, ids: Iterator[str]) -> Iterator[Request]:
    while True:
        yield _reject(random, next(ids))


def mix(random: Random, ids: Iterator[str]) -> Iterator[Request]:
    """In each hundred: 40 orders that rest, 20 replaces, 20 cancels, 10 rejects, and 5 pairs of orders that trade."""
    book: list[Resting] = []
    while True:
        (action,) = random.choices(("rest", "replace", "cancel", "reject", "trade"), (40, 20, 20, 10, 5))
        if action == "reject":
            yield _reject(random, next(ids))
        elif action == "trade":
            yield from _trade(next(ids), next(ids))
        elif action == "rest" or not book:
            request, order = _rest(random, next(ids))
            book.append(order)
            yield request
        else:
            index = random.randrange(len(book))
            book[index], book[-1] = book[-1], book[index]
            order, cl_ord_id = book.pop(), next(ids)
            if action == "replace":
                book.append(order._replace(cl_ord_id=cl_ord_id))
            yield _replace(random, order, cl_ord_id) if action == "replace" else _cancel(order, cl_ord_id)


def cancels(depth: int, random: Random, ids: Iterator[str]) -> Iterator[Request]:
    """`depth` orders at one price, and then their cancels in random order."""
    orders = [Resting(next(ids), 1, 100) for _ in range(depth)]
    for order in orders:
        yield Request("D", order.cl_ord_id, _limit_order(1, 100, "49.00"), (("8", order.cl_ord_id, NEW, None),))
    random.shuffle(orders)
    for order in orders:
        yield _cancel(order, next(ids))


def _limit_order(side: int, quantity: int, price: str, symbol: str = "ACME") -> str:
    return f"21=1\x0155={symbol}\x0154={side}\x0138={quantity}\x0140=2\x0144={price}\x0159=0\x0147=1\x01"


def _passive_price(random: Random, side: int) -> str:
    cents = 5000 + random.randint(1, 400) * (-1 if side == 1 else 1)
    return f"{cents // 100}.{cents % 100:02d}"


def _rest(random: Random, cl_ord_id: str) -> tuple[Request, Resting]:
    side, quantity = random.randint(1, 2), random.randint(1, 100) * 10
    fields = _limit_order(side, quantity, _passive_price(random, side))
    return Request("D", cl_ord_id, fields, (("8", cl_ord_id, NEW, None),)), Resting(cl_ord_id, side, quantity)


def _reject(random: Random, cl_ord_id: str) -> Request:
    fields, code = random.choice(
        (
            (_limit_order(1, 100, _passive_price(random, 1) + "5"), OFF_TICK),
            (_limit_order(1, 100, "49.00", "NOSUCH"), UNKNOWN_SYMBOL),
            (_limit_order(1, 105, "19.50", "BOLT"), QUANTITY_OFF_LOT),
        )
    )
    return Request("D", cl_ord_id, fields, (("8", cl_ord_id, REJECTED, code),))


def _trade(buy: str, sell: str) -> Iterator[Request]:
    yield Request("D", buy, _limit_order(1, 100, "50.00"), (("8", buy, NEW, None),))
    answers = (("8", sell, NEW, None), ("8", sell, FILL, None), ("8", buy, FILL, None))
    yield Request("D", sell, _limit_order(2, 100, "50.00"), answers)


def _replace(random: Random, order: Resting, cl_ord_id: str) -> Request:
    terms = _limit_order(order.side, order.quantity, _passive_price(random, order.side))
    return Request("G", cl_ord_id, f"41={order.cl_ord_id}\x01{terms}", (("8", cl_ord_id, REPLACED, None),))


def _cancel(order: Resting, cl_ord_id: str) -> Request:
    fields = f"41={order.cl_ord_id}\x0155=ACME\x0154={order.side}\x0138={order.quantity}\x01"
    return Request("F", cl_ord_id, fields, (("8", cl_ord_id, CANCELLED, None),))


def acknowledged(request: Request) -> Request:
    """What a baseline answers, whatever the request."""
    return request._replace(answers=(("8", request.cl_ord_id, NEW, None),))
