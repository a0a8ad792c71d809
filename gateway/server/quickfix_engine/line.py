"""One session as QuickFIX runs it. The journal stays the record: QuickFIX's own store is only a copy."""

from typing import Any

import quickfix
from loguru import logger

from gateway.core.reject_log import one_line
from gateway.fix.dictionary.model import ADMIN_TYPES
from gateway.fix.message import GarbledError, Message, parse
from gateway.fix.timestamps import to_datetime
from gateway.server.quickfix_engine.settings import Section
from gateway.session.passwords import masked, masked_bytes
from gateway.session.session import Session
from gateway.session.validation import whole_number


class Line:
    """`session` is the builtin engine's, never connected: it numbers and journals what we send."""

    def __init__(self, session: Session, engine: Any, section: Section, dictionaries: dict[str, Any]) -> None:
        self.session = session
        self.engine = engine
        self.logged_on_at: int | None = None
        self.logon: Message | None = None
        self._arrived: dict[int, Message] = {}
        self._stored_from = 1
        keys = (
            ("TRANSPORTDATADICTIONARY", "APPDATADICTIONARY") if "APPDATADICTIONARY" in section else ["DATADICTIONARY"]
        )
        for key in keys:
            if section[key] not in dictionaries:
                dictionaries[section[key]] = quickfix.DataDictionary(section[key])
        self._dictionaries = [dictionaries[section[key]] for key in keys]

    def state(self) -> dict[str, Any]:
        """What differs from the row of a session that is not connected."""
        if self.logged_on_at is None or self.logon is None:
            return {}
        since = to_datetime(self.logged_on_at).isoformat(timespec="milliseconds").replace("+00:00", "Z")
        state = "logging-out" if self.engine.sentLogout() else "logged-on"
        return {"state": state, "since": since, "heartbeat": whole_number(self.logon.fields.get(108))}

    def log_out(self, text: str) -> None:
        if self.logged_on_at is not None:
            self.engine.logout(text)
            self.engine.next(quickfix.UtcTimeStamp())

    def disconnect(self) -> None:
        if self.logged_on_at is not None:
            self.engine.disconnect()

    def logged_off(self) -> None:
        self.save_numbers()
        self.logged_on_at = None
        self.engine.logon()  # After `logout`, QuickFIX would refuse the session's next Logon.

    def save_numbers(self) -> None:
        if self.logged_on_at is None:
            return
        if self.engine.getExpectedSenderNum() == 1:  # QuickFIX has reset the session at its EndTime.
            self.session.start_over()
        else:
            self.session.expect(self.engine.getExpectedTargetNum())

    def load_for_resend(self, first: int) -> None:
        store = self.engine.getStore()
        for seq, raw in self.session.context.store.sent(self.session.name, first, self._stored_from - 1):
            store.set(seq, self._message(raw).toString())
        self._stored_from = min(first, self._stored_from)

    def send(self, seq: int, raw: bytes) -> None:
        """A client that is away gets the message from the journal, by asking for a resend."""
        if self.logged_on_at is not None:
            self.engine.setNextSenderMsgSeqNum(seq)
            self.engine.send(self._message(raw))

    def take_request(self, seq: int) -> Message:
        """The request as it was sent. QuickFIX's own copy has its fields sorted."""
        return self._arrived.pop(seq)

    def note_incoming(self, text: str, now: int) -> None:
        try:
            message = parse(_bytes(text))
        except GarbledError:
            return
        seq = whole_number(message.fields.get(34)) or 0
        self.session.context.store.record_received(self.session.name, seq, message.msg_type, masked(message), now)
        if message.msg_type == "A":
            self.logon = message
            if self.logged_on_at is None:
                self._load_numbers()
        elif message.msg_type not in ADMIN_TYPES and seq >= self.engine.getExpectedTargetNum():
            self._arrived[seq] = message

    def note_outgoing(self, text: str, now: int) -> bool:
        """Journals what QuickFIX says by itself; our own reports are there already. True if a number was used."""
        message, session = parse(_bytes(text)), self.session
        seq, store = int(message.fields[34]), session.context.store
        if message.fields.get(43) == "Y":
            store.record_resent(session.name, seq, message.msg_type, message.raw, now)
            return False
        if message.msg_type == "A" and seq < session.next_out:
            session.start_over()
            self._stored_from = 1
        if message.msg_type == "3":
            self._arrived.pop(whole_number(message.fields.get(45)) or 0, None)
        if seq < session.next_out:
            return False
        store.record_sent(session.name, seq, message.msg_type, message.raw, now, None)
        session.skip(seq + 1 - session.next_out)
        return True

    def _load_numbers(self) -> None:
        """Also undoes the reset that QuickFIX grants to a Logon before anyone has checked its password."""
        self.engine.getStore().reset(quickfix.UtcTimeStamp())
        self.engine.setNextSenderMsgSeqNum(self.session.next_out)
        self.engine.setNextTargetMsgSeqNum(self.session.next_in)
        self._stored_from = self.session.next_out
        self._arrived.clear()

    def _message(self, raw: bytes) -> Any:
        # The binding takes only text, which it passes on as UTF-8.
        return quickfix.Message(raw.decode("utf-8", "replace"), *self._dictionaries, False)


def log_event(source: str, text: str) -> None:
    """An event may quote a whole message."""
    logger.info("{}: {}", source, one_line(masked_bytes(_bytes(text)).decode("latin-1").replace("\x01", "|")[:500]))


def _bytes(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")
