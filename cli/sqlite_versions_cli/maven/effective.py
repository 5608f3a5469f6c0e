"""Effective POMs: through parents, properties, imported BOMs and dependency management."""
from __future__ import annotations

import os
import re
from typing import Callable, Mapping, NamedTuple, Sequence

from ..records import Pom
from .inference import Siblings, with_parents
from .model import (MAX_CHAIN, Coordinates, Declaration, Declarations, Model, Unread, first_wins,
                    last_wins, pom_at)
from .profiles import active_profiles, switching_properties, with_profiles
from .properties import REFERENCE, Properties
from .settings import JAVA_PROPERTIES, Settings

# Given an artifact and a range for it, the highest of some versions that is in the range, if any.
HighestInRange = Callable[[Coordinates, Sequence[str]], "str | None"]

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
    unread: list[Unread]
    switches: set[str]  # the properties that can give it other dependencies
    profiles: set[str]  # the ids of all that it has or inherits


def _inherited_management(sections: list[list[Declaration]]) -> list[Declaration]:
    """Given a POM's entries and then its ancestors'. Maven settles repeats only where it merges two lists."""
    if not any(sections[1:]):
        return sections[0]
    *inner, outermost = filter(None, sections)
    return list(first_wins([*(entry for section in inner for entry in last_wins(section).values()), *outermost]).values())


def _is_import(entry: Declaration) -> bool:
    return entry.scope == "import" and entry.type == "pom"


def _narrowed_boms(lineage: list[Model]) -> list[Unread]:
    """Maven 3 ignores the exclusions and the classifier of an import, and Maven 4 does not."""
    return [Unread(entry.artifact, f"an exclusion or a classifier of the BOM {entry.artifact}")
            for model in lineage for entry in model.management
            if _is_import(entry) and (entry.exclusions or entry.classifier)]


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


def _declared(lineage: list[Model], properties: Properties) -> list[Declaration]:
    """A child's come first, and replace its parent's."""
    inherited = first_wins(each for model in lineage for each in model.dependencies.values())
    return list(map(properties.expand_declaration, inherited.values()))


def _managed(declared: list[Declaration], management: Management) -> list[Declaration]:
    return [_filled_in(each, management.entries.get(each[:4])) for each in declared]


def _expanded(coordinates: Sequence[str], properties: Properties) -> Coordinates:
    group, artifact, version = map(properties.expand, coordinates)
    return group, artifact, version


def _named(coordinates: Coordinates) -> str:
    return "{}:{} {}".format(*coordinates).strip(": ")


def _properties_in(settings: Settings) -> object:
    """A key for what was built with them."""
    return tuple(settings.properties.items()), tuple(settings.system.items())


class _Lineage(NamedTuple):
    models: list[Model]  # a POM and its ancestors, with their active profiles
    missing: list[str]  # a phrase for the ancestor that is missing, if any
    unread: list[Unread]


