"""Spoilt requests and operations. The harness fails on a technical error, or on a reply that breaks the dictionary."""

from random import Random

import msgspec
import pytest

from gateway.errors import UserError
from tests.support.mutations import AWKWARD_VALUES, mutated_fields
from tests.support.power import power_market

ORDER = "55=13-14 207=AMP 1=BG1 54=1 38=10 40=2 44=50"
REQUESTS = [
    f"D 11=@ {ORDER}",
    f"D 11=@ {ORDER} 111=5 7402=-1",
    f"D 11=@ {ORDER.replace('54=1', '54=2')}",
    f"D 11=@ {ORDER} 7401=P 7407=BG1",
    f"D 11=@ {ORDER.replace('13-14', '13-16')} 59=3",
    f"G 11=@ 37=# {ORDER}",
    "G 11=@ 37=# 18=S",
    "G 11=@ 37=# 18=q",
    "F 11=@ 37=#",
    f"E 66=L 69=VALID 73=2 11=@ {ORDER} 11=@b {ORDER}",
    f"E 66=L 69=LNKD 73=1 11=@ {ORDER} 59=4",
    "q 11=@ 530=7 1373=1",
    "q 11=@ 530=7 1373=2 1=BG1",
    "i 117=@ 1=BG1 207=AMP 296=1 302=1 295=1 299=1 55=13-14 132=49 133=51 134=5 135=5",
    "Z 117=@ 298=1 295=1 55=13-14",
    "R 131=@ 146=1 55=13-14 207=AMP 54=1 38=5",
    "UMO 11=@ 37=# 7408=A 207=AMP",
    "UMR 11=@ 1003=#",
    "UMI 11=@ 1003=#",
    "UML 11=@",
    "H 37=#",
    "AF 584=@",
    "V 262=@ 263=0 264=0 146=1 55=13-14 207=AMP",
    "BE 923=@ 924=1 553=TRADER1",
    "B 148=Hello",
]
VALUES = {
    1: ["BG1", "BG2", "ADMINBG"],
    15: ["EUR"],
    18: ["G", "S", "q", "G S"],
    38: ["5", "0.1", "999"],
    40: ["1", "2", "4"],
    41: ["N1", "N2"],
    44: ["-9999", "0", "51"],
    54: ["1", "2"],
    55: ["13-14", "13Q2", "00-24", "02-03A", "13-14_22001231", "13-14_19700101", "23-00", "13-14_"],
    59: ["0", "3", "4", "6"],
    62: ["20260302-09:00:00"],
    99: ["0", "49", "52"],
    111: ["5"],
    126: ["20260302-10:00:00"],
    207: ["AMP", "RTE"],
    264: ["1"],
    528: ["A", "P"],
    530: ["1", "A"],
    1151: ["Hourly"],
    1373: ["1", "2", "3"],
    7401: list("OISBLCQP"),
    7402: ["-5", "5"],
    7403: ["1", "2"],
    7404: ["Y"],
    7405: ["TRADER1", "TRADER2", "SADMIN1"],
    7406: ["TM001", "TM002"],
    7407: ["BG1", "BG2"],
    7408: ["A", "R"],
    7409: ["T"],
}


def is_refusal(message):
    fields = message.fields
    return (
        message.msg_type in ("9", "j", "Y")
        or fields.get(150) == "8"
        or fields.get(531) == "0"
        or fields.get(297) == "5"
    )


@pytest.mark.parametrize("dialect", ["m7-6.8", "fix", "utp-2.17"])
@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4", "FIX.5.0SP2"])
def test_a_spoilt_request_gets_a_valid_answer_and_if_refused_changes_nothing(version, dialect):
    random = Random(f"{version} {dialect}")
    market = power_market(
        f'sessions.POWER1.version = "{version}"',
        f'sessions.POWER1.dialect = "{dialect}"',
        "m7.members.TM001.cash_limits = { EUR = 50000 }",
        news=True,
    )
    market.run("defaults D\ndefaults G")
    accepted = 0
    for step in range(500):
        session = "POWERADMIN" if random.random() < 0.1 else "POWER1"
        text = random.choice(REQUESTS).replace("@", f"N{step}").replace("#", str(random.randint(1, 2 + step // 8)))
        msg_type, *words = text.split()
        fields = [(int(tag), value) for tag, _, value in (word.partition("=") for word in words)]
        if random.random() < 0.7:
            fields = mutated_fields(random, fields, list(VALUES), lambda tag: VALUES.get(tag, ()))
        before = market.operate("m7-orders"), market.operate("m7-limits")
        market.run(f"{session} skips")
        spelled = " ".join(f'{tag}="{escaped(value)}"' for tag, value in fields)
        answers = [each for each in market.send(session, f"{msg_type} {spelled}") if each.msg_type != "B"]
        assert answers or msg_type in ("B", "R", "AF", "BE"), fields
        if answers and all(map(is_refusal, answers)):
            assert (market.operate("m7-orders"), market.operate("m7-limits")) == before, fields
            if dialect == "m7-6.8" and all(value for _, value in fields):
                assert "n/a" not in answers[0].fields[58], "a gap of the text got no value"
        else:
            accepted += 1
    assert accepted > 80


def escaped(value):
    return "".join(f"\\x{ord(character):02x}" for character in value)


def test_a_spoilt_operation_is_refused_in_words():
    random, market = Random(1), power_market(news=True)
    market.run("POWERADMIN logs on\nPOWER1 sends D ClOrdID=A\nPOWER2 sends D ClOrdID=S Account=BG2 Side=2 OrderQty=4")
    operations = [each for name, each in market.gateway.operations.items() if name.startswith("m7-")]
    sensible = {
        "area": ["AMP"], "contract": ["13-14", "13-15", "10-11_20260302"], "member": ["TM001"], "group": ["BG1"],
        "product": ["Hourly"], "source": ["DE"], "target": ["FR"], "trade": ["1"], "id": ["1"], "revision": ["1", "2"],
        "enabled": ["true", "false"], "amount": ["100", "1e14"], "start": ["2026-03-02", "9999-12-31"],
        "trading_ends": ["2026-03-02T11:00:00Z", "0001-01-01T00:00:00+14:00"], "opens": ["2026-03-02T11:00:00Z"],
    }  # fmt: skip
    done = 0
    for _ in range(2000):
        operation = random.choice(operations)
        arguments = {
            field.name: random.choice(sensible.get(field.name, ["5"]) if random.random() < 0.7 else AWKWARD_VALUES)
            for field in msgspec.structs.fields(operation.args)
            if field.required or random.random() < 0.4
        }
        try:
            market.operate(operation.name, **arguments)
            done += 1
        except UserError as error:
            assert getattr(error, "status", 400) < 500, (operation.name, arguments)
    assert done > 300


@pytest.mark.parametrize("request_text", REQUESTS, ids=lambda text: text.split()[0])
def test_any_request_can_be_made_to_fail_with_an_injected_code(request_text):
    market = power_market()
    market.operate("inject", session="POWER1", code=1099)
    answers = market.send("POWER1", request_text.replace("@", "A").replace("#", "1"))
    assert answers
    assert all(message.fields[9955] == "1099" for message in answers)
    assert market.operate("m7-orders") == []
