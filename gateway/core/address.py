"""How the tools find a running gateway: `fixgw serve` leaves its address in the data directory."""

from ipaddress import ip_address
from pathlib import Path

import msgspec

from gateway.errors import UserError

DEFAULT_DATA_DIR = Path("fixgw-data")
ADDRESS_FILE = "address.json"


class Address(msgspec.Struct, frozen=True):
    """The hosts are ones to connect to, never a wildcard."""

    host: str
    port: int
    http_host: str
    http_port: int
    config: str | None = None  # an absolute path, or None for the demo market
    tls: bool = False


def read_address(data_dir: Path) -> Address | None:
    """None if no server has left one. A server that was killed leaves a stale one."""
    try:
        return msgspec.json.decode((data_dir / ADDRESS_FILE).read_bytes(), type=Address)
    except (OSError, ValueError, msgspec.DecodeError):
        return None


def write_address(data_dir: Path, address: Address) -> None:
    """Appears whole or not at all, so a script may wait for it."""
    draft = data_dir / f"{ADDRESS_FILE}.new"
    try:
        draft.write_bytes(msgspec.json.encode(address) + b"\n")
        draft.replace(data_dir / ADDRESS_FILE)
    except OSError as error:
        raise UserError(f"{data_dir / ADDRESS_FILE}: cannot be written: {error.strerror}") from None


def remove_address(data_dir: Path) -> None:
    (data_dir / ADDRESS_FILE).unlink(missing_ok=True)


def connectable(host: str) -> str:
    """The address at which this machine reaches a listener bound to `host`."""
    return {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def host_and_port(host: str, port: int) -> str:
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
