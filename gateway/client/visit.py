"""A short stay on a session that may belong to a real client, which should find it as it left it.

The visitor never resets the numbers and asks for no resend, so reports that wait for that client stay. Where the
gateway's control port can be reached, the next number expected from the client is put back afterwards, and so
is a reset that it has yet to be told of.
"""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from gateway.client.control import ControlClient
from gateway.client.initiator import Initiator, LogonRefusedError
from gateway.client.participant import Participant
from gateway.client.target import Target
from gateway.errors import UserError
from gateway.session.settings import SessionSettings

PASSWORD_VARIABLE = "FIXGW_PASSWORD"
USERNAME_VARIABLE = "FIXGW_USERNAME"

_TOO_LOW = re.compile(r"MsgSeqNum too low, expecting ([0-9]{1,18})")


@contextmanager
def visit(target: Target, session: str, timeout: float) -> Iterator[Initiator]:
    """Logged on, with whatever the venue says at a Logon already read."""
    settings = target.settings.sessions[session]
    logon = credentials(settings)
    control, found = _borrow(target, session)
    participant = Participant(session, target.settings.comp_id, settings.version)
    participant.next_in = 0
    participant.next_out = 1 if settings.reset_on_logon else int(found.get("next_in", 1))
    with Initiator(target.endpoint, participant, timeout) as initiator:
        try:
            initiator.log_on(logon)
        except LogonRefusedError as refusal:
            expected = _TOO_LOW.match(refusal.text or "")
            if expected is None:
                raise _with_hint(refusal, settings) from None
            participant.next_out = int(expected[1])
            initiator.log_on(logon)
        try:
            initiator.settle()
            yield initiator
        finally:
            initiator.log_out()
            if control is not None and not settings.reset_on_logon:
                _give_back(control, session, found, participant.next_out)


def credentials(settings: SessionSettings) -> list[tuple[int, str]]:
    """Username and Password for a Logon. They come from the environment, which other users cannot list."""
    username = os.environ.get(USERNAME_VARIABLE) or settings.username
    password = os.environ.get(PASSWORD_VARIABLE) or os.environ.get(settings.password_env or PASSWORD_VARIABLE)
    return [(tag, os.fsencode(text).decode("latin-1")) for tag, text in ((553, username), (554, password)) if text]


def _borrow(target: Target, session: str) -> tuple[ControlClient | None, dict[str, Any]]:
    if target.data_dir is None:
        return None, {}
    try:
        control = ControlClient.find(target.data_dir)
        row = _row(control, session)
    except UserError:
        return None, {}
    if row.get("state", "disconnected") != "disconnected":
        raise UserError(
            f"{session} is logged on already; choose another with --session, "
            "or send in its name with `fixgw ctl submit`"
        )
    return control, row


def _give_back(control: ControlClient, session: str, found: dict[str, Any], reached: int) -> None:
    with suppress(UserError):  # The gateway has stopped, and the answers that we had still stand.
        row = _row(control, session)
        if row.get("state") in ("disconnected", "logging-out") and row["next_in"] == reached:
            pending = {"reset_pending": True} if found.get("reset_pending") else {}
            control.operate("set-numbers", session=session, next_in=found.get("next_in", 1), **pending)


def _row(control: ControlClient, session: str) -> dict[str, Any]:
    return next((row for row in control.request("GET", "/api/sessions") if row["session"] == session), {})


def _with_hint(refusal: LogonRefusedError, settings: SessionSettings) -> UserError:
    if "password" in (refusal.text or "") and 554 not in dict(credentials(settings)):
        return UserError(f"{refusal}; put the password in the environment variable {PASSWORD_VARIABLE}")
    return refusal
