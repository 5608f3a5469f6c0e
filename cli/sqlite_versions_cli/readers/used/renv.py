"""renv.lock, of R."""
from __future__ import annotations

import re
from typing import Any, Iterator

from ...records import Extent, Inventory, Item, Problem
from ...source import Source
from .. import jsontext
from ..documents import as_table, entry_named, read_json, text_in
from .graph import LockGraph
from .items import FROM_GIT, FROM_OTHER_REGISTRY, FROM_URL, is_archive, item

# What a package's own DESCRIPTION says, if it came from CRAN or from one of Posit's copies of it.
_CRAN = re.compile(r"|CRAN|RSPM|P3M|PPM|https?://((cloud|cran)\.r-project\.org|cran\.rstudio\.com"
                   r"|(packagemanager\.(posit\.co|rstudio\.com)|p3m\.dev)/cran)(/.*)?", re.I)
_BIOCONDUCTOR = re.compile(r"BioC\w*( [\d.]+)?|https?://(www\.)?bioconductor\.org/.*", re.I)
_GIT = ("git", "git2r", "xgit", "github", "gitlab", "bitbucket")


def recognise(source: Source) -> bool:
    return {"R", "Packages"} <= jsontext.keys(source)


def _items_of(name: str, package: dict[str, Any]) -> Iterator[Item]:
    kind, repository = text_in(package, "Source").lower(), text_in(package, "Repository")
    purl_type = "cran"
    problem: Problem | None = FROM_GIT if kind in _GIT else FROM_URL
    if kind == "bioconductor" or (kind == "repository" and _BIOCONDUCTOR.fullmatch(repository)):
        purl_type, problem = "bioconductor", None
    elif kind in ("repository", "cran"):
        problem = None if _CRAN.fullmatch(repository) else FROM_OTHER_REGISTRY
    if kind != "local" or is_archive(text_in(package, "RemoteUrl")):
        yield item(purl_type, name, text_in(package, "Version"), problem=problem)


def read(source: Source) -> Inventory:
    lock, graph = read_json(source), LockGraph()
    if "Packages" not in lock:
        raise source.refusal(1, "it has no `Packages`")
    with entry_named(source, "Packages"):
        packages = as_table(lock["Packages"] or None, "it")
    for key, value in packages.items():
        with entry_named(source, key):
            package = as_table(value, "it")
            needed = [each for field in ("Requirements", "Depends", "Imports", "LinkingTo")
                      for each in graph.elements(package.get(field))]
            graph.add(_items_of(text_in(package, "Package") or key, package), (key,),
                      [(re.split(r"[ (]", str(each))[0],) for each in needed])
    return graph.inventory()._replace(extent=Extent(other_names=packages))
