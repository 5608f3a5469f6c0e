"""The options of an import."""
from __future__ import annotations

import argparse
import fnmatch
import posixpath
from pathlib import PurePath
from typing import NamedTuple, Sequence


class Options(NamedTuple):
    scheme: str | None = None
    columns: str | None = None
    encoding: str | None = None
    skip_lines: int = 0
    skip_bad: bool = False
    purl_names: bool = False
    inventory: str | None = None
    artifact: str | None = None
    distro: str | None = None
    go_version: str | None = None
    properties: Sequence[tuple[str, str]] = ()  # as Maven's -D gives them
    profiles: Sequence[str] = ()  # as its -P does
    exclude: Sequence[str] = ()
    all_folders: bool = False
    # In an audit, a malformed inventory in a directory is unchecked, and no error. A profile that
    # no project has is one.
    is_audit: bool = False

    @classmethod
    def from_arguments(cls, args: argparse.Namespace) -> Options:
        return cls(**{name: value for name, value in vars(args).items() if name in cls._fields})

    def excludes(self, path: PurePath) -> bool:
        """Does --exclude match this path within a directory, or its last name?"""
        return any(fnmatch.fnmatchcase(text, posixpath.normpath(pattern))
                   for pattern in self.exclude for text in (path.as_posix(), path.name))
