"""What a session keeps between connections: its identity and its two sequence numbers."""

from pathlib import Path
from typing import TYPE_CHECKING

from gateway.errors import SettingError, UserError
from gateway.fix.dictionary.model import Dictionary
from gateway.fix.encode import frame
from gateway.fix.timestamps import SECOND, format_timestamp
from gateway.session.access import Access
from gateway.session.connection import Context
from gateway.session.rate import Allowance
from gateway.session.settings import SessionSettings
from gateway.session.validation import Validator

if TYPE_CHECKING:
    from gateway.session.link import Link


class Session:
    __slots__ = (
        "_route", "access", "begin_string", "context", "link", "max_skew", "name", "next_in",
        "next_out", "rate", "reset_unannounced", "settings", "validator",
    )  # fmt: skip

    def __init__(self, context: Context, name: str, settings: SessionSettings) -> None:
        self.context = context
        self.name = name
        self.settings = settings
        self.begin_string = settings.begin_string
        self.max_skew = settings.max_clock_skew * SECOND
        self.access = Access(name, settings)
        self.validator = Validator(settings, context.limits, _strict_dictionary(name, settings, context.directory))
        per_second = settings.max_requests_per_second
        self.rate = Allowance(per_second, burst=per_second) if per_second else None
        self.next_in, self.next_out = context.store.sequence_numbers(name)
        self.reset_unannounced = bool(context.unannounced_resets.get(name))
        self.link: Link | None = None
        self._route = f"\x0149={context.comp_id}\x0156={name}\x0134="

    def encode(self, msg_type: str, seq: int, body: str, now: int) -> bytes:
        return frame(self.begin_string, f"35={msg_type}{self._route}{seq}\x0152={format_timestamp(now)}\x01{body}")

    def send(self, msg_type: str, body: str, now: int, note: bytes | None = None) -> bytes:
        """Numbers and stores a message. A client that is away gets it by asking for a resend."""
        seq = self.next_out
        self.next_out = seq + 1
        raw = self.encode(msg_type, seq, body, now)
        context = self.context
        context.renumbered[self] = None
        context.store.record_sent(self.name, seq, msg_type, raw, now, note)
        link = self.link
        if link is not None and link.active:
            link.transmit(raw, msg_type, now)
        return raw

    def expect(self, seq: int) -> None:
        self.next_in = seq
        self.context.renumbered[self] = None

    def skip(self, count: int) -> None:
        """Leaves outgoing numbers unused. A resend fills the gap."""
        self.next_out += count
        self.context.renumbered[self] = None

    def set_reset_unannounced(self, unannounced: bool) -> None:
        if unannounced:
            self.context.unannounced_resets.put(self.name, True)
        elif self.reset_unannounced:
            self.context.unannounced_resets.delete(self.name)
        self.reset_unannounced = unannounced

    def start_over(self) -> None:
        self.context.store.start_over(self.name)
        self.next_out = 1
        self.expect(1)


def _strict_dictionary(name: str, settings: SessionSettings, directory: Path) -> Dictionary | None:
    if settings.strict_dictionary is None:
        return None
    from gateway.fix.dictionary.read_xml import read_xml

    try:
        return read_xml(directory / settings.strict_dictionary)
    except UserError as error:
        raise SettingError(("sessions", name, "strict_dictionary"), str(error)) from None
