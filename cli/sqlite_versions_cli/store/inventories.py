"""Writing inventories: `component`, and the tables that go with it."""
from __future__ import annotations

import sqlite3
from typing import Sequence

from ..account import Account, counted
from ..catalogue import run_script
from ..errors import quoted
from ..options import Options
from ..records import Inventory, Item, Problem, Sbom, gap
from ..source import Origin
from . import inventory_names as naming
from .graphs import Graphs
from .projects import Projects

BATCH_ITEMS = 20000

_ITEMS_WITH_PROBLEMS = """
SELECT nullif(json_group_array(rowid), '[]') FROM component
 WHERE sbom = ? AND problem IS NOT NULL"""

_PROBLEMS_OF = """
SELECT count(*) FILTER (WHERE subject = 'item'), count(*) FILTER (WHERE subject <> 'item')
  FROM versions_step_stored_problem(?)"""

_EMPTY_SBOMS_OF = """
SELECT name FROM versions_inventory inventory WHERE file = ? AND is_sbom AND NOT EXISTS (
  SELECT 1 FROM component
   WHERE sbom = inventory.name AND (purl IS NULL OR purl IS NOT inventory.subject_purl))"""


def prepare(db: sqlite3.Connection) -> None:
    """Make the temporary tables of sql/inputs/sbom.sql, one of which clears an inventory."""
    db.execute("CREATE TEMP TABLE sbom_input (name, json)")
    run_script(db, "inputs/sbom.sql")


def _clear(db: sqlite3.Connection, name: str) -> None:
    db.execute("INSERT INTO inventory_to_clear VALUES (?)", (name,))


def forget(db: sqlite3.Connection, name: str) -> None:
    _clear(db, name)
    # What a project left out goes with its last inventory.
    db.execute("""DELETE FROM versions_left_out WHERE project IN (
        SELECT project FROM versions_project_file gone WHERE inventory = ?1 AND NOT EXISTS (
          SELECT 1 FROM versions_project_file
           WHERE project = gone.project AND inventory NOT IN (?1, '')))""", (name,))
    db.execute("DELETE FROM versions_project_file WHERE inventory = ?", (name,))


def _rename(db: sqlite3.Connection, old: str, new: str) -> None:
    """It is now named after its path."""
    db.execute("UPDATE versions_inventory SET name = ?, real_path = file WHERE name = ?",
               (new, old))
    db.execute("UPDATE versions_waiver SET file = ?1 WHERE inventory = ?2", (new, old))
    db.execute("UPDATE versions_statement SET file = ? WHERE real_path IS NULL AND file = ?",
               (new, old))
    db.execute("UPDATE component SET sbom = ? WHERE sbom = ?", (new, old))
    for table in ("versions_item", "versions_waiver", "versions_gap", "versions_project_file",
                  "versions_project_folder", "versions_document"):
        db.execute(f"UPDATE {table} SET inventory = ? WHERE inventory = ?", (new, old))


def _storable_item(item: Item) -> Item:
    """Its name and its problem may hold a file's name, which need not be valid UTF-8."""
    problem = item.problem
    if problem and problem.detail:
        problem = problem._replace(detail=naming.storable(problem.detail))
    return item._replace(name=naming.storable(item.name), problem=problem)


