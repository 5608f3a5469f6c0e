"""The reports in sql/reports, and running one."""
from __future__ import annotations

import re
import sqlite3
from pathlib import Path

from .catalogue import SQL
from .errors import Refusal, quoted


class Report:
    def __init__(self, path: Path) -> None:
        self.name = path.stem
        self.sql = path.read_text(encoding="utf-8")

    @property
    def summary(self) -> str:
        """The first sentence of the comment at its top."""
        comment = " ".join(re.findall(r"^-- ?(.*)", self.sql, re.MULTILINE))
        return comment.partition(". ")[0].rstrip(".")

    @property
    def parameters(self) -> list[str]:
        code = re.sub(r"--.*|'[^']*'", "", self.sql)
        return sorted(set(re.findall(r":(\w+)", code)))

    def run(self, db: sqlite3.Connection, given: dict[str, str]) -> sqlite3.Cursor:
        if sorted(given) != self.parameters:
            takes = " and ".join(f"--{name}" for name in self.parameters) or "no parameters"
            raise Refusal(f"the report {self.name} takes {takes}")
        return db.execute(self.sql, given)


def all_reports() -> list[Report]:
    return [Report(path) for path in sorted((SQL / "reports").glob("*.sql"))]


def lookup(name: str) -> Report | None:
    wanted = re.sub(r"\.sql$", "", name).replace("-", "_")
    return next((report for report in all_reports() if report.name == wanted), None)


def find_report(name: str) -> Report:
    report = lookup(name)
    if report is None:
        raise Refusal(f"unknown report {quoted(name)}: use {', '.join(report.name for report in all_reports())}")
    return report
