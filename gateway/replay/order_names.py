"""How a session's cancels and replaces name their orders.

Many venues take an OrderID or an OrigClOrdID. UTP wants the first on its legacy access point, and the second elsewhere.
"""

from bisect import bisect_left
from collections import defaultdict

from gateway.captures.fields import build
from gateway.fix.message import Message
from gateway.replay.identifiers import ORDER_ID
from gateway.replay.kinds import REFUSAL, earlier_reference, execution_kind, is_identifier
from gateway.replay.recording import Recording, Session

_ORIG_CL_ORD_ID = 41


def has_only_order_id(request: Message) -> bool:
    return request.msg_type in ("F", "G") and _has_order_id(request) and not earlier_reference(request)


def has_only_cl_ord_id(request: Message) -> bool:
    return request.msg_type in ("F", "G") and not _has_order_id(request) and _ORIG_CL_ORD_ID in request.fields


def add_order_ids(recording: Recording, sessions: set[Session]) -> None:
    """Gives these sessions' requests the recorded OrderID of the order that their OrigClOrdID names."""
    order_ids: dict[tuple[Session | None, str | None], list[tuple[int, str]]] = defaultdict(list)
    for answer in (each for each in recording.answers if each.session in sessions):
        report = answer.message
        if execution_kind(report) not in (None, REFUSAL) and _has_order_id(report):
            order_ids[answer.session, report.fields.get(11)].append((answer.place.index, report.fields[ORDER_ID]))
    for step in (each for each in recording.requests() if each.session in sessions):
        request = step.message
        if has_only_cl_ord_id(request) and (known := order_ids.get((step.session, request.fields[_ORIG_CL_ORD_ID]))):
            # A ClOrdID may be used again, so the latest report before the request counts, if there is one.
            _, order_id = known[max(0, bisect_left(known, (step.place.index, "")) - 1)]
            pairs = [pair for pair in request.pairs() if pair[0] != ORDER_ID]
            pairs.insert([tag for tag, _ in pairs].index(_ORIG_CL_ORD_ID), (ORDER_ID, order_id))
            step.raw = build(tuple(tag for tag, _ in pairs), [value for _, value in pairs]).raw


def _has_order_id(message: Message) -> bool:
    return is_identifier(message.fields.get(ORDER_ID, ""))
