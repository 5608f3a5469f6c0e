"""The table of formats. To add one, write its reader and give it a line here."""
from __future__ import annotations

import re
from typing import Callable, Container, Iterable, NamedTuple

from .options import Options
from .readers import coordinates, cyclonedx_xml, gradle, jsontext, maven, openvex, osv, pom, sbom, table, unread, waivers, xmltree
from .readers.indexes import distributions, pypi, registries
from .readers.used import cargo, composer, gemfile, gomod, installed, npm, nuget, pnpm, python_locks, requirements, yarn
from .records import Holds, Inventory, Item, Record
from .source import Origin, Source


class Format(NamedTuple):
    name: str
    holds: Holds
    file_names: str  # a pattern for the names that its files usually have, which show that a file is meant for us
    recognise: Callable[[Source], bool]  # by the start of the content
    read: Callable[[Source, Options], Iterable[Record]]
    may_be_empty: bool = False


def _lock_file(name: str, file_names: str, recognise: Callable[[Source], bool], read: Callable[[Source], Iterable[Item]],
               may_be_empty: bool = False) -> Format:
    return Format(name, Holds.INVENTORY, file_names, recognise, lambda source, options: [Inventory(list(read(source)))], may_be_empty)


LIST, INVENTORY, OTHER = Holds.LIST, Holds.INVENTORY, Holds.OTHER

# A file is read by the first format that recognises its content, or else by the first that has its name.
FORMATS = (
    Format("OSV records", OTHER, r"([A-Z]{2,}[A-Za-z]*-\w+-[\w:-]+|osv)\.jsonl?", osv.recognise, osv.read),
    Format("SBOM", INVENTORY, r"(.*[._-])?(s?bom|cdx|cyclonedx|spdx)\.json", sbom.recognise, sbom.read),
    Format("CycloneDX XML", INVENTORY, r"(.*[._-])?(s?bom|cdx|cyclonedx)\.xml", cyclonedx_xml.recognise, cyclonedx_xml.read),
    Format("OpenVEX", OTHER, r"(.*[._-])?openvex\.json", openvex.recognise, openvex.read),
    Format("waivers", OTHER, "", waivers.recognise, waivers.read),
    Format("POM", OTHER, r"pom\.xml|[^.].*\.pom", pom.recognise, pom.read),
    Format("RPM index", OTHER, r"(.*-)?primary\.xml", distributions.recognise_rpm, distributions.read_rpm),
    Format("Maven metadata", OTHER, r"maven-metadata(-.*)?\.xml", maven.recognise, maven.read),
    _lock_file("npm lock file", r"package-lock\.json|npm-shrinkwrap\.json", npm.recognise, npm.read),
    _lock_file("Yarn lock file", r"yarn\.lock", yarn.recognise, yarn.read),
    _lock_file("pnpm lock file", r"pnpm-lock\.yaml", pnpm.recognise, pnpm.read),
    _lock_file("Cargo lock file", r"Cargo\.lock", cargo.recognise, cargo.read),
    _lock_file("go.mod", r"go\.mod", gomod.recognise, gomod.read),
    _lock_file("Poetry lock file", r"poetry\.lock", python_locks.recognise_poetry, python_locks.read_poetry),
    _lock_file("uv lock file", r"uv\.lock", python_locks.recognise_uv, python_locks.read_uv),
    _lock_file("pylock.toml", r"pylock(\.[^.]+)?\.toml", python_locks.recognise_pylock, python_locks.read_pylock),
    _lock_file("pip requirements", r"(.*[._-])?requirements([._-].*)?\.txt", requirements.recognise, requirements.read, True),
    _lock_file("Bundler lock file", r"Gemfile\.lock|gems\.locked", gemfile.recognise, gemfile.read),
    _lock_file("NuGet lock file", r"packages(\..*)?\.lock\.json", nuget.recognise, nuget.read),
    _lock_file("Composer lock file", r"composer\.lock", composer.recognise, composer.read),
    Format("dpkg status", INVENTORY, "", installed.recognise_dpkg, installed.read_dpkg),
    Format("apk installed", INVENTORY, "", installed.recognise_apk, installed.read_apk),
    Format("apt index", OTHER, r".*_Packages", distributions.recognise_apt, distributions.read_apt, True),
    Format("apk index", OTHER, r"APKINDEX(\..*)?", distributions.recognise_apk, distributions.read_apk),
    Format("npm packument", OTHER, "", registries.recognise_npm, registries.read_npm),
    Format("crates.io index", OTHER, "", registries.recognise_crates, registries.read_crates),
    Format("PyPI project", OTHER, "", pypi.recognise, pypi.read),
    Format("RubyGems index", OTHER, "", registries.recognise_gems, registries.read_gems),
    Format("Gradle lock file", INVENTORY, r".*\.lockfile", gradle.recognise, gradle.read),
    Format("mvn dependency:list", INVENTORY, "", coordinates.recognise_maven_list, coordinates.read_maven_list),
    Format("SBOM in a wrapper", INVENTORY, "", sbom.recognise_wrapped, sbom.read),
    Format("coordinates or purls", LIST, "", coordinates.recognise, coordinates.read),
)

# What no other format claims, if the user named it.
TABLE = Format("CSV or TSV", LIST, "", lambda source: True, table.read)
VERSIONS = Format("one version a line", LIST, "", lambda source: True, registries.read_versions)

_USUAL_NAME = re.compile("|".join(f"(?:{entry.file_names})" for entry in FORMATS if entry.file_names))
# In a directory, these are opened too, and read if a format recognises them.
_WORTH_A_LOOK = re.compile(r"(?!\._).*\.jsonl?|all\.zip|.*osv.*\.zip|.*waivers.*\.[ct]sv"
                           r"|(?-i:status|installed|Packages|versions)", re.I)
# So are the files of these folders: distroless's packages, pip's requirements, and the layout of the crates.io index.
_IN_A_FOLDER = re.compile(r".*/(status\.d/[^/]+|requirements/[^/]+\.txt|1/\w|2/\w[\w-]|3/(\w)/\2[\w-]{2}"
                          r"|([\w-]{2})/([\w-]{2})/\3\4[\w-]*)")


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
    return bool(_USUAL_NAME.fullmatch(origin.plain_name) or _WORTH_A_LOOK.fullmatch(origin.plain_name)
                or _IN_A_FOLDER.fullmatch(origin.name))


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
        if not source.head.strip() and not found.may_be_empty:  # as a failed export leaves it
            raise source.refusal(1, "it is empty")
        return found
    if source.origin.directory is not None:
        return None
    if not is_text:
        unread.refuse_document(source)
    return VERSIONS if options.artifact else TABLE


def is_inventory(origin: Origin, found: Format | None, options: Options) -> bool:
    """Would a file have been an inventory, if it could have been read?"""
    found = found or _by_name(origin)
    if found is None:
        return unread.is_project_file(origin.plain_name)
    return found.holds is INVENTORY or origin.plain_name == "pom.xml" or (found.holds is LIST and options.inventory is not None)
