"""Where every format sends what it has read. It goes on to the catalogue in batches."""
from __future__ import annotations

import sqlite3
from collections import Counter
from typing import NamedTuple

from .catalogue import run_script
from .errors import Refusal, quoted, refusal_at
from .progress import Progress

BATCH_ROWS = 20000
BATCH_CHARACTERS = 2 << 20


class Settings(NamedTuple):
    scheme: str | None = None
    columns: str | None = None
    encoding: str | None = None
    skip_lines: int = 0
    skip_bad: bool = False
    purl_names: bool = False


class Importer:
    def __init__(self, db: sqlite3.Connection, settings: Settings) -> None:
        self.db, self.settings = db, settings
        self.progress = Progress()
        self.counts: Counter[str] = Counter()
        self.scheme = settings.scheme.upper() if settings.scheme is not None else None
        self._versions: list[tuple[str, int | None, str, str, str | None]] = []
        self._records: list[tuple[str, int | None, str]] = []
        self._characters = 0
        self._sboms: dict[str, str] = {}
        db.execute("SELECT version_valid('1', ?)", (self.scheme,))  # refuses an unknown one
        db.execute("CREATE TEMP TABLE version_input (file, line, artifact TEXT, version TEXT, scheme TEXT)")
        db.execute("CREATE TEMP TABLE dependency_input (artifact, version, requires, requirement,"
                   " PRIMARY KEY (artifact, version, requires)) WITHOUT ROWID")
        db.execute("CREATE TEMP TABLE osv_input (json)")
        db.execute("CREATE TEMP TABLE sbom_input (name, json)")

    def __enter__(self) -> Importer:
        return self

    def __exit__(self, error: object, *details: object) -> None:
        try:
            if error is None:
                self._flush_versions()
                self._flush_records()
                self._flush_dependencies()
        finally:
            self.progress.clear()

    def summary(self) -> str:
        parts = [f"{self.counts['rows']} rows read", f"{self.counts['versions added']} versions added"]
        others = (f"{count} {what}" for what, count in self.counts.items() if what not in ("rows", "versions added"))
        return ", ".join([*parts, *others])

    def bad(self, refusal: Refusal) -> None:
        """Refuse one line or file, or with --skip-bad list it."""
        if not self.settings.skip_bad:
            raise refusal
        self.counts["skipped"] += 1
        self.progress.say(f"skipped {refusal}")

    def add_version(self, file: str, line: int | None, artifact: str, version: str, scheme: str | None) -> None:
        """A scheme of None is the artifact's own, or else MAVEN."""
        self._versions.append((file, line, artifact, version, scheme))
        self.counts["rows"] += 1
        if len(self._versions) == BATCH_ROWS:
            self._flush_versions()

    def _flush_versions(self) -> None:
        db = self.db
        db.executemany("INSERT INTO version_input VALUES (?, ?, ?, ?, ?)", self._versions)
        self._versions.clear()
        db.execute("INSERT OR IGNORE INTO artifact SELECT artifact, ifnull(scheme, 'MAVEN') FROM version_input")
        for file, line, artifact, asked, has in db.execute(
                "SELECT file, line, artifact, i.scheme, a.scheme FROM version_input i CROSS JOIN artifact a"
                " ON name = artifact WHERE i.scheme <> upper(a.scheme) OR version_scheme(a.scheme) IS NULL LIMIT 1"):
            raise refusal_at(file, line, f"the catalogue has {quoted(artifact)} under the scheme {has}, " + (
                f"not {asked}: name one of them by a purl, such as pkg:npm/redis, or use --purl-names"
                if asked else "which it does not define"))
        self.counts["versions added"] += db.execute(
            "INSERT OR IGNORE INTO version (artifact, version, key) SELECT artifact, version, version_key(version, a.scheme)"
            " FROM version_input CROSS JOIN artifact a ON name = artifact ORDER BY 1, 2").rowcount
        db.execute("DELETE FROM version_input")

    def add_dependency(self, artifact: str, version: str, requires: str, requirement: str) -> bool:
        """Returns False, and keeps the first, if this import has had another requirement for it."""
        row = (artifact, version, requires, requirement)
        self.counts["rows"] += 1
        return bool(self.db.execute(
            "INSERT INTO dependency_input VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE"
            " SET requirement = requirement WHERE requirement = excluded.requirement", row).rowcount)

    def _flush_dependencies(self) -> None:
        if self.db.execute("SELECT 1 FROM dependency_input").fetchone():
            self.counts["dependencies added"] = self.db.execute(
                "INSERT INTO dependency (artifact, version, requires, requirement)"
                " SELECT * FROM dependency_input WHERE true ON CONFLICT DO UPDATE"
                " SET requirement = excluded.requirement WHERE requirement <> excluded.requirement").rowcount

    def add_advisory(self, advisory: str, artifact: str, affected: str) -> None:
        self.counts["rows"] += 1
        self.counts["advisories added"] += self.db.execute(
            "INSERT OR IGNORE INTO advisory (id, artifact, range) VALUES (?, ?, ?)",
            (advisory, artifact, affected)).rowcount

    def add_record(self, file: str, line: int | None, json: str) -> None:
        self._records.append((file, line, json))
        self.counts["rows"] += 1
        self._characters += len(json)
        if self._characters >= BATCH_CHARACTERS:
            self._flush_records()

    def _flush_records(self) -> None:
        records, self._records, self._characters = self._records, [], 0
        if records and self._try_input("osv", [(json,) for _, _, json in records]) is None:
            self.counts["OSV records stored"] += len(records)
            return
        for file, line, json in records:  # to find those at fault
            cause = self._try_input("osv", [(json,)])
            if cause is None:
                self.counts["OSV records stored"] += 1
            else:
                self.bad(refusal_at(file, line, cause))

    def add_sbom(self, file: str, name: str, json: str) -> None:
        if self._sboms.setdefault(name, file) != file:
            raise refusal_at(file, None, f"it would replace {self._sboms[name]}, which has the same base name")
        cause = self._try_input("sbom", [(name, json)])
        (count,) = self.db.execute("SELECT count(*) FROM component WHERE sbom = ?", (name,)).fetchone()
        if cause or not count:
            raise refusal_at(file, None, cause or "the SBOM has no components")
        self.counts.update({"rows": count, "components stored": count})

    def _try_input(self, kind: str, rows: list[tuple[str, ...]]) -> str | None:
        """Run a script of sql/inputs on some rows. If they are at fault, undo that and say why."""
        self.db.execute("SAVEPOINT attempt")
        try:
            self.db.executemany(f"INSERT INTO {kind}_input VALUES ({', '.join('?' * len(rows[0]))})", rows)
            run_script(self.db, f"inputs/{kind}.sql")
            cause = None
        except sqlite3.OperationalError as error:
            cause = str(error)
            if not self.db.in_transaction or not ("JSON" in cause or "OSV" in cause):
                raise
            self.db.execute("ROLLBACK TO attempt")
        self.db.execute("RELEASE attempt")
        return cause
