"""yarn.lock: the classic format of Yarn 1, and the YAML of later versions."""
from __future__ import annotations

import os
import posixpath
import re
from typing import Any, Iterator, NamedTuple
from urllib.parse import unquote

from ...errors import quoted
from ...records import Extent, Inventory, Item, Members
from ...source import Source
from ..documents import as_table, check_format_version, read_json, read_text, read_yaml, text_in
from ..members import Listing
from .graph import LockGraph, Need, read_manifest
from .items import item
from .npm import (BROUGHT, DEVELOPMENT, PEERS, from_location, is_registry_url, local_folder,
                  split_name, workspace_patterns)

MAX_PATCHES = 20

_ALIAS = re.compile("npm:([@A-Za-z]|[^@]+@)")
_FIELD = re.compile(r'  "?(version|resolved)"? +("?)([^"]*)\2')


def recognise(source: Source) -> bool:
    return bool(re.search(r"^(# yarn lockfile v|__metadata:)", source.head, re.M))


def _is_classic(source: Source) -> bool:
    return not re.search(r"^__metadata:", source.head, re.M)


class _ClassicEntry(NamedTuple):
    heading: str
    fields: dict[str, str]
    dependencies: dict[str, str]


def _patterns(heading: str) -> list[str]:
    return [pattern.strip('" ') for pattern in heading.split(", ")]


def _key(pattern: str) -> str:
    """Later versions of Yarn write `npm:` before a range in some places and not in others."""
    return pattern.replace("@npm:", "@", 1)


def _needs(dependencies: dict[str, Any]) -> list[Need]:
    """If no heading has the pattern, as `resolutions` can make it, the name has to do."""
    return [(_key(f"{name}@{wanted}"), name) for name, wanted in dependencies.items()]


def _keys(patterns: list[str]) -> set[str]:
    return {key for pattern in patterns for key in (_key(pattern), split_name(pattern)[0])}


def _classic_entries(source: Source) -> list[_ClassicEntry]:
    entries: list[_ClassicEntry] = []
    is_in_dependencies = False
    for number, line in enumerate(map(str.rstrip, read_text(source).split("\n")), 1):
        if line.startswith("# yarn lockfile v"):
            check_format_version(line.rpartition("v")[2], "1")
        if not line or line.lstrip().startswith("#"):
            continue
        if not line[0].isspace() and line.endswith(":"):
            entries.append(_ClassicEntry(line[:-1], {}, {}))
        elif not entries or not line[0].isspace():
            raise source.refusal(number, f"expected a package's heading, not {quoted(line)}")
        elif line.startswith("    "):
            name, _, wanted = line.strip().partition(" ")
            if is_in_dependencies:
                entries[-1].dependencies[name.strip('"')] = wanted.strip('" ')
        elif field := _FIELD.fullmatch(line):
            heading, fields, _ = entries[-1]
            if field[1] in fields:
                raise source.refusal(
                    number, f"{quoted(heading)} has a second {field[1]}: a heading is missing")
            fields[field[1]] = field[3]
        else:
            is_in_dependencies = line.strip('": ') in BROUGHT
    return entries


def _classic_items(heading: str, fields: dict[str, str]) -> Iterator[Item]:
    patterns = [split_name(pattern) for pattern in _patterns(heading)]
    # An alias names the real package, and comes before any plain pattern that it stands in for.
    aliases = [split_name(wanted[len("npm:"):]) for _, wanted in patterns if _ALIAS.match(wanted)]
    patterns = aliases + [(name, wanted) for name, wanted in patterns if not _ALIAS.match(wanted)]
    version, resolved = fields.get("version"), fields.get("resolved", "")
    if version is None:
        raise ValueError(f"{quoted(heading)} has no version")
    locations = [wanted for _, wanted in patterns if re.search("[:/]", wanted)]
    if is_registry_url(resolved, version) or not (locations or re.match("git|ssh:|https://codeload", resolved)):
        yield item("npm", patterns[0][0], version)
    else:
        yield from from_location(patterns[0][0], version, resolved or locations[0])


