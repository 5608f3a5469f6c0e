"""What the command refuses, and how it shows a user's text."""
from __future__ import annotations

import contextlib
import unicodedata
from typing import Iterator


class Refusal(Exception):
    """A problem that is the user's to mend. Its message is all that they need."""


def refusal_at(name: str, line: int | None, cause: str) -> Refusal:
    return Refusal(f"{name}, line {line}: {cause}" if line else f"{name}: {cause}")


@contextlib.contextmanager
def naming_the_file(name: str) -> Iterator[None]:
    """Python names the file if it can't be opened, but not if a read or a write fails."""
    try:
        yield
    except OSError as error:
        if error.filename is None and error.errno is not None:
            error.filename = name
        raise


def printable(text: str) -> str:
    """The text with an escape for each character that could steer a terminal."""
    if text.isprintable():
        return text
    return "".join(ascii(c)[1:-1] if unicodedata.category(c) in ("Cc", "Cf", "Cs", "Zl", "Zp") else c for c in text)


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 80 else f"'{text[:80]}...'"
