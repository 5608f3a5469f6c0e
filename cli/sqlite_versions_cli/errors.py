"""What the command refuses, and how it shows a user's text."""
from __future__ import annotations

import unicodedata


class Refusal(Exception):
    """A problem that is the user's to mend. Its message is all that they need."""


def refusal_at(name: str, line: int | None, cause: str) -> Refusal:
    return Refusal(f"{name}, line {line}: {cause}" if line else f"{name}: {cause}")


def printable(text: str) -> str:
    """The text with an escape for each character that could steer a terminal."""
    if text.isprintable():
        return text
    return "".join(ascii(c)[1:-1] if unicodedata.category(c) in ("Cc", "Cf", "Cs", "Zl", "Zp") else c for c in text)


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 80 else f"'{text[:80]}...'"
