"""Rebuilds dictionaries/fix/ from the FIX versions that the quickfix package describes. Rarely needed.

Run it as: .venv/bin/python tools/extract_fix_standard.py
"""

import sys
from pathlib import Path

from gateway.fix.dictionary.model import Dictionary, Field, Part
from gateway.fix.dictionary.read_xml import read_xml
from gateway.fix.dictionary.standard import LAST_SP2_TAG
from gateway.resources import DICTIONARIES

STOCK = Path(sys.prefix) / "share" / "quickfix"
OLDEST_FIRST = ["FIX40", "FIX41", "FIX42", "FIX43", "FIX44", "FIX50", "FIX50SP1", "FIXT11", "FIX50SP2"]


def read_alone(name: str) -> Dictionary:
    """The file's own content. An empty header would make the reader ask for the data that we are about to write."""
    copy = DICTIONARIES / "fix" / "scratch.xml"
    text = (STOCK / f"{name}.xml").read_text()
    copy.write_text(text.replace("<header />", "<header><field name='Account'/></header>"))
    try:
        return read_xml(copy)
    finally:
        copy.unlink()


def write(name: str, rows: list[list[str]]) -> None:
    (DICTIONARIES / "fix" / name).write_text("".join("\t".join(row).rstrip("\t") + "\n" for row in rows))


def write_fields(versions: list[Dictionary]) -> dict[int, Field]:
    newest: dict[int, Field] = {}
    names: dict[int, set[str]] = {}
    values: dict[int, dict[str, str]] = {}
    for version in versions:
        for tag, field in version.fields.items():
            newest[tag] = field
            names.setdefault(tag, set()).add(field.name)
            values.setdefault(tag, {}).update(
                {key: name.title().replace("_", "") for key, name in field.values.items()}
            )
    for version in versions:
        values[35].update({key: message.name for key, message in version.messages.items()})
    rows = [["tag", "name", "type", "older names", "values"]]
    for tag, field in sorted(newest.items()):
        listed = "|".join(f"{value}={name}" for value, name in values[tag].items())
        rows.append([str(tag), field.name, field.type, " ".join(sorted(names[tag] - {field.name})), listed])
    write("fields.tsv", rows)
    return newest


def notation(parts: tuple[Part, ...], version: Dictionary, used: dict[str, str]) -> str:
    """Leaves out what extension packs added, and collects in `used` the components that remain."""
    words = []
    for part in parts:
        word = f"{part.key}{'!' if part.required else ''}"
        if isinstance(part.key, str):
            if part.key not in used:
                used[part.key] = notation(version.components[part.key], version, used)
            if used[part.key]:
                words.append(word)
        elif part.key <= LAST_SP2_TAG and not part.members:
            words.append(word)
        elif part.key <= LAST_SP2_TAG and (members := notation(part.members, version, used)):
            words.append(f"{word}[{members}]")
    return " ".join(words)


def write_version(version: Dictionary, newest: dict[int, Field]) -> None:
    used: dict[str, str] = {}
    rows = [["kind", "key", "name", "type or layout", "values"]]
    rows.append(["block", "header", "", notation(version.header, version, used)])
    rows.append(["block", "trailer", "", notation(version.trailer, version, used)])
    for key, message in version.messages.items():
        if len(key) == 1 or key <= "CE":  # the last type of FIX 5.0 SP2 itself
            rows.append(["message", key, message.name, notation(message.parts, version, used)])
    rows += [["block", name, "", layout] for name, layout in sorted(used.items()) if layout]
    for tag, field in sorted(version.fields.items()):
        if tag <= LAST_SP2_TAG:
            name = "" if field.name == newest[tag].name else field.name
            kind = "" if field.type == newest[tag].type else field.type
            rows.append(["field", str(tag), name, kind, "|".join(field.values)])
    write(f"{version.version}.tsv", rows)


def main() -> None:
    versions = {name: read_alone(name) for name in OLDEST_FIRST}
    newest = write_fields(list(versions.values()))
    fixt, sp2 = versions["FIXT11"], versions["FIX50SP2"]
    fields = {**sp2.fields, **fixt.fields}
    messages, components = {**fixt.messages, **sp2.messages}, {**sp2.components, **fixt.components}
    both = Dictionary(sp2.version, fields, fixt.header, fixt.trailer, messages, components)
    for version in (versions["FIX42"], versions["FIX44"], both):
        write_version(version, newest)


if __name__ == "__main__":
    main()
