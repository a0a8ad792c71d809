"""The operator's view of rejects: a line each, with the real values, and a count by cause."""

from collections import Counter

from loguru import logger

from gateway.fix.timestamps import SECOND
from gateway.rejects.dialects import Dialects
from gateway.rejects.rejection import Wording
from gateway.terminal import one_line

# A flood of rejects must not turn the gateway into a log writer. The journal has them all.
MAX_LINES_PER_SECOND = 50


class RejectLog:
    def __init__(self, dialects: Dialects) -> None:
        self.counts: Counter[str] = Counter()
        self._dialects = dialects
        self._second = 0
        self._lines = 0

    def add(self, session: str, body: str, wording: Wording, wall: int) -> None:
        rejection = wording.rejection
        self.counts[rejection.cause] += 1
        if wall // SECOND != self._second:
            self._second, self._lines = wall // SECOND, 0
        self._lines += 1
        if self._lines <= MAX_LINES_PER_SECOND:
            cl_ord_id = f"\x01{body}".partition("\x0111=")[2].partition("\x01")[0]
            request = f"{wording.request} {cl_ord_id}".rstrip()
            code = "" if wording.code is None else f"{wording.code} "
            why = "Injected by the operator." if rejection.injected else self._dialects.explain(rejection)
            said = why if why == wording.text else f'{code}"{wording.text}". {why}'
            logger.info("{}", one_line(f"{session}: {request} refused: {said}"))
        elif self._lines == MAX_LINES_PER_SECOND + 1:
            logger.info("More than {} rejects this second; the rest are in the journal only", MAX_LINES_PER_SECOND)
