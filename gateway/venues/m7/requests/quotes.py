"""MassQuote, QuoteCancel and QuoteRequest."""

from typing import NamedTuple

from gateway.venues.m7 import tags
from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.news import About
from gateway.venues.m7.records import Kind, Order
from gateway.venues.m7.requests import amounts, changes, rights, standing
from gateway.venues.m7.requests.entry import Checked, check_entry, enter, known_group, plan_entry
from gateway.venues.m7.requests.rejects import refuse_order
from gateway.venues.m7.requests.request import Request, entries
from gateway.venues.m7.requests.terms import is_zero, read_side
from gateway.venues.m7.units import MINUTE, quantity_text
from gateway.venues.m7.wording import invalid, unsupported
from gateway.venues.refusal import Refusal

QUOTE_REQUEST_PAUSE = 5 * MINUTE

_SIDES = (("B", "1", tags.BID_PX, tags.BID_SIZE), ("S", "2", tags.OFFER_PX, tags.OFFER_SIZE))
_ACCEPTED, _FOR_SYMBOLS, _ALL = "0", "1", "4"


class _Quote(NamedTuple):
    """One entry: its sides as orders, and the quotes that it replaces."""

    contract: Contract
    sides: list[Request]
    replaced: list[Order]


def mass_quote(request: Request) -> None:
    quote_id = request.identifier(tags.QUOTE_ID, "QuoteID")
    rights.check_can_enter(request, request.user)
    found = entries(request.message, tags.QUOTE_ENTRY_ID)
    if not found:
        raise Refusal("no_orders_submitted")
    if len(found) > request.market.config.max_basket_orders:
        raise Refusal("maximum_import_order_amount", maximum=request.market.config.max_basket_orders)
    quotes = [_read_quote(request, request.with_fields(fields), quote_id) for fields in found]
    if len({quote.contract.product for quote in quotes}) > 1:
        raise Refusal("quote_different_product")
    seen: set[str] = set()
    for quote in quotes:
        if quote.contract.id in seen:
            raise Refusal("quote_symbol_repeated", symbol=quote.contract.name)
        seen.add(quote.contract.id)
    checked = _check_quotes(request, quotes)
    request.answer("b", (tags.QUOTE_ID, quote_id), (297, _ACCEPTED))
    for quote in quotes:
        for order in quote.replaced:
            changes.delete(request, order)
    for side, each in checked:
        try:
            enter(side, plan_entry(side, each))
        except Refusal as refusal:
            refuse_order(side, refusal.rejection)
        request.engine.settle(request.now)


def _read_quote(request: Request, entry: Request, quote_id: str) -> _Quote:
    market = request.market
    entry_id = entry.identifier(tags.QUOTE_ENTRY_ID, "QuoteEntryID")
    symbol = entry.required(tags.SYMBOL, "missing_contract")
    area_sent = entry.text(tags.AREA) or request.required(tags.AREA, "missing_tso_id")
    account = request.required(tags.ACCOUNT, "missing_balancing_group")
    group, area = known_group(request, account), market.reference.area(area_sent)
    contract = market.contract(symbol, request.now, area.name)
    rights.check_assignments(request, request.user, group, area, contract)
    common = {tags.SYMBOL: symbol, tags.AREA: area_sent, tags.ACCOUNT: account, tags.ORD_TYPE: "2"}
    sides = [
        request.with_fields(
            common
            | {
                tags.CL_ORD_ID: f"{quote_id}.{entry_id}.{letter}",
                tags.POWER_ORDER_TYPE: Kind.QUOTE,
                tags.SIDE: side,
                tags.PRICE: entry.text(price),
                tags.ORDER_QTY: entry.text(size),
            }
        )
        for letter, side, price, size in _SIDES
        if not is_zero(entry.number(size, "a quote's size")) or (entry.text(price) and not entry.text(size))
    ]
    standing_quotes = (market.orders.quote(contract.id, group.name, area.name, buy) for buy in (True, False))
    return _Quote(contract, sides, [order for order in standing_quotes if order is not None])


