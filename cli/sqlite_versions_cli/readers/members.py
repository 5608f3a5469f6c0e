"""The parts of a project that a file lists, by their folders or by patterns for those."""
from __future__ import annotations

import functools
import os
import posixpath
import re
from pathlib import PurePath, PurePosixPath
from typing import Iterator

from ..records import Members

MOST_STARS = 5  # in a pattern. More could take very long to match

_WILDCARD = re.compile(r"[*?{]|^!")


@functools.lru_cache(maxsize=None)
def _folders_matching(pattern: str) -> re.Pattern[str]:
    """In the pattern, ** is any folders, * is any name, and {a,b} is either."""
    meanings = {"**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]"}

    def translated(part: str) -> str:
        if part[0] == "{" and part[-1] == "}":
            return f"(?:{'|'.join(map(re.escape, part[1:-1].split(',')))})"
        return meanings.get(part) or re.escape(part)

    parts = re.findall(r"\*\*/?|\{[^{}]*\}|.", posixpath.normpath(pattern))
    if sum(part.startswith("*") for part in parts) > MOST_STARS:
        return re.compile("(?!)")  # which matches nothing
    return re.compile("".join(map(translated, parts)))


class Listing:
    """The members that a file lists, ready to be searched."""

    def __init__(self, members: Members = Members()) -> None:
        self._folders = {posixpath.normpath(each.replace("\\", "/")) for each in members.folders}
        self._patterns = members.patterns
        # Most are plain folders, which need not be tried one by one.
        plain = [each for each in members.patterns if not _WILDCARD.search(each)]
        self._plain = {posixpath.normpath(each) for each in plain}
        self._wild = [each for each in members.patterns if _WILDCARD.search(each)]
        self.names = set(members.names)

    def has_folder(self, lister: PurePosixPath, folder: PurePosixPath) -> bool:
        path = posixpath.relpath(f"/{folder}", f"/{lister}")
        matching = [pattern for pattern in self._wild
                    if _folders_matching(pattern.lstrip("!")).fullmatch(path)]
        is_excluded = any(pattern.startswith("!") for pattern in matching)
        is_matched = (bool(matching) or path in self._plain) and not is_excluded
        return is_matched or path in self._folders

    def folders_below(self, root: str) -> Iterator[str]:
        """Those on disk that a pattern matches, as paths from the lister's folder."""
        has_any_depth = any("**" in pattern for pattern in self._patterns)
        depth = max((pattern.count("/") + 1 for pattern in self._patterns), default=0)
        for folder, names, _ in os.walk(root):
            within = PurePosixPath(PurePath(os.path.relpath(folder, root)).as_posix())
            is_deepest = len(within.parts) >= depth and not has_any_depth
            names[:] = sorted(set() if is_deepest else set(names) - {".git", "node_modules"})
            yield from (str(within / name) for name in names
                        if self.has_folder(PurePosixPath(), within / name))
