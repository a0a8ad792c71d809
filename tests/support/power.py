"""The demo's M7 market, with the defaults that most tests want."""

from tests.support.market import Market

QUIET = ("sessions.POWER1.news = false", "sessions.POWER2.news = false", "sessions.POWERADMIN.news = false")
GROUPS = {"POWER1": "BG1", "POWER2": "BG2"}


def power_market(*overrides, news=False, clock=None):
    market = Market(*(() if news else QUIET), *overrides, clock=clock)
    market.run("""
        defaults D Symbol=13-14 SecurityExchange=AMP Account=BG1 Side=1 OrderQty=10 OrdType=2 Price=50
        defaults G Symbol=13-14 Side=1 OrderQty=10 OrdType=2 Price=50
    """)
    return market
