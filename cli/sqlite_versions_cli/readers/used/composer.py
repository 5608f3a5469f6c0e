"""composer.lock. Every package has a git source, so only its version shows a branch."""
from __future__ import annotations

from typing import Iterator

from ...records import Item, Members
from ...source import Source
from .. import jsontext
from ..documents import as_table, as_tables, read_json, text_in
from .items import item


def recognise(source: Source) -> bool:
    keys = jsontext.keys(source)
    return "packages" in keys and bool(keys & {"content-hash", "packages-dev"})


def read(source: Source) -> Iterator[Item]:
    lock = read_json(source)
    if "packages" not in lock:
        raise ValueError("it has no `packages`")
    for key in ("packages", "packages-dev"):
        for package in as_tables(lock.get(key), f"`{key}`"):
            if as_table(package.get("dist"), "`dist`").get("type") != "path":
                yield item("composer", text_in(package, "name"), text_in(package, "version"), dev=key == "packages-dev")


def members(source: Source) -> Members:
    lock = read_json(source)
    dists = [as_table(package.get("dist"), "`dist`") for key in ("packages", "packages-dev")
             for package in as_tables(lock.get(key), f"`{key}`")]
    return Members([text_in(dist, "url") for dist in dists if dist.get("type") == "path"])
