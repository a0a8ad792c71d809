import pytest

from gateway.errors import UserError
from gateway.settings.load import load_settings
from tests.support.market import Market


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ('utp.instruments.ACME.class = "XX"', r"utp.instruments.ACME.class: expected one of .*EQ.*found 'XX'"),
        ("utp.instruments.ACME.tick = 0", "utp.instruments.ACME.tick: expected a number above 0"),
        ("utp.instruments.ACME.tick = 0.0001", "ACME.tick: .*at most 3 decimals"),
        ("utp.instruments.ACME.tick = nan", "ACME.tick: expected a number"),
        ('utp.instruments.ACME.reference = "1e999999999"', "ACME.reference: .*below 1000000"),
        ("utp.instruments.ACME.lot = 0", "ACME.lot: expected a whole number >= 1"),
        ("utp.instruments.ACME.tik = 1", "ACME.tik: unknown key; did you mean tick"),
        ('utp.instruments.ACME.tick_table = "stepped"', "tick or tick_table, not both"),
        ("utp.instruments.STEP.decimals = 2", "STEP.tick_table: .*does not fit 2 decimals"),
        ("utp.tick_tables.stepped = [{ from = 5, tick = 1 }, { from = 5, tick = 2 }]", r"stepped\[1\].from"),
        ("utp.classes.EQ.collar_percent = 0", "EQ.collar_percent: expected a percentage"),
        ("utp.classes.EQ.confirm_above = 60_000_000", "EQ.confirm_above: expected at most"),
        ('utp.classes.EQ.model = "magic"', "EQ.model: expected one of lit"),
        ('utp.classes.EQ.schedule = "oslo"', "EQ.schedule: expected one of .*paris"),
        ('utp.classes.AU.phase = "continuous"', "AU.phase: .*auction only"),
        ("utp.classes.LONG = {}", "LONG: expected a name of 1 to 2"),
        ('utp.schedules.paris.phases."25:00" = "closed"', "25:00: expected each time of day once"),
        ('utp.schedules.paris.phases."18:00" = "call"', 'the latest is "closed"'),
        ('utp.time_zone = "Paris"', "utp.time_zone: expected a zone"),
        ('utp.time_zone = "../x"', "utp.time_zone: expected a zone"),
        ('utp.firms.FIRM1.rights.XX = "buy"', "FIRM1.rights.XX: expected one of"),
        ('utp.firms.FIRM1.market_maker = ["NOPE"]', "FIRM1.market_maker: .*found 'NOPE'"),
        ('sessions.MEMBER1.firm = "NOBODY"', "sessions.MEMBER1.firm: .*found 'NOBODY'"),
        ("sessions.NEW = {}", "sessions.NEW.firm: expected the session's firm"),
    ],
)
def test_a_mistake_names_its_key_and_what_is_expected(setting, message):
    with pytest.raises(UserError, match=message):
        load_settings(None, [setting])


def test_field_lengths_can_be_changed():
    Market("utp.lengths.cl_ord_id = 2").run("""
        defaults D Symbol=ACME Side=1 OrderQty=1 OrdType=2 Price=49 Rule80A=1
        MEMBER1 sends D ClOrdID=ABC
        MEMBER1 expects 8 ErrorCode=9015
        MEMBER1 sends D ClOrdID=AB
        MEMBER1 expects 8 ExecType=0""")


def test_renumbered_tags_work_both_ways():
    Market("tags = { ErrorCode = 8001, ConfirmFlag = 8002 }").run("""
        defaults D Symbol=ACME Side=1 OrderQty=200000 OrdType=2 Price=49 Rule80A=1
        MEMBER1 sends D ClOrdID=A 9930=1
        MEMBER1 expects 8 8001=20225 !9955
        MEMBER1 sends D ClOrdID=A 8002=1
        MEMBER1 expects 8 ExecType=0""")


def test_the_2009_rulebook_lacks_the_later_rules():
    Market('utp.rulebook = "0.7"', "utp.classes.EQ.static_collar_percent = 1").run("""
        defaults D Symbol=ACME Side=1 OrderQty=100 OrdType=2 Price=49 Rule80A=1
        MEMBER1 sends D ClOrdID=SMALL-ICEBERG MaxFloor=10
        MEMBER1 sends D ClOrdID=HUGE OrderQty=2000000 ConfirmFlag=1
        MEMBER1 sends D ClOrdID=INTRO Symbol=NEWCO Side=2
        MEMBER1 sends D ClOrdID=STP Symbol=ZETA STPIndicator=1
        MEMBER1 expects no 8 ExecType=8
        MEMBER2 sends D ClOrdID=OUTSIDE-STATIC Side=2
        MEMBER2 finds 8 LastPx=49""")
