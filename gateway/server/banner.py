"""What `fixgw serve` says as it starts."""

import os
import shlex

from gateway.core.address import DEFAULT_DATA_DIR, host_and_port, is_loopback
from gateway.errors import OperationError
from gateway.server.server import Server
from gateway.settings.model import Settings

_NAMES_SHOWN = 12
_DEMO_SYMBOL = "ACME"
_DEMO_ORDER = f"35=D|55={_DEMO_SYMBOL}|54=1|38=100|40=2|44=49.005|47=1"


def banner(server: Server) -> str:
    settings, address = server.settings, server.address
    groups: dict[str, list[str]] = {}
    for name, member in settings.members.items():
        groups.setdefault(f"{member.version}, {member.dialect}", []).append(name)
    sessions = [f"{_listed(names)} ({kind})" for kind, names in groups.items()]
    rows = [
        ("FIX", host_and_port(settings.server.host, address.port) + (" (TLS)" if address.tls else "")),
        ("TargetCompID", settings.comp_id),
        *(("" if index else "SenderCompID", text) for index, text in enumerate(sessions)),
        ("Console", server.http.sign_in_url),
        ("Data", str(server.data_dir)),
    ]
    table = "\n".join(f"  {label:<14}{text}" for label, text in rows)
    market = "the demo market" if server.config is None else str(server.config)
    return (
        f"fix-gateway is serving {market}. Ctrl-C stops it.\n\n{table}\n\n"
        f"In another terminal, try:\n  {_command_to_try(server)}\n"
    )


def exposure_warnings(settings: Settings) -> list[str]:
    server, warnings = settings.server, []
    if not is_loopback(server.host):
        unprotected = [name for name, session in settings.sessions.items() if not session.is_protected]
        if unprotected and not server.tls_client_ca:
            warnings.append(
                f"The FIX port is open beyond this machine, and anyone who reaches it can log on as "
                f"{_listed(unprotected)}. Set password_hash, allowed_addresses or server.tls_client_ca."
            )
        passwords = any(session.password_hash or session.password_env for session in settings.sessions.values())
        if passwords and not server.tls_certificate:
            warnings.append("Passwords cross the network unencrypted. Set server.tls_certificate.")
    if not is_loopback(server.http_host):
        warnings.append("The HTTP port is open beyond this machine, and its token crosses the network unencrypted.")
    return warnings


def _command_to_try(server: Server) -> str:
    command = shlex.quote(os.environ.get("FIXGW_COMMAND") or "fixgw")
    data = "" if server.data_dir == DEFAULT_DATA_DIR else f" --data {shlex.quote(str(server.data_dir))}"
    if _takes_demo_order(server):
        return f"{command} send{data} '{_DEMO_ORDER}'"
    return f"{command} ctl{data} sessions"


def _takes_demo_order(server: Server) -> bool:
    """Whether `fixgw send`, which uses the first session, needs nothing more to place it."""
    name, session = next(iter(server.settings.sessions.items()))
    if server.address.tls or session.is_protected or server.settings.venue_of[name] != "utp":
        return False
    try:
        server.operate("book", {"symbol": _DEMO_SYMBOL, "limit": 1})
    except OperationError:
        return False
    return True


def _listed(names: list[str]) -> str:
    more = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" and {more} more" if more > 0 else "")
