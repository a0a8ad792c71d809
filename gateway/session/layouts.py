"""What FIX defines for the header, the trailer and the seven session messages of each version."""

from typing import NamedTuple

REQUIRED_HEADER = (34, 49, 52, 56)
TRAILER = frozenset({93, 89, 10})
REQUIRED_BODY = {"0": (), "1": (112,), "2": (7, 16), "3": (45,), "4": (36,), "5": (), "A": (98, 108)}
SESSION_TYPES = frozenset(REQUIRED_BODY)

# Count tag -> members, the first of which opens an entry.
HOPS = {627: (628, 629, 630)}
LOGON_GROUPS = {384: (372, 385, 1130, 1406, 1131, 1410)}

FLAGS = frozenset({43, 97, 123, 141, 464, 1410})
TIMESTAMPS = frozenset({52, 122, 370, 629})
COUNTS = frozenset({7, 16, 36, 45, 90, 93, 95, 98, 108, 212, 354, 369, 373, 383, 384, 627, 630, 789, 1409})


class Layout(NamedTuple):
    header: frozenset[int]
    bodies: dict[str, frozenset[int]]
    last_tag: int  # the highest that the version defines


def _extended(base: Layout, header: set[int], bodies: dict[str, set[int]], last_tag: int) -> Layout:
    merged = {msg_type: tags | bodies.get(msg_type, set()) for msg_type, tags in base.bodies.items()}
    return Layout(base.header | header, merged, last_tag)


_TEXT = {58, 354, 355}
_FIX42 = Layout(
    frozenset({8, 9, 35, *REQUIRED_HEADER, 43, 50, 57, 90, 91, 97, 115, 116, 122, 128, 129, 142, 143, 144, 145})
    | {212, 213, 347, 369, 370},
    {
        "0": frozenset({112}),
        "1": frozenset({112}),
        "2": frozenset({7, 16}),
        "3": frozenset({45, 371, 372, 373, *_TEXT}),
        "4": frozenset({36, 123}),
        "5": frozenset(_TEXT),
        # Username and Password came with FIX 4.3, but venues take them in 4.2 as well.
        "A": frozenset({95, 96, 98, 108, 141, 372, 383, 384, 385, 553, 554}),
    },
    last_tag=446,
)
_FIX44 = _extended(_FIX42, {627, 628, 629, 630}, {"A": {464, 789}}, last_tag=956)
_FIXT11 = _extended(
    _FIX44,
    {1128, 1129, 1156},
    {
        "3": {1130, 1131, 1406},
        "5": {1409},
        "A": {925, 1130, 1131, 1137, 1400, 1401, 1402, 1403, 1404, 1406, 1407, 1408, 1409, 1410, *_TEXT},
    },
    last_tag=1621,
)
LAYOUTS = {"FIX.4.2": _FIX42, "FIX.4.4": _FIX44, "FIXT.1.1": _FIXT11}