def _classic_manifests(source: Source) -> tuple[list[str], list[dict[str, Any] | None]]:
    """The patterns of its workspaces, which Yarn 1 leaves out of the lock file. And the
    package.json beside it, and those of the workspaces, with None for one that is lacking."""
    root = read_manifest(source, "package.json", read_json)
    try:
        patterns = workspace_patterns(root or {})
    except ValueError:
        return [], [root, None]
    here = os.path.dirname(source.name) or "."
    paths = (f"{folder}/package.json"
             for folder in Listing(Members(patterns=patterns)).folders_below(here))
    found = [read_manifest(source, path, read_json) for path in paths
             if os.path.isfile(os.path.join(here, path))]
    is_in_doubt = bool(patterns) and (not found or any(".." in each for each in patterns))
    return patterns, [root, *found, *([None] if is_in_doubt else [])]


def _extent(patterns: list[str]) -> Extent:
    """Of some patterns or resolutions. Only an alias or a location adds to what the items say."""
    unusual = [split_name(pattern) for pattern in patterns if ":" in pattern or "/" in pattern]
    workspaces: list[str] = []
    local: list[str] = []
    for _, location in unusual:
        (workspaces if location.startswith("workspace:") else local).extend(local_folder(location))
    return Extent(Members(workspaces), Members(local), [name for name, _ in unusual])


def _read_classic(source: Source) -> Inventory:
    """Only the manifests say what is direct. If one is lacking, it may need any package."""
    graph, entries = LockGraph(), _classic_entries(source)
    for heading, fields, dependencies in entries:
        graph.add(_classic_items(heading, fields), _keys(_patterns(heading)), _needs(dependencies))
    workspaces, manifests = _classic_manifests(source)
    for manifest in filter(None, manifests):
        graph.add_project(*(_needs(graph.sections(manifest, sections))
                            for sections in (BROUGHT, DEVELOPMENT, PEERS)))
    inventory = graph.inventory(marks_dev=None not in manifests,
                                knows_direct=manifests[0] is not None)
    extent = _extent([pattern for entry in entries for pattern in _patterns(entry.heading)])
    return inventory._replace(extent=extent._replace(workspaces=Members(patterns=workspaces)))


def _unpatched(pattern: str) -> str:
    """What a pattern or a resolution is a patch of, or else itself."""
    for _ in range(MAX_PATCHES):
        location = split_name(pattern)[1]
        if not location.startswith("patch:"):
            break
        pattern = unquote(location[len("patch:"):].partition("#")[0])
    return pattern


def _later_items(version: str, resolution: str) -> Iterator[Item]:
    name, location = split_name(_unpatched(resolution))
    if location.startswith("npm:"):
        yield item("npm", name, version)
    else:
        yield from from_location(name, version, location)


def _only_for_development(source: Source, graph: LockGraph, resolution: str) -> set[str]:
    """A workspace's entry has all its dependencies in one table. Its manifest tells them apart."""
    kind, _, folder = split_name(resolution)[1].partition(":")
    if kind != "workspace":
        return set()
    manifest = read_manifest(source, posixpath.join(folder, "package.json"), read_json) or {}
    return set(graph.sections(manifest, DEVELOPMENT)) - set(graph.sections(manifest, BROUGHT))


def _add_later_entry(source: Source, graph: LockGraph, heading: str, entry: dict[str, Any]) -> None:
    resolution = text_in(entry, "resolution")
    if not resolution:
        raise ValueError(f"{quoted(heading)} has no resolution")
    # Yarn patches some packages unasked, so a patch is needed wherever its package is.
    patterns = [each for pattern in _patterns(heading) for each in (pattern, _unpatched(pattern))]
    needed = graph.sections(entry, BROUGHT)
    for_development = {name: needed.pop(name) for name in
                       _only_for_development(source, graph, resolution) & needed.keys()}
    graph.add(_later_items(text_in(entry, "version"), resolution), _keys(patterns), _needs(needed),
              _needs(for_development), [(name,) for name in graph.sections(entry, PEERS)])


def read(source: Source) -> Inventory:
    if _is_classic(source):
        return _read_classic(source)
    graph, patterns = LockGraph(), []
    for lock in read_yaml(source):
        metadata = as_table(lock.pop("__metadata", None), "`__metadata`")
        check_format_version(metadata.get("version"), "[1-9]|10")
        for heading, value in lock.items():
            _add_later_entry(source, graph, str(heading), as_table(value, quoted(str(heading))))
            patterns += [*_patterns(str(heading)), value["resolution"]]
    return graph.inventory(marks_dev=True)._replace(extent=_extent(patterns))
