"""QuickFIX's acceptance scripts for a FIX 4.2 acceptor, played over TCP in each version that we speak.

The server is the real one, but for its application and its clock, which jumps to the next deadline while a script
waits. Every field that a script expects is compared, except lengths, checksums, times and wording.
"""

import asyncio
import re
from collections import deque

import pytest

from gateway.fix.dictionary.standard import standard_dictionary
from gateway.fix.dictionary.write_xml import file_name, xml_files
from gateway.server.process import run
from gateway.server.server import Server
from tests.support.echo import SECOND, START, EchoGateway, echo_settings
from tests.support.server import PATIENCE
from tests.support.wire import Fields, cut_messages, timestamp, with_checksum

SCRIPT_COUNT = 58
FREE_TO_DIFFER = {9, 10, 52, 60, 122}
SESSION_TYPES = set("012345Aj")
# A wait long enough for the Logon time-out would let any script pass that expects to be disconnected.
LONGEST_WAIT = 8 * SECOND

# Where later dictionaries make a script's own messages wrong, they are put as that version has them.
LATER_SPELLING = {
    "14a_BadField": [("999", "4999")],  # FIX 5.0 defines 999
    "2r_UnregisteredMsgType": [("|20=0|", "|")],
    "21_RepeatingGroupSpecifierWithValueOfZero": [("|393=0|", "|"), ("|146=0|", "|711=0|"), ("|336=ONE_MAIN|", "|")],
    # Symbol is optional there, so the order lacks its Side instead.
    "14b_RequiredFieldMissing": [("|54=1|", "|55=X|"), ("|371=55|", "|371=54|")],
}
# SessionRejectReasons that FIX 4.2 has no number for.
LATER_REASONS = {
    "Tag appears more than once": "13",
    "Tag specified out of required order": "14",
    "Incorrect NumInGroup count for repeating group": "16",
}


class PausedGateway(EchoGateway):
    """Counts the traffic, so that the script knows when the gateway has nothing more to say."""

    now = START
    bytes_in = 0

    def connect(self, peer, now):
        return super().connect(peer, self.now)

    def receive(self, connection, data, now):
        self.bytes_in += len(data)
        super().receive(connection, data, self.now)

    def tick(self, now):
        super().tick(self.now)

    def next_deadline(self, now):
        return None

    def jump(self):
        self.now = super().next_deadline(self.now)
        self.tick(self.now)


class ScriptServer(Server):
    def build_gateway(self, journal, now):
        return PausedGateway(self.settings, journal, START)


