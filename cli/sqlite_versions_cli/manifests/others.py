"""The manifests that take only a few lines each: those of Composer, Dart, Elixir, Julia and R."""
from __future__ import annotations

import re

from ..readers.documents import read_json, read_text, read_toml, read_yaml
from ..records import Members
from ..source import Source
from .declared import (SEMVER, Declaration, Declared, pin_in, table_at, text_at, texts_at,
                       without_comments)

# A tuple of an atom, and then a range or a place.
_MIX_DEPENDENCY = re.compile(
    r'\{\s*:(\w+)\s*,\s*(?:"([~<>=\d][^"]*)"|(?=(?:git|github|path|in_umbrella):))([^{}]*)\}')

_COMES_WITH_R = {"R", "base", "compiler", "datasets", "graphics", "grDevices", "grid", "methods",
                 "parallel", "splines", "stats", "stats4", "tcltk", "tools", "utils"}


def read_composer(source: Source) -> Declared:
    """A name without a vendor, such as php or ext-json, is of the platform."""
    manifest = read_json(source)
    own = {*table_at(manifest, "replace"), *table_at(manifest, "provide")}
    return Declared([
        Declaration(name, pin_in(wanted, r"=*\s*(v?[0-9]+(?:\.[0-9]+){1,3})"),
                    dev=section == "require-dev", is_excused=name in own)
        for section in ("require", "require-dev")
        for name, wanted in table_at(manifest, section).items() if "/" in name],
        name=text_at(manifest, "name"))


def read_pubspec(source: Source) -> Declared:
    manifest = (read_yaml(source) or [{}])[0]
    return Declared([
        Declaration(name, pin_in(wanted, SEMVER), dev=section == "dev_dependencies",
                    is_excused=isinstance(wanted, dict) and bool(wanted.keys() & {"path", "sdk"}))
        for section in ("dependencies", "dev_dependencies")
        for name, wanted in table_at(manifest, section).items()],
        name=text_at(manifest, "name"), modules=Members(patterns=texts_at(manifest, "workspace")))


def read_mix(source: Source) -> Declared:
    """It is a program. Only an empty list shows that it has no dependency."""
    text = without_comments(read_text(source), "#.*")
    declarations, folders = [], []
    for key, wanted, options in _MIX_DEPENDENCY.findall(text):
        package = re.search(r"\bhex:\s*:(\w+)", options)
        is_public = not re.search(r"\b(git|github|path|repo|organization):", options)
        folders += re.findall(r'\bpath:\s*"([^"]*)"', options)
        declarations.append(Declaration(
            package[1] if package else key,
            pin_in(wanted, rf"(?:==\s*)?{SEMVER}") if is_public else "", key,
            is_excused=bool(re.search(r"\b(path|in_umbrella):", options))))
    has_none = re.search(r"\bdeps(:|(\(\))?(\s+do|,\s*do:))\s*\[\s*\](?!\s*[+|])", text)
    umbrellas = [f"{folder}/*" for folder in re.findall(r'\bapps_path:\s*"([^"]*)"', text)]
    return Declared(declarations, is_complete=bool(has_none), modules=Members(folders, umbrellas))


def read_julia_project(source: Source) -> Declared:
    project = read_toml(source)
    versions = table_at(project, "compat")
    return Declared([Declaration(name, pin_in(versions.get(name), rf"=\s*{SEMVER}"))
                     for name in table_at(project, "deps")], name=text_at(project, "name"),
                    modules=Members(texts_at(project, "workspace", "projects")))


def read_r_description(source: Source) -> Declared:
    """What a package only suggests is not installed with it."""
    text = read_text(source)
    listed = ",".join(re.findall(r"^(?:Depends|Imports|LinkingTo):(.*(?:\n[ \t].*)*)", text, re.M))
    entries = (re.match(r"\s*([\w.]+)\s*(.*)", entry, re.S) for entry in listed.split(","))
    return Declared([Declaration(entry[1], pin_in(entry[2], r"\(==\s*([0-9][0-9.-]*)\)"))
                     for entry in entries if entry and entry[1] not in _COMES_WITH_R])
