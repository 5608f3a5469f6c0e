"""yarn.lock: the classic format of Yarn 1, and the YAML of later versions."""
from __future__ import annotations

import os
import re
from typing import Iterator
from urllib.parse import unquote

from ...errors import quoted
from ...records import Item, Members
from ...source import Source
from ..documents import as_table, check_format_version, read_json, read_text, read_yaml, text_in
from .items import item
from .npm import from_location, is_registry_url, local_folder, split_name, workspace_patterns

MAX_PATCHES = 20

_ALIAS = re.compile("npm:([@A-Za-z]|[^@]+@)")


def recognise(source: Source) -> bool:
    return bool(re.search(r"^(# yarn lockfile v|__metadata:)", source.head, re.M))


def _is_classic(source: Source) -> bool:
    return not re.search(r"^__metadata:", source.head, re.M)


def _classic_entries(source: Source) -> Iterator[tuple[str, dict[str, str]]]:
    """Each heading, with the fields under it."""
    heading = ""
    fields: dict[str, str] = {}
    for number, line in enumerate(map(str.rstrip, read_text(source).split("\n")), 1):
        if line.startswith("# yarn lockfile v"):
            check_format_version(line.rpartition("v")[2], "1")
        if not line or line.lstrip().startswith("#"):
            continue
        if not line[0].isspace() and line.endswith(":"):
            if heading:
                yield heading, fields
            heading, fields = line[:-1], {}
        elif not heading or not line[0].isspace():
            raise source.refusal(number, f"expected a package's heading, not {quoted(line)}")
        elif field := re.fullmatch(r'  "?(version|resolved)"? +("?)([^"]*)\2', line):
            if field[1] in fields:
                raise source.refusal(number, f"{quoted(heading)} has a second {field[1]}: a heading is missing")
            fields[field[1]] = field[3]
    if heading:
        yield heading, fields


def _classic_items(heading: str, fields: dict[str, str]) -> Iterator[Item]:
    patterns = [split_name(pattern.strip('" ')) for pattern in heading.split(", ")]
    # An alias names the real package, and comes before any plain pattern that it stands in for.
    aliases = [split_name(wanted[len("npm:"):]) for _, wanted in patterns if _ALIAS.match(wanted)]
    patterns = aliases + [(name, wanted) for name, wanted in patterns if not _ALIAS.match(wanted)]
    version, resolved = fields.get("version"), fields.get("resolved", "")
    if version is None:
        raise ValueError(f"{quoted(heading)} has no version")
    locations = [wanted for _, wanted in patterns if re.search("[:/]", wanted)]
    if is_registry_url(resolved, version) or not (locations or re.match("git|ssh:|https://codeload", resolved)):
        yield item("npm", patterns[0][0], version)
    else:
        yield from from_location(patterns[0][0], version, resolved or locations[0])


def _later_items(version: str, resolution: str) -> Iterator[Item]:
    name, location = split_name(resolution)
    for _ in range(MAX_PATCHES):
        if location.startswith("patch:"):
            name, location = split_name(unquote(location[len("patch:"):].partition("#")[0]))
    if location.startswith("npm:"):
        yield item("npm", name, version)
    else:
        yield from from_location(name, version, location)


def read(source: Source) -> Iterator[Item]:
    if _is_classic(source):
        for heading, fields in _classic_entries(source):
            yield from _classic_items(heading, fields)
        return
    for lock in read_yaml(source):
        check_format_version(as_table(lock.pop("__metadata", None), "`__metadata`").get("version"), "[1-9]|10")
        for heading, value in lock.items():
            entry = as_table(value, quoted(str(heading)))
            if not text_in(entry, "resolution"):
                raise ValueError(f"{quoted(str(heading))} has no resolution")
            yield from _later_items(text_in(entry, "version"), entry["resolution"])


def members(source: Source) -> Members:
    """Yarn 1 leaves its workspaces out of the lock file."""
    if not _is_classic(source):
        resolutions = re.findall(r'^  resolution: "?([^"\n]+)', read_text(source), re.M)
        return Members([folder for resolution in resolutions
                        for folder in local_folder(split_name(resolution)[1])])
    folders = [folder for heading, _ in _classic_entries(source) for pattern in heading.split(", ")
               for folder in local_folder(split_name(pattern.strip('" '))[1])]
    manifest = os.path.join(os.path.dirname(source.name), "package.json")
    if not os.path.isfile(manifest):
        return Members(folders)
    with source.open_other(manifest) as other:
        return Members(folders, workspace_patterns(read_json(other)))
