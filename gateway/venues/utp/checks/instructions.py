"""Do the order's type, side and instructions go together, and with its class?"""

from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.request import Request, has, when
from gateway.venues.utp.terms import (
    BUY,
    CROSS,
    FOR_CLOSE,
    LIMIT,
    LIQUIDITY_PROVIDER,
    MARKET,
    MARKET_TO_LIMIT,
    PEG,
    STOP_TYPES,
    TRADING_AT_LAST,
)

PRIMARY_PEG, CROSSING, IN_CONTINUOUS, ON_OPENING = "R", "X", "m", "o"


@when(lambda shape: shape.modern and (tags.STP_INDICATOR in shape.tags or shape.kind == "G"))
def self_trade_prevention(request: Request) -> None:
    order, asked = request.order, request.fields.get(tags.STP_INDICATOR)
    if asked == "1" and request.instrument.trading_class.config.self_trade_prevention == "off":
        raise Refusal("stp_unavailable")
    if asked in ("0", "1"):
        order.prevents_self_trade = asked == "1" and order.capacity == LIQUIDITY_PROVIDER
    if order.prevents_self_trade and order.side == CROSS:
        raise Refusal("stp_on_cross")
    if order.prevents_self_trade and order.type == MARKET_TO_LIMIT:
        raise Refusal("stp_on_market_to_limit")


# The instrument's market maker brings the shares, so its orders are not a member's.
@when(lambda shape: shape.modern and shape.trading_class.config.introduction and shape.capacity != LIQUIDITY_PROVIDER)
def introduction_class(request: Request) -> None:
    if request.order.type != MARKET_TO_LIMIT:
        raise Refusal("intro_type_invalid", ord_type=request.order.type)
    if tags.MAX_FLOOR in request.fields:
        raise Refusal("intro_max_floor_forbidden", class_=request.instrument.trading_class.id)
    if tags.MIN_QTY in request.fields:
        raise Refusal("intro_min_qty_forbidden")
    if request.order.side != BUY:
        raise Refusal("intro_side_must_be_buy")


@when(lambda shape: shape.side == CROSS)
def cross_terms(request: Request) -> None:
    if request.order.type != LIMIT:
        raise Refusal("cross_type_unsupported")
    if request.fields.get(tags.EXEC_INST) != CROSSING:
        raise Refusal("exec_inst_invalid_for_cross")
    if tags.second(tags.RULE80A) not in request.fields:
        raise Refusal("cross_sell_capacity_missing")


@when(lambda shape: shape.time_in_force == FOR_CLOSE and shape.side != CROSS)
def no_exec_inst_on_close(request: Request) -> None:
    exec_inst = request.fields.get(tags.EXEC_INST)
    if request.order.type in (MARKET, LIMIT, MARKET_TO_LIMIT) and exec_inst in ("R", "X", "m", "o"):
        raise Refusal("exec_inst_on_close_order", exec_inst=exec_inst)


@when(lambda shape: tags.EXEC_INST in shape.tags and shape.side != CROSS and shape.type != PEG)
def exec_inst_suits_order(request: Request) -> None:
    exec_inst = request.fields[tags.EXEC_INST]
    if request.order.type != MARKET_TO_LIMIT or exec_inst not in (IN_CONTINUOUS, ON_OPENING):
        raise Refusal("exec_inst_invalid_for_order", exec_inst=exec_inst)


@when(lambda shape: shape.type == MARKET_TO_LIMIT)
def market_to_limit_instruction(request: Request) -> None:
    """The legacy access point says with ExecInst which phase the order is meant for. The others must not."""
    exec_inst = request.fields.get(tags.EXEC_INST)
    if request.member.options.origin == "O":
        if exec_inst is not None and request.kind != "G":
            raise Refusal("exec_inst_on_market_to_limit")
    elif exec_inst is None:
        raise Refusal("legacy_market_to_limit_exec_inst")
    elif exec_inst != (ON_OPENING if request.instrument.trading_class.in_call else IN_CONTINUOUS):
        raise Refusal("legacy_price_type_wrong_for_phase")


@when(lambda shape: shape.type == PEG)
def peg_instruction(request: Request) -> None:
    if request.fields.get(tags.EXEC_INST) != PRIMARY_PEG:
        raise Refusal("exec_inst_invalid_for_peg")
    if tags.PEG_DIFFERENCE in request.fields:
        raise Refusal("peg_difference_not_zero")


@when(has(tags.DISCRETION_OFFSET))
def no_discretion(request: Request) -> None:
    raise Refusal("discretion_added" if request.kind == "G" else "discretion_forbidden")


@when(lambda shape: shape.type != LIMIT)
def type_suits_trading_at_last(request: Request) -> None:
    instrument = request.instrument
    if instrument.trading_class.phase == TRADING_AT_LAST:
        if request.order.type in STOP_TYPES:
            raise Refusal("tal_stop_forbidden")
        if request.order.type == PEG:
            raise Refusal("tal_peg_forbidden")
        raise Refusal("tal_price_invalid", reference_price=instrument.text(instrument.reference))
