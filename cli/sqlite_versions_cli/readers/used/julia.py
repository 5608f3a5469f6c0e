"""Manifest.toml, formats 1 and 2. In spite of its name, it is Julia's lock file."""
from __future__ import annotations

import re
from typing import Any, Iterator

from ...records import Extent, Inventory, Item, Members
from ...source import Source
from ..documents import (as_table, as_tables, check_format_version, entry_named, read_toml,
                         text_in)
from .graph import LockGraph, read_manifest
from .items import FROM_GIT, FROM_OTHER_REGISTRY, item


def recognise(source: Source) -> bool:
    return bool(re.search(r"^(manifest_format|git-tree-sha1) = \"", source.head, re.M))


def _items_of(name: str, package: dict[str, Any]) -> Iterator[Item]:
    """A package without a tree's hash comes with Julia, or from a folder."""
    version, registries = text_in(package, "version"), package.get("registries", "General")
    if not text_in(package, "uuid"):
        raise ValueError("it has no `uuid`")
    if "repo-url" in package:
        yield item("julia", name, version, problem=FROM_GIT)
    elif "git-tree-sha1" in package and "path" not in package:
        is_public = "General" in (registries if isinstance(registries, list) else [registries])
        yield item("julia", name, version, problem=None if is_public else FROM_OTHER_REGISTRY)


def _names_needed(graph: LockGraph, package: dict[str, Any]) -> list[Any]:
    """A table of names and ids, if two packages have one name."""
    needed = package.get("deps")
    return list(needed) if isinstance(needed, dict) else graph.elements(needed)


def read(source: Source) -> Inventory:
    lock, graph = read_toml(source), LockGraph()
    with entry_named(source, "manifest_format"):
        check_format_version(lock.get("manifest_format", "1.0"), r"[12]\.\d+")
    lock.pop("julia_version", None)
    packages = as_table(lock.get("deps"), "`deps`") if "manifest_format" in lock else lock
    local = []
    for name, entries in packages.items():
        with entry_named(source, name):
            for package in as_tables(entries, "it"):
                items = list(_items_of(name, package))
                local += [str(package["path"])] if "path" in package else []
                # What comes with Julia needs only more of that.
                needed = _names_needed(graph, package) if items or "path" in package else []
                graph.add(items, (name,), [(str(each),) for each in needed])
    project = read_manifest(source, "Project.toml", read_toml) or {}
    graph.add_project([(name,) for name in graph.table(project.get("deps"))])
    extent = Extent(local_packages=Members(local), other_names=packages)
    return graph.inventory(knows_direct=bool(project))._replace(extent=extent)
