"""bun.lock, versions 0 to 2. It is JSON that may have comments and trailing commas."""
from __future__ import annotations

import json
import re
from typing import Any, Iterable, Iterator

from ...records import Extent, Inventory, Item, Members
from ...source import Source
from ..documents import as_list, as_table, check_format_version, read_text
from .graph import LockGraph, Need
from .items import item
from .npm import BROUGHT, DEVELOPMENT, PEERS, from_location, local_folder, split_name

# Each pattern matches a string too, so that nothing within one is taken out.
_STRING = r'("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)'
_COMMENT = re.compile(_STRING + r"|//.*|/\*(?s:.*?)(?:\*/|\Z)")
_TRAILING_COMMA = re.compile(_STRING + r"|,(?=\s*[]}])")

_NAME = re.compile(r"(?:@[^/]*/)?[^/]+")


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


def _packages(lock: dict[str, Any]) -> Iterator[tuple[str, str, str, dict[str, Any]]]:
    """Each package's key, its name, its version or its location, and its details."""
    for key, value in as_table(lock.get("packages"), "`packages`").items():
        entry = as_list(value, "a package")
        if not entry or not isinstance(entry[0], str):
            raise ValueError("a package does not start with its name and version")
        details: dict[str, Any] = next((each for each in entry if isinstance(each, dict)), {})
        yield (key, *split_name(entry[0]), details)


def _items_of(name: str, location: str) -> Iterator[Item]:
    if not re.search("[:/]", location) and not location.endswith(".tgz"):
        yield item("npm", name, location)
    elif location != "root:":
        yield from from_location(name, "", location)


def _needs(key: str, names: Iterable[str]) -> list[Need]:
    """The key web/@a/http is for the @a/http that web has to itself. The nearest counts."""
    above = _NAME.findall(key)
    starts = ["".join(f"{each}/" for each in above[:depth]) for depth in range(len(above), -1, -1)]
    return [[start + name for start in starts] for name in names]


def read(source: Source) -> Inventory:
    lock, graph = _read_lock(source), LockGraph()
    names, local = [], []
    for key, name, location, details in _packages(lock):
        names += _NAME.findall(key)[-1:]  # which may be an alias
        local += local_folder(location)
        graph.add(_items_of(name, location), (key,),
                  _needs(key, graph.sections(details, BROUGHT + PEERS)))
    workspaces = graph.table(lock.get("workspaces"))
    for folder, value in workspaces.items():
        workspace = graph.table(value)
        graph.add_project(_needs(str(workspace.get("name", "")) if folder else "",
                                 graph.sections(workspace, BROUGHT + PEERS + DEVELOPMENT)))
    extent = Extent(Members(list(workspaces)), Members(local), names)
    return graph.inventory()._replace(extent=extent)
