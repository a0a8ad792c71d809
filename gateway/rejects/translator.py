"""Rejects that someone else has sent: recognising them, describing them, and putting them into another dialect."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from gateway.errors import UserError
from gateway.fix.message import Message
from gateway.rejects import messages, quote_sides, standard
from gateway.rejects.causes import Remedy
from gateway.rejects.dialects import Dialects, shipped_dialects
from gateway.rejects.phrasing import Match, Phrase, cite, fallback_phrase, listed_phrase, phrase_of_row
from gateway.rejects.recognition import Meaning, Recogniser, Reject
from gateway.rejects.rejection import Rejection


@dataclass(frozen=True, slots=True)
class Translation:
    """`cause` is None for a reject that is unknown or ambiguous. An ambiguous one has a `candidate` a meaning."""

    dialect: str
    code: int | None
    reason: int | None
    text: str
    match: Match
    cause: str | None = None
    candidates: tuple["Translation", ...] = ()


@dataclass(frozen=True, slots=True)
class Description:
    """`meaning` has the real values where they are known. `equivalents` are exact or near, never fallbacks."""

    cause: str
    meaning: str
    remedy: Remedy | None
    advice: str | None
    requests: tuple[str, ...]
    equivalents: tuple[Translation, ...]


class Translator:
    """`code_tag` and `side_tags` are where ErrorCode and a quote's results stand, if the configuration moves them."""

    def __init__(
        self, dialects: Dialects | None = None, code_tag: int = messages.ERROR_CODE, side_tags: Sequence[int] = ()
    ) -> None:
        self._side_tags = side_tags or quote_sides.side_tags({})
        self.dialects = dialects or shipped_dialects()
        self._code_tag = code_tag
        self._recogniser = Recogniser(self.dialects)

    def recognise(self, message: Message, dialect: str | None = None, request: str | None = None) -> Reject | None:
        """None if the message is no reject. Without a dialect, all are tried."""
        return next(iter(self.recognise_all(message, dialect, request)), None)

    def recognise_all(self, message: Message, dialect: str | None = None, request: str | None = None) -> list[Reject]:
        """Only a bulk quote's acknowledgement can hold several: one for each side that it refuses."""
        whole = messages.read_reject(message, self._code_tag)
        seen = [whole] if whole else [side.reject for side in quote_sides.read_sides(message, self._side_tags)]
        found = [
            self._recogniser.identify(replace(each, dialect=dialect, request=request or each.request)) for each in seen
        ]
        # A whole bulk quote can be refused in a cancel reject, where only the code tells it from a cancel's.
        if message.msg_type == "9" and not request and {each.requests for each in found[0].meanings} == {("S",)}:
            return [replace(found[0], request="S")]
        return found

    def identify(
        self,
        code: int | None = None,
        text: str = "",
        dialect: str | None = None,
        request: str | None = None,
    ) -> Reject:
        """A plain dialect has no codes, so there a number is taken as the standard reason."""
        plain = dialect is not None and self.dialects.is_plain(dialect)
        code, reason = (None, code) if plain else (code, None)
        return self._recogniser.identify(Reject(request, code, reason, text, dialect))

    def describe(self, reject: Reject, version: str = standard.DEFAULT_VERSION) -> list[Description]:
        """One description a cause that the reject may have: none if it is unknown, several if it is ambiguous."""
        return [self._describe(_narrowed(reject, cause), cause, version) for cause in reject.causes]

    def translate(self, reject: Reject, to: str, version: str = standard.DEFAULT_VERSION) -> Translation:
        if reject.cause is not None:
            return self._translate(reject, to, version)
        candidates = tuple(self.translate(_narrowed(reject, cause), to, version) for cause in reject.causes)
        if len({(each.code, each.reason) for each in candidates}) == 1 and candidates[0].match != "fallback":
            text = " / ".join(dict.fromkeys(each.text for each in candidates))
            return replace(candidates[0], text=text, match="near", cause=None, candidates=candidates)
        return replace(self._fallback(reject, to, version), candidates=candidates)

    def translate_message(
        self, message: Message, reject: Reject, to: str, default_version: str = standard.DEFAULT_VERSION
    ) -> tuple[bytes, Translation]:
        """The whole message in the other dialect. `reject` is what `recognise` made of it."""
        version = messages.version_of(message, default_version)
        translation = self.translate(reject, to, version)
        plain = self.dialects.is_plain(to)
        if message.msg_type in quote_sides.ACKNOWLEDGEMENTS and not messages.read_reject(message, self._code_tag):
            return messages.rewrite(
                self._translate_sides(message, reject, to, version), {}, version, plain
            ), translation
        changes: dict[int, object] = {self._code_tag: translation.code}
        tag = messages.reason_tag(message)
        # The lists' reason numbers are for these two tags. In any other, the sender's own still holds.
        if tag in (standard.ORD_REJ_REASON, standard.CXL_REJ_REASON):
            if standard.REASON_TAGS.get(reject.request or "D") != tag:
                request = "D" if tag == standard.ORD_REJ_REASON else "F"
                translation = self.translate(replace(reject, request=request), to, version)
            changes = {self._code_tag: translation.code, tag: translation.reason}
        changes[messages.TEXT] = translation.text or None
        return messages.rewrite(message, changes, version, plain), translation

    def _translate_sides(self, message: Message, first: Reject, to: str, version: str) -> Message:
        worded: list[tuple[quote_sides.RefusedSide, int | None, str]] = []
        for side in quote_sides.read_sides(message, self._side_tags):
            reject = self._recogniser.identify(replace(side.reject, dialect=first.dialect)) if worded else first
            translation = self.translate(reject, to, version)
            worded.append((side, translation.code, translation.text))
        if self.dialects.is_plain(to):
            return quote_sides.in_one_text(message, worded)
        return quote_sides.with_words(message, self._side_tags, worded)

    def _translate(self, reject: Reject, to: str, version: str, open_gaps: bool = False) -> Translation:
        meaning = reject.meanings[0]
        cause = meaning.cause
        usual = next(iter(meaning.requests), self.dialects.catalogue(meaning.dialect).usual_request)
        request = reject.request or usual
        phrase = self._phrase(reject, cause, request, to, version)
        if phrase is None:
            return replace(self._fallback(replace(reject, request=request), to, version), cause=cause)
        match: Match = "near" if reject.by == "reason" else phrase.match
        text = phrase.listed if open_gaps and phrase.listed else phrase.text(reject.values)
        return Translation(to, phrase.code, phrase.reason, text, match, cause)

    def _phrase(self, reject: Reject, cause: str, request: str | None, to: str, version: str) -> Phrase | None:
        catalogue = self.dialects.catalogue(to)
        if self.dialects.is_plain(to):
            return self.dialects.phrase(cause, request, to, to, version)
        # Of two codes for one cause, a dialect that has the very code keeps it.
        codes = {meaning.code for meaning in reject.meanings}
        same = [row for row in catalogue.on_request(catalogue.by_cause.get(cause, ()), request) if row.code in codes]
        if same and len(codes) == 1 and catalogue.name == catalogue.base:
            return phrase_of_row(catalogue, same[0], request)
        phrase = listed_phrase(catalogue, cause, request)
        if reject.request is None and (phrase is None or phrase.match != "exact"):
            return listed_phrase(catalogue, cause, None)
        return phrase

    def _fallback(self, reject: Reject, to: str, version: str) -> Translation:
        if reject.cause is None:
            original = cite(reject.dialect, reject.reason if _is_bare_reason(reject) else reject.code, reject.text)
        else:
            meaning = reject.meanings[0]
            original = cite(meaning.dialect, meaning.code, self._own_text(reject, meaning))
        phrase = fallback_phrase(self.dialects.catalogue(to), reject.request, version, lambda _: original or "no text")
        return Translation(to, phrase.code, phrase.reason, phrase.text({}), "fallback")

    def _own_text(self, reject: Reject, meaning: Meaning) -> str:
        """The sender's text where there is one, unless that is itself a fallback that quotes the original."""
        if reject.text and cite(meaning.dialect, meaning.code, "") + ": " not in reject.text:
            return reject.text
        rows = self.dialects.catalogue(meaning.dialect).by_cause.get(meaning.cause, ())
        row = next((row for row in rows if row.text == meaning.text), None)
        if row is None:
            return self.dialects.explain(Rejection(meaning.cause, reject.values))
        return row.wire_text().fill(reject.values)

    def _describe(self, reject: Reject, name: str, version: str) -> Description:
        cause = self.dialects.cause(name)
        source = reject.meanings[0].dialect
        own = [meaning for meaning in reject.meanings if meaning.dialect == source]
        others = [to for to in self.dialects.names() if to != source]
        translations = [self._translate(reject, to, version, open_gaps=not reject.values) for to in others]
        return Description(
            cause=name,
            meaning=self.dialects.explain(Rejection(name, reject.values)),
            remedy=cause.remedy,
            advice=cause.advice,
            requests=tuple(dict.fromkeys(request for meaning in own for request in meaning.requests)),
            equivalents=tuple(each for each in translations if each.match != "fallback"),
        )


def require_reject(reject: Reject | None, message: Message) -> Reject:
    if reject is None:
        kind = f"35={message.msg_type[:20]!a}".replace("'", "") if message.msg_type else "no MsgType (35)"
        raise UserError(
            f"the message ({kind}) does not refuse an application request; `fixgw decode` reads any message"
        )
    return reject


def _narrowed(reject: Reject, cause: str) -> Reject:
    meanings = tuple(meaning for meaning in reject.meanings if meaning.cause == cause)
    return replace(reject, meanings=meanings, values=reject.values | meanings[0].values)


def _is_bare_reason(reject: Reject) -> bool:
    return reject.code is None and not reject.text
