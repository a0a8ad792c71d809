import io
import time

from gateway.captures.progress import progress_bar


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_terminal_is_shown_how_far_the_work_is(monkeypatch):
    terminal = Terminal()
    monkeypatch.setattr("sys.stderr", terminal)
    monkeypatch.setenv("TERM", "xterm")
    deadline = time.monotonic() + 30
    with progress_bar("[day].log", lambda: (42, 100)):
        while "42%" not in terminal.getvalue():
            assert time.monotonic() < deadline
            time.sleep(0.02)
    assert "[day].log" in terminal.getvalue()
