"""The venue's words for sides, order types, validities, states and phases. Most are FIX's values."""

from typing import Final, Literal

BUY, SELL, CROSS = "1", "2", "8"

MARKET, LIMIT, STOP, STOP_LIMIT, MARKET_TO_LIMIT, PEG = "1", "2", "3", "4", "K", "P"
CROSS_TYPE = "X"  # the engine's own OrdType for a cross; read as a limit
STOP_TYPES = (STOP, STOP_LIMIT)

DAY, TILL_CANCELLED, FOR_AUCTION, IOC, FOK, TILL_EXPIRY, FOR_CLOSE = "0", "1", "2", "3", "4", "6", "7"
IMMEDIATE = (IOC, FOK)
AUCTION_ONLY = (FOR_AUCTION, FOR_CLOSE)

RETAIL_LIQUIDITY_PROVIDER, RETAIL, LIQUIDITY_PROVIDER = "3", "4", "6"
Capacity = Literal["1", "2", "3", "4", "6", "7", "8"]

NEW, PARTLY_FILLED, FILLED, CANCELLED, REJECTED, EXPIRED = "0", "1", "2", "4", "8", "C"

Phase = Literal["call", "continuous", "closing-call", "tal", "closed"]
CALL: Final = "call"
CONTINUOUS: Final = "continuous"
CLOSING_CALL: Final = "closing-call"
TRADING_AT_LAST: Final = "tal"
CLOSED: Final = "closed"
CALL_PHASES = (CALL, CLOSING_CALL)
