"""NuGet's packages.lock.json."""
from __future__ import annotations

import re
from typing import Any, Iterator

from ...records import Item
from ...source import Source
from .. import jsontext
from ..documents import as_table, check_format_version, read_json, text_in
from .items import item


def recognise(source: Source) -> bool:
    keys = jsontext.keys(source)
    has_targets = re.match(r'\s*\{\s*"version"\s*:\s*3\s*,\s*"[^"]*"\s*:\s*\{\s*"framework"',
                           source.head)
    has_shape = keys == {"version", "dependencies"} or bool(has_targets)
    return has_shape and '"contentHash"' in source.head


def _frameworks(lock: dict[str, Any]) -> list[object]:
    """The packages of each. Version 3 has its targets at the top."""
    version = lock.pop("version", None)
    check_format_version(version, "[123]")
    if version == "3":
        targets = [as_table(target, "a target") for target in lock.values()]
        if not targets or any("framework" not in target for target in targets):
            raise ValueError("it has no targets, or one that has no `framework`")
        return [target.get("dependencies") for target in targets]
    if "dependencies" not in lock:
        raise ValueError("it has no `dependencies`")
    return list(as_table(lock["dependencies"], "`dependencies`").values())


def read(source: Source) -> Iterator[Item]:
    for framework in _frameworks(read_json(source)):
        for name, value in as_table(framework, "a framework").items():
            package = as_table(value, "a package")
            if text_in(package, "type").lower() != "project":
                yield item("nuget", name, text_in(package, "resolved"))
