"""A request on its way through the business checks, and how the checks that concern it are chosen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

import msgspec

from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.entities import Firm, Instrument, TradingClass
from gateway.venues.utp.fields import MAX_REMEMBERED_TAGS, Fields, Form
from gateway.venues.utp.order import Order

if TYPE_CHECKING:
    from gateway.venues.utp.market import Market

_MAX_CHECKLISTS = 4096


class Request(msgspec.Struct, gc=False):
    """`order` is what the order would become; the checks fill it in as they read its terms.

    On a cancel or a replace, `original` is the order that it names. If there is none, `not_found` says why, and
    `order` holds only what the request itself says.
    """

    kind: str
    market: Market
    member: Member
    fields: Fields
    firm: Firm
    instrument: Instrument
    order: Order
    original: Order | None = None
    not_found: Refusal | None = None


class Shape(NamedTuple):
    """What decides which checks a request needs. Throwing a switch makes every class choose afresh."""

    kind: str
    tags: frozenset[int]
    side: str
    type: str
    time_in_force: str
    capacity: str
    legacy: bool
    trading_class: TradingClass

    @property
    def modern(self) -> bool:
        return self.trading_class.rulebook.modern


Check = Callable[[Request], None]
Condition = Callable[[Shape], object]

_conditions: dict[Check, Condition] = {}


def when(condition: Condition) -> Callable[[Check], Check]:
    """Marks a module-level check that only requests of some shapes need. It costs the others nothing."""

    def mark(check: Check) -> Check:
        _conditions[check] = condition
        return check

    return mark


def has(*wanted: int) -> Condition:
    """The request has one of these tags."""
    return lambda shape: not shape.tags.isdisjoint(wanted)


def run_checks(request: Request, form: Form, checks: Sequence[Check]) -> None:
    """Runs `checks`, as the class's model and the services adapt them, until one raises Refusal."""
    order, trading_class = request.order, request.instrument.trading_class
    origin = request.member.options.origin
    key = (form, order.side, order.type, order.time_in_force, order.capacity, origin)
    chosen = trading_class.checklists.get(key)
    if chosen is None:
        shape = Shape(request.kind, form.tags, *key[1:5], origin == "N", trading_class)
        if len(trading_class.checklists) >= _MAX_CHECKLISTS:
            trading_class.checklists.clear()
        chosen = _choose(request.market, shape, list(checks))
        if len(form.tags) <= MAX_REMEMBERED_TAGS:
            trading_class.checklists[key] = chosen
    for check in chosen:
        check(request)


def _choose(market: Market, shape: Shape, checks: list[Check]) -> list[Check]:
    for service in market.services:
        checks = service.adapt_checks(shape, checks)
    checks = shape.trading_class.model.adapt_checks(shape, checks)
    return [check for check in checks if check not in _conditions or _conditions[check](shape)]


def acting_firm(market: Market, member: Member, fields: Fields, if_missing: str) -> Firm:
    """The firm in OnBehalfOfCompID, else the session's own. `if_missing` is the cause when there is neither."""
    name = fields.get(tags.ON_BEHALF_OF_COMP_ID) or member.firm
    if name is None:
        raise Refusal(if_missing, missing=tags.ON_BEHALF_OF_COMP_ID)
    if name != member.firm and name not in member.options.acts_for:
        raise Refusal("unknown_firm", firm=name)
    return market.firms[name]


def named_instrument(market: Market, fields: Fields) -> Instrument:
    symbol = fields.get(tags.SYMBOL)
    if symbol is None:
        raise Refusal("symbol_missing")
    instrument = market.instruments.get(symbol)
    if instrument is None:
        raise Refusal("unknown_symbol", symbol=symbol)
    return instrument
