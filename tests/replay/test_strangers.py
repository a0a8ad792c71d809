"""Captures of other venues, written here by the FIX specification."""

import tomllib

import pytest

from tests.support.captures import Dialogue

AGREED = {"differences": [], "liquidity": [], "unknown": []}


def order(name, side=1, price="10", quantity=100, symbol="XYZ", more=""):
    return f"35=D|11={name}|21=1|55={symbol}|54={side}|38={quantity}|40=2|44={price}{more}"


def report(name, exec_type="0", more="", side=1, status=None):
    return f"35=8|37=X-{name}|11={name}|17=E|150={exec_type}|39={status or exec_type}|55=XYZ|54={side}{more}"


def fill(name, side=1, price="10"):
    return report(name, "2", f"|31={price}|32=100|14=100|151=0", side)


def entered(log, name, **terms):
    return log.client(order(name, **terms)).venue(report(name, side=terms.get("side", 1)))


@pytest.mark.parametrize("version", ["FIX.4.0", "FIX.4.1", "FIX.4.2", "FIX.4.3", "FIX.4.4", "FIXT.1.1"])
def test_any_version_replays_at_once_and_says_what_it_assumed(replayed, version):
    log = entered(Dialogue(version=version), "A", price="10.1234")
    result = replayed(log)
    assert (result["names"], result["orders"]["same"]) == (AGREED, 1)
    assert any("Instrument XYZ: tick 0.0001" in line for line in result["assumptions"])
    assert any("Session CLIENT" in line for line in result["assumptions"])


def test_the_client_is_who_sends_the_orders_even_if_the_venue_logs_on_first(replayed):
    log = entered(Dialogue("ZED", "ABE").venue("35=A|98=0|108=30").client("35=A|98=0|108=30"), "A")
    assert [(each["client"], each["venue"]) for each in replayed(log)["sessions"]] == [("ZED", "ABE")]


def test_answers_are_paired_by_order_not_by_position(replayed):
    log = Dialogue().client(order("A", price="9")).client(order("B", price="8"))
    log.venue(report("B", more="|44=8.000")).venue(report("A", more="|44=9.0"))
    assert replayed(log)["names"] == AGREED


def test_a_recorded_order_id_is_mapped_in_later_requests(replayed):
    log = entered(entered(Dialogue(), "A"), "B")
    log.client("35=F|11=C|41=B|37=X-B|55=XYZ|54=1").venue("35=8|37=X-B|11=C|41=B|150=4|39=4")
    assert replayed(log)["names"] == AGREED


@pytest.mark.parametrize("second", ["37=X-B", "41=B", "37=X-B|41=B", "37=NONE|41=B"])
def test_a_stranger_may_name_orders_by_order_id_alone(fixgw, replayed, tmp_path, second):
    log = entered(entered(Dialogue(), "A"), "B")
    log.client("35=F|11=C|37=X-A|55=XYZ|54=1").venue("35=8|37=X-A|11=C|150=4|39=4")
    log.client(f"35=F|11=D|{second}|55=XYZ|54=1").venue("35=8|37=X-B|11=D|41=B|150=4|39=4")
    log.client(f"35=F|11=E|{second}|55=XYZ|54=1").venue("35=9|37=X-B|11=E|41=B|39=4|434=1|102=0")
    config, scenario = tmp_path / "inferred.toml", tmp_path / "inferred.scenario"
    result = replayed(log, "--write-config", config, "--to-scenario", scenario)
    assert (result["names"], result["orders"]["same"]) == (AGREED, 2)
    assert any("by OrderID alone" in line for line in result["assumptions"])
    assert replayed(log, "--config", config)["names"] == AGREED
    assert fixgw("scenario", "run", scenario).exit_code == 0


def test_a_cancel_by_order_id_alone_is_a_true_difference_on_a_session_that_does_not_allow_it(replayed):
    log = Dialogue("PLAIN", version="FIX.4.4").client(order("A", price="50", symbol="ACME"))
    log.venue("35=8|37=X-A|11=A|150=0|39=0").client("35=F|11=C|37=X-A|55=ACME|54=1")
    log.venue("35=8|37=X-A|11=C|150=4|39=4")
    assert replayed(log)["names"] == AGREED | {"differences": ["A"]}


