"""Who may log on to a session: addresses, client certificates and passwords."""

import hmac
import os
from ipaddress import ip_address, ip_network

from gateway.errors import SettingError
from gateway.fix.message import Message
from gateway.session.connection import Connection
from gateway.session.passwords import matches_hash
from gateway.session.rate import Allowance
from gateway.session.settings import SessionSettings

_WRONG_CREDENTIALS = "Invalid username or password"


class Access:
    def __init__(self, name: str, settings: SessionSettings) -> None:
        self._settings = settings
        self._networks = [ip_network(address, strict=False) for address in settings.allowed_addresses or ()]
        # A hash is slow by design and holds up every session, so it is rationed, and needed only until it matches.
        self._hashings = Allowance(per_second=1, burst=10)
        self._password: bytes | None = None
        if settings.password_env:
            self._password = os.fsencode(os.environ.get(settings.password_env, ""))
            if not self._password:
                problem = f"the environment variable {settings.password_env} is not set, or is empty"
                raise SettingError(("sessions", name, "password_env"), problem)

    def origin_problem(self, connection: Connection) -> str | None:
        if self._settings.allowed_addresses is not None and not self._is_allowed(connection.peer):
            return "the address is not among the session's allowed_addresses"
        wanted = self._settings.certificate_name
        if wanted and wanted not in connection.certificate_names:
            return f"the session needs a client certificate for {wanted!r}"
        return None

    def credentials_problem(self, logon: Message, now: int) -> str | None:
        username, hashed = self._settings.username, self._settings.password_hash
        given = logon.fields.get(554, "").encode("latin-1")
        if self._password is None and hashed:
            if not given:
                return _WRONG_CREDENTIALS
            if not self._hashings.take(now):
                return "Too many failed logons; try again in a second"
            if not matches_hash(given, hashed):
                return _WRONG_CREDENTIALS
            self._password = given
        if self._password is not None and not hmac.compare_digest(given, self._password):
            return _WRONG_CREDENTIALS
        if username and logon.fields.get(553, "").encode("latin-1") != username.encode():
            return _WRONG_CREDENTIALS
        return None

    def _is_allowed(self, peer: str) -> bool:
        host = peer if peer.count(":") != 1 and "]" not in peer else peer.rpartition(":")[0].strip("[]")
        try:
            address = ip_address(host)
        except ValueError:
            return False
        address = getattr(address, "ipv4_mapped", None) or address
        return any(address in network for network in self._networks)
