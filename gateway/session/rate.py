"""A token bucket on the caller's clock."""

from gateway.fix.timestamps import SECOND


class Allowance:
    """Grants `per_second` on average, and up to `burst` at once."""

    __slots__ = ("_credit", "_most", "_updated", "per_second")

    def __init__(self, per_second: int, burst: int) -> None:
        self.per_second = per_second
        self._credit = self._most = burst * SECOND
        self._updated = 0

    def take(self, now: int) -> bool:
        self._credit = min(self._most, self._credit + max(0, now - self._updated) * self.per_second)
        self._updated = now
        if self._credit < SECOND:
            return False
        self._credit -= SECOND
        return True
