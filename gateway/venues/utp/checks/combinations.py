"""Which order type, validity, quantity condition and phase go together."""

from collections.abc import Collection

from gateway.venues.refusal import Refusal
from gateway.venues.utp import tags
from gateway.venues.utp.request import Request, Shape, when
from gateway.venues.utp.terms import CROSS, FOK, FOR_AUCTION, FOR_CLOSE, IOC

CAUSES = {
    "i": "immediate_order_in_call",
    "c": "min_qty_in_call",
    "m": "min_qty_invalid_for_type",
    "n": "min_qty_invalid_for_time_in_force",
    "f": "max_floor_invalid_for_type",
    "g": "max_floor_invalid_for_time_in_force",
    "t": "time_in_force_invalid_for_type",
    "x": "cross_in_wrong_phase",
    "p": "peg_in_wrong_phase",
}

# Each pair is the answer in a call phase and in a continuous one; a dot accepts. A replace has the same table:
# its minimum quantity and its cross have been refused before it gets here.
COLUMNS = ("2", "K", "1", "3", "4", "P", CROSS)
TABLE = {
    #                        limit MtL market stop stop-limit peg cross
    ("ioc", "standard"):     "i.   i.   i.    tt     tt       tt   x.",
    ("ioc", "minimum"):      "c.   c.   mm    tt     tt       tt   mm",
    ("ioc", "iceberg"):      "gg   ff   ff    tt     tt       tt   ff",
    ("fok", "standard"):     "i.   i.   i.    tt     tt       tt   x.",
    ("fok", "minimum"):      "nn   nn   nn    tt     tt       tt   nn",
    ("fok", "iceberg"):      "gg   ff   ff    tt     tt       tt   ff",
    ("day", "standard"):     "..   ..   ..    ..     ..       p.   x.",
    ("day", "minimum"):      "c.   c.   mm    mm     mm       mm   mm",
    ("day", "iceberg"):      "..   ff   ff    ff     ff       ff   ff",
    ("auction", "standard"): "..   ..   ..    tt     tt       tt   x.",
    ("auction", "minimum"):  "nn   nn   mm    tt     tt       tt   mm",
    ("auction", "iceberg"):  "..   ff   ff    tt     tt       tt   ff",
}  # fmt: skip

Row = tuple[str, str]
Cells = dict[Row, dict[str, str]]


def by_column(table: dict[Row, str]) -> Cells:
    return {row: dict(zip(COLUMNS, text.split(), strict=True)) for row, text in table.items()}


_CELLS = by_column(TABLE)
_VALIDITIES = {IOC: "ioc", FOK: "fok", FOR_AUCTION: "auction", FOR_CLOSE: "auction"}
_CONDITIONS = {tags.MIN_QTY: "minimum", tags.MAX_FLOOR: "iceberg"}


def cells_for(cells: Cells, present: Collection[int], side: str, ord_type: str, time_in_force: str) -> list[str]:
    """An order with a minimum and a peak must pass both rows."""
    rows = [name for tag, name in _CONDITIONS.items() if tag in present] or ["standard"]
    return [cells[_VALIDITIES.get(time_in_force, "day"), row][CROSS if side == CROSS else ord_type] for row in rows]


def _can_fail(shape: Shape) -> bool:
    return any(cell != ".." for cell in cells_for(_CELLS, shape.tags, shape.side, shape.type, shape.time_in_force))


@when(_can_fail)
def combination_table(request: Request) -> None:
    order = request.order
    column = 0 if request.instrument.trading_class.in_call else 1
    for cell in cells_for(_CELLS, request.fields, order.side, order.type, order.time_in_force):
        if cell[column] in CAUSES:
            raise Refusal(CAUSES[cell[column]], ord_type=order.type, time_in_force=order.time_in_force)
