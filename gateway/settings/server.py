"""[server]: where the gateway listens."""

from typing import Annotated

import msgspec

Port = Annotated[int, msgspec.Meta(ge=0, le=65535)]


class ServerSettings(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    host: str = "127.0.0.1"
    port: Port = 9878
    http_host: str = "127.0.0.1"
    http_port: Port = 9879
    http_names: tuple[str, ...] = ()  # further names for the HTTP port in a Host header, such as a proxy's
    tls_certificate: str | None = None  # a PEM file; with it the FIX port speaks only TLS
    tls_key: str | None = None  # if the key is not in the certificate's file
    tls_client_ca: str | None = None  # with it every client needs a certificate that one of these signed
