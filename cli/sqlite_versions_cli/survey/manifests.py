"""The table of manifests. A manifest has ranges and no versions, so it needs a lock file."""
from __future__ import annotations

import re
from typing import Any, Callable, NamedTuple, Sequence

from ..maven.sections import modules_in
from ..readers import xmltree
from ..readers.documents import as_list, as_table, read_json, read_text, read_toml, read_yaml
from ..readers.used import gomod, npm, python_locks
from ..records import Members, Problem
from ..source import Source

# We know no ecosystem for the packages of these tools, so an SBOM would not help.
_WITHOUT_ECOSYSTEM = {"Bazel", "Bower", "Carthage", "CocoaPods", "Conan", "Conda", "Crystal", "Elm",
                      "Perl", "Pixi", "vcpkg"}


def way_out(tool: str) -> str:
    """For a file of a tool that we don't read."""
    if tool in _WITHOUT_ECOSYSTEM:
        return "check its packages by other means, and then waive it or give --exclude"
    return "make an SBOM of the project, with Syft, Trivy or cdxgen, and import that"


class Declared(NamedTuple):
    """What a manifest says."""
    has_dependencies: bool = True
    modules: Members = Members()
    name: str | None = None  # by which a lock file above it may list it
    unconditional: Sequence[str] | None = None  # the names of its dependencies that have no marker
    passes_down: bool = False  # it gives dependencies to the manifests below it


class Kind(NamedTuple):
    file_names: str  # a pattern, for any case
    tool: str
    lock_file: str | None  # to advise. None if we read no lock file for it
    read: Callable[[Source], Declared] = lambda source: Declared()
    inherits_from: str = ""  # a pattern for the files above it that may give it dependencies

    @property
    def problem(self) -> Problem:
        if self.lock_file is None:
            return Problem(f"it is a manifest of {self.tool}, which we don't read",
                           way_out(self.tool))
        return Problem("it has no lock file",
                       f"make one, such as {self.lock_file}, and import the directory again")


def _at(table: dict[str, Any], *keys: str) -> Any:
    """The value under those keys, one within the other, or None."""
    for key in keys[:-1]:
        table = as_table(table.get(key), f"`{key}`")
    return table.get(keys[-1])


def _texts(value: object) -> list[str]:
    return [str(each) for each in as_list(value, "a list of names")]


def _if_it_has(pattern: str) -> Callable[[Source], Declared]:
    """For a manifest that is a program, or that we need not parse."""
    return lambda source: Declared(bool(re.search(pattern, read_text(source), re.M)))


def _package_json(source: Source) -> Declared:
    manifest = read_json(source)
    sections = ("dependencies", "devDependencies", "optionalDependencies", "peerDependencies")
    return Declared(any(map(manifest.get, sections)),
                    Members(patterns=npm.workspace_patterns(manifest)))


def _pnpm_workspace(source: Source) -> Declared:
    patterns = [pattern for part in read_yaml(source) for pattern in _texts(part.get("packages"))]
    return Declared(False, Members(patterns=patterns))


def _composer_json(source: Source) -> Declared:
    """A name without a vendor, such as php or ext-json, is no package."""
    manifest = read_json(source)
    return Declared(any("/" in name for key in ("require", "require-dev")
                        for name in manifest.get(key) or ()))


def _cargo_toml(source: Source) -> Declared:
    manifest = read_toml(source)
    tables = [manifest, *as_table(manifest.get("target"), "`target`").values()]
    has_dependencies = any(value for table in tables
                           for key, value in as_table(table, "a target").items()
                           if key.endswith("dependencies"))
    package = [_at(manifest, "package", key) for key in ("name", "version")]
    name = " ".join(each for each in package if isinstance(each, str))  # a version may be inherited
    members = Members(patterns=_texts(_at(manifest, "workspace", "members")))
    # The root of a workspace is a member of no other.
    return Declared(has_dependencies, members, None if "workspace" in manifest else name)


def _pyproject_toml(source: Source) -> Declared:
    manifest = read_toml(source)
    required = _texts(_at(manifest, "project", "dependencies"))
    required += _texts(_at(manifest, "tool", "flit", "metadata", "requires"))
    of_poetry = dict(as_table(_at(manifest, "tool", "poetry", "dependencies"), "`dependencies`"))
    of_poetry.pop("python", None)
    other_places = [("project", "optional-dependencies"), ("dependency-groups",),
                    ("tool", "poetry", "group"), ("tool", "pixi"),
                    *(("tool", tool, "dev-dependencies") for tool in ("poetry", "pdm", "uv"))]
    is_dynamic = any("dependencies" in key for key in _texts(_at(manifest, "project", "dynamic")))
    has_others = is_dynamic or any(_at(manifest, *keys) for keys in other_places)

    names = [python_locks.required_name(each) for each in required if ";" not in each]
    conditions = {"markers", "python", "platform", "optional", "path"}
    names += [name for name, wanted in of_poetry.items() if isinstance(wanted, str)
              or (isinstance(wanted, dict) and not wanted.keys() & conditions)]
    members = _texts(_at(manifest, "tool", "uv", "workspace", "members"))
    return Declared(bool(required or of_poetry or has_others), Members(patterns=members),
                    unconditional=names)


def _pipfile(source: Source) -> Declared:
    return Declared(any(table for key, table in read_toml(source).items()
                        if key not in ("source", "requires", "scripts", "pipenv")))