def test_a_resent_request_and_a_resent_answer_count_once(replayed):
    log = entered(Dialogue(), "A")
    log.client(order("A").replace("|", "|43=Y|", 1), seq=1).venue(report("A").replace("|", "|43=Y|", 1), seq=1)
    result = replayed(log)
    assert (result["names"], result["requests"]) == (AGREED, 1)


def test_a_request_seen_only_as_a_resend_is_sent_and_takes_its_turn_before_later_ones(replayed):
    log = entered(Dialogue(), "A")
    log.client("35=F|11=C|41=B|55=XYZ|54=1", seq=3).venue("35=2|7=2|16=0")
    log.client(order("B").replace("|", "|43=Y|122=20240102-09:00:00|", 1), seq=2).venue(report("B"))
    log.venue("35=8|37=X-B|11=C|41=B|150=4|39=4").client("35=F|43=Y|11=C|41=B|55=XYZ|54=1", seq=3)
    result = replayed(log)
    assert (result["names"], result["requests"]) == (AGREED, 3)


def test_a_copy_marked_poss_resend_is_sent_only_if_the_venue_answered_it(replayed):
    log = entered(entered(Dialogue(), "A").client(order("A").replace("|", "|97=Y|", 1)), "B")
    log.client(order("B").replace("|", "|97=Y|", 1)).venue("35=8|37=NONE|11=B|150=8|39=8|103=6")
    log.client(order("C").replace("|", "|97=Y|", 1)).venue(report("C"))
    result = replayed(log)
    assert (result["names"], result["requests"]) == (AGREED, 4)


def next_morning(log):
    again = Dialogue(lines=log.lines)
    again.clock = "20240103-09:00:00"
    return again.client("35=A|98=0|108=30").venue("35=A|98=0|108=30")


@pytest.mark.parametrize("lapse", [None, "3", "C"])
def test_day_orders_and_their_cl_ord_ids_end_with_the_day(fixgw, replayed, tmp_path, lapse):
    log = entered(entered(Dialogue(), "A"), "KEPT", price="9", more="|59=1")
    if lapse:
        log.venue(report("A", lapse))
    log = entered(next_morning(log), "A", side=2)
    log.client("35=F|11=C|41=KEPT|55=XYZ|54=1").venue("35=8|37=X-KEPT|11=C|41=KEPT|150=4|39=4")
    config, scenario = tmp_path / "inferred.toml", tmp_path / "days.scenario"
    result = replayed(log, "--write-config", config, "--to-scenario", scenario)
    assert result["names"] == AGREED
    assert any("Trading days that end" in line for line in result["assumptions"])
    assert replayed(log, "--config", config)["names"] == AGREED
    assert fixgw("scenario", "run", scenario).exit_code == 0


@pytest.mark.parametrize("lapse", ["3", "C"])
def test_day_orders_that_lapse_at_the_end_of_a_log_are_no_difference(replayed, lapse):
    log = entered(Dialogue(), "A")
    log.clock = "20240102-17:30:00"
    assert replayed(log.venue(report("A", lapse)))["names"] == AGREED


def test_a_pause_that_a_day_order_outlives_ends_no_day(replayed):
    log = next_morning(entered(Dialogue(), "A"))
    log.client("35=F|11=C|41=A|55=XYZ|54=1").venue("35=8|37=X-A|11=C|41=A|150=4|39=4")
    assert replayed(log)["names"] == AGREED


def test_an_order_that_only_the_recorded_venue_cancelled_is_named_as_the_cause_of_later_trades(replayed):
    log = entered(entered(Dialogue(), "A").venue(report("A", "4")), "B", side=2)
    assert {each["order"]: each["summary"] for each in replayed(log)["differences"]} == {
        "A": "missing cancellation",
        "B": "trades otherwise, as other orders in XYZ are answered otherwise",
    }


def test_numbers_that_start_again_are_no_duplicates(replayed):
    log = entered(Dialogue().client("35=A|98=0|108=30"), "A").client("35=5")
    again = Dialogue(lines=log.lines).client("35=A|98=0|108=30|141=Y")
    assert replayed(entered(again, "B"))["orders"]["same"] == 2


