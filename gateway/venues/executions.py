"""What every order book's execution reports have in common."""

from functools import cache

from gateway.fix.numbers import format_scaled

FIX42 = "FIX.4.2"

# ExecTypes of FIX 4.4. FIX 4.2 says the last three with ExecTransType and the order's status.
NEW, REPLACED, TRADE, TRADE_CANCEL, STATUS = "0", "5", "F", "H", "I"
_EXEC_TRANS_TYPES = {TRADE: "0", TRADE_CANCEL: "1", STATUS: "3"}

_AVERAGE_DECIMALS = 6  # beyond the price's own


@cache
def execution_fields(exec_type: str, status: str, version: str) -> str:
    """ExecType and OrdStatus, given as in FIX 4.4, as the fields that this version has for them."""
    if version != FIX42:
        return f"150={exec_type}\x0139={status}\x01"
    if exec_type in _EXEC_TRANS_TYPES:
        return f"150={status}\x0120={_EXEC_TRANS_TYPES[exec_type]}\x0139={status}\x01"
    return f"150={exec_type}\x0120=0\x0139={REPLACED if (exec_type, status) == (REPLACED, NEW) else status}\x01"


def average_text(value: int, quantity: int, decimals: int) -> str:
    """AvgPx, from the sum of price times quantity. Prices have `decimals` places."""
    if not value % quantity:
        return format_scaled(value // quantity, decimals)
    return format_scaled((2 * value * 10**_AVERAGE_DECIMALS + quantity) // (2 * quantity), decimals + _AVERAGE_DECIMALS)
