"""The table of formats. To add one, write its reader and give it a line here."""
from __future__ import annotations

import re
from typing import Callable, Container, Iterable, NamedTuple

from .options import Options
from .readers import coordinates, cyclonedx_xml, gradle, jsontext, maven, osv, pom, sbom, table, unread, xmltree
from .records import Holds, Record
from .source import Origin, Source


class Format(NamedTuple):
    name: str
    holds: Holds
    file_names: str  # a pattern for the names that its files usually have, which show that a file is meant for us
    recognise: Callable[[Source], bool]  # by the start of the content
    read: Callable[[Source, Options], Iterable[Record]]


LIST, INVENTORY, OTHER = Holds.LIST, Holds.INVENTORY, Holds.OTHER

# A file is read by the first format that recognises its content, or else by the first that has its name.
FORMATS = (
    Format("OSV records", OTHER, r"([A-Z]{2,}[A-Za-z]*-\w+-[\w:-]+|osv)\.jsonl?", osv.recognise, osv.read),
    Format("SBOM", INVENTORY, r"(.*[._-])?(s?bom|cdx|cyclonedx|spdx)\.json", sbom.recognise, sbom.read),
    Format("CycloneDX XML", INVENTORY, r"(.*[._-])?(s?bom|cdx|cyclonedx)\.xml", cyclonedx_xml.recognise, cyclonedx_xml.read),
    Format("POM", OTHER, r"pom\.xml|[^.].*\.pom", pom.recognise, pom.read),
    Format("Maven metadata", OTHER, r"maven-metadata(-.*)?\.xml", maven.recognise, maven.read),
    Format("Gradle lock file", INVENTORY, r".*\.lockfile", gradle.recognise, gradle.read),
    Format("mvn dependency:list", INVENTORY, "", coordinates.recognise_maven_list, coordinates.read_maven_list),
    Format("coordinates or purls", LIST, "", coordinates.recognise, coordinates.read),
)

# What no other format claims, if the user named it.
TABLE = Format("CSV or TSV", LIST, "", lambda source: True, table.read)

_USUAL_NAME = re.compile("|".join(f"(?:{entry.file_names})" for entry in FORMATS if entry.file_names))
# In a directory, these are opened too, and read if a format recognises them.
_WORTH_A_LOOK = re.compile(r"(?!\._).*\.jsonl?|all\.zip|.*osv.*\.zip", re.I)


def is_picked(origin: Origin, neighbours: Container[str]) -> bool:
    """Is a file that was found in a directory to be opened?"""
    # A Maven repository keeps an artifact's own SBOM beside its POM. That is nothing that the user uses.
    published = re.fullmatch(r"(.*)[.-](cyclonedx|spdx)\.(json|xml)", origin.name)
    if published and f"{published[1]}.pom" in neighbours:
        return False
    # A build leaves copies of POMs in its target folder.
    built = re.fullmatch(r"(.*?/)target/.*pom\.xml", origin.name)
    if built and f"{built[1]}pom.xml" in neighbours:
        return False
    return bool(_USUAL_NAME.fullmatch(origin.plain_name) or _WORTH_A_LOOK.fullmatch(origin.plain_name))


def _by_name(origin: Origin) -> Format | None:
    return next((entry for entry in FORMATS if entry.file_names and re.fullmatch(entry.file_names, origin.plain_name)), None)


def find(source: Source, options: Options) -> Format | None:
    """The format of a file, or None for a file in a directory that is not meant for us."""
    is_text = not jsontext.is_json(source) and not xmltree.is_xml(source)
    if options.columns and is_text and source.origin.directory is None:
        return TABLE
    found = next((entry for entry in FORMATS if entry.recognise(source)), None)
    if found and (source.origin.directory is None or found.holds is not LIST):
        return found
    unread.refuse_known(source)
    if found := _by_name(source.origin):
        if not source.head.strip():  # as a failed export leaves it
            raise source.refusal(1, "it is empty")
        return found
    if source.origin.directory is not None:
        return None
    if not is_text:
        unread.refuse_document(source)
    return TABLE


def is_inventory(origin: Origin, found: Format | None, options: Options) -> bool:
    """Would a file have been an inventory, if it could have been read?"""
    found = found or _by_name(origin)
    if found is None:
        return unread.is_project_file(origin.plain_name)
    return found.holds is INVENTORY or origin.plain_name == "pom.xml" or (found.holds is LIST and options.inventory is not None)
