"""TLS over bytes in memory.

The event loop's own TLS hides a connection until its handshake is done, so it could be neither counted, nor timed,
nor explained in the log when it fails.
"""

import ssl
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn

from gateway.errors import SettingError
from gateway.settings.model import Settings

_RECORD_BYTES = 16 * 1024


class TlsStream:
    def __init__(self, context: ssl.SSLContext) -> None:
        self._incoming, self._outgoing = ssl.MemoryBIO(), ssl.MemoryBIO()
        self._tls = context.wrap_bio(self._incoming, self._outgoing, server_side=True)
        self._started = False
        self._shaken = False
        self.ended = False  # the client has said that nothing more will come
        self.certificate_names: set[str] = set()

    def decrypt(self, data: bytes) -> bytes:
        """Raises ConnectionError with the reason. Send `take_output` in either case."""
        if not self._started and data.startswith(b"8"):
            raise ConnectionError("the client speaks plain FIX, but this port needs TLS")
        self._started = True
        self._incoming.write(data)
        plain = []
        try:
            if not self._shaken:
                self._tls.do_handshake()
                self._shaken = True
                self.certificate_names.update(_names(self._tls.getpeercert() or {}))
            while record := self._tls.read(_RECORD_BYTES):
                plain.append(record)
            self.ended = True
        except ssl.SSLWantReadError:
            pass
        except ssl.SSLError as error:
            raise ConnectionError(f"TLS failed: {_reason(error)}") from None
        return b"".join(plain)

    def encrypt(self, data: bytes, last: bool) -> bytes:
        # A stream that has failed takes nothing more, and its connection is being closed.
        with suppress(ssl.SSLError):
            if data:
                self._tls.write(data)
            if last and self._shaken:
                self._tls.unwrap()
        return self.take_output()

    def take_output(self) -> bytes:
        return self._outgoing.read()


def server_context(settings: Settings) -> ssl.SSLContext | None:
    server = settings.server
    for name, session in settings.sessions.items():
        if session.certificate_name and not server.tls_client_ca:
            raise SettingError(("sessions", name, "certificate_name"), "this needs server.tls_client_ca")
    if not server.tls_certificate:
        if server.tls_key or server.tls_client_ca:
            raise SettingError(("server", "tls_certificate"), "this key is required with tls_key and tls_client_ca")
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    context.options |= ssl.OP_NO_RENEGOTIATION
    certificate = _readable(settings, "tls_certificate", server.tls_certificate)
    key = _readable(settings, "tls_key", server.tls_key) if server.tls_key else certificate
    try:
        context.load_cert_chain(certificate, key, password=_refuse_passphrase)
    except ssl.SSLError:
        problem = f"expected a PEM certificate in {certificate}, and its private key in {key}, as ASCII text"
        raise SettingError(("server", "tls_certificate"), problem) from None
    if server.tls_client_ca:
        authorities = _readable(settings, "tls_client_ca", server.tls_client_ca)
        try:
            context.load_verify_locations(authorities)
        except ssl.SSLError:
            raise SettingError(("server", "tls_client_ca"), f"expected PEM certificates in {authorities}") from None
        context.verify_mode = ssl.CERT_REQUIRED
    return context


def _readable(settings: Settings, key: str, name: str) -> Path:
    path = settings.directory / name
    try:
        path.open("rb").close()
    except OSError as error:
        raise SettingError(("server", key), f"{path}: {error.strerror}") from None
    return path


def _refuse_passphrase() -> NoReturn:
    raise SettingError(("server", "tls_key"), "the key has a passphrase; give a copy without one, readable only by you")


def _names(certificate: dict[str, Any]) -> list[str]:
    common = [value for part in certificate.get("subject", ()) for key, value in part if key == "commonName"]
    return common + [value for kind, value in certificate.get("subjectAltName", ()) if kind == "DNS"]


def _reason(error: ssl.SSLError) -> str:
    if isinstance(error, ssl.SSLCertVerificationError):
        return f"the client's certificate is not trusted ({error.verify_message})"
    return (error.reason or "protocol error").replace("_", " ").lower()
