"""The list of books, for those who ask again and again."""

import time
from typing import Any

from gateway.control.backend import Backend

# Listing runs on the trading loop. However many ask, it gets at most one part in this many of the loop's time.
_SHARE = 50
_CHEAP_SECONDS = 0.002


class Survey:
    def __init__(self, backend: Backend) -> None:
        self._backend = backend
        self._books: list[dict[str, Any]] = []
        self._good_until = 0.0

    def books(self) -> list[dict[str, Any]]:
        if time.monotonic() >= self._good_until:
            started = time.thread_time()
            self._books = self._backend.operate("books", {})
            cost = time.thread_time() - started
            self._good_until = time.monotonic() + (cost * _SHARE if cost > _CHEAP_SECONDS else 0)
        return self._books
