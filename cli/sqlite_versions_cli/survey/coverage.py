"""The one rule of coverage: each name that a manifest declares must be among the items of its lock
files. The import shows us each lock file as it reads that, so none is read twice, or kept."""
from __future__ import annotations

import re
from collections import defaultdict
from pathlib import PurePosixPath
from typing import Iterator

from .. import manifests
from ..manifests.declared import Declaration
from ..readers.members import Listing
from ..readers.used.items import item
from ..records import Inventory, Item, Problem, gap
from ..source import Origin
from .covers import Cover, Reach, covers_of
from .project import Project, ProjectFile, at_and_above


class _Manifest:
    def __init__(self, file: ProjectFile, kind: manifests.Kind, project: Project) -> None:
        self.file, self.kind = file, kind
        self.declared = project.declared_by(file)
        self.lock_files: list[str] = []  # that we have looked in
        self.lacking = [each for each in self.declared.declarations if not each.is_excused]

    def is_listed(self, listing: Listing, lock: ProjectFile) -> bool:
        name = " ".join(filter(None, (self.declared.name, self.declared.version)))
        return (listing.has_folder(lock.folder, self.file.folder)
                or (name in listing.names and not self.declared.is_workspace))

    def look_in(self, names: set[str], lacks_conditional: bool, lacks_dev: bool) -> None:
        def is_settled(each: Declaration) -> bool:
            return (self.kind.key(each.name) in names or self.kind.key(each.alias) in names
                    or (each.is_conditional and lacks_conditional) or (each.dev and lacks_dev))

        self.lacking = [each for each in self.lacking if not is_settled(each)]

    def _pins(self, declarations: list[Declaration]) -> list[Item]:
        return [item(self.kind.purl_type, each.name, each.pin, each.dev)
                for each in declarations if each.pin]

    def items(self) -> list[Item]:
        """What the lock files have left unchecked, and the versions of that which are known."""
        name, path = self.file.origin.base_name, self.file.within
        if self.file.fault:
            cause = "it can't be parsed"
            return [gap(name, Problem(cause, "correct it, and import the directory again",
                                      f"{cause}: {self.file.fault}"))]
        if not self.lock_files:
            return [gap(name, self.kind.problem), *self._pins(list(self.declared.declarations))]
        problem = Problem("a manifest declares it, and its lock file lacks it",
                          "lock the project again",
                          f"{path} declares it, and {' and '.join(self.lock_files)} lacks it")
        return [*(Item(each.name, None, None, each.dev, problem) for each in self.lacking),
                *self._pins(self.lacking)]


class Coverage:
    def __init__(self, project: Project) -> None:
        self._manifests = [_Manifest(file, file.kind, project) for file in project
                           if file.kind and file.kind is not manifests.POM]
        self._unseen = {file.origin.name: file for file in project if file.kind is None}
        self._beside: dict[PurePosixPath, list[_Manifest]] = defaultdict(list)
        self._below: dict[PurePosixPath, list[_Manifest]] = defaultdict(list)  # or beside
        for manifest in self._manifests:
            self._beside[manifest.file.folder].append(manifest)
            for folder in at_and_above(manifest.file.folder):
                self._below[folder].append(manifest)

    def _reached(self, lock: ProjectFile, cover: Cover,
                 inventory: Inventory) -> Iterator[tuple[_Manifest, bool]]:
        """Each manifest of a lock file, and whether that is only a local package of the project."""
        is_near = cover.reach in (Reach.BESIDE, Reach.NAMESAKE)
        listings = [Listing(inventory.extent.workspaces)]
        if cover.reach is Reach.MODULES:
            listings += [each.file.modules for each in self._beside[lock.folder]]
        local_packages = Listing(inventory.extent.local_packages)
        for manifest in (self._beside if is_near else self._below)[lock.folder]:
            file = manifest.file
            if not re.fullmatch(cover.manifests, file.name, re.I):
                continue
            if cover.reach is Reach.NAMESAKE:
                if file.name.rpartition(".")[0].lower() == lock.name.rpartition(".")[0].lower():
                    yield manifest, False
            elif ((file.folder == lock.folder and cover.reach is not Reach.LISTED)
                  or any(manifest.is_listed(listing, lock) for listing in listings)):
                yield manifest, False
            elif manifest.is_listed(local_packages, lock):
                yield manifest, True

    def _look_in(self, lock: ProjectFile, inventory: Inventory | None) -> None:
        """A lock file that was not read, or that lacks packages, has a problem of its own. No tool
        locks what a local package needs only for its own development."""
        found = inventory or Inventory([])
        is_whole = inventory is not None and not any(each.is_gap for each in found.items)
        for cover in covers_of(lock.name):
            reached = [(manifest, is_local)
                       for manifest, is_local in self._reached(lock, cover, found)
                       if not cover.belongs or cover.belongs(manifest.declared, found)]
            if not reached:
                continue
            known = [*(each.name for each in found.items), *found.extent.other_names,
                     *(manifest.declared.name for manifest, _ in reached)]
            names = set(map(reached[0][0].kind.key, filter(None, known)))
            for manifest, is_local in reached:
                manifest.lock_files.append(str(lock.within))
                manifest.look_in(names, cover.is_for_one_environment or is_local, is_local)
                if not is_whole:
                    manifest.lacking.clear()

    def show(self, origin: Origin, inventory: Inventory) -> None:
        """Any inventory that the import has read from the directory."""
        if lock := self._unseen.pop(origin.name, None):
            self._look_in(lock, inventory)

    def _build_is_locked(self, catalogue: ProjectFile) -> bool:
        """Gradle's version catalogue is covered if the projects of its build are."""
        root = catalogue.folder.parent if catalogue.folder.name == "gradle" else catalogue.folder
        builds = [each for each in self._below[root] if each.kind is manifests.GRADLE_BUILD]
        return bool(builds) and all(each.lock_files or not each.declared.has_dependencies
                                    for each in builds)

    def unchecked(self) -> Iterator[tuple[ProjectFile, list[Item]]]:
        """Each manifest that is not covered, with its items. All files must have been read."""
        while self._unseen:
            self._look_in(self._unseen.popitem()[1], None)
        for manifest in self._manifests:
            is_covered = (manifest.kind is manifests.VERSION_CATALOGUE and not manifest.file.fault
                          and self._build_is_locked(manifest.file))
            if manifest.declared.has_dependencies and not is_covered:
                if items := manifest.items():
                    yield manifest.file, items
