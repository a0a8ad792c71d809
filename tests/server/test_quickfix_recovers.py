"""A real QuickFIX initiator follows our resets and recovers from each fault, and never has cause to reject."""

import pytest

from gateway import resources
from gateway.client.control import ControlClient
from tests.support.echo import echo_settings
from tests.support.quickfix_client import QuickFixClient
from tests.support.server import eventually

CFG = """
[DEFAULT]
ConnectionType=initiator
SocketConnectHost=127.0.0.1
SocketConnectPort={port}
ReconnectInterval=1
HeartBtInt=30
NonStopSession=Y
FileStorePath={store}
[SESSION]
SenderCompID=ONE
TargetCompID=GATEWAY
{version}
"""
VERSIONS = {
    "FIX.4.2": "BeginString=FIX.4.2\nDataDictionary={0}/FIX42.xml",
    "FIX.5.0SP2": "BeginString=FIXT.1.1\nDefaultApplVerID=9\n"
    "TransportDataDictionary={0}/FIXT11.xml\nAppDataDictionary={0}/FIX50SP2.xml",
}


def order(name):
    return f"35=D|11={name}|21=1|55=ACME|54=1|38=1|40=1|60=20260302-09:00:00"


@pytest.mark.parametrize("version", VERSIONS)
def test_quickfix_sees_every_report_once_through_faults_and_resets(serve_echo, tmp_path, version):
    server = serve_echo(echo_settings(version=version))
    operator = ControlClient.find(server.data_dir)
    cfg = tmp_path / "client.cfg"
    cfg.write_text(
        CFG.format(port=server.address.port, store=tmp_path, version=VERSIONS[version].format(resources.DICTIONARIES))
    )
    with QuickFixClient(cfg) as client:

        def trade_after(name, **arguments):
            operator.operate(name, session="ONE", **arguments)
            trade()

        def trade():
            eventually(lambda: not server.gateway.acceptor.sessions["ONE"].reset_unannounced)
            names = [f"{len(server.gateway.echo.requests)}-{part}" for part in "AB"]
            for each in names:
                client.send("ONE", order(each))
            assert [report[11] for report in client.await_reports("ONE", 2)] == names

        client.await_logon("ONE")
        trade_after("skip-numbers", count=3)
        trade_after("damage", part="checksum", msg_type="D")
        trade_after("damage", part="length", msg_type="D")
        trade_after("duplicate")
        trade_after("ask-resend")
        trade_after("set-numbers", next_out=1000)
        trade_after("reset-numbers")
        trade_after("test-request")
        assert server.disconnections() == []

        client.log_out("ONE")
        operator.operate("reset-numbers", session="ONE")
        client.log_on("ONE")
        trade()
        assert server.disconnections() == ["logged out"]
        assert client.answers("ONE") == []
