"""Writes a dictionary in QuickFIX's XML format."""

import re
from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from gateway.fix.dictionary.interface import interface_dictionary
from gateway.fix.dictionary.model import ADMIN_TYPES, Dictionary, Part
from gateway.fix.dictionary.standard import VERSIONS

TRANSPORT_FILE = "FIXT11.xml"

_NOTE = "<!-- fix-gateway's interface: the FIX standard and the venues' additions. Written by `fixgw init`. -->\n"
_WORD_START = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|[^A-Za-z0-9]+")


def file_name(version: str) -> str:
    return f"{version.replace('.', '')}.xml"


def interface_files(tags: Mapping[str, int] | None = None) -> dict[str, str]:
    """File name -> XML, for each version that we serve. `tags` is the configuration's [tags]."""
    files: dict[str, str] = {}
    for version in VERSIONS:
        files |= xml_files(interface_dictionary(version, tags))
    return files


def xml_files(dictionary: Dictionary) -> dict[str, str]:
    """File name -> XML. FIX 5 takes two files: the transport's and the application's."""
    name, types = file_name(dictionary.version), list(dictionary.messages)
    if not dictionary.version.startswith("FIX.5"):
        return {name: _Writer(dictionary).write(dictionary.version, types)}
    return {
        TRANSPORT_FILE: _Writer(dictionary).write("FIXT.1.1", [key for key in types if key in ADMIN_TYPES]),
        name: _Writer(dictionary).write(dictionary.version, [key for key in types if key not in ADMIN_TYPES]),
    }


class _Writer:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._components: dict[str, Element] = {}
        self._used_tags: set[int] = set()

    def write(self, version: str, msg_types: list[str]) -> str:
        kind, major, rest = version.split(".")
        minor, _, pack = rest.partition("SP")
        root = Element("fix", type=kind, major=major, minor=minor, servicepack=pack or "0")
        has_envelope = not version.startswith("FIX.5")
        self._add(SubElement(root, "header"), self._dictionary.header if has_envelope else ())
        self._add(SubElement(root, "trailer"), self._dictionary.trailer if has_envelope else ())
        messages = SubElement(root, "messages")
        for key in msg_types:
            message, category = self._dictionary.messages[key], "admin" if key in ADMIN_TYPES else "app"
            self._add(SubElement(messages, "message", name=message.name, msgtype=key, msgcat=category), message.parts)
        SubElement(root, "components").extend(self._components.values())
        self._add_fields(
            SubElement(root, "fields"), self._used_tags if kind == "FIXT" else set(self._dictionary.fields)
        )
        indent(root, " ")
        return f"{_NOTE}{tostring(root, encoding='unicode')}\n"

    def _add(self, parent: Element, parts: tuple[Part, ...]) -> None:
        for part in parts:
            required = "Y" if part.required else "N"
            if isinstance(part.key, int):
                self._used_tags.add(part.key)
                kind, name = "group" if part.members else "field", self._dictionary.fields[part.key].name
                self._add(SubElement(parent, kind, name=name, required=required), part.members)
                continue
            SubElement(parent, "component", name=part.key, required=required)
            if part.key not in self._components:
                self._components[part.key] = Element("component", name=part.key)
                self._add(self._components[part.key], self._dictionary.components[part.key])

    def _add_fields(self, parent: Element, tags: set[int]) -> None:
        for tag in sorted(tags):
            field = self._dictionary.fields[tag]
            element = SubElement(parent, "field", number=str(tag), name=field.name, type=field.type)
            # Code generators make constants of the descriptions, so each is an identifier, and unique in its field.
            seen: set[str] = set()
            for value, name in field.values.items():
                description = _WORD_START.sub("_", name).strip("_").upper()
                if description in seen:
                    description += f"_{len(seen)}"
                seen.add(description)
                SubElement(element, "value", enum=value, description=description)
