"""JSON documents, kept as their UTF-8 bytes. A large SBOM would take ten times its size as Python's objects."""
from __future__ import annotations

import codecs
import json
import re
from typing import Any, Callable, Container, Iterator

from ..errors import Refusal
from ..source import HEAD_SIZE, Source

MAX_SIZE = 64 << 20
PART_SIZE = 256 << 10

_SPACE = re.compile(r"[ \t\r\n]*")
# Numbers stay text, since a version such as 1.10 may be written as one.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str)
_SKIMMER = json.JSONDecoder(parse_int=len, parse_float=len, object_pairs_hook=len)


def is_json(source: Source) -> bool:
    return bool(re.match(r"\s*(\{|\[\s*[{\]])", source.head))


def _skip_space(text: str, at: int) -> int:
    space = _SPACE.match(text, at)
    return space.end() if space else at


def _expect(sign: str, text: str, at: int) -> int:
    if not text.startswith(sign, at):
        raise json.JSONDecodeError(f"Expecting {sign}", text, at)
    return _skip_space(text, at + 1)


def _walk_list(text: str, at: int, note_element: Callable[[int, int], None]) -> int:
    """Returns where the list ends."""
    at = first = _expect("[", text, at)
    while not text.startswith("]", at):
        start = _expect(",", text, at) if at > first else at
        _, end = _SKIMMER.raw_decode(text, start)
        note_element(start, end)
        at = _skip_space(text, end)
    return at + 1


class Document:
    """One JSON value, and where its members or elements lie. If it is malformed, those before the fault are known."""

    def __init__(self, source: Source, data: bytearray, line: int) -> None:
        self.source, self.data, self.line = source, data, line
        self.members: dict[str, slice] = {}
        self.elements: list[slice] = []
        self.runs: dict[str, list[slice]] = {}  # of each member that is a long list: its elements, PART_SIZE at a time
        self.fault: Refusal | None = None
        try:
            self._outline(data.decode("latin-1"))  # one character for each byte
        except json.JSONDecodeError as error:
            self.fault = source.refusal(line + error.lineno - 1, f"malformed JSON: {error.msg}")
        except RecursionError:
            self.fault = source.refusal(line, "the JSON nests deeper than we can read")

    def _outline(self, text: str) -> None:
        at = _skip_space(text, 0)
        if text.startswith("[", at):
            at = _walk_list(text, at, lambda start, end: self.elements.append(slice(start, end)))
        else:
            at = first = _expect("{", text, at)
            while not text.startswith("}", at):
                at = _skip_space(text, self._outline_member(text, _expect(",", text, at) if at > first else at))
            at += 1
        if _skip_space(text, at) < len(text):
            raise json.JSONDecodeError("Extra data", text, at)

    def _outline_member(self, text: str, at: int) -> int:
        """Returns where it ends."""
        _expect('"', text, at)
        key, at = _SKIMMER.raw_decode(text, at)
        self.members[key] = slice(0, 0)
        start = _expect(":", text, _skip_space(text, at))
        runs: list[slice] = []

        def extend_runs(element_start: int, element_end: int) -> None:
            has_room = runs and element_end - runs[-1].start <= PART_SIZE
            runs.append(slice(runs.pop().start if has_room else element_start, element_end))

        is_long_list = len(text) > PART_SIZE and text.startswith("[", start)
        end = _walk_list(text, start, extend_runs) if is_long_list else _SKIMMER.raw_decode(text, start)[1]
        self.members[key] = slice(start, end)
        if len(runs) > 1:
            self.runs[key] = runs
        return end

    def parts(self, repeated: Container[str]) -> Iterator[str]:
        """The object as smaller ones, among which its long lists are shared out. Each has the `repeated` members."""
        def member(key: str, value: str) -> str:
            return json.dumps(key) + ":" + value

        whole = {key: member(key, self.data[span].decode())
                 for key, span in self.members.items() if key not in self.runs}
        yield "{" + ",".join(whole.values()) + "}"
        common = [text for key, text in whole.items() if key in repeated]
        for key, runs in self.runs.items():
            for run in runs:
                yield "{" + ",".join([*common, member(key, f"[{self.data[run].decode()}]")]) + "}"

    def check(self) -> None:
        if self.fault:
            raise self.fault

    def inner(self, span: slice) -> Document:
        line = self.line + self.data.count(b"\n", 0, span.start)
        return Document(self.source, self.data[span], line)

    def member(self, key: str) -> Any:
        """The value of a member, or None."""
        text = self.data[self.members.get(key, slice(0, 0))].decode()
        return _DECODER.decode(text) if text else None

    def value(self) -> Any:
        self.check()
        return _DECODER.decode(self.data.decode())


def _is_utf8(data: bytes | bytearray) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for start in range(0, len(data), HEAD_SIZE):
            decoder.decode(data[start:start + HEAD_SIZE], final=start + HEAD_SIZE >= len(data))
    except UnicodeDecodeError:
        return False
    return True


def _as_utf8(source: Source, data: bytes | bytearray, line: int) -> bytes | bytearray:
    if len(data) > MAX_SIZE:
        raise source.refusal(line, f"the JSON is too long: the limit is {MAX_SIZE >> 20} MiB")
    if b"\0" in data:
        raise source.refusal(line + data.count(b"\n", 0, data.index(0)), "it holds a NUL, so it is not text")
    if data.startswith(codecs.BOM_UTF8):  # of files that were joined end to end
        data = data[len(codecs.BOM_UTF8):]
    if data.isascii() or _is_utf8(data):
        return data
    try:
        return source.decode_stray_bytes(data.decode("utf-8", "surrogateescape")).encode()
    except ValueError as error:
        raise source.refusal(line, str(error)) from None


def first_document(source: Source) -> Document:
    """The whole of a file, or the first line of JSON Lines."""
    if "json" not in source.parsed:
        stream = source.parsed["json lines"] = source.utf8()
        line = 1
        while (data := bytearray(stream.readline(MAX_SIZE + 1))).isspace():
            line += 1
        document = None
        if data[-HEAD_SIZE:].rstrip().endswith(b"}"):  # in JSON Lines, the first line is a whole object
            document = document_of(source, data, line)
        if document is None or (document.fault and data.count(b"{") != data.count(b"}")):
            while len(data) <= MAX_SIZE and (more := stream.read(HEAD_SIZE)):
                data += more
            document = document_of(source, data, line)
        source.parsed["json"] = document
    found: Document = source.parsed["json"]
    return found


def document_of(source: Source, data: bytearray, line: int) -> Document:
    checked = _as_utf8(source, data, line)
    return Document(source, checked if isinstance(checked, bytearray) else bytearray(checked), line)


def further_lines(source: Source) -> Iterator[tuple[int, bytes]]:
    """The lines that follow the first document, with their numbers. They are not yet known to be JSON."""
    line = first_document(source).line
    while data := source.parsed["json lines"].readline(MAX_SIZE + 1):
        line += 1
        if not data.isspace():
            yield line, bytes(_as_utf8(source, data, line))


def keys(source: Source) -> set[str]:
    """The keys of a file's first object. There are none if it is not JSON."""
    if "json keys" not in source.parsed:
        source.parsed["json keys"] = set(first_document(source).members) if is_json(source) else set()
    found: set[str] = source.parsed["json keys"]
    return found
