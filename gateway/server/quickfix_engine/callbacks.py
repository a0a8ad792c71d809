"""QuickFIX's callbacks. An exception that escaped one would end the process, so each is fenced in.

There is no Log here, though it alone sees the bytes as sent: a LogFactory in Python corrupts the binding's memory.
"""

from collections.abc import Callable
from typing import Any, Protocol

import quickfix
from loguru import logger

from gateway.fix.message import Message, parse
from gateway.store.schema import JournalError


class Handler(Protocol):
    """Each call names the session by its client's CompID."""

    failure: JournalError | None

    def on_logon(self, name: str) -> None: ...
    def on_logout(self, name: str) -> None: ...
    def on_outgoing(self, name: str, message: Message) -> None: ...
    def on_request(self, name: str, message: Message) -> None: ...
    def on_admin(self, name: str, message: Message) -> str | None:
        """Returns why a Logon is refused, if it is."""


class Application(quickfix.Application):  # type: ignore[misc]
    def __init__(self, handler: Handler) -> None:
        super().__init__()
        self._handler = handler

    def onCreate(self, session_id: Any) -> None:
        pass

    def onLogon(self, session_id: Any) -> None:
        self._fenced(self._handler.on_logon, session_id)

    def onLogout(self, session_id: Any) -> None:
        self._fenced(self._handler.on_logout, session_id)

    def toAdmin(self, message: Any, session_id: Any) -> None:
        self._fenced(self._handler.on_outgoing, session_id, message)

    def toApp(self, message: Any, session_id: Any) -> None:
        if message.getHeader().isSetField(43):  # A first sending is in the journal already.
            self._fenced(self._handler.on_outgoing, session_id, message)

    def fromAdmin(self, message: Any, session_id: Any) -> None:
        why = self._fenced(self._handler.on_admin, session_id, message)
        if why and message.getHeader().getField(35) == "A":
            raise quickfix.RejectLogon(why)  # the one exception that QuickFIX expects here

    def fromApp(self, message: Any, session_id: Any) -> None:
        self._fenced(self._handler.on_request, session_id, message)

    def _fenced(self, call: Callable[..., str | None], session_id: Any, *messages: Any) -> str | None:
        try:
            if self._handler.failure is None:
                parsed = [parse(each.toString().encode("utf-8", "surrogateescape")) for each in messages]
                return call(session_id.getTargetCompID().getValue(), *parsed)
        except JournalError as error:
            self._handler.failure = error
        except BaseException:
            logger.exception("Technical error in a QuickFIX callback")
        return "Technical error"
