"""What reading a capture yields: its messages, and a tally of everything that was not a sound message."""

from collections import Counter
from collections.abc import Sequence

import msgspec

from gateway.fix.message import Message
from gateway.fix.timestamps import parse_timestamp
from gateway.store.entry import Entry, RejectNote

# A message with any of these is still read.
DAMAGE = {
    "wrong_length": "a wrong or missing BodyLength",
    "wrong_checksum": "a wrong CheckSum",
    "empty_value": "an empty value",
    "garbled_field": "a field that is not tag=value, shown as tag 0",
    "no_begin_string": "no BeginString",
    "no_trailer": "no CheckSum, so perhaps cut short",
}

# FIX traffic that may be gone.
LOSSES = {
    "fragment": "pieces of FIX messages too broken to read",
    "no_delimiter": "message starts with no delimiter after them (copying text often strips SOH)",
    "missing_bytes": "bytes of FIX connections missing from the capture",
    "short_packet": "packets of FIX connections cut by the snapshot length",
    "ip_fragment": "fragments of TCP packets, which are not put together",
    "unknown_link": "packets of a link type that is not supported",
    "broken_file": "files that end early or are corrupt, read up to that point",
}

# What a sound capture may hold beside its messages.
SKIPPED = {
    "junk_line": "lines without FIX",
    "foreign_packet": "packets that are not TCP",
    "foreign_bytes": "TCP bytes that are not FIX",
    "tls_stream": "TCP streams encrypted with TLS",
    "repeated_bytes": "retransmitted bytes",
}


class Captured(msgspec.Struct, gc=False):
    """One message. `message.raw` has SOH delimiters whatever the file had, and passwords are masked."""

    message: Message
    position: int  # the line, packet or journal record
    damage: tuple[str, ...] = ()
    seen_at: int | None = None  # when a packet capture or the journal saw it
    from_client: bool | None = None  # known from the journal, or from who opened the connection
    entry: Entry | None = None  # the journal's own row, which has the session and the causes of rejects

    @property
    def notes(self) -> Sequence[RejectNote]:
        return self.entry.rejects() if self.entry else ()

    @property
    def time(self) -> int | None:
        """A log's own time stamps are in an unknown zone, so a logged message goes by its SendingTime."""
        return parse_timestamp(self.message.fields.get(52, "")) if self.seen_at is None else self.seen_at


class Tally:
    """Counts by the keys of DAMAGE, LOSSES and SKIPPED, and where each was first met."""

    def __init__(self) -> None:
        self.messages = 0
        self.damaged = 0
        self.counts: Counter[str] = Counter()
        self.first: dict[str, int] = {}

    def add(self, kind: str, position: int, count: int = 1) -> None:
        if count:
            self.counts[kind] += count
            self.first.setdefault(kind, position)

    def among(self, kinds: dict[str, str]) -> dict[str, int]:
        return {kind: self.counts[kind] for kind in kinds if self.counts[kind]}

    def report(self, unit: str) -> list[str]:
        """The count of messages, then a line for each kind of thing that was not a sound message."""
        lines = [f"{counted(self.messages, 'message')}{f', {self.damaged:,} of them damaged' if self.damaged else ''}"]
        for heading, kinds in (("damaged", DAMAGE), ("lost", LOSSES), ("skipped", SKIPPED)):
            for kind, count in self.among(kinds).items():
                lines.append(f"  {heading}: {kinds[kind]}: {count:,} (first at {unit} {self.first[kind]})")
        return lines

    def as_json(self) -> dict[str, object]:
        return {
            "messages": self.messages,
            "damaged": self.damaged,
            "damage": self.among(DAMAGE),
            "lost": self.among(LOSSES),
            "skipped": self.among(SKIPPED),
        }


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
