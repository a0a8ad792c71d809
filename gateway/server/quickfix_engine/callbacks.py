"""QuickFIX's callbacks. An exception that escaped one would end the process, so each is fenced in."""

from collections.abc import Callable
from typing import Any, Protocol

import quickfix
from loguru import logger

from gateway.store.schema import JournalError


class Handler(Protocol):
    """Each call names the session by its client's CompID."""

    failure: JournalError | None

    def on_incoming(self, name: str, text: str) -> None: ...
    def on_outgoing(self, name: str, text: str) -> None: ...
    def on_event(self, name: str, text: str) -> None: ...
    def on_logon(self, name: str) -> None: ...
    def on_logout(self, name: str) -> None: ...
    def on_request(self, name: str, message: Any) -> None: ...
    def on_admin(self, name: str, message: Any) -> str | None:
        """Returns why a Logon is refused, if it is."""


def _fenced(handler: Handler, call: Callable[[], str | None], on_error: str | None = None) -> str | None:
    if handler.failure is not None:
        return on_error
    try:
        return call()
    except JournalError as error:
        handler.failure = error
    except BaseException:
        logger.exception("Technical error in a QuickFIX callback")
    return on_error


def _client(session_id: Any) -> str:
    return str(session_id.getTargetCompID().getValue())


class Application(quickfix.Application):  # type: ignore[misc]
    def __init__(self, handler: Handler) -> None:
        super().__init__()
        self._handler = handler

    def onCreate(self, session_id: Any) -> None:
        pass

    def onLogon(self, session_id: Any) -> None:
        _fenced(self._handler, lambda: self._handler.on_logon(_client(session_id)))

    def onLogout(self, session_id: Any) -> None:
        _fenced(self._handler, lambda: self._handler.on_logout(_client(session_id)))

    def toAdmin(self, message: Any, session_id: Any) -> None:
        pass

    def toApp(self, message: Any, session_id: Any) -> None:
        pass

    def fromAdmin(self, message: Any, session_id: Any) -> None:
        why = _fenced(self._handler, lambda: self._handler.on_admin(_client(session_id), message), "Technical error")
        if why and message.getHeader().getField(35) == "A":
            raise quickfix.RejectLogon(why)  # the one exception that QuickFIX expects here

    def fromApp(self, message: Any, session_id: Any) -> None:
        _fenced(self._handler, lambda: self._handler.on_request(_client(session_id), message))


class _Log(quickfix.Log):  # type: ignore[misc]
    """The only place where QuickFIX shows the bytes as they are on the wire."""

    def __init__(self, handler: Handler, name: str) -> None:
        super().__init__()
        self._handler = handler
        self._name = name

    def clear(self) -> None:
        pass

    def backup(self) -> None:
        pass

    def onIncoming(self, text: str) -> None:
        _fenced(self._handler, lambda: self._handler.on_incoming(self._name, text))

    def onOutgoing(self, text: str) -> None:
        _fenced(self._handler, lambda: self._handler.on_outgoing(self._name, text))

    def onEvent(self, text: str) -> None:
        _fenced(self._handler, lambda: self._handler.on_event(self._name, text))


class LogFactory(quickfix.LogFactory):  # type: ignore[misc]
    """The log of what belongs to no session has the empty name."""

    def __init__(self, handler: Handler) -> None:
        super().__init__()
        self._handler = handler
        self._logs: list[_Log] = []

    def create(self, session_id: Any = None) -> _Log:
        self._logs.append(_Log(self._handler, "" if session_id is None else _client(session_id)))
        return self._logs[-1]

    def destroy(self, log: Any) -> None:
        pass
