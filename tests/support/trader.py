"""A member that trades across crashes, recovers as FIX prescribes, and keeps its own books."""

from collections import Counter
from contextlib import suppress
from random import Random

from tests.support.wire import TcpClient, timestamp

SYMBOL = "ZETA"
WINDOW = 40
_HEADER = {9, 10, 43, 52, 122}


class Trader:
    def __init__(self, name, seed):
        self.name = name
        self.requests = {}  # our number -> (MsgType, body)
        self.quantities = {}  # ClOrdID -> OrderQty
        self.unanswered = set()
        self.reports = {}  # the gateway's number -> fields, for all that we have ever seen
        self.recoveries = 0
        self._random = Random(seed)
        self._next_in = self._next_out = 1

    def trade(self, port):
        """Keeps requests in flight until the line dies."""
        with suppress(ConnectionError), self._connect(port) as client:
            try:
                client.send_logon(heartbeat=0)
                while (message := client.read()) is not None:
                    self._handle(client, message)
                    while len(self.unanswered) < WINDOW:
                        self._request(client)
            finally:
                self._next_out = client.next_out

    def catch_up(self, port):
        """Gets every request answered."""
        with self._connect(port) as client:
            client.send_logon(heartbeat=0)
            self._handle(client, client.read())
            while self.unanswered:
                self._handle(client, client.read())
            self._log_out(client)

    def read_history(self, port):
        """Has everything resent, which must match what was seen the first time, and include all of it."""
        with self._connect(port) as client:
            client.log_on().send("2", "7=1|16=0")
            resent = [message for message in client.ping() if self._keep(message)]
        assert [int(message[34]) for message in resent] == sorted(self.reports)

    def _connect(self, port):
        return TcpClient(port, self.name, next_out=self._next_out)

    def _log_out(self, client):
        """A pending resend may swallow a TestRequest's number, so the Logout comes after an answered one."""
        client.send("1", "112=done")
        while (message := client.read()).get(112) != "done":
            self._handle(client, message)
            if message[35] == "2":
                client.send("1", "112=done")
        client.send("5")
        client.read_to_end()
        self._next_out = client.next_out

    def _request(self, client):
        random, name = self._random, f"{self.name}-{client.next_out}"
        side = random.choice("12")
        if self.quantities and random.random() < 0.15:
            request = "F", f"11={name}|41={random.choice(list(self.quantities)[-WINDOW:])}|55={SYMBOL}"
        else:
            quantity = self.quantities[name] = random.randint(1, 50)
            request = "D", f"11={name}|55={SYMBOL}|54={side}|38={quantity}|40=2|44=10.0{random.randint(0, 4)}|47=1"
        self.requests[client.next_out] = request
        self.unanswered.add(name)
        client.send(*request)

    def _handle(self, client, message):
        kind, seq = message[35], int(message[34])
        assert kind not in ("3", "5", "j"), message.raw
        assert seq >= self._next_in or message.get(43) == "Y", f"number {seq} was used again: {message.raw}"
        if self._keep(message):
            self.unanswered.discard(message[11])
        if kind == "A" and seq > self._next_in:
            self.recoveries += 1
            client.send("2", f"7={self._next_in}|16=0")
        elif kind == "2":
            self.recoveries += 1
            self._resend(client, int(message[7]))
        if seq == self._next_in:
            self._next_in = int(message[36]) if kind == "4" else seq + 1

    def _keep(self, message):
        if message[35] not in ("8", "9"):
            return False
        fields = {tag: value for tag, value in message.items() if tag not in _HEADER}
        assert self.reports.setdefault(int(message[34]), fields) == fields
        return True

    def _resend(self, client, first):
        copy = f"43=Y|122={timestamp(client.now())}"
        for seq in range(first, client.next_out):
            kind, body = self.requests.get(seq, ("4", f"123=Y|36={seq + 1}"))
            client.send(kind, f"{copy}|{body}", seq=seq)


def check_accounts(traders, book):
    """Every order and fill exists exactly once, no identifier is used twice, and the book agrees with the reports."""
    order_ids, traded, resting = Counter(), Counter(), {}
    for trader in traders:
        reports = [report for _, report in sorted(trader.reports.items())]
        executions = [report for report in reports if report[35] == "8"]
        acknowledgements = [report for report in executions if report[150] == "0"]
        assert sorted(report[11] for report in acknowledgements) == sorted(trader.quantities)
        cancel_answers = [report for report in reports if report[35] == "9" or report[150] == "4"]
        assert len({report[11] for report in cancel_answers}) == len(cancel_answers)
        assert len(acknowledgements) + len(cancel_answers) == len(trader.requests)
        assert len({report[17] for report in executions}) == len(executions)
        order_ids.update(report[37] for report in acknowledgements)
        leaves = dict(trader.quantities)
        for report in executions:
            if report[150] in ("1", "2"):
                leaves[report[11]] -= int(report[32])
                assert leaves[report[11]] == int(report[151]) >= 0
                traded[report[54]] += int(report[32])
            elif report[150] == "4":
                leaves[report[41]] = 0
        resting |= {name: left for name, left in leaves.items() if left}
    assert set(order_ids.values()) == {1}
    assert traded["1"] == traded["2"] > 0
    assert {order["cl_ord_id"]: int(order["leaves"]) for order in book["bids"] + book["asks"]} == resting
