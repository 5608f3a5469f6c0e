"""pnpm-lock.yaml, versions 5, 6 and 9."""
from __future__ import annotations

import re
from typing import Any, Iterator

from ...records import Item, Members
from ...source import Source
from ..documents import as_table, check_format_version, read_yaml, text_in
from .items import FROM_GIT, item
from .npm import from_location, is_registry_url, split_name


def recognise(source: Source) -> bool:
    return bool(re.search(r"^lockfileVersion:", source.head, re.M))


def _split_key(key: str, is_version_5: bool) -> tuple[str, str]:
    """A key is /name/1.0_peer in version 5, /name@1.0(peer) in 6, and name@1.0 in 9."""
    if not is_version_5:
        name, version = split_name(key.lstrip("/"))
        return name, version.partition("(")[0]
    parts = re.fullmatch(r"[^/]*/((?:@[^/]+/)?[^/]+)/([^/_(]+)(?:[_(].*)?", key)
    return (parts[1], parts[2]) if parts else (key, "")


def _items_of(key: str, entry: dict[str, Any], is_version_5: bool) -> Iterator[Item]:
    name, in_key = _split_key(key, is_version_5)
    name, version, dev = text_in(entry, "name") or name, text_in(entry, "version") or in_key, entry.get("dev") == "true"
    resolution = as_table(entry.get("resolution"), "a resolution")
    tarball = text_in(resolution, "tarball")
    if "directory" in resolution:
        return
    if "commit" in resolution:
        yield item("npm", name, version, dev, FROM_GIT)
    elif not tarball or is_registry_url(tarball, version) or (in_key == version and "id" not in entry and "name" not in entry):
        yield item("npm", name, version, dev)
    else:
        yield from from_location(name, version, tarball, dev)


def read(source: Source) -> Iterator[Item]:
    for lock in read_yaml(source) or [{}]:
        check_format_version(lock.get("lockfileVersion"), r"[569](\.\d+)?(-inlineSpecifiers)?")
        packages = as_table(lock.get("packages"), "`packages`")
        for key in as_table(lock.get("snapshots"), "`snapshots`"):
            if key.partition("(")[0] not in packages and key not in packages:
                packages[key] = {}
        for key, entry in packages.items():
            yield from _items_of(key, as_table(entry, "a package"), lock["lockfileVersion"].startswith("5"))


def members(source: Source) -> Members:
    folders: list[str] = []
    for lock in read_yaml(source):
        folders += as_table(lock.get("importers"), "`importers`")
        for entry in as_table(lock.get("packages"), "`packages`").values():
            resolution = as_table(as_table(entry, "a package").get("resolution"), "a resolution")
            folders += filter(None, [text_in(resolution, "directory")])
    return Members(folders)
