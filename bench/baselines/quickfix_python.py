"""An acceptor on the quickfix package, with its file store. Usage: SETTINGS.cfg

Each call into the package is dear, so it makes few: the request is read as one string, and one report is reused.
"""

import signal
import sys
from typing import Any

import quickfix


class Acknowledger(quickfix.Application):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.count = 0
        self.report = quickfix.Message()
        self.report.getHeader().setField(35, "8")
        for tag, value in {20: "0", 150: "0", 39: "0", 55: "ACME", 54: "1", 151: "100", 14: "0", 6: "0"}.items():
            self.report.setField(tag, value)

    def fromApp(self, message: Any, session: Any) -> None:
        self.count += 1
        number, report = str(self.count), self.report
        report.setField(11, message.toString().partition("\x0111=")[2].partition("\x01")[0])
        report.setField(37, number)
        report.setField(17, number)
        quickfix.Session.sendToTarget(report, session)

    def ignore(self, *_: object) -> None:
        pass

    onCreate = onLogon = onLogout = toAdmin = fromAdmin = toApp = ignore


if __name__ == "__main__":
    settings = quickfix.SessionSettings(sys.argv[1])
    application, store = Acknowledger(), quickfix.FileStoreFactory(settings)
    acceptor = quickfix.SocketAcceptor(application, store, settings)
    acceptor.start()
    signal.pause()
