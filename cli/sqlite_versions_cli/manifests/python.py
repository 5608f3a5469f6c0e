"""pyproject.toml, setup.cfg, requirements.in and Pipfile."""
from __future__ import annotations

import configparser
import re
from typing import Any, Iterable, Iterator

from ..errors import quoted
from ..readers.documents import as_list, as_table, read_text, read_toml
from ..readers.used import requirements
from ..readers.used.items import is_archive
from ..readers.used.python_locks import is_for_development, normal_name, required_name
from ..records import Members
from ..source import Source
from .declared import Declaration, Declared, at, pin_in, table_at, text_at, texts_at

_VERSION = r"([0-9][0-9A-Za-z.!+_-]*)"
_REQUIREMENT = re.compile(
    r"([A-Za-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?\s*([-@=!~<>(][^;]*)?(;.*)?", re.S)


def _is_folder(location: str) -> bool:
    return not re.match(r"(?!file:)[\w+]+://|git[+@]", location) and not is_archive(location)


def declaration_of(requirement: str, group: str | None = None) -> Declaration:
    """From a text such as `a[extra]==1.0; os_name == "nt"`. A group may also be an extra."""
    found = _REQUIREMENT.fullmatch(requirement.strip())
    if not found:
        raise ValueError(f"expected a requirement, not {quoted(requirement)}")
    wanted = (found[2] or "").strip("() \t")
    return Declaration(found[1], pin_in(wanted, rf"===?\s*{_VERSION}"),
                       is_excused=wanted.startswith("@") and _is_folder(wanted[1:].strip()),
                       is_conditional=bool(found[3]) or group is not None)


def declarations_in_lines(text: str, group: str | None = None) -> list[Declaration]:
    lines = (re.split(r"(?:^|\s)#", line)[0].strip() for line in text.split("\n"))
    return [declaration_of(line, group) for line in lines if line]


def _of_table(name: str, wanted: object, pin: str, group: str | None) -> Iterator[Declaration]:
    """As Poetry and Pipenv write one: a range, a table, or a list of tables."""
    for each in wanted if isinstance(wanted, list) else [wanted]:
        details = {"version": each} if isinstance(each, str) else as_table(each, quoted(name))
        location = text_at(details, "path") or text_at(details, "file")
        conditions = details.keys() & {"markers", "python", "platform", "optional"}
        yield Declaration(name, pin_in(details.get("version"), pin),
                          dev=is_for_development(group),
                          is_excused=bool(location) and _is_folder(location),
                          is_conditional=bool(conditions) or group is not None)


def _of_poetry(poetry: dict[str, Any]) -> Iterator[Declaration]:
    groups = {None: table_at(poetry, "dependencies"), "dev": table_at(poetry, "dev-dependencies")}
    named = [(name, table_at(poetry, "group", name, "dependencies"))
             for name in table_at(poetry, "group")]
    for group, table in [*groups.items(), *named]:
        for name, wanted in table.items():
            if name.lower() != "python":
                yield from _of_table(name, wanted, rf"(?:==?\s*)?{_VERSION}", group)


def _of_groups(groups: Iterable[tuple[str, object]]) -> Iterator[Declaration]:
    """A table in a group includes another. PDM writes a local package there with -e."""
    for group, listed in groups:
        for each in as_list(listed, quoted(group)):
            if isinstance(each, str) and not re.match(r"-e\s+(\.|file:)", each):
                yield declaration_of(re.sub(r"^-e\s+", "", each), group)._replace(
                    dev=is_for_development(group))


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall("[0-9]{1,9}", version)][:2]


def _only_for_older_pythons(manifest: dict[str, Any], required: list[str]) -> set[str]:
    """The names that no Python which the project supports can need. No tool locks those."""
    of_poetry = table_at(manifest, "tool", "poetry", "dependencies")
    supported = text_at(manifest, "project", "requires-python") or text_at(of_poetry, "python")
    least = _numbers(pin_in(supported, r"(?:>=|\^|~=?)\s*([0-9.]+)[^|]*"))
    marker = r"""[^;]*;\s*python_version\s*<\s*["']([0-9]+\.[0-9]+)["']"""
    limits = [(required_name(each), pin_in(each, marker)) for each in required]
    limits += [(name, pin_in(wanted.get("python"), r"<\s*([0-9]+\.[0-9]+)"))
               for name, wanted in of_poetry.items() if isinstance(wanted, dict)]
    needed = {name for name, limit in limits if not limit or _numbers(limit) > least}
    return {name for name, _ in limits} - needed


