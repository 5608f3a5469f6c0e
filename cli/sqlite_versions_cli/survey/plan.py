"""The plan for a directory: what to read, what is unchecked, and what is left out."""
from __future__ import annotations

import os
import re
from pathlib import PurePosixPath
from typing import Iterable, NamedTuple

from .. import formats, manifests
from ..inputs import Opener
from ..options import Options
from ..records import LeftOut, Problem
from ..source import Origin
from . import left_out
from .coverage import Coverage
from .folders import Entry, Walk
from .project import Project, ProjectFile, at_and_above

DANGLING = Problem("it is a link to nothing", "restore the file, or remove the link")
UNREADABLE = Problem("we may not read it", "allow that, or leave it out with --exclude")

_THIRD_PARTY = re.compile(r"(.*/)?(third|3rd)[-_]?party/.*", re.I)


class Plan(NamedTuple):
    is_project: bool  # it holds a manifest or a lock file
    coverage: Coverage  # of its manifests, once it has been shown what is read
    to_read: list[Origin]
    unchecked: list[tuple[Origin, Problem]]
    not_entered: dict[str, str]  # for each folder, what it holds
    left_out: list[LeftOut]
    passed_over: list[str]


def _origin(entry: Entry, directory: str) -> Origin:
    return Origin(entry.path, entry.real_path, directory, is_in_tests=entry.is_in_tests)


def _own_files(entries: list[Entry], directory: str, opener: Opener) -> tuple[Project, list[Entry]]:
    """All but test data, in which only the modules that the project lists are its own."""
    project = Project()
    modules: set[PurePosixPath] = set()

    def is_own(entry: Entry) -> bool:
        return entry.test_data is None or any(
            folder in modules and entry.test_data in at_and_above(folder)
            for folder in entry.within.parents)

    def add(entry: Entry, kind: manifests.Kind | None) -> None:
        if is_own(entry) and os.path.isfile(entry.path):
            project.files[entry.within.parent].append(
                ProjectFile(_origin(entry, directory), entry.within, kind, opener))

    names = {entry: _origin(entry, directory).plain_name for entry in entries}
    candidates = [entry for entry in entries if formats.is_project_file(names[entry])]
    for entry in sorted(candidates, key=lambda entry: len(entry.within.parts)):
        if not is_own(entry) and project.lists_module(entry.within.parent):
            modules.add(entry.within.parent)
        add(entry, manifests.kind_of(names[entry]))
    for entry in entries:
        name = names[entry]
        if (name.endswith((".gradle", ".gradle.kts")) and not manifests.kind_of(name)
                and project.names_build_file(entry.within)):
            add(entry, manifests.GRADLE_BUILD)
    return project, [entry for entry in entries if is_own(entry)]


def _outermost(folders: Iterable[PurePosixPath | None]) -> list[PurePosixPath]:
    found = set(filter(None, folders))
    return sorted(folder for folder in found if found.isdisjoint(folder.parents))


def _note_left_out(plan: Plan, walk: Walk, own: list[Entry], directory: str) -> None:
    not_own = set(walk.files).difference(own)
    holding = {folder for entry in not_own if formats.is_project_file(entry.within.name)
               for folder in entry.within.parents}
    for folder in _outermost(entry.test_data for entry in not_own):
        plan.not_entered[os.path.join(directory, folder)] = left_out.TEST_DATA
        if folder in holding:
            plan.left_out.append(LeftOut(str(folder), left_out.TEST_DATA, "it holds test data"))
    plan.not_entered.update((entry.path, left_out.VENDORED) for entry in walk.vendor_folders)
    plan.left_out.extend(left_out.not_entered(walk.vendor_folders, left_out.VENDORED))
    plan.left_out.extend(left_out.not_entered(walk.excluded, left_out.EXCLUDED))
    for entry in own:
        if entry.within.name == ".gitmodules" and _is_readable(entry.path):
            plan.left_out.extend(left_out.empty_submodules(entry))


def _is_readable(path: str) -> bool:
    """A pipe would never end."""
    return os.path.isfile(path) and os.access(path, os.R_OK)


def _plan_file(plan: Plan, entry: Entry, origin: Origin, is_picked: bool) -> None:
    """Of one that is no manifest, or is a POM."""
    if not os.path.exists(entry.path) and formats.has_usual_name(origin):
        plan.unchecked.append((origin, DANGLING))
    elif problem := formats.problem_of_unread(origin.plain_name):
        plan.unchecked.append((origin, problem))
    elif not is_picked or not os.path.isfile(entry.path):
        plan.passed_over.append(entry.path)
    elif _is_readable(entry.path):
        plan.to_read.append(origin)
    else:
        plan.unchecked.append((origin, UNREADABLE))


def survey(directory: str, options: Options, opener: Opener) -> Plan:
    walk = Walk(directory, options, manifests.is_manifest, formats.is_lock_file)
    project, own = _own_files(walk.files, directory, opener)
    is_project = bool(project.files) or any(
        formats.is_below_requirements(_origin(entry, directory)) for entry in own)
    plan = Plan(is_project, Coverage(project), [], [], {}, [], [])
    _note_left_out(plan, walk, own, directory)
    plan.unchecked.extend((_origin(entry, directory), UNREADABLE) for entry in walk.unreadable)

    surveyed = {file.origin.name for file in project if file.kind not in (None, manifests.POM)}
    paths = {entry.path for entry in own}
    for entry in own:
        if entry.path not in surveyed:
            origin = _origin(entry, directory)
            if is_project:
                origin = origin._replace(
                    part=project.nearest_folder(entry.within.parent),
                    is_third_party=bool(_THIRD_PARTY.fullmatch(str(entry.within))))
            _plan_file(plan, entry, origin, formats.is_picked(origin, paths))
    return plan
