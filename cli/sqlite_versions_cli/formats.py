"""The table of formats. To add one, write its reader and give it a line here."""
from __future__ import annotations

import functools
import os
import re
from pathlib import PurePath
from typing import Callable, Container, Iterable, NamedTuple

from . import manifests, unread
from .options import Options
from .readers import (coordinates, cyclonedx_xml, gradle, jsontext, maven, openvex, osv, pom, sbom,
                      table, waivers, xmltree)
from .readers.indexes import distributions, pypi, registries
from .readers.used import (bun, cargo, composer, gemfile, gomod, haskell, installed, julia, mix,
                           npm, nuget, pipenv, pnpm, pub, python_locks, renv, requirements, yarn)
from .records import Holds, Inventory, Problem, Record
from .source import Origin, Source


class Format(NamedTuple):
    name: str
    holds: Holds
    file_names: str  # a pattern for the names that its files usually have, in any case
    recognise: Callable[[Source], bool]  # by the start of the content
    read: Callable[[Source, Options], Iterable[Record]]
    is_lock_file: bool = False
    may_be_blank: bool = False


def _lock_file(name: str, file_names: str, recognise: Callable[[Source], bool],
               read: Callable[[Source], Inventory]) -> Format:
    def read_inventory(source: Source, options: Options) -> list[Record]:
        return [read(source)._replace(may_be_empty=True)]

    return Format(name, Holds.INVENTORY, file_names, recognise, read_inventory, True)


LIST, INVENTORY, OTHER = Holds.LIST, Holds.INVENTORY, Holds.OTHER
ADVISORIES, WAIVERS = Holds.ADVISORIES, Holds.WAIVERS

POM = Format("POM", OTHER, r"pom\.xml|[^.].*\.pom", pom.recognise, pom.read)
REQUIREMENTS = Format("pip requirements", INVENTORY, r"(.*[._-])?requirements.*\.(txt|lock)",
                      requirements.recognise,
                      lambda source, _: [Inventory(requirements.read(source))],
                      is_lock_file=True, may_be_blank=True)

