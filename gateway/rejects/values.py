"""The values for a reject's text that a FIX message itself gives."""

from gateway.fix.message import Message

_NAMES = {
    1: ("account",),
    11: ("cl_ord_id",),
    37: ("order_id",),
    38: ("quantity",),
    41: ("orig_cl_ord_id",),
    44: ("price",),
    55: ("symbol", "contract"),
    99: ("stop_price",),
    110: ("min_qty",),
    111: ("peak", "max_floor"),
}
_PLACEHOLDERS = ("", "NONE", "[N/A]")


def values_in(message: Message) -> dict[str, str]:
    fields = message.fields
    return {
        name: fields[tag] for tag, names in _NAMES.items() if fields.get(tag, "") not in _PLACEHOLDERS for name in names
    }
