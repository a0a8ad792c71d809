"""What SmartPool needs beside its two models: a replace that may carry MinQty, a clock, and a sound configuration."""

from collections.abc import Mapping

from gateway.errors import SettingError
from gateway.fix.message import Message
from gateway.venues.contract import Member
from gateway.venues.utp import tags
from gateway.venues.utp.config import InstrumentConfig, UtpConfig
from gateway.venues.utp.fields import field_rules, is_count
from gateway.venues.utp.market import Market
from gateway.venues.utp.requests.replace import Replace
from gateway.venues.utp.service import RequestType, Service
from gateway.venues.utp.smartpool import model, routing


class ReplaceWithMinimum(Replace):
    """Elsewhere any MinQty on a replace is malformed."""

    def __init__(self, market: Market, pools: frozenset[str]) -> None:
        rules = field_rules(market.config.lengths, market.rulebook)
        super().__init__(market, rules)
        self._pools = pools
        self._in_pool = Replace(market, [r._replace(test=is_count) if r.tag == tags.MIN_QTY else r for r in rules])

    def handle(self, member: Member, message: Message) -> None:
        if message.fields.get(tags.SYMBOL) in self._pools:
            self._in_pool.handle(member, message)
        else:
            super().handle(member, message)


class SmartPoolService(Service):
    @classmethod
    def check_config(cls, config: UtpConfig) -> None:
        followers: dict[str, str] = {}
        for symbol, instrument in config.instruments.items():
            problem = _link_problem(config, instrument)
            if instrument.midpoint_of and (first := followers.setdefault(instrument.midpoint_of, symbol)) != symbol:
                problem = f"expected another instrument, as {first} already follows {instrument.midpoint_of}"
            if problem is not None:
                raise SettingError(("utp", "instruments", symbol, "midpoint_of"), problem)
        for name, firm in config.firms.items():
            for symbol in firm.smartpool_account_types:
                if symbol not in followers.values():
                    at = ("utp", "firms", name, "smartpool_account_types", symbol)
                    raise SettingError(at, f"expected an instrument of a class with the model {model.MODEL}")

    def request_types(self) -> Mapping[str, RequestType]:
        pools = frozenset(each.id for each in self.market.instruments.values() if each.config.midpoint_of)
        return {"G": ReplaceWithMinimum(self.market, pools)} if pools else {}

    def advance(self) -> None:
        for trading_class in self.market.classes.values():
            if isinstance(trading_class.model, routing.RoutingModel):
                trading_class.model.deliver()
                return


def _link_problem(config: UtpConfig, instrument: InstrumentConfig) -> str | None:
    if config.classes[instrument.class_id].model != model.MODEL:
        return None if instrument.midpoint_of is None else f"expected only in a class with the model {model.MODEL}"
    followed = config.instruments.get(instrument.midpoint_of or "")
    if followed is None or config.classes[followed.class_id].model != routing.MODEL:
        found = "" if instrument.midpoint_of is None else f", found {instrument.midpoint_of!r}"
        return f"expected an instrument of a class with the model {routing.MODEL}{found}"
    if followed.decimals != instrument.decimals:
        return f"expected an instrument with {instrument.decimals} decimals, found one with {followed.decimals}"
    return None
