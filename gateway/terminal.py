"""Keeps users' text harmless in a log or on a terminal."""


def one_line(text: str) -> str:
    """Escapes whatever could end a log line or steer a terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
