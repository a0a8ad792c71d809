"""Readies a recorded request for sending again. Its fields stay in their order."""

from datetime import date, timedelta

from gateway.captures.fields import GARBLED_TAG
from gateway.fix.dictionary.model import begin_string
from gateway.fix.dictionary.names import Names
from gateway.fix.encode import frame
from gateway.fix.message import DATA_FIELDS, Message
from gateway.fix.timestamps import SECOND, format_timestamp, parse_timestamp
from gateway.replay.identifiers import Identifiers
from gateway.replay.recording import Session

DAY = 86_400 * SECOND

# The framing, the marks of a resend, LastMsgSeqNumProcessed, and a signature that no longer fits.
_DROPPED = frozenset({8, 9, 10, 35, 43, 122, 369, 89, 93, GARBLED_TAG})
RENEWED_TAGS = _DROPPED | {34, 49, 52, 56}
_DATA_LENGTHS = {data: length for length, data in DATA_FIELDS.items()}
# These dates follow the day of trading. Others, such as a maturity, name a thing and must stay.
_MOVING_DATES = frozenset({64, 75, 432})


class Rewriter:
    def __init__(self, identifiers: Identifiers, names: Names) -> None:
        self._identifiers = identifiers
        self._names = names

    def request(self, session: Session, message: Message, seq: int, now: int, shift: int = 0) -> bytes:
        """`shift` is how much later than in the capture this happens. Other times than SendingTime move by it."""
        renewed = {49: session.name, 56: session.target, 34: str(seq), 52: format_timestamp(now)}
        pairs = [(tag, value) for tag, value in renewed.items() if tag not in message.fields]
        for tag, value in message.pairs():
            if tag in renewed:
                pairs.append((tag, renewed[tag]))
            elif tag not in _DROPPED and tag not in session.dropped_tags:
                if pairs and pairs[-1][0] == _DATA_LENGTHS.get(tag):
                    pairs[-1] = (pairs[-1][0], str(len(value)))  # An edited log may have it wrong.
                value = self._identifiers.for_request(session, tag, value)
                pairs.append((tag, self._shifted(tag, value, now, shift) if shift else value))
        body = "".join([f"{tag}={value}\x01" for tag, value in pairs])
        return frame(begin_string(session.version), f"35={message.msg_type}\x01{body}")

    def _shifted(self, tag: int, value: str, now: int, shift: int) -> str:
        """A value that was malformed stays so."""
        try:
            if tag in _MOVING_DATES and len(value) == 8 and value.isdecimal():
                moved = date.fromisoformat(value) + timedelta(days=now // DAY - (now - shift) // DAY)
                return f"{moved.year:04}{moved:%m%d}"
            if self._names.type(tag) == "UTCTIMESTAMP" and (moment := parse_timestamp(value)) is not None:
                return format_timestamp(moment + shift).ljust(len(value), "0")[: len(value)]
        except (ValueError, OverflowError):
            pass
        return value
