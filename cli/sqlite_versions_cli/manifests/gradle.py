"""Gradle's build files, settings and version catalogues. The first two are programs, so we read
their literal declarations."""
from __future__ import annotations

import os
import re
from typing import Any, Iterator

from ..readers.documents import as_table, read_text, read_toml
from ..readers.gradle import is_for_tests
from ..records import Members
from ..source import Source
from .declared import (Declaration, Declared, pin_in, table_at, text_at, texts_at,
                       without_comments)

MAX_DEPTH = 100

# A string, the end of a statement, or other text.
_TOKEN = re.compile(
    r""""(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|[,(\[]\s*|[{};\n]|[^"'{};\n,(\[]+""")
_COORDINATES = re.compile(r"""["']([\w.-]+:[A-Za-z][\w.-]*)(?::([^"':@]*))?(?:[:@][^"']*)?["']""")
_NAMED_PART = re.compile(r"""\b(group|name|version)\s*[:=]\s*["']([^"']*)["']""")
_FROM_CATALOGUE = re.compile(r"\blibs\.([\w.]+)")
_FOR_RUNTIME = re.compile(r"\w*(implementation|api|runtimeOnly|runtime|compile)", re.I)
_VERSION = r"([0-9][\w.-]*)"

# The dependencies in these blocks are not the project's own, and constraints are none at all.
_OF_OTHERS = {"buildscript", "dependencyManagement", "project", "configure"}
_PASSING_DOWN = {"subprojects", "allprojects"}


def _program(source: Source) -> str:
    return without_comments(read_text(source), r"//.*|/\*(?s:.*?)(?:\*/|\Z)")


def _statements(text: str) -> Iterator[tuple[list[str], str]]:
    """Each with the first words of the blocks that it stands in, the outermost first."""
    blocks: list[str] = []
    pieces: list[str] = []
    for token in [*_TOKEN.findall(text), "\n"]:
        if token not in ("{", "}", ";", "\n"):
            pieces.append(token)
            continue
        statement, pieces = "".join(pieces).strip(), []
        if statement:
            yield blocks, statement
        if token == "{":
            if len(blocks) == MAX_DEPTH:
                raise ValueError(f"its blocks nest too deep: the limit is {MAX_DEPTH}")
            name = "dependencies" if statement.endswith(".dependencies") else statement
            blocks = [*blocks, re.split(r"\W", name)[0]]
        elif token == "}":
            blocks = blocks[:-1]


def _library(entry: object, versions: dict[str, Any]) -> Declaration:
    if isinstance(entry, str):
        group, _, rest = entry.partition(":")
        name, _, version = rest.partition(":")
        return Declaration(f"{group}:{name}", pin_in(version, _VERSION))
    details = as_table(entry, "a library")
    wanted = details.get("version")
    if isinstance(wanted, dict):
        wanted = versions.get(text_at(wanted, "ref"))
    module = text_at(details, "module") or f"{text_at(details, 'group')}:{text_at(details, 'name')}"
    return Declaration(module, pin_in(wanted, _VERSION))


def _accessor(alias: str) -> str:
    return re.sub("[-_]", ".", alias)


def _catalogue(source: Source) -> dict[str, list[Declaration]]:
    """What each name after `libs.` stands for."""
    catalogue = read_toml(source)
    found = {_accessor(alias): [_library(entry, table_at(catalogue, "versions"))]
             for alias, entry in table_at(catalogue, "libraries").items()}
    for bundle in table_at(catalogue, "bundles"):
        found[f"bundles.{_accessor(bundle)}"] = [
            each for alias in texts_at(catalogue, "bundles", bundle)
            for each in found.get(_accessor(alias), ())]
    return found


def _declarations(source: Source, statement: str) -> Iterator[Declaration]:
    parts = dict(_NAMED_PART.findall(statement))
    name = f"{parts.get('group', '')}:{parts.get('name', '')}"
    if re.fullmatch(r"[\w.-]+:[\w.-]+", name):
        yield Declaration(name, pin_in(parts.get("version"), _VERSION))
    for name, version in _COORDINATES.findall(statement):
        yield Declaration(name, pin_in(version, _VERSION))
    for alias in _FROM_CATALOGUE.findall(statement):
        if path := next(source.files_above(os.path.join("gradle", "libs.versions.toml")), None):
            yield from source.read_other(path, _catalogue).get(re.sub(r"\.get$", "", alias), ())


def _gathered(source: Source, statements: list[str]) -> Declared:
    """Of the statements in some blocks `dependencies`. Each starts with its configuration."""
    declarations: list[Declaration] = []
    needs_runtime = False
    for statement in statements:
        configuration = re.split(r"\W", re.sub(r"^(add\s*\(?\s*)?[\"']", "", statement))[0]
        if configuration not in ("def", "val", "var", "if", "classpath"):
            dev = is_for_tests(configuration)
            declarations += [each._replace(dev=dev) for each in _declarations(source, statement)]
            needs_runtime |= not dev and bool(_FOR_RUNTIME.fullmatch(configuration))
    return Declared(declarations, is_complete=False, needs_runtime=needs_runtime)


def read_build(source: Source) -> Declared:
    """A script that it applies may add dependencies too, and so may a plugin of the build's own,
    which has a dotted id and no version."""
    text = _program(source)
    own_plugin = r"""\b(id|plugin)\W{1,4}[\w-]+\.[\w.-]+["'](?![\s)]*version)|[cC]onvention"""
    if not re.search(r"\bdependencies\b|\bapply\W+from\b|" + own_plugin, text):
        return Declared()
    own, for_others = [], []
    for blocks, statement in _statements(text):
        if blocks[-1:] == ["dependencies"] and not _OF_OTHERS.intersection(blocks):
            if "subprojects" not in blocks:
                own.append(statement)
            if len(blocks) == 2 and blocks[0] in _PASSING_DOWN:
                for_others.append(statement)
    passes_down = re.search(r"\b(sub|all)projects\b", text)
    return _gathered(source, own)._replace(
        passed_down=_gathered(source, for_others) if passes_down else None)


def read_settings(source: Source) -> Declared:
    text = _program(source)
    includes = re.findall(r"\binclude\b((?:[\s(,]*[\"'][^\"'\n]*[\"'])+)", text)
    paths = re.findall(r"[\"']:?([^\"']*)[\"']", " ".join(includes))
    names = re.findall(r"[bB]uildFileName\s*[=(]\s*(?:[\"']([\w.-]+)[\"']\s*(?:$|[;)}]))?",
                       text, re.M)
    return Declared(modules=Members([path.replace(":", "/") for path in paths]), build_files=names)


def read_catalogue(source: Source) -> Declared:
    """Its libraries are declared by the build files that use them."""
    return Declared(is_complete=not _catalogue(source))
