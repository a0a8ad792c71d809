"""The instrument, its group and market, and whether they take this kind of trade now."""

from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case, Rulebook
from gateway.venues.tcs.config import CODE_LENGTH, Instrument
from gateway.venues.tcs.kinds import KIND_OF, Kind
from gateway.venues.tcs.request import Request, integer
from gateway.venues.tcs.values import is_code


def open_instrument(rules: Rulebook, symbol: str, now: int) -> Instrument:
    if not is_code(symbol, CODE_LENGTH):
        raise Refusal("declared_symbol_invalid", length=CODE_LENGTH)
    instrument = rules.config.instruments.get(symbol)
    if instrument is None or rules.suspensions.has("instrument", symbol):
        raise Refusal("declared_instrument_forbidden", symbol=symbol)
    if instrument.type == "derivative":
        raise Refusal("derivative_not_declarable", symbol=symbol)
    if rules.suspensions.has("group", instrument.group):
        raise Refusal("declaration_group_suspended", group=instrument.group)
    name = rules.config.groups[instrument.group].market
    if rules.suspensions.has("market", name):
        raise Refusal("declaration_market_suspended", market=name)
    market, today = rules.config.markets[name], rules.calendar.day_of(now)
    if not rules.calendar.at(today, market.opens) <= now < rules.calendar.at(today, market.closes):
        raise Refusal("declaration_market_closed", market=name)
    return instrument


def read_kind(rules: Rulebook, request: Request, symbol: str, instrument: Instrument) -> Kind:
    trd_type = request.fields.get(828, "0")
    name = KIND_OF.get(integer(trd_type))
    if name is None:
        raise Refusal("trade_kind_invalid", value=trd_type)
    if instrument.type == "fund":
        if name != "off-book":
            raise Refusal("function_invalid_for_fund", symbol=symbol, kind=name)
        return rules.kinds["fund"]
    if request.at_next_valuation or 152 in request.fields:
        raise Refusal("instrument_not_a_fund", symbol=symbol)
    return rules.kinds[name]


def check_kind_is_offered(case: Case) -> None:
    kind, market = case.kind.name, case.group.market
    if case.rules.suspensions.has("kind", kind):
        raise Refusal("trade_kind_unavailable", kind=kind)
    in_market = case.rules.config.markets[market].kinds
    if in_market is not None and kind not in in_market:
        raise Refusal("trade_kind_not_in_market", market=market, kind=kind)
    for_member = case.rules.config.members[case.member].kinds
    if for_member is not None and kind not in for_member:
        raise Refusal("trade_kind_forbidden", member=case.member, kind=kind)


def check_instrument_takes_kind(case: Case) -> None:
    instrument, kind, symbol = case.instrument, case.kind, case.symbol
    if instrument.type == "bond" and not kind.bonds:
        raise Refusal("trade_kind_forbidden_for_bonds", symbol=symbol, kind=kind.name)
    if instrument.foreign and not kind.foreign:
        raise Refusal("trade_kind_invalid_for_foreign", symbol=symbol, kind=kind.name)
    if kind.name == "vwap" and not instrument.vwap:
        raise Refusal("vwap_ineligible", symbol=symbol)
    if kind.name == "deferred-settlement" and not instrument.deferred_settlement:
        raise Refusal("deferred_settlement_ineligible", symbol=symbol)
    if kind.name == "publication" and not instrument.publication:
        raise Refusal("instrument_not_publishable", symbol=symbol)


def check_central_state(case: Case) -> None:
    state = case.rules.central.state(case.symbol, case.now)
    if state.in_session and not case.kind.in_session:
        raise Refusal("declaration_during_session", symbol=case.symbol, kind=case.kind.name)
    if state.halted and not case.kind.when_halted:
        raise Refusal("trade_kind_forbidden_in_state", symbol=case.symbol, kind=case.kind.name)


def read_place(case: Case) -> str | None:
    market, config = case.group.market, case.rules.config
    if case.field(207) not in (None, market):
        raise Refusal("declared_market_invalid", symbol=case.symbol, market=market, value=case.field(207))
    place = case.field(30)
    if place is None:
        return None
    allowed = (market, *config.off_market_places)
    if place not in allowed:
        raise Refusal("trading_place_invalid", place=place, allowed=", ".join(allowed))
    if (place == market) == (case.kind.name == "publication"):
        raise Refusal("trade_kind_invalid_for_place", kind=case.kind.name, place=place)
    return place
