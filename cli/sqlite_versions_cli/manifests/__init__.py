"""The table of manifests. A manifest has ranges and no versions, so it needs a lock file.

Each has a reader, which yields its declarations: see declared.py.
"""
from __future__ import annotations

import functools
import re
from typing import Callable, NamedTuple

from ..maven.sections import modules_in
from ..readers import xmltree
from ..readers.documents import read_text
from ..readers.used import gomod, python_locks
from ..records import Members, Problem
from ..source import Source
from . import cargo, dotnet, gradle, haskell, node, others, python, ruby, setup_py
from .declared import UNKNOWN, Declared

# We know no ecosystem for the packages of these tools, so an SBOM would not help.
_WITHOUT_ECOSYSTEM = {"Bazel", "Bower", "Carthage", "CocoaPods", "Conan", "Conda", "Crystal", "Elm",
                      "Perl", "Pixi", "vcpkg"}


def way_out(tool: str) -> str:
    """For a file of a tool that we don't read."""
    if tool in _WITHOUT_ECOSYSTEM:
        return "check its packages by other means, and then waive it or give --exclude"
    return "make an SBOM of the project, with Syft, Trivy or cdxgen, and import that"


class Kind(NamedTuple):
    file_names: str  # a pattern, for any case
    tool: str
    lock_file: str | None  # to advise. None if we read no lock file for it
    read: Callable[[Source], Declared] = lambda source: UNKNOWN
    purl_type: str = ""  # of what it declares

    @property
    def problem(self) -> Problem:
        if self.lock_file is None:
            return Problem(f"it is a manifest of {self.tool}, which we don't read",
                           way_out(self.tool))
        return Problem("it has no lock file",
                       f"make one, such as {self.lock_file}, and import the directory again")

    def key(self, name: str) -> str:
        """The same for all spellings that its tool takes for one name."""
        if self.purl_type == "pypi":
            return python_locks.normal_name(name)
        return name.lower() if self.purl_type in ("nuget", "composer") else name


def _if_it_has(pattern: str) -> Callable[[Source], Declared]:
    """For a manifest whose lock files we don't read."""
    return lambda source: Declared(is_complete=not re.search(pattern, read_text(source), re.M))


def _pom(source: Source) -> Declared:
    """A POM needs no lock file, since we resolve it."""
    project = xmltree.parse_pom(source)
    parts = [project, *project.iterfind("profiles/profile")]
    return Declared(modules=Members([module for part in parts for module in modules_in(part)]))


GRADLE_BUILD = Kind(r"build\.gradle(\.kts)?", "Gradle", "gradle.lockfile", gradle.read_build,
                    "maven")
GRADLE_SETTINGS = Kind(r"settings\.gradle(\.kts)?", "Gradle", "gradle.lockfile",
                       gradle.read_settings)
VERSION_CATALOGUE = Kind(r".*\.versions\.toml", "Gradle", "gradle.lockfile", gradle.read_catalogue)
POM = Kind(r"pom\.xml", "Maven", None, _pom)

