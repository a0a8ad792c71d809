"""One session as QuickFIX runs it. The journal stays the record: QuickFIX's own store is only a copy."""

from functools import cache
from typing import Any

import quickfix

from gateway.fix.message import Message
from gateway.fix.timestamps import to_datetime
from gateway.server.quickfix_engine.settings import Section
from gateway.session.passwords import masked
from gateway.session.session import Session
from gateway.session.validation import whole_number


class Line:
    """`session` is the builtin engine's, never connected: it numbers and journals what we send."""

    def __init__(self, session: Session, engine: Any, section: Section) -> None:
        self.session = session
        self.engine = engine
        self.logged_on_at: int | None = None
        self.logon: Message | None = None
        self.has_said_goodbye = False  # the client, not we, began the Logout
        self._stored_from = 1  # earlier messages are in the journal only
        self._is_store_stale = True
        self._is_emptying = False
        self._store_path = section["FILESTOREPATH"]
        keys = (
            ("TRANSPORTDATADICTIONARY", "APPDATADICTIONARY") if "APPDATADICTIONARY" in section else ["DATADICTIONARY"]
        )
        self._dictionary_files = [section[key] for key in keys]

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
        self.logged_on_at, self._is_store_stale = None, True
        self.engine.logon()  # After `logout`, QuickFIX would refuse the session's next Logon.

    def save_numbers(self) -> None:
        if self.logged_on_at is None:
            return
        if self.engine.getExpectedSenderNum() == 1:  # QuickFIX has reset the session at its EndTime.
            self.session.start_over()
        else:
            self.session.expect(self.engine.getExpectedTargetNum())

    def load_for_resend(self, first: int) -> None:
        """The binding hides the session's store, so its files are opened a second time."""
        if first >= self._stored_from:
            return
        store = quickfix.FileStore(quickfix.UtcTimeStamp(), self._store_path, self.engine.getSessionID())
        for seq, raw in self.session.context.store.sent(self.session.name, first, self._stored_from - 1):
            store.set(seq, self._message(raw).toString())
        self._stored_from = first
        self.engine.refresh()

    def send(self, seq: int, raw: bytes) -> None:
        """A client that is away gets the message from the journal, by asking for a resend."""
        if self.logged_on_at is not None:
            self.engine.setNextSenderMsgSeqNum(seq)
            self.engine.send(self._message(raw))

    def empty_store(self) -> None:
        """Call outside QuickFIX's callbacks. What a session's last connection left may be from before a reset."""
        if self._is_store_stale and self.logged_on_at is None:
            self._is_emptying = True
            self.engine.reset()
            self._is_emptying = False
        self._is_store_stale = False

    def load_numbers(self) -> None:
        """Also undoes the reset that QuickFIX grants to a Logon before anyone has checked its password."""
        engine, session = self.engine, self.session
        if self.logged_on_at is not None:
            return
        if (engine.getExpectedTargetNum(), engine.getExpectedSenderNum()) != (session.next_in, session.next_out):
            engine.setNextTargetMsgSeqNum(session.next_in)
            engine.setNextSenderMsgSeqNum(session.next_out)
        self._stored_from = session.next_out

    def note_incoming(self, message: Message, now: int) -> None:
        seq = whole_number(message.fields.get(34)) or 0
        self.session.context.store.record_received(self.session.name, seq, message.msg_type, masked(message), now)

    def note_outgoing(self, message: Message, now: int) -> None:
        """Journals what QuickFIX says by itself."""
        if self._is_emptying:
            return  # the Logout of a reset, which goes nowhere
        session = self.session
        seq, store = int(message.fields[34]), session.context.store
        if message.fields.get(43) == "Y":
            store.record_resent(session.name, seq, message.msg_type, message.raw, now)
            return
        if message.msg_type == "A" and seq < session.next_out:
            session.start_over()
            self._stored_from = 1
        if seq >= session.next_out:
            store.record_sent(session.name, seq, message.msg_type, message.raw, now, None)
            session.skip(seq + 1 - session.next_out)

    def _message(self, raw: bytes) -> Any:
        # The binding takes only text, which it passes on as UTF-8.
        return quickfix.Message(raw.decode("utf-8", "replace"), *map(_dictionary, self._dictionary_files), False)


@cache
def _dictionary(file: str) -> Any:
    """The binding hides the session's own copy. It keeps a message's groups together."""
    return quickfix.DataDictionary(file)
