from dataclasses import dataclass

from hypothesis import given
from hypothesis import strategies as st

from gateway.market.book import Side
from gateway.market.ticks import TickTable


@dataclass
class Order:
    id: int
    price: int | None
    leaves: int


steps = st.lists(st.tuples(st.sampled_from("aarsb"), st.none() | st.integers(-3, 3), st.integers(0, 50)), max_size=60)


@given(st.booleans(), steps)
def test_a_side_is_always_in_price_then_time_order(is_bid, steps):
    side, by_time = Side(is_bid), []
    for number, (action, price, size) in enumerate(steps):
        if action == "a" or not by_time:
            by_time.append(Order(number, price, size + 1))
            side.add(by_time[-1])
        elif action == "s":
            side.resize(by_time[size % len(by_time)], size % 3)
            by_time = [order for order in by_time if order.leaves]
        elif action == "b":
            by_time.append(by_time.pop(size % len(by_time)))
            side.send_to_back(by_time[-1])
        else:
            side.remove(by_time.pop(size % len(by_time)))
        expected = sorted(by_time, key=lambda o: (o.price is not None, (o.price or 0) * (-1 if is_bid else 1)))
        assert list(side) == expected
        assert len(side) == len(expected)
        assert side.best == next((order.price for order in expected if order.price is not None), None)
        assert sum(level.quantity for level in side.levels()) == sum(order.leaves for order in expected)


@given(st.integers(10, 400))
def test_the_neighbours_of_an_invalid_price_are_the_nearest_valid_ones(price):
    valid = [*range(10, 100, 2), *range(100, 200, 5), *range(200, 500, 25)]
    table = TickTable([(10, 2), (100, 5), (200, 25)])
    assert (price % table.tick_at(price) == 0) == (price in valid)
    if price not in valid:
        assert table.neighbours(price) == (max(p for p in valid if p < price), min(p for p in valid if p > price))
