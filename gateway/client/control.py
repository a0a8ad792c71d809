"""The operator's side of a running gateway's control API."""

import http.client
import os
import re
from functools import cached_property
from pathlib import Path
from typing import Any, Self
from urllib.parse import quote, urlencode

import msgspec

from gateway.client.operations import OperationInfo, typed_arguments, unknown_operation
from gateway.core.address import read_address
from gateway.errors import OperationError, UserError
from gateway.textfile import read_text

TOKEN_FILE = "admin.token"
TOKEN_VARIABLE = "FIXGW_TOKEN"
DEFAULT_HTTP_PORT = 9879

_PATH_PARAMETER = re.compile(r"\{(\w+)[^}]*\}")


class ControlClient:
    """Runs market operations by name. A refused one raises OperationError; an unreachable gateway, UserError."""

    def __init__(self, host: str, port: int, token: str, timeout: float = 60) -> None:
        if not (token.isascii() and token.isprintable() and token):
            raise UserError(f"the token is not valid; it is the one line of {TOKEN_FILE} in the data directory")
        self.host = host
        self.port = port
        self._token = token
        self._timeout = timeout

    @classmethod
    def find(cls, data_dir: Path, host: str | None = None, port: int | None = None, timeout: float = 60) -> Self:
        """The gateway that runs on this data directory, unless told another address or given FIXGW_TOKEN."""
        token = os.environ.get(TOKEN_VARIABLE)
        address = read_address(data_dir)
        if address is None and not (token or host or port):
            raise UserError(f"no gateway runs on {data_dir}; start `fixgw serve`, or name its directory with --data")
        if not token and not (data_dir / TOKEN_FILE).exists():
            raise UserError(
                f"there is no {data_dir / TOKEN_FILE}; name its directory with --data, or set {TOKEN_VARIABLE}"
            )
        return cls(
            host or (address.http_host if address else "127.0.0.1"),
            port or (address.http_port if address else DEFAULT_HTTP_PORT),
            (token or read_text(data_dir / TOKEN_FILE)).strip(),
            timeout,
        )

    @cached_property
    def operations(self) -> dict[str, OperationInfo]:
        listed = msgspec.convert(self.request("GET", "/api/operations"), list[OperationInfo])
        return {operation.name: operation for operation in listed}

    def operate(self, name: str, /, **arguments: object) -> Any:
        if name not in self.operations:
            raise unknown_operation(name, self.operations)
        operation = self.operations[name]
        rest = typed_arguments(operation, arguments)
        path = _PATH_PARAMETER.sub(lambda hit: _path_part(hit[1], rest.pop(hit[1], "")), operation.path)
        if operation.method != "GET":
            return self.request(operation.method, path, rest)
        query = {key: v if isinstance(v, str) else msgspec.json.encode(v).decode() for key, v in rest.items()}
        return self.request("GET", f"{path}?{urlencode(query)}" if query else path)

    def request(self, method: str, path: str, body: object = None) -> Any:
        # http.client, unlike urllib, follows no redirect and uses no proxy, so the token goes nowhere else.
        headers = {"Authorization": f"Bearer {self._token}", "Content-Type": "application/json"}
        place = f"{self.host}:{self.port}"
        try:
            connection = http.client.HTTPConnection(self.host, self.port, timeout=self._timeout)
            try:
                connection.request(method, path, None if body is None else msgspec.json.encode(body), headers)
                response = connection.getresponse()
                answer = msgspec.json.decode(response.read())
            finally:
                connection.close()
        except (OSError, UnicodeError) as error:
            reason = getattr(error, "strerror", None) or error
            raise UserError(f"no gateway answers at {place}: {reason}; is `fixgw serve` running?") from None
        except (http.client.HTTPException, msgspec.DecodeError):
            raise UserError(f"{place} is not a gateway's control port; see --http-port") from None
        if response.status < 300:
            return answer
        refusal = answer if isinstance(answer, dict) else {}
        raise OperationError(str(refusal.get("error", response.reason)), response.status, refusal.get("code"))


def _path_part(key: str, value: object) -> str:
    if value == "":
        raise OperationError(f"{key}: this key is required")
    return quote(str(value), safe="", errors="replace")
