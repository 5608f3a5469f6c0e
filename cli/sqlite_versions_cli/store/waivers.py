"""Writing waivers and VEX. Who brought their file decides where they hold: see projects.py."""
from __future__ import annotations

import os
import re
import sqlite3
from pathlib import PurePath

from ..account import Account
from ..errors import quoted
from ..records import Statement, Waivers
from ..source import Origin
from . import projects
from .inventory_names import storable


def _clear(db: sqlite3.Connection, real_path: str) -> None:
    db.execute("DELETE FROM versions_waiver WHERE inventory IS NULL AND real_path = ?",
               (real_path,))
    for table in ("versions_narrow_waiver", "versions_statement"):
        db.execute(f"DELETE FROM {table} WHERE real_path = ?", (real_path,))


def forget_file(db: sqlite3.Connection, real_path: str) -> None:
    _clear(db, real_path)
    db.execute("DELETE FROM versions_project_file WHERE inventory = '' AND real_path = ?",
               (real_path,))


def files_named(db: sqlite3.Connection, name: str) -> list[str]:
    """Their real paths. A base name will do too, if no file has that as its whole name."""
    files = db.execute("SELECT file, real_path FROM versions_step_waiver_file"
                       " WHERE real_path IS NOT NULL").fetchall()
    return ([path for file, path in files if file == name]
            or [path for file, path in files if file.endswith(f"/{name}")])


def _name_of(origin: Origin) -> str:
    """For the report `contents`. That of a project's file is like that of its lock files."""
    directory = (origin.archive or origin).directory
    if origin.project is None or directory is None:
        return origin.base_name
    above = os.path.dirname(os.path.abspath(directory))
    return PurePath(os.path.relpath(origin.name, above)).as_posix()


class WaiverFiles:
    def __init__(self, db: sqlite3.Connection, owners: projects.Projects, account: Account) -> None:
        self.db, self.projects, self.account = db, owners, account

    def _stored_name(self, real_path: str) -> str | None:
        row = self.db.execute(
            "SELECT file FROM versions_waiver WHERE inventory IS NULL AND real_path = ?1"
            " UNION ALL SELECT file FROM versions_narrow_waiver WHERE real_path = ?1"
            " UNION ALL SELECT file FROM versions_statement WHERE real_path = ?1",
            (real_path,)).fetchone()
        return str(row[0]) if row else None

    def is_their_file(self, origin: Origin) -> bool:
        """For an empty file, whose content can't tell."""
        has_usual_name = re.search(r"waivers|\b(open)?vex\b", origin.base_name, re.I)
        gave_some = self._stored_name(storable(origin.real_path or origin.name)) is not None
        return origin.may_waive and (bool(has_usual_name) or gave_some)

    def _check_purls(self, record: Waivers) -> None:
        names = {waiver.package for waiver in record.waivers}
        names.update(each.package or each.product for each in record.statements)
        for purl in (name for name in names if name and name.lower().startswith("pkg:")):
            query = "SELECT package, problem FROM version_purl(?)"
            name, problem = self.db.execute(query, (purl,)).fetchone()
            if name is None:
                raise ValueError(f"{quoted(purl)}: {problem}")

    def replace(self, record: Waivers, origin: Origin) -> None:
        """A file replaces the waivers that it gave before. Raises a ValueError."""
        self._check_purls(record)
        file, real_path = storable(_name_of(origin)), storable(origin.real_path or origin.name)
        _clear(self.db, real_path)
        self.db.executemany("INSERT INTO versions_waiver (file, real_path, id, package, reason,"
                            " until) VALUES (?, ?, ?, ?, ?, ?)",
                            ((file, real_path, *waiver[:-1]) for waiver in record.waivers
                             if not waiver.inventories))
        self.db.executemany("INSERT INTO versions_narrow_waiver (file, real_path, id, package,"
                            " reason, until, pattern) VALUES (?, ?, ?, ?, ?, ?, ?)",
                            ((file, real_path, *waiver) for waiver in record.waivers
                             if waiver.inventories))
        self.db.executemany(
            f"INSERT INTO versions_statement (file, real_path, {', '.join(Statement._fields)})"
            f" VALUES (?, ?{', ?' * len(Statement._fields)})",
            ((file, real_path, *statement) for statement in record.statements))
        self.projects.note(origin, projects.WAIVERS)
        count = len(record.waivers) + len(record.statements)
        self.account.counts.update({"rows": count, "waivers stored": count})

    def remove(self, real_path: str) -> None:
        if name := self._stored_name(real_path):
            self.account.note_change(f"removed the waivers of {name}")
        forget_file(self.db, real_path)
