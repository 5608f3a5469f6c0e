"""Writing inventories: `component`, and the tables that go with it."""
from __future__ import annotations

import sqlite3
from typing import Sequence

from ..account import Account, counted
from ..catalogue import run_script
from ..errors import quoted, refusal_at
from ..options import Options
from ..records import Item, Problem, Sbom, gap
from ..source import Origin
from . import inventory_names as naming
from .scripts import try_script

BATCH_ITEMS = 20000

_PROBLEMS_OF = """
SELECT count(*) FILTER (WHERE subject = 'item'), count(*) FILTER (WHERE subject <> 'item')
  FROM versions_step_stored_problem((
    SELECT json_group_array(rowid) FROM component WHERE sbom = ? AND problem IS NOT NULL))"""


def forget(db: sqlite3.Connection, name: str) -> None:
    db.execute("DELETE FROM component WHERE sbom = ?", (name,))
    db.execute("DELETE FROM versions_item WHERE inventory = ?", (name,))
    db.execute("DELETE FROM versions_waiver WHERE inventory = ? AND real_path IS NULL", (name,))
    db.execute("DELETE FROM versions_inventory WHERE name = ?", (name,))


class Inventories:
    def __init__(self, db: sqlite3.Connection, options: Options, account: Account) -> None:
        self.db, self.options, self.account = db, options, account
        self._names: dict[str, str] = {}  # of the files that this import has read, by their real paths
        self._replaced: dict[str, bool] = {}  # for each inventory that it has stored
        self._waiting: list[tuple[str, Item]] = []
        db.execute("CREATE TEMP TABLE item_input (inventory, name, version, purl, dev, problem, scheme)")
        db.execute("CREATE TEMP TABLE sbom_input (name, json)")
        db.execute("CREATE TEMP TABLE sbom_settings (keep_items, distro)")
        db.execute("INSERT INTO sbom_settings VALUES (true, ?)", (options.distro,))

    def _start(self, origin: Origin, sbom: Sbom | None) -> str:
        """The name of a file's inventory. What that had before this import is gone."""
        db, file = self.db, origin.real_path or origin.name
        if file in self._names and (origin.real_path or not sbom):
            return self._names[file]
        real_path = None
        name = self.options.inventory or naming.remembered(db, origin)
        base_name = naming.storable(origin.base_name)
        if name:
            real_path = None if self.options.inventory else origin.real_path
        elif sbom and naming.sbom_may_have_base_name(db, base_name, sbom.subject, self._replaced):
            name = base_name
        elif origin.real_path:
            name, real_path = naming.after_path(db, origin), origin.real_path
        else:  # a pipe has no path to tell it by
            name = f"{sbom.subject or 'unnamed'}/{base_name}" if sbom else base_name
        self._names[file] = name
        if name not in self._replaced:
            self._replaced[name] = naming.is_taken(db, name)
            forget(db, name)
            db.execute("INSERT INTO versions_inventory (name, is_sbom, subject, real_path, file) VALUES (?, ?, ?, ?, ?)", (
                name, sbom is not None, sbom and sbom.subject, real_path and naming.storable(real_path),
                origin.real_path and naming.storable(origin.real_path)))
        return name

    def forget_file(self, origin: Origin) -> None:
        if name := naming.remembered(self.db, origin):
            forget(self.db, name)
            self.account.note(f"forgot the inventory {name}")

    def add_items(self, origin: Origin, items: Sequence[Item]) -> None:
        name = self._start(origin, None)
        self._waiting.extend((name, item) for item in items)
        if len(self._waiting) >= BATCH_ITEMS:
            self._flush()

    def add_problem(self, origin: Origin, problem: Problem) -> None:
        """A file that stands for something in use must not vanish from the reports because it was not read."""
        detail = problem.detail and naming.storable(problem.detail)
        name = naming.storable(origin.base_name)
        self.add_items(origin, [gap(name, problem._replace(detail=detail))])

    def _flush(self) -> None:
        if not self._waiting:
            return
        problems = dict.fromkeys(item.problem for _, item in self._waiting)
        self.db.executemany(
            "INSERT OR IGNORE INTO versions_problem (problem, cause, advice, detail, subject)"
            " VALUES (?, ?, ?, ?, ?)",
            ((str(problem), *problem) for problem in problems if problem and problem.advice))
        self.db.executemany("INSERT INTO item_input VALUES (?, ?, ?, ?, ?, ?, ?)", (
            (inventory, name, version, purl, dev, problem and str(problem), scheme)
            for inventory, (name, version, purl, dev, problem, scheme) in self._waiting))
        self._waiting.clear()
        run_script(self.db, "inputs/items.sql")

    def add_sbom(self, origin: Origin, sbom: Sbom) -> None:
        if origin.real_path in self._names:  # it was given twice
            return
        name = self._start(origin, sbom)
        before = self._count(name)
        rows = ((name, part) for part in sbom.parts)
        if cause := try_script(self.db, "sbom", lambda: self.db.executemany("INSERT INTO sbom_input VALUES (?, ?)", rows)):
            raise refusal_at(origin.name, None, cause)
        added = self._count(name) - before
        self.account.counts.update({"rows": added, "components stored": added})

    def _count(self, name: str) -> int:
        return int(self.db.execute("SELECT count(*) FROM component WHERE sbom = ?", (name,)).fetchone()[0])

    def _tally(self, name: str) -> str:
        unchecked, gaps = self.db.execute(_PROBLEMS_OF, (name,)).fetchone()
        return (counted(self._count(name) - gaps, "item")
                + (f", of which {unchecked:,} can't be checked" if unchecked else "")
                + (f", and {counted(gaps, 'problem')} of its own" if gaps else ""))

    def finish(self) -> None:
        self._flush()
        for name, replaced in self._replaced.items():
            self.account.note(f"{'replaced' if replaced else 'stored'} the inventory {name}:"
                              f" {self._tally(name)}")
        if self.options.inventory is not None and not self._replaced:
            self.account.note(f"stored no inventory {quoted(self.options.inventory)}: no input is a list, a lock file or an SBOM")
