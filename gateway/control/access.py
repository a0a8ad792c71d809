"""Who may use the HTTP port: the token, and the Host and Origin that keep other web sites out."""

import hmac
import ipaddress
import os
import re
import secrets
import socket
from collections.abc import Collection
from pathlib import Path

from aiohttp import web

from gateway.client.control import TOKEN_FILE
from gateway.core.address import is_loopback
from gateway.errors import OperationError, UserError

_TOKEN = re.compile(r"[A-Za-z0-9_\-]{32,256}")
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9_.\-]+))(?::[0-9]{1,5})?")


def load_token(data_dir: Path) -> str:
    """Keeps the last run's token, so that consoles stay signed in, unless others could have read it."""
    path = data_dir / TOKEN_FILE
    try:
        if path.is_file() and not path.is_symlink() and _is_private(path):
            token = path.read_bytes().decode("ascii", "replace").strip()
            if _TOKEN.fullmatch(token):
                return token
        token = secrets.token_hex(24)
        path.unlink(missing_ok=True)
        with open(path, "x", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(f"{token}\n")
    except OSError as error:
        raise UserError(f"{path}: cannot keep the token here: {error.strerror}") from None
    return token


def _is_private(path: Path) -> bool:
    status = path.stat()
    return os.name == "nt" or (not status.st_mode & 0o077 and status.st_uid == os.geteuid())


class Access:
    def __init__(self, token: str, bound_host: str, host_names: Collection[str] = ()) -> None:
        self._token = token.encode()
        self.loopback_only = is_loopback(bound_host)
        own_names = () if self.loopback_only else (bound_host, socket.gethostname())
        self._names = {name.lower() for name in (*own_names, *host_names)}

    def check_site(self, request: web.Request) -> None:
        """A page elsewhere can point its own name at this port, or post to it. The headers give both away."""
        host = request.headers.get("Host", "").lower()
        match = _HOST.fullmatch(host)
        if match is None or not self._is_ours(match[1] or match[2]):
            raise OperationError("the Host header does not name this gateway; see server.http_names", 403)
        origin = request.headers.get("Origin")
        if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
            raise OperationError("the Origin header names another site", 403)

    def check_token(self, request: web.Request) -> None:
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            raise OperationError(f"send `Authorization: Bearer TOKEN`, with {TOKEN_FILE} of the data directory", 401)
        if not hmac.compare_digest(token.strip().encode(errors="replace"), self._token):
            raise OperationError(f"the token is wrong; use {TOKEN_FILE} of this gateway's data directory", 401)

    def _is_ours(self, name: str) -> bool:
        # No site can pass itself off as a bare address, and behind a port mapping we cannot know our own.
        return is_loopback(name) or name in self._names or (not self.loopback_only and _address(name) is not None)


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None
