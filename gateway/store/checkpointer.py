"""Folds SQLite's write-ahead log into the database on a thread, so that no reply waits for that disk work."""

import sqlite3
import threading
from contextlib import closing, suppress
from pathlib import Path

_INTERVAL_SECONDS = 0.1

# A log that is written without pause can only be rewound by its writer, which does so at this length.
# By then the thread has left it little to copy.
WRITER_CHECKPOINT_PAGES = 16_384


class Checkpointer:
    def __init__(self, path: Path) -> None:
        self.has_work = False
        self._path = path
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="checkpointer", daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        self._thread.join()

    def _run(self) -> None:
        while not self._stopping.wait(_INTERVAL_SECONDS):
            if self.has_work:
                self.has_work = False
                # Whatever fails here is still in the log. The writer meets the same fault, and reports it.
                with suppress(sqlite3.Error), closing(self._connect()) as connection:
                    connection.execute("PRAGMA wal_checkpoint(PASSIVE)")

    def _connect(self) -> sqlite3.Connection:
        return sqlite3.connect(f"{self._path.absolute().as_uri()}?mode=rw", uri=True, timeout=0)
