"""How each vulnerable package came to be there, which says what to change."""
from __future__ import annotations

import json
import sqlite3
from typing import Dict, NamedTuple, Sequence

from ..account import in_words
from .findings import Finding, Usage

MOST_NAMED = 3  # of the direct dependencies that bring a package

_ORIGINS = """
SELECT inventory, item, is_direct, direct, remark FROM versions_step_item_origin(?, ?)"""


class Origin(NamedTuple):
    through: list[str]  # the nearest first. It is empty for a direct package
    remarks: list[str]

    @property
    def phrase(self) -> str:
        """Such as `through web and api`, or nothing."""
        names = self.through[:MOST_NAMED] + (["others"] if self.through[MOST_NAMED:] else [])
        return f"through {in_words(names)}" if names else ""


Origins = Dict[Usage, Origin]


def read(db: sqlite3.Connection, findings: Sequence[Finding]) -> Origins:
    explained = {name for (name,) in db.execute("SELECT * FROM versions_step_explained_inventory")}
    packages = {(finding.usage, finding.members) for finding in findings
                if finding.inventory in explained and not finding.problem}
    usages = {(usage[0], int(item)): usage
              for usage, members in packages for item in members.split(",")}
    origins: Origins = {}
    direct_usages = set()
    rows = db.execute(_ORIGINS, (json.dumps(list(usages)), MOST_NAMED + 1))
    for inventory, item, is_direct, direct, remark in rows:
        usage = usages[inventory, item]
        origin = origins.setdefault(usage, Origin([], []))
        if is_direct:
            direct_usages.add(usage)
        for texts, text in ((origin.through, direct), (origin.remarks, remark)):
            if text and text not in texts:
                texts.append(text)
    for usage in direct_usages:
        origins[usage].through.clear()
    return origins
