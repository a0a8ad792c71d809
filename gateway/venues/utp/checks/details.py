"""Steps that cannot fail: they copy onto the order what its reports echo and what a bulk cancel selects by."""

import sys

from gateway.fix.encode import join_fields
from gateway.venues.utp import tags
from gateway.venues.utp.fields import Fields
from gateway.venues.utp.request import Request, has, when
from gateway.venues.utp.terms import PEG

_ECHOED = (*tags.CLEARING_DETAILS, tags.TECHNICAL_ORD_TYPE)


@when(has(tags.ACCOUNT, tags.ON_BEHALF_OF_LOCATION_ID, *_ECHOED))
def clearing_fields(request: Request) -> None:
    """A replace keeps those that it leaves out. Many orders have the same ones, so they share the text."""
    order, fields = request.order, request.fields
    order.account = sys.intern(fields.get(tags.ACCOUNT, order.account))
    order.location = sys.intern(fields.get(tags.ON_BEHALF_OF_LOCATION_ID, order.location))
    if not fields.keys().isdisjoint(_ECHOED):
        order.technical_type = fields.get(tags.TECHNICAL_ORD_TYPE, order.technical_type)
        kept = dict(field.split("=", 1) for field in order.custom_echo.split("\x01") if field)
        order.custom_echo = sys.intern(join_fields((tag, fields.get(tag) or kept.get(str(tag))) for tag in _ECHOED))


def sell_side_echo(fields: Fields) -> str:
    return join_fields((tag, fields.get(tags.second(tag))) for tag in tags.CLEARING_DETAILS)


@when(lambda shape: shape.modern and tags.CANCEL_ON_DISCONNECT in shape.tags)
def cancel_on_disconnect(request: Request) -> None:
    request.order.cancel_on_disconnect = request.fields[tags.CANCEL_ON_DISCONNECT] == "1"


@when(lambda shape: shape.type == PEG or has(tags.STOP_PX, tags.MIN_QTY, tags.MAX_FLOOR)(shape))
def echoed_terms(request: Request) -> None:
    order = request.order
    order.standard_echo += join_fields(
        [
            (tags.EXEC_INST, request.fields.get(tags.EXEC_INST) if order.type == PEG else None),
            (tags.STOP_PX, request.instrument.text(order.stop) if order.stop else None),
            (tags.MIN_QTY, order.min_qty or None),
            (tags.MAX_FLOOR, order.peak or None),
        ]
    )
