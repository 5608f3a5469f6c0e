"""A catalogue that is given to `audit` lends what holds for everyone, and is only read."""
from __future__ import annotations

import os
import sqlite3

from .. import catalogue
from ..errors import naming_the_file

RECORD_TABLES = ("osv", "osv_record", "versions_osv_rating", "versions_osv_stray",
                 "versions_osv_detail")

# Narrows the waivers to those that no project owns.
_OF_NO_PROJECT = """
   AND ifnull(real_path, '') NOT IN (SELECT real_path FROM versions_step_waiver_owner('{name}'))"""


def is_catalogue(path: str) -> bool:
    if not os.path.isfile(path) or path.startswith(("/dev/", "/proc/")):
        return False
    with open(path, "rb") as file, naming_the_file(path):
        return file.read(16) == b"SQLite format 3\0"


class Lender:
    def __init__(self, db: sqlite3.Connection, path: str, number: int) -> None:
        self.db, self.name = db, f"lender_{number}"
        catalogue.attach(db, path, self.name)
        query = f"SELECT name FROM {self.name}.sqlite_master WHERE type = 'table'"
        self._tables = {table for (table,) in db.execute(query)}

    def _copy(self, table: str, condition: str = "true") -> None:
        """An earlier release's catalogue may lack the table, and a user's may have more columns."""
        if table in self._tables:
            query = "SELECT group_concat(name) FROM pragma_table_info(?, 'main')"
            (columns,) = self.db.execute(query, (table,)).fetchone()
            self.db.execute(f"INSERT OR IGNORE INTO main.{table} ({columns})"
                            f" SELECT {columns} FROM {self.name}.{table} WHERE {condition}")

    def lend_advisories_and_waivers(self) -> None:
        """The user's own advisories, with their schemes. This comes before the import."""
        self._copy("scheme_definition")
        catalogue.run_script(self.db, "connect.sql")
        self._copy("advisory")
        self._copy("artifact", "name IN (SELECT artifact FROM main.advisory)")
        self._copy("versions_gap", "inventory IS NULL")
        for table, of_no_sbom in (("versions_waiver", "inventory IS NULL"),
                                  ("versions_narrow_waiver", "true"),
                                  ("versions_statement", "document IS NULL")):
            self._copy(table, of_no_sbom + _OF_NO_PROJECT.format(name=self.name))

    def lend_poms(self) -> None:
        """Those that are not known yet. Releases before 1.2.0 kept too little of them."""
        if "versions_pom" not in self._tables:
            return
        self.db.execute(f"""DELETE FROM main.versions_pom WHERE state = 'unknown'
            AND (artifact, version) IN (SELECT artifact, version FROM {self.name}.versions_pom)""")
        is_new = """instr(artifact, ':') AND artifact NOT LIKE 'pkg:%' AND iif(
            (artifact, version) IN (SELECT artifact, version FROM main.versions_pom), 0, 1)"""
        self._copy("artifact", "instr(name, ':') AND name NOT LIKE 'pkg:%'")
        for table in ("version", "withdrawn_version", "dependency", "versions_declaration",
                      "versions_pom"):
            self._copy(table, is_new)
        self._copy("versions_management")

    def lend_records_in_place(self) -> None:
        """Without tables of those names, our reports find the lender's. So nothing is copied."""
        for table in (*RECORD_TABLES, "versions_osv_newest"):
            if table in self._tables:
                self.db.execute(f"DROP TABLE main.{table}")

    def merge_records(self) -> None:
        """Of two copies of a record the later wins, as in an import."""
        if "versions_osv_detail" in self._tables:
            is_later = (f"id IN (SELECT id FROM {self.name}.versions_osv_detail theirs"
                        " JOIN main.versions_osv_detail ours USING (id)"
                        " WHERE theirs.modified_key > ours.modified_key)")
            for table in RECORD_TABLES:
                self.db.execute(f"DELETE FROM main.{table} WHERE {is_later}")
        self.db.execute("CREATE TEMP TABLE known_record AS SELECT id FROM main.versions_osv_detail"
                        " UNION SELECT id FROM main.osv_record")
        for table in RECORD_TABLES:
            self._copy(table, "id NOT IN known_record")
        self.db.execute("DROP TABLE known_record")


def lend_records(db: sqlite3.Connection, lenders: list[Lender]) -> None:
    """This comes after the import, which may have brought records of its own."""
    has_own = db.execute("SELECT 1 FROM main.versions_osv_detail LIMIT 1").fetchall()
    if len(lenders) == 1 and not has_own:
        lenders[0].lend_records_in_place()
        return
    for lender in lenders:
        lender.merge_records()
