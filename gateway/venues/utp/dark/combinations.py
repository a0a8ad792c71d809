"""Which order type, validity, quantity condition and phase go together in a dark order."""

from gateway.venues.refusal import Refusal
from gateway.venues.utp.checks import combinations
from gateway.venues.utp.request import Request

_CAUSES = combinations.CAUSES | {"d": "dark_type_invalid"}

# Laid out as the lit table is. What the list parks, or accepts without its minimum, is a dot.
_TABLE = {
    #                        limit MtL market stop stop-limit peg cross
    ("ioc", "standard"):     "i.   id   id    tt     tt       tt   x.",
    ("ioc", "minimum"):      "c.   cd   mm    tt     tt       tt   mm",
    ("ioc", "iceberg"):      "gg   ff   ff    tt     tt       tt   ff",
    ("fok", "standard"):     "id   id   id    tt     tt       tt   xd",
    ("fok", "minimum"):      "nn   nn   nn    tt     tt       tt   nn",
    ("fok", "iceberg"):      "gg   ff   ff    tt     tt       tt   ff",
    ("day", "standard"):     "..   dd   dd    dd     dd       ..   x.",
    ("day", "minimum"):      "..   cd   mm    mm     mm       ..   mm",
    ("day", "iceberg"):      "..   ff   ff    ff     ff       ff   ff",
    ("auction", "standard"): "..   dd   dd    tt     tt       tt   x.",
    ("auction", "minimum"):  "nn   nn   mm    tt     tt       tt   mm",
    ("auction", "iceberg"):  "gg   ff   ff    tt     tt       tt   ff",
}  # fmt: skip

_CELLS = combinations.by_column(_TABLE)


def dark_combination_table(request: Request) -> None:
    order = request.order
    column = 0 if request.instrument.trading_class.in_call else 1
    for cell in combinations.cells_for(_CELLS, request.fields, order.side, order.type, order.time_in_force):
        if cell[column] in _CAUSES:
            raise Refusal(_CAUSES[cell[column]], ord_type=order.type, time_in_force=order.time_in_force)
