"""A QuickFIX initiator as a process of its own, since QuickFIX can abort the one that it runs in.

Usage: quickfix_child.py CLIENT.cfg. Each line of input is a JSON [session, command, text]; each line of output a
JSON [session, event, text].
"""

import functools
import json
import os
import re
import sys
import threading

import quickfix

from gateway.fix.dictionary.names import load_names

_printing = threading.Lock()
sessions = {}
load_dictionary = functools.cache(quickfix.DataDictionary)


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


def dictionaries_for(text, section):
    """Loading one takes seconds, and only a group or a data field needs it."""
    if not any(load_names().type(int(tag)) in ("NUMINGROUP", "LENGTH") for tag in re.findall(r"\x01(\d+)=", text)):
        return []
    keys = ["TransportDataDictionary", "AppDataDictionary"] if section.has("AppDataDictionary") else ["DataDictionary"]
    return [load_dictionary(section.getString(key)) for key in keys]


def main():
    settings = quickfix.SessionSettings(sys.argv[1])
    initiator = quickfix.SocketInitiator(Reporter(), quickfix.FileStoreFactory(settings), settings)
    initiator.start()
    for line in sys.stdin:
        name, command, text = json.loads(line)
        session = quickfix.Session.lookupSession(sessions[name])
        if command != "send":
            getattr(session, command)()
            continue
        framed = f"8={sessions[name].getBeginString().getValue()}\x019=0\x01{text}\x0110=000\x01"
        session.send(quickfix.Message(framed, *dictionaries_for(text, settings.get(sessions[name])), False))
    os._exit(0)  # QuickFIX's own stop takes seconds.


if __name__ == "__main__":
    main()
