"""The ways in which a lock file covers a manifest. The table of formats says which each has."""
from __future__ import annotations

import functools
import posixpath
import re
from pathlib import PurePosixPath
from typing import Any, Callable, Iterable, NamedTuple, TypeVar

from .. import inputs
from ..errors import Refusal
from ..records import Item, Members
from ..source import Origin, Source
from .manifests import Declared, kind_of

MOST_STARS = 5  # in a pattern. More could take very long to match

Result = TypeVar("Result")


class ProjectFile:
    """A manifest or a lock file. It is parsed only if a question needs that, and only once."""

    def __init__(self, origin: Origin, within: PurePosixPath, encoding: str | None) -> None:
        self.origin, self.folder, self._encoding = origin, within.parent, encoding
        self.name = origin.plain_name
        self.kind = kind_of(self.name)
        self._results: dict[object, Any] = {}

    def parsed(self, read: Callable[[Source], Result], if_malformed: Result) -> Result:
        """A malformed file proves nothing. If it is a lock file, its reader will refuse it."""
        if read not in self._results:
            try:
                with inputs.opened(self.origin, self._encoding) as source:
                    self._results[read] = read(source)
            except (Refusal, ValueError, TypeError, RecursionError, OSError):
                self._results[read] = if_malformed
        result: Result = self._results[read]
        return result

    @property
    def declared(self) -> Declared:
        return self.parsed(self.kind.read, Declared()) if self.kind else Declared(False)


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
        self.names = set(members.names)

    def has_folder(self, lister: PurePosixPath, folder: PurePosixPath) -> bool:
        path = posixpath.relpath(f"/{folder}", f"/{lister}")
        matching = [pattern for pattern in self._patterns
                    if _folders_matching(pattern.lstrip("!")).fullmatch(path)]
        is_matched = bool(matching) and not any(pattern.startswith("!") for pattern in matching)
        return is_matched or path in self._folders


Test = Callable[[ProjectFile, ProjectFile], bool]  # of a lock file, and a manifest at or below it


class Cover(NamedTuple):
    manifests: str  # a pattern for their names, in any case
    test: Test

    def holds(self, lock: ProjectFile, manifest: ProjectFile) -> bool:
        return bool(re.fullmatch(self.manifests, manifest.name, re.I)) and self.test(lock, manifest)


def beside(lock: ProjectFile, manifest: ProjectFile) -> bool:
    return lock.folder == manifest.folder


def listed(members: Callable[[Source], Members]) -> Test:
    """The lock file lists it as a workspace, a member or a local package."""
    def read(source: Source) -> Listing:
        return Listing(members(source))

    def test(lock: ProjectFile, manifest: ProjectFile) -> bool:
        listing = lock.parsed(read, Listing())
        return (listing.has_folder(lock.folder, manifest.folder)
                or manifest.declared.name in listing.names)

    return test


def beside_or_listed(members: Callable[[Source], Members]) -> Test:
    is_listed = listed(members)
    return lambda lock, manifest: beside(lock, manifest) or is_listed(lock, manifest)


def compiled_from(lock: ProjectFile, manifest: ProjectFile) -> bool:
    """As pip-compile makes dev-requirements.txt of dev-requirements.in."""
    stems = {file.name.rpartition(".")[0].lower() for file in (lock, manifest)}
    return beside(lock, manifest) and len(stems) == 1


def main_requirements(lock: ProjectFile, manifest: ProjectFile) -> bool:
    """Not those of the tests or of the manual."""
    return beside(lock, manifest) and lock.name.lower() == "requirements.txt"


def _python_name(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()


def pins_each(items: Callable[[Source], Iterable[Item]]) -> Test:
    """The file is beside the manifest, and pins each of its dependencies that has no marker."""
    def read(source: Source) -> set[str]:
        return {_python_name(item.name) for item in items(source) if item.version}

    def test(lock: ProjectFile, manifest: ProjectFile) -> bool:
        needed = manifest.declared.unconditional
        if needed is None or not beside(lock, manifest):
            return False
        pinned: set[str] = lock.parsed(read, set())
        return set(map(_python_name, needed)) <= pinned

    return test
