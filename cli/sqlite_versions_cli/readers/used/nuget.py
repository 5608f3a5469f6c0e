"""NuGet's packages.lock.json."""
from __future__ import annotations

from typing import Iterator

from ...records import Item
from ...source import Source
from .. import jsontext
from ..documents import as_table, check_format_version, read_json, text_in
from .items import item


def recognise(source: Source) -> bool:
    return jsontext.keys(source) == {"version", "dependencies"} and '"contentHash"' in source.head


def read(source: Source) -> Iterator[Item]:
    lock = read_json(source)
    check_format_version(lock.get("version"), "[12]")
    if "dependencies" not in lock:
        raise ValueError("it has no `dependencies`")
    for framework in as_table(lock["dependencies"], "`dependencies`").values():
        for name, value in as_table(framework, "a framework").items():
            package = as_table(value, "a package")
            if text_in(package, "type").lower() != "project":
                yield item("nuget", name, text_in(package, "resolved"))
