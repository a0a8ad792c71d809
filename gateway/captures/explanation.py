"""What decode says about a reject: its meaning, its remedy, and its form in another dialect."""

from typing import Any

import msgspec

from gateway.captures.refusals import Refusal
from gateway.captures.render import printable, readable
from gateway.rejects.causes import REMEDIES
from gateway.rejects.rejection import Rejection
from gateway.rejects.translator import Translation, Translator

_MAX_READINGS = 4


class Explainer:
    def __init__(self, translator: Translator, dialect: str | None) -> None:
        """`dialect` is the one to translate into."""
        self._translator = translator
        self._dialects = translator.dialects
        self._dialect = dialect
        if dialect is not None:
            self._dialects.catalogue(dialect)

    def text(self, refusals: list[Refusal], version: str) -> str:
        return "".join(f"    ! {printable(line)}\n" for refusal in refusals for line in self._lines(refusal, version))

    def _lines(self, refusal: Refusal, version: str) -> list[str]:
        reject = refusal.reject
        causes = reject.causes
        if refusal.is_session_level:
            lines = [f"Rejected by the session layer: {refusal}"]
        elif not causes:
            lines = [f"Rejected, for a cause that no dialect lists: {refusal}"]
        elif reject.cause:
            cause = self._dialects.cause(reject.cause)
            origin = " ".join(str(part) for part in (reject.dialect, reject.code) if part)
            how = "Injected by the operator" if refusal.injected else "Rejected"
            lines = [f"{how}: {self._meaning(refusal, reject.cause)} [{reject.cause}, {origin}]"]
            if cause.remedy:
                lines.append(f"{REMEDIES[cause.remedy]}{f': {cause.advice}' if cause.advice else '.'}")
        else:
            lines = [f"Rejected, for one of {len(causes)} causes that share this code or text:"]
            lines += [f"  {self._meaning(refusal, name)} [{name}]" for name in causes[:_MAX_READINGS]]
        if translation := self.translation(refusal, version):
            lines.append(f"In {translation.dialect} ({translation.match}): {in_words(translation)}")
        return lines

    def json(self, refusals: list[Refusal], version: str) -> str:
        return msgspec.json.encode([self._object(refusal, version) for refusal in refusals]).decode()

    def translation(self, refusal: Refusal, version: str) -> Translation | None:
        if self._dialect is None or refusal.is_session_level:
            return None
        return self._translator.translate(refusal.reject, self._dialect, version)

    def _meaning(self, refusal: Refusal, cause: str) -> str:
        return self._dialects.explain(Rejection(cause, refusal.reject.values))

    def _object(self, refusal: Refusal, version: str) -> dict[str, Any]:
        reject = refusal.reject
        cause = self._dialects.cause(reject.cause) if reject.cause else None
        return {
            "request": reject.request,
            "dialect": reject.dialect,
            "code": reject.code,
            "reason": reject.reason,
            "text": readable(reject.text),
            "cause": reject.cause,
            "possible_causes": reject.causes,
            "meaning": readable(self._meaning(refusal, reject.cause)) if reject.cause else refusal.reason_name,
            "remedy": cause and cause.remedy,
            "advice": cause and cause.advice,
            "translation": as_json(self.translation(refusal, version)),
        }


def in_words(translation: Translation) -> str:
    code = "" if translation.code is None else f"{translation.code} "
    reason = "" if translation.reason is None else f", reason {translation.reason}"
    return f'{code}"{translation.text}"{reason}'


def as_json(translation: Translation | None) -> dict[str, object] | None:
    if translation is None:
        return None
    return {key: getattr(translation, key) for key in ("dialect", "code", "reason", "text", "match")}
