"""`fixgw send`: one message, and its answers."""

import json
import time
from collections.abc import Generator, Iterator, Sequence

from gateway.client.answers import Decoder
from gateway.client.initiator import Initiator
from gateway.client.participant import HOUSEKEEPING, LOGOUT
from gateway.client.request import build_request, read_fields
from gateway.client.target import Target, choose_session
from gateway.client.visit import visit
from gateway.errors import UserError
from gateway.fix.dictionary.interface import interface_dictionary
from gateway.fix.dictionary.names import load_names
from gateway.fix.message import Message

PATIENCE_SECONDS = 10


def send(
    target: Target, words: Sequence[str], session: str | None, wait: float, as_json: bool
) -> Generator[str, None, None]:
    """Yields what is to be printed, as it arrives. With no `session`, a pasted message's own sender counts."""
    settings = target.settings
    fields = read_fields(words, load_names(settings.tags))
    sender = dict(fields).get(49)
    is_pasted = 8 in dict(fields)
    session = choose_session(settings, session or (None if is_pasted and sender not in settings.sessions else sender))
    request = build_request(fields, interface_dictionary(settings.sessions[session].version, settings.tags))
    decoder = Decoder(target, session)
    answered = False
    with visit(target, session, PATIENCE_SECONDS) as initiator:
        initiator.send(request.msg_type, request.body, request.header)
        if not as_json:
            yield decoder.sent_line(request.msg_type, request.header + request.body)
        for message in _answers(initiator, request.msg_type, wait):
            answered = True
            yield json.dumps(decoder.record(message)) if as_json else f"\n{decoder.text(message)}"
        if not initiator.participant.connected and not answered:
            raise UserError(f"{target.endpoint} hung up without an answer")
    if not answered and not as_json:
        yield "\nNo answer."


def _answers(initiator: Initiator, msg_type: str, wait: float) -> Iterator[Message]:
    hidden = () if msg_type in HOUSEKEEPING else HOUSEKEEPING
    yield from initiator.settle(hidden)
    unread, until = initiator.participant.unread, time.monotonic() + wait
    while wait and initiator.wait(lambda: unread, until - time.monotonic()):
        message = unread.popleft()
        if message.msg_type not in hidden:
            yield message
        if message.msg_type == LOGOUT:
            return
