"""An order's terms as the message states them, before any product is known."""

from dataclasses import dataclass

from gateway.fix.numbers import parse_decimal
from gateway.venues.m7 import tags
from gateway.venues.m7.records import IMMEDIATE, Kind, Restriction
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.wording import invalid, unsupported
from gateway.venues.refusal import Refusal

MAX_TEXT_LENGTH = 250
ALL_OR_NONE, SUSPEND, RELEASE = "G", "S", "q"

_LIMIT, _STOP_LIMIT = "2", "4"
_DAY, _GOOD_TILL_DATE = "0", "6"
_IMMEDIATE = {"3": Restriction.IOC, "4": Restriction.FOK}
_OTHER_ORD_TYPES = {"1": "MARKET", "3": "STOP_MARKET", "K": "MARKET_TO_LIMIT", "P": "PEGGED"}
_KINDS = {kind.value: kind for kind in Kind}


@dataclass(slots=True)
class Terms:
    """Numbers are still text, known to be well formed. `kind` and `restriction` are None unless stated."""

    buy: bool
    kind: Kind | None
    restriction: Restriction | None
    price: str
    quantity: str
    peak: str | None
    delta: str | None
    stop: str | None
    valid_until: int | None
    hibernated: bool
    account_type: str | None
    text: str


def request_name(request: Request) -> str:
    """M7's name for the request, for the errors that quote it."""
    return "OrdrModify" if request.message.msg_type == "G" else "OrdrEntry"


def read_side(request: Request) -> bool:
    side = request.required(tags.SIDE, "missing_buy_code")
    if side not in ("1", "2"):
        raise unsupported(f"Side={side}", request_name(request))
    return side == "1"


def read_instructions(request: Request) -> set[str]:
    instructions = set((request.optional(tags.EXEC_INST, "missing_restriction") or "").split())
    if unknown := instructions - {ALL_OR_NONE, SUSPEND, RELEASE}:
        raise unsupported(f"ExecInst={min(unknown)}", request_name(request))
    if {SUSPEND, RELEASE} <= instructions:
        raise invalid("ExecInst asks both to suspend and to release the order")
    return instructions


def read_account_type(request: Request) -> str | None:
    account_type = request.optional(tags.ORDER_CAPACITY, "missing_account")
    if account_type not in (None, "A", "P"):
        raise Refusal("unsupported_clearing_account_type", account_type=account_type, supported="[A, P]")
    if account_type == "A" and not request.market.config.agent_accounts:
        raise unsupported("clearingAcctType", request_name(request))
    return account_type


def read_terms(request: Request) -> Terms:
    buy, kind = read_side(request), _read_kind(request)
    price = request.number(tags.PRICE, "Price")
    if price is None:
        raise Refusal("price_missing")
    quantity = request.number(tags.ORDER_QTY, "OrderQty")
    if quantity is None:
        raise invalid("OrderQty (38) is missing")
    instructions = read_instructions(request)
    restriction, valid_until = _read_restrictions(request, kind, ALL_OR_NONE in instructions)
    if len(request.text(tags.TEXT)) > MAX_TEXT_LENGTH:
        raise Refusal("order_text_length_exceeds_250_characters")
    if request.text(tags.OPEN_CLOSE):
        raise Refusal("open_close_indicator_allowed_only_for_future_and_cross_products")
    for tag, name in ((110, "MinQty"), (168, "EffectiveTime"), (210, "MaxShow"), (432, "ExpireDate")):
        # Ignoring these would trade an order that its sender did not mean.
        if request.text(tag) and not is_zero(request.text(tag)):
            raise unsupported(name, request_name(request))
    return Terms(
        buy=buy,
        kind=kind,
        restriction=restriction,
        price=price,
        quantity=quantity,
        peak=request.number(tags.MAX_FLOOR, "MaxFloor"),
        delta=request.number(tags.PEAK_PRICE_DELTA, "PeakPriceDelta"),
        stop=request.number(tags.STOP_PX, "StopPx"),
        valid_until=valid_until,
        hibernated=SUSPEND in instructions,
        account_type=read_account_type(request),
        text=request.text(tags.TEXT),
    )


def is_zero(number: str | None) -> bool:
    return number is None or parse_decimal(number) == (0, 0)


def _read_kind(request: Request) -> Kind | None:
    ord_type = request.required(tags.ORD_TYPE, "missing_type_code")
    if ord_type not in (_LIMIT, _STOP_LIMIT):
        raise Refusal("illegal_order_type", order_type=_OTHER_ORD_TYPES.get(ord_type, ord_type))
    code = request.optional(tags.POWER_ORDER_TYPE, "missing_type_code")
    if code is None:
        return Kind.STOP if ord_type == _STOP_LIMIT else None
    if code not in _KINDS:
        raise Refusal("illegal_order_type", order_type=code)
    if (_KINDS[code] is Kind.STOP) != (ord_type == _STOP_LIMIT):
        raise invalid("a stop order has OrdType 4, and every other order OrdType 2")
    return _KINDS[code]


def _read_restrictions(request: Request, kind: Kind | None, all_or_none: bool) -> tuple[Restriction | None, int | None]:
    time_in_force = request.optional(tags.TIME_IN_FORCE, "missing_validity_restriction") or _DAY
    valid_until = request.time(tags.EXPIRE_TIME, "ExpireTime")
    restriction = _IMMEDIATE.get(time_in_force)
    if restriction in IMMEDIATE:
        if valid_until is not None:
            raise Refusal("validity_restriction_not_allowed_for_orders_for_immediate_execution")
        return Restriction.FOK if all_or_none else restriction, None
    if time_in_force not in (_DAY, _GOOD_TILL_DATE):
        if kind is Kind.INDICATIVE:
            raise Refusal("indicative_order_validity_restriction_must_be_gfs_or_gtd")
        raise unsupported(f"TimeInForce={time_in_force}", request_name(request))
    if time_in_force == _GOOD_TILL_DATE and valid_until is None:
        raise Refusal("expire_time_missing")
    if time_in_force == _DAY and valid_until is not None:
        raise unsupported("ExpireTime without TimeInForce=6", request_name(request))
    return Restriction.AON if all_or_none else None, valid_until
