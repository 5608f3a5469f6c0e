"""What may decide a build, and that we don't read. Each becomes a problem of its module."""
from __future__ import annotations

import re
from pathlib import Path
from typing import Iterator, Sequence
from xml.etree.ElementTree import Element

from ..readers import xmltree
from ..readers.documents import read_text
from ..readers.xmltree import text_of
from ..source import Source
from .model import Unread

# An extension can change anything. These are known to change no version and no dependency.
_HARMLESS_EXTENSIONS = re.compile(
    r"(gradle-enterprise|develocity|common-custom-user-data|opentelemetry)-maven-extension"
    r"|maven-(build-cache-extension|profiler|buildtime-extension|notifier)|os-maven-plugin"
    r"|takari-(smart-builder|local-repository)|(.*-)?wagon(-.*)?|aws-maven|archetype-packaging")

# Plugins that give a project dependencies which its POM does not have.
_ADDS_DEPENDENCIES = ("tycho-maven-plugin", "tiles-maven-plugin")

# A plugin may be loaded as an extension too. Most of those only add a kind of packaging, so we
# doubt just the ones whose names suggest that they set versions.
_SETS_VERSIONS = re.compile("version|gitver|semver|nisse")

# The properties that load an extension, or change how Maven resolves.
_CHANGES_MAVEN = re.compile(
    r"maven\.(ext\.class\.path|relocations\.entries|session\.versionFilter"
    r"|resolver\.dependencyManagerTransitivity)|aether\.conflictResolver\.versionSelector")

# Maven 4 reads these in .mvn without being told to.
_PROPERTY_FILES = ("maven.properties", "maven-user.properties", "maven-system.properties")


def _extensions(listed: Element) -> Iterator[Unread]:
    for name in (text_of(extension, "artifactId") for extension in listed):
        if not _HARMLESS_EXTENSIONS.fullmatch(name):
            yield Unread(name, f"the extension {name}")


def _plugins(listed: Element) -> Iterator[Unread]:
    for plugin in listed:
        name = text_of(plugin, "artifactId")
        is_extension = text_of(plugin, "extensions").lower() == "true"
        if name in _ADDS_DEPENDENCIES or (is_extension and _SETS_VERSIONS.search(name)):
            yield Unread(name, f"the plugin {name}")


def in_pom(part: Element) -> Iterator[Unread]:
    """In a <project>, or in a <profile>."""
    for build in part.findall("build"):
        for listed in build.findall("extensions"):
            yield from _extensions(listed)
        for listed in build.findall("plugins"):
            yield from _plugins(listed)
    if part.find("mixins") is not None:
        yield Unread("mixins", "its mixins")


def _settings_may_decide(source: Source, path: Path) -> bool:
    """Most files of settings only name repositories and their passwords."""
    if not path.is_file():
        return True
    with source.open_other(str(path)) as other:
        settings = xmltree.parse(other)
    own = {text_of(profile, "id") for profile in settings.iterfind("profiles/profile")}
    active = {(each.text or "").strip() for each in settings.iterfind("activeProfiles/*")}
    return settings.find("profiles/profile/properties/*") is not None or not active <= own


def _properties_may_decide(source: Source, path: Path) -> bool:
    """Most files of properties only tune Maven itself."""
    with source.open_other(str(path)) as other:
        lines = [line.strip() for line in read_text(other).split("\n")]
    return any(_CHANGES_MAVEN.match(line) or not line.startswith(("maven.", "aether."))
               for line in lines if line and not line.startswith(("#", "!")))


def in_options(source: Source, root: Path, file: str,
               options: Sequence[tuple[str, str]]) -> Iterator[Unread]:
    """Each option is its short name and its value."""
    for option, value in options:
        if ((option == "-D" and _CHANGES_MAVEN.match(value))
                or (option == "-s" and _settings_may_decide(source, root / value))):
            yield Unread(file, f"its option {option} {value}")


def in_folder(source: Source, root: Path) -> Iterator[Unread]:
    """In the other files of a project's folder .mvn."""
    folder = root / ".mvn"
    if (folder / "extensions.xml").is_file():
        with source.open_other(str(folder / "extensions.xml")) as other:
            yield from _extensions(xmltree.parse(other))
    tests = {"settings.xml": _settings_may_decide,
             **dict.fromkeys(_PROPERTY_FILES, _properties_may_decide)}
    for name, may_decide in tests.items():
        if (folder / name).is_file() and may_decide(source, folder / name):
            yield Unread(f".mvn/{name}", f"the file .mvn/{name}")