class Player:
    def __init__(self, server, begin_string):
        self.server, self.gateway, self.begin_string = server, server.gateway, begin_string
        self.events = []
        self.gateway.observers.append(self.events.append)
        self.lines = {}
        self.bytes_out = 0

    async def play(self, line):
        action, name, text = re.fullmatch(r"([iIeE])(?:([0-9]),)?(.*)", line).groups()
        if text == "CONNECT":
            self.lines[name] = await self.connect()
        elif action == "i":
            client = self.lines[name]
            client.writer.close()
            await self.until(lambda: self.count("disconnected", client))
        elif action == "I":
            data = self.encode(text)
            self.lines[name].writer.write(data)
            self.bytes_out += len(data)
            await self.until(lambda: self.gateway.bytes_in == self.bytes_out or self.lines[name].connection.closed)
            self.bytes_out = self.gateway.bytes_in
        else:
            message = await self.next_message(self.lines[name])
            if action == "e":
                assert message is None
            else:
                assert message is not None, "disconnected"
                self.compare(Fields(text.replace("|", "\x01").encode()), message)

    async def connect(self):
        known = set(self.gateway.acceptor.connections)
        client = Client(*await asyncio.open_connection("127.0.0.1", self.server.address.port))
        await self.until(lambda: set(self.gateway.acceptor.connections) - known)
        (client.connection,) = set(self.gateway.acceptor.connections) - known
        return client

    async def next_message(self, client):
        limit = self.gateway.now + LONGEST_WAIT
        while self.count("sent", client) == client.taken and not client.connection.closed:
            self.gateway.jump()
            assert self.gateway.now <= limit, "nothing came"
            self.server.flush()
        return await client.read()

    async def until(self, condition):
        while not condition():
            await asyncio.sleep(0)

    def count(self, kind, client):
        return sum(event.kind == kind and event.connection == client.connection.id for event in self.events)

    def encode(self, text):
        """As QuickFIX's runner: times in whole seconds, and BodyLength and CheckSum unless the script gives them."""
        text = re.sub(
            r"<TIME([+-][0-9]+)?>", lambda t: timestamp(self.gateway.now + int(t[1] or 0) * SECOND)[:17], text
        )
        if self.begin_string == "FIXT.1.1" and "|35=A|" in text:
            text += "1137=9|"
        head, _, body = text.partition("|")
        if "|9=" not in text:
            text = f"{head}|9={len(re.sub(r'(?<=[|])10=[0-9]*[|]$', '', body))}|{body}"
        data = text.replace("|", "\x01").encode()
        return data if "|10=" in text else with_checksum(data)

    def compare(self, expected, message):
        free = set(FREE_TO_DIFFER)
        assert (122 in message) == (122 in expected)
        if expected[35] in SESSION_TYPES:
            free |= {58, 1137}
        if expected[35] == "1":
            free.add(112)
        if expected[35] == "3" and 371 not in expected:
            free.add(371)  # we name the tag wherever there is one
        if expected[35] == "3" and self.begin_string != "FIX.4.2":
            expected.setdefault(373, LATER_REASONS.get(expected[58]))
        found, wanted = ({tag: each[tag] for tag in each.keys() - free} for each in (message, expected))
        assert found == wanted, message.get(58)


class Client:
    def __init__(self, reader, writer):
        self.reader, self.writer = reader, writer
        self.taken = 0
        self._buffer, self._unread = bytearray(), deque()

    async def read(self):
        while not self._unread:
            if not (data := await self.reader.read(65_536)):
                self.writer.close()
                return None
            self._buffer += data
            self._unread.extend(cut_messages(self._buffer))
        self.taken += 1
        return self._unread.popleft()


def script_lines(path, begin_string):
    text = path.read_text().replace("\x01", "|").replace("8=FIX.4.2|", f"8={begin_string}|")
    for old, new in LATER_SPELLING.get(path.stem, []) if begin_string != "FIX.4.2" else []:
        text = text.replace(old, new)
    return [(number, line) for number, line in enumerate(text.splitlines(), 1) if line and not line.startswith("#")]


async def play_script(path, settings, data_dir):
    begin_string = settings.sessions["TW42"].begin_string
    async with ScriptServer(settings, data_dir) as server, asyncio.timeout(PATIENCE):
        player = Player(server, begin_string)
        try:
            for number, line in script_lines(path, begin_string):
                try:
                    await player.play(line)
                except AssertionError as error:
                    error.add_note(f"{path.name}, line {number}: {line}")
                    raise
        finally:
            for client in player.lines.values():
                client.writer.close()


@pytest.fixture(scope="module", params=["FIX.4.2", "FIX.4.4", "FIX.5.0SP2"])
def settings(request, tmp_path_factory):
    stock = tmp_path_factory.mktemp("dictionary") / "stock.xml"
    stock.write_text(xml_files(standard_dictionary(request.param))[file_name(request.param)])
    return echo_settings(["TW42"], "ISLD", version=request.param, reset_on_logon=True, strict_dictionary=str(stock))


@pytest.mark.parametrize("number", range(SCRIPT_COUNT))
def test_acceptance_script_passes(shared, settings, number, tmp_path):
    scripts = sorted((shared / "outside" / "quickfix-acceptance").glob("*.def"))
    assert len(scripts) == SCRIPT_COUNT
    run(play_script(scripts[number], settings, tmp_path))
