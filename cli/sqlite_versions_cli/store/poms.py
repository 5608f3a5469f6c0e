"""Writing the POMs of an import, once all of them have been read."""
from __future__ import annotations

import hashlib
import json
import sqlite3
from collections import Counter
from typing import Sequence

from ..account import Account, counted
from ..errors import Refusal, quoted, refusal_at
from ..maven.effective import Builder, Effective, Management
from ..maven.model import Coordinates, Declaration, Release, release_at
from ..maven.properties import REFERENCE
from ..maven.settings import profiles_named
from ..options import Options
from ..readers import maven
from ..records import MAVEN_FILE, Holds, Name, Pom
from .modules import Module, Project
from .published import Published
from .skips import Skips

MOST_NOTES = 5
WAY_OUT = "import the POM again, together with a repository that has that, such as ~/.m2/repository"

_COLUMNS = "position, requires, requirement, type, classifier, scope, exclusions, optional"

_HIGHEST_IN_RANGE = """
WITH scheme (name) AS (SELECT version_scheme(ifnull(?3, 'MAVEN')))
SELECT version_max(value, name) FROM scheme, json_each(?2)
 WHERE iif(version_range_error(?1, name) IS NULL, version_in_range(value, ?1, name), false)"""


def _row(position: int, declaration: Declaration) -> tuple[object, ...]:
    return (position, f"{declaration.group}:{declaration.artifact}", declaration.version, declaration.type,
            declaration.classifier or None, declaration.scope or None, declaration.exclusions or None,
            declaration.optional.lower() == "true" if declaration.optional else None)


def _state(effective: Effective) -> tuple[str, str | None]:
    if effective.missing:
        return "incomplete", ", and ".join(effective.missing) + f"; {WAY_OUT}"
    if effective.invalid:
        return "invalid", f"its POM is invalid: {effective.invalid}; correct it, or declare its dependencies yourself"
    return "read", None


