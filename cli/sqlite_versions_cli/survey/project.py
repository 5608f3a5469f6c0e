"""The manifests and the lock files that are a project's own."""
from __future__ import annotations

import functools
from collections import defaultdict
from pathlib import PurePosixPath
from typing import Iterator

from .. import manifests
from ..errors import Refusal
from ..inputs import Opener
from ..manifests.declared import UNKNOWN, Declared
from ..readers import cells
from ..readers.members import Listing
from ..source import Origin


def at_and_above(folder: PurePosixPath) -> list[PurePosixPath]:
    return [folder, *folder.parents]


class ProjectFile:
    """A manifest, or a lock file, which has no kind. The survey reads only manifests."""

    def __init__(self, origin: Origin, within: PurePosixPath, kind: manifests.Kind | None,
                 opener: Opener) -> None:
        self.origin, self.within, self.kind, self._opener = origin, within, kind, opener
        self.folder, self.name = within.parent, origin.plain_name
        self.fault: str | None = None  # why it can't be parsed, once `declared` has tried that

    @functools.cached_property
    def declared(self) -> Declared:
        if self.kind is None:
            return Declared()
        try:
            with self._opener.opened(self.origin) as source:
                declared = self.kind.read(source)
            for each in declared.declarations:
                cells.name(each.name)
            return declared
        except (Refusal, OSError) as error:
            self.fault = str(error)
        except ValueError as error:
            self.fault = f"{self.origin.name}: {error}"
        except RecursionError:
            self.fault = f"{self.origin.name}: it nests deeper than we can read"
        return UNKNOWN

    @functools.cached_property
    def modules(self) -> Listing:
        return Listing(self.declared.modules)


class Project:
    def __init__(self) -> None:
        self.files: dict[PurePosixPath, list[ProjectFile]] = defaultdict(list)  # by their folders

    def __iter__(self) -> Iterator[ProjectFile]:
        return (file for files in self.files.values() for file in files)

    def above(self, folder: PurePosixPath) -> Iterator[ProjectFile]:
        """In that folder and those above it, the nearest first."""
        return (file for each in at_and_above(folder) for file in self.files.get(each, ()))

    def nearest_folder(self, folder: PurePosixPath) -> PurePosixPath:
        """At or above that one, that has a manifest or a lock file. Or else the top."""
        return next((file.folder for file in self.above(folder)), PurePosixPath())

    def lists_module(self, folder: PurePosixPath) -> bool:
        return any(file.modules.has_folder(file.folder, folder)
                   for file in self.above(folder.parent))

    def names_build_file(self, path: PurePosixPath) -> bool:
        """Do Gradle's settings call it one? A name that they compute is mostly its folder's."""
        names = {name for file in self.above(path.parent) if file.kind is manifests.GRADLE_SETTINGS
                 for name in file.declared.build_files}
        is_like_its_folder = path.name.partition(".gradle")[0].endswith(path.parent.name or "/")
        return path.name in names or (
            "" in names and (is_like_its_folder or self.lists_module(path.parent)))

    def declared_by(self, manifest: ProjectFile) -> Declared:
        """With what the build files above it pass down to it."""
        declared = manifest.declared
        if manifest.kind is manifests.GRADLE_BUILD and manifest.folder.parts:
            for file in self.above(manifest.folder.parent):
                if file.kind is manifests.GRADLE_BUILD and (more := file.declared.passed_down):
                    declared = declared._replace(
                        declarations=[*declared.declarations, *more.declarations],
                        is_complete=False,
                        needs_runtime=declared.needs_runtime or more.needs_runtime)
        return declared
