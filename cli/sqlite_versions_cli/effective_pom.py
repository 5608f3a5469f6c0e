"""The dependencies of a POM, through its parents, properties, management and imported BOMs."""
from __future__ import annotations

import re
from typing import Callable, Dict, NamedTuple, Tuple

from .readers.xmltree import Element

Coordinates = Tuple[str, str, str]

MAX_CHAIN = 50  # of parents, of imports, or of properties that name each other
MAX_VALUE = 4096


class Dependency(NamedTuple):
    group: str
    artifact: str
    type: str
    classifier: str
    version: str
    scope: str


Dependencies = Dict[Tuple[str, ...], Dependency]  # by the first four of those


class Project(NamedTuple):
    coordinates: Coordinates
    line: int
    requirements: list[tuple[str, str]]
    managed: Dependencies


def written_coordinates(root: Element) -> Coordinates:
    return (root.get("groupId") or root.get("parent/groupId"), root.get("artifactId"),
            root.get("version") or root.get("parent/version"))


class _Properties:
    """Those of a POM and its parents. One that can't be resolved stays as written."""

    def __init__(self, lineage: list[Element]) -> None:
        self.written = {child.tag: child.text for root in reversed(lineage)
                        for properties in root.all("properties") for child in properties.children}
        own = dict(zip(("groupId", "artifactId", "version"), written_coordinates(lineage[0])))
        own.update({f"parent.{tag}": lineage[0].get(f"parent/{tag}") for tag in list(own)})
        for name, value in own.items():
            if value:
                self.written.update({f"project.{name}": value, f"pom.{name}": value})
                self.written.setdefault(name, value)
        self.known: dict[str, str] = {}

    def expand(self, text: str, depth: int = 0) -> str:
        def value(match: re.Match[str]) -> str:
            name = match[1]
            if name not in self.known and name in self.written and depth < MAX_CHAIN:
                self.known[name] = match[0]  # for a cycle to find
                self.known[name] = self.expand(self.written[name], depth + 1)
            return self.known.get(name, match[0])

        expanded = re.sub(r"\$\{([^{}]*)\}", value, text) if len(text) <= MAX_VALUE else text
        return expanded if len(expanded) <= MAX_VALUE else text


def _dependencies(lineage: list[Element], path: str, properties: _Properties) -> Dependencies:
    """A child's entry replaces its parent's, and a later one in a POM an earlier one."""
    found: Dependencies = {}
    for root in lineage:
        own = {}
        for element in root.all(path):
            group, artifact, kind, classifier, version, scope = (properties.expand(element.get(tag)) for tag in (
                "groupId", "artifactId", "type", "classifier", "version", "scope"))
            dependency = Dependency(group, artifact, kind or "jar", classifier, version, scope)
            own[dependency[:4]] = dependency
        for key, dependency in own.items():
            found.setdefault(key, dependency)
    return found


class Resolver:
    def __init__(self, find: Callable[[Coordinates], Element | None]) -> None:
        self.find = find
        self.boms: dict[Coordinates, Dependencies] = {}

    def resolve(self, root: Element, depth: int = 0) -> Project:
        lineage = [root]
        while len(lineage) < MAX_CHAIN:
            group, artifact, version = (lineage[-1].get(f"parent/{tag}") for tag in ("groupId", "artifactId", "version"))
            parent = self.find((group, artifact, version))
            if parent is None or parent in lineage:
                break
            lineage.append(parent)
        properties = _Properties(lineage)

        entries = _dependencies(lineage, "dependencyManagement/dependencies/dependency", properties)
        managed = {key: entry for key, entry in entries.items() if entry.scope != "import"}
        for entry in entries.values():
            if entry.scope == "import" and depth < MAX_CHAIN:
                managed = {**self._bom((entry.group, entry.artifact, entry.version), depth), **managed}

        requirements = []
        for key, dependency in _dependencies(lineage, "dependencies/dependency", properties).items():
            default = managed.get(key, dependency)
            if (dependency.scope or default.scope) != "test":
                requirements.append((f"{dependency.group}:{dependency.artifact}", dependency.version or default.version))
        group, artifact, version = map(properties.expand, written_coordinates(root))
        return Project((group, artifact, version), root.line, requirements, managed)

    def _bom(self, coordinates: Coordinates, depth: int) -> Dependencies:
        if coordinates not in self.boms:
            self.boms[coordinates] = {}  # for a cycle to find
            root = self.find(coordinates)
            if root is not None:
                self.boms[coordinates] = self.resolve(root, depth + 1).managed
        return self.boms[coordinates]
