"""The warrants market's requests, and what market control can see and do there."""

from collections.abc import Mapping
from typing import Annotated, Any

import msgspec

from gateway.errors import OperationError, SettingError
from gateway.rejects.dialects import shipped_dialects
from gateway.venues.contract import Operation
from gateway.venues.refusal import Refusal
from gateway.venues.utp.config import Situation, Stage, UtpConfig
from gateway.venues.utp.entities import Instrument
from gateway.venues.utp.operations import Arguments, Symbol, find
from gateway.venues.utp.quotes.bulk_quote import BulkQuote
from gateway.venues.utp.quotes.commands import ProviderCommand, enter_stage, has_barrier
from gateway.venues.utp.quotes.one_side import OneSideOnly, set_situation
from gateway.venues.utp.quotes.warrants import warrant_model
from gateway.venues.utp.service import RequestType, Service
from gateway.venues.utp.terms import BUY, SELL

MODEL = "warrant"

_NEED_THE_MODEL = {"barrier": False, "stage": "issued", "situation": "two-sided"}


class SetSituation(Arguments):
    symbol: Symbol
    situation: Annotated[Situation, msgspec.Meta(description="The sides that the provider may quote")]


class SetStage(Arguments):
    symbol: Symbol
    stage: Annotated[Stage, msgspec.Meta(description="The stage to move to")]


class Warrants(Service):
    @classmethod
    def check_config(cls, config: UtpConfig) -> None:
        for symbol, instrument in config.instruments.items():
            at, underlying = ("utp", "instruments", symbol), instrument.underlying
            if underlying is not None and (underlying == symbol or underlying not in config.instruments):
                raise SettingError((*at, "underlying"), f"expected another of [utp.instruments], found {underlying!r}")
            if config.classes[instrument.class_id].model != MODEL:
                for key, default in _NEED_THE_MODEL.items():
                    if getattr(instrument, key) != default:
                        raise SettingError((*at, key), f'expected this key only in a class with model = "{MODEL}"')

    def request_types(self) -> Mapping[str, RequestType]:
        market = self.market
        if not market.rulebook.modern:
            return {}
        return {"US": BulkQuote(market), "UP": OneSideOnly(market), "UJ": ProviderCommand(market)}

    def operations(self) -> list[Operation]:
        if not self.market.rulebook.modern:
            return []
        path = "/api/warrants/{symbol}"
        return [
            Operation(
                "warrants", "GET", "/api/warrants", Arguments, self._list,
                "List the warrants with their stages, situations and quotes.",
            ),
            Operation(
                "set-warrant-situation", "PUT", f"{path}/situation", SetSituation, self._set_situation,
                "Start or end a warrant's one-sided period, as its provider can.",
            ),
            Operation(
                "set-warrant-stage", "PUT", f"{path}/stage", SetStage, self._set_stage,
                "Knock a barrier product in or out, start its payment, or undo these, whatever its issuer may do.",
            ),
        ]  # fmt: skip

    def _warrants(self) -> dict[str, Instrument]:
        return {each.id: each for each in self.market.instruments.values() if each.trading_class.config.model == MODEL}

    def _list(self, _: Arguments, now: int) -> list[dict[str, Any]]:
        return [_row(each) for each in self._warrants().values()]

    def _set_situation(self, args: SetSituation, now: int) -> dict[str, Any]:
        instrument = find(self._warrants(), args.symbol, "warrant")
        try:
            set_situation(self.market, instrument, args.situation)
        except Refusal as refusal:
            dialects, dialect = shipped_dialects(), self.market.rulebook.dialect
            rejection = refusal.rejection
            wording = dialects.word(rejection, "P", dialect, dialect, "FIX.4.4")
            why = f"{wording.text}. {dialects.explain(rejection)}"
            raise OperationError(why, 409, wording.code, rejection.cause) from None
        return _row(instrument)

    def _set_stage(self, args: SetStage, now: int) -> dict[str, Any]:
        instrument = find(self._warrants(), args.symbol, "warrant")
        if not has_barrier(instrument):
            raise OperationError(f"{instrument.id} is no leverage or investment product with a barrier", 409)
        if args.stage != instrument.config.stage:
            enter_stage(self.market, instrument, args.stage)
        return _row(instrument)


def _row(instrument: Instrument) -> dict[str, Any]:
    config, model = instrument.config, warrant_model(instrument)
    return {
        "symbol": instrument.id,
        "class": instrument.trading_class.id,
        "stage": config.stage,
        "situation": config.situation,
        "halt": config.halt if config.closed else None,
        "bid": instrument.optional_text(model.trigger_price(instrument, SELL)),
        "offer": instrument.optional_text(model.trigger_price(instrument, BUY)),
    }
