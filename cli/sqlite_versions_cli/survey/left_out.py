"""What a project holds and the audit does not read, for the report left_out."""
from __future__ import annotations

import os
import re
from typing import Iterable, Iterator

from .. import formats
from ..errors import naming_the_file
from ..records import LeftOut
from .folders import NEVER_ENTERED, Entry

TEST_DATA, VENDORED, EXCLUDED = "test data", "other people's packages", "what --exclude matched"
_SUBMODULE = "empty submodules"


def _holds_project_file(entry: Entry) -> bool:
    if not os.path.isdir(entry.path):
        return formats.is_project_file(entry.within.name)
    for _, folders, files in os.walk(entry.path):
        if any(map(formats.is_project_file, files)):
            return True
        folders[:] = [name for name in folders if name not in NEVER_ENTERED]
    return False


def not_entered(entries: Iterable[Entry], kind: str) -> Iterator[LeftOut]:
    """Those that are or hold a manifest or a lock file."""
    reason = "it matches --exclude" if kind == EXCLUDED else f"it holds {kind}"
    return (LeftOut(str(entry.within), kind, reason) for entry in entries
            if _holds_project_file(entry))


def empty_submodules(gitmodules: Entry) -> Iterator[LeftOut]:
    with open(gitmodules.path, encoding="utf-8", errors="surrogateescape") as file, \
            naming_the_file(gitmodules.path):
        paths = re.findall(r'^\s*path\s*=\s*"?([^"\n]*[^"\s])', file.read(1 << 20), re.M)
    for path in paths:
        folder = os.path.join(os.path.dirname(gitmodules.path), path)
        _, folders, files = next(os.walk(folder), ("", [], []))
        if not {*folders, *files} - {".git"}:
            yield LeftOut(str(gitmodules.within.parent / path), _SUBMODULE,
                          "it is a submodule that is not checked out")