def _local_to_uv(manifest: dict[str, Any]) -> set[str]:
    return {name for name, origin in table_at(manifest, "tool", "uv", "sources").items()
            if isinstance(origin, dict)
            and (origin.get("workspace") or ("path" in origin and _is_folder(str(origin["path"]))))}


def read_pyproject(source: Source) -> Declared:
    manifest = read_toml(source)
    required = texts_at(manifest, "project", "dependencies")
    required += texts_at(manifest, "tool", "flit", "metadata", "requires")
    declarations = [
        *map(declaration_of, required),
        *(declaration_of(each, extra)
          for extra in table_at(manifest, "project", "optional-dependencies")
          for each in texts_at(manifest, "project", "optional-dependencies", extra)),
        *_of_groups([*table_at(manifest, "dependency-groups").items(),
                     *table_at(manifest, "tool", "pdm", "dev-dependencies").items(),
                     ("dev", at(manifest, "tool", "uv", "dev-dependencies"))]),
        *_of_poetry(table_at(manifest, "tool", "poetry"))]
    excused = set(map(normal_name,
                      _local_to_uv(manifest) | _only_for_older_pythons(manifest, required)))
    is_dynamic = any("dependencies" in key for key in texts_at(manifest, "project", "dynamic"))
    members = texts_at(manifest, "tool", "uv", "workspace", "members")
    return Declared(
        [each._replace(is_excused=True) if normal_name(each.name) in excused else each
         for each in declarations],
        is_complete=not is_dynamic and not at(manifest, "tool", "pixi"),
        name=text_at(manifest, "project", "name") or text_at(manifest, "tool", "poetry", "name"),
        modules=Members(patterns=members))


def read_setup_cfg(source: Source) -> Declared:
    """Many tools keep their settings there, so it is parsed only if it may be a manifest."""
    text, config = read_text(source), configparser.ConfigParser(interpolation=None, strict=False)
    if not re.search(r"install[-_]requires|extras[-_]require|tests[-_]require", text):
        return Declared()
    try:
        config.read_string(text, source.origin.base_name)
    except configparser.Error as error:
        raise ValueError(f"malformed INI: {' '.join(str(error).split())}") from None
    sections = {name.replace("-", "_"): {key.replace("-", "_"): value
                                         for key, value in section.items()}
                for name, section in config.items()}
    options = sections.get("options", {})
    lists = [(None, options.get("install_requires", "")),
             ("test", options.get("tests_require", "")),
             *sections.get("options.extras_require", {}).items()]
    written = [(group, value) for group, value in lists
               if not re.match(r"\s*file:|.*%\(", value, re.S)]
    # On one line, a semicolon parts two requirements, unless a marker follows it.
    separator = r";(?!\s*\(?\s*(python|os|sys|platform|implementation)[_.])"
    declarations = [each for group, value in written for each in declarations_in_lines(
        value if "\n" in value else re.sub(separator, "\n", value), group)]
    return Declared(declarations, is_complete=len(written) == len(lists),
                    name=sections.get("metadata", {}).get("name", ""))


def read_requirements_in(source: Source) -> Declared:
    """It may also include a file, or give a package by its location alone."""
    lines = [re.split(r" --?[A-Za-z]", line)[0] for _, line in requirements.lines(source)]
    named = [line for line in lines if _REQUIREMENT.fullmatch(line) and not is_archive(line)]
    return Declared(list(map(declaration_of, named)), is_complete=len(named) == len(lines))


def read_pipfile(source: Source) -> Declared:
    manifest = read_toml(source)
    groups = {"packages": None, "dev-packages": "dev"}
    return Declared([
        each for category in manifest if category not in ("source", "requires", "scripts", "pipenv")
        for name, wanted in table_at(manifest, category).items()
        for each in _of_table(required_name(name), wanted, rf"===?\s*{_VERSION}",
                              groups.get(category, category))])
