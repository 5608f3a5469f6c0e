"""Pipfile.lock."""
from __future__ import annotations

from typing import Any, Iterator

from ...records import Extent, Inventory, Item, Members
from ...source import Source
from .. import jsontext
from ..documents import as_table, check_format_version, read_json, text_in
from .items import FROM_GIT, FROM_URL, NOT_PINNED, is_archive, item


def recognise(source: Source) -> bool:
    return {"_meta", "default"} <= jsontext.keys(source)


def _packages(source: Source) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """Each with its category and its name. A category of the user's own may be for production."""
    lock = read_json(source)
    if not {"_meta", "default"} <= lock.keys():
        raise ValueError("it lacks `_meta` or `default`")
    check_format_version(as_table(lock.pop("_meta"), "`_meta`").get("pipfile-spec", 6), "[1-6]")
    for category, packages in lock.items():
        for name, entry in as_table(packages, "a category").items():
            table = {"version": entry} if isinstance(entry, str) else as_table(entry, "a package")
            yield category, name, table


def _folder_of(entry: dict[str, Any]) -> str | None:
    location = text_in(entry, "path") or text_in(entry, "file")
    return location if location and "://" not in location and not is_archive(location) else None


def _items(packages: list[tuple[str, str, dict[str, Any]]]) -> Iterator[Item]:
    for category, name, entry in packages:
        version, dev = text_in(entry, "version"), category == "develop"
        pinned = version.lstrip("=") if version.startswith("==") and "*" not in version else ""
        if entry.keys() & {"git", "hg", "svn", "bzr"}:
            yield item("pypi", name, pinned, dev, FROM_GIT)
        elif not entry.keys() & {"path", "file"}:
            yield item("pypi", name, pinned, dev, None if pinned else NOT_PINNED)
        elif not _folder_of(entry):
            yield item("pypi", name, pinned, dev, FROM_URL)


def read(source: Source) -> Inventory:
    packages = list(_packages(source))
    folders = [folder for _, _, entry in packages if (folder := _folder_of(entry))]
    return Inventory(list(_items(packages)), extent=Extent(
        local_packages=Members(folders), other_names=[name for _, name, _ in packages]))
