"""The venues that a configuration can name."""

import importlib

from gateway.venues.contract import VenueKind

# In the order they are built: TCS reads the UTP market.
VENUES = ("utp", "tcs", "m7")


def venue_kind(name: str) -> VenueKind:
    kind: VenueKind = importlib.import_module(f"gateway.venues.{name}").KIND
    return kind
