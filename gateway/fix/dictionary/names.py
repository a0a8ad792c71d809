"""Names for tags, values and message types, and back, across all FIX versions and our own fields."""

import difflib
import re
from collections.abc import Mapping
from functools import lru_cache

from gateway.errors import UserError
from gateway.fix.dictionary.fragments import custom_fields, fragments, renumbering
from gateway.fix.dictionary.model import MULTIPLE_VALUE_TYPES
from gateway.fix.dictionary.standard import LAST_SP2_TAG, standard_fields, standard_tags

_MSG_TYPE = 35
_NUMBER = re.compile(r"-?[0-9]{1,9}")
_FILLER = re.compile(r"[\s_\-]")


class Names:
    """A tag's name is the newest one (32 is LastQty), but older ones (LastShares) are understood too."""

    def __init__(self, moves: Mapping[int, int]) -> None:
        self._standard = standard_fields()
        self._own = {moves.get(field.tag, field.tag): (name, field) for name, field in custom_fields().items()}
        self._tags = standard_tags() | {name.lower(): tag for tag, (name, _) in self._own.items()}
        self._values: dict[int, dict[str, str]] = {}
        self._added: dict[int | None, dict[str, str]] = {_MSG_TYPE: {}}
        for fragment in fragments().values():
            for name, values in fragment.values.items():
                self._added.setdefault(self.tag(name), {}).update(values)
            self._added[_MSG_TYPE].update({key: new.name for key, new in fragment.messages.items() if new.name})

    def name(self, tag: int) -> str | None:
        if tag in self._own:
            return self._own[tag][0]
        return self._standard[tag].name if tag in self._standard else None

    def type(self, tag: int) -> str | None:
        """QuickFIX's name for the field's type, such as PRICE or UTCTIMESTAMP."""
        if tag in self._own:
            return self._own[tag][1].type.upper()
        return self._standard[tag].type if tag in self._standard else None

    def tag(self, name: str) -> int | None:
        """The tag for a name in any letter case, or for a number written as text."""
        return int(name) if _NUMBER.fullmatch(name) else self._tags.get(_folded(name))

    def require_tag(self, name: str) -> int:
        """As `tag`, but an unknown name is a UserError that suggests the nearest."""
        tag = self.tag(name)
        if tag is not None:
            return tag
        usual = [known for known, tag in self._tags.items() if tag <= LAST_SP2_TAG or tag in self._own]
        nearest = difflib.get_close_matches(_folded(name[:60]), usual, n=1, cutoff=0.7)
        hint = f"did you mean {self.name(self._tags[nearest[0]])}?" if nearest else "use its tag number"
        raise UserError(f"no field is named {name[:60]!r}; {hint}")

    def values(self, tag: int) -> Mapping[str, str]:
        """Wire value -> name. Empty for a field that is no enumeration."""
        if tag not in self._values:
            if self.name(tag) is None:
                return {}
            declared = self._own[tag][1].values if tag in self._own else self._standard[tag].values
            self._values[tag] = self._added.get(tag, {}) | declared
        return self._values[tag]

    def value_name(self, tag: int, value: str) -> str | None:
        known = self.values(tag)
        if " " in value and self.type(tag) in MULTIPLE_VALUE_TYPES:
            return " ".join(known.get(each, each) for each in value.split(" ")) if known else None
        return known.get(value)

    def value(self, tag: int, text: str) -> str:
        """The wire value that `text` names, such as 1 for Side `buy`. Any other text stands for itself."""
        known = self.values(tag)
        if text in known or len(text) < 2:
            return text
        wanted = _folded(text)
        return next((value for value, name in known.items() if _folded(name) == wanted), text)

    def message_name(self, msg_type: str) -> str | None:
        return self.values(_MSG_TYPE).get(msg_type)

    def label(self, tag: int) -> str:
        """`Price (44)`, or `tag 12345` for an unknown one."""
        name = self.name(tag)
        return f"{name} ({tag})" if name else f"tag {tag}"


def load_names(tags: Mapping[str, int] | None = None) -> Names:
    """`tags` is the configuration's [tags]: field name -> new number."""
    return _names(frozenset(renumbering(tags or {}).items()))


@lru_cache(maxsize=16)
def _names(moves: frozenset[tuple[int, int]]) -> Names:
    return Names(dict(moves))


def _folded(name: str) -> str:
    return _FILLER.sub("", name).lower()
