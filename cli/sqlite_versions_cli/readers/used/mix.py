"""mix.lock, of Elixir. It is a map from each application to where that comes from."""
from __future__ import annotations

import re
from typing import Any

from ...records import Inventory, Item
from ...source import Source
from .. import elixir
from ..documents import read_text
from .graph import LockGraph, Need
from .items import FROM_GIT, FROM_OTHER_REGISTRY, FROM_URL, item


def recognise(source: Source) -> bool:
    return bool(re.match(r'\s*%\{\s*"[^"\n]*"(:| =>) \{:', source.head))


def _from_hex(application: str, fields: list[Any]) -> tuple[Item, list[Need]]:
    """The fields are :hex, the package, its version, a checksum, its build tools, what it needs,
    and its repository. Older files end sooner."""
    if len(fields) < 3 or not all(isinstance(field, str) for field in fields[1:3]):
        raise ValueError(f"{application} lacks the name or the version of its package")
    needed = fields[5] if len(fields) > 5 and isinstance(fields[5], list) else []
    is_public = len(fields) < 7 or fields[6] == "hexpm"
    return (item("hex", fields[1], fields[2], problem=None if is_public else FROM_OTHER_REGISTRY),
            [(str(each[0]),) for each in needed if each])


def _add(graph: LockGraph, entry: object) -> None:
    if not (isinstance(entry, elixir.Pair) and isinstance(entry.key, str)
            and isinstance(entry.value, list) and entry.value):
        raise ValueError("expected an application, and a tuple that says where it comes from")
    kind = entry.value[0]
    if kind == "hex":
        package, needs = _from_hex(entry.key, entry.value)
        graph.add([package], (entry.key,), needs)
    else:
        problem = FROM_GIT if kind == "git" else FROM_URL
        graph.add([item("hex", entry.key, "", problem=problem)], (entry.key,), ())


def read(source: Source) -> Inventory:
    text, graph = read_text(source), LockGraph()
    if not re.search(r"^\s*%\{", text, re.M):
        raise source.refusal(1, "expected a map, which starts with %{")
    for entry in elixir.parse(source, text):
        try:
            _add(graph, entry)
        except ValueError as error:
            start = entry.start if isinstance(entry, elixir.Pair) else 0
            raise source.refusal(text.count("\n", 0, start) + 1, str(error)) from None
    return graph.inventory()
