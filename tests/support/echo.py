"""The session layer with no venue behind it: an application that echoes, and clients that need no socket."""

from pathlib import Path

import msgspec

from gateway.core.gateway import Gateway
from gateway.session.settings import Limits, SessionSettings
from gateway.settings.model import Settings
from gateway.settings.server import ServerSettings
from gateway.store.journal import Journal, JournalSettings
from gateway.venues.contract import Member
from tests.support.wire import Sender, cut_messages

SECOND = 10**9
START = 1_772_442_000 * SECOND  # 2026-03-02 09:00:00 UTC
_NOT_ECHOED = {8, 9, 10, 34, 35, 43, 49, 52, 56, 122}


class Echo:
    """Returns orders and security definitions, as the acceptor of QuickFIX's acceptance scripts does."""

    def __init__(self):
        self.requests = []
        self.logouts = []
        self._orders = set()

    def on_logon(self, session, now):
        self._orders.clear()
        return []

    def on_logout(self, session, now, lost):
        self.logouts.append((session, lost))
        return []

    def on_message(self, session, message, now):
        self.requests.append(message)
        fields = message.fields
        if message.msg_type not in ("D", "d"):
            return [(session, "j", f"45={fields[34]}\x01372={message.msg_type}\x01380=3\x0158=Unsupported\x01", None)]
        if fields.get(97) == "Y" and fields.get(11) in self._orders:
            return []
        self._orders.add(fields.get(11))
        body = "".join(f"{tag}={value}\x01" for tag, value in message.pairs() if tag not in _NOT_ECHOED)
        return [(session, message.msg_type, body, None)]


class EchoGateway(Gateway):
    def __init__(self, settings, journal, now):
        self.echo = Echo()
        super().__init__(settings, journal, now)
        self.acceptor.context.application = self.echo


class _Sessions(dict):
    """The members, whom the Exchange must not look for a venue for."""

    def items(self):
        return ()


def echo_settings(names=("ONE", "TWO"), comp_id="GATEWAY", limits=None, **session):
    """`session` holds keys of [sessions.NAME], for all of them."""
    each = msgspec.convert(session, SessionSettings)
    return Settings(
        directory=Path(),
        comp_id=comp_id,
        server=ServerSettings(port=0, http_port=0),
        limits=msgspec.convert(limits or {}, Limits),
        journal=JournalSettings(),
        tags={},
        renumbering={},
        dialects=None,
        sessions=dict.fromkeys(names, each),
        members=_Sessions({name: Member(name, each.version, None, "fix", True, None) for name in names}),
        venue_of=dict.fromkeys(names, "echo"),
        venues={},
    )


class Rig:
    """A gateway on a clock that moves only when told to."""

    def __init__(self, settings=None, gateway_type=EchoGateway, **options):
        self.settings = settings or echo_settings(**options)
        self.now = START
        self.events = []
        self.journal = Journal.in_memory()
        self._gateway_type = gateway_type
        self.restart()

    def restart(self):
        """As after a crash: only the journal is left."""
        self._peers = {}
        self.gateway = self._gateway_type(self.settings, self.journal, self.now)
        self.gateway.observers.append(self.events.append)

    def connect(self, name="ONE", next_out=1, address="127.0.0.1:50000", certificate_names=()):
        session = self.settings.sessions.get(name) or next(iter(self.settings.sessions.values()))
        peer = Peer(self, name, session.begin_string, next_out)
        peer.connection = self.gateway.connect(address, self.now, certificate_names)
        self._peers[peer.connection] = peer
        self.settle()
        return peer

    def log_on(self, name="ONE", next_out=1, more="", heartbeat=30):
        peer = self.connect(name, next_out)
        answers = peer.send_logon(more, heartbeat)
        assert [answer[35] for answer in answers] == ["A"], answers
        return peer

    def operate(self, name, /, **arguments):
        try:
            return self.gateway.operate(name, arguments, self.now)
        finally:
            self.settle()

    def numbers(self, name="ONE"):
        """The stored next_in and next_out."""
        return self.journal.sequence_numbers(name)

    def wait(self, seconds):
        """Ticks only when the gateway says that something is due."""
        end = self.now + int(seconds * SECOND)
        for _ in range(100_000):
            due = self.gateway.next_deadline(self.now)
            if due is None or due > end:
                self.now = end
                return
            self.now = due
            self.gateway.tick(due)
            self.settle()
        raise AssertionError("the gateway's deadline does not move on")

    def settle(self):
        for connection, data, last in self.gateway.flush():
            self._peers[connection].arrived += data
            self._peers[connection].closed = last


class Peer(Sender):
    """Every way of sending returns the messages that have arrived and were not yet taken."""

    def __init__(self, rig, name, begin_string, next_out):
        super().__init__(name, begin_string, next_out)
        self.rig = rig
        self.arrived = bytearray()
        self.closed = False

    def now(self):
        return self.rig.now

    def write(self, data):
        self.rig.gateway.receive(self.connection, data, self.rig.now)
        self.rig.settle()
        return self.take()

    def take(self):
        return cut_messages(self.arrived)

    def drop(self):
        self.rig.gateway.disconnect(self.connection, self.rig.now)
        self.rig.settle()


def shown(messages, *tags):
    """Each message as its type and these fields: `["35=3 45=2"]`."""
    return [message.show(35, *tags) for message in messages]
