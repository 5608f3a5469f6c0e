"""bun.lock, versions 0 to 2. It is JSON that may have comments and trailing commas."""
from __future__ import annotations

import json
import re
from typing import Any, Iterator

from ...records import Item, Members
from ...source import Source
from ..documents import as_list, as_table, check_format_version, read_text
from .items import item
from .npm import from_location, local_folder, split_name

# Each pattern matches a string too, so that nothing within one is taken out.
_STRING = r'("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)'
_COMMENT = re.compile(_STRING + r"|//.*|/\*(?s:.*?)(?:\*/|\Z)")
_TRAILING_COMMA = re.compile(_STRING + r"|,(?=\s*[]}])")


def recognise(source: Source) -> bool:
    start = r'\s*\{\s*"lockfileVersion"\s*:\s*\d+,\s*("configVersion"\s*:\s*\d+,\s*)?"workspaces"'
    has_its_name = source.origin.plain_name.lower() == "bun.lock" and source.head.strip()
    return bool(has_its_name or re.match(start, source.head))


def _read_lock(source: Source) -> dict[str, Any]:
    text = read_text(source)
    for pattern in (_COMMENT, _TRAILING_COMMA):
        text = pattern.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text)
    try:
        lock = as_table(json.loads(text), "the file")
    except json.JSONDecodeError as error:
        raise source.refusal(error.lineno, f"malformed JSON: {error.msg}") from None
    check_format_version(lock.get("lockfileVersion"), "[012]")
    return lock


def _resolutions(lock: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """Each package's name, and its version or its location."""
    for entry in as_table(lock.get("packages"), "`packages`").values():
        resolution = next(iter(as_list(entry, "a package")), None)
        if not isinstance(resolution, str):
            raise ValueError("a package does not start with its name and version")
        yield split_name(resolution)


def read(source: Source) -> Iterator[Item]:
    for name, location in _resolutions(_read_lock(source)):
        if not re.search("[:/]", location) and not location.endswith(".tgz"):
            yield item("npm", name, location)
        elif location != "root:":
            yield from from_location(name, "", location)


def members(source: Source) -> Members:
    lock = _read_lock(source)
    local = [folder for _, location in _resolutions(lock) for folder in local_folder(location)]
    return Members([*as_table(lock.get("workspaces"), "`workspaces`"), *local])
