"""Which project brought which file, so that importing it again makes the catalogue match it.

sql/schema.sql describes the table `versions_project_file`.
"""
from __future__ import annotations

import os
import sqlite3
from pathlib import PurePath, PurePosixPath
from typing import Iterable, NamedTuple

from .. import formats
from ..options import Options
from ..records import LeftOut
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
        # By a project and a file of waivers, or an inventory: the folder that holds all of that.
        self._waiver_folders: dict[tuple[str, str], PurePosixPath] = {}
        self._inventory_folders: dict[tuple[str, str], PurePosixPath] = {}

    def start(self, directory: str, holds_manifest: bool) -> str | None:
        """The project that a directory is, if it is one now or was one before."""
        folder = storable(os.path.realpath(directory))
        project = f"--inventory {self.options.inventory}" if self.options.inventory else folder
        if project not in self._before:
            before = self._files_of(project)
            if not holds_manifest and (self.options.inventory or not before):
                return None
            self._before[project] = before | self._unclaimed(directory, folder)
            for table in ("versions_project_file", "versions_project_folder", "versions_left_out"):
                self.db.execute(f"DELETE FROM {table} WHERE project = ?", (project,))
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
        if origin.project and inventory == WAIVERS:
            self._waiver_folders[origin.project, real_path] = (origin.archive or origin).part
        elif origin.project:
            folder = self._inventory_folders.get((origin.project, inventory), origin.within.parent)
            while folder.parts and folder not in origin.within.parents:
                folder = folder.parent
            self._inventory_folders[origin.project, inventory] = folder

    def leave_out(self, project: str, inventory: str | None, found: Iterable[LeftOut]) -> None:
        self.db.executemany("INSERT INTO versions_left_out VALUES (?, ?, ?, ?, ?)",
                            [(project, inventory, *map(storable, each)) for each in found])

    def finish(self) -> None:
        """Note the waivers that hold only in a folder, and the inventories that lie there."""
        rows = [(project, real_path, WAIVERS, folder)
                for (project, real_path), folder in self._waiver_folders.items() if folder.parts]
        with_waivers = {(project, folder) for project, _, _, folder in rows}
        rows += [(project, "", inventory, folder)
                 for (project, inventory), own in self._inventory_folders.items()
                 for folder in (own, *own.parents) if (project, folder) in with_waivers]
        self.db.executemany("INSERT OR IGNORE INTO versions_project_folder VALUES (?, ?, ?, ?)",
                            [(*row[:3], storable(str(row[3]))) for row in rows])

    def abandoned(self) -> list[Brought]:
        """What the projects brought before and not now, unless somebody else still has it."""
        return sorted({file for project, before in self._before.items()
                       for file in before - self._files_of(project) if not self._is_held(file)})

    def _is_held(self, file: Brought) -> bool:
        """A folder within a project may be a project too. It keeps a file while that exists."""
        query = "SELECT project FROM versions_project_file WHERE real_path = ? AND inventory = ?"
        owners = {owner for (owner,) in self.db.execute(query, file)}
        return NAMED_BY_THE_USER in owners or (bool(owners) and os.path.exists(file.real_path))
