"""Checking the names and versions of a list. What is wrong with one is a ValueError."""
from __future__ import annotations

import re

from ..errors import quoted
from ..importer import Importer

MAX_CELL = 4096
SPACE = " \t\n\r\v\f\u00a0\u202f\u200b\ufeff"

PLAIN_VERSION = re.compile(r"[0-9]{1,20}(\.[0-9]{1,20}){0,9}")
_VERSION = re.compile(r"[^\W_][\w.+~^:!@#-]*")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_NOT_VERSIONS = (
    ("is a placeholder", r"n\.?a\.?|nan|none|null|nil|unknown|undefined|tb[acd]|todo|latest(\..*)?|release|various"),
    ("is a range", r"([0-9]+\.)*x(\.x)*|.*\.\+|.*\.\..*"),
    ("looks like a version that a spreadsheet has turned into a date or a number",
     rf"[0-9](\.[0-9]+)?e\+[0-9][0-9]|[0-9][0-9]?-{_MONTH}(-[0-9]+)?|{_MONTH}-[0-9][0-9]"),
)
_ANY_NOT_VERSION = re.compile("|".join(f"({pattern})" for _, pattern in _NOT_VERSIONS), re.I)

# Beside the names of schemes and the types of purls.
_ECOSYSTEMS = {"gradle": "MAVEN", "sbt": "MAVEN", "java-archive": "MAVEN", "yarn": "NPM", "pnpm": "NPM",
               "pip": "PEP440", "python": "PEP440", "poetry": "PEP440", "crates.io": "CARGO", "gomod": "GO",
               "go-module": "GO", "bundler": "RUBYGEMS", "ubuntu": "DEBIAN", "dpkg": "DEBIAN", "apt": "DEBIAN",
               "pypi": "PEP440", "gem": "RUBYGEMS", "golang": "GO", "deb": "DEBIAN", "apk": "ALPINE"}


def clean(cell: str) -> str:
    """Trim a cell, and take it out of the ="..." that keeps it text in a spreadsheet."""
    cell = cell.strip(SPACE)
    return cell[2:-1].strip(SPACE) if cell.startswith('="') and cell.endswith('"') else cell


def is_version(cell: str) -> bool:
    return len(cell) <= MAX_CELL // 4 and bool(_VERSION.fullmatch(cell)) and not _ANY_NOT_VERSION.fullmatch(cell)


def version(cell: str) -> str:
    cell = cell[1:] if cell.startswith("'") else cell
    if is_version(cell):
        return cell
    reasons = (reason for reason, pattern in _NOT_VERSIONS if re.fullmatch(pattern, cell, re.I))
    reason = "holds an unresolved property" if "${" in cell else next(reasons, "is not one version")
    raise ValueError(f"{quoted(cell)} {reason}; --skip-bad leaves such lines out")


def published(text: str) -> str:
    """What a repository holds is a version even if it looks like none, as Debian's 3.x does."""
    return text if len(text) <= MAX_CELL // 4 and _VERSION.fullmatch(text) else version(text)


def name(cell: str) -> str:
    if not cell.isprintable() or "${" in cell or cell.startswith("#") or len(cell) > MAX_CELL:
        raise ValueError(f"{quoted(cell)} can't be a name")
    return cell


def scheme_named(cell: str, importer: Importer) -> str:
    """The scheme for a cell that names an ecosystem. --scheme stands in for Maven's, and for an unknown one."""
    (scheme,) = importer.db.execute("SELECT version_scheme(?)", (_ECOSYSTEMS.get(cell.lower(), cell),)).fetchone()
    if scheme in (None, "MAVEN") and importer.scheme:
        return importer.scheme
    if scheme is None:
        raise ValueError(f"no scheme is known for {quoted(cell)}: name one with --scheme")
    return str(scheme)


def from_purl(purl: str, other_version: str, importer: Importer) -> tuple[str, str, str]:
    """The artifact, the version and the scheme of a purl. It names the artifact itself if the catalogue has it so."""
    package, found, scheme, problem = importer.db.execute(
        "SELECT package, version, scheme, problem FROM version_purl(?, ?)", (purl, other_version)).fetchone()
    if problem:
        raise ValueError(f"{quoted(purl)}: {problem}")
    bare = re.sub(r"(?<!/)@[^/]*$", "", re.split("[?#]", purl)[0])
    known = importer.db.execute("SELECT 1 FROM artifact WHERE name = ?", (bare,)).fetchone()
    return name(bare if known or importer.settings.purl_names else package), version(found), scheme_named(scheme, importer)


def scheme_of_purl(purl: str, importer: Importer) -> str:
    """The scheme of an artifact that is named by a purl without a version."""
    scheme, found = importer.db.execute("SELECT scheme, version FROM version_purl(?)", (purl,)).fetchone()
    if found is not None:
        raise ValueError(f"{quoted(purl)} has a version of its own: name its column purl with --columns")
    return scheme_named(scheme or purl, importer)
