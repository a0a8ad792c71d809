"""The business checks of each request, in the order they run. The first that fails gives the answer."""

from gateway.venues.utp.checks import access, amendment, amounts, combinations, details, instructions, limits, validity
from gateway.venues.utp.request import Check

_ACCESS = (
    access.room_in_system,
    access.rights,
    access.market_maker_link,
    access.entry_enabled,
    access.market_open,
)
_SPECIAL_CLASSES = (
    instructions.self_trade_prevention,
    instructions.introduction_class,
)
_COMBINATIONS = (
    instructions.exec_inst_suits_order,
    instructions.market_to_limit_instruction,
    instructions.peg_instruction,
    instructions.no_discretion,
    combinations.combination_table,
    instructions.type_suits_trading_at_last,
    validity.expiry,
    limits.price_presence,
    limits.stop_price_presence,
)
_QUANTITIES = (
    amounts.quantity,
    amounts.min_qty,
    amounts.max_floor,
)
_PRICES_AND_DETAILS = (
    limits.price,
    limits.stop_price,
    limits.trigger_ahead_of_market,
    limits.limit_beyond_trigger,
    amounts.iceberg_worth,
    amounts.class_limits,
    details.clearing_fields,
    details.cancel_on_disconnect,
    details.echoed_terms,
)

NEW_ORDER: tuple[Check, ...] = (
    *_ACCESS,
    access.cl_ord_id_is_new,
    access.legacy_order_id_is_new,
    *_SPECIAL_CLASSES,
    instructions.cross_terms,
    instructions.no_exec_inst_on_close,
    *_COMBINATIONS,
    *_QUANTITIES,
    *_PRICES_AND_DETAILS,
)

REPLACE: tuple[Check, ...] = (
    *_ACCESS,
    amendment.has_cl_ord_id,
    amendment.original_exists,
    amendment.peg_outside_call,
    amendment.still_modifiable,
    access.cl_ord_id_is_new,
    *_SPECIAL_CLASSES,
    amendment.same_side,
    amendment.peg_stays_peg,
    amendment.has_quantity,
    *_COMBINATIONS,
    amendment.confirms_same_quantity,
    *_QUANTITIES,
    amendment.quantity_covers_fills,
    *_PRICES_AND_DETAILS,
    amendment.confirms_same_price,
)

# A bulk cancel runs these too, for each order that it would cancel.
CANCEL: tuple[Check, ...] = (
    access.room_in_system,
    access.entry_enabled,
    access.market_open,
    amendment.has_cl_ord_id,
    amendment.original_exists,
    amendment.still_cancellable,
)
