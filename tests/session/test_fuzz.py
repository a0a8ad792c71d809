"""Seeded nonsense against the session layer: no exception, no hang, sound output, and no harm to a bystander."""

from contextlib import suppress
from random import Random

import pytest

from gateway.errors import OperationError
from gateway.fix.dictionary.standard import standard_dictionary
from gateway.fix.message import parse
from gateway.fix.validation import validate
from tests.support.echo import Rig, shown
from tests.support.mutations import mutated_bytes, mutated_fields
from tests.support.wire import framed, timestamp

SESSION_TAGS = [7, 8, 9, 10, 16, 34, 35, 36, 43, 45, 49, 52, 56, 95, 96, 97, 98, 108, 112, 115, 122, 123, 128, 141]
SESSION_TAGS += [354, 355, 369, 371, 372, 384, 385, 553, 554, 627, 628, 789, 1128, 1137]
OPERATIONS = [
    ("logout", {}), ("disconnect", {}), ("reset-numbers", {}), ("skip-numbers", {}), ("duplicate", {}),
    ("test-request", {}), ("ask-resend", {}), ("delay", {"duration": 3}), ("silence", {"duration": 3}),
    ("set-numbers", {"next_in": 3}), ("set-numbers", {"next_out": 40}),
]  # fmt: skip


def plausible_message(random, rig, logged_on):
    next_in, next_out = rig.numbers()
    logon = [(98, 0), (108, random.choice([0, 5]))] + [(1137, 9)] * (rig.settings.sessions["ONE"].version > "FIX.5")
    copy = [(43, "Y"), (122, timestamp(rig.now))]
    bodies = [("A", logon), ("A", [*logon, (141, "Y")])]
    if logged_on:
        bodies += [("0", []), ("5", []), ("1", [(112, "X")]), ("3", [(45, 1)]), ("4", [(36, next_in + 2)])]
        bodies += [("4", [*copy, (123, "Y"), (36, next_in + random.randint(0, 3))]), ("D", [*copy, (11, "A")])] * 2
        bodies += [("2", [(7, random.randint(0, next_out)), (16, random.choice([0, next_out // 2]))])] * 2
        bodies += [("D", [(11, "A")])] * 8
    msg_type, body = random.choice(bodies)
    seq = 1 if (141, "Y") in body else next_in + random.choice([0] * 8 + [-1, 1, 3])
    return [(35, msg_type), (49, "ONE"), (56, "GATEWAY"), (34, seq), (52, timestamp(rig.now)), *body]


@pytest.mark.parametrize("seed", range(4))
def test_session_survives_anything_that_a_client_and_an_operator_do(rig, seed):
    random = Random(seed)
    dictionary = standard_dictionary(rig.settings.sessions["ONE"].version)
    bystander, peer = rig.log_on("TWO", heartbeat=0), rig.connect()
    seen = set()
    for _ in range(2000):
        if peer.closed:
            peer = rig.connect()
        fields, chance = plausible_message(random, rig, peer.connection.link is not None), random.random()
        if chance < 0.3:
            fields = mutated_fields(random, fields, SESSION_TAGS)
        raw = framed("".join(f"{tag}={value}|" for tag, value in fields), peer.begin_string)
        if chance > 0.97:
            rig.wait(random.choice([1, 7, 30]))
        elif chance > 0.93:
            name, arguments = random.choice(OPERATIONS)
            with suppress(OperationError):
                rig.operate(name, session="ONE", **arguments)
        for message in peer.write(mutated_bytes(random, raw) if 0.3 < chance < 0.35 else raw):
            seen.add(message[35])
            if message[35] != "D":
                assert validate(parse(message.raw), dictionary) is None, message.raw
        session = rig.gateway.acceptor.sessions["ONE"]
        assert rig.numbers() == (session.next_in, session.next_out)
    assert seen >= set("012345AD")
    assert shown(bystander.send("D", "11=A"), 34) == ["35=D 34=2"]


@pytest.mark.parametrize("seed", range(10))
def test_each_request_is_served_once_and_in_order_over_a_lossy_line(seed):
    random, rig = Random(seed), Rig()
    peer, orders = rig.log_on(heartbeat=0), set()

    def transmit(raw, loss):
        chance = random.random()
        if chance < loss / 2:
            return
        for answer in peer.write(raw[:-4] + b"999\x01" if chance < loss else raw):
            if answer[35] == "2":
                resend(int(answer[7]), loss / 2)

    def resend(first, loss):
        copy = f"43=Y|122={timestamp(rig.now)}"
        for seq in range(first, peer.next_out):
            kind, body = ("D", f"11={seq}") if seq in orders else ("4", f"123=Y|36={seq + 1}")
            transmit(peer.encode(kind, f"{copy}|{body}", seq=seq), loss)

    for _ in range(300):
        if random.random() < 0.02:
            peer.drop()
            peer = rig.connect(next_out=peer.next_out)
            transmit(peer.encode("A", "98=0|108=0"), 0)
        orders.add(peer.next_out)
        transmit(peer.encode("D", f"11={peer.next_out}"), 0.1)
    transmit(peer.encode("0"), 0)
    rig.wait(10)
    for answer in peer.take():
        resend(int(answer[7]), 0)
    assert [int(request.fields[11]) for request in rig.gateway.echo.requests] == sorted(orders)
