"""Each market operation as a JSON route."""

from collections.abc import Mapping
from typing import Any

import msgspec
from aiohttp import web
from aiohttp.typedefs import Handler

from gateway.client.operations import OperationInfo, describe, read_json, typed_arguments
from gateway.control.backend import Backend
from gateway.errors import OperationError
from gateway.textfile import wide_or_marked_encoding

MAX_BODY_BYTES = 1024 * 1024


def json_response(value: object, status: int = 200, headers: Mapping[str, str] | None = None) -> web.Response:
    body = msgspec.json.encode(value) + b"\n"
    return web.Response(body=body, status=status, headers=headers, content_type="application/json")


def operation_routes(backend: Backend) -> list[web.RouteDef]:
    operations = [describe(operation) for operation in backend.operations.values()]

    async def list_operations(_: web.Request) -> web.Response:
        return json_response(operations)

    return [
        web.get("/api/operations", list_operations),
        *(web.route(operation.method, operation.path, _handler(backend, operation)) for operation in operations),
    ]


def _handler(backend: Backend, operation: OperationInfo) -> Handler:
    async def handle(request: web.Request) -> web.Response:
        arguments: dict[str, object] = {}
        for part in (await json_body(request), request.query, request.match_info):
            for key, value in typed_arguments(operation, part).items():
                if arguments.setdefault(key, value) != value:
                    raise OperationError(f"{operation.name}: {key} is given twice, with different values")
        result = backend.operate(operation.name, arguments)
        return json_response({} if result is None else result)

    return handle


async def json_body(request: web.Request) -> dict[str, Any]:
    """Whatever the Content-Type says, since `curl -d` calls everything a form."""
    too_large = OperationError(f"the body is larger than the limit of {MAX_BODY_BYTES} bytes", 413)
    if (request.content_length or 0) > MAX_BODY_BYTES:
        raise too_large
    try:
        data = await request.read()
    except web.HTTPRequestEntityTooLarge:
        raise too_large from None
    except (web.RequestPayloadError, ConnectionError):
        raise OperationError("the body did not arrive whole") from None
    if not data.strip():
        return {}
    try:
        body = read_json(data.decode(wide_or_marked_encoding(data) or "utf-8"))
    except ValueError as error:
        raise OperationError(f"the body is not valid JSON: {error}") from None
    if not isinstance(body, dict):
        raise OperationError('the body must be a JSON object, such as {"phase": "call"}')
    return body
