"""Which project brought which file, so that importing it again makes the catalogue match it.

sql/schema.sql describes the table `versions_project_file`.
"""
from __future__ import annotations

import os
import sqlite3
from pathlib import PurePath
from typing import NamedTuple

from .. import formats
from ..options import Options
from ..source import Origin
from .inventory_names import storable

NAMED_BY_THE_USER = ""  # in the place of a project
WAIVERS = ""  # in the place of an inventory

# What an earlier release stored from files under a folder. It did not note who brought them.
_UNCLAIMED = """
SELECT real_path, inventory
  FROM (SELECT real_path, name AS inventory FROM versions_inventory
         WHERE real_path > :folder || :separator AND real_path < :folder || :next AND NOT is_sbom
        UNION
        SELECT real_path, '' FROM versions_waiver
         WHERE inventory IS NULL
           AND real_path > :folder || :separator AND real_path < :folder || :next) AS stored
 WHERE NOT EXISTS (SELECT 1 FROM versions_project_file
                    WHERE inventory = stored.inventory AND real_path = stored.real_path)"""


class Brought(NamedTuple):
    real_path: str
    inventory: str


class Projects:
    def __init__(self, db: sqlite3.Connection, options: Options) -> None:
        self.db, self.options = db, options
        self._before: dict[str, set[Brought]] = {}  # of each project in this import

    def start(self, directory: str, holds_manifest: bool) -> str | None:
        """The project that a directory is, if it is one now or was one before."""
        folder = storable(os.path.realpath(directory))
        project = f"--inventory {self.options.inventory}" if self.options.inventory else folder
        if project not in self._before:
            before = self._files_of(project)
            if not holds_manifest and (self.options.inventory or not before):
                return None
            self._before[project] = before | self._unclaimed(directory, folder)
            self.db.execute("DELETE FROM versions_project_file WHERE project = ?", (project,))
        return project if holds_manifest or not self.options.inventory else None

    def _files_of(self, project: str) -> set[Brought]:
        query = "SELECT real_path, inventory FROM versions_project_file WHERE project = ?"
        return set(map(Brought._make, self.db.execute(query, (project,))))

    def _unclaimed(self, directory: str, folder: str) -> set[Brought]:
        """Those that importing this directory would have brought, under the names it would give."""
        values = {"folder": folder, "separator": os.sep, "next": chr(ord(os.sep) + 1)}
        found = set()
        for file in map(Brought._make, self.db.execute(_UNCLAIMED, values)):
            within = os.path.relpath(file.real_path, folder)
            name = PurePath(os.path.basename(os.path.abspath(directory)), within).as_posix()
            has_that_name = f"/{file.inventory}".endswith(f"/{name}") and not self.options.inventory
            origin = Origin(file.real_path)
            is_found = formats.is_picked(origin, ()) or formats.is_project_file(origin.plain_name)
            if is_found and (has_that_name or file.inventory == WAIVERS):
                found.add(file)
        return found

    def note(self, origin: Origin, inventory: str) -> None:
        """A file has given an inventory, or WAIVERS."""
        real_path = storable(origin.real_path or origin.name)
        self.db.execute("INSERT OR IGNORE INTO versions_project_file VALUES (?, ?, ?)",
                        (origin.project or NAMED_BY_THE_USER, real_path, inventory))

    def abandoned(self) -> list[Brought]:
        """What the projects brought before and not now, unless somebody else still has it."""
        return sorted({file for project, before in self._before.items()
                       for file in before - self._files_of(project) if not self._is_held(file)})

    def _is_held(self, file: Brought) -> bool:
        """A folder within a project may be a project too. It keeps a file while that exists."""
        query = "SELECT project FROM versions_project_file WHERE real_path = ? AND inventory = ?"
        owners = {owner for (owner,) in self.db.execute(query, file)}
        return NAMED_BY_THE_USER in owners or (bool(owners) and os.path.exists(file.real_path))
