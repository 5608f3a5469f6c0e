"""A package's .cabal file, cabal.project and stack.yaml."""
from __future__ import annotations

import posixpath
import re
from typing import Iterator

from ..readers.documents import as_list, read_text, read_yaml
from ..readers.used.haskell import split_release
from ..records import Members
from ..source import Source
from .declared import Declaration, Declared, pin_in, texts_at


def _fields(source: Source) -> Iterator[tuple[str, str, str]]:
    """Each field's section, name and value, which goes on while the lines are indented more."""
    section, depth = "", -1
    fields: list[tuple[str, str, list[str]]] = []
    for line in read_text(source).split("\n"):
        text, indent = line.strip(), len(line) - len(line.lstrip())
        if not text or text.startswith("--"):
            continue
        if 0 <= depth < indent:
            fields[-1][2].append(text)
        elif field := re.match(r"([\w-]+)\s*:(.*)", text):
            fields.append((section if indent else "", field[1].lower(), [field[2]]))
            depth = indent
        else:
            section, depth = section if indent else text, -1
    return ((section, name, " ".join(lines).strip()) for section, name, lines in fields)


def read_package(source: Source) -> Declared:
    fields = list(_fields(source))
    libraries = {section.split()[-1] for section, _, _ in fields if section.startswith("library ")}
    declarations = [
        Declaration(found[1], pin_in(found[2], r"==\s*([0-9][0-9.]*[0-9]|[0-9])"),
                    dev=section.startswith(("test-suite", "benchmark")),
                    is_excused=found[1] in libraries)
        for section, name, value in fields if name == "build-depends"
        for part in re.sub(r"\{[^{}]*\}", "", value).split(",")
        if (found := re.match(r"\s*([A-Za-z0-9][A-Za-z0-9-]*)(.*)", part))]
    names = (value for section, name, value in fields if name == "name" and not section)
    return Declared(declarations, is_complete=bool(declarations), name=next(names, ""))


def read_project(source: Source) -> Declared:
    listed = [each for _, name, value in _fields(source) if name.endswith("packages")
              for each in value.replace(",", " ").split()]
    return Declared(modules=Members(patterns=[
        posixpath.dirname(each) if each.endswith(".cabal") else each for each in listed]))


def read_stack(source: Source) -> Declared:
    """It also has all the packages of its snapshot."""
    manifest = (read_yaml(source) or [{}])[0]
    releases = [split_release(each) for each in as_list(manifest.get("extra-deps"), "`extra-deps`")
                if isinstance(each, str)]
    return Declared([Declaration(name, version) for name, version in releases if name],
                    is_complete=False, modules=Members(texts_at(manifest, "packages")))
