"""From the way that a file names an artifact to its name and scheme in the catalogue."""
from __future__ import annotations

import re
import sqlite3
from typing import NamedTuple

from ..errors import Refusal, quoted
from ..options import Options
from ..readers import cells, purls
from ..records import MAVEN_FILE, Item, Name, PurlRelease, Releases

# What people call ecosystems, beside the names of schemes, OSV's names and the types of purls.
_OTHER_NAMES = {"gradle": "maven", "sbt": "maven", "java-archive": "maven", "yarn": "npm", "pnpm": "npm", "pip": "pypi",
                "python": "pypi", "poetry": "pypi", "gomod": "golang", "go-module": "golang", "bundler": "gem",
                "dpkg": "deb", "apt": "deb", "java": "maven", "javascript": "npm", "node": "npm", "ruby": "gem", "rust": "cargo",
                "php": "composer", "php-composer": "composer", "mix": "hex", "hex": "hex"}

# A release once knew no ecosystem by these names, and took --scheme for their packages. So if a
# file names one of them as the kind of a package, --scheme overrides it.
_WEAK_SCHEMES = ("GENERIC", "HELM", "TERRAFORM", "PUB", "JULIA", "CONDA", "CRAN", "CPAN", "HACKAGE",
                 "ALPM", "GENTOO", "OPAM")

# How a group joins a name, if not by a colon. In a distribution's packages it is the vendor, and no part of the name.
_JOINTS = {"NPM": "/", "GO": "/", "COMPOSER": "/", "DEBIAN": None, "RPM": None, "ALPINE": None}


class Ecosystem(NamedTuple):
    scheme: str
    purl_type: str | None  # with its vendor, as in deb/debian. None if a scheme is all that is known