class Builder:
    """Builds effective POMs from all the POMs of one import."""

    def __init__(self, poms: Sequence[Pom], given: Mapping[str, str],
                 highest_in_range: HighestInRange) -> None:
        self.poms, self.highest_in_range = with_parents(poms), highest_in_range
        # In what is published, Maven puts a POM's own properties before those that it is given.
        self._plain_settings = Settings({}, {**JAVA_PROPERTIES, **given})
        self._by_path = {pom.origin.real_path: pom for pom in self.poms if pom.origin.real_path}
        self._by_name: dict[tuple[str, str], dict[str, Pom]] = {}
        self._siblings = Siblings()
        self._activated: dict[object, Model] = {}
        self._references: dict[int, list[str]] = {}
        self._managements: dict[object, Management] = {}
        self._bom_managements: dict[object, Management] = {}
        # A source project beats a repository's copy of it. A version such as ${revision} is found
        # both ways.
        ordered = sorted(self.poms, key=lambda pom: pom.is_source)
        for pom in ordered:
            self._index(pom.filed_as or pom.model.coordinates, pom)
            if pom.filed_as and pom.build:
                self._index((*pom.filed_as[:2], pom.build), pom)
        for pom in ordered:
            coordinates = pom.model.coordinates
            if not pom.filed_as and "${" in "".join(coordinates):
                settings = pom.settings or self._plain_settings
                properties = Properties(self._lineage(pom, settings).models, settings)
                self._index(coordinates := _expanded(coordinates, properties), pom)
            if pom.is_module:
                self._siblings.add(pom, coordinates)

    def _index(self, coordinates: Coordinates, pom: Pom) -> None:
        self._by_name.setdefault(coordinates[:2], {})[coordinates[2]] = pom

    def _find(self, coordinates: Coordinates) -> Pom | None:
        versions, wanted = self._by_name.get(coordinates[:2], {}), coordinates[2]
        if wanted.startswith(("[", "(")):
            listed = [version for version, pom in versions.items()
                      if "${" not in version and version != pom.build]
            wanted = self.highest_in_range(coordinates, listed) or ""
        return versions.get(wanted)

    def _parent_by_path(self, pom: Pom, wanted: Coordinates, settings: Settings) -> Pom | None:
        if not (pom.is_source and pom.origin.real_path and pom.model.parent_path):
            return None
        path = pom_at(os.path.dirname(pom.origin.real_path), pom.model.parent_path)
        found = self._by_path.get(os.path.realpath(path))
        if found is None or found.model.coordinates[:2] != wanted[:2]:
            return None
        version = found.model.coordinates[2]
        fits = (wanted[2] in (version, "", Properties([found.model], settings).expand(version))
                or (wanted[2].startswith(("[", "(")) and self.highest_in_range(wanted, [version])))
        return found if fits else None

    def _activate(self, model: Model, settings: Settings, unread: list[Unread]) -> Model:
        """Each distinct result is made once, so that POMs with one parent share its lists."""
        if model.profiles:
            active, doubtful = active_profiles(model, settings)
            unread += doubtful
            key = (id(model), *map(id, active))
            if key not in self._activated:
                self._activated[key] = with_profiles(model, active)
            model = self._activated[key]
        unread += model.unread
        return model

    def _lineage(self, pom: Pom, settings: Settings) -> _Lineage:
        """The settings are the child's, also for the profiles of its parents."""
        found, poms = _Lineage([], [], []), [pom]
        settings = settings._replace(packaging=pom.model.packaging)
        models = found.models
        models.append(self._activate(pom.model, settings, found.unread))
        while wanted := models[-1].parent:
            parent = (self._parent_by_path(poms[-1], wanted, settings) or self._find(wanted)
                      or self._find((*wanted[:2], Properties(models, settings).expand(wanted[2]))))
            if parent is None:
                child = _expanded(models[-1].coordinates, Properties(models, settings))
                phrase = f"the parent {_named(wanted)} of {_named(child)} is missing"
                return found._replace(missing=[phrase.replace("  ", " ")])
            if any(parent is each for each in poms) or len(poms) == MAX_CHAIN:
                phrase = f"its parents form a cycle, or a chain of more than {MAX_CHAIN}"
                return found._replace(missing=[phrase])
            poms.append(parent)
            models.append(self._activate(parent.model, settings, found.unread))
        if len(models) > 1 and (written := models[0].parent):  # it may have been given as a range
            models[0] = models[0]._replace(parent=(*written[:2], models[1].coordinates[2]))
        return found

    def _management(self, lineage: list[Model], settings: Settings, properties: Properties,
                    depth: int) -> Management:
        """Written and inherited entries win over imported ones, and an earlier BOM over a later."""
        sections = [model.management for model in lineage]
        for section in filter(None, sections):
            if id(section) not in self._references:
                text = " ".join(map(" ".join, section))
                self._references[id(section)] = sorted(set(REFERENCE.findall(text)))
        key = (bool(sections[0]), _properties_in(settings),
               *((id(each), *map(properties.value, self._references[id(each)]))
                 for each in sections if each))
        if key not in self._managements:
            written = list(map(properties.expand_declaration, _inherited_management(sections)))
            boms = [self._bom((entry.group, entry.artifact, entry.version), settings, depth)
                    for entry in written if _is_import(entry)]
            listed = [entry for entry in written if not _is_import(entry)]
            if boms:
                imported = (entry for bom in boms for entry in bom.listed)
                listed = list(first_wins([*last_wins(listed).values(), *imported]).values())
            missing = dict.fromkeys(text for bom in boms for text in bom.missing)
            self._managements[key] = Management(listed, list(missing))
        return self._managements[key]

    def _bom(self, coordinates: Coordinates, importer: Settings, depth: int) -> Management:
        """A BOM gets its importer's properties, but not its profiles or its folder."""
        pom, name = self._find(coordinates), _named(coordinates)
        if pom is None:
            return Management([], [f"the BOM {name} is missing"])
        if depth >= MAX_CHAIN:
            return Management([], [f"its BOMs form a chain of more than {MAX_CHAIN}"])
        settings = pom.settings or Settings(importer.properties, importer.system)
        key = (id(pom), _properties_in(settings))
        if key not in self._bom_managements:
            # For a cycle to find.
            self._bom_managements[key] = Management([], [f"the BOM {name} imports itself"])
            lineage, missing, _ = self._lineage(pom, settings)
            properties = Properties(lineage, settings)
            management = self._management(lineage, settings, properties, depth + 1)
            missing += management.missing
            dependencies = _managed(_declared(lineage, properties), management)
            if not missing and (why := _why_any_invalid(dependencies)):
                missing = [f"the BOM {name} is invalid, since {why}"]
            self._bom_managements[key] = Management(management.listed, missing)
        return self._bom_managements[key]

    def build(self, pom: Pom) -> Effective:
        settings = pom.settings or self._plain_settings
        lineage, missing, unread = self._lineage(pom, settings)
        model, properties = lineage[0], Properties(lineage, settings)
        management = self._management(lineage, settings, properties, 0)
        declared = _declared(lineage, properties)
        if pom.is_module and model.is_of_maven_4:
            declared = [self._siblings.completed(pom, each) for each in declared]
            unread += _narrowed_boms(lineage)
        dependencies = _managed(declared, management)
        missing += management.missing

        coordinates = _expanded(pom.filed_as or model.coordinates, properties)
        moved = model.relocation and [new or old for new, old in zip(model.relocation, coordinates)]
        boms = [_expanded((entry.group, entry.artifact, entry.version), properties)
                for entry in model.management if _is_import(entry)]
        return Effective(
            coordinates, model.parent and _expanded(model.parent, properties), boms, dependencies,
            management, _expanded(moved, properties) if moved else None, missing,
            _why_any_invalid(dependencies), [*settings.unread, *unread],
            set().union(*(switching_properties(each) for each in lineage if each.profiles)),
            {profile.findtext("id", "").strip() for each in lineage for profile in each.profiles}
            if pom.is_module else set())
