"""A QuickFIX initiator as a process of its own, since QuickFIX can abort the one that it runs in.

Usage: quickfix_child.py CLIENT.cfg. Each line of input is a JSON [session, command, text]; each line of output a
JSON [session, event, text].
"""

import json
import os
import sys
import threading

import quickfix

_printing = threading.Lock()
sessions = {}


def emit(session_id, event, message=None):
    line = json.dumps([session_id.getSenderCompID().getValue(), event, message.toString() if message else ""])
    with _printing:
        print(line, flush=True)


class Reporter(quickfix.Application):
    def onCreate(self, session_id):
        sessions[session_id.getSenderCompID().getValue()] = quickfix.Session.lookupSession(session_id).getSessionID()

    def onLogon(self, session_id):
        emit(session_id, "logon")

    def onLogout(self, session_id):
        emit(session_id, "logout")

    def toAdmin(self, message, session_id):
        emit(session_id, "sent", message)

    def toApp(self, message, session_id):
        emit(session_id, "sent", message)

    def fromAdmin(self, message, session_id):
        emit(session_id, "received", message)

    def fromApp(self, message, session_id):
        emit(session_id, "received", message)


def main():
    settings = quickfix.SessionSettings(sys.argv[1])
    initiator = quickfix.SocketInitiator(Reporter(), quickfix.FileStoreFactory(settings), settings)
    dictionaries = {}
    initiator.start()
    for line in sys.stdin:
        name, command, text = json.loads(line)
        session = quickfix.Session.lookupSession(sessions[name])
        if command != "send":
            getattr(session, command)()
            continue
        own = settings.get(sessions[name])
        path = own.getString("AppDataDictionary" if own.has("AppDataDictionary") else "DataDictionary")
        transport = own.getString("TransportDataDictionary") if own.has("TransportDataDictionary") else path
        for each in {path, transport} - set(dictionaries):
            dictionaries[each] = quickfix.DataDictionary(each)
        framed = f"8={sessions[name].getBeginString().getValue()}\x019=0\x01{text}\x0110=000\x01"
        session.send(quickfix.Message(framed, dictionaries[transport], dictionaries[path], False))
    os._exit(0)  # QuickFIX's own stop takes seconds.


if __name__ == "__main__":
    main()
