"""Writing the documents of inventories, with their nodes and edges: see sql/schema.sql."""
from __future__ import annotations

import json
import sqlite3

from ..records import Inventory

# ?2 has the positions that each position needs, and ?1 is the node of position 0. Sorted edges are
# much quicker to store.
_INSERT_EDGES = """
INSERT OR IGNORE INTO versions_edge (needed, needer)
SELECT ?1 + value, ?1 + number FROM versions_step_keyed_element(?2) ORDER BY 1, 2"""


class Graphs:
    """For all but SBOMs, which sql/inputs/sbom.sql stores."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.db = db
        self._documents: dict[tuple[str, str], int] = {}  # by inventory and file

    def _document(self, name: str, file: str, inventory: Inventory) -> int:
        """A list comes a few items at a time, and is one document."""
        if (name, file) not in self._documents:
            subject = inventory.subject
            cursor = self.db.execute(
                "INSERT INTO versions_document (inventory, is_sbom, has_graph, subject,"
                " subject_version, subject_purl) VALUES (?, false, ?, ?, ?, ?)",
                (name, inventory.graph is not None, *(subject[:3] if subject else [None] * 3)))
            self._documents[name, file] = cursor.lastrowid or 0
        return self._documents[name, file]

    def add(self, name: str, file: str, inventory: Inventory) -> None:
        document = self._document(name, file, inventory)
        needs, direct = inventory.graph or ({}, set())
        (first,) = self.db.execute("SELECT ifnull(max(id), 0) + 1 FROM versions_node").fetchone()
        self.db.executemany(
            "INSERT INTO versions_node (id, document, name, version, purl, is_direct, remark)"
            " VALUES (?, ?, ?, ?, ?, ?, ?)",
            [(first + position, document, item.name, item.version, item.purl,
              int(position in direct), item.remark)
             for position, item in enumerate(inventory.items)])
        if needs:
            self.db.execute(_INSERT_EDGES, (first, json.dumps(needs)))
