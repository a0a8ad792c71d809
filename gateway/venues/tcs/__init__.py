"""Euronext's Trade Confirmation System: trades made off the book, declared on AE and answered on AR."""

from gateway.venues.contract import Host, Venue, VenueKind
from gateway.venues.tcs.config import SessionOptions, TcsConfig
from gateway.venues.tcs.config_check import check_config


def _build(config: TcsConfig, host: Host, now: int) -> Venue:
    from gateway.venues.tcs.venue import TcsVenue  # Reading the configuration does not need it.

    return TcsVenue(config, host)


KIND = VenueKind(
    config=TcsConfig,
    options=SessionOptions,
    default_dialect=lambda _: "tcs",
    check=check_config,
    build=_build,
    live_shelves=("open",),
)
