"""JSON documents, kept as their UTF-8 bytes. A large SBOM would take ten times its size as Python's objects."""
from __future__ import annotations

import codecs
import json
import re
from typing import Any, Iterator

from ..errors import Refusal
from ..source import HEAD_SIZE, Source

MAX_SIZE = 64 << 20

_SPACE = re.compile(r"[ \t\r\n]*")
# Numbers stay text, since a version such as 1.10 may be written as one.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=str)
_SKIMMER = json.JSONDecoder(parse_int=len, parse_float=len, object_pairs_hook=len)


def is_json(source: Source) -> bool:
    return bool(re.match(r"\s*(\{|\[\s*[{\]])", source.head))


class Document:
    """One JSON value, and where its members or elements lie. If it is malformed, those before the fault are known."""

    def __init__(self, source: Source, data: bytearray, line: int) -> None:
        self.source, self.data, self.line = source, data, line
        self.members: dict[str, slice] = {}
        self.elements: list[slice] = []
        self.fault: Refusal | None = None
        try:
            self._outline(data.decode("latin-1"))  # one character for each byte
        except json.JSONDecodeError as error:
            self.fault = source.refusal(line + error.lineno - 1, f"malformed JSON: {error.msg}")
        except RecursionError:
            self.fault = source.refusal(line, "the JSON nests deeper than we can read")

    def _outline(self, text: str) -> None:
        def skip_space(at: int) -> int:
            return _SPACE.match(text, at).end()  # type: ignore[union-attr]

        def expect(sign: str, at: int) -> int:
            if not text.startswith(sign, at):
                raise json.JSONDecodeError(f"Expecting {sign}", text, at)
            return skip_space(at + 1)

        at = skip_space(0)
        opening = "[" if text.startswith("[", at) else "{"
        closing = "]" if opening == "[" else "}"
        at = first = expect(opening, at)
        while not text.startswith(closing, at):
            if at > first:
                at = expect(",", at)
            if opening == "{":
                expect('"', at)
                key, at = _SKIMMER.raw_decode(text, at)
                self.members[key] = slice(0, 0)
                at = expect(":", skip_space(at))
            _, end = _SKIMMER.raw_decode(text, at)
            if opening == "{":
                self.members[key] = slice(at, end)
            else:
                self.elements.append(slice(at, end))
            at = skip_space(end)
        if skip_space(at + 1) < len(text):
            raise json.JSONDecodeError("Extra data", text, at + 1)

    def check(self) -> None:
        if self.fault:
            raise self.fault

    def inner(self, place: slice) -> Document:
        return Document(self.source, self.data[place], self.line + self.data.count(b"\n", 0, place.start))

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
            document = _document_of(source, data, line)
        if document is None or (document.fault and data.count(b"{") != data.count(b"}")):
            while len(data) <= MAX_SIZE and (more := stream.read(HEAD_SIZE)):
                data += more
            document = _document_of(source, data, line)
        source.parsed["json"] = document
    found: Document = source.parsed["json"]
    return found


def _document_of(source: Source, data: bytearray, line: int) -> Document:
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
