"""The session layer's part of the configuration."""

from typing import Literal

import msgspec


class SessionSettings(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """The keys of [sessions.NAME] that concern the FIX session. NAME is the client's SenderCompID."""

    version: Literal["FIX.4.2", "FIX.4.4", "FIX.5.0SP2"] = "FIX.4.4"


class Limits(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """[limits]"""
