"""Checks an order's quantities, prices and validity against its product, and writes them into it."""

from gateway.fix.numbers import parse_scaled
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.market import Market
from gateway.venues.m7.records import Kind, Order
from gateway.venues.m7.reference import Area, Product
from gateway.venues.m7.requests.terms import Terms, is_zero
from gateway.venues.m7.units import MINUTE, PRICE_DECIMALS, QUANTITY_DECIMALS, price_text, quantity_text
from gateway.venues.refusal import Refusal

VALIDITY_STEP = 5 * MINUTE


def set_amounts(market: Market, order: Order, terms: Terms, contract: Contract) -> None:
    product = contract.product
    if order.kind is Kind.ICEBERG:
        order.quantity = _iceberg_total(terms.quantity, product, order.filled)
        order.peak = _peak(terms.peak, order.quantity, product)
    else:
        if order.kind is Kind.INDICATIVE and not _is_positive(terms.quantity):
            raise Refusal("indicative_order_must_have_quantity")
        order.quantity, order.peak = read_quantity(terms.quantity, product, order.filled), 0
    order.leaves = order.quantity - order.filled
    order.show()
    order.price = read_price(terms.price, product)
    _check_area_range(order.price, market.reference.areas[order.area], product)
    order.stop = read_price(terms.stop, product) if order.kind is Kind.STOP and terms.stop else None
    order.delta = _delta(terms.delta, order, product) if terms.delta and order.kind is Kind.ICEBERG else 0


def check_validity(market: Market, order: Order, contract: Contract, now: int) -> None:
    """The furthest bound that the time passes is the one that answers."""
    until = order.valid_until
    if until is None:
        return
    times = market.switches.times(contract, order.area)
    if until <= now:
        raise Refusal("expire_time_in_past")
    if until % VALIDITY_STEP:
        raise Refusal("order_validity_time_must_be_multiple_of_5_minutes")
    if until > contract.end:
        raise Refusal("valdate_cannot_be_after_contract_end_of_delivery")
    if until > contract.start:
        raise Refusal("valdate_cannot_be_after_contract_expiration")
    if until > times.closes > times.trading_ends:
        raise Refusal("valdate_cannot_be_later_than_balancing_phase_end")
    if until > times.closes:
        raise Refusal("valdate_cannot_be_later_than_trading_end")


def read_quantity(text: str, product: Product, filled: int = 0) -> int:
    """A total, of which `filled` has traded already."""
    quantity, least = parse_scaled(text, QUANTITY_DECIMALS), max(product.min_quantity, filled + product.lot)
    if quantity is not None and not least <= quantity <= product.max_quantity:
        raise Refusal("invalid_quantity_should_be_in_interval", quantity=text, **_quantity_range(least, product))
    if quantity is None or quantity % product.lot:
        raise Refusal("quantity_off_lot", quantity=text, lot=quantity_text(product.lot))
    return quantity


def read_price(text: str, product: Product) -> int:
    price = parse_scaled(text, PRICE_DECIMALS)
    if price is not None and not product.min_price <= price <= product.max_price:
        limits = {"minimum": price_text(product.min_price), "maximum": price_text(product.max_price)}
        raise Refusal("invalid_price_should_be_in_interval", price=text, **limits)
    if price is None or price % product.tick:
        raise Refusal("price_off_tick", price=text, tick=price_text(product.tick))
    return price


def area_range(area: Area, product: Product) -> tuple[int, int]:
    return (
        product.min_price if area.min_price is None else max(area.min_price, product.min_price),
        product.max_price if area.max_price is None else min(area.max_price, product.max_price),
    )


def _check_area_range(price: int, area: Area, product: Product) -> None:
    low, high = area_range(area, product)
    if not low <= price <= high:
        raise Refusal("price_out_of_valid_range", minimum=price_text(low), maximum=price_text(high))


def _is_positive(text: str | None) -> bool:
    return text is not None and not is_zero(text) and not text.startswith("-")


def _quantity_range(least: int, product: Product) -> dict[str, str]:
    """The list's examples give these one decimal at least: `between 0.1 and 999.0`."""
    texts = {"minimum": least, "maximum": product.max_quantity, "lot": product.lot}
    return {
        name: quantity_text(value) + ("" if value % 10**QUANTITY_DECIMALS else ".0") for name, value in texts.items()
    }


def _iceberg_total(text: str, product: Product, filled: int) -> int:
    total, least = parse_scaled(text, QUANTITY_DECIMALS), max(product.min_quantity, filled + product.lot)
    if total is not None and total < 0:
        raise Refusal("hidden_quantity_must_be_positive")
    if total is not None and not least <= total <= product.max_quantity:
        raise Refusal("invalid_hidden_quantity_should_be_in_interval", quantity=text, **_quantity_range(least, product))
    if total is None or total % product.lot:
        cause = "invalid_hidden_order_quantity_must_reflect_lot_size"
        raise Refusal(cause, quantity=text, lot=quantity_text(product.lot))
    return total


def _peak(text: str | None, total: int, product: Product) -> int:
    if text is None or not _is_positive(text):
        raise Refusal("peak_quantity_must_be_positive")
    peak, least = parse_scaled(text, QUANTITY_DECIMALS), max(product.min_peak, product.min_quantity)
    if peak is not None and not least <= peak <= product.max_quantity:
        raise Refusal("invalid_peak_quantity_should_be_in_interval", peak=text, **_quantity_range(least, product))
    if peak is None or peak % product.lot:
        raise Refusal("max_floor_off_lot", max_floor=text, lot=quantity_text(product.lot))
    if peak > total:
        raise Refusal("max_floor_above_quantity", max_floor=text, quantity=quantity_text(total))
    return peak


def _delta(text: str, order: Order, product: Product) -> int:
    delta = parse_scaled(text, PRICE_DECIMALS)
    if delta is None or delta % product.tick:
        raise Refusal("invalid_ppd_different_from_tick_size", delta=text, tick=price_text(product.tick))
    if order.buy and delta > 0:
        raise Refusal("buy_iceberg_order_cannot_have_ppd_greater_than_0")
    if not order.buy and delta < 0:
        raise Refusal("sell_iceberg_orders_cannot_have_ppd_smaller_than_0")
    if abs(delta) > product.max_peak_delta:
        raise Refusal("iceberg_order_violates_peak_price_delta_range", maximum=price_text(product.max_peak_delta))
    last_price = order.price + delta * ((order.leaves - 1) // order.peak)
    if last_price < product.min_price:
        cause = "future_price_of_iceberg_is_smaller_than_minimal_product_price"
        raise Refusal(cause, price=price_text(last_price), minimum=price_text(product.min_price))
    if last_price > product.max_price:
        cause = "future_price_of_iceberg_is_greater_than_max_product_price"
        raise Refusal(cause, price=price_text(last_price), maximum=price_text(product.max_price))
    return delta