class Poms:
    def __init__(self, db: sqlite3.Connection, published: Published, skips: Skips,
                 options: Options, account: Account) -> None:
        self.db, self.published, self.skips = db, published, skips
        self.options, self.account = options, account
        self._poms: dict[object, Pom] = {}
        self._managements: dict[int, str] = {}
        self._missing: Counter[str] = Counter()  # how many POMs each missing one affects

    def add(self, pom: Pom) -> None:
        """A file may come twice: as it lies in a directory, and as a module or a parent of another.
        The build that starts furthest above it decides its settings."""
        file = pom.origin.real_path or len(self._poms)
        known = self._poms.get(file)
        if known is None or (pom.is_module, pom.depth) > (known.is_module, known.depth):
            self._poms[file] = pom

    @property
    def has_modules(self) -> bool:
        return any(map(_is_module, self._poms.values()))

    def _highest_in_range(self, wanted: Coordinates, versions: Sequence[str]) -> str | None:
        """In the scheme that the artifact has, or is about to get."""
        names, (artifact, requirement) = self.published.names, release_at(wanted)
        _, scheme = names.resolve(Name(artifact, MAVEN_FILE))
        values = (requirement, json.dumps(versions), scheme or names.stored_scheme(artifact))
        (highest,) = self.db.execute(_HIGHEST_IN_RANGE, values).fetchone()
        return None if highest is None else str(highest)

    def _add_release(self, pom: Pom, coordinates: Coordinates) -> None:
        """Raises a ValueError."""
        if pom.is_module and (unknown := REFERENCE.search(" ".join(coordinates))):
            raise ValueError(f"its own name or version has the unknown property {unknown[1]}:"
                             f" set that with --property {unknown[1]}=VALUE")
        if pom.is_module and pom.model.parent and not all(pom.model.parent) and not coordinates[2]:
            raise ValueError("it has no version, and its parent is not on disk to give it one")
        release = maven.release(*coordinates, line=1, only_used=pom.is_download)
        self.published.add_releases(release, pom.origin)

    def write(self) -> Project:
        """Returns what the inventories of source projects need. All else must be written first."""
        builder = Builder(list(self._poms.values()), dict(self.options.properties),
                          self._highest_in_range)
        poms = sorted((pom for pom in builder.poms if pom.is_module or not pom.is_source),
                      key=_is_module)
        built: dict[Release, Effective] = {}
        builds: dict[Release, Effective] = {}
        modules = []
        for done, pom in enumerate(poms):
            self.account.progress.show("POMs", done, len(poms))
            effective = builder.build(pom)
            try:
                self._add_release(pom, effective.coordinates)
            except ValueError as error:
                self.skips.add(refusal_at(pom.origin.name, 1, str(error)), pom.origin,
                               Holds.INVENTORY if pom.is_module else Holds.OTHER, "it")
                continue
            release = release_at(effective.coordinates)
            built[release] = effective
            if pom.build:
                builds[release._replace(version=pom.build)] = effective
            if pom.is_module:
                modules.append(Module(pom, effective))
        self.published.flush_versions()
        for release, effective in built.items():
            self._write_pom(release, effective, is_listed=True)
        for release, effective in builds.items():
            self._write_pom(release, effective, is_listed=False)
        if built:
            self.db.execute("DELETE FROM versions_management WHERE management NOT IN"
                            " (SELECT management FROM versions_pom WHERE management NOTNULL)")
        self._write_notes(modules)
        return Project(modules, {release: each.switches for release, each in built.items()},
                       {name for name, _ in self.options.properties})

    def _write_notes(self, modules: Sequence[Module]) -> None:
        for phrase, count in self._missing.most_common(MOST_NOTES):
            self.account.note(f"{phrase}, which leaves {counted(count, 'POM')} incomplete")
        if (more := len(self._missing) - MOST_NOTES) > 0:
            self.account.note(f"{more:,} more are missing: the report data_quality lists them")
        if self._missing:
            self.account.note(f"for what is missing, {WAY_OUT}")
        known = {name for module in modules for name in module.effective.profiles}
        for name in sorted(profiles_named(self.options.profiles).keys() - known):
            cause = f"no Maven project has the profile {quoted(name)}"
            if self.options.is_audit and f"?{name}" not in ",".join(self.options.profiles):
                raise Refusal(cause)
            self.account.note(cause)

    def _write_management(self, management: Management) -> str | None:
        """Each distinct list is stored once, under its hash."""
        if management.entries and id(management) not in self._managements:
            rows = [_row(*numbered) for numbered in enumerate(management.entries.values())]
            name = self._managements[id(management)] = hashlib.sha256(json.dumps(rows).encode()).hexdigest()[:24]
            self.db.executemany(f"INSERT OR IGNORE INTO versions_management (management, {_COLUMNS})"
                                " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", ((name, *row) for row in rows))
        return self._managements.get(id(management))

    def _write_pom(self, release: Release, effective: Effective, is_listed: bool) -> None:
        """A POM replaces all that its version had. A snapshot's build is not listed among the
        versions, and has no rows in `dependency`."""
        db = self.db
        moved = ("{}:{}".format(*effective.relocation), effective.relocation[2]) if effective.relocation else (None, None)
        db.execute("INSERT OR REPLACE INTO versions_pom (artifact, version, state, problem, moved_artifact, moved_version, management)"
                   " VALUES (?, ?, ?, ?, ?, ?, ?)",
                   (*release, *_state(effective), *moved, self._write_management(effective.management)))
        if is_listed:
            self._missing.update(effective.missing)

        # `dependency` has one row for each artifact, and none for the test scope.
        requirements: dict[str, str] = {}
        rows = []
        for position, dependency in enumerate(effective.dependencies):
            requires = f"{dependency.group}:{dependency.artifact}"
            counts = is_listed and dependency.scope != "test"
            in_dependency = counts and requires not in requirements
            if in_dependency:
                requirements[requires] = dependency.version
            rows.append((*release, in_dependency, *_row(position, dependency)))
            self.account.counts["rows"] += counts
        db.execute("DELETE FROM versions_declaration WHERE artifact = ? AND version = ?", release)
        db.executemany(f"INSERT INTO versions_declaration (artifact, version, in_dependency, {_COLUMNS})"
                       " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", rows)
        self.published.replace_dependencies(*release, requirements)


def _is_module(pom: Pom) -> bool:
    return pom.is_module