def test_a_fill_against_an_unseen_order_and_what_follows_from_it_are_no_differences(replayed):
    log = entered(Dialogue(), "A").venue(fill("A"))
    log.client("35=F|11=A2|41=A|55=XYZ|54=1").venue("35=9|37=X-A|11=A2|41=A|39=2|434=1|102=0")
    entered(log, "B", price="11").venue(fill("B", price="10.5"))
    entered(log, "C", side=2, price="11")  # B is gone there, but still rests in our book.
    result = replayed(log)
    assert result["names"] == AGREED | {"liquidity": ["A", "B", "C"]}
    assert not result["differs"]


def test_a_true_difference_is_not_hidden_by_unseen_liquidity_on_the_same_order(replayed):
    log = entered(Dialogue(), "A").venue(report("A", "1", "|31=10|32=40|14=40|151=60"))
    log.client("35=G|11=A2|41=A|55=XYZ|54=1|38=100|40=2|44=9").venue("35=9|11=A2|41=A|39=1|434=2|58=Credit limit")
    (difference,) = replayed(log)["differences"]
    assert (difference["kind"], difference["summary"]) == ("outcome", "refused then, accepted now: Credit limit")


def test_a_trade_between_two_shown_orders_must_happen_again(replayed):
    log = entered(entered(Dialogue(), "A"), "B", side=2).venue(fill("A")).venue(fill("B", 2))
    assert replayed(log)["names"] == AGREED
    in_call = replayed(log, "--set", "utp.classes.RP.phase=call")
    assert in_call["names"] == AGREED | {"differences": ["A", "B"]}


def test_a_cancel_of_an_order_from_before_the_capture_cannot_be_compared(replayed):
    log = entered(Dialogue(), "A").venue(fill("OLDER"))
    log.client("35=F|11=C|41=OLD|55=XYZ|54=1").venue("35=8|37=9|11=C|41=OLD|150=4|39=4")
    assert replayed(log)["names"] == AGREED | {"unknown": ["OLDER", "C"]}


def test_a_log_that_ends_before_the_answer_differs_less_than_an_ignored_request(replayed):
    log = entered(Dialogue().client(order("IGNORED")), "A").client(order("LAST"))
    assert replayed(log)["names"] == AGREED | {"differences": ["IGNORED"], "unknown": ["LAST"]}


@pytest.mark.parametrize(
    ("wording", "differences"),
    [
        ("9955=20380|103=3|58=Price invalid for tick", []),
        ("103=18|58=bad increment", []),
        ("9955=20217|103=1|58=Invalid Symbol", ["B"]),
        ("103=6|58=seen that before", ["B"]),
    ],
)
def test_rejects_in_another_dialect_are_compared_by_cause(replayed, wording, differences):
    log = Dialogue("PLAIN", version="FIX.4.4").client(order("B", price="50.005", symbol="ACME"))
    log.venue(f"35=8|37=NONE|11=B|150=8|39=8|{wording}")
    assert replayed(log)["names"]["differences"] == differences


def test_tick_lot_and_unknown_symbols_are_inferred_from_the_rejects(replayed, tmp_path):
    log = entered(entered(Dialogue(), "A", price="10.05"), "B", price="9.90", quantity=250)
    log.client(order("C", price="10.02")).venue(report("C", "8", "|58=Price is off the tick"))
    log.client(order("D", quantity=15)).venue(report("D", "8", "|58=Odd lot"))
    log.client(order("E", symbol="NOPE")).venue("35=8|37=NONE|11=E|17=E|150=8|39=8|55=NOPE|54=1|103=1")
    config = tmp_path / "inferred.toml"
    assert replayed(log, "--write-config", config)["names"] == AGREED
    instruments = tomllib.loads(config.read_text())["utp"]["instruments"]
    assert (list(instruments), instruments["XYZ"]["tick"]) == (["XYZ"], 0.05)

    again = replayed(log, "--config", config)
    assert (again["names"], again["assumptions"]) == (AGREED, [])
    config.write_text(config.read_text().replace("0.05", "0.1"))
    assert replayed(log, "--config", config)["names"]["differences"] == ["A"]


