"""The files of a directory, and the kinds of folder that they lie in."""
from __future__ import annotations

import operator
import os
import re
from pathlib import PurePosixPath
from typing import Callable, NamedTuple

from ..options import Options

NEVER_ENTERED = (".git", "node_modules")

# Where a tool keeps what it has fetched, beside the lock file that is named.
# `vendor` goes with any.
_FETCHED_FOR = {"deps": "mix.lock", "renv": "renv.lock", "dist-newstyle": "cabal.project.freeze",
                ".stack-work": "stack.yaml.lock"}

# These match the end of a folder's path.
_TEST_DATA = re.compile(r"(.*/)?(_*(test[-_]?(data|resources|assets)|(test[-_]?)?fixtures?)_*"
                        r"|__mocks__|__snapshots__|archetype-resources|src/it"
                        r"|src/\w*test/(resources|projects))", re.I)
_TESTS = re.compile(r"(.*/)?(tests?|specs?|__tests__)", re.I)


class Entry(NamedTuple):
    """A file or a folder."""
    path: str
    within: PurePosixPath  # the same, from the directory that was given
    real_path: str = ""  # empty until a link is followed
    is_below_manifest: bool = False  # or a lock file. Only there do the names of folders count
    is_in_tests: bool = False
    test_data: PurePosixPath | None = None  # the innermost such folder that it lies in


class Walk:
    """Links are followed, and what two of them lead to is taken once. Test data is listed too,
    since a project may turn out to have a module there."""

    def __init__(self, directory: str, options: Options, is_manifest: Callable[[str], bool],
                 is_lock_file: Callable[[str], bool]) -> None:
        self._options, self._is_manifest, self._is_lock_file = options, is_manifest, is_lock_file
        self.files: list[Entry] = []
        self.vendor_folders: list[Entry] = []
        self.excluded: list[Entry] = []
        self.unreadable: list[Entry] = []  # folders
        self._seen: set[str] = set()
        # These are taken in turn, so that a file goes by its own name where it can, and so that
        # test data hides nothing that a link of the project leads to.
        self._folders = [Entry(directory, PurePosixPath())]
        self._links: list[Entry] = []
        self._test_data: list[Entry] = []
        while waiting := self._folders or self._links or self._test_data:
            self._visit(waiting.pop())
        self.files.sort(key=operator.attrgetter("path"))

    def _visit(self, entry: Entry) -> None:
        if not entry.real_path or os.name == "nt":  # where a junction does not count as a link
            entry = entry._replace(real_path=os.path.realpath(entry.path))
        if entry.real_path in self._seen and os.path.exists(entry.path):
            return
        self._seen.add(entry.real_path)
        if not os.path.isdir(entry.path):
            self.files.append(entry)
        elif not entry.within.parts or os.access(entry.path, os.R_OK | os.X_OK):
            with os.scandir(entry.path) as listing:
                self._enter(entry, sorted(listing, key=operator.attrgetter("name"), reverse=True))
        elif entry.test_data is None:
            self.unreadable.append(entry)

    def _enter(self, folder: Entry, listing: list[os.DirEntry[str]]) -> None:
        names = [listed.name for listed in listing]
        reads_all = self._options.all_folders
        if folder.within.parts and not reads_all and _is_environment_or_cache(folder, names):
            return
        has_lock_file = any(map(self._is_lock_file, names))
        if not reads_all and (has_lock_file or any(map(self._is_manifest, names))):
            folder = folder._replace(is_below_manifest=True)
        for listed in listing:
            real_path = "" if listed.is_symlink() else os.path.join(folder.real_path, listed.name)
            entry = folder._replace(path=listed.path, within=folder.within / listed.name,
                                    real_path=real_path)
            if listed.name in NEVER_ENTERED:
                continue
            is_fetched = ((listed.name == "vendor" and has_lock_file)
                          or (listed.name in _FETCHED_FOR and _FETCHED_FOR[listed.name] in names))
            if self._options.excludes(entry.within):
                self.excluded += [entry] if entry.test_data is None else []
            elif is_fetched and _is_folder(listed) and not reads_all:
                self.vendor_folders += [entry] if entry.test_data is None else []
            else:
                self._add(_classified(entry) if _is_folder(listed) else entry, listed)

    def _add(self, entry: Entry, listed: os.DirEntry[str]) -> None:
        if listed.is_symlink() and entry.test_data:
            return  # such a link may lead anywhere
        if not listed.is_symlink() and not listed.is_dir():
            if entry.real_path not in self._seen:
                self._seen.add(entry.real_path)
                self.files.append(entry)
        elif entry.test_data:
            self._test_data.append(entry)
        else:
            (self._links if listed.is_symlink() else self._folders).append(entry)


def _is_folder(listed: os.DirEntry[str]) -> bool:
    """is_dir() fails for a link that leads round in a circle."""
    return os.path.isdir(listed.path) if listed.is_symlink() else listed.is_dir()


def _is_module_cache(folder: Entry, names: list[str]) -> bool:
    """Go's. It is mostly pkg/mod, but a project may have a package of that name too."""
    if folder.within.match("pkg/mod"):
        return not any(name == "go.mod" or name.endswith(".go") for name in names)
    return "cache" in names and all(os.path.exists(os.path.join(folder.path, "cache", name))
                                    for name in ("download", "lock"))


def _is_environment_or_cache(folder: Entry, names: list[str]) -> bool:
    return (folder.within.name in ("site-packages", ".cache", ".next")
            or "pyvenv.cfg" in names or "CACHEDIR.TAG" in names or _is_module_cache(folder, names))


def _classified(folder: Entry) -> Entry:
    if folder.is_below_manifest and _TEST_DATA.fullmatch(str(folder.within)):
        return folder._replace(test_data=folder.within)
    if folder.is_below_manifest and _TESTS.fullmatch(str(folder.within)):
        return folder._replace(is_in_tests=True)
    return folder