# A file is read by the first format that recognises its content, or else by the first that has its name.
FORMATS = (
    # bun.lock is not strict JSON. It comes first, since the next test would consume it as JSON.
    _lock_file("Bun lock file", r"bun\.lock", bun.recognise, bun.read),
    Format("OSV records", ADVISORIES, r"((?-i:[A-Z]{2,})[A-Z]*-\w+-[\w:-]+|osv)\.jsonl?",
           osv.recognise, osv.read),
    Format("SBOM", INVENTORY, r"(.*[._-])?(s?bom|cdx|cyclonedx|spdx)\.json", sbom.recognise, sbom.read),
    Format("CycloneDX XML", INVENTORY, r"(.*[._-])?(s?bom|cdx|cyclonedx)\.xml", cyclonedx_xml.recognise, cyclonedx_xml.read),
    Format("OpenVEX", WAIVERS, r"(.*[._-])?openvex\.json", openvex.recognise, openvex.read),
    Format("waivers", WAIVERS, "", waivers.recognise, waivers.read),
    POM,
    Format("maven.config", OTHER, "", pom.recognise_config, pom.read_config),
    Format("RPM index", OTHER, r"(.*-)?primary\.xml", distributions.recognise_rpm, distributions.read_rpm),
    Format("Maven metadata", OTHER, r"maven-metadata(-.*)?\.xml", maven.recognise, maven.read),
    _lock_file("npm lock file", r"package-lock\.json|npm-shrinkwrap\.json", npm.recognise,
               npm.read),
    _lock_file("Yarn lock file", r"yarn\.lock", yarn.recognise, yarn.read),
    _lock_file("pnpm lock file", r"pnpm-lock\.yaml", pnpm.recognise, pnpm.read),
    _lock_file("Cargo lock file", r"Cargo\.lock", cargo.recognise, cargo.read),
    Format("go.mod", INVENTORY, r"go\.mod", gomod.recognise, gomod.read, True),
    _lock_file("Poetry lock file", r"poetry\.lock", python_locks.recognise_poetry,
               python_locks.read_poetry),
    _lock_file("uv lock file", r"uv\.lock|.+\.py\.lock", python_locks.recognise_uv,
               python_locks.read_uv),
    _lock_file("PDM lock file", r"pdm\.lock", python_locks.recognise_pdm, python_locks.read_pdm),
    _lock_file("pylock.toml", r"pylock(\.[^.]+)?\.toml", python_locks.recognise_pylock,
               python_locks.read_pylock),
    _lock_file("Pipenv lock file", r"Pipfile\.lock", pipenv.recognise, pipenv.read),
    REQUIREMENTS,
    _lock_file("Bundler lock file", r"(.*\.)?Gemfile.*\.lock|gems\.locked", gemfile.recognise,
               gemfile.read),
    _lock_file("NuGet lock file", r"packages(\..*)?\.lock\.json", nuget.recognise, nuget.read),
    _lock_file("packages.config", r"packages\.config", nuget.recognise_config, nuget.read_config),
    _lock_file("Pub lock file", r"pubspec\.lock", pub.recognise, pub.read),
    _lock_file("Mix lock file", r"mix\.lock", mix.recognise, mix.read),
    _lock_file("renv lock file", r"renv\.lock", renv.recognise, renv.read),
    _lock_file("Cabal freeze file", r"cabal\.project\.freeze", haskell.recognise_freeze,
               haskell.read_freeze),
    _lock_file("Stack lock file", r"stack\.yaml\.lock", haskell.recognise_stack,
               haskell.read_stack),
    # Gleam, and others too, have a manifest.toml.
    _lock_file("Julia manifest", r"(?-i:(Julia)?Manifest)(-v[\d.]+)?\.toml", julia.recognise,
               julia.read),
    _lock_file("Composer lock file", r"composer\.lock", composer.recognise, composer.read),
    Format("dpkg status", INVENTORY, "", installed.recognise_dpkg, installed.read_dpkg),
    Format("apk installed", INVENTORY, "", installed.recognise_apk, installed.read_apk),
    Format("apt index", OTHER, r"(?-i:.*_Packages)", distributions.recognise_apt,
           distributions.read_apt, may_be_blank=True),
    Format("apk index", OTHER, r"(?-i:APKINDEX)(\..*)?", distributions.recognise_apk,
           distributions.read_apk),
    Format("npm packument", OTHER, "", registries.recognise_npm, registries.read_npm),
    Format("crates.io index", OTHER, "", registries.recognise_crates, registries.read_crates),
    Format("PyPI project", OTHER, "", pypi.recognise, pypi.read),
    Format("RubyGems index", OTHER, "", registries.recognise_gems, registries.read_gems),
    Format("Gradle lock file", INVENTORY, r".*\.lockfile", gradle.recognise, gradle.read, True),
    Format("mvn dependency:list", INVENTORY, "", coordinates.recognise_maven_list, coordinates.read_maven_list),
    Format("SBOM in a wrapper", INVENTORY, "", sbom.recognise_wrapped, sbom.read),
    Format("coordinates or purls", LIST, "", coordinates.recognise, coordinates.read),
)

# What no other format claims, if the user named it.
TABLE = Format("CSV or TSV", LIST, "", lambda source: True, table.read)
VERSIONS = Format("one version a line", LIST, "", lambda source: True, registries.read_versions)

# It has a group for each format, so that a match says whose name it is.
_BY_GROUP = {f"format{number}": entry for number, entry in enumerate(FORMATS) if entry.file_names}
_USUAL_NAME = re.compile(
    "|".join(f"(?P<{group}>{entry.file_names})" for group, entry in _BY_GROUP.items()), re.I)
