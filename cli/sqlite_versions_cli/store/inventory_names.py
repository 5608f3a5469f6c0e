"""Choosing an inventory's name, so that a file replaces what it stored before and nothing else."""
from __future__ import annotations

import os
import re
import sqlite3
from pathlib import PurePath
from typing import NamedTuple

from ..source import Origin


def is_taken(db: sqlite3.Connection, name: str) -> bool:
    query = "SELECT 1 FROM versions_inventory WHERE name = ?1 UNION ALL SELECT 1 FROM component WHERE sbom = ?1"
    return db.execute(query, (name,)).fetchone() is not None


def storable(path: str) -> str:
    """A file's name may have bytes that are not UTF-8."""
    return path.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")


def remembered(db: sqlite3.Connection, origin: Origin) -> str | None:
    """The name that this very file was given after its path."""
    row = db.execute("SELECT name FROM versions_inventory WHERE real_path = ?", (storable(origin.real_path or ""),)).fetchone()
    return str(row[0]) if row else None


def after_path(db: sqlite3.Connection, origin: Origin) -> str:
    """api/Cargo.lock, or under a directory that was given shop/api/Cargo.lock. If that is taken, more of the path."""
    path = PurePath(os.path.abspath(origin.name))
    folder = PurePath(os.path.abspath(origin.directory)) if origin.directory else path.parent
    parts = path.parts[1:]
    shortest = max(len(folder.parts) - 2, 0)
    names = [storable("/".join(parts[start:])) for start in range(shortest, -1, -1)]
    names += [storable(path.as_posix()), storable(origin.real_path or "")]
    return next((name for name in names if not is_taken(db, name)), names[-1])


class Holder(NamedTuple):
    """The inventory that has a name."""
    is_sbom: bool
    subject: str | None
    file: str | None


def holder_of(db: sqlite3.Connection, name: str) -> Holder | None:
    """None also for an SBOM that 1.1.0 stored, of which we know nothing."""
    query = "SELECT is_sbom, subject, file FROM versions_inventory WHERE name = ?"
    row = db.execute(query, (name,)).fetchone()
    return Holder(*row) if row else None


def identifies_nothing(subject: str | None) -> bool:
    """Syft and Trivy give the path that they were run on."""
    return (subject or "").startswith((".", "/"))


def _without_tag(subject: str | None) -> str:
    """till for till:41 or till@sha256:…, but org.shop:till is a group and an artifact."""
    text = subject or ""
    if re.fullmatch(r"[\w-]+\.[\w.-]+:(?!v?[0-9])[\w.-]+", text):
        return text
    folder, slash, name = text.rpartition("/")
    return folder + slash + re.split("[:@]", name)[0]


def is_next_build(holder: Holder, origin: Origin, subject: str | None) -> bool:
    """The next build's SBOM replaces the last, but another project's does not."""
    if not holder.is_sbom:
        return False
    is_vague = identifies_nothing(subject) or identifies_nothing(holder.subject)
    if holder.file is None or holder.file == storable(origin.real_path or ""):
        return is_vague or _without_tag(holder.subject) == _without_tag(subject)
    return holder.subject == subject and not is_vague
