"""The business checks of an extended order: one list if it is dark, and one if it is not."""

from gateway.fix.encode import join_fields
from gateway.fix.numbers import format_scaled, parse_scaled
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.checks import NEW_ORDER, access, amounts, combinations, instructions, validity
from gateway.venues.utp.checks.amendment import original_of
from gateway.venues.utp.dark import terms
from gateway.venues.utp.dark.combinations import dark_combination_table
from gateway.venues.utp.dark.terms import YES
from gateway.venues.utp.hidden.model import displayed_quote
from gateway.venues.utp.peaks import RANDOM_PEAK
from gateway.venues.utp.prices import PRICE_LIMIT
from gateway.venues.utp.request import Check, Request, has, when
from gateway.venues.utp.service import inserted
from gateway.venues.utp.terms import AUCTION_ONLY, PEG, RETAIL_LIQUIDITY_PROVIDER, TILL_EXPIRY

_ONLY_FOR_DARK = {
    terms.DEF_TRAD_REQ: "deferred_publication_needs_dark",
    terms.MIN_QTY_TYPE: "min_qty_type_needs_dark",
    terms.DISPLAYED_ORDER_INTERACTION: "displayed_interaction_needs_dark",
}
_FLAGS = {terms.DISPLAYED_ORDER_INTERACTION: terms.MEETS_DISPLAYED, terms.MIN_QTY_TYPE: terms.PER_TRADE}
_ECHOED = (terms.DARK_INDICATOR, *_ONLY_FOR_DARK)


def _keep(request: Request, key: str, value: int | str = 1) -> None:
    request.order.extra = (request.order.extra or {}) | {key: value}


def no_dark_terms(request: Request) -> None:
    fields = request.fields
    for tag, cause in _ONLY_FOR_DARK.items():
        if fields.get(tag) == YES:
            raise Refusal(cause)
    if terms.UNDISCLOSED_EXEC_INST in fields:
        raise Refusal("undisclosed_exec_inst_misused")
    if terms.UNDISCLOSED_PRICE in fields:
        raise Refusal("undisclosed_price_misused")
    if fields.get(terms.SWEEP_ORDER) == YES:
        _keep(request, terms.SWEEPS)


@when(has(terms.DISPLAY_QTY_RDM))
def random_peak(request: Request) -> None:
    if request.fields[terms.DISPLAY_QTY_RDM] == YES:
        if tags.MAX_FLOOR not in request.fields:
            raise Refusal("random_peak_needs_iceberg")
        _keep(request, RANDOM_PEAK)


def dark_access(request: Request) -> None:
    config = request.instrument.trading_class.config
    if config.model != terms.MODEL:
        raise Refusal("dark_instrument_ineligible", symbol=request.instrument.id)
    if not config.dark_service:
        raise Refusal("dark_service_interrupted")
    if RETAIL_LIQUIDITY_PROVIDER in (request.order.capacity, request.fields.get(tags.second(tags.RULE80A))):
        raise Refusal("dark_account_type_ineligible")


@when(lambda shape: shape.type == PEG)
def dark_peg_instruction(request: Request) -> None:
    exec_inst = request.fields.get(tags.EXEC_INST)
    if exec_inst not in terms.PEGS:
        raise Refusal("exec_inst_invalid_for_order", **({"exec_inst": exec_inst} if exec_inst else {}))


def dark_validity(request: Request) -> None:
    fields, time_in_force = request.fields, request.order.time_in_force
    flag = fields.get(tags.EXPIRE_TIME_FLAG)
    if flag == "T" or (time_in_force == TILL_EXPIRY and flag is None and tags.EXPIRE_TIME in fields):
        raise Refusal("dark_time_in_force_invalid")
    if time_in_force in AUCTION_ONLY and fields.get(terms.DISPLAYED_ORDER_INTERACTION) != YES:
        raise Refusal("dark_auction_needs_displayed_interaction")


def dark_terms(request: Request) -> None:
    fields = request.fields
    if fields.get(terms.SWEEP_ORDER) == YES:
        raise Refusal("dark_sweep_forbidden")
    follows = fields[tags.EXEC_INST] if request.order.type == PEG else terms.FIXED
    if tags.MAX_FLOOR in fields:
        if terms.UNDISCLOSED_EXEC_INST not in fields:
            raise Refusal("undisclosed_exec_inst_misused")
        follows = fields[terms.UNDISCLOSED_EXEC_INST]
        if follows != terms.MIDPOINT and terms.UNDISCLOSED_PRICE not in fields:
            raise Refusal("undisclosed_price_misused")
    if fields.get(terms.MIN_QTY_TYPE) == YES and tags.MIN_QTY not in fields:
        raise Refusal("min_execution_size_missing")
    if follows in (terms.PRIMARY, terms.MARKET) and tags.PEG_DIFFERENCE not in fields:
        raise Refusal("dark_peg_difference_missing")
    _keep(request, terms.FOLLOWS, follows)
    for tag, key in _FLAGS.items():
        if fields.get(tag) == YES:
            _keep(request, key)


