"""A progress bar on standard error, for a terminal only."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from gateway.terminal import one_line

_REFRESH_SECONDS = 0.25


@contextmanager
def progress_bar(title: str, measure: Callable[[], tuple[int, int | None]], wanted: bool = True) -> Iterator[None]:
    """`measure` gives how much is done, and of how much. A thread asks it, so the work itself pays nothing."""
    if not (wanted and sys.stderr.isatty()):
        yield
        return
    finished = threading.Event()
    painter = threading.Thread(target=_paint, args=(one_line(title), measure, finished), daemon=True)
    painter.start()
    try:
        yield
    finally:
        finished.set()
        painter.join()


def _paint(title: str, measure: Callable[[], tuple[int, int | None]], finished: threading.Event) -> None:
    if finished.wait(_REFRESH_SECONDS):
        return
    from rich import progress
    from rich.console import Console

    with progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeRemainingColumn(),
        console=Console(stderr=True),
        transient=True,
        auto_refresh=False,
        redirect_stdout=False,
        redirect_stderr=False,
    ) as bar:
        task = bar.add_task(title, total=None)
        while not finished.is_set():
            done, total = measure()
            bar.update(task, completed=done, total=total, refresh=True)
            finished.wait(_REFRESH_SECONDS)
