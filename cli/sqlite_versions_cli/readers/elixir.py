"""The literal terms of Elixir: strings, atoms, tuples, lists and maps. Nothing is evaluated."""
from __future__ import annotations

import re
from typing import Any, NamedTuple

from ..errors import quoted
from ..source import Source

MAX_DEPTH = 100

_STRING = r'"(?:[^"\\]|\\.)*"'
_TOKEN = re.compile(rf"(?:\s|#.*)*(?:(?P<key>(?:{_STRING}|[\w@?!]+):)(?=\s)"
                    rf"|(?P<word>:?(?:{_STRING}|[\w@?!.]+))|(?P<sign>%\{{|=>|\S|\Z))")
_CLOSING = {"%{": "}", "{": "}", "[": "]"}


class Pair(NamedTuple):
    """`key: value` in a list or a map, or `key => value`."""
    key: Any
    value: Any
    start: int  # where it stands in the text


def _plain(word: str) -> str:
    """An atom counts as the string of its name."""
    return word.strip(":").strip('"')


class _Parser:
    def __init__(self, source: Source, text: str) -> None:
        self._source, self._text = source, text
        self._tokens = _TOKEN.finditer(text)
        self._token = next(self._tokens)

    def _accept(self, sign: str) -> bool:
        if self._token["sign"] != sign:
            return False
        self._take()
        return True

    def _take(self) -> str:
        """The last token, which is empty, stays."""
        taken = self._token[self._token.lastgroup or 0]
        self._token = next(self._tokens, self._token)
        return taken

    def _start(self) -> int:
        return self._token.start(self._token.lastgroup or 0)

    def _refusal(self, expected: str) -> Exception:
        line, found = self._text.count("\n", 0, self._start()) + 1, self._take()
        return self._source.refusal(
            line, f"expected {expected}, not {quoted(found) if found else 'the end'}")

    def _element(self, depth: int) -> Any:
        start = self._start()
        if self._token["key"]:
            return Pair(_plain(self._take()), self._term(depth), start)
        term = self._term(depth)
        return Pair(term, self._term(depth), start) if self._accept("=>") else term

    def _term(self, depth: int) -> Any:
        if self._token["word"]:
            return _plain(self._take())
        closing = _CLOSING.get(self._token["sign"])
        if not closing or depth > MAX_DEPTH:
            raise self._refusal("a string, an atom, a tuple or a list")
        self._take()
        elements = []
        while not self._accept(closing):
            elements.append(self._element(depth + 1))
            if not self._accept(",") and self._token["sign"] != closing:
                raise self._refusal(f"a comma or {closing}")
        return elements

    def whole(self) -> Any:
        term = self._term(0)
        if not self._accept(""):
            raise self._refusal("the end")
        return term


def parse(source: Source, text: str) -> Any:
    """A string or an atom gives a str, and any collection a list."""
    return _Parser(source, text).whole()
