"""Which order types and restrictions go with which product, contract and trader."""

from collections.abc import Callable
from typing import NamedTuple

from gateway.venues.m7.contracts import Contract
from gateway.venues.m7.records import IMMEDIATE, Kind, Restriction
from gateway.venues.m7.reference import Trader
from gateway.venues.m7.requests.request import Request
from gateway.venues.m7.requests.terms import Terms, is_zero
from gateway.venues.m7.switches import Phase
from gateway.venues.m7.wording import invalid
from gateway.venues.refusal import Refusal

# The feature that a product needs for each type, and the cause if it lacks it.
_FEATURES = {
    Kind.ICEBERG: ("iceberg", "iceberg_orders_are_not_supported_for_product"),
    Kind.STOP: ("stop", "stop_orders_are_not_supported_for_product"),
    Kind.BLOCK: ("block", "block_orders_are_not_supported_for_product"),
    Kind.BALANCE: ("balance", "illegal_order_type"),
    Kind.INDICATIVE: ("indicative", "indicative_orders_not_supported_for_product"),
    Kind.QUOTE: ("quote", "class_takes_no_quotes"),
    Kind.OTC: ("otc", "otc_trades_are_not_supported_by_product"),
}
# The restrictions that each type allows, and the cause for any other.
_RESTRICTIONS = {
    Kind.ICEBERG: ({Restriction.NON}, "iceberg_otc_orders_do_not_allow_execution_restrictions"),
    Kind.OTC: ({Restriction.NON}, "iceberg_otc_orders_do_not_allow_execution_restrictions"),
    Kind.STOP: ({Restriction.NON, Restriction.AON}, "restriction_is_not_allowed_for_stop_orders"),
    Kind.BLOCK: ({Restriction.AON, Restriction.IOC}, "restriction_is_not_allowed_for_block_orders"),
    Kind.INDICATIVE: ({Restriction.NON}, "indicative_order_execution_restriction_must_be_non"),
    Kind.QUOTE: ({Restriction.NON, Restriction.AON, Restriction.IOC}, "restriction_is_not_allowed_for_quote_orders"),
}
_RIGHTS = {Kind.BALANCE: "balancing", Kind.QUOTE: "market_maker"}
_ON_BLOCKS = (Kind.BLOCK, Kind.OTC, Kind.BALANCE, Kind.INDICATIVE)
_NEVER_MATCHED = (Kind.OTC, Kind.INDICATIVE)
_SHORT_NAMES = {Kind.REGULAR: "REG", Kind.ICEBERG: "ICB", Kind.STOP: "STP"}


class Case(NamedTuple):
    request: Request
    terms: Terms
    kind: Kind
    restriction: Restriction
    contract: Contract
    phase: Phase
    trader: Trader


def infer_kind(terms: Terms, contract: Contract) -> Kind:
    """What a client that sends no PowerOrderType means."""
    if terms.kind is not None:
        return terms.kind
    if not is_zero(terms.peak):
        return Kind.ICEBERG
    return Kind.BLOCK if contract.hours else Kind.REGULAR


def default_restriction(kind: Kind) -> Restriction:
    return Restriction.AON if kind is Kind.BLOCK else Restriction.NON


def _product_offers_type(case: Case) -> None:
    kind, product = case.kind, case.contract.product
    if product.config.otc_only and kind is not Kind.OTC:
        raise Refusal("order_type_not_supported_for_otc_only_product", order_type=_SHORT_NAMES.get(kind, kind.name))
    if kind is Kind.ICEBERG and product.config.all_or_none:
        raise Refusal("iceberg_is_not_allowed_for_aon_product")
    for needed in (kind, Kind.BLOCK) if case.contract.hours else (kind,):
        if needed in _FEATURES and _FEATURES[needed][0] not in product.features:
            raise Refusal(_FEATURES[needed][1], product=product.name, order_type=needed.name, symbol=case.contract.name)


def _trader_may_use_type(case: Case) -> None:
    if case.kind in _RIGHTS and _RIGHTS[case.kind] not in case.trader.rights:
        raise Refusal("not_enough_privileges_to_use_selected_order_type")


def _type_fits_contract(case: Case) -> None:
    if case.contract.hours and case.kind not in _ON_BLOCKS:
        raise Refusal("cannot_enter_open_for_user_defined_blocks")


def _type_fits_phase(case: Case) -> None:
    balancing = case.phase is Phase.BALANCING
    if case.kind is Kind.BALANCE and not balancing:
        raise Refusal("balance_orders_are_not_supported_for_product", product=case.contract.product.name)
    if case.kind is Kind.OTC and balancing:
        raise Refusal("otc_trades_are_not_supported_for_contracts_in_balance_phase")
    if case.kind is Kind.BLOCK and case.restriction is Restriction.IOC and balancing:
        raise Refusal("market_sweep_orders_not_allowed_during_balancing_phase")


def _restriction_fits_type(case: Case) -> None:
    kind, restriction = case.kind, case.restriction
    if kind in _RESTRICTIONS and restriction not in _RESTRICTIONS[kind][0]:
        if kind is Kind.ICEBERG and case.request.message.msg_type == "G":
            raise Refusal("iceberg_orders_do_not_allow_execution_restrictions")
        # The list's examples spell it out for blocks alone.
        name = "FillOrKill" if (kind, restriction) == (Kind.BLOCK, Restriction.FOK) else restriction
        raise Refusal(_RESTRICTIONS[kind][1], restriction=name)
    if kind is Kind.BALANCE and case.contract.hours and restriction is not Restriction.IOC:
        raise Refusal("balance_block_supported_only_ioc_restriction")
    if case.terms.hibernated and restriction in IMMEDIATE:
        raise invalid("an IOC or FOK order cannot be hibernated")


def _restriction_fits_contract(case: Case) -> None:
    product = case.contract.product
    if product.config.all_or_none:
        if case.kind not in _NEVER_MATCHED and case.restriction not in (Restriction.AON, Restriction.FOK):
            raise Refusal("aon_product_restriction_supports_only_aon_fok_orders")
    elif case.restriction is Restriction.AON and not case.contract.hours:
        if "block" in product.features:
            raise Refusal("cannot_enter_aon_for_canonical_contract")
        raise Refusal("execution_restriction_aon_is_not_allowed_for_selected_instrument")


def _fields_fit_type(case: Case) -> None:
    terms = case.terms
    if case.kind is not Kind.ICEBERG and not is_zero(terms.peak):
        raise Refusal("max_floor_invalid_for_type", ord_type=case.kind.name)
    if case.kind is not Kind.ICEBERG and not is_zero(terms.delta):
        raise Refusal("peak_delta_supported_only_for_iceberg_orders")
    if case.kind is not Kind.STOP and not is_zero(terms.stop):
        raise Refusal("stop_price_on_other_order")
    if case.kind is Kind.STOP and terms.stop is None:
        raise Refusal("stop_price_missing")


_CHECKS: tuple[Callable[[Case], None], ...] = (
    _product_offers_type,
    _trader_may_use_type,
    _type_fits_contract,
    _type_fits_phase,
    _restriction_fits_type,
    _restriction_fits_contract,
    _fields_fit_type,
)


def check_type(case: Case) -> None:
    for check in _CHECKS:
        check(case)
