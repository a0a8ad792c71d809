"""Counts each dialect's enforced codes, and lists the entries that are neither proved nor marked `injected`.

    python tools/reject_status.py             # the counts
    python tools/reject_status.py utp-2.17    # and that dialect's open entries

Exits with 1 while there are open entries.
"""

import sys

from gateway.rejects.catalogue import VENUE_DIALECTS
from gateway.rejects.dialects import shipped_dialects
from gateway.rejects.listing import enforced_codes, entries, unaccounted


def main(named: list[str]) -> int:
    still_open = 0
    for dialect in named or VENUE_DIALECTS:
        listed = entries(shipped_dialects(), dialect)
        codes = {entry.code for entry in listed} - {None}
        enforced = sum(entry.status == "enforced" for entry in listed)
        gaps = unaccounted(listed)
        still_open += len(gaps)
        for entry in gaps if named else ():
            print(f"  {entry.code} {entry.request or '-'} {entry.cause}")
        print(
            f"{dialect}: {len(enforced_codes(listed))} of {len(codes)} codes enforced; "
            f"{enforced} of {len(listed)} entries enforced, {len(gaps)} neither proved nor marked injected"
        )
    return 1 if still_open else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
