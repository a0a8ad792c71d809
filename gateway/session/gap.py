"""Messages that arrived ahead of their turn, kept until the client has filled the gap before them."""


class Gap:
    __slots__ = ("_waiting", "asked_at", "asked_through", "attempts", "size")

    def __init__(self) -> None:
        self._waiting: dict[int, bytes] = {}
        self.size = 0
        self.asked_through = 0  # our latest ResendRequest is sure to cover the numbers up to this one
        self.asked_at = 0  # or when the gap last shrank
        self.attempts = 0

    def __len__(self) -> int:
        return len(self._waiting)

    def keep(self, seq: int, raw: bytes) -> None:
        """Empty bytes hold the place of a message that has been acted on already."""
        if seq not in self._waiting:
            self._waiting[seq] = raw
            self.size += len(raw)

    def take(self, seq: int) -> bytes | None:
        raw = self._waiting.pop(seq, None)
        if raw:
            self.size -= len(raw)
        return raw

    def drop(self, first: int, stop: int) -> None:
        """Forgets the messages that a SequenceReset has jumped over."""
        jumped = range(first, stop)
        for seq in jumped if stop - first < len(self._waiting) else [seq for seq in self._waiting if seq in jumped]:
            self.take(seq)
