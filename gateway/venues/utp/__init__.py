"""Euronext's Universal Trading Platform: the cash market's order book and its rulebook."""

from gateway.venues.contract import VenueKind
from gateway.venues.utp.config import SessionOptions, UtpConfig
from gateway.venues.utp.config_check import check_config
from gateway.venues.utp.venue import UtpVenue

KIND = VenueKind(
    config=UtpConfig,
    options=SessionOptions,
    default_dialect=lambda config: f"utp-{config.rulebook}",
    check=check_config,
    build=UtpVenue,
    order_fields=lambda config, member: {47: "1"},  # Rule80A: for a client
)
