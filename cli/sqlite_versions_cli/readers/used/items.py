"""Making the items of an inventory."""
from __future__ import annotations

import re

from ...errors import quoted
from ...records import Item, Problem
from .. import cells, purls

FROM_GIT = Problem("it comes from git, not from a release", "check that commit by other means")
FROM_URL = Problem("it comes from a URL or an archive, not from an index",
                   "check it by other means")
FROM_OTHER_REGISTRY = Problem("it comes from another registry than the one that advisories are for",
                              "check it by other means")
NOT_PINNED = Problem("it is not pinned to one version", "pin it, or import a lock file")


def item(purl_type: str, name: str, version: str, dev: bool = False,
         problem: Problem | None = None, **qualifiers: str) -> Item:
    if not name:
        raise ValueError("a package has no name")
    if not (version + "".join(qualifiers.values())).isprintable():
        raise ValueError(f"the version or the source of {quoted(name)} has a character that is not printable")
    return Item(cells.name(name), version or None, purls.purl(purl_type, name, version, **qualifiers), dev, problem)


def is_archive(path: str) -> bool:
    """A local archive is somebody's release. A local folder is a part of the project."""
    return bool(re.search(r"\.(tgz|tar|gz|bz2|xz|zip|whl)($|[#?:])", path))
