"""What a capture lacks must not pass for a difference, nor hide one."""

import pytest

from tests.replay.test_own_journal import record_text
from tests.replay.test_strangers import AGREED, entered, fill, order, report
from tests.support.captures import Dialogue

QUOTES = """
scenario Quotes
MEMBER1 sends D ClOrdID=FIRST Symbol=ACME Side=1 OrderQty=100 OrdType=2 Rule80A=1 Price=49
ISSUER sends US ClOrdID=Q NoQuoteEntries=2 [Symbol=CALL BidPx=1.98 OfferPx=2.02 BidSize=500 OfferSize=400] \\
    [Symbol=TURBO BidPx=4.9 OfferPx=5.1 BidSize=500 OfferSize=400]
MEMBER2 sends D ClOrdID=B1 Symbol=CALL Side=1 OrderQty=100 OrdType=2 Rule80A=1 Price=2.02
MEMBER2 sends D ClOrdID=B2 Symbol=TURBO Side=2 OrderQty=100 OrdType=2 Rule80A=1 Price=4.9
ISSUER finds 8 Symbol=CALL LastQty=100
ISSUER finds 8 Symbol=TURBO LastQty=100
"""


def cancel(log, name, earlier):
    return log.client(f"35=F|11={name}|41={earlier}|55=XYZ|54=1").venue(
        f"35=8|37=X-{earlier}|11={name}|41={earlier}|150=4|39=4"
    )


def behead(log, line):
    log.lines[line] = log.lines[line][-20:]
    return log


def test_an_answer_that_was_lost_from_the_capture_is_no_extra_answer(replayed):
    log = entered(entered(entered(Dialogue(), "A"), "B"), "C")
    assert replayed(behead(log, 3))["names"] == AGREED | {"unknown": ["B"]}


def test_a_loss_does_not_excuse_a_request_that_was_ignored_at_another_time(replayed):
    log = entered(Dialogue().client(order("IGNORED")), "A")
    log.clock = "20240102-09:05:00"
    entered(entered(entered(log, "B"), "C"), "D")
    assert replayed(behead(log, 6))["names"] == AGREED | {"differences": ["IGNORED"], "unknown": ["C"]}


def test_a_jump_in_the_numbers_of_a_log_without_heartbeats_excuses_nothing(replayed):
    log = entered(Dialogue(), "A").client(order("IGNORED")).client(order("B")).venue(report("B"), seq=5)
    assert replayed(log)["names"] == AGREED | {"differences": ["IGNORED"]}


def test_a_request_that_was_lost_from_the_capture_is_no_missing_answer(replayed):
    log = entered(cancel(entered(Dialogue(), "A"), "A2", "A"), "B")
    assert replayed(behead(log, 2))["names"] == AGREED | {"unknown": ["A"]}


def test_a_fill_against_an_order_from_before_the_capture_is_unseen_liquidity(replayed):
    log = entered(Dialogue(), "A").venue(fill("A")).venue(fill("OLD", side=2))
    log.client("35=F|11=A2|41=A|55=XYZ|54=1").venue("35=9|37=X-A|11=A2|41=A|39=2|434=1|102=0")
    assert replayed(log)["names"] == AGREED | {"liquidity": ["A"], "unknown": ["OLD"]}


def test_a_cancel_by_order_id_of_an_order_from_before_the_capture_cannot_be_compared(replayed):
    log = entered(Dialogue(), "A").client("35=F|11=C|37=X-OLD|55=XYZ|54=1").venue("35=8|37=X-OLD|11=C|150=4|39=4")
    assert replayed(log)["names"] == AGREED | {"unknown": ["C"]}


@pytest.mark.parametrize("kept", range(20, 76, 5))
def test_a_last_line_cut_in_its_header_is_no_new_session(replayed, kept):
    log = entered(Dialogue(), "A").client(order("B"))
    log.lines[-1] = log.lines[-1][:kept]
    assert [(each["client"], each["venue"]) for each in replayed(log)["sessions"]] == [("CLIENT", "VENUE")]


def test_requests_that_a_logger_cut_to_one_length_are_not_sent(fixgw, tmp_path):
    log = entered(entered(Dialogue(), "A"), "B")
    log.lines = [line[:85] for line in log.lines]
    result = fixgw("replay", log.save(tmp_path / "log"))
    assert result.exit_code == 2
    assert "cut short or have no MsgType: 4" in result.stderr


def test_every_order_id_of_a_bulk_quote_is_mapped(fixgw, replayed, tmp_path):
    log = tmp_path / "log"
    assert fixgw("export", "--data", record_text(QUOTES, tmp_path / "data"), "-o", log).exit_code == 0
    # Without the first order, every later one gets another number.
    result = replayed(log, "--session", "ISSUER", "--session", "MEMBER2")
    assert (result["names"], result["orders"]["same"]) == (AGREED, 5)