def _check_quotes(request: Request, quotes: list[_Quote]) -> list[tuple[Request, Checked]]:
    orders = request.market.orders
    replaced = [order for quote in quotes for order in quote.replaced]
    freed = {order.cl_ord_id for order in replaced if order.session == request.member.name}
    checked: dict[str, tuple[Request, Checked]] = {}
    with standing.supposing(request.market, without=replaced) as supposed:
        for quote in quotes:
            prices = []
            for side in quote.sides:
                name = side.text(tags.CL_ORD_ID)
                if name in checked or (name not in freed and orders.is_in_use(request.member.name, name)):
                    raise Refusal("duplicate_cl_ord_id", cl_ord_id=name)
                each = check_entry(side, name, replaces_quote=True)
                supposed.add(*each)
                checked[name] = side, each
                prices.append(each.order.price)
            if prices != sorted(prices):
                raise Refusal("quote_invalid_price", contract=quote.contract.name)
    for order in replaced:
        changes.check_action(request, standing.DELETE, order)
    return list(checked.values())


def cancel_quotes(request: Request) -> None:
    """Those of the user's balancing groups."""
    market, user = request.market, request.user
    quote_id = request.identifier(tags.QUOTE_ID, "QuoteID")
    rights.check_has_trading_role(user)
    rights.check_can_act(request, user, "readonly_user_cannot_modify_orders")
    scope = request.fields.get(tags.QUOTE_CANCEL_TYPE, _ALL)
    if scope not in (_FOR_SYMBOLS, _ALL):
        raise unsupported(f"QuoteCancelType={scope}", "DeleteQuotesReq")
    product = market.reference.product(request.text(tags.PRODUCT)) if tags.PRODUCT in request.fields else None
    symbols = [each[tags.SYMBOL] for each in entries(request.message, tags.SYMBOL)] if scope == _FOR_SYMBOLS else []
    if scope == _FOR_SYMBOLS and not (symbols and all(symbols)):
        raise Refusal("missing_contract")
    contracts = [market.contract(symbol, request.now) for symbol in symbols]
    if product is not None and any(contract.product is not product for contract in contracts):
        raise Refusal("contract_must_belong_to_product")
    account = request.optional(tags.ACCOUNT, "missing_balancing_group")
    groups = user.groups if account is None else (market.reference.group(account).name,)
    if groups[0] not in user.groups:
        raise Refusal("trader_is_not_allowed_to_modify_orders_of", account=account)
    area = market.reference.area(request.text(tags.AREA)).name if tags.AREA in request.fields else None
    wanted = {contract.id for contract in contracts}
    quotes = [
        order
        for key, listing in market.orders.listings.items()
        if (not wanted or key in wanted) and product in (None, listing.contract.product)
        for order in listing.quotes.values()
        if order.group in groups and area in (None, order.area)
    ]
    for order in quotes:
        changes.check_action(request, standing.DELETE, order)
    request.answer("b", (tags.QUOTE_ID, quote_id), (297, scope))
    for order in sorted(quotes, key=lambda order: order.id):
        changes.delete(request, order)


def request_quote(request: Request) -> None:
    """Asks the market makers of an area for a price."""
    market, user, now = request.market, request.user, request.now
    request_id = request.identifier(tags.QUOTE_REQ_ID, "QuoteReqID")
    rights.check_can_enter(request, user, "readonly_user_cannot_perform_order_request")
    if len(entries(request.message, tags.SYMBOL)) > 1:
        raise unsupported("more than one contract", "QuoteReq")
    area = market.reference.area(request.required(tags.AREA, "missing_tso_id"))
    contract = market.contract(request.required(tags.SYMBOL, "missing_contract"), now, area.name)
    rights.check_may_view(request, contract, area)
    if "quote" not in contract.product.features:
        raise Refusal("class_takes_no_quotes", symbol=contract.name)
    buy, size = read_side(request), request.number(tags.ORDER_QTY, "OrderQty")
    if size is None:
        raise invalid("OrderQty (38) is missing")
    quantity = amounts.read_quantity(size, contract.product)
    standing.check_halts(request, standing.ADD, area.name)
    standing.check_trading(request, standing.ADD, contract, area.name)
    last = market.quote_requests.get(user.name)
    if last is not None and 0 <= now - last < QUOTE_REQUEST_PAUSE:
        raise Refusal("it_is_allowed_to_submit_one_order_request_within_5_minutes")
    market.quote_requests.put(user.name, now)
    request.acknowledge(request_id)
    market.news.tell(
        "quote_request",
        About(market_areas=(area.market_area,)),
        product=contract.product.name,
        contract=contract.name,
        area=area.name,
        quantity=quantity_text(quantity),
        side="Buy" if buy else "Sell",
        start=market.calendar.spoken(now),
    )
