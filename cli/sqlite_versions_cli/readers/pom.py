"""POMs: those of a repository, and a source project's pom.xml with its modules and parents."""
from __future__ import annotations

import glob
import os
import re
from pathlib import Path, PurePath
from typing import Iterator
from xml.etree.ElementTree import Element

from ..maven import settings, unread
from ..maven.model import Coordinates, Model, pom_at
from ..maven.profiles import active_profiles, with_profiles
from ..maven.properties import Properties
from ..maven.sections import coordinates_in, merged
from ..options import Options
from ..records import Pom, Record
from ..source import Source
from . import xmltree
from .xmltree import text_of

# What we have read by then, or never need. A repository has thousands of POMs to keep in memory.
_LONG_LISTS = ("properties", "dependencies", "dependencyManagement", "profiles", "developers",
               "contributors", "reporting", "plugins", "pluginManagement")

_BUILD = re.compile(r"[0-9]{8}\.[0-9]{6}-[0-9]+\.pom")  # a date, a time and a number

_NAMESPACE = re.compile(r"xmlns\s*=\s*[\"']https?://maven\.apache\.org/POM/([0-9.]+)")


def recognise(source: Source) -> bool:
    return xmltree.root_tag(source) == "project"


def _is_of_maven_4(source: Source, project: Element) -> bool:
    """In Maven 4, a POM without a modelVersion has that of its XML namespace."""
    version = text_of(project, "modelVersion")
    if not version and (namespace := _NAMESPACE.search(source.head)):
        version = namespace[1]
    return version > "4.0.0"


def _drop(element: Element, tags: tuple[str, ...]) -> None:
    element[:] = [child for child in element if child.tag not in tags]


def _read_model(source: Source) -> Model:
    project = xmltree.parse_pom(source)
    if project.tag != "project":
        raise source.refusal(xmltree.line_of(project),
                             f"its XML is <{project.tag}>, which is not what its name says")
    group, artifact, version = coordinates_in(project)
    parent, parent_path = None, ""
    if (element := project.find("parent")) is not None:
        parent = coordinates_in(element)
        parent_path = element.findtext("relativePath", "..").strip()
        group, version = group or parent[0], version or parent[2]
    profiles = [profile for section in project.findall("profiles") for profile in section]
    plugins = [text_of(plugin, "artifactId") for plugin in project.iter("plugin")
               if plugin.find("dependencies/dependency") is not None]
    model = merged(Model((group, artifact, version), text_of(project, "packaging") or "jar", parent,
                         parent_path, {}, {}, [], None, [], profiles, project, [],
                         _is_of_maven_4(source, project), plugins), project)
    for element in (project, *project.findall("build")):
        _drop(element, _LONG_LISTS)
    for profile in profiles:
        _drop(profile, ("reporting",) if any(unread.in_pom(profile)) else ("reporting", "build"))
    return model


def _published(source: Source, model: Model) -> Pom:
    """Maven finds a POM by its folders, so those name it where they can:
    GROUP/ARTIFACT/VERSION/ARTIFACT-VERSION.pom. A snapshot may have one for each of its builds."""
    *_, artifact, version, name = ["", "", *os.path.abspath(source.name).split(os.sep)]
    start = f"{artifact}-{re.sub('SNAPSHOT$', '', version)}"
    filed_as: Coordinates | None = None
    build = None
    if source.origin.directory and name.startswith(start):
        filed_as = (model.coordinates[0], artifact, version)
        if version.endswith("SNAPSHOT") and _BUILD.fullmatch(name[len(start):]):
            build = name[len(artifact) + 1:-len(".pom")]
    marker = os.path.join(os.path.dirname(source.name), "_remote.repositories")
    return Pom(model, source.origin, filed_as, build, is_download=os.path.exists(marker))


def _at_start(source: Source, model: Model, options: Options) -> Pom:
    found = settings.of_project(source, model, dict(options.properties), options.profiles)
    return Pom(model, source.origin, settings=found, is_module=True)


def read(source: Source, options: Options) -> Iterator[Record]:
    model = _read_model(source)
    is_published = source.origin.plain_name.lower().endswith(".pom")
    if is_published and (source.origin.directory or options.inventory is None):
        yield _published(source, model)
    elif source.origin.real_path is None:
        yield _at_start(source, model, options)
    else:
        pom = _at_start(source, model, options)
        is_in_root = pom.settings and pom.settings.folder == pom.settings.root
        if is_in_root and pom.settings and pom.settings.start:
            yield from _read_from(source, pom.settings.start, options)
        else:
            yield from _read_project(source, pom, options)


def recognise_config(source: Source) -> bool:
    """A directory may have no pom.xml, and only an option -f that says where the build starts."""
    return source.origin.directory is not None and source.origin.within.match(".mvn/maven.config")


def read_config(source: Source, options: Options) -> Iterator[Record]:
    start = settings.of_folder(source, Path(os.path.abspath(source.name)).parents[1]).start
    if start:
        yield from _read_from(source, start, options)


def _read_from(source: Source, path: str, options: Options) -> list[Pom]:
    with source.open_other(path) as other:
        return _read_project(other, _at_start(other, _read_model(other), options), options)


def _is_excluded(path: str, source: Source, options: Options) -> bool:
    if not options.exclude or source.origin.directory is None:
        return False
    within = PurePath(os.path.relpath(path, source.origin.directory))
    return any(options.excludes(each) for each in (within, *within.parents) if each.name)


def modules_of(pom: Pom) -> list[str]:
    """The paths of their POMs. If Maven 4 finds no list of them, it takes the folders below."""
    model, folder = pom.model, os.path.dirname(pom.origin.name)
    if pom.settings is None:
        return []
    model = with_profiles(model, active_profiles(model, pom.settings)[0])
    listed = list(map(Properties([model], pom.settings).expand, model.modules))
    has_list = listed or any(child.tag in ("modules", "subprojects") for child in model.others)
    if model.is_of_maven_4 and model.packaging == "pom" and pom.settings.folder and not has_list:
        return sorted(glob.glob(os.path.join(glob.escape(folder), "*", "pom.xml")))
    return [pom_at(folder, module) for module in listed]


def _read_project(source: Source, start: Pom, options: Options) -> list[Pom]:
    """A project is its modules too. Its parents on disk are read for what they pass on."""
    poms, build = [start], start.settings or settings.Settings({})
    seen = {source.origin.real_path}
    for pom in poms:  # which grows
        modules = [path for path in (modules_of(pom) if pom.is_module else [])
                   if not _is_excluded(path, source, options)]
        parent = pom_at(os.path.dirname(pom.origin.name), pom.model.parent_path)
        has_parent = pom.model.parent_path and os.path.isfile(parent)
        for path in modules + ([parent] if has_parent else []):
            if os.path.realpath(path) not in seen:
                seen.add(os.path.realpath(path))
                with source.open_other(path) as other:
                    model = _read_model(other)
                    poms.append(Pom(model, other.origin, is_module=path in modules,
                                    settings=settings.of_module(build, other, model),
                                    depth=pom.depth + 1))
    return poms
