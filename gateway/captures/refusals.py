"""The rejects in a captured message, with their causes where a catalogue or the journal knows them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, repeat

from gateway.captures.render import readable
from gateway.fix.dictionary.names import Names
from gateway.fix.message import Message
from gateway.rejects import messages, quote_sides
from gateway.rejects.catalogue import PLAIN
from gateway.rejects.dialects import Dialects
from gateway.rejects.recognition import Meaning, Reject
from gateway.rejects.translator import Translator
from gateway.store.entry import RejectNote

SESSION_REJECT = "3"

_SESSION_REJECT_REASON = 373
# BrokerCredit is FIX's name for "broker's option". Beside a text, it would read as a problem with credit.
_CATCH_ALL_REASONS = ("BrokerCredit", "Other")
_MAY_REFUSE = frozenset({"9", "3", "j", "r", "b", "AI", "AR", *quote_sides.ACKNOWLEDGEMENTS})


@dataclass(frozen=True, slots=True)
class Refusal:
    """`reason_name` is standard FIX's word for the reason, and None where a venue's list has its own numbers."""

    reject: Reject
    reason_tag: int | None
    reason_name: str | None
    injected: bool = False

    @property
    def is_session_level(self) -> bool:
        return self.reason_tag == _SESSION_REJECT_REASON

    @property
    def venue_reason_tag(self) -> int | None:
        """The reason's tag, if its number is from a venue's own list."""
        return None if self.reason_name else self.reason_tag

    def __str__(self) -> str:
        reject = self.reject
        reason = None if reject.text and self.reason_name in _CATCH_ALL_REASONS else self.reason_name
        parts = [str(reject.code or ""), readable(reject.text), f"({reason})" if reason else ""]
        return " ".join(filter(None, parts)) or "no reason given"


class Refusals:
    def __init__(self, dialects: Dialects, names: Names) -> None:
        self._names = names
        self._code_tag = names.tag("ErrorCode") or messages.ERROR_CODE
        side_tags = [names.tag(name) or tag for name, tag in quote_sides.DEFAULT_TAGS.items()]
        self.translator = Translator(dialects, self._code_tag, side_tags)

    def in_message(self, message: Message, notes: Sequence[RejectNote] = ()) -> list[Refusal]:
        """`notes` are the journal's, which know more than the message says."""
        fields = message.fields
        if (
            not (notes or message.msg_type in _MAY_REFUSE or self._code_tag in fields)
            and (fields.get(150) or fields.get(39)) != "8"
        ):
            return []
        if message.msg_type == SESSION_REJECT:
            reason = messages.number(fields.get(_SESSION_REJECT_REASON))
            return [self._refusal(Reject(fields.get(372), None, reason, fields.get(58, "")), _SESSION_REJECT_REASON)]
        tag = messages.reason_tag(message)
        seen = self.translator.recognise_all(message)
        if not notes:
            return [self._refusal(reject, tag) for reject in seen]
        return [
            replace(self._refusal(self._as_noted(reject, note), tag), injected=note.injected)
            for note, reject in zip(notes, chain(seen, repeat(None)), strict=False)
        ]

    def _as_noted(self, seen: Reject | None, note: RejectNote) -> Reject:
        if seen is None or (note.code is not None and seen.code != note.code):
            seen = self.translator.identify(note.code, request=note.request)
        meanings = tuple(meaning for meaning in seen.meanings if meaning.cause == note.cause)
        if not meanings and note.cause in self.translator.dialects.causes():
            meanings = (Meaning(PLAIN, None, seen.text, note.cause, (note.request,), note.values),)
        dialect = seen.dialect or (meanings[0].dialect if meanings else None)
        return replace(seen, request=note.request, dialect=dialect, meanings=meanings, values=seen.values | note.values)

    def _refusal(self, reject: Reject, tag: int | None) -> Refusal:
        is_standard = tag and reject.reason is not None and reject.code is None
        return Refusal(reject, tag, self._names.value_name(tag or 0, str(reject.reason)) if is_standard else None)
