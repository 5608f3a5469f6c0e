"""NuGet's packages.lock.json, and its older packages.config."""
from __future__ import annotations

import re
from typing import Any

from ...errors import quoted
from ...records import Extent, Inventory
from ...source import Source
from .. import jsontext, xmltree
from ..documents import as_table, check_format_version, read_json, text_in
from .graph import LockGraph
from .items import NOT_PINNED, item


def recognise(source: Source) -> bool:
    keys = jsontext.keys(source)
    has_targets = re.match(r'\s*\{\s*"version"\s*:\s*3\s*,\s*"[^"]*"\s*:\s*\{\s*"framework"',
                           source.head)
    has_shape = keys == {"version", "dependencies"} or bool(has_targets)
    return has_shape and '"contentHash"' in source.head


def _frameworks(lock: dict[str, Any]) -> dict[str, object]:
    """The packages of each, by its name. Version 3 has its targets at the top."""
    version = lock.pop("version", None)
    check_format_version(version, "[123]")
    if version == "3":
        targets = {name: as_table(target, "a target") for name, target in lock.items()}
        if not targets or any("framework" not in target for target in targets.values()):
            raise ValueError("it has no targets, or one that has no `framework`")
        return {name: target.get("dependencies") for name, target in targets.items()}
    if "dependencies" not in lock:
        raise ValueError("it has no `dependencies`")
    return as_table(lock["dependencies"], "`dependencies`")


def read(source: Source) -> Inventory:
    graph, projects = LockGraph(), []
    for framework, packages in _frameworks(read_json(source)).items():
        # net8.0/win-x64 lists only what differs from net8.0, so it stands beside that.
        main_framework = framework.partition("/")[0]
        for name, value in as_table(packages, "a framework").items():
            package = as_table(value, "a package")
            kind, key = text_in(package, "type").lower(), (main_framework, name.lower())
            items = [] if kind == "project" else [item("nuget", name, text_in(package, "resolved"))]
            graph.add(items, (key,), [((main_framework, needed.lower()),)
                                      for needed in graph.table(package.get("dependencies"))])
            if kind == "direct":
                graph.add_project([(key,)])
            elif kind == "project":
                projects.append(name)
    return graph.inventory()._replace(extent=Extent(other_names=projects))


def recognise_config(source: Source) -> bool:
    return (xmltree.root_tag(source) == "packages"
            and bool(re.search(r'<package\s[^<>]*\btargetFramework=', source.head)))


def read_config(source: Source) -> Inventory:
    """A `developmentDependency` may be in the product too, so nothing is marked."""
    root, items = xmltree.parse(source), []
    if root.tag != "packages":
        raise source.refusal(xmltree.line_of(root), f"expected <packages>, not {quoted(root.tag)}")
    for package in root.iter("package"):
        name, version = package.get("id", "").strip(), package.get("version", "").strip()
        try:
            items.append(item("nuget", name, version, problem=None if version else NOT_PINNED))
        except ValueError as error:
            raise source.refusal(xmltree.line_of(package), str(error)) from None
    return Inventory(items)
