"""Effective POMs: through parents, properties, imported BOMs and dependency management."""
from __future__ import annotations

import os
import re
from typing import Callable, Mapping, NamedTuple, Sequence

from ..records import Pom
from .model import Coordinates, Declaration, Declarations, Model, first_wins, last_wins, pom_at
from .properties import MAX_CHAIN, REFERENCE, Properties

# Given a range and some versions, the highest version in it, if any.
HighestInRange = Callable[[str, Sequence[str]], "str | None"]

_ID = re.compile(r"[\w.-]+")


class Management:
    """What a POM manages, with its BOMs. Thousands of POMs may have the same, and then share one of these."""

    def __init__(self, listed: list[Declaration], missing: list[str]) -> None:
        self.listed, self.missing = listed, missing
        self.entries: Declarations = {}
        for entry in listed:  # a repeated entry fills in what the first leaves out
            first = self.entries.get(entry[:4])
            self.entries[entry[:4]] = _filled_in(first, entry) if first else entry


class Effective(NamedTuple):
    coordinates: Coordinates
    parent: Coordinates | None
    boms: list[Coordinates]  # that it imports itself
    dependencies: list[Declaration]
    management: Management
    relocation: Coordinates | None
    missing: list[str]  # its parent or BOMs, which fails a Maven build
    invalid: str | None  # why Maven would ignore it as a dependency


def _inherited_management(sections: list[list[Declaration]]) -> list[Declaration]:
    """Given a POM's entries and then its ancestors'. Maven settles repeats only where it merges two lists."""
    if not any(sections[1:]):
        return sections[0]
    *inner, outermost = filter(None, sections)
    return list(first_wins([*(entry for section in inner for entry in last_wins(section).values()), *outermost]).values())


def _is_import(entry: Declaration) -> bool:
    return entry.scope == "import"


def _filled_in(dependency: Declaration, managed: Declaration | None) -> Declaration:
    if managed is None:
        return dependency
    return dependency._replace(version=dependency.version or managed.version, scope=dependency.scope or managed.scope,
                               exclusions=dependency.exclusions or managed.exclusions,
                               system_path=dependency.system_path or managed.system_path)


def _why_invalid(dependency: Declaration) -> str | None:
    name = f"{dependency.group}:{dependency.artifact}"
    if not (_ID.fullmatch(dependency.group) and _ID.fullmatch(dependency.artifact)):
        return f"{name} is not a group and an artifact"
    if not dependency.version:
        return f"it gives {name} no version"
    if (dependency.scope == "system") != bool(dependency.system_path):
        return f"{name} needs both the scope system and a systemPath, or neither"
    return None


def _why_any_invalid(dependencies: list[Declaration]) -> str | None:
    return next(filter(None, map(_why_invalid, dependencies)), None)


def _dependencies(lineage: list[Model], properties: Properties, management: Management) -> list[Declaration]:
    """A child's come first, and replace its parent's."""
    inherited = first_wins(dependency for model in lineage for dependency in model.dependencies.values())
    return [_filled_in(each, management.entries.get(each[:4])) for each in map(properties.expand_declaration, inherited.values())]


