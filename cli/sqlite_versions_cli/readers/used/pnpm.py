"""pnpm-lock.yaml, versions 5, 6 and 9."""
from __future__ import annotations

import re
from typing import Any, Iterator

from ...records import Extent, Inventory, Item, Members
from ...source import Source
from ..documents import as_table, check_format_version, read_yaml, text_in
from .graph import LockGraph, Need
from .items import FROM_GIT, item
from .npm import BROUGHT, DEVELOPMENT, from_location, is_registry_url, split_name

_FOR_PRODUCTION = (*BROUGHT, "configDependencies", "packageManagerDependencies")


def recognise(source: Source) -> bool:
    return bool(re.search(r"^lockfileVersion:", source.head, re.M))


def _split_key(key: str, is_version_5: bool) -> tuple[str, str]:
    """A key is /name/1.0_peer in version 5, /name@1.0(peer) in 6, and name@1.0 in 9."""
    if not is_version_5:
        name, version = split_name(key.lstrip("/"))
        return name, version.partition("(")[0]
    parts = re.fullmatch(r"[^/]*/((?:@[^/]+/)?[^/]+)/([^/_(]+)(?:[_(].*)?", key)
    return (parts[1], parts[2]) if parts else (key, "")


def _items_of(key: str, entry: dict[str, Any], is_version_5: bool) -> Iterator[Item]:
    name, in_key = _split_key(key, is_version_5)
    name, version, dev = text_in(entry, "name") or name, text_in(entry, "version") or in_key, entry.get("dev") == "true"
    resolution = as_table(entry.get("resolution"), "a resolution")
    tarball = text_in(resolution, "tarball")
    if "directory" in resolution:
        return
    if "commit" in resolution:
        yield item("npm", name, version, dev, FROM_GIT)
    elif not tarball or is_registry_url(tarball, version) or (in_key == version and "id" not in entry and "name" not in entry):
        yield item("npm", name, version, dev)
    else:
        yield from from_location(name, version, tarball, dev)


def _version_in(dependency: object) -> str:
    return str(dependency.get("version") if isinstance(dependency, dict) else dependency)


def _needs(document: int, dependencies: dict[str, Any]) -> list[Need]:
    """Each has a version, which gives a key as _split_key describes, or else a whole key."""
    found: list[Need] = []
    for name, value in dependencies.items():
        version = _version_in(value)
        if not version.startswith("link:"):
            keys = (f"{name}@{version}", f"/{name}@{version}", f"/{name}/{version}", version)
            found.append([*((document, key) for key in keys), name])
    return found


def _add_document(graph: LockGraph, document: int, lock: dict[str, Any]) -> None:
    is_version_5 = lock["lockfileVersion"].startswith("5")
    packages = as_table(lock.get("packages"), "`packages`")
    # From version 9 on, a package has its dependencies in a snapshot for each set of its peers.
    snapshots = as_table(lock.get("snapshots"), "`snapshots`")
    package_of = {key: key if key in packages else key.partition("(")[0] for key in snapshots}
    has_snapshot = set(package_of.values())
    for key in [*(key for key in packages if key not in has_snapshot), *snapshots]:
        package = package_of.get(key, key)
        entry = as_table(packages.get(package), "a package")
        items = list(_items_of(package, entry, is_version_5))
        dependencies = graph.sections(graph.table(snapshots.get(key, entry)), BROUGHT)
        graph.add(items, [(document, key), *(each.name for each in items)],
                  _needs(document, dependencies))
    for value in graph.table(lock.get("importers")).values() or [lock]:
        importer = graph.table(value)
        graph.add_project(_needs(document, graph.sections(importer, _FOR_PRODUCTION)),
                          _needs(document, graph.sections(importer, DEVELOPMENT)))


def _extent(graph: LockGraph, locks: list[dict[str, Any]]) -> Extent:
    """An importer's dependency is local, or an alias, if its version starts otherwise than with
    the numbers of one."""
    workspaces, local, other_names = [], [], []
    for lock in locks:
        importers = graph.table(lock.get("importers"))
        workspaces += list(importers)
        resolutions = (as_table(entry, "a package").get("resolution") or {}
                       for entry in (lock.get("packages") or {}).values())
        local += [str(each["directory"]) for each in resolutions if "directory" in each]
        for importer in importers.values() or [lock]:
            needed = graph.sections(graph.table(importer), BROUGHT + DEVELOPMENT)
            other_names += [name for name, value in needed.items()
                            if not re.match(r"[0-9]+\.", _version_in(value))]
    return Extent(Members(workspaces), Members(local), other_names)


def read(source: Source) -> Inventory:
    """Before version 9, each package says whether it is for development."""
    graph, locks = LockGraph(), read_yaml(source) or [{}]
    for document, lock in enumerate(locks):
        check_format_version(lock.get("lockfileVersion"), r"[569](\.\d+)?(-inlineSpecifiers)?")
        _add_document(graph, document, lock)
    inventory = graph.inventory(marks_dev=all(lock["lockfileVersion"][0] == "9" for lock in locks))
    return inventory._replace(extent=_extent(graph, locks))
