"""Which gateway and which session a client tool talks to."""

import ssl
from dataclasses import dataclass
from pathlib import Path

from gateway.client.endpoint import Endpoint, tls_context
from gateway.core.address import connectable, read_address
from gateway.errors import UserError
from gateway.settings.load import load_settings
from gateway.settings.model import Settings


@dataclass(frozen=True)
class Target:
    settings: Settings
    endpoint: Endpoint
    data_dir: Path | None = None  # known only if that gateway left its address there


def find_target(
    data_dir: Path,
    config: Path | None = None,
    connect: str | None = None,
    host: str | None = None,
    port: int | None = None,
    tls: ssl.SSLContext | None = None,
) -> Target:
    """What is not given comes from the address file, or failing that from the configuration."""
    if connect is not None:
        if host or port:
            raise UserError("give --connect, or --host and --port, not both")
        given = Endpoint.parse(connect)
        host, port = given.host, given.port
    address = read_address(data_dir)
    if address is not None and host in (None, address.host) and port in (None, address.port):
        settings = load_settings(config or (Path(address.config) if address.config else None))
        tls = tls or (tls_context() if address.tls else None)
        return Target(settings, Endpoint(address.host, address.port, tls), data_dir)
    settings = load_settings(config)
    return Target(settings, Endpoint(host or connectable(settings.server.host), port or settings.server.port, tls))


def choose_session(settings: Settings, name: str | None) -> str:
    """The configured session of this name, in any letter case. With no name, the first."""
    if name is None:
        return next(iter(settings.sessions))
    alike = [name] if name in settings.sessions else [s for s in settings.sessions if s.lower() == name.lower()]
    if len(alike) != 1:
        raise UserError(f"the configuration has no session {name[:64]!r}; it has {', '.join(settings.sessions)}")
    return alike[0]
