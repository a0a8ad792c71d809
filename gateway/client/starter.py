"""What `fixgw init` writes: a configuration to edit, and the files that a QuickFIX client needs to match it."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from gateway import resources
from gateway.client.target import choose_session
from gateway.core.address import connectable
from gateway.errors import UserError
from gateway.fix.dictionary.write_xml import TRANSPORT_FILE, file_name, interface_files
from gateway.settings.load import MAIN_FILE, load_settings
from gateway.settings.model import Settings

CLIENT_FILE = "client.cfg"
DICTIONARY_DIRECTORY = "dictionaries"

_DEFAULTS = """\
# A QuickFIX initiator for fix-gateway. Written by `fixgw init`.
[DEFAULT]
ConnectionType=initiator
SocketConnectHost={host}
SocketConnectPort={port}
SocketNodelay=Y
ReconnectInterval=1
HeartBtInt=30
TargetCompID={comp_id}
NonStopSession=Y
FileStorePath={directory}/client-store
FileLogPath={directory}/client-log

# With N, reports that arise while you are away reach you after your next Logon. Y drops them and starts both sides
# at 1, which mends "MsgSeqNum too low" after one side has lost its files.
ResetOnLogon=N

# Every message of the gateway passes these checks.
UseDataDictionary=Y
ValidateFieldsOutOfOrder=Y
ValidateFieldsHaveValues=Y
ValidateUserDefinedFields=Y
AllowUnknownMsgFields=N
"""


class Outcome(NamedTuple):
    path: Path
    action: str  # wrote, replaced or kept


def write_starter(
    directory: Path,
    config: Path | None = None,
    sessions: Sequence[str] = (),
    port: int | None = None,
    force: bool = False,
) -> list[Outcome]:
    """Follows `config`, or else the configuration in the directory, which starts as a copy of the demo's.

    A configuration is never replaced, and a client's file only with `force`. A refusal comes before any writing.
    """
    if directory.exists() and not directory.is_dir():
        raise UserError(f"{directory}: this is a file; name a directory")
    kept = [directory / MAIN_FILE] if config is None and (directory / MAIN_FILE).exists() else []
    settings = load_settings(kept[0] if kept else config)
    demo = {} if kept or config else _demo_files(directory)
    client = {directory / CLIENT_FILE: client_config(settings, directory, sessions, port).encode()}
    for name, text in interface_files(settings.tags).items():
        client[directory / DICTIONARY_DIRECTORY / name] = text.encode()
    try:
        if in_the_way := _differing(demo):
            raise UserError(f"{in_the_way}: in the way of the demo configuration; move that, or name another directory")
        if not force and (in_the_way := _differing(client)):
            raise UserError(f"{in_the_way}: would be changed, so nothing was written; --force allows it")
        return [*(Outcome(path, "kept") for path in kept), *(_write(*file) for file in (demo | client).items())]
    except OSError as error:
        raise UserError(f"{error.filename or directory}: {error.strerror}") from None


def client_config(settings: Settings, directory: Path, sessions: Sequence[str] = (), port: int | None = None) -> str:
    """Paths are absolute, because QuickFIX reads relative ones from wherever its program is started."""
    home = directory.resolve().as_posix()
    host, port = connectable(settings.server.host), port or settings.server.port
    text = _DEFAULTS.format(host=host, port=port, comp_id=settings.comp_id, directory=home)
    if settings.server.tls_certificate:
        text += "\n# The gateway speaks only TLS: use QuickFIX's SSLSocketInitiator, or SocketUseSSL=Y in QuickFIX/J.\n"
    for name in dict.fromkeys(choose_session(settings, name) for name in sessions) or [choose_session(settings, None)]:
        session = settings.sessions[name]
        dictionary = f"{home}/{DICTIONARY_DIRECTORY}/{file_name(session.version)}"
        lines = ["", "[SESSION]", f"BeginString={session.begin_string}", f"SenderCompID={name}"]
        if session.begin_string == session.version:
            lines.append(f"DataDictionary={dictionary}")
        else:
            transport = f"TransportDataDictionary={home}/{DICTIONARY_DIRECTORY}/{TRANSPORT_FILE}"
            lines += [f"DefaultApplVerID={session.version}", transport, f"AppDataDictionary={dictionary}"]
        if session.password_hash or session.password_env or session.username:
            lines.append("# This session needs credentials: set Username (553) and Password (554) in toAdmin.")
        text += "\n".join(lines) + "\n"
    return text


def _demo_files(directory: Path) -> dict[Path, bytes]:
    sources = sorted(path for path in resources.CONFIG.rglob("*") if path.is_file())
    return {directory / path.relative_to(resources.CONFIG): path.read_bytes() for path in sources}


def _differing(files: dict[Path, bytes]) -> str:
    return ", ".join(str(path) for path, data in files.items() if path.exists() and path.read_bytes() != data)


def _write(path: Path, data: bytes) -> Outcome:
    existed = path.exists()
    if existed and path.read_bytes() == data:
        return Outcome(path, "kept")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return Outcome(path, "replaced" if existed else "wrote")
