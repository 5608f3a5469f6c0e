"""The rows of a table whose columns are known."""
from __future__ import annotations

import re

from ..errors import quoted
from ..importer import Importer
from ..source import Source
from . import cells
from .columns import ADVICE, KINDS, Columns, kind_of

PLAIN_NAME = re.compile(r"(?!pkg:|(?i:total)s?$)[A-Za-z@][\w.:/@+-]{0,200}", re.ASCII)

# How a group joins a name. In a distribution's packages it is the vendor, and no part of the name.
JOINTS = {"NPM": "/", "GO": "/", "DEBIAN": None, "RPM": None, "ALPINE": None}


class Layout:
    def __init__(self, source: Source, importer: Importer, columns: Columns, width: int | None) -> None:
        self.source, self.importer, self.columns, self.width = source, importer, columns, width
        self.kind = kind_of(columns) or ""
        self.plain = self.kind == "version" and not columns.keys() & {"group", "scheme"}
        self.schemes: dict[str, str] = {}

    def add_plain(self, line: int, row: list[str]) -> bool:
        """Take a row that is a clean name and a few numbers, as most are, and leave any other to add()."""
        if not self.plain or len(row) != self.width or row[0][:1] == "#":
            return False
        artifact, version = row[self.columns["artifact"]], row[self.columns["version"]]
        if not (cells.PLAIN_VERSION.fullmatch(version) and PLAIN_NAME.fullmatch(artifact)):
            return False
        self.importer.add_version(self.source.name, line, artifact, version, self.importer.scheme)
        return True

    def add(self, line: int, row: list[str]) -> None:
        """Take a trimmed row, or raise a ValueError."""
        cell = {role: row[i] if i < len(row) else "" for role, i in self.columns.items()}
        if not all(map(str.isascii, row)):
            cell = {role: self.source.mend(text).strip(cells.SPACE) for role, text in cell.items()}
        kind = "version" if self.kind == "purl" and not cell["purl"] and "artifact" in cell else self.kind
        if not all(map(cell.get, KINDS[kind])) or (self.width and any(row[self.width:])):
            needs = "an artifact and a version" if kind == "version" else ", ".join(sorted(KINDS[kind]))
            raise ValueError(f"expected {needs} in {quoted(','.join(row))}; if that is meant, {ADVICE}")
        importer = self.importer
        if kind == "purl":
            importer.add_version(self.source.name, line, *cells.from_purl(cell["purl"], cell.get("version", ""), importer))
            return
        scheme = self._scheme(cell)
        artifact = cells.name(_joined(cell.get("group", ""), cell["artifact"], scheme))
        if kind == "advisory":
            importer.add_advisory(cells.name(cell["id"]), artifact, cell["range"])
            return
        version = cells.version(cell["version"])
        if kind == "dependency":
            if not importer.add_dependency(artifact, version, cells.name(cell["requires"]), cell["requirement"]):
                raise ValueError(f"an earlier line has another requirement on {quoted(cell['requires'])}")
        elif artifact.lower() in ("total", "totals", "grand total") and (version.isdigit() or not artifact.islower()):
            raise ValueError("it looks like a total, not an artifact; --skip-bad leaves such lines out")
        else:
            importer.add_version(self.source.name, line, artifact, version, scheme)

    def _scheme(self, cell: dict[str, str]) -> str | None:
        if cell["artifact"].startswith("pkg:"):
            return cells.scheme_of_purl(cell["artifact"], self.importer)
        named = cell.get("scheme")
        if not named:
            return self.importer.scheme
        if named not in self.schemes:
            self.schemes[named] = cells.scheme_named(named, self.importer)
        return self.schemes[named]


def _joined(group: str, artifact: str, scheme: str | None) -> str:
    joint = JOINTS.get(scheme or "", ":")
    if scheme == "NPM" and group:
        group = "@" + group.lstrip("@")
    if not group or not joint or artifact.startswith((group + joint, "pkg:")):
        return artifact
    return group + joint + artifact
