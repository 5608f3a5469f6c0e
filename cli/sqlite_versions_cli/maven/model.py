"""A POM as it is written."""
from __future__ import annotations

import os
from typing import Dict, Iterable, NamedTuple, Sequence, Tuple
from xml.etree.ElementTree import Element

MAX_CHAIN = 50  # of parents, of imports, or of properties that name each other

Coordinates = Tuple[str, str, str]  # group, artifact and version


class Release(NamedTuple):
    """As the catalogue names it."""
    artifact: str
    version: str

    def __str__(self) -> str:
        """As the resolver writes who asked for something."""
        return f"{self.artifact} {self.version}"


def release_at(coordinates: Coordinates) -> Release:
    return Release("{}:{}".format(*coordinates), coordinates[2])


class Declaration(NamedTuple):
    """A dependency, or an entry of dependency management. What it lacks is empty."""
    group: str
    artifact: str
    type: str
    classifier: str
    version: str
    scope: str
    optional: str
    exclusions: str  # group:artifact, with spaces between them
    system_path: str


Declarations = Dict[Tuple[str, ...], Declaration]  # by their first four members, in order


def last_wins(declarations: Iterable[Declaration]) -> Declarations:
    """Of two with the same key, the last wins, in the place of the first."""
    return {declaration[:4]: declaration for declaration in declarations}


def first_wins(declarations: Iterable[Declaration]) -> Declarations:
    found: Declarations = {}
    for declaration in declarations:
        found.setdefault(declaration[:4], declaration)
    return found


class Unread(NamedTuple):
    """Something that may decide a build, and that we don't read."""
    name: str  # by which it can be waived
    description: str


class Model(NamedTuple):
    """Without its profiles, until profiles.py merges the active ones in."""
    coordinates: Coordinates  # with the parent's group and version where it has none
    packaging: str
    parent: Coordinates | None
    parent_path: str  # its relativePath
    properties: dict[str, str]
    dependencies: Declarations
    management: list[Declaration]  # may repeat a key
    relocation: Coordinates | None  # in which what stays the same is empty
    modules: list[str]
    profiles: Sequence[Element]
    others: Element  # the rest of <project>, which a property may name
    unread: Sequence[Unread]
    is_of_maven_4: bool
    plugins_with_dependencies: Sequence[str] = ()


def pom_at(folder: str, relative_path: str) -> str:
    """A module or a parent is given by its file, or by its folder."""
    path = os.path.normpath(os.path.join(folder, relative_path.replace("\\", "/")))
    return path if path.endswith((".xml", ".pom")) else os.path.join(path, "pom.xml")
