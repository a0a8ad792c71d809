"""Deutsche Boerse's M7 intraday power market, over a FIX mapping of our own."""

from gateway.venues.contract import Host, Member, Venue, VenueKind
from gateway.venues.m7.config import M7Config, SessionOptions
from gateway.venues.m7.config_check import check_config
from gateway.venues.m7.wording import DIALECT


def _build(config: M7Config, host: Host, now: int) -> Venue:
    # Commands that only read the configuration need not load the market.
    from gateway.venues.m7.venue import M7

    return M7(config, host, now)


def _order_fields(config: M7Config, member: Member) -> dict[int, str]:
    """The trader's usual delivery area (207) and first balancing group (1)."""
    trader = config.traders[member.options.trader]
    group = trader.groups[0]
    return {207: trader.default_area or next(iter(config.groups[group].areas or config.areas), ""), 1: group}


KIND = VenueKind(
    config=M7Config,
    options=SessionOptions,
    default_dialect=lambda config: DIALECT,
    check=check_config,
    build=_build,
    order_fields=_order_fields,
)
