"""Where an acceptor listens, and how to reach it."""

import socket
import ssl
from dataclasses import dataclass
from pathlib import Path

from gateway.errors import UserError


@dataclass(frozen=True)
class Endpoint:
    host: str
    port: int
    tls: ssl.SSLContext | None = None

    @classmethod
    def parse(cls, text: str, tls: ssl.SSLContext | None = None) -> "Endpoint":
        """Reads the HOST:PORT of --connect. An IPv6 address goes in brackets."""
        host, _, port = text.strip().rpartition(":")
        if not (host.strip("[]") and port.isascii() and port.isdigit() and len(port) < 6 and 0 < int(port) < 65536):
            raise UserError(f"--connect: expected HOST:PORT, such as 127.0.0.1:9878, found {text!r}")
        return cls(host.strip("[]"), int(port), tls)

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"

    def open(self, timeout: float) -> socket.socket:
        try:
            line = socket.create_connection((self.host, self.port), timeout)
        except (OSError, UnicodeError) as error:
            raise UserError(f"nothing answers at {self}: {_reason(error)}; is `fixgw serve` running?") from None
        line.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if self.tls is None:
            return line
        try:
            return self.tls.wrap_socket(line, server_hostname=self.host)
        except ssl.SSLCertVerificationError as error:
            raise UserError(f"the certificate of {self} is not trusted: {error.verify_message}; see --tls-ca") from None
        except OSError as error:
            raise UserError(f"no TLS handshake with {self}: {_reason(error)}; does that port speak TLS?") from None


def tls_context(
    authority: Path | None = None, certificate: Path | None = None, key: Path | None = None
) -> ssl.SSLContext:
    """Trusts `authority`, or else the system's authorities. `certificate` is ours, and may hold its `key`."""
    try:
        context = ssl.create_default_context(cafile=authority)
    except OSError as error:
        raise UserError(f"{authority}: expected certificates in PEM format: {_reason(error)}") from None
    if certificate is not None:
        try:
            context.load_cert_chain(certificate, key)
        except OSError as error:
            files = f"{certificate}, {key}" if key else certificate
            raise UserError(f"{files}: expected a certificate and its key in PEM format: {_reason(error)}") from None
    return context


def _reason(error: Exception) -> str:
    return str(getattr(error, "reason", None) or getattr(error, "strerror", None) or error)
