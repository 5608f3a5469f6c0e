"""Paragraphs of fields, as dpkg, apt and apk keep them. They are read one at a time."""
from __future__ import annotations

import re
from typing import Container, Iterator

from ..errors import quoted
from ..source import Source, as_windows_1252
from .documents import CONFLICT_MARKER, HAS_CONFLICT


def _stanzas(source: Source, wanted: Container[str], is_debian: bool) -> Iterator[dict[str, str]]:
    fields: dict[str, str] = {}
    started = False
    for number, line in enumerate(source.lines(), 1):
        if line.isspace():
            if started:
                yield fields
            fields, started = {}, False
        elif not (is_debian and started and line[0] in " \t"):  # that continues a field
            key, colon, value = line.partition(":")
            key = key.lower() if is_debian else key
            if not colon or " " in key or (len(key) != 1 and not is_debian):
                cause = HAS_CONFLICT if CONFLICT_MARKER.match(line) else f"expected a field, not {quoted(line.strip())}"
                raise source.refusal(number, cause)
            started = True
            if key in fields:
                raise source.refusal(number, f"a package has the field {key} twice: an empty line is missing")
            if key in wanted:
                fields[key] = value.strip() if value.isascii() else as_windows_1252(value.strip())
    if started:
        yield fields


def debian(source: Source) -> Iterator[dict[str, str]]:
    return _stanzas(source, ("package", "version", "source", "status"), is_debian=True)


def alpine(source: Source) -> Iterator[dict[str, str]]:
    """P is the name, V the version and o the source. The case of a key counts."""
    return _stanzas(source, ("P", "V", "o"), is_debian=False)


def is_debian(source: Source) -> bool:
    return bool(re.match(r"\s*[A-Za-z-]+:", source.head) and re.search(r"^Package: \S+[ \t]*$", source.head, re.M))


def is_alpine(source: Source) -> bool:
    return bool(re.match(r"\s*([A-Za-z]:.*\n)*P:[\w+.-]+[ \t]*$", source.head, re.M))


def debian_source(fields: dict[str, str]) -> tuple[str, str]:
    """The name and the version of a package's source. `Source` is absent, `name` or `name (version)`."""
    source = re.fullmatch(r"([^\s()]*) *(?:\( *([^\s()]+) *\))?", fields.get("source", ""))
    if not source:
        raise ValueError(f"the source {quoted(fields['source'])} is not a name and perhaps a version in parentheses")
    return source[1] or fields.get("package", ""), source[2] or fields.get("version", "")
