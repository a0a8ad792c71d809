"""Drives quickfix_child.py. Only messages that passed QuickFIX's validation ever reach a test."""

import importlib.metadata
import json
import queue
import subprocess
import sys
import threading
import time
from collections import defaultdict
from itertools import count
from pathlib import Path

import pytest

from gateway.fix.message import parse

PATIENCE = 60
_HOUSEKEEPING = ("0", "1", "2", "4", "5", "A")


def require_quickfix():
    try:
        return importlib.metadata.distribution("quickfix")
    except importlib.metadata.PackageNotFoundError:
        pytest.skip("the quickfix package is not installed; ./run.sh test installs it")


def stock_dictionaries():
    """The directory of the XML files that come with QuickFIX."""
    return Path(next(file for file in require_quickfix().files if file.name == "FIX44.xml").locate()).parent


class QuickFixClient:
    """Whenever QuickFIX sends a Reject (35=3) or a business reject, the test fails."""

    def __init__(self, cfg):
        require_quickfix()
        self._process = subprocess.Popen(
            [sys.executable, Path(__file__).with_name("quickfix_child.py"), cfg],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self._events = queue.Queue()
        self._unread = defaultdict(list)
        self._heartbeats = set()
        self._markers = count(1)
        self.logged_on = set()
        threading.Thread(target=self._read, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._process.kill()
        self._process.wait()
        self._process.stdin.close()

    def await_logon(self, *sessions):
        self._until(lambda: self.logged_on.issuperset(sessions))

    def await_logout(self, session):
        self._until(lambda: session not in self.logged_on)

    def log_out(self, session):
        self._command(session, "logout")
        self.await_logout(session)

    def log_on(self, session):
        self._command(session, "logon")
        self.await_logon(session)

    def send(self, session, text):
        self._command(session, "send", text.replace("|", "\x01"))

    def ask(self, session, text):
        self.send(session, text)
        return self.answers(session)

    def answers(self, session):
        """The fields of each report that the session has had since it was last asked."""
        marker = f"MARK-{next(self._markers)}"
        self.send(session, f"35=1|112={marker}")
        self._until(lambda: marker in self._heartbeats)
        return self._unread.pop(session, [])

    def await_reports(self, session, number):
        self._until(lambda: len(self._unread[session]) >= number)
        return self._unread.pop(session)

    def _command(self, session, command, text=""):
        print(json.dumps([session, command, text]), file=self._process.stdin, flush=True)

    def _read(self):
        with self._process.stdout as lines:
            for line in lines:
                self._events.put(json.loads(line))
        self._events.put(["", "ended", ""])

    def _until(self, done):
        deadline = time.monotonic() + PATIENCE
        while not done():
            try:
                session, event, text = self._events.get(timeout=max(0, deadline - time.monotonic()))
            except queue.Empty:
                pytest.fail(f"QuickFIX did not report what was awaited within {PATIENCE} s")
            assert event != "ended", "the QuickFIX process ended"
            if event in ("logon", "logout"):
                (self.logged_on.add if event == "logon" else self.logged_on.discard)(session)
                continue
            message = parse(text.encode("utf-8", "surrogateescape"))
            if event == "sent":
                assert message.msg_type not in ("3", "j"), f"QuickFIX refused a message: {text.replace(chr(1), '|')}"
            elif message.msg_type == "0":
                self._heartbeats.add(message.fields.get(112))
            elif message.msg_type not in _HOUSEKEEPING:
                self._unread[session].append(message.fields)
