"""The session layer's part of the configuration."""

from ipaddress import ip_network
from typing import Annotated, Literal

import msgspec

from gateway.session.passwords import is_hash

Count = Annotated[int, msgspec.Meta(ge=1)]
Seconds = Annotated[float, msgspec.Meta(gt=0, le=86_400)]
Name = Annotated[str, msgspec.Meta(min_length=1)]


class SessionSettings(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """The keys of [sessions.NAME] that concern the FIX session. NAME is the client's SenderCompID."""

    version: Literal["FIX.4.2", "FIX.4.4", "FIX.5.0SP2"] = "FIX.4.4"
    reset_on_logon: bool = False
    max_clock_skew: Annotated[int, msgspec.Meta(ge=0)] = 120  # seconds; 0 accepts any SendingTime
    max_requests_per_second: Count | None = None
    strict_dictionary: Name | None = None  # a QuickFIX XML file that every message must satisfy
    username: Name | None = None
    password_hash: Name | None = None
    password_env: Name | None = None
    allowed_addresses: tuple[str, ...] | None = None
    certificate_name: Name | None = None

    def __post_init__(self) -> None:
        if self.password_hash and self.password_env:
            raise ValueError("give password_hash or password_env, not both")
        if self.password_hash and not is_hash(self.password_hash):
            raise ValueError("password_hash must be a line that `fixgw password` printed, not the password itself")
        for address in self.allowed_addresses or ():
            try:
                ip_network(address, strict=False)
            except ValueError:
                raise ValueError(
                    f"allowed_addresses: {address!r} is not an IP address or a network such as 10.1.0.0/16"
                ) from None

    @property
    def begin_string(self) -> str:
        return "FIXT.1.1" if self.version == "FIX.5.0SP2" else self.version

    @property
    def is_protected(self) -> bool:
        if self.password_hash or self.password_env or self.certificate_name:
            return True
        addresses = self.allowed_addresses
        return addresses is not None and all(ip_network(each, strict=False).prefixlen for each in addresses)


class Limits(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """[limits]"""

    message_bytes: Annotated[int, msgspec.Meta(ge=256)] = 256 * 1024
    fields: Annotated[int, msgspec.Meta(ge=16)] = 10_000
    group_entries: Count = 1_000
    logon_seconds: Seconds = 10
    logout_seconds: Seconds = 2
    connections: Count = 1_000
    gap_messages: Count = 10_000
    buffer_bytes: Annotated[int, msgspec.Meta(ge=64 * 1024)] = 32 * 1024 * 1024
