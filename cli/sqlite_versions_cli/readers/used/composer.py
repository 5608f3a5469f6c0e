"""composer.lock. Every package has a git source, so only its version shows a branch."""
from __future__ import annotations

from typing import Any, Iterable, Iterator

from ...records import Extent, Inventory, Item, Members
from ...source import Source
from .. import jsontext
from ..documents import as_table, as_tables, read_json, text_in
from .graph import LockGraph, Need, read_manifest
from .items import item


def recognise(source: Source) -> bool:
    keys = jsontext.keys(source)
    return "packages" in keys and bool(keys & {"content-hash", "packages-dev"})


def _items_of(package: dict[str, Any], dev: bool) -> Iterator[Item]:
    if as_table(package.get("dist"), "`dist`").get("type") != "path":
        yield item("composer", text_in(package, "name"), text_in(package, "version"), dev)


def _needs(names: Iterable[str]) -> list[Need]:
    """A name without a vendor, such as php or ext-json, is no package."""
    return [(name.lower(), ("instead of", name.lower())) for name in names if "/" in name]


def read(source: Source) -> Inventory:
    lock, graph = read_json(source), LockGraph()
    if "packages" not in lock:
        raise ValueError("it has no `packages`")
    folders, other_names = [], []
    for key in ("packages", "packages-dev"):
        for package in as_tables(lock.get(key), f"`{key}`"):
            provided = graph.sections(package, ("provide", "replace"))
            stands_in = [("instead of", name.lower()) for name in provided]
            other_names += [str(package.get("name")), *provided]
            if (dist := as_table(package.get("dist"), "`dist`")).get("type") == "path":
                folders.append(str(dist.get("url")))
            graph.add(_items_of(package, dev=key == "packages-dev"),
                      [str(package.get("name")).lower(), *stands_in],
                      _needs(graph.table(package.get("require"))))
    manifest = read_manifest(source, "composer.json", read_json) or {}
    graph.add_project(_needs(graph.sections(manifest, ("require", "require-dev"))))
    extent = Extent(local_packages=Members(folders), other_names=other_names)
    return graph.inventory(knows_direct=bool(manifest))._replace(extent=extent)
