"""Each side's own details: account, origin, clearing mode, principal and client."""

import re

from gateway.venues.refusal import Refusal
from gateway.venues.tcs.case import Case
from gateway.venues.tcs.checks.parties import Sides
from gateway.venues.tcs.checks.settlement import SETTLEMENT_INSTRUCTIONS
from gateway.venues.tcs.config import CODE_LENGTH
from gateway.venues.tcs.records import Booking
from gateway.venues.tcs.request import CLIENT, PRINCIPAL, Side, integer
from gateway.venues.tcs.values import is_code

_ORIGINS = ("1", "2", "3")
_CLEARING_MODES = ("0", "8", "9", "10")
_CLIENT_LENGTH = 40
# By PartyIDSource: a BIC (ISO 9362), a market-wide code, the member's own code, an LEI (ISO 17442).
_CLIENT_FORMS = {"B": r"[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?", "C": ".+", "D": ".+", "N": r"[A-Z0-9]{18}\d\d"}


def read_bookings(case: Case, sides: Sides, buyer: str, seller: str) -> tuple[Booking, Booking]:
    """Of the buy side and of the sell side."""
    return (
        _read_booking(case, sides.buy, "buy", is_own=buyer == case.member),
        _read_booking(case, sides.sell, "sell", is_own=seller == case.member),
    )


def check_principals_differ(buy: Booking, sell: Booking) -> None:
    if buy.principal is not None and buy.principal == sell.principal:
        raise Refusal("same_principal_on_both_sides", principal=buy.principal)


def _read_booking(case: Case, side: Side | None, name: str, is_own: bool) -> Booking:
    booking = Booking(report_id=case.request.report_id if is_own else None)
    if side is not None:
        booking.principal = _principal(case, side, name, is_own)
        booking.origin = _origin(side, is_own)
        booking.account = _account(side)
        booking.clearing_mode = _clearing_mode(side)
        booking.client, booking.client_source = _client(side, "declarer" if is_own else "counterpart")
    return booking


def _principal(case: Case, side: Side, name: str, is_own: bool) -> str | None:
    party = side.party(PRINCIPAL)
    if party is None:
        return None
    principal, config = party[448], case.rules.config
    if not is_code(principal, CODE_LENGTH):
        raise Refusal("principal_malformed" if is_own else "counterpart_principal_malformed", length=CODE_LENGTH)
    if principal not in config.principals:
        raise Refusal(f"{name}_principal_unknown", principal=principal)
    if principal not in config.members[case.member].principals:
        raise Refusal(f"{name}_principal_not_linked", member=case.member, principal=principal)
    if case.rules.suspensions.has("principal", principal):
        raise Refusal(f"{name}_principal_suspended", principal=principal)
    return principal


def _origin(side: Side, is_own: bool) -> str | None:
    origin = integer(side.fields.get(581, ""))
    if origin and origin not in _ORIGINS:
        cause = "declared_origin_invalid" if is_own else "counterpart_origin_invalid"
        raise Refusal(cause, value=origin, allowed=", ".join(_ORIGINS))
    return origin or None


def _account(side: Side) -> str | None:
    account = side.fields.get(1)
    if account and not is_code(account, CODE_LENGTH):
        raise Refusal("declared_account_invalid", length=CODE_LENGTH)
    return account or None


def _clearing_mode(side: Side) -> str | None:
    modes = [value for value in side.instructions if value not in SETTLEMENT_INSTRUCTIONS]
    if modes and (len(modes) > 1 or modes[0] not in _CLEARING_MODES):
        raise Refusal("declared_clearing_mode_invalid", value=" with ".join(modes))
    return modes[0] if modes else None


def _client(side: Side, whose: str) -> tuple[str | None, str | None]:
    party = side.party(CLIENT)
    if party is None:
        return None, None
    client, source = party[448], party.get(447) or "D"
    if source not in _CLIENT_FORMS:
        raise Refusal(f"{whose}_client_id_type_invalid", value=source, allowed=", ".join(_CLIENT_FORMS))
    if not (is_code(client, _CLIENT_LENGTH) and re.fullmatch(_CLIENT_FORMS[source], client)):
        raise Refusal(f"{whose}_client_id_invalid", length=_CLIENT_LENGTH)
    return client, source
