"""Gradle's lock files: lines of group:artifact:version=configuration,configuration."""
from __future__ import annotations

import re
from typing import Iterator

from ..errors import quoted
from ..options import Options
from ..records import Extent, Inventory, Record, Unreadable
from ..source import Source
from . import cells, coordinates, purls

_ENTRY = re.compile(r'([\w.-]+:[^\s:=,;"]+):([^\s:=,;"]+)(?:\s*=([\w\s,;."-]*))?')
_FOR_TESTS = re.compile(r"test([A-Z]\w*)?|\w+Test[A-Z]\w*")
_RUNTIME_CLASSPATH = re.compile(r"\w*runtime(Classpath)?", re.I)


def is_for_tests(configuration: str) -> bool:
    return bool(_FOR_TESTS.fullmatch(configuration))


def recognise(source: Source) -> bool:
    first = next(iter(coordinates.first_lines(source)), "")
    return (first.startswith("empty=") or bool("=" in first and _ENTRY.fullmatch(first))
            or "Gradle generated file for dependency locking" in source.head[:100])


def read(source: Source, options: Options) -> Iterator[Record]:
    items, locked = [], set()
    for line, text in enumerate(map(coordinates.trimmed, source.lines()), 1):
        if not text.startswith("#"):
            locked.update(re.findall(r"[\w.-]+", text.partition("=")[2]))
        if not text or text.startswith(("#", "empty=")):
            continue
        try:
            entry = _ENTRY.fullmatch(source.decode_stray_bytes(text))
            if not entry:
                raise ValueError(f"expected group:artifact:version=configurations, not {quoted(text)}")
            configurations = re.findall(r"[\w.-]+", entry[3] or "")
            dev = bool(configurations) and all(map(is_for_tests, configurations))
            items.append(purls.release("maven", cells.name(entry[1]), cells.published(entry[2]), dev))
        except ValueError as error:
            yield Unreadable(source.refusal(line, str(error)))
    locks_runtime = any(_RUNTIME_CLASSPATH.fullmatch(each) and not is_for_tests(each)
                        for each in locked)
    yield Inventory(items, fills_versions=True, may_be_empty=True,
                    extent=Extent(locks_runtime=locks_runtime))