class Builder:
    """Builds effective POMs from all the POMs of one import."""

    def __init__(self, poms: Sequence[Pom], given: Mapping[str, str], highest_in_range: HighestInRange) -> None:
        self.given, self.highest_in_range = given, highest_in_range
        self._by_path = {pom.origin.real_path: pom.model for pom in poms if pom.origin.real_path}
        self._path_of = {id(pom.model): pom.origin.real_path for pom in poms if pom.is_source}
        self._by_name: dict[tuple[str, str], dict[str, Model]] = {}
        self._references: dict[int, list[str]] = {}
        self._managements: dict[object, Management] = {}
        self._bom_managements: dict[int, Management] = {}
        # A source project beats a repository's copy of it. A version such as ${revision} is found both ways.
        ordered = sorted(poms, key=lambda pom: pom.is_source)
        for pom in ordered:
            self._index(pom.place or pom.model.coordinates, pom.model)
        for pom in ordered:
            if not pom.place and "${" in "".join(pom.model.coordinates):
                self._index(self._coordinates(self._lineage(pom.model)[0]), pom.model)

    def _index(self, coordinates: Coordinates, model: Model) -> None:
        self._by_name.setdefault(coordinates[:2], {})[coordinates[2]] = model

    def _coordinates(self, lineage: list[Model]) -> Coordinates:
        group, artifact, version = map(Properties(lineage, self.given).expand, lineage[0].coordinates)
        return group, artifact, version

    def _find(self, coordinates: Coordinates) -> Model | None:
        versions, wanted = self._by_name.get(coordinates[:2], {}), coordinates[2]
        if wanted.startswith(("[", "(")):
            wanted = self.highest_in_range(wanted, [version for version in versions if "${" not in version]) or ""
        return versions.get(wanted)

    def _parent_by_path(self, model: Model, wanted: Coordinates) -> Model | None:
        own_path = self._path_of.get(id(model))
        if not own_path or not model.parent_path:
            return None
        found = self._by_path.get(os.path.realpath(pom_at(os.path.dirname(own_path), model.parent_path)))
        if found is None or found.coordinates[:2] != wanted[:2]:
            return None
        version = found.coordinates[2]
        fits = (wanted[2] in (version, "", self._coordinates([found])[2])
                or (wanted[2].startswith(("[", "(")) and self.highest_in_range(wanted[2], [version])))
        return found if fits else None

    def _lineage(self, model: Model) -> tuple[list[Model], list[str]]:
        """A POM and its ancestors, and a phrase for the one that is missing, if any."""
        lineage = [model]
        while wanted := lineage[-1].parent:
            parent = (self._parent_by_path(lineage[-1], wanted) or self._find(wanted)
                      or self._find((*wanted[:2], Properties(lineage, self.given).expand(wanted[2]))))
            if parent is None:
                return lineage, ["the parent {}:{} {} is missing".format(*wanted)]
            if any(parent is each for each in lineage) or len(lineage) == MAX_CHAIN:
                return lineage, [f"its parents form a cycle, or a chain of more than {MAX_CHAIN}"]
            lineage.append(parent)
        if len(lineage) > 1 and model.parent:  # its parent may have been given as a range
            lineage[0] = model._replace(parent=(*model.parent[:2], lineage[1].coordinates[2]))
        return lineage, []

    def _management(self, lineage: list[Model], properties: Properties, depth: int) -> Management:
        """Written and inherited entries win over imported ones, and an earlier BOM over a later one."""
        sections = [model.management for model in lineage]
        for section in filter(None, sections):
            if id(section) not in self._references:
                self._references[id(section)] = sorted(set(REFERENCE.findall(" ".join(map(" ".join, section)))))
        key = (bool(sections[0]), *((id(each), *map(properties.value, self._references[id(each)])) for each in sections if each))
        if key not in self._managements:
            written = [properties.expand_declaration(entry) for entry in _inherited_management(sections)]
            boms = [self._bom((entry.group, entry.artifact, entry.version), depth) for entry in written if _is_import(entry)]
            listed = [entry for entry in written if not _is_import(entry)]
            if boms:
                listed = list(first_wins([*last_wins(listed).values(), *(entry for bom in boms for entry in bom.listed)]).values())
            self._managements[key] = Management(listed, list(dict.fromkeys(text for bom in boms for text in bom.missing)))
        return self._managements[key]

    def _bom(self, coordinates: Coordinates, depth: int) -> Management:
        model, name = self._find(coordinates), "{}:{} {}".format(*coordinates)
        if model is None:
            return Management([], [f"the BOM {name} is missing"])
        if depth >= MAX_CHAIN:
            return Management([], [f"its BOMs form a chain of more than {MAX_CHAIN}"])
        if id(model) not in self._bom_managements:
            self._bom_managements[id(model)] = Management([], [f"the BOM {name} imports itself"])  # for a cycle to find
            lineage, missing = self._lineage(model)
            properties = Properties(lineage, self.given)
            management = self._management(lineage, properties, depth + 1)
            missing += management.missing
            if not missing and (why := _why_any_invalid(_dependencies(lineage, properties, management))):
                missing = [f"the BOM {name} is invalid, since {why}"]
            self._bom_managements[id(model)] = Management(management.listed, missing)
        return self._bom_managements[id(model)]

    def build(self, pom: Pom) -> Effective:
        lineage, missing = self._lineage(pom.model)
        model, properties = lineage[0], Properties(lineage, self.given)
        management = self._management(lineage, properties, 0)
        dependencies = _dependencies(lineage, properties, management)

        def expanded(coordinates: Sequence[str]) -> Coordinates:
            group, artifact, version = map(properties.expand, coordinates)
            return group, artifact, version

        coordinates = expanded(pom.place or model.coordinates)
        relocation = model.relocation and expanded([new or old for new, old in zip(model.relocation, coordinates)])
        return Effective(coordinates, model.parent and expanded(model.parent),
                         [expanded((entry.group, entry.artifact, entry.version))
                          for entry in model.management if _is_import(entry)],
                         dependencies, management, relocation, missing + management.missing, _why_any_invalid(dependencies))
