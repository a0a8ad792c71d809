"""Makes QuickFIX accept on a socket of ours, since it has no setting for the address and would take every one."""

import os
import socket
from collections.abc import Callable

from gateway.errors import UserError


def spare_port() -> int:
    """For QuickFIX's settings. With port 0 it would listen, but find no session for any connection."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port: int = probe.getsockname()[1]
    return port


def hand_over(listener: socket.socket, start: Callable[[], object]) -> None:
    """`start` opens QuickFIX's listener on the spare port. Ours takes its place at once."""
    before = _listening_descriptors()
    start()
    opened = _listening_descriptors() - before
    if len(opened) != 1:
        raise UserError(f"QuickFIX opened {len(opened)} listeners, not one; this engine needs quickfix 1.16")
    os.dup2(listener.fileno(), opened.pop(), inheritable=False)


def _listening_descriptors() -> set[int]:
    """QuickFIX's is the only kind that is bound to every interface, and new."""
    found = set()
    for descriptor in map(int, os.listdir("/dev/fd")):  # noqa: PTH208 - these are numbers, not files
        try:
            candidate = socket.socket(fileno=descriptor)
        except OSError:
            continue
        if candidate.family == socket.AF_INET and candidate.getsockname()[0] == "0.0.0.0":
            found.add(descriptor)
        candidate.detach()
    return found
