"""One Side Only Period (UP, answered by U6)."""

from gateway.fix.message import Message
from gateway.venues.contract import Member
from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.config import Situation
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.fields import Fields
from gateway.venues.utp.market import Market
from gateway.venues.utp.quotes.requests import ServiceRequest, check_class_rights, check_provider
from gateway.venues.utp.quotes.warrants import warrant_model
from gateway.venues.utp.request import acting_firm, named_instrument
from gateway.venues.utp.terms import BUY, SELL

_SITUATIONS: dict[str | None, Situation] = {None: "two-sided", BUY: "bid-only", SELL: "offer-only"}


class OneSideOnly(ServiceRequest):
    kind = "P"
    answer_type = "U6"
    single_tags = (*ServiceRequest.single_tags, (tags.SIDE, "malformed_side"))

    def apply(self, member: Member, message: Message, fields: Fields) -> None:
        market, side = self.market, fields.get(tags.SIDE)
        if side not in _SITUATIONS:
            raise Refusal("malformed_side", value=side)
        firm = acting_firm(market, member, fields, "firm_missing")
        instrument = named_instrument(market, fields)
        warrant_model(instrument)
        check_class_rights(firm, instrument)
        check_provider(firm, instrument)
        set_situation(market, instrument, _SITUATIONS[side])
        self.accept(member, message, f"{tags.SIDE}={side}\x01" if side else "")


def set_situation(market: Market, instrument: Instrument, situation: Situation) -> None:
    """The provider and market control meet the same refusals."""
    model = warrant_model(instrument)
    if instrument.config.stage == "payment":
        raise Refusal("quote_side_conflicts")
    if situation == instrument.config.situation:
        raise Refusal("situation_unchanged")
    if situation != "two-sided" and (model.quotes(instrument, BUY) or model.quotes(instrument, SELL)):
        raise Refusal("quotes_still_in_book")
    market.switch(instrument, situation=situation)
