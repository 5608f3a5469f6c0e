"""One file as text, however it was saved. It is read once, so it may be a pipe."""
from __future__ import annotations

import codecs
import contextlib
import io
import itertools
import os
import re
from pathlib import Path, PurePath, PurePosixPath
from typing import IO, Any, Callable, Iterator, NamedTuple, TypeVar

from .errors import Refusal, naming_the_file, quoted, refusal_at

Result = TypeVar("Result")

HEAD_SIZE = 1 << 16
MAX_LINE = 1 << 20
COMPRESSED_SUFFIXES = (".gz", ".xz", ".bz2", ".lz4", ".zst")

MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
         (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))

# A byte that is not UTF-8 is read as a surrogate, since it may well lie in a column that nobody needs.
UNDECODED = re.compile("[\udc80-\udcff]+")
ACCENTED_LETTERS = re.compile("[\udca0\udcc0-\udcff]{1,2}")


class Origin(NamedTuple):
    """Where a file is."""
    name: str  # for messages: the path as it was given
    real_path: str | None = None  # without links. None for a pipe
    directory: str | None = None  # the directory or zip that it was found in, if the user did not name the file
    project: str | None = None  # that brought it: see store/projects.py
    is_in_tests: bool = False  # of a project, where only what is used counts
    archive: Origin | None = None  # the zip that it is in
    part: PurePosixPath = PurePosixPath()  # the folder of a project in which its waivers would hold
    is_third_party: bool = False  # within a project, where no waiver counts

    @property
    def base_name(self) -> str:
        return os.path.basename(self.name)

    @property
    def within(self) -> PurePosixPath:
        """Its path from the directory that it was found in, or else its base name."""
        file = self.archive or self
        path = os.path.relpath(file.name, file.directory) if file.directory else file.base_name
        return PurePosixPath(PurePath(path).as_posix())

    @property
    def may_waive(self) -> bool:
        file = self.archive or self
        return not (file.is_in_tests or file.is_third_party)

    @property
    def plain_name(self) -> str:
        """The base name without the suffix of a compressed file."""
        name = self.base_name
        return name.rpartition(".")[0] if name.endswith(COMPRESSED_SUFFIXES) else name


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


class _Chunks(io.RawIOBase):
    def __init__(self, first: bytes, read_more: Callable[[], bytes]) -> None:
        self.waiting, self.read_more = first, read_more

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self.waiting or self.read_more()
        data, self.waiting = data[:len(buffer)], data[len(buffer):]
        buffer[:len(data)] = data
        return len(data)


def stream_of(first: bytes, read_more: Callable[[], bytes]) -> IO[bytes]:
    """A stream of some bytes, and then of what a function returns, until that is empty."""
    return io.BufferedReader(_Chunks(first, read_more), HEAD_SIZE)


