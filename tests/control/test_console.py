"""The console in real Chromium."""

import re
import shutil
from dataclasses import dataclass, field

import pytest
from msgspec.structs import replace

from gateway.client.endpoint import Endpoint
from gateway.client.initiator import Initiator
from gateway.client.participant import Participant
from gateway.control.checklist import Checklist, ChecklistCase
from gateway.fix.encode import frame

sync_api = pytest.importorskip("playwright.sync_api")
expect = sync_api.expect
expect.set_options(timeout=30_000)

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if path is None:
        pytest.skip("there is no Chromium on PATH")
    with sync_api.sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture
def tab(browser):
    """Fails the test if a script throws, or if anything is loaded from elsewhere."""
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    page.set_default_timeout(60_000)
    problems = []
    page.on("pageerror", lambda error: problems.append(str(error)))
    page.on("request", lambda r: r.url.startswith("http://127.0.0.1:") or problems.append(r.url))
    page.on("console", lambda line: "Content Security Policy" in line.text and problems.append(line.text))
    yield page
    page.close()
    assert problems == []


@pytest.fixture
def page(running, tab):
    tab.goto(running.http.sign_in_url)
    expect(tab.locator("#link")).to_have_text("Live")
    return tab


@pytest.fixture
def member(running):
    with Initiator(Endpoint.parse(running.connect), Participant("MEMBER1", "GATEWAY", "FIX.4.2"), 60) as initiator:
        yield initiator


def send_order(member, cl_ord_id, price, *more):
    if not member.participant.logged_on:
        member.log_on()
    member.send("D", [(11, cl_ord_id), (55, "ACME"), (54, "1"), (38, "100"), (40, "2"), (44, price), (47, "1"), *more])
    member.settle()


def enter(page, keys):
    for key in keys:
        page.keyboard.press({"\t": "Tab", "\n": "Enter"}.get(key, key))


def rows(page, panel, text=""):
    return page.locator(f"#{panel} tbody tr", has_text=text)


def test_the_link_signs_in_and_a_wrong_token_does_not(running, tab):
    tab.goto(f"{running.http.url}/#token=wrong")
    expect(tab.locator("#sign-in")).to_contain_text("does not accept this token")
    expect(tab.locator("#desk")).to_be_hidden()
    tab.goto(running.http.sign_in_url)
    expect(tab.locator("#stream")).to_contain_text("No messages yet")
    expect(tab.locator("#chart")).to_contain_text("No request has been refused")
    assert running.http.token not in tab.url
    tab.reload()
    expect(rows(tab, "books", "ACME")).to_contain_text(re.compile("continuous.*50.*45.55"))


def test_a_reject_arrives_live_and_is_explained_translated_and_counted(page, member):
    send_order(member, "GOOD", "49")
    send_order(member, "BAD", "49.005")
    expect(rows(page, "sessions").first).to_contain_text(
        re.compile(f"MEMBER1.*logged on.*{member.participant.next_out}")
    )
    rows(page, "stream", "20380 Price invalid for tick").click()
    inspector = page.locator("#inspector")
    expect(inspector.locator(".why")).to_contain_text(re.compile(r"49\.005.*Mend the request"))
    expect(rows(page, "inspector", "utp-0.7")).to_contain_text("20380")
    expect(rows(page, "inspector", "OrdStatus")).to_contain_text("Rejected")
    page.get_by_role("button", name="Show the request").click()
    expect(inspector.locator("pre")).to_contain_text(re.compile(r"35=D\|.*11=BAD\|"))
    rows(page, "chart", "price_off_tick").click()
    expect(rows(page, "stream")).to_have_count(1)
    page.locator("#stream .chip").click()
    page.get_by_label("Search the messages").fill("good")
    expect(rows(page, "stream")).to_have_text([re.compile("ExecutionReport"), re.compile("NewOrderSingle")])


def test_markup_stays_text(page, member):
    send_order(member, MARKUP, "49", (58, f"</td><script>alert(1)</script>{MARKUP}"))
    expect(page.locator("#depth")).to_contain_text(MARKUP)
    rows(page, "stream", "NewOrderSingle").click()
    expect(rows(page, "inspector", "</td><script>")).to_be_visible()
    expect(rows(page, "stream", MARKUP)).to_have_count(2)
    assert page.locator("body img, body script").count() == 0


def test_the_keyboard_alone_runs_an_auction_against_the_client(page, member):
    expect(page.locator("#depth")).to_contain_text("No orders rest in ACME")
    keyboard = page.keyboard
    keyboard.press("o")
    enter(page, "set-phase\nEQ\tca\t\n")
    expect(page.locator("#controls output")).to_contain_text("Done")
    keyboard.press("Escape")
    send_order(member, "B1", "51")
    keyboard.press("t")
    enter(page, "S\t40\t51\n")
    expect(page.locator("#ticket output")).to_contain_text("New: Sell 40 ACME @ 51")
    expect(rows(page, "books", "ACME").locator("td").nth(5)).to_have_text("51")
    keyboard.press("Escape")
    keyboard.press("Home")
    expect(page.locator("#inspector h3")).to_be_visible()
    page.get_by_role("button", name="Phase").click()
    page.locator("#argument-phase").select_option("continuous")
    page.get_by_role("button", name="Apply").click()
    assert member.wait(lambda: any(each.fields.get(32) == "40" for each in member.participant.unread))


