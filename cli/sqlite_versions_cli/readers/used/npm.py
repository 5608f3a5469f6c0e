"""package-lock.json and npm-shrinkwrap.json, versions 1 to 4."""
from __future__ import annotations

import re
from typing import Any, Iterable, Iterator
from urllib.parse import unquote

from ...records import Extent, Inventory, Item, Members
from ...source import Source
from .. import jsontext
from ..documents import as_list, as_table, check_format_version, read_json, text_in
from .graph import LockGraph, Need, read_manifest
from .items import FROM_GIT, FROM_URL, is_archive, item

# The tables of dependencies, in a package.json and in the lock files that follow it.
BROUGHT = ("dependencies", "optionalDependencies")
PEERS, DEVELOPMENT = ("peerDependencies",), ("devDependencies",)


def recognise(source: Source) -> bool:
    keys = jsontext.keys(source)
    return "lockfileVersion" in keys and "workspaces" not in keys  # Bun's has those


def split_name(text: str) -> tuple[str, str]:
    """@scope/name@rest"""
    name, _, rest = text[1:].partition("@")
    return text[:1] + name, rest


def is_registry_url(url: str, version: str) -> bool:
    """Most registries have name/-/name-1.0.tgz. GitHub's has download/name/1.0/hash."""
    path = unquote(re.split("[#?]", url)[0])
    return bool(re.match("https?:", path) and version in path and re.search(r"/-/.*\.tgz$|(?<!/releases)/download/", path)
                and "/-/archive/" not in path)


def from_location(name: str, version: str, location: str, dev: bool = False) -> Iterator[Item]:
    """The item for what is no release, unless it is a folder of the project."""
    if re.match(r"(file|link|portal|workspace):", location) and not is_archive(location):
        return
    is_git = re.search(r"^(git|ssh:|bitbucket:)|\.git\b|codeload\.|#(commit.)?[0-9a-f]{40}", location)
    yield item("npm", name, version, dev, FROM_GIT if is_git else FROM_URL)


def _items_of(name: str, entry: dict[str, Any]) -> Iterator[Item]:
    version, resolved, dev = text_in(entry, "version"), text_in(entry, "resolved"), entry.get("dev") is True
    if version.startswith("npm:"):  # an alias, in version 1
        name, version = split_name(version[len("npm:"):])
    if re.search("[:/]", version):  # version 1 has the location there
        yield from from_location(name, "", version, dev)
    elif resolved and not is_registry_url(resolved, version):
        yield from from_location(name, version, resolved, dev)
    else:
        yield item("npm", name, version, dev)


def _needs(nesting: set[str], path: str, names: Iterable[str]) -> list[Need]:
    """Node looks in the node_modules of a folder, and then of each one above it. `nesting` has the
    folders below the top that have one."""
    prefixes = []
    while path:
        if path in nesting:
            prefixes.append(f"{path}/node_modules/")
        path = path.rpartition("/")[0]
    if not prefixes:  # as for most packages
        return [(f"node_modules/{name}",) for name in names]
    return [[prefix + name for prefix in (*prefixes, "node_modules/")] for name in names]


def _read_packages(source: Source, packages: dict[str, Any]) -> Inventory:
    graph = LockGraph()
    nesting = {path.rpartition("/node_modules/")[0] for path in packages}
    every_section = BROUGHT + PEERS + DEVELOPMENT
    folders, other_names = [], []
    for path, value in packages.items():
        entry = as_table(value, "a package")
        _, is_installed, name = path.rpartition("node_modules/")
        if is_installed:
            other_names.append(name)  # which may be an alias, or that of a local package
        if is_installed and not entry.get("link"):
            graph.add(_items_of(text_in(entry, "name") or name, entry), (path,),
                      _needs(nesting, path, graph.sections(entry, BROUGHT + PEERS)))
        elif not entry.get("extraneous"):
            folders.append(path)
            if not path and entry.keys().isdisjoint(every_section):
                entry = read_manifest(source, "package.json", read_json) or {}
            graph.add((), (path,), _needs(nesting, path, graph.sections(entry, every_section)))
    return graph.inventory()._replace(extent=Extent(Members(folders), other_names=other_names))


def _items_of_version_1(lock: dict[str, Any]) -> Iterator[Item]:
    parents = [lock]
    while parents:
        for name, value in as_table(parents.pop().get("dependencies"), "`dependencies`").items():
            parents.append(as_table(value, "a package"))
            # npm 5 wrote `resolved: false` for a bundled package.
            resolved = parents[-1].get("resolved") or None
            yield from _items_of(name, {**parents[-1], "resolved": resolved})


def read(source: Source) -> Inventory:
    lock = read_json(source)
    check_format_version(lock.get("lockfileVersion"), "[1-4]")
    if "packages" in lock:
        return _read_packages(source, as_table(lock["packages"], "`packages`"))
    items, top = list(_items_of_version_1(lock)), lock.get("dependencies") or {}
    local = [folder for entry in top.values()
             for folder in local_folder(text_in(as_table(entry, "a package"), "version"))]
    return Inventory(items, extent=Extent(local_packages=Members(local), other_names=top))


def local_folder(location: str) -> list[str]:
    """The folder of a location whose own dependencies are locked too. Those of link: are not."""
    found = re.match(r"(?:file|portal|workspace):([^#]*?)(::.*|#.*)?$", location)
    return [found[1]] if found else []


def workspace_patterns(manifest: dict[str, Any]) -> list[str]:
    """Of a package.json."""
    listed = manifest.get("workspaces")
    listed = listed.get("packages") if isinstance(listed, dict) else listed
    return [str(pattern) for pattern in as_list(listed, "`workspaces`")]
