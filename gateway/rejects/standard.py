"""Standard FIX's reject reasons, which the `fix` dialect uses. A cause names one in its `standard` key."""

from gateway.errors import UserError

VERSIONS = ("FIX.4.2", "FIX.4.4", "FIX.5.0SP2")
DEFAULT_VERSION = "FIX.4.4"

ORD_REJ_REASON = 103
CXL_REJ_REASON = 102
QUOTE_REJECT_REASON = 300
BUSINESS_REJECT_REASON = 380
MASS_CANCEL_REJECT_REASON = 532
TRADE_REPORT_REJECT_REASON = 751

REASON_TAGS = {
    "D": ORD_REJ_REASON,
    "e": ORD_REJ_REASON,
    "E": ORD_REJ_REASON,
    "F": CXL_REJ_REASON,
    "G": CXL_REJ_REASON,
    "S": QUOTE_REJECT_REASON,
    "q": MASS_CANCEL_REJECT_REASON,
    "AE": TRADE_REPORT_REJECT_REASON,
}

_FIX42, _FIX44, _SP2 = range(3)

# Tag -> reason -> its number, and the first of our versions that defines it. Values from extension packs are left out,
# since a stock dictionary may not have them.
_REASONS: dict[int, dict[str, tuple[int, int]]] = {
    ORD_REJ_REASON: {
        "broker_option": (0, _FIX42),
        "unknown_symbol": (1, _FIX42),
        "exchange_closed": (2, _FIX42),
        "order_exceeds_limit": (3, _FIX42),
        "too_late_to_enter": (4, _FIX42),
        "unknown_order": (5, _FIX42),
        "duplicate_order": (6, _FIX42),
        "stale_order": (8, _FIX42),
        "unsupported_order_characteristic": (11, _FIX44),
        "incorrect_quantity": (13, _FIX44),
        "unknown_account": (15, _FIX44),
        "price_exceeds_current_price_band": (16, _SP2),
        "invalid_price_increment": (18, _SP2),
        "other": (99, _FIX44),
    },
    CXL_REJ_REASON: {
        "too_late_to_cancel": (0, _FIX42),
        "unknown_order": (1, _FIX42),
        "broker_option": (2, _FIX42),
        "already_pending": (3, _FIX42),
        "duplicate_order": (6, _FIX44),
        "price_exceeds_current_price_band": (8, _SP2),
        "invalid_price_increment": (18, _SP2),
        "other": (99, _FIX44),
    },
    QUOTE_REJECT_REASON: {
        "unknown_symbol": (1, _FIX42),
        "exchange_closed": (2, _FIX42),
        "order_exceeds_limit": (3, _FIX42),
        "too_late_to_enter": (4, _FIX42),
        "price_exceeds_current_price_band": (10, _SP2),
        "other": (99, _FIX44),
    },
    BUSINESS_REJECT_REASON: {
        "other": (0, _FIX42),
        "unknown_order": (1, _FIX42),
        "unknown_symbol": (2, _FIX42),
        "invalid_price_increment": (18, _SP2),
    },
    MASS_CANCEL_REJECT_REASON: {"unknown_symbol": (1, _FIX44), "other": (99, _FIX44)},
    TRADE_REPORT_REJECT_REASON: {
        "invalid_party": (1, _FIX44),
        "unknown_symbol": (2, _FIX44),
        "unauthorized_to_report": (3, _FIX44),
        "invalid_trade_type": (4, _FIX44),
        "other": (99, _FIX44),
    },
}

# The standard reasons that say enough to name a cause.
_CAUSES = {
    "unknown_symbol": "unknown_symbol",
    "exchange_closed": "class_closed",
    "unknown_order": "orig_cl_ord_id_not_found",
    "duplicate_order": "duplicate_cl_ord_id",
    "too_late_to_cancel": "too_late_to_cancel",
    "invalid_price_increment": "price_off_tick",
}


def standard_reason(tag: int | None, standard: str | None, version: str) -> tuple[int | None, bool]:
    """The value for a reason tag, and whether it names the cause rather than saying `other`."""
    reasons = _REASONS.get(tag or 0, {})
    age = VERSIONS.index(version)
    for name in (standard, "other", "broker_option"):
        if name in reasons and reasons[name][1] <= age:
            return reasons[name][0], name == standard
    return None, False


def is_defined(tag: int | None, number: int, version: str) -> bool:
    age = VERSIONS.index(version)
    return any(known == number and since <= age for known, since in _REASONS.get(tag or 0, {}).values())


def reason_name(tag: int | None, number: int) -> str | None:
    return next((name for name, (known, _) in _REASONS.get(tag or 0, {}).items() if known == number), None)


def cause_of_reason(request: str | None, number: int) -> str | None:
    cause = _CAUSES.get(reason_name(REASON_TAGS.get(request or "D"), number) or "")
    return "too_late_to_modify" if cause == "too_late_to_cancel" and request == "G" else cause


def check_version(version: str) -> str:
    if version not in VERSIONS:
        raise UserError(f"no FIX version {version!r}; there are {', '.join(VERSIONS)}")
    return version
