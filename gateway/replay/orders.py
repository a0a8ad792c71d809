"""Sorts requests and answers by the order that they are about, and pairs the two sides' answers within it."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field

from gateway.captures.refusals import Refusal, Refusals
from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message
from gateway.replay.identifiers import Identifiers
from gateway.replay.kinds import (
    FILL,
    PENDING,
    REFUSAL,
    answered_reference,
    earlier_reference,
    execution_kind,
    reference,
)
from gateway.replay.recording import Answer, Session, Step


@dataclass(eq=False, slots=True)
class Reading:
    """An answer, with what pairing needs to know of it."""

    answer: Answer
    kind: str
    reference: str | None
    refusals: list[Refusal]

    @property
    def message(self) -> Message:
        return self.answer.message


@dataclass(eq=False, slots=True)
class Order:
    """A chain of requests, such as an order with its replaces and cancel. Broadcasts of one type also make one."""

    session: Session
    name: str
    index: int
    requests: list[Step] = field(default_factory=list)
    recorded: list[Reading] = field(default_factory=list)
    replayed: list[Reading] = field(default_factory=list)


Pair = tuple[Reading | None, Reading | None]
_Name = tuple[Session, str]


class OrderSorter:
    def __init__(self, refusals: Refusals, names: Names, identifiers: Identifiers) -> None:
        self._identifiers = identifiers
        self._refusals = refusals
        self._names = names
        self._parents: dict[_Name, _Name] = {}

    def sort(self, requests: Iterable[Step], recorded: Iterable[Answer], replayed: Iterable[Answer]) -> list[Order]:
        messages = ((step, step.message) for step in requests)
        asked = [
            (self._name(step.session, each, reference(each), earlier_reference(each)), step)
            for step, each in messages
            if step.session
        ]
        sides = [self._read(answer, False) for answer in recorded], [self._read(answer, True) for answer in replayed]
        orders: dict[_Name, Order] = {}

        def order_of(name: _Name, index: int) -> Order:
            root = self._root(name)
            return orders.get(root) or orders.setdefault(root, Order(*name, index))

        for name, step in asked:
            order_of(name, step.place.index).requests.append(step)
        for name, reading in sides[0]:
            order_of(name, reading.answer.place.index).recorded.append(reading)
        for name, reading in sides[1]:
            order_of(name, reading.answer.place.index).replayed.append(reading)
        return sorted(orders.values(), key=lambda order: order.index)

    def _read(self, answer: Answer, is_replayed: bool) -> tuple[_Name, Reading]:
        message = answer.message
        refusals = self._refusals.in_message(message, answer.notes)
        kind = execution_kind(message) or (REFUSAL if refusals else self._type_name(message))
        about = answer.request.message if answer.request else message
        own = reference(about) if answer.request else answered_reference(about)
        earlier = earlier_reference(about)
        if is_replayed and not answer.request:
            own, earlier = (each and self._identifiers.as_recorded(answer.session, each) for each in (own, earlier))
        return self._name(answer.session, about, own, earlier), Reading(answer, kind, own, refusals)

    def _name(self, session: Session, message: Message, own: str | None, earlier: str | None) -> _Name:
        if own is None and earlier is None:
            # An order without a ClOrdID is answered by a report without one.
            subject = "(no ClOrdID)" if message.msg_type in ("D", "F", "G", "H", "8", "9") else self._type_name(message)
            symbol = "" if subject == "(no ClOrdID)" else message.fields.get(55, "")
            return session, f"{subject} {symbol}".rstrip()
        name = (session, own or earlier or "")
        if earlier is not None and (root := self._root(name)) != (other := self._root((session, earlier))):
            self._parents[root] = other
        return name

    def _type_name(self, message: Message) -> str:
        return self._names.message_name(message.msg_type) or f"message of type {message.msg_type}"

    def _root(self, name: _Name) -> _Name:
        root = name
        while root in self._parents:
            root = self._parents[root]
        while name != root:
            self._parents[name], name = root, self._parents[name]
        return root


def pair_answers(order: Order) -> list[Pair]:
    """In the recorded order, with each answer that only the replay has after the one that it followed there."""
    recorded, replayed = order.recorded, order.replayed
    if [(each.reference, each.kind) for each in recorded] == [(each.reference, each.kind) for each in replayed]:
        return list(zip(recorded, replayed, strict=True))
    partners: dict[Reading, Reading] = {}
    _match(order, partners, lambda each: (each.reference, each.kind, _terms_of_fill(each)))
    _match(order, partners, lambda each: (each.reference, each.kind))
    # Venues differ on which ClOrdID of a chain a report carries.
    _match(order, partners, lambda each: None if each.kind == REFUSAL else each.kind)
    _match_refusals(recorded, replayed, partners)
    _match_refusals(replayed, recorded, partners)
    following: dict[Reading | None, list[Pair]] = defaultdict(list)
    last = None
    for reading in replayed:
        if reading in partners:
            last = reading
        else:
            following[last].append((None, reading))
    pairs = following.pop(None, [])
    for reading in recorded:
        pairs.append((reading, partners.get(reading)))
        if reading in partners:
            pairs += following[partners[reading]]
    return pairs


def _terms_of_fill(reading: Reading) -> tuple[str | None, ...]:
    return tuple(map(reading.message.fields.get, (31, 32))) if reading.kind == FILL else ()


def _match(order: Order, partners: dict[Reading, Reading], key: Callable[[Reading], Hashable]) -> None:
    """Pairs the first with the first, and so on, among the unpaired answers that have the same key."""
    waiting: dict[Hashable, deque[Reading]] = defaultdict(deque)
    for reading in order.replayed:
        if reading not in partners:
            waiting[key(reading)].append(reading)
    waiting.pop(None, None)
    for reading in order.recorded:
        if reading not in partners and (candidates := waiting.get(key(reading))):
            partner = partners[reading] = candidates.popleft()
            partners[partner] = reading


def _match_refusals(refusing: list[Reading], other: list[Reading], partners: dict[Reading, Reading]) -> None:
    """Sets each reject that is left against whatever else the other side answered to that request."""
    waiting: dict[str | None, deque[Reading]] = defaultdict(deque)
    for reading in sorted(other, key=lambda each: each.kind in PENDING):
        if reading not in partners and reading.kind != REFUSAL:
            waiting[reading.reference].append(reading)
    for reading in refusing:
        if reading.kind == REFUSAL and reading not in partners:
            named = (reading.reference, earlier_reference(reading.message) or reading.reference)
            if candidates := waiting.get(named[0]) or [each for each in waiting.get(named[1], ()) if each.kind != FILL]:
                partner = partners[reading] = candidates[0]
                partners[partner] = reading
                waiting[partner.reference].remove(partner)
