"""Liquidity Provider Command (UJ): knock-in, knock-out, and payment after a knock-out."""

from collections.abc import Callable

from gateway.fix.message import Message
from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.utp.checks.access import check_entry, check_rights
from gateway.venues.utp.config import Stage
from gateway.venues.utp.day import withdraw_all
from gateway.venues.utp.entities import Instrument, TradingClass, by_rank
from gateway.venues.utp.fields import Fields
from gateway.venues.utp.market import Market
from gateway.venues.utp.quotes.requests import ServiceRequest, check_firm_entry, check_provider
from gateway.venues.utp.quotes.tags import LP_ACTION_CODE
from gateway.venues.utp.request import acting_firm, named_instrument
from gateway.venues.utp.schedule import local_date
from gateway.venues.utp.terms import CALL, CANCELLED, CLOSED, CROSS

_PAYMENT_DECIMALS = 4


class ProviderCommand(ServiceRequest):
    kind = "J"
    single_tags = (*ServiceRequest.single_tags, (LP_ACTION_CODE, "lp_action_invalid"))

    def apply(self, member: Member, message: Message, fields: Fields) -> None:
        market, action = self.market, fields.get(LP_ACTION_CODE)
        firm = acting_firm(market, member, fields, "firm_missing")
        instrument = named_instrument(market, fields)
        if action not in _ACTIONS:
            raise Refusal("lp_action_invalid", **({"value": action} if action else {}))
        check_rights(firm, instrument.trading_class, CROSS)
        _check_class_open(market, instrument.trading_class)
        check_firm_entry(firm)
        check_provider(firm, instrument)
        if not has_barrier(instrument):
            raise Refusal("instrument_has_no_barrier")
        if _is_halted(instrument, "technical"):
            raise Refusal("instrument_technically_halted")
        stage, check = _ACTIONS[action]
        check(market, instrument)
        self.accept(member, message, f"{LP_ACTION_CODE}={action}\x01")
        enter_stage(market, instrument, stage)


def has_barrier(instrument: Instrument) -> bool:
    return instrument.config.barrier and instrument.trading_class.config.product != "plain"


def enter_stage(market: Market, instrument: Instrument, stage: Stage) -> None:
    """A knock-out empties the book and halts the instrument. Any other stage lifts a halt, unless it is technical."""
    was_closed, technical = instrument.config.closed, _is_halted(instrument, "technical")
    closed = technical or stage == "knocked-out"
    market.switch(instrument, stage=stage, closed=closed, halt="technical" if technical else "regulatory")
    if stage in ("knocked-out", "payment"):
        market.switch(instrument, situation="two-sided")
        book = instrument.book
        orders = [*book.bids, *book.asks, *instrument.waiting_stops(), *instrument.parked.values()]
        withdraw_all(market, sorted(orders, key=by_rank), CANCELLED, "The instrument is knocked out")
    if was_closed and not closed and not instrument.trading_class.in_call:
        # It may have missed its class's auction.
        instrument.trading_class.model.change_phase(instrument, CALL)


def _check_class_open(market: Market, trading_class: TradingClass) -> None:
    """The list tells a class that has closed for the day from one that has yet to open."""
    if trading_class.phase == CLOSED:
        name = trading_class.config.schedule
        if name is not None:
            time, phase, _ = market.schedules[name].next_after(market.now)
            opens_today = local_date(time, market.zone) == local_date(market.now, market.zone)
            if opens_today and phase != CLOSED and market.schedules[name].phase_at(market.now) == CLOSED:
                raise Refusal("phase_entry_disabled", phase=CLOSED)
        raise Refusal("class_closed_for_commands")
    check_entry(trading_class, None)


def _is_halted(instrument: Instrument, halt: str) -> bool:
    return instrument.config.closed and instrument.config.halt == halt


def _check_not_knocked_out(instrument: Instrument) -> None:
    if instrument.config.stage == "payment":
        raise Refusal("already_in_tako")
    if instrument.config.stage == "knocked-out":
        raise Refusal("already_knocked_out")


def _check_knock_in(market: Market, instrument: Instrument) -> None:
    _check_not_knocked_out(instrument)
    if instrument.config.stage == "knocked-in":
        raise Refusal("already_knocked_in")
    if not _is_halted(instrument, "regulatory"):
        raise Refusal("knock_in_needs_halt")
    underlying = instrument.config.underlying
    if underlying is not None and _is_halted(market.instruments[underlying], "regulatory"):
        raise Refusal("underlying_halted")


def _check_knock_out(_: Market, instrument: Instrument) -> None:
    _check_not_knocked_out(instrument)
    if not instrument.config.issuer_knock_out:
        raise Refusal("issuer_knock_out_forbidden")


def _check_payment(_: Market, instrument: Instrument) -> None:
    if instrument.config.stage == "payment":
        raise Refusal("already_in_tako")
    if instrument.config.stage != "knocked-out":
        raise Refusal("not_knocked_out")
    if not instrument.config.payment_after_knock_out:
        raise Refusal("tako_not_authorized")
    if instrument.decimals < _PAYMENT_DECIMALS:
        raise Refusal("tako_needs_four_decimals")


_ACTIONS: dict[str | None, tuple[Stage, Callable[[Market, Instrument], None]]] = {
    "1": ("knocked-in", _check_knock_in),
    "2": ("knocked-out", _check_knock_out),
    "3": ("payment", _check_payment),
}