class Inventories:
    def __init__(self, db: sqlite3.Connection, projects: Projects, options: Options,
                 account: Account) -> None:
        self.db, self.projects, self.options, self.account = db, projects, options, account
        self._names: dict[str, str] = {}  # of the files that this import has read, by their real paths
        self._replaced: dict[str, bool] = {}  # for each inventory that it has stored
        self._waiting: list[tuple[str, Item]] = []
        self._graphs = Graphs(db)
        db.execute("CREATE TEMP TABLE item_input (inventory, name, version, purl, dev, problem, scheme)")
        prepare(db)
        db.execute("INSERT INTO sbom_settings VALUES (true, ?)", (options.distro,))

    def _start(self, origin: Origin, sbom: Sbom | None) -> str:
        """The name of a file's inventory. What that had before this import is gone."""
        file = origin.real_path or origin.name
        if file not in self._names or (sbom and not origin.real_path):
            name, is_after_path = self._choose_name(origin, sbom)
            self._names[file] = name
            if name not in self._replaced:
                self._replace(name, origin, sbom, is_after_path)
        self.projects.note(origin, self._names[file])
        return self._names[file]

    def _choose_name(self, origin: Origin, sbom: Sbom | None) -> tuple[str, bool]:
        """And whether the name is after the file's path, so that the file will find it again."""
        if self.options.inventory:
            return self.options.inventory, False
        if name := naming.remembered(self.db, origin):
            return name, True
        base_name = naming.storable(origin.base_name)
        if sbom and base_name not in self._replaced and self._free(base_name, origin, sbom):
            return base_name, False
        if origin.real_path:
            return naming.after_path(self.db, origin), True
        # A pipe has no path to tell it by.
        return f"{sbom.subject or 'unnamed'}/{base_name}" if sbom else base_name, False

    def _free(self, base_name: str, origin: Origin, sbom: Sbom) -> bool:
        """May the SBOM have its base name? Whatever has that may first have to make way."""
        holder = naming.holder_of(self.db, base_name)
        if holder is None or naming.is_next_build(holder, origin, sbom.subject):
            return True
        if not (holder.is_sbom and holder.file and naming.identifies_nothing(sbom.subject)):
            return False
        new_name = naming.after_path(self.db, Origin(holder.file, holder.file))
        _rename(self.db, base_name, new_name)
        self.account.note_change(f"kept the earlier inventory {base_name} as {new_name}")
        return True

    def _replace(self, name: str, origin: Origin, sbom: Sbom | None, is_after_path: bool) -> None:
        db, file = self.db, origin.real_path and naming.storable(origin.real_path)
        self._replaced[name] = naming.is_taken(db, name)
        _clear(db, name)
        # Another file's project no longer has this inventory, so its waivers don't hold for it.
        db.execute("DELETE FROM versions_project_file WHERE inventory = ? AND real_path IS NOT ?",
                   (name, None if self.options.inventory else file))
        db.execute("INSERT INTO versions_inventory (name, is_sbom, subject, real_path, file)"
                   " VALUES (?, ?, ?, ?, ?)",
                   (name, sbom is not None, sbom and sbom.subject,
                    file if is_after_path else None, file))

    def remove(self, name: str) -> None:
        """Its project no longer brings it. An SBOM stays, since those are handed in once."""
        holder = naming.holder_of(self.db, name)
        if holder and not holder.is_sbom and name not in self._replaced:
            forget(self.db, name)
            self.account.note_change(f"removed the inventory {name}")

    def remove_if_empty(self, origin: Origin) -> None:
        """Release 1.2.0 stored a CycloneDX VEX as an SBOM that has no item but its subject."""
        file = naming.storable(origin.real_path or "")
        for (name,) in self.db.execute(_EMPTY_SBOMS_OF, (file,)).fetchall():
            forget(self.db, name)
            self.account.note_change(f"removed the inventory {name}")

    def note_empty(self, origin: Origin) -> None:
        """A file named no package, and is of no kind that would prove that there is none."""
        self.db.execute("INSERT INTO versions_gap (inventory, file) VALUES (?, ?)",
                        (self._start(origin, None), naming.storable(origin.base_name)))

    def add(self, origin: Origin, inventory: Inventory) -> str:
        """Returns its name."""
        name = self._start(origin, None)
        self._graphs.add(name, origin.real_path or origin.name, inventory)
        self._waiting.extend((name, item) for item in inventory.items)
        if len(self._waiting) >= BATCH_ITEMS:
            self._flush()
        return name

    def add_unchecked(self, origin: Origin, items: Sequence[Item]) -> None:
        """A file of a directory that is unchecked, and can be waived by its path."""
        items = list(map(_storable_item, items))
        name = self.add(origin, Inventory(items))
        file = [naming.storable(text) for text in (str(origin.within), origin.base_name)]
        self.db.executemany("INSERT OR IGNORE INTO versions_manifest VALUES (?, ?, ?, ?)", (
            (name, *file, item.purl or f"{item.name}: {item.problem}") for item in items))

    def add_problem(self, origin: Origin, problem: Problem) -> None:
        """A file that stands for something in use must not vanish from the reports because it was not read."""
        self.add(origin, Inventory([_storable_item(gap(origin.base_name, problem))]))

    def _flush(self) -> None:
        if not self._waiting:
            return
        problems = dict.fromkeys(item.problem for _, item in self._waiting)
        self.db.executemany(
            "INSERT OR IGNORE INTO versions_problem (problem, cause, advice, detail, subject)"
            " VALUES (?, ?, ?, ?, ?)",
            ((str(problem), *problem[:4]) for problem in problems if problem))
        self.db.executemany("INSERT INTO item_input VALUES (?, ?, ?, ?, ?, ?, ?)", (
            (inventory, name, version, purl, dev, problem and str(problem), scheme)
            for inventory, (name, version, purl, dev, problem, scheme, _) in self._waiting))
        self._waiting.clear()
        run_script(self.db, "inputs/items.sql")

    def start_sbom(self, origin: Origin, sbom: Sbom) -> str | None:
        """The name of its inventory. None if this import has read the file already."""
        is_new = origin.real_path not in self._names
        name = self._start(origin, sbom if is_new else None)
        return name if is_new else None

    def count(self, name: str) -> int:
        query = "SELECT count(*) FROM component WHERE sbom = ?"
        return int(self.db.execute(query, (name,)).fetchone()[0])

    def _tally(self, name: str) -> str:
        (items,) = self.db.execute(_ITEMS_WITH_PROBLEMS, (name,)).fetchone()
        unchecked, gaps = self.db.execute(_PROBLEMS_OF, (items,)).fetchone() if items else (0, 0)
        return (counted(self.count(name) - gaps, "item")
                + (f", of which {unchecked:,} can't be checked" if unchecked else "")
                + (f", and {counted(gaps, 'problem')} of its own" if gaps else ""))

    def finish(self) -> None:
        self._flush()
        for name, replaced in self._replaced.items():
            verb = "replaced" if replaced else "stored"
            self.account.note_change(f"{verb} the inventory {name}: {self._tally(name)}")
        if self.options.inventory is not None and not self._replaced:
            self.account.note(f"stored no inventory {quoted(self.options.inventory)}: no input is a list, a lock file or an SBOM")
