"""A whole file as text, JSON, TOML or YAML, and checks on the shape of what it holds."""
from __future__ import annotations

import importlib
import re
from typing import Any

from ..errors import quoted
from ..source import Source, as_windows_1252
from . import jsontext

MAX_YAML_DEPTH = 100
MAX_YAML_ALIASES = 10000

CONFLICT_MARKER = re.compile(r"^(<{7}|={7}|>{7})( |$)", re.M)
HAS_CONFLICT = "it has a merge conflict marker: settle the conflict first"


def _refuse_conflicts(source: Source, content: str) -> None:
    if marker := CONFLICT_MARKER.search(content):
        raise source.refusal(content.count("\n", 0, marker.start()) + 1, HAS_CONFLICT)


def read_text(source: Source) -> str:
    content = source.text(jsontext.MAX_SIZE, "file")
    _refuse_conflicts(source, content)
    return content if content.isascii() else as_windows_1252(content)


def read_json(source: Source) -> dict[str, Any]:
    """Numbers are given as their text."""
    document = jsontext.first_document(source)
    if document.fault:
        _refuse_conflicts(source, document.data.decode("latin-1").replace("\r", ""))
    content = as_table(document.value(), "the file")
    for line, _ in jsontext.further_lines(source):
        raise source.refusal(line, "malformed JSON: more follows its end")
    return content


def _library(source: Source, kind: str, package: str, *modules: str) -> Any:
    for module in modules:
        try:
            return importlib.import_module(module)
        except ImportError:
            continue
    raise source.refusal(None, f"reading {kind} needs the Python package {package}: install it, or the extra"
                               f" sqlite-versions[{kind.lower()}]")


def read_toml(source: Source) -> dict[str, Any]:
    toml = _library(source, "TOML", "tomli", "tomllib", "tomli")
    try:
        return as_table(toml.loads(read_text(source)), "the file")
    except toml.TOMLDecodeError as error:
        raise ValueError(f"malformed TOML: {error}") from None


def _check_yaml_limits(yaml: Any, loader: Any, content: str) -> None:
    depth = aliases = 0
    for event in yaml.parse(content, loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        if depth > MAX_YAML_DEPTH:
            raise ValueError(f"the YAML nests too deep: the limit is {MAX_YAML_DEPTH}")
        if aliases > MAX_YAML_ALIASES:
            raise ValueError(f"the YAML has too many aliases: the limit is {MAX_YAML_ALIASES:,}")
        if getattr(event, "tag", None):
            raise ValueError(f"the YAML has the tag {quoted(event.tag)}, which no lock file has")


def read_yaml(source: Source) -> list[dict[str, Any]]:
    """Each of its documents. Every scalar stays text, so 1.10 is not 1.1, and `<<` merges nothing."""
    yaml = _library(source, "YAML", "PyYAML", "yaml")
    loader = type("TextLoader", (getattr(yaml, "CSafeLoader", yaml.SafeLoader),), {"yaml_implicit_resolvers": {}})
    content = read_text(source)
    try:
        _check_yaml_limits(yaml, loader, content)
        return [as_table(document, "the file") for document in yaml.load_all(content, loader) if document]
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise source.refusal(mark and mark.line + 1, f"malformed YAML: {getattr(error, 'problem', None) or error}") from None


def as_table(value: object, what: str) -> dict[str, Any]:
    """What is absent counts as empty."""
    if isinstance(value, dict):
        return value
    if value in (None, ""):
        return {}
    raise ValueError(f"{what} is not a table of keys and values")


def as_list(value: object, what: str) -> list[Any]:
    if isinstance(value, list):
        return value
    if value is None:
        return []
    raise ValueError(f"{what} is not a list")


def as_tables(value: object, what: str) -> list[dict[str, Any]]:
    return [as_table(each, f"an entry of {what}") for each in as_list(value, what)]


def text_in(table: dict[str, Any], key: str) -> str:
    """Empty if it is absent."""
    value = table.get(key)
    if value is None or isinstance(value, str):
        return value or ""
    raise ValueError(f"`{key}` is not text")


def check_format_version(found: object, known: str) -> None:
    """`known` is a pattern."""
    if not isinstance(found, (str, int, float)):
        raise ValueError("it does not say which version of its format it has")
    if not re.fullmatch(known, str(found)):
        raise ValueError(f"its format has the version {quoted(str(found))}, which we don't know")