class Source:
    def __init__(self, origin: Origin, stream: IO[bytes], encoding: str | None = None,
                 others: dict[object, Any] | None = None) -> None:
        """The sources of one import share `others`, for read_other() and shared()."""
        self.origin, self.name = origin, origin.name
        self._others = {} if others is None else others
        self.head_bytes = stream.read(HEAD_SIZE)
        self.bytes = stream_of(self.head_bytes, lambda: stream.read(HEAD_SIZE))
        self._given_encoding = encoding
        self.encoding = _encoding_of(self.head_bytes, encoding)
        try:
            self.head = re.sub("\r\n?", "\n", self.head_bytes.decode(self.encoding, "replace"))
            self._text = io.TextIOWrapper(self.bytes, self.encoding, "surrogateescape")
        except (LookupError, UnicodeError):
            raise self.refusal(None, f"unknown encoding {quoted(self.encoding)}") from None
        self.warnings: list[str] = []
        self.parsed: dict[str, Any] = {}  # what the tests of formats have read, for the reader to go on with

    def refusal(self, line: int | None, cause: str) -> Refusal:
        return refusal_at(self.name, line, cause)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def lines(self, limit: int = MAX_LINE) -> Iterator[str]:
        number = 0
        read_line = self._text.readline
        try:
            while line := read_line(limit + 1):
                number += 1
                if len(line) > limit:
                    raise self.refusal(number, f"it is too long: the limit is {limit >> 20} MiB")
                if "\0" in line:
                    raise self.refusal(number, "it holds a NUL, so it is not text: save it as UTF-8")
                yield line
        except UnicodeError:
            raise self.refusal(number + 1, f"from about here it is not {self.encoding}") from None

    def pieces(self, size: int) -> Iterator[str]:
        try:
            while piece := self._text.read(size):
                yield piece
        except UnicodeError:
            raise self.refusal(None, f"it is not {self.encoding} to its end") from None

    def text(self, limit: int, kind: str) -> str:
        """All of it, for a format that can't be read a line at a time."""
        text = "".join(itertools.islice(self.pieces(HEAD_SIZE), limit // HEAD_SIZE + 1))
        if len(text) > limit:
            raise self.refusal(text.count("\n") + 1, f"the {kind} is too long: the limit is {limit >> 20} MiB")
        if "\0" in text:
            raise self.refusal(text.count("\n", 0, text.index("\0")) + 1, "it holds a NUL, so it is not text: save it as UTF-8")
        return text

    @contextlib.contextmanager
    def open_other(self, path: str) -> Iterator[Source]:
        """A file that this one refers to, such as a module. It counts as found in this one's directory."""
        if not os.path.isfile(path):
            raise self.refusal(None, f"it refers to {path}, and there is no such file")
        directory = self.origin.directory or os.path.dirname(self.name) or "."
        origin = self.origin._replace(name=path, real_path=os.path.realpath(path),
                                      directory=directory)
        with open(path, "rb") as stream, naming_the_file(path):
            yield Source(origin, stream, self._given_encoding, self._others)

    def read_other(self, path: str, read: Callable[[Source], Result]) -> Result:
        """The same for a file that many refer to, such as a workspace's. It is read only once."""
        key = (os.path.abspath(path), read)
        if key not in self._others:
            with self.open_other(path) as other:
                self._others[key] = read(other)
        result: Result = self._others[key]
        return result

    def shared(self, make: Callable[[], Result]) -> Result:
        """Something that is made once for all the files of an import."""
        if make not in self._others:
            self._others[make] = make()
        result: Result = self._others[make]
        return result

    def files_above(self, name: str, start: str | None = None) -> Iterator[str]:
        """Those of that name in this file's folder, or another, and above it. The nearest comes
        first. A pipe is in no folder."""
        if self.origin.real_path is not None:
            folder = Path(start or os.path.dirname(os.path.abspath(self.name)))
            paths = (os.path.join(each, name) for each in (folder, *folder.parents))
            yield from filter(os.path.isfile, paths)

    def utf8(self) -> IO[bytes]:
        """The text as UTF-8, in which each line ends with LF. Bytes that are not UTF-8 stay as they are."""
        if self.encoding in ("utf-8", "utf-8-sig") and not re.search(b"\r[^\n]", self.head_bytes):
            self.bytes.read(len(codecs.BOM_UTF8) if self.head_bytes.startswith(codecs.BOM_UTF8) else 0)
            return self.bytes
        return stream_of(b"", self._read_as_utf8)

    def _read_as_utf8(self) -> bytes:
        try:
            return self._text.read(HEAD_SIZE).encode("utf-8", "surrogateescape")
        except UnicodeError:
            raise self.refusal(None, f"it is not {self.encoding} to its end") from None

    def decode_stray_bytes(self, text: str) -> str:
        """Read what is not UTF-8 as Windows-1252, if that gives accented letters. Otherwise raise a ValueError."""
        runs = UNDECODED.findall(text)
        if not all(ACCENTED_LETTERS.fullmatch(run) for run in runs):
            raise ValueError(f"{quoted(text)} is not UTF-8: name its code page with --encoding")
        if runs:
            self.warn(f"{self.name} is not UTF-8, and is read as Windows-1252. --encoding names another")
        return as_windows_1252(text)


def as_windows_1252(text: str) -> str:
    return UNDECODED.sub(lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), text)