KINDS = (
    Kind(r"package\.json", "npm", "package-lock.json", node.read_package_json, "npm"),
    Kind(r"pnpm-workspace\.yaml", "pnpm", "pnpm-lock.yaml", node.read_pnpm_workspace),
    Kind(r"Cargo\.toml", "Cargo", "Cargo.lock", cargo.read, "cargo"),
    Kind(r"go\.work", "Go", "go.mod",
         lambda source: Declared(modules=gomod.workspace_members(source))),
    Kind(r"pyproject\.toml", "Python", "uv.lock", python.read_pyproject, "pypi"),
    Kind(r"setup\.py", "Python", "uv.lock", setup_py.read, "pypi"),
    Kind(r"setup\.cfg", "Python", "uv.lock", python.read_setup_cfg, "pypi"),
    Kind(r"(.*[._-])?requirements.*\.in", "Python", "requirements.txt",
         python.read_requirements_in, "pypi"),
    Kind(r"Pipfile", "Pipenv", "Pipfile.lock", python.read_pipfile, "pypi"),
    Kind(r"Gemfile|gems\.rb", "Bundler", "Gemfile.lock", ruby.read_gemfile, "gem"),
    Kind(r".+\.gemspec", "Bundler", "Gemfile.lock", ruby.read_gemspec, "gem"),
    Kind(r"composer\.json", "Composer", "composer.lock", others.read_composer, "composer"),
    GRADLE_BUILD,
    GRADLE_SETTINGS,
    VERSION_CATALOGUE,
    Kind(r".*\.(cs|fs|vb)proj", "NuGet", "packages.lock.json", dotnet.read, "nuget"),
    # What these declare, the projects that import them do.
    Kind(r"Directory\.(Build|Packages)\.(props|targets)", "NuGet", "packages.lock.json",
         lambda source: Declared()),
    Kind(r"pubspec\.yaml", "Dart", "pubspec.lock", others.read_pubspec, "pub"),
    Kind(r"mix\.exs", "Mix", "mix.lock", others.read_mix, "hex"),
    Kind(r"(?-i:DESCRIPTION)", "R", "renv.lock", others.read_r_description, "cran"),
    Kind(r".+\.cabal", "Cabal", "cabal.project.freeze", haskell.read_package, "hackage"),
    Kind(r"cabal\.project", "Cabal", "cabal.project.freeze", haskell.read_project),
    Kind(r"stack\.yaml", "Stack", "stack.yaml.lock", haskell.read_stack, "hackage"),
    Kind(r"(Julia)?Project\.toml", "Julia", "Manifest.toml", others.read_julia_project, "julia"),
    POM,
    Kind(r"pom\.(ya?ml|groovy|kts|scala|clj|rb|atom|hocon)", "Polyglot Maven", None),
    Kind(r"rebar\.config", "Rebar", None, _if_it_has(r"\{\s*deps\b")),
    Kind(r"gleam\.toml", "Gleam", None),
    Kind(r"Podfile", "CocoaPods", None),
    Kind(r"Cartfile", "Carthage", None),
    Kind(r"Package\.swift", "Swift", None, _if_it_has(r"\.package\b")),
    Kind(r"deno\.jsonc?", "Deno", None, _if_it_has(r'"(imports|importMap)"')),
    Kind(r"bower\.json", "Bower", None, _if_it_has(r'"(devD|d)ependencies"\s*:\s*\{\s*"')),
    Kind(r"(environment|conda)([._-].*)?\.ya?ml", "Conda", None, _if_it_has(r"^dependencies:")),
    Kind(r"pixi\.toml", "Pixi", None),
    Kind(r"build\.sbt", "sbt", None),
    Kind(r"ivy\.xml", "Ivy", None, _if_it_has(r"<dependency\b")),
    Kind(r"deps\.edn|project\.clj", "Clojure", None),
    Kind(r"conanfile\.(txt|py)", "Conan", None, _if_it_has(r"requires")),
    Kind(r"vcpkg\.json", "vcpkg", None, _if_it_has(r'"dependencies"')),
    Kind(r"MODULE\.bazel", "Bazel", None, _if_it_has(r"bazel_dep")),
    Kind(r"paket\.dependencies", "Paket", None),
    Kind(r"Gopkg\.toml", "dep", None),
    Kind(r".+\.opam", "opam", None, _if_it_has(r"^depends:")),
    Kind(r"cpanfile", "Perl", None),
    Kind(r"elm\.json", "Elm", None),
    Kind(r"shard\.yml", "Crystal", None, _if_it_has(r"dependencies:")),
)

_ANY = re.compile("|".join(kind.file_names for kind in KINDS), re.I)


def is_manifest(name: str) -> bool:
    return bool(_ANY.fullmatch(name))


@functools.lru_cache(maxsize=1000)
def kind_of(name: str) -> Kind | None:
    if not is_manifest(name):
        return None
    return next(kind for kind in KINDS if re.fullmatch(kind.file_names, name, re.I))
