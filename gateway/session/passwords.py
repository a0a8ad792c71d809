"""Hashing passwords for the configuration, and keeping them out of everything that is recorded."""

import hashlib
import hmac
import re
import secrets

from gateway.errors import UserError
from gateway.fix.encode import frame
from gateway.fix.message import DATA_FIELDS, Message
from gateway.textfile import wide_or_marked_encoding

MAX_PASSWORD_LENGTH = 1024

# Password, NewPassword and their encrypted forms. In a Logon or a UserRequest, RawData may hold one too.
SECRET_TAGS = frozenset({554, 925, 1402, 1404})
LOGIN_TYPES = ("A", "BE")
_LOGON_SECRET_TAGS = SECRET_TAGS | {96}
_MASK = "***"
_SECRET_FIELD = re.compile(rb"(?<![0-9])(554|925|1402|1404|96)=[^\x01]*")
_HASH = re.compile(r"scrypt:([0-9a-f]{32}):([0-9a-f]{64})")


def read_password(saved: bytes) -> bytes:
    """The one line of a file, however an editor saved it, as the UTF-8 that a client sends."""
    try:
        text = saved.decode(wide_or_marked_encoding(saved) or "utf-8")
    except UnicodeDecodeError:
        text = saved.decode("cp1252", "replace")
    text = text.rstrip("\r\n")
    # A space at the end is far more often the doing of an editor, or of Windows' echo, than part of the password.
    if not (0 < len(text) <= MAX_PASSWORD_LENGTH and text.isprintable() and text == text.strip()):
        raise UserError(
            f"expected a password of one line and 1 to {MAX_PASSWORD_LENGTH} printable characters, "
            "with no space at either end"
        )
    return text.encode()


def hash_password(password: bytes) -> str:
    salt = secrets.token_bytes(16)
    return f"scrypt:{salt.hex()}:{_scrypt(password, salt).hex()}"


def is_hash(text: str) -> bool:
    return _HASH.fullmatch(text) is not None


def matches_hash(password: bytes, hashed: str) -> bool:
    _, salt, digest = hashed.split(":")
    return hmac.compare_digest(_scrypt(password, bytes.fromhex(salt)), bytes.fromhex(digest))


def _scrypt(password: bytes, salt: bytes) -> bytes:
    return hashlib.scrypt(password, salt=salt, n=2**14, r=8, p=1, dklen=32)


def masked(message: Message) -> bytes:
    """The message as it may be recorded: still well framed, with any password replaced."""
    secret = _LOGON_SECRET_TAGS if message.msg_type in LOGIN_TYPES else SECRET_TAGS
    if secret.isdisjoint(message.fields):
        return message.raw
    body = [
        f"{tag}={_MASK if tag in secret else len(_MASK) if DATA_FIELDS.get(tag) in secret else value}\x01"
        for tag, value in list(message.pairs())[2:-1]
    ]
    return frame(message.values[0], "".join(body))


def masked_bytes(data: bytes) -> bytes:
    """The same for bytes that could not be parsed."""
    return _SECRET_FIELD.sub(rb"\1=" + _MASK.encode(), data)


def masked_text(fields: str) -> str:
    """The same for fields as an operator types them, with SOH or `|` between them."""
    delimiter = "\x01" if "\x01" in fields else "|"
    pairs = [field.partition("=") for field in fields.split(delimiter)]
    is_login = any(tag.strip() == "35" and value in LOGIN_TYPES for tag, _, value in pairs)
    secret = _LOGON_SECRET_TAGS if is_login else SECRET_TAGS
    masks = {str(tag): _MASK for tag in secret}
    masks |= {str(length): str(len(_MASK)) for length, data in DATA_FIELDS.items() if data in secret}
    return delimiter.join(tag + equals + masks.get(tag.strip(), value) for tag, equals, value in pairs)