def test_a_catch_all_reason_is_not_named_beside_the_text(replayed):
    log = Dialogue().client(order("A")).venue(report("A", "8", "|103=0|58=Desk is closed"))
    assert replayed(log)["differences"][0]["summary"] == "refused then, accepted now: Desk is closed"


def test_a_refused_price_does_not_make_the_tick_finer(replayed):
    log = entered(Dialogue(), "A", price="49.95")
    log.client(order("B", price="49.005")).venue(report("B", "8", "|9955=20380|103=3|58=Price invalid for tick"))
    result = replayed(log)
    assert result["names"] == AGREED
    assert any("tick 0.01," in line for line in result["assumptions"])


def test_firms_capacities_and_long_names_of_a_stranger_do_not_get_everything_refused(replayed):
    more = "|1=AN-ACCOUNT-WITH-A-LONG-NAME|47=A"
    request = order("A", symbol="A LONG SYMBOL.NAME", more=more).replace("|", "|115=A-FIRM-BEHIND-THE-BUREAU|", 1)
    log = Dialogue("A CLIENT WITH A LONG NAME").client(request).venue("35=8|37=1|11=A|150=0|39=0")
    assert replayed(log)["names"] == AGREED


def test_a_field_that_differs_is_named_and_can_be_ignored(replayed):
    log = Dialogue().client(order("A")).venue(report("A", more="|151=99"))
    (difference,) = replayed(log)["differences"]
    assert difference["answers"][0]["detail"] == "LeavesQty 99 -> 100"
    assert replayed(log, "--ignore", "Text,leavesqty")["names"] == AGREED


def test_a_venues_habits_are_noted_and_count_only_if_strict(replayed):
    log = Dialogue().client(order("A")).venue(report("A", "A")).venue(report("A", more="|207=XNAS"))
    result = replayed(log)
    assert result["names"] == AGREED
    assert all(any(word in note for note in result["notes"]) for word in ("pending-new", "SecurityExchange"))
    assert replayed(log, "--strict")["names"]["differences"] == ["A"]


def test_an_order_expires_on_the_captures_own_clock(replayed):
    log = entered(Dialogue(), "A", more="|59=6|126=20240102-11:00:00")
    log.clock = "20240102-11:00:01"
    log.venue(report("A", "C")).client("35=0")
    assert replayed(log)["names"] == AGREED


def test_each_direction_may_come_in_a_file_of_its_own(replayed, tmp_path):
    log = entered(entered(Dialogue(), "A"), "B")
    (tmp_path / "in").write_bytes(b"".join(log.lines[1::2]))
    (tmp_path / "out").write_bytes(b"".join(log.lines[::2]))
    assert replayed(tmp_path / "in", tmp_path / "out")["orders"]["same"] == 2


def test_public_examples_replay_without_any_configuration(replayed, shared):
    folder = shared / "outside" / "captures"
    assert replayed(folder / "quickfixgo-filelog.log")["orders"]["same"] == 456
    executor = replayed(folder / "quickfix-filelog.log")  # It fills every order by itself.
    assert executor["liquidity"]
    assert not executor["differs"]
    montran = replayed(folder / "quickfixj-screenlog.log")  # Its fills have an AvgPx of 0.
    assert [each["summary"] for each in montran["differences"]] == ["fill with another AvgPx"] * 2
    assert replayed(folder / "caret-a-with-junk.log")["names"]["differences"][0] == "1"  # It refuses market orders.
    assert replayed(folder / "raw-stream-fix41.fix")["names"]["differences"] == ["1352157912357"]  # It cannot cancel.


def test_a_collar_that_stops_a_trade_between_shown_orders_is_a_true_difference(replayed):
    log = entered(entered(Dialogue(), "FIRST", price="9"), "A", price="10")
    entered(log, "B", side=2).venue(fill("A")).venue(fill("B", 2))
    result = replayed(log, "--set", "utp.classes.RP.collar_percent=1", "--set", "utp.instruments.XYZ.reference=9")
    assert result["names"] == AGREED | {"differences": ["A", "B"]}


def test_an_immediate_order_that_found_only_unseen_liquidity_is_no_difference(replayed):
    log = entered(Dialogue(), "A", more="|59=4").venue(fill("A"))
    assert replayed(log)["names"] == AGREED | {"liquidity": ["A"]}
