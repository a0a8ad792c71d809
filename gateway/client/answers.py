"""Messages decoded for a person, or as JSON, with the reason behind each reject."""

from contextlib import suppress
from typing import Any, NamedTuple

from gateway.client.target import Target
from gateway.errors import UserError
from gateway.fix.dictionary.names import load_names
from gateway.fix.message import Message
from gateway.rejects.causes import REMEDIES, Remedy
from gateway.rejects.quote_sides import side_tags
from gateway.rejects.rejection import Rejection
from gateway.rejects.translator import Translator
from gateway.session.passwords import SECRET_TAGS
from gateway.store.reader import JournalReader
from gateway.store.schema import SENT
from gateway.terminal import one_line

_ENVELOPE = frozenset({8, 9, 10, 34, 35, 49, 52, 56})
_ERROR_CODE = 9955
_RECENT_ENTRIES = 10_000


class Explained(NamedTuple):
    cause: str
    explanation: str
    remedy: Remedy | None
    advice: str | None


class Decoder:
    def __init__(self, target: Target, session: str) -> None:
        self._target = target
        self._session = session
        self._names = load_names(target.settings.tags)

    def sent_line(self, msg_type: str, fields: list[tuple[int, str]]) -> str:
        pairs = "".join(f"|{tag}={'***' if tag in SECRET_TAGS else value}" for tag, value in fields)
        return one_line(
            f"{self._session} sent {self._names.message_name(msg_type) or 'a message'}: 35={msg_type}{pairs}"
        )

    def text(self, message: Message) -> str:
        names = self._names
        rows = [(tag, names.name(tag) or "", value) for tag, value in message.pairs() if tag not in _ENVELOPE]
        width = max((len(name) for _, name, _ in rows), default=0)
        lines = [f"{names.message_name(message.msg_type) or 'Message'} (35={message.msg_type})"]
        for tag, name, value in rows:
            meaning = self._meaning(tag, value)
            lines.append(f"{tag:7} {name:{width}}  {value}{f' ({meaning})' if meaning else ''}")
        for reject in self._rejects(message):
            lines.append(f"Why: {reject.explanation}")
            if reject.remedy:
                lines.append(f"{REMEDIES[reject.remedy]}{f': {reject.advice}' if reject.advice else '.'}")
        return "\n".join(map(one_line, lines))

    def record(self, message: Message) -> dict[str, Any]:
        names = self._names
        return {
            "msg_type": message.msg_type,
            "name": names.message_name(message.msg_type),
            "fields": [
                {"tag": tag, "name": names.name(tag), "value": value, "meaning": self._meaning(tag, value)}
                for tag, value in message.pairs()
            ],
            "rejects": [reject._asdict() for reject in self._rejects(message)],
        }

    def _meaning(self, tag: int, value: str) -> str | None:
        # A venue's reason numbers do not mean what FIX means by them.
        if tag in (102, 103) and not self._target.settings.members[self._session].plain:
            return None
        return self._names.value_name(tag, value)

    def _rejects(self, message: Message) -> list[Explained]:
        dialects = self._target.settings.dialects
        explained = []
        for rejection in self._from_journal(message) or self._from_catalogue(message):
            cause = dialects.cause(rejection.cause)
            why = ("Injected by the operator. " if rejection.injected else "") + dialects.explain(rejection)
            explained.append(Explained(rejection.cause, why, cause.remedy, cause.advice))
        return explained

    def _from_journal(self, message: Message) -> list[Rejection]:
        """The journal has the real values, such as the nearest valid prices, which the wire does not."""
        if self._target.data_dir is None:
            return []
        with suppress(UserError), JournalReader(self._target.data_dir) as journal:
            recent = max(0, journal.id_range()[1] - _RECENT_ENTRIES)
            for entry in journal.select(limit=100, after=recent, newest_first=True, sessions=[self._session]):
                if entry.kind == SENT and str(entry.seq) == message.fields.get(34):
                    known = self._target.settings.dialects.causes() if entry.note else {}
                    return [Rejection(n.cause, n.values, n.injected) for n in entry.rejects() if n.cause in known]
        return []

    def _from_catalogue(self, message: Message) -> list[Rejection]:
        settings = self._target.settings
        translator = Translator(
            settings.dialects, settings.renumbering.get(_ERROR_CODE, _ERROR_CODE), side_tags(settings.renumbering)
        )
        rejects = translator.recognise_all(message, settings.members[self._session].dialect)
        return [Rejection(reject.cause, dict(reject.values)) for reject in rejects if reject.cause]
