"""The rows of a table whose columns are known."""
from __future__ import annotations

import re

from ..errors import quoted
from ..records import Advisory, Dependency, Name, PurlRelease, Record, Releases
from ..source import Source
from . import cells
from .columns import ADVICE, KINDS, Columns, kind_of

MOST_REMEMBERED = 20000

_PLAIN_NAME = re.compile(r"(?!pkg:|(?i:total)s?$)[A-Za-z@][\w.:/@+-]{0,200}", re.ASCII)
_GROUP_ID = re.compile(r"@?[a-z0-9][\w.-]*")
_REVERSE_DOMAIN = re.compile(r"@.*|(com|org|net|io|dev|edu|[a-z]{2})\.[\w.-]+")
_LIKE_A_RANGE = re.compile(r"[<>=\[(*^~]|[0-9]\.[0-9x]")


class Layout:
    def __init__(self, source: Source, columns: Columns, width: int | None) -> None:
        self.source, self.columns, self.width = source, columns, width
        self.kind = kind_of(columns) or ""
        self.has_plain_rows = self.kind == "version" and not columns.keys() & {"group", "organisation", "scheme"}
        self._checked_name = ""
        self._checked_versions: set[str] = set()

    def plain_cells(self, row: list[str]) -> tuple[str, str] | None:
        """The artifact and the version of a row that needs no cleaning, as most do. Any other is for records()."""
        if not self.has_plain_rows or len(row) != self.width or row[0][:1] == "#":
            return None
        artifact, version = row[self.columns["artifact"]], row[self.columns["version"]]
        if artifact != self._checked_name or not artifact:
            if not _PLAIN_NAME.fullmatch(artifact):
                return None
            self._checked_name = artifact
        if version not in self._checked_versions:
            if not (version[:1].isdigit() and version.isascii() and cells.is_version(version)) or cells.is_doubtful(version):
                return None
            if len(self._checked_versions) == MOST_REMEMBERED:
                self._checked_versions.clear()
            self._checked_versions.add(version)
        return artifact, version

    def records(self, line: int, row: list[str]) -> list[Record]:
        """What a trimmed row says. Raises a ValueError if that is unclear."""
        cell = {role: row[i] if i < len(row) else "" for role, i in self.columns.items()}
        if not all(map(str.isascii, row)):
            cell = {role: self.source.decode_stray_bytes(text).strip(cells.SPACE) for role, text in cell.items()}
        kinds = self._kinds_of(cell)
        needed = KINDS[kinds[0]]
        if not all(map(cell.get, needed)) or (self.width and any(row[self.width:])):
            needs = "an artifact and a version" if kinds[0] == "version" else ", ".join(sorted(needed))
            raise ValueError(f"expected {needs} in {quoted(','.join(row))}; if that is meant, {ADVICE}")
        return [self._record(kind, line, cell) for kind in kinds]

    def _kinds_of(self, cell: dict[str, str]) -> list[str]:
        if self.kind == "purl" and not cell["purl"] and "artifact" in cell:
            return ["version"]
        if self.kind == "advisory" and cell.get("version"):
            # A list of versions with a scanner's notes, whose `affected` may be a range or just "yes".
            if not (cell["id"] and _LIKE_A_RANGE.search(cell["range"])):
                return ["version"]
            return ["advisory", "version"] if cells.is_version(cell["version"]) else ["advisory"]
        return [self.kind]

    def _record(self, kind: str, line: int, cell: dict[str, str]) -> Record:
        if kind == "purl":
            return PurlRelease(cell["purl"], cell.get("version", ""), line)
        group = cell.get("group") or self._organisation_as_group(cell)
        name = Name(cells.name(cell["artifact"]), cell.get("scheme") or None, cells.name(group))
        if kind == "advisory":
            return Advisory(cells.name(cell["id"]), name, cell["range"], line)
        version = cells.version(cell["version"])
        if kind == "dependency":
            return Dependency(name, version, cells.name(cell["requires"]), cell["requirement"], line)
        if name.artifact.lower() in ("total", "totals", "grand total") and (version.isdigit() or not name.artifact.islower()):
            raise ValueError("it looks like a total, not an artifact; --skip-bad leaves such lines out")
        return Releases(name, [version], line, cells.is_doubtful(version))

    def _organisation_as_group(self, cell: dict[str, str]) -> str:
        """Ivy and sbt call a group an organisation, and put it first. Elsewhere that column names a company."""
        organisation = cell.get("organisation", "")
        comes_first = bool(organisation) and self.columns["organisation"] < self.columns["artifact"]
        return organisation if (_GROUP_ID if comes_first else _REVERSE_DOMAIN).fullmatch(organisation) else ""