def test_the_ticket_knows_what_an_m7_order_needs(page):
    ticket = page.locator("#ticket")
    expect(ticket.get_by_label("More fields")).to_have_value("47=1")
    rows(page, "books", "Q").last.click()
    expect(ticket.get_by_label("Session")).to_have_value("POWER2")  # POWER1 is probably the one under test
    rows(page, "books", "ACME").click()
    ticket.get_by_label("Symbol").fill("13-14")
    ticket.get_by_label("Price").fill("31.25")
    for session, fields in (("POWER1", "207=AMP|1=BG1"), ("POWER2", "207=AMP|1=BG2")):
        ticket.get_by_label("Session").select_option(session)
        expect(ticket.get_by_label("More fields")).to_have_value(fields)
    ticket.get_by_role("button", name="Send").click()
    expect(ticket.locator("output")).to_contain_text("New: Buy 100")


def test_a_refused_operation_says_why_and_a_reset_asks_first(page, running):
    running.order()
    expect(rows(page, "depth")).to_have_count(1)
    page.keyboard.press("o")
    page.keyboard.type("logout\nMEMBER1\n")
    expect(page.locator("#controls output")).to_have_text("MEMBER1 is not logged on")
    page.get_by_label("Find an operation").fill("reset")
    page.get_by_role("button", name="Apply").click()
    assert running.operate("book", symbol="ACME")["bids"]
    page.get_by_role("button", name="Yes, drop").click()
    expect(page.locator("#depth")).to_contain_text("No orders rest")
    expect(rows(page, "stream", "ExecutionReport")).to_have_count(0)


def test_the_catalogue_is_searched_and_its_code_injected(page, running):
    page.keyboard.type("2/20380\n")
    expect(rows(page, "catalogue")).to_contain_text(["Price invalid for tick", "StopPx: Price invalid for tick"])
    expect(rows(page, "catalogue").filter(has_not_text="20380")).to_have_count(0)
    expect(page.locator("#inspector .why")).to_contain_text("Mend the request")
    page.get_by_role("button", name="Inject", exact=True).click()
    page.keyboard.type("MEMBER2\n")
    expect(page.locator("#controls output")).to_contain_text("Done")
    assert "9955=20380" in running.order("MEMBER2")["answers"][0]


@dataclass
class ScriptedRun:
    cases: list
    asked: list = field(default_factory=list)
    finished: bool = False

    def checklist(self):
        return Checklist("utp", "MEMBER1", tuple(self.cases), "Send a limit order.", self.finished)

    def retry(self, case_id):
        self.asked.append(case_id)
        self.cases[0] = replace(self.cases[0], verdict="running")


def test_the_checklist_ticks_and_a_case_can_be_retried(page, running):
    page.keyboard.press("3")
    expect(page.locator("#certification")).to_contain_text("No certification is under way")
    run = running.http.checklist.run = ScriptedRun([ChecklistCase("a", "Log on"), ChecklistCase("b", "Trade")])
    expect(page.locator("#notice")).to_have_text("Send a limit order.")
    run.cases[:] = replace(run.cases[0], verdict="failed", reason=MARKUP), replace(run.cases[1], verdict="passed")
    expect(page.locator("#progress")).to_have_text("1/2")
    rows(page, "certification", MARKUP).click()
    page.get_by_role("button", name="Retry this case").click()
    expect(page.locator("#inspector")).to_contain_text("running")
    assert run.asked == ["a"]


def test_the_checklist_keeps_the_running_case_in_view(page, running):
    page.keyboard.press("3")
    run = running.http.checklist.run = ScriptedRun([ChecklistCase(f"case-{number}", "Trade") for number in range(90)])
    expect(rows(page, "certification")).to_have_count(90)
    run.cases[80] = replace(run.cases[80], verdict="running")
    expect(rows(page, "certification", "running")).to_be_in_viewport()


def test_the_last_verdict_reaches_the_page_before_the_server_stops(tmp_path, start_gateway, tab, monkeypatch):
    monkeypatch.setattr("gateway.control.checklist._LINGER_SECONDS", 60)
    with start_gateway(tmp_path) as running:
        running.order()
        proof = running.control.request("GET", "/console/entries?type=8")["rows"][0]["id"]
        run = running.http.checklist.run = ScriptedRun([ChecklistCase("a", "Trade", evidence=(proof,))])
        tab.goto(running.http.sign_in_url)
        rows(tab, "certification", "not run").click()
        tab.get_by_role("button", name="New: Buy 100 ACME").click()
        expect(tab.locator("#inspector h3")).to_have_text("ExecutionReport")
        run.cases[0], run.finished = replace(run.cases[0], verdict="passed"), True
    expect(tab.locator("#notice")).to_have_text("The certification has ended.")
    expect(tab.locator("#progress")).to_have_text("1/1")


def test_a_long_journal_is_paged_and_searched_to_its_start(running, tab):
    def fill():
        journal = running.server.gateway.journal
        for number in range(1, 100_001):
            journal.record_received("MEMBER1", number, "D", frame("FIX.4.2", f"35=D\x0111=N{number}X\x01"), number)
        journal.commit()

    running.on_loop(fill)
    tab.goto(running.http.sign_in_url)
    expect(rows(tab, "stream").first).to_contain_text("N100000X")
    assert rows(tab, "stream").count() < 1000
    tab.keyboard.press("End")
    expect(rows(tab, "stream", "N99850X")).to_have_count(1)
    expect(tab.locator("#pause")).to_contain_text("Resume")
    tab.get_by_label("Search the messages").fill("11=N3X")
    expect(rows(tab, "stream")).to_have_text([re.compile("N3X")])


def test_a_gateway_that_has_gone_is_not_shown_as_live(tmp_path, start_gateway, tab):
    with start_gateway(tmp_path) as running:
        tab.goto(running.http.sign_in_url)
        expect(tab.locator("#link")).to_have_text("Live")
    expect(tab.locator("#link")).to_have_text("Offline")