def dark_prices(request: Request) -> None:
    instrument, order, fields = request.instrument, request.order, request.fields
    if order.peak and terms.UNDISCLOSED_PRICE in fields:
        _keep(request, terms.RESERVE_LIMIT, instrument.grid.read(fields[terms.UNDISCLOSED_PRICE], instrument.id))
    offset, pegged = 0, None
    if (order.extra or {})[terms.FOLLOWS] != terms.FIXED:
        if tags.PEG_DIFFERENCE in fields:
            offset = _offset(request)
            _keep(request, terms.OFFSET, offset)
        pegged = terms.pegged_price(order, displayed_quote(instrument))
        if pegged is None and order.type == PEG and not instrument.trading_class.in_call:
            raise Refusal("no_price_to_peg_to")
    limit = terms.hidden_limit(order) or order.limit
    price, band = pegged if limit is None else limit + offset, terms.dark_collars(instrument)
    if price is not None and band is not None and not band.holds(price):
        raise Refusal("dark_price_outside_collars", price=instrument.text(price), **instrument.bounds(band))


def _offset(request: Request) -> int:
    """PegDifference is a whole number of the ticks that hold at the reference price."""
    instrument, text = request.instrument, request.fields[tags.PEG_DIFFERENCE]
    offset = parse_scaled(text, instrument.decimals)
    if offset is None:
        raise Refusal("price_too_many_decimals", price=text, decimals=instrument.decimals)
    if abs(offset) >= PRICE_LIMIT:
        raise Refusal("price_too_large", price=text, limit=instrument.text(PRICE_LIMIT - 1))
    tick = instrument.grid.ticks.tick_at(instrument.reference)
    if not tick:
        raise Refusal("no_tick", symbol=instrument.id, price=instrument.text(instrument.reference))
    if offset % tick:
        raise Refusal("price_off_tick", price=text, tick=instrument.text(tick))
    return offset


def large_in_scale(request: Request) -> None:
    instrument, order = request.instrument, request.order
    config = instrument.config
    if order.quantity < config.dark_min_quantity:
        raise Refusal("dark_quantity_too_small", quantity=order.quantity, minimum=config.dark_min_quantity)
    # A bond's price is a percentage of its nominal quantity.
    decimals = instrument.decimals + (2 if instrument.trading_class.config.kind == "bond" else 0)
    amount = order.quantity * (order.limit or instrument.reference)
    if amount < config.large_in_scale * 10**decimals:
        raise Refusal("dark_amount_too_small", amount=format_scaled(amount, decimals), minimum=config.large_in_scale)


def echoed_dark_terms(request: Request) -> None:
    order, text = request.order, request.instrument.optional_text
    extra = order.extra or {}
    echoed: list[tuple[int, int | str | None]] = [(tag, request.fields.get(tag)) for tag in _ECHOED]
    if order.peak:
        echoed += [
            (terms.UNDISCLOSED_EXEC_INST, extra[terms.FOLLOWS]),
            (terms.UNDISCLOSED_PRICE, text(terms.hidden_limit(order))),
        ]
    order.custom_echo += join_fields(echoed)
    order.standard_echo += join_fields([(tags.PEG_DIFFERENCE, text(int(extra.get(terms.OFFSET, 0)) or None))])


def not_dark(request: Request) -> None:
    if terms.is_dark(original_of(request)):
        raise Refusal("dark_order_not_modifiable")


def _dark_list() -> list[Check]:
    instead: dict[Check, tuple[Check, ...]] = {
        access.market_maker_link: (),  # the list marks 20262 as lit only
        access.market_open: (access.market_open, dark_access),
        instructions.peg_instruction: (dark_peg_instruction,),
        combinations.combination_table: (dark_combination_table, dark_validity, dark_terms, random_peak),
        amounts.class_limits: (dark_prices, large_in_scale, amounts.class_limits),
    }
    return [*(each for check in NEW_ORDER for each in instead.get(check, (check,))), echoed_dark_terms]


LIT_ORDER = inserted(list(NEW_ORDER), validity.expiry, no_dark_terms, random_peak)
DARK_ORDER = _dark_list()
