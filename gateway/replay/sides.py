"""Works out which end of each conversation is the client."""

from collections import Counter
from dataclasses import dataclass, field

from gateway.captures.record import Captured

# Message types that only one side sends. Quotes, trade reports and the like go both ways, and so say nothing.
REQUESTS = frozenset(
    {"D", "E", "F", "G", "H", "K", "V", "Z", "c", "e", "g", "q", "s", "t", "u", "x", "AB", "AC", "AD", "AF", "BE"}
)
ANSWERS = frozenset({"8", "9", "N", "W", "X", "Y", "b", "d", "f", "h", "r", "y", "AI", "AQ", "AR", "BF"})


@dataclass
class Conversation:
    """The evidence about two CompIDs, each kind counted for the one that it shows to be the client."""

    ends: tuple[str, str]
    by_type: Counter[str] = field(default_factory=Counter)
    by_connection: Counter[str] = field(default_factory=Counter)
    first_logon: str | None = None

    def add(self, captured: Captured) -> None:
        message = captured.message
        sender, target = message.fields.get(49, ""), message.fields.get(56, "")
        if message.msg_type in REQUESTS:
            self.by_type[sender] += 1
        elif message.msg_type in ANSWERS:
            self.by_type[target] += 1
        elif message.msg_type == "A" and self.first_logon is None:
            self.first_logon = sender
        if captured.from_client is not None:
            self.by_connection[sender if captured.from_client else target] += 1

    def client(self, named: frozenset[str], gateway: str) -> tuple[str, str | None]:
        """The client's CompID, and the reason if that is a guess. `named` are those that the user calls clients."""
        first, second = self.ends
        if (first in named) != (second in named):
            return first if first in named else second, None
        # Who sends the orders outranks who connected: some venues call their members.
        for votes in (self.by_type, self.by_connection):
            if votes[first] != votes[second]:
                return max(self.ends, key=votes.__getitem__), None
        if gateway in self.ends:
            return second if first == gateway else first, None
        if self.first_logon is not None:
            return self.first_logon, "its Logon comes first"
        return first, "it speaks first"