# In a directory, these are opened too, and read if a format recognises them.
_TELLING_NAME = re.compile(r"all\.zip|.*osv.*\.zip|.*waivers.*\.[ct]sv|.*vex.*\.xml", re.I)
_WORTH_A_LOOK = re.compile(_TELLING_NAME.pattern + r"|(?!\._).*\.jsonl?|manifest\.toml"
                           r"|(?-i:status|installed|Packages|versions)", re.I)
# So are the files of these folders: distroless's packages, Maven's options, and the
# layout of the crates.io index.
_IN_A_FOLDER = re.compile(r".*/(status\.d/[^/]+|\.mvn/maven\.config"
                          r"|1/\w|2/\w[\w-]|3/(\w)/\2[\w-]{2}"
                          r"|([\w-]{2})/([\w-]{2})/\3\4[\w-]*)")


def is_below_requirements(origin: Origin) -> bool:
    """Is it a .txt at any depth below such a folder? That may be the directory that was given."""
    if origin.directory is None or not origin.plain_name.lower().endswith(".txt"):
        return False
    above = os.path.dirname(os.path.abspath(origin.directory))
    return "requirements" in PurePath(os.path.relpath(origin.name, above).lower()).parts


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
                or _IN_A_FOLDER.fullmatch(origin.name) or is_below_requirements(origin))


@functools.lru_cache(maxsize=1000)
def _by_name(name: str) -> Format | None:
    match = _USUAL_NAME.fullmatch(name)
    return _BY_GROUP[match.lastgroup] if match and match.lastgroup else None


def is_lock_file(name: str) -> bool:
    entry = _by_name(name)
    return entry.is_lock_file if entry else unread.lock_file_named(name) is not None


def is_project_file(name: str) -> bool:
    return manifests.is_manifest(name) or is_lock_file(name)


def has_usual_name(origin: Origin) -> bool:
    """That says what it holds, as the name of just any JSON file does not."""
    name = origin.plain_name
    return bool(_by_name(name) or is_project_file(name) or _TELLING_NAME.fullmatch(name)
                or is_below_requirements(origin))


def problem_of_unread(name: str) -> Problem | None:
    """If it is a lock file that no format reads."""
    lock_file = None if _by_name(name) else unread.lock_file_named(name)
    return lock_file.problem if lock_file else None


def find(source: Source, options: Options) -> Format | None:
    """The format of a file, or None for a file in a directory that is not meant for us."""
    is_text = not jsontext.is_json(source) and not xmltree.is_xml(source)
    is_named = source.origin.directory is None
    if options.columns and is_text and is_named:
        return TABLE
    by_name = _by_name(source.origin.plain_name)
    if not by_name and is_below_requirements(source.origin) and not requirements.is_prose(source):
        by_name = REQUIREMENTS
    found = next((entry for entry in FORMATS if entry.recognise(source)), None)
    # The survey has taken a lock file for what its name says, so it must give an inventory.
    is_misnamed = by_name and by_name.is_lock_file and found and found.holds is not INVENTORY
    if found and (is_named or (found.holds is not LIST and not is_misnamed)):
        return found
    unread.refuse_known(source, problem_of_unread(source.origin.plain_name))
    if by_name and (is_named or not unread.only_ends_like_an_sbom(source)):
        if not source.head.strip() and not by_name.may_be_blank:  # as a failed export leaves it
            raise source.refusal(1, "it is empty")
        return by_name
    if not is_named:
        return None
    if not is_text:
        unread.refuse_document(source)
    return VERSIONS if options.artifact else TABLE


def holds(origin: Origin, found: Format | None, options: Options) -> Holds:
    """What a file would have held, if it could have been read."""
    found = found or _by_name(origin.plain_name)
    if found is None:
        return INVENTORY if is_project_file(origin.plain_name) else OTHER
    is_module = found is POM and not origin.plain_name.lower().endswith(".pom")
    is_used = is_module or (found.holds is LIST and options.inventory is not None)
    return INVENTORY if is_used else found.holds
