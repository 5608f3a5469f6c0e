"""A whole file as text, JSON, TOML or YAML, and checks on the shape of what it holds."""
from __future__ import annotations

import contextlib
import importlib
import re
from typing import Any, Iterable, Iterator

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
    if "text" not in source.parsed:
        content = source.text(jsontext.MAX_SIZE, "file")
        _refuse_conflicts(source, content)
        source.parsed["text"] = content if content.isascii() else as_windows_1252(content)
    return str(source.parsed["text"])


@contextlib.contextmanager
def entry_named(source: Source, name: str) -> Iterator[None]:
    """Make a ValueError a refusal that names an entry of a file that has been read, and its line.
    The parsers keep no lines, so that is the first which has the name as a key, or else at all."""
    try:
        yield
    except ValueError as error:
        text = source.parsed.get("text") or jsontext.first_document(source).data.decode()
        word = rf"(?<![\w-]){re.escape(name)}(?![\w-])"
        found = re.search(word + r'"?(\s*:|\]\])', text) or re.search(word, text)
        line = text.count("\n", 0, found.start()) + 1 if found else 1
        raise source.refusal(line, f"can't read {quoted(name)}: {error}") from None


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


def _mapping(keys_and_values: list[Any]) -> dict[str, Any]:
    try:
        return dict(zip(keys_and_values[::2], keys_and_values[1::2]))
    except TypeError:
        raise ValueError("the YAML has a key that is not text") from None


def _yaml_values(yaml: Any, events: Iterable[Any]) -> list[Any]:
    """The value of each document. PyYAML's own builder is slower, and knows no limits."""
    open_collections: list[tuple[Any, list[Any]]] = [(None, [])]  # each start, and what it has
    anchors: dict[str, Any] = {}
    aliases = 0
    for event in events:
        if getattr(event, "tag", None):
            raise ValueError(f"the YAML has the tag {quoted(event.tag)}, which no lock file has")
        if isinstance(event, yaml.ScalarEvent):
            value = anchors[event.anchor] = event.value
        elif isinstance(event, yaml.CollectionEndEvent):
            start, parts = open_collections.pop()
            is_mapping = isinstance(start, yaml.MappingStartEvent)
            value = anchors[start.anchor] = _mapping(parts) if is_mapping else parts
        elif isinstance(event, yaml.AliasEvent):
            if (aliases := aliases + 1) > MAX_YAML_ALIASES:
                raise ValueError("the YAML has too many aliases: the limit is"
                                 f" {MAX_YAML_ALIASES:,}")
            if event.anchor not in anchors:
                raise ValueError(f"malformed YAML: the alias {quoted(event.anchor)} has no value")
            value = anchors[event.anchor]
        else:
            if isinstance(event, yaml.CollectionStartEvent):
                if len(open_collections) > MAX_YAML_DEPTH:
                    raise ValueError(f"the YAML nests too deep: the limit is {MAX_YAML_DEPTH}")
                open_collections.append((event, []))
            continue
        open_collections[-1][1].append(value)
    return open_collections[0][1]


def read_yaml(source: Source) -> list[dict[str, Any]]:
    """Each of its documents. Every scalar stays text, so 1.10 is not 1.1, and `<<` merges nothing."""
    yaml = _library(source, "YAML", "PyYAML", "yaml")
    try:
        events = yaml.parse(read_text(source), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        return [as_table(value, "the file") for value in _yaml_values(yaml, events) if value]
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