class Names:
    def __init__(self, db: sqlite3.Connection, options: Options) -> None:
        self.db, self.options = db, options
        self._ecosystems: dict[str, Ecosystem | None] = {}
        self.given = None if options.scheme is None else self.ecosystem(options.scheme)
        if options.scheme is not None and self.given is None:
            known = ", ".join(name for (name,) in db.execute("SELECT name FROM version_schemes"))
            raise Refusal(f"unknown scheme {quoted(options.scheme.upper())}: use {known}, a purl type such as pypi,"
                          " or an ecosystem such as crates.io")

    def ecosystem(self, name: str) -> Ecosystem | None:
        """By the name of a scheme, an OSV ecosystem, a purl type or a package manager."""
        if name not in self._ecosystems:
            self._ecosystems[name] = self._find_ecosystem(name.lower())
        return self._ecosystems[name]

    def _is_built_in(self, scheme: str | None) -> bool:
        query = "SELECT 1 FROM version_schemes WHERE name = ? AND builtin"
        return self.db.execute(query, (scheme,)).fetchone() is not None

    def _find_ecosystem(self, name: str) -> Ecosystem | None:
        (scheme,) = self.db.execute("SELECT version_scheme(?)", (name,)).fetchone()
        # In a catalogue, Gradle's artifacts are Maven's, as their advisories are.
        if name in _OTHER_NAMES and self._is_built_in(scheme):
            scheme = None
        name = _OTHER_NAMES.get(name, name).partition(":")[0]  # OSV puts a release after a colon
        rows = self.db.execute("SELECT scheme, purl_type, lower(name) FROM version_ecosystems").fetchall()
        named = [Ecosystem(row[0], row[1]) for row in rows if name in (row[2], row[1]) and scheme in (None, row[0])]
        if named:
            return named[0]
        scheme = scheme or next((row[0] for row in rows if (row[1] or "").startswith(f"{name}/")), None)
        # A scheme stands for its first ecosystem, but RPM and SEMVER have no obvious one.
        purl_type = next((row[1] for row in rows if row[0] == scheme and scheme not in ("RPM", "SEMVER")), None)
        return Ecosystem(scheme, purl_type) if scheme else None

    def _ecosystem_of(self, name: Name) -> Ecosystem | None:
        """None if nothing says. --scheme stands in for Maven's, a generic or an unknown one."""
        named = name.ecosystem
        if name.artifact.startswith("pkg:"):
            named, version = self.db.execute("SELECT ecosystem, version FROM version_purl(?)", (name.artifact,)).fetchone()
            if version is not None:
                raise ValueError(f"{quoted(name.artifact)} has a version of its own: name its column purl with --columns")
            named = named or name.artifact
        if named is None or named == MAVEN_FILE:
            return self.given
        found = self.ecosystem(named)
        if self.given and (found is None or found.scheme == "MAVEN"):
            return self.given
        if (self.given and found and found.scheme in _WEAK_SCHEMES
                and self._is_built_in(found.scheme)):
            return self.given
        if found is None:
            raise ValueError(f"no scheme is known for {quoted(named)}: name one with --scheme")
        return found

    def resolve(self, name: Name) -> tuple[str, str | None]:
        """The artifact, and its scheme if the file or the options say which. Raises a ValueError."""
        ecosystem = self._ecosystem_of(name)
        scheme = ecosystem.scheme if ecosystem else None
        group, joint = name.group, _JOINTS.get(scheme or "", ":")
        if scheme == "NPM" and group:
            group = "@" + group.lstrip("@")
        if not group or not joint or name.artifact.startswith((group + joint, "pkg:")):
            return name.artifact, scheme
        return cells.name(group + joint + name.artifact), scheme

    def stored_scheme(self, artifact: str) -> str | None:
        row = self.db.execute("SELECT upper(scheme) FROM artifact WHERE name = ?", (artifact,)).fetchone()
        return str(row[0]) if row else None

    def releases_of(self, record: PurlRelease) -> Releases:
        """The purl itself names the artifact if the catalogue has it so, or with --purl-names."""
        package, version, ecosystem, problem, is_valid = self.db.execute(
            "SELECT package, version, ecosystem, problem, is_valid FROM version_item(?, ?)", (record.purl, record.version)).fetchone()
        if not is_valid:
            raise ValueError(f"{quoted(record.purl)}: {problem}")
        bare = re.sub(r"(?<!/)@[^/]*$", "", re.split("[?#]", record.purl)[0])
        artifact = bare if self.options.purl_names or self.stored_scheme(bare) else package
        return Releases(Name(cells.name(artifact), ecosystem), [cells.version(version)], record.line)

    def items_of(self, record: Releases | PurlRelease) -> list[Item]:
        """The rows of a list, as items of an inventory."""
        if isinstance(record, PurlRelease):
            path = re.sub(r"(?<!/)@[^/]*$", "", re.split("[?#]", record.purl)[0])
            return [Item(path.rpartition("/")[2], record.version or None, record.purl)]
        artifact, _ = self.resolve(record.name)
        if artifact.startswith("pkg:"):
            return [Item(artifact, version, artifact) for version in record.versions]
        ecosystem = self._ecosystem_of(record.name) or self.ecosystem(self.stored_scheme(artifact) or "MAVEN")
        if ecosystem is None:
            raise ValueError(f"the catalogue does not define the scheme of {quoted(artifact)}")
        purl_type = self._distro_type(ecosystem.scheme) or ecosystem.purl_type
        if purl_type is None or (purl_type == "maven" and ":" not in artifact):
            return [Item(artifact, version, None, scheme=ecosystem.scheme) for version in record.versions]
        return [purls.release(purl_type, artifact, version) for version in record.versions]

    def _distro_type(self, scheme: str) -> str | None:
        """The purl type of the distribution that --distro names, if its packages have this scheme."""
        row = self.db.execute("SELECT purl_type FROM version_ecosystems WHERE scheme = ? AND purl_type LIKE '%/' || ?",
                              (scheme, re.split("[^A-Za-z]", self.options.distro or "")[0])).fetchone()
        return str(row[0]) if row else None
