"""The codes and texts are those of M7's list."""

import pytest

from gateway import resources
from gateway.errors import UserError
from gateway.fix.dictionary.fragments import custom_fields
from gateway.settings.load import load_settings
from gateway.venues.m7 import tags
from tests.support.power import power_market

BROKER = 'm7.members.BRK = { kind = "broker" }\nm7.groups.BRKBG = { member = "BRK" }\n'


@pytest.mark.parametrize(
    ("setting", "code", "text"),
    [
        ('m7.time_zone = "IST"', 2078, "Time zone IST is not allowed. Allowed values are: CET, GMT"),
        ('m7.members.TM003.name = "First Demo Utility"', 12530, "Member First Demo Utility already exists."),
        ('m7.members.tm3.name = "x"', 12632, "Member ID tm3 is invalid."),
        ("m7.members.TM001.deleted = true", 2040, "Member TM001 is deleted."),
        ('m7.members.TM001.clients = ["TM002"]', 12583, "is not a broker, can not assigned any members."),
        (BROKER + 'm7.members.B2 = { kind = "broker", clients = ["BRK"] }', 12582, "Broker member BRK can't be"),
        ("m7.members.TM001.cash_limits = { CHF = 1 }", 2077, "Cash limit for currency CHF does not exist."),
        ("m7.members.TM001.cash_limits = { EUR = -1 }", 2047, "Initial limit cannot be below 0."),
        ('m7.market_areas.XX.eic = "10YFR-RTE------C"', 12528, "Market area 10YFR-RTE------C already exists."),
        ("m7.market_areas.TOOLONG99 = {}", 12611, "Market Area short name can't be longer than 8 characters."),
        ('m7.areas.TTG.eic = "10YDE-RWENET---I"', 12529, "Delivery area 10YDE-RWENET---I already exists."),
        ('m7.areas.NEW.market_area = "DE"', 12604, "Delivery area EIC code must not be blank."),
        ('m7.areas.TOOLONG99.market_area = "DE"', 12608, "Delivery area short name can't be longer than 8."),
        ('m7.areas.AMP.market_area = "XX"', 12566, "AMP, provided parent market area XX does not exists."),
        ('m7.borders.DE-FR.between = ["DE", "XX"]', 12564, "border DE-XX, provided market area XX does not exist."),
        ('m7.products.Hourly.areas = ["XX"]', 2008, "Delivery area XX not found!"),
        ("m7.products.Hourly.areas = []", 12522, "No Delivery Areas are assigned to product Hourly"),
        ("m7.products.Hourly.max_price = -10000", 3020, "Maximum price should be greater than minimum price."),
        ("m7.products.Hourly.min_quantity = 1000", 12556, "Wrong min max quantity 1000 999"),
        ("m7.products.Hourly.tick = 2", 12621, "Invalid peak price delta: 5! It has to be multiple of tick size 2"),
        ("m7.products.Hourly.volume_limit_amount = -1", 12212, "Maximum amount must not be negative number."),
        ("m7.products.Hourly.volume_limit_amount = 1e8", 12213, "Maximum amount must be lower or equal then 9989001."),
        ("m7.groups.BG3 = {}", 12514, "Please, assign some member to the balancing group."),
        ('m7.groups.BG1.member = "TM009"', 2024, "Member TM009 not found."),
        ('m7.groups.BG1.products = ["Weekly"]', 2021, "Product Weekly not found in database."),
        ('m7.groups.BG2.eic = "TM001-BG1------X"', 12708, "is not unique in first 16 characters."),
        ("m7.traders.NEW = {}", 2031, "Please specify missing property member of trader NEW."),
        ('m7.members."" = {}', 12552, "Member ID missing."),
        ("m7.traders.TRADER1.groups = []", 12515, "User should have at least one balancing group assigned."),
        ('m7.traders.TRADER1.groups = ["BG9"]', 2025, "Balancing group BG9 not found."),
        ('m7.traders.TRADER1.groups = ["BG2"]', 12516, "Balancing group BG2 does not belong to member TM001."),
        ('m7.traders.TRADER1.default_area = "RTE"\nm7.groups.BG1.areas = ["AMP"]', 12524, "RTE is not assigned to"),
        ('m7.traders.TRADER2.role = "admin"', 12578, "Cannot create admin ADMIN for non-admin member TM002."),
        ('m7.traders.SADMIN1.role = "trader"', 12579, "Cannot create non-admin TRADER for admin member ADMIN."),
        ('m7.traders.TRADER2.role = "broker"', 12587, "Trader TRADER2 cannot be broker if member is not broker."),
        ('m7.members.TM002.kind = "broker"', 12588, "Trader TRADER2 must be broker if member is broker."),
        ('m7.traders.TRADER2.rights = ["own_trading"]', 12533, "User TRADER2 can only have following sub roles"),
        ('sessions.NEW.venue = "m7"', 2031, "Please specify missing property trader of session NEW."),
        ('sessions.POWER1.trader = "NOBODY"', 2006, "Trader NOBODY not found!"),
        ('sessions.POWERADMIN.on_disconnect = "trader"', 111, "no disconnect action is allowed."),
    ],
)
def test_a_mistake_that_m7_knows_is_reported_with_its_code(setting, code, text):
    with pytest.raises(UserError) as raised:
        load_settings(None, [setting])
    assert text in str(raised.value)
    assert str(raised.value).endswith(f"(M7 error {code})")


@pytest.mark.parametrize(
    "setting",
    [
        "m7.products.Hourly.tick = 0",
        "m7.products.Hourly.tick = 0.001",
        "m7.products.Hourly.lot = -1",
        'm7.products.Hourly.lot = "nan"',
        'm7.products.Hourly.max_price = "1e400"',
        "m7.products.Hourly.max_price = 1e9",
        "m7.products.Hourly.min_peak = 0.001",
        "m7.products.Hourly.balancing_minutes = 31",
        "m7.products.Hourly.minutes = 30",
        'm7.products.Hourly.opens_at = "24:00"',
        'm7.products.Hourly.opens_at = "12:00\\n"',
        'm7.products.Quarterly.features = ["block"]',
        'm7.products.Second.prefix = ""',
        'm7.borders.DE-FR.between = ["DE", "DE"]',
        'm7.areas.AMP.eic = "short"',
        'sessions.POWER1.firm = "TM002"',
    ],
)
def test_any_other_mistake_names_its_key(setting):
    with pytest.raises(UserError, match=setting.partition(" =")[0]):
        load_settings(None, [setting])


def test_the_tags_that_the_code_reads_are_those_of_the_dictionary():
    declared = {field.tag for field in custom_fields().values() if 7400 <= field.tag < 7600}
    assert {tag for name, tag in vars(tags).items() if name.isupper() and tag >= 7400} == declared


def test_the_tags_can_be_renumbered():
    power_market("tags = { PowerOrderType = 9401, Revision = 9403 }").run("""
        POWER1 sends D ClOrdID=A 9401=C
        POWER1 expects 8 ExecType=0 9401=C 9403=1 !7401
    """)


def test_the_venue_stands_without_the_others(tmp_path):
    (tmp_path / "gateway.toml").write_bytes((resources.CONFIG / "m7.toml").read_bytes())
    assert list(load_settings(tmp_path).venues) == ["m7"]
