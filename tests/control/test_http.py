import http.client
import json
import os

import pytest
from aiohttp.test_utils import make_mocked_request

from gateway.control.access import Access, load_token
from gateway.errors import OperationError
from gateway.store.reader import JournalReader

PHASE = "/api/classes/EQ/phase"
CALL = '{"phase": "call"}'


def ask(running, method, path, body=None, **headers):
    """A header of None is left out."""
    headers = {"Authorization": f"Bearer {running.http.token}"} | headers
    connection = http.client.HTTPConnection("127.0.0.1", running.http.port, timeout=60)
    try:
        connection.request(method, path, body, {name: value for name, value in headers.items() if value is not None})
        response = connection.getresponse()
        text = response.read().decode()
    finally:
        connection.close()
    return response.status, json.loads(text) if response.headers.get_content_type() == "application/json" else text


def phase(running):
    return next(row["phase"] for row in running.operate("books") if row["symbol"] == "ACME")


def test_the_fixed_routes_run_an_auction_and_reset(running):
    assert ask(running, "PUT", "/api/instruments/ACME/reference-price", '{"price": "50.5"}')[0] == 200
    assert ask(running, "PUT", PHASE, CALL)[0] == 200
    running.order(_11="B", _44="51")
    running.order("MEMBER2", _11="S", _54="2", _38="40")
    status, book = ask(running, "GET", "/api/books/ACME")
    assert (status, book["indicative_price"]) == (200, "51")
    assert [(order["cl_ord_id"], order["price"], int(order["leaves"])) for order in book["bids"]] == [("B", "51", 100)]
    assert ask(running, "POST", "/api/reset")[0] == 200
    assert (phase(running), ask(running, "GET", "/api/books/ACME")[1]["bids"]) == ("continuous", [])


def test_an_operation_is_journalled_and_a_look_is_not(running):
    ask(running, "GET", "/api/books/ACME")
    ask(running, "PUT", PHASE, CALL)
    with JournalReader(running.data) as journal:
        operations = [entry.operation() for entry in journal.entries(kinds=["operation"])]
    assert operations == [("set-phase", {"id": "EQ", "phase": "call"})]


