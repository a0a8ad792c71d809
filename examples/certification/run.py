"""Takes the example client through `fixgw certify`, unattended, and exits as that does.

    fixgw init my-market
    python examples/certification/run.py my-market/client.cfg --html report.html

Options other than --fault go to `fixgw certify`.
"""

import argparse
import configparser
import os
import queue
import re
import subprocess
import sys
import threading
import time

import quickfix
from client import Client
from faults import FAULTS
from tester import follow

HEARTBEAT_SECONDS = "5"  # The heartbeat case need not take a minute, yet a busy machine does not lose the line.


def connect(client, section, port):
    """Numbers are kept in memory: a new run starts at 1, as the gateway's does."""
    section["SocketConnectPort"], section["HeartBtInt"] = port, HEARTBEAT_SECONDS
    section["LogonTimeout"] = section["LogoutTimeout"] = "30"
    client.configure(section)
    settings = quickfix.SessionSettings()
    settings.setFromString(
        "[DEFAULT]\n" + "".join(f"{key}={value}\n" for key, value in section.items()) + "[SESSION]\n"
    )
    return quickfix.SocketInitiator(client, quickfix.MemoryStoreFactory(), settings, quickfix.FileLogFactory(settings))


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("cfg", help="the client.cfg that `fixgw init` wrote")
    parser.add_argument("--fault", choices=FAULTS, metavar="NAME", help="\n".join(["be wrong in this way:", *FAULTS]))
    options, for_certify = parser.parse_known_args()
    cfg = configparser.ConfigParser(interpolation=None, strict=False)
    if not cfg.read(options.cfg, encoding="utf-8") or "SESSION" not in cfg:
        parser.error(f"{options.cfg} is no QuickFIX configuration; `fixgw init` writes one")
    client = FAULTS.get(options.fault, Client)()

    session = cfg["SESSION"]["SenderCompID"]
    command = [sys.executable, "-m", "gateway", "certify", "--session", session, *for_certify]
    certify = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True)
    lines = queue.SimpleQueue()
    threading.Thread(target=lambda: [*map(lines.put, certify.stdout), lines.put(None)], daemon=True).start()
    initiator = None

    def wait(condition, seconds):
        # Polling keeps QuickFIX on this thread, so the orders need no lock.
        deadline = time.monotonic() + seconds
        while True:
            if initiator is not None:
                initiator.poll()
            if condition() or time.monotonic() > deadline:
                return condition()
            time.sleep(0.005)

    while True:
        wait(lambda: not lines.empty(), seconds=float("inf"))
        if (line := lines.get()) is None:
            break
        print(line, end="", flush=True)
        if match := re.match(r"\s+FIX\s+\S+:(\d+)", line):
            initiator = connect(client, cfg["SESSION"], match[1])
        elif match := re.match(r"\s+> (?:Step [^:]+: )?(.*)", line):
            follow(match[1], client, wait)
    os._exit(certify.wait())  # QuickFIX's own stop takes seconds.


if __name__ == "__main__":
    main()
