"""Bundler's Gemfile.lock."""
from __future__ import annotations

import re

from ...errors import quoted
from ...records import Extent, Inventory, Members
from ...source import Source
from ..documents import read_text
from .graph import LockGraph, Need
from .items import FROM_GIT, FROM_URL, item

# The sections that list gems, and the problem that theirs have. Those of PATH are the project's own.
_SOURCES = {"GEM": None, "GIT": FROM_GIT, "PLUGIN SOURCE": FROM_URL}
_OTHER_SECTIONS = ("PATH", "PLATFORMS", "DEPENDENCIES", "CHECKSUMS", "RUBY VERSION", "BUNDLED WITH")
_OF_THE_PROJECT = ("PATH", "DEPENDENCIES")

_GEM = re.compile(r" {4}(\S+) \(([^\s()-]+)(-[^\s()]+)?\)")  # the last part is a platform


def recognise(source: Source) -> bool:
    return bool(re.match(r"\s*(GEM|GIT|PATH|PLUGIN SOURCE)\n  (remote|specs):", source.head))


def read(source: Source) -> Inventory:
    graph, section = LockGraph(), ""
    needs: list[Need] = []  # of the latest gem, or of the project. The lines below it add to them
    for number, line in enumerate(map(str.rstrip, read_text(source).split("\n")), 1):
        if line in _SOURCES or line in _OTHER_SECTIONS:
            section, needs = line, []
            if section in _OF_THE_PROJECT:
                graph.add_project(needs)
        elif line and not (section and line.startswith(" ")):
            raise source.refusal(number, f"expected a section such as GEM, not {quoted(line)}")
        elif re.match(r"  \S" if section == "DEPENDENCIES" else r" {6}\S", line):
            needs.append((line.split()[0].rstrip("!"),))
        elif section in _SOURCES and line and not re.match(r"  \w+:", line):  # an option
            gem = _GEM.fullmatch(line)
            if not gem:
                raise source.refusal(number,
                                     f"expected a gem and its version, not {quoted(line.strip())}")
            needs = []
            graph.add([item("gem", gem[1], gem[2], problem=_SOURCES[section])], (gem[1],), needs)
    # Bundler looks for a path's gemspecs down to two folders below it, so they go by name.
    paths = re.findall(r"^PATH\n((?: .*\n)*)", read_text(source) + "\n", re.M)
    local = re.findall(r"^ {4}(\S+) \(", "".join(paths), re.M)
    return graph.inventory()._replace(
        extent=Extent(local_packages=Members(names=local), other_names=local))
