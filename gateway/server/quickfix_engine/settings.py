"""QuickFIX's settings: made from our configuration, with the user's own .cfg on top."""

import re
from dataclasses import replace
from pathlib import Path

from loguru import logger

from gateway.errors import UserError
from gateway.fix.dictionary.interface import interface_dictionary
from gateway.fix.dictionary.model import ADMIN_TYPES, Dictionary, Part
from gateway.fix.dictionary.write_xml import TRANSPORT_FILE, file_name, xml_files
from gateway.server.quickfix_engine.listener import spare_port
from gateway.settings.model import Settings
from gateway.textfile import read_text

# Keys in upper case, which is how QuickFIX compares them.
Section = dict[str, str]

_USUAL = {
    "NONSTOPSESSION": "Y",
    "SOCKETNODELAY": "Y",
    "USEDATADICTIONARY": "Y",
    # What is wrong with a request's body is for the venue to say.
    "ALLOWUNKNOWNMSGFIELDS": "Y",
    "VALIDATEUSERDEFINEDFIELDS": "N",
    "VALIDATEFIELDSHAVEVALUES": "N",
}
_COMMENT = re.compile(r"\s+[#;].*")
_POSS_RESEND = 97  # in the header, but UTP has a reject of its own for it
_SCHEDULE = ("STARTTIME", "ENDTIME", "STARTDAY", "ENDDAY")
_OURS_ALONE = {
    "SOCKETACCEPTPORT": "the port is that of --port",
    "FILESTOREPATH": "the journal holds the messages",
    "FILELOGPATH": "`fixgw export` writes such a log",
    "PERSISTMESSAGES": "reports wait for a member who is away",
    "RESETONLOGOUT": "use ResetOnLogon",
    "RESETONDISCONNECT": "use ResetOnLogon",
    "REFRESHONLOGON": "the journal holds the numbers",
    "HTTPACCEPTPORT": "QuickFIX's own web pages have no access control",
    "SESSIONQUALIFIER": "a session is known by its CompID",
}
_STRUCTURAL_TYPES = ("DATA", "XMLDATA", "LENGTH", "NUMINGROUP")


def write_settings(settings: Settings, user_file: Path | None, directory: Path) -> tuple[Path, dict[str, Section]]:
    """Writes the .cfg and its dictionaries. Returns the file, and each session's settings."""
    common, own = _read_user_file(user_file, settings) if user_file else ({}, {})
    fixed = {"SOCKETACCEPTPORT": str(spare_port()), "FILESTOREPATH": str(directory / "store")}
    sections = {
        name: _section(settings, name, common | own.get(name, {}), directory) | fixed for name in settings.sessions
    }
    lines = [line for each in sections.values() for line in ("[SESSION]", *map("=".join, each.items()), "")]
    files = {"acceptor.cfg": "\n".join(["# Written anew at each start.", "[DEFAULT]", "", *lines])}
    for version in {session.version for session in settings.sessions.values()}:
        files |= xml_files(_lenient(interface_dictionary(version, settings.tags)))
    try:
        directory.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            (directory / name).write_text(text, encoding="utf-8")
    except OSError as error:
        raise UserError(f"{error.filename or directory}: {error.strerror}") from None
    return directory / "acceptor.cfg", sections


def _section(settings: Settings, name: str, users: Section, directory: Path) -> Section:
    session = settings.sessions[name]
    if session.allowed_addresses is not None or session.certificate_name:
        problem = "--engine quickfix cannot check allowed_addresses or certificate_name; use the builtin engine"
        raise UserError(f"sessions.{name}: {problem}")
    if session.max_requests_per_second or session.strict_dictionary:
        logger.warning("{}: this engine does not apply max_requests_per_second or strict_dictionary", name)
    section = _USUAL | {
        "RESETONLOGON": "Y" if session.reset_on_logon else "N",
        "CHECKLATENCY": "Y" if session.max_clock_skew else "N",
        "MAXLATENCY": str(session.max_clock_skew),
    }
    dictionary = str(directory / file_name(session.version))
    if session.begin_string == session.version:
        section["DATADICTIONARY"] = dictionary
    else:
        section["DEFAULTAPPLVERID"] = session.version
        section["TRANSPORTDATADICTIONARY"] = str(directory / TRANSPORT_FILE)
        section["APPDATADICTIONARY"] = dictionary
    if any(key in users for key in _SCHEDULE):
        del section["NONSTOPSESSION"]
    return section | users | _identity(settings, name)


def _identity(settings: Settings, name: str) -> Section:
    return {
        "CONNECTIONTYPE": "acceptor",
        "BEGINSTRING": settings.sessions[name].begin_string,
        "SENDERCOMPID": settings.comp_id,
        "TARGETCOMPID": name,
    }


def _read_user_file(path: Path, settings: Settings) -> tuple[Section, dict[str, Section]]:
    """Its [DEFAULT], and each [SESSION] by the client's CompID."""
    common: Section = {}
    sessions: list[tuple[int, Section]] = []
    section: Section | None = None
    for number, line in enumerate(map(str.strip, read_text(path).split("\n")), 1):
        written, equals, value = (part.strip() for part in line.partition("="))
        key = written.upper()
        if not line or line[0] in "#;":
            continue
        if key == "[DEFAULT]":
            section = common
        elif key == "[SESSION]":
            section = {}
            sessions.append((number, section))
        elif section is None or not equals or not (key.isascii() and key.replace(".", "").isalnum()):
            raise UserError(f"{path}:{number}: expected [DEFAULT] or [SESSION], and then lines of Key=Value")
        elif key in _OURS_ALONE:
            logger.warning("{}:{}: {} is ignored: {}", path, number, written, _OURS_ALONE[key])
        else:
            section[key] = _COMMENT.sub("", value)
    own: dict[str, Section] = {}
    for number, section in sessions:
        whole = common | section
        name = whole.get("TARGETCOMPID", "")
        if name not in settings.sessions:
            raise UserError(f"{path}:{number}: expected a TargetCompID among {', '.join(settings.sessions)}")
        for key, value in _identity(settings, name).items():
            if whole.get(key, value) != value:
                raise UserError(f"{path}:{number}: by the gateway's configuration, {key} of {name} is {value}")
        own[name] = own.get(name, {}) | section
    return common, own


def _lenient(dictionary: Dictionary) -> Dictionary:
    """Keeps what QuickFIX needs to read groups and data fields, and its checks of headers and session messages."""
    admin = [dictionary.flatten(each.parts) for key, each in dictionary.messages.items() if key in ADMIN_TYPES]
    checked = {tag for layout in (dictionary.header_layout, *admin) for tag in layout.positions} - {_POSS_RESEND}
    fields = {
        tag: field
        if tag in checked
        else replace(field, type=field.type if field.type in _STRUCTURAL_TYPES else "STRING", values={})
        for tag, field in dictionary.fields.items()
    }
    messages = {
        key: each if key in ADMIN_TYPES else replace(each, parts=_optional(each.parts))
        for key, each in dictionary.messages.items()
    }
    components = {name: _optional(parts) for name, parts in dictionary.components.items()}
    return Dictionary(dictionary.version, fields, dictionary.header, dictionary.trailer, messages, components)


def _optional(parts: tuple[Part, ...]) -> tuple[Part, ...]:
    return tuple(Part(part.key, False, _optional(part.members)) for part in parts)
