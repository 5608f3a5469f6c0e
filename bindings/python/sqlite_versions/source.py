"""An input as text, however it was saved. It is read once, so it may be a pipe."""
from __future__ import annotations

import codecs
import io
import os
import re
from typing import IO, Any, Callable, Iterator

from .errors import Refusal, quoted, refusal_at
from .progress import Progress

HEAD_SIZE = 1 << 16
MAX_LINE = 1 << 20

MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
         (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))

# A byte that is not UTF-8 is read as a surrogate, since it may well lie in a column that nobody needs.
UNDECODED = re.compile("[\udc80-\udcff]+")
WESTERN = re.compile("[\udca0\udcc0-\udcff]{1,2}")


def _encoding_of(head: bytes, given: str | None) -> str:
    for mark, encoding in MARKS:
        if head.startswith(mark):
            return encoding
    if given:
        return given
    even, odd = head[0:200:2].count(0), head[1:200:2].count(0)
    if max(even, odd) > len(head[:200]) // 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"'](?!(?i:utf))([\w-]+)", head)
    return declared[1].decode() if declared else "utf-8"


class _Replay(io.RawIOBase):
    """A stream that starts again with the bytes that were taken from it."""

    def __init__(self, head: bytes, rest: IO[bytes], tell: Callable[[int], None]) -> None:
        self.head, self.rest, self.report, self.done = head, rest, tell, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size = len(buffer)
        data, self.head = self.head[:size] or self.rest.read(size), self.head[size:]
        buffer[:len(data)] = data
        self.done += len(data)
        self.report(self.done)
        return len(data)


class Source:
    def __init__(self, name: str, stream: IO[bytes], encoding: str | None,
                 tell: Callable[[int], None] = lambda done: None) -> None:
        self.name = name
        self.head_bytes = stream.read(HEAD_SIZE)
        self.bytes = io.BufferedReader(_Replay(self.head_bytes, stream, tell), HEAD_SIZE)
        self.encoding = _encoding_of(self.head_bytes, encoding)
        try:
            self.head = re.sub("\r\n?", "\n", self.head_bytes.decode(self.encoding, "replace"))
            self._text = io.TextIOWrapper(self.bytes, self.encoding, "surrogateescape")
        except LookupError:
            raise self.refusal(None, f"unknown encoding {quoted(self.encoding)}") from None
        self.guessed = False

    @property
    def base_name(self) -> str:
        return os.path.basename(self.name)

    def refusal(self, line: int | None, cause: str) -> Refusal:
        return refusal_at(self.name, line, cause)

    def lines(self, limit: int = MAX_LINE) -> Iterator[str]:
        number = 0
        try:
            for number, line in enumerate(iter(lambda: self._text.readline(limit + 1), ""), 1):
                if len(line) > limit:
                    raise self.refusal(number, f"it is too long: the limit is {limit >> 20} MiB")
                if "\0" in line:
                    raise self.refusal(number, "it holds a NUL, so it is not text: save it as UTF-8")
                yield line
        except UnicodeError:
            raise self.refusal(number + 1, f"from about here it is not {self.encoding}") from None

    def mend(self, text: str) -> str:
        """Read stray bytes as Windows-1252, if they look like the odd Western letter. Else a ValueError."""
        runs = UNDECODED.findall(text)
        if not all(WESTERN.fullmatch(run) for run in runs):
            raise ValueError(f"{quoted(text)} is not UTF-8: name its code page with --encoding")
        if runs and not self.guessed:
            self.guessed = True
            Progress().say(f"{self.name} is not UTF-8, and is read as Windows-1252. --encoding names another")
        return as_western(text)


def as_western(text: str) -> str:
    return UNDECODED.sub(lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), text)