def test_a_bad_token_host_or_origin_is_refused_and_changes_nothing(running):
    token = running.http.token
    for headers, status in [
        ({"Authorization": None}, 401),
        ({"Authorization": "Bearer "}, 401),
        ({"Authorization": f"Bearer {token[:-1]}"}, 401),
        ({"Authorization": "Bearer é"}, 401),
        ({"Authorization": f"Basic {token}"}, 401),
        ({"Host": "other.example"}, 403),
        ({"Host": "localhost.other.example"}, 403),
        ({"Host": "192.0.2.1"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
    ]:
        assert ask(running, "PUT", PHASE, CALL, **headers)[0] == status, headers
    assert phase(running) == "continuous"
    own = f"localhost:{running.http.port}"
    assert ask(running, "PUT", PHASE, CALL, Host=own, Origin=f"http://{own}")[0] == 200


def test_only_the_page_health_and_metrics_need_no_token(running):
    for path in ("/", "/assets/main.js", "/healthz", "/metrics"):
        assert ask(running, "GET", path, Authorization=None)[0] == 200, path
    guarded = [
        (each.method, each.path.replace("{", "").replace("}", "")) for each in running.control.operations.values()
    ]
    guarded += [("GET", f"/console/{name}") for name in ("state", "entries", "entries/1", "catalogue", "cause")]
    for method, path in [*guarded, ("POST", "/console/ticket"), ("GET", "/api/certification"), ("GET", "/assets/../x")]:
        assert ask(running, method, path, Authorization=None)[0] == 401, path


def test_a_configured_name_is_accepted_as_host(tmp_path, start_gateway):
    with start_gateway(tmp_path, 'server.http_names = ["Gateway.example"]') as running:
        assert ask(running, "GET", "/api/clock", Host="gateway.example:443")[0] == 200


def test_beyond_loopback_an_address_is_accepted_as_host_but_a_strange_name_is_not():
    access = Access("token", "0.0.0.0")
    access.check_site(make_mocked_request("GET", "/", {"Host": "192.0.2.1:9879"}))
    with pytest.raises(OperationError, match="Host"):
        access.check_site(make_mocked_request("GET", "/", {"Host": "other.example:9879"}))


def test_a_bad_request_is_refused_in_words(running):
    for method, path, body, status, says in [
        ("PUT", PHASE, "phase=call", 400, "not valid JSON"),
        ("PUT", PHASE, b"\xff\xfe\x00", 400, "not valid JSON"),
        ("PUT", PHASE, '["call"]', 400, "JSON object"),
        ("PUT", PHASE, "[" * 100_000, 400, "nested deeper"),
        ("PUT", PHASE, " " * (1024 * 1024 + 1), 413, "limit"),
        ("PUT", PHASE, "", 400, "phase"),
        ("PUT", PHASE, '{"phase": "lunch"}', 400, "continuous"),
        ("PUT", PHASE, '{"fase": "call"}', 400, "fase"),
        ("PUT", PHASE, '{"phase": "call", "id": "NC"}', 400, "twice"),
        ("PUT", "/api/classes/XX/phase", CALL, 404, "XX"),
        ("GET", "/api/books/NOPE", None, 404, "NOPE"),
        ("GET", "/api/books/ACME?limit=many", None, 400, "limit"),
        ("GET", "/api/reset", None, 405, "POST"),
        ("GET", "/api/nothing", None, 404, "/api/operations"),
        ("GET", "/console/entries?before=x", None, 400, "before"),
        ("GET", "/console/catalogue?dialect=x", None, 400, "utp-2.17"),
    ]:
        found, answer = ask(running, method, path, body)
        assert found == status, (path, answer)
        assert says in answer["error"]
    assert phase(running) == "continuous"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_body_saved_on_windows_is_read(running, encoding):
    ask(running, "PUT", PHASE, f"{CALL}\r\n".encode(encoding))
    assert phase(running) == "call"


def test_a_price_given_as_a_json_number_keeps_its_digits(running):
    assert ask(running, "PUT", "/api/instruments/ACME/reference-price", '{"price": 50.07}')[0] == 200
    assert ask(running, "PUT", "/api/instruments/ZETA/reference-price", '{"price": 11}')[0] == 200
    prices = {row["symbol"]: row.get("reference_price") for row in running.operate("books")}
    assert (prices["ACME"], prices["ZETA"]) == ("50.07", "11")


def test_metrics_count_orders_and_rejects(running):
    running.order()
    running.order(_44="49.005")
    running.order(_44="49.015")
    lines = ask(running, "GET", "/metrics")[1].splitlines()
    assert 'fixgw_rejects_total{cause="price_off_tick"} 2' in lines
    assert "# TYPE fixgw_rejects_total counter" in lines
    assert 'fixgw_orders{venue="utp"} 1' in lines
    assert 'fixgw_session_logged_on{session="MEMBER1"} 0' in lines
    assert 'fixgw_session_next_out{session="MEMBER1"} 4' in lines


def test_health_turns_bad_with_the_journal(running):
    assert ask(running, "GET", "/healthz") == (200, {"status": "ok"})
    running.server.failure = "the disk is full"
    assert ask(running, "GET", "/healthz") == (503, {"status": "failed"})
    assert ask(running, "PUT", PHASE, CALL)[0] == 503


@pytest.mark.skipif(os.name == "nt", reason="Windows has no permission bits")
def test_the_token_is_private_and_is_kept_only_while_it_stays_so(tmp_path):
    token, path = load_token(tmp_path), tmp_path / "admin.token"
    assert path.stat().st_mode & 0o777 == 0o600
    assert load_token(tmp_path) == token
    path.chmod(0o644)
    assert load_token(tmp_path) != token
    assert path.stat().st_mode & 0o777 == 0o600
