"""Checking the names and versions of a list. What is wrong with one is a ValueError."""
from __future__ import annotations

import re

from ..errors import quoted

MAX_NAME = 4096
MAX_VERSION = 1024
SPACE = " \t\n\r\v\f\u00a0\u202f\u200b\ufeff"

PLAIN_VERSION = re.compile(r"[0-9]{1,20}(\.[0-9]{1,20}){0,9}")
_VERSION = re.compile(r"[^\W_][\w.+~^:!@#-]*")
_WILDCARD = re.compile(r"([0-9]+\.)+x(\.x)*", re.I)
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_NOT_VERSIONS = (
    ("is a placeholder", r"n\.?a\.?|nan|none|null|nil|unknown|undefined|tb[acd]|todo|latest(\..*)?|release|various"),
    ("is a range", r"x(\.x)*|.*\.\+|.*\.\..*"
                   r"|(.* )?(or|and|to|through|thru|until|from|since|before|after|up|above|below|later|newer|older)( .*)?"),
    ("looks like a version that a spreadsheet has turned into a date or a number",
     rf"[0-9](\.[0-9]+)?e\+[0-9][0-9]|[0-9][0-9]?\.?[ -]{_MONTH}([ -][0-9]+)?|{_MONTH}(-[0-9][0-9]| [0-9]+)"),
)
_ANY_NOT_VERSION = re.compile("|".join(f"({pattern})" for _, pattern in _NOT_VERSIONS), re.I)


def clean(cell: str) -> str:
    """Trim a cell, and undo what keeps it text in a spreadsheet: ="1.10" and '@shop/cart."""
    cell = cell.strip(SPACE)
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1].strip(SPACE)
    return cell[1:] if cell.startswith(("'=", "'@", "'+", "'-")) else cell


def _is_one_version_in_words(cell: str) -> bool:
    """1.0 beta, 8 Update 201 and 2.1 (build 7), but not two versions: 1.0 2.0."""
    words = [word.strip("()") for word in cell.split(" ")]
    numbered = [bool(re.match("v?[0-9]", word)) for word in words]
    return (all(map(_VERSION.fullmatch, words)) and any(numbered) and not any(map(min, numbered, numbered[1:]))
            and sum("." in word for word, is_number in zip(words, numbered) if is_number) <= 1)


def is_version(cell: str) -> bool:
    return (len(cell) <= MAX_VERSION and not _ANY_NOT_VERSION.fullmatch(cell)
            and (_is_one_version_in_words(cell) if " " in cell else bool(_VERSION.fullmatch(cell))))


def is_doubtful(version: str) -> bool:
    """Is it a version in some schemes, such as MAVEN, and in others a range or a remark?"""
    return " " in version or bool(_WILDCARD.fullmatch(version))


def version(cell: str) -> str:
    cell = cell[1:] if cell.startswith("'") else cell
    if is_version(cell):
        return cell
    reasons = (reason for reason, pattern in _NOT_VERSIONS if re.fullmatch(pattern, cell, re.I))
    reason = "holds an unresolved property" if "${" in cell else next(reasons, "is not one version")
    raise ValueError(f"{quoted(cell)} {reason}; --skip-bad leaves such lines out")


def published(text: str) -> str:
    """What a repository holds is a version, even if it looks like a placeholder."""
    return text if len(text) <= MAX_VERSION and _VERSION.fullmatch(text) else version(text)


def name(cell: str) -> str:
    if not cell.isprintable() or "${" in cell or cell.startswith("#") or len(cell) > MAX_NAME:
        raise ValueError(f"{quoted(cell)} can't be a name")
    return cell
