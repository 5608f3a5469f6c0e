"""The rows of the report, and the gate on them."""
from __future__ import annotations

import sqlite3
from typing import NamedTuple, Optional, Sequence, Tuple

SEVERITIES = ("critical", "high", "medium", "low")  # the worst first. The fifth, unknown, fails every gate

HAS_OPEN_FLAW, HAS_UNCHECKED = 3, 4

# An inventory, an ecosystem, a package and its version.
Usage = Tuple[Optional[str], Optional[str], Optional[str], Optional[str]]


class Scope(NamedTuple):
    """The arguments of the report."""
    inventory: str | None
    omit_dev: bool
    max_age: int | None  # in days


class Finding(NamedTuple):
    """A row of sql/steps/flaws/audit_row.sql."""
    inventory: str | None
    ecosystem: str | None
    package: str | None
    version: str | None
    dev: int
    id: str | None
    aliases: str | None
    severity: str | None
    score: float | None
    summary: str | None
    fixed: str | None
    safe: str | None
    status: str
    reason: str | None
    problem: str | None
    subject: str | None
    cause: str | None
    advice: str | None
    items: int
    members: str
    waivers: str | None

    @property
    def usage(self) -> Usage:
        return self.inventory, self.ecosystem, self.package, self.version

    @property
    def item(self) -> str:
        return " ".join(filter(None, (self.package, self.version)))

    @property
    def cves(self) -> list[str]:
        return [name for name in (self.id or "", *(self.aliases or "").split()) if name.startswith("CVE-")]


COLUMNS = Finding._fields[:Finding._fields.index("subject")]  # those of the report


def read(db: sqlite3.Connection, scope: Scope) -> list[Finding]:
    query = f"SELECT {', '.join(Finding._fields)} FROM versions_step_audit_row(?, ?, ?)"
    return list(map(Finding._make, db.execute(query, scope)))


def gate(findings: Sequence[Finding], least_severity: str) -> int:
    """The exit status."""
    failing = ("unknown", *SEVERITIES[:SEVERITIES.index(least_severity) + 1])
    if any(finding.status == "open" and finding.severity in failing for finding in findings):
        return HAS_OPEN_FLAW
    return HAS_UNCHECKED if any(finding.status == "unchecked" for finding in findings) else 0
