"""The inventory of each module of a Maven project."""
from __future__ import annotations

import os
import sqlite3
from typing import Container, Hashable, Iterator, Mapping, NamedTuple, Sequence

from ..maven.effective import Effective
from ..maven.model import Release, release_at
from ..maven.profiles import inactive_profiles
from ..readers import purls
from ..readers.pom import modules_of
from ..readers.used.graph import LockGraph
from ..records import Inventory, Item, LeftOut, Pom, Problem, gap
from . import doubts
from .inventories import Inventories
from .inventory_names import storable

_GRAPH = """
SELECT artifact, version, scope = 'test', via, problem, cause, advice
  FROM version_dependency_graph(?, ?)"""

_FROM_A_PIPE = Problem("they can't be found from a pipe", "import the directory")


class Module(NamedTuple):
    pom: Pom
    effective: Effective


class Project(NamedTuple):
    """The Maven modules of an import, and what they may depend on."""
    modules: Sequence[Module]
    switches: Mapping[Release, set[str]]  # the properties that can change a POM's dependencies
    given: set[str]  # those that --property has set for all POMs


def _resolved(db: sqlite3.Connection, module: Module, own: Container[Release]) -> Inventory:
    """All that it depends on but the project's own modules, and its outside parent and BOMs."""
    effective = module.effective
    root = release_at(effective.coordinates)
    outside = [release_at(each) for each in (effective.parent, *effective.boms) if each]
    is_dev = dict.fromkeys([root, *outside], False)
    needs: dict[str, list[Hashable]] = {str(root): list(outside)}  # by who asks
    problems: dict[Hashable, Item] = {}  # each once, however many ask for its package
    for artifact, version, dev, via, sentence, cause, advice in db.execute(_GRAPH, root).fetchall():
        needed = needs.setdefault(via or str(root), [])
        if version:
            release = Release(artifact, version)
            is_dev[release] = is_dev.get(release, True) and dev
            needed.append(release)
        if sentence:
            key = (artifact, version, cause)
            needed.append(key)
            problem = Problem(cause, advice, sentence=sentence)
            first = problems.setdefault(key, Item(artifact, version, None, bool(dev), problem))
            problems[key] = first._replace(dev=first.dev and bool(dev))

    graph = LockGraph()
    for release, dev in is_dev.items():
        items = [] if release in own else [purls.release("maven", *release, dev=bool(dev))]
        graph.add(items, (release,), [(key,) for key in needs.get(str(release), ())])
    for problem_key, item in problems.items():
        graph.add([item], (problem_key,), ())
    return graph.inventory()


def _doubts(db: sqlite3.Connection, module: Module, project: Project,
            items: Sequence[Item]) -> list[Item]:
    found = [doubts.of_unread(each) for each in dict.fromkeys(module.effective.unread)]
    if module.pom.settings:
        found += doubts.of_switches(module.pom.settings, project.given, project.switches, items)
    if module.pom.model.is_of_maven_4:
        found += doubts.of_maven_4(db, release_at(module.effective.coordinates))
    return found


def _left_out(pom: Pom) -> Iterator[LeftOut]:
    path = str(pom.origin.within)
    for profile in inactive_profiles(pom.model, pom.settings) if pom.settings else ():
        yield LeftOut(path, "Maven profiles that are not active",
                      f"its profile {profile} is not active")
    for plugin in dict.fromkeys(pom.model.plugins_with_dependencies):
        yield LeftOut(path, "the dependencies of Maven plugins",
                      f"the dependencies of its plugin {plugin} are not resolved")


def write_inventories(db: sqlite3.Connection, inventories: Inventories, project: Project) -> None:
    """All else must have been written, since this resolves each module."""
    stored = {release_at(module.effective.coordinates): module.pom for module in project.modules}
    doubts_of: dict[Release, list[Item]] = {}
    for module in project.modules:
        release, origin = release_at(module.effective.coordinates), module.pom.origin
        if stored[release] is not module.pom:
            same = "has the same group, artifact and version"
            inventories.add_problem(origin, Problem(
                f"another module {same}", "import the two into different catalogues",
                f"{stored[release].origin.name} {same}"))
            continue
        inventory = _resolved(db, module, stored)
        doubts_of[release] = _doubts(db, module, project, inventory.items)
        inventory.items.extend(doubts_of[release])
        if not origin.real_path and modules_of(module.pom):
            inventory.items.append(gap("modules", _FROM_A_PIPE))
        name = inventories.add(origin, inventory._replace(subject=purls.release("maven", *release)))
        project_name = origin.project or storable(os.path.dirname(origin.real_path or origin.name))
        inventories.projects.leave_out(project_name, name, _left_out(module.pom))
    # This comes last, or a module's inventory would repeat the doubts of those that it needs.
    for release, found in doubts_of.items():
        if found:
            doubts.note_in_pom(db, release, found)
