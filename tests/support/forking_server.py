"""Starts a server again for each line on standard input, by forking, so that a restart skips the imports.

Run as `python forking_server.py DATA_DIR CONFIG`. It prints each process id, and `ended` once that has gone.
"""

import os
import sys
from pathlib import Path

from gateway.core.gateway import Gateway
from gateway.server.process import serve, with_addresses
from gateway.server.server import Server
from gateway.settings.load import load_settings
from gateway.store.journal import Journal


def main():
    settings = with_addresses(load_settings(Path(sys.argv[2])), None, 0, 0)
    # Load now what would otherwise be loaded in every life.
    Gateway(settings, Journal.in_memory(), 0).journal.close()
    settings.dialects.rejection_for("utp-2.17", 20411, None)
    for _ in sys.stdin:
        if (child := os.fork()) == 0:
            sys.stdout = sys.stderr
            serve(Server(settings, Path(sys.argv[1])))
            os._exit(0)
        print(child, flush=True)
        _, status = os.waitpid(child, 0)
        print("ended", os.waitstatus_to_exitcode(status), flush=True)


if __name__ == "__main__":
    main()
