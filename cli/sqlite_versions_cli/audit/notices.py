"""What an audit says beside its findings: what it left out, and which waivers do nothing.
None of that changes its exit status."""
from __future__ import annotations

import sqlite3
from typing import NamedTuple, Sequence

from .findings import Finding, Scope

_LEFT_OUT = """
SELECT kind, path, reason FROM versions_step_left_out
 WHERE ?1 IS NULL OR 'project ' || project IN (
         SELECT scope FROM versions_step_inventory_scope(json_array(?1))) OR inventory = ?1
 ORDER BY kind, project, path, reason"""

_WAIVERS = """
SELECT DISTINCT label, file, id, package, iif(has_expired, until, NULL)
  FROM versions_step_table_waiver
 WHERE NOT is_from_vex
   AND (?1 IS NULL OR scope IN (SELECT scope FROM versions_step_inventory_scope(json_array(?1))))
 ORDER BY file, id, package"""


class Notice(NamedTuple):
    heading: str  # which notices of one kind share
    subject: str
    sentence: str


def _idle_waivers(db: sqlite3.Connection, scope: Scope,
                  findings: Sequence[Finding]) -> list[Notice]:
    """An audit of only a part can't tell that a waiver matches nothing."""
    used = {label for finding in findings for label in (finding.waivers or "").split("\n")}
    is_whole = scope.inventory is None and not scope.omit_dev
    found = []
    for label, file, flaw, package, last_day in db.execute(_WAIVERS, (scope.inventory,)):
        subject = f"{' for '.join(filter(None, (flaw, package)))} in {file}"
        if last_day:
            found.append(Notice("Waivers that have expired", subject,
                                f"The waiver of {subject} ended on {last_day}."))
        elif is_whole and label not in used:
            found.append(Notice("Waivers that match nothing", subject,
                                f"The waiver of {subject} matches nothing."))
    return found


def read(db: sqlite3.Connection, scope: Scope, findings: Sequence[Finding]) -> list[Notice]:
    left_out = [Notice(f"Left out, as {kind}", path, f"{path} was left out, because {reason}.")
                for kind, path, reason in db.execute(_LEFT_OUT, (scope.inventory,))]
    return [*_idle_waivers(db, scope, findings), *left_out]


def lines(notices: Sequence[Notice], most: int = 20) -> list[str]:
    """One for each kind."""
    kinds: dict[str, dict[str, None]] = {}
    for notice in notices:
        kinds.setdefault(notice.heading, {})[notice.subject] = None
    return [f"{heading}: {', '.join(list(subjects)[:most])}"
            + (f" and {len(subjects) - most:,} more." if len(subjects) > most else ".")
            for heading, subjects in kinds.items()]