def _gemspec(source: Source) -> Declared:
    return Declared(bool(re.search(r"add_\w*dependency", read_text(source))),
                    name=source.origin.base_name.rpartition(".")[0])


def _gradle_build(source: Source) -> Declared:
    """A script that it applies may add dependencies too, and so may a plugin of the build's own,
    which has a dotted id and no version."""
    text = read_text(source)
    own_plugin = r"""\b(id|plugin)\W{1,4}[\w-]+\.[\w.-]+["'](?![\s)]*version)|[cC]onvention"""
    declares = bool(re.search(r"\bdependencies\b|\bapply\W+from\b|" + own_plugin, text))
    reaches_others = bool(re.search(r"\b(sub|all)projects\b", text))
    return Declared(declares, passes_down=declares and reaches_others)


def _gradle_settings(source: Source) -> Declared:
    includes = re.findall(r"\binclude\b((?:[\s(,]*[\"'][^\"'\n]*[\"'])+)", read_text(source))
    paths = re.findall(r"[\"']:?([^\"']*)[\"']", " ".join(includes))
    return Declared(False, Members([path.replace(":", "/") for path in paths]))


def _msbuild_properties(source: Source) -> Declared:
    has_references = bool(re.search(r"<\w*PackageReference\b", read_text(source)))
    return Declared(False, passes_down=has_references)


def _pom(source: Source) -> Declared:
    """A POM needs no lock file, since we resolve it."""
    project = xmltree.parse_pom(source)
    parts = [project, *project.iterfind("profiles/profile")]
    return Declared(False, Members([module for part in parts for module in modules_in(part)]))


_BUILD_GRADLE = r"build\.gradle(\.kts)?"
_MSBUILD_PROPERTIES = r"Directory\.(Build|Packages)\.(props|targets)"

VERSION_CATALOGUE = Kind(r".*\.versions\.toml", "Gradle", "gradle.lockfile",
                         lambda source: Declared(bool(read_toml(source).get("libraries"))))
GRADLE_BUILD = Kind(_BUILD_GRADLE, "Gradle", "gradle.lockfile", _gradle_build, _BUILD_GRADLE)
POM = Kind(r"pom\.xml", "Maven", None, _pom)

KINDS = (
    Kind(r"package\.json", "npm", "package-lock.json", _package_json),
    Kind(r"pnpm-workspace\.yaml", "pnpm", "pnpm-lock.yaml", _pnpm_workspace),
    Kind(r"Cargo\.toml", "Cargo", "Cargo.lock", _cargo_toml),
    Kind(r"go\.work", "Go", "go.mod",
         lambda source: Declared(False, gomod.workspace_members(source))),
    Kind(r"pyproject\.toml", "Python", "uv.lock", _pyproject_toml),
    Kind(r"setup\.(py|cfg)", "Python", "uv.lock",
         _if_it_has(r"install_requires|extras_require|tests_require|setup\([^)]*\*\*")),
    Kind(r"(.*[._-])?requirements([._-].*)?\.in", "Python", "requirements.txt",
         _if_it_has(r"^\s*[^\s#]")),
    Kind(r"Pipfile", "Pipenv", "Pipfile.lock", _pipfile),
    Kind(r"Gemfile|gems\.rb", "Bundler", "Gemfile.lock",
         _if_it_has(r"^[^#\n]*\b(gem|gemspec|eval_gemfile|eval|instance_eval)\b")),
    Kind(r".+\.gemspec", "Bundler", "Gemfile.lock", _gemspec),
    Kind(r"composer\.json", "Composer", "composer.lock", _composer_json),
    GRADLE_BUILD,
    Kind(r"settings\.gradle(\.kts)?", "Gradle", "gradle.lockfile", _gradle_settings),
    VERSION_CATALOGUE,
    Kind(r".*\.(cs|fs|vb)proj", "NuGet", "packages.lock.json",
         _if_it_has(r"<(PackageReference|PackageDownload)\b|Paket"), _MSBUILD_PROPERTIES),
    Kind(_MSBUILD_PROPERTIES, "NuGet", "packages.lock.json", _msbuild_properties),
    POM,
    Kind(r"pom\.(ya?ml|groovy|kts|scala|clj|rb|atom|hocon)", "Polyglot Maven", None),
    Kind(r"mix\.exs", "Mix", "mix.lock"),
    Kind(r"rebar\.config", "Rebar", None, _if_it_has(r"\{\s*deps\b")),
    Kind(r"gleam\.toml", "Gleam", None),
    Kind(r"pubspec\.yaml", "Dart", "pubspec.lock", _if_it_has(r"dependencies:")),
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
    Kind(r".+\.cabal|stack\.yaml", "Haskell", "cabal.project.freeze"),
    Kind(r".+\.opam", "opam", None, _if_it_has(r"^depends:")),
    Kind(r"(Julia)?Project\.toml", "Julia", "Manifest.toml", _if_it_has(r"^\[deps\]")),
    Kind(r"cpanfile", "Perl", None),
    Kind(r"elm\.json", "Elm", None),
    Kind(r"shard\.yml", "Crystal", None, _if_it_has(r"dependencies:")),
)

_ANY = re.compile("|".join(kind.file_names for kind in KINDS), re.I)


def is_manifest(name: str) -> bool:
    return bool(_ANY.fullmatch(name))


def kind_of(name: str) -> Kind | None:
    if not is_manifest(name):
        return None
    return next(kind for kind in KINDS if re.fullmatch(kind.file_names, name, re.I))
