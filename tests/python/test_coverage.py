"""Each name that a manifest declares must be in a lock file of that manifest."""
import json
import os
from typing import NamedTuple

from support import FROM_CRATES_IO, CommandTest, export, osv

NEEDS = '{"dependencies": {"left": "^1"}}'
CRATE = '[package]\nname = "web"\nversion = "1.0.0"\n[dependencies]\nleft = "1"\n'
CARGO_LOCK = 'version = 3\n[[package]]\nname = "web"\nversion = "1.0.0"\n'
PYPROJECT = '[project]\ndependencies = ["Left_Pad>=1", "winonly; os_name == \'nt\'"]\n'
NEEDS_LEFT = '[project]\ndependencies = ["left"]\n'
GRADLE = "dependencies { implementation 'g:a:1' }"
GRADLE_LOCK = "g:a:1=runtimeClasspath\n"
CSPROJ = '<Project><ItemGroup><PackageReference Include="A"/></ItemGroup></Project>'
NUGET_LOCK = ('{"version": 1, "dependencies": {"net8.0":'
              ' {"a": {"type": "Direct", "resolved": "1.0.0"}}}}')
CATALOGUE = '[libraries]\na = "g:a:1"'
YARN_1 = "# yarn lockfile v1\n"
GEM_LOCK = "GEM\n  specs:\n    left (1.0)\n\nDEPENDENCIES\n  left\n"
UV_LOCK = 'version = 1\n[[package]]\nname = "left"\nversion = "1"\nsource = { registry = "x" }\n'


def npm_lock(*members, **entry):
    return json.dumps({"lockfileVersion": 3, "packages": {name: entry for name in ("", *members)}})


def npm_lock_of(**packages):
    entries = {f"node_modules/{name}": {"version": "1.0.0", **more}
               for name, more in packages.items()}
    return json.dumps({"lockfileVersion": 3, "packages": {"": {}, **entries}})


class Case(NamedTuple):
    title: str
    files: dict
    unchecked: list = []  # a manifest without a lock file, or a manifest and a name that it lacks


# These lock files are empty, so a manifest that looks in one has its names unchecked.
WHERE_TO_LOOK = [
    Case("npm lists a workspace",
         {"package-lock.json": npm_lock("web"), "web/package.json": NEEDS},
         ["web/package.json left"]),
    Case("npm lists another", {"package-lock.json": npm_lock("api"), "web/package.json": NEEDS},
         ["web/package.json"]),
    Case("npm remembers a former workspace",
         {"package-lock.json": npm_lock("web", extraneous=True), "web/package.json": NEEDS},
         ["web/package.json"]),
    Case("a malformed lock file lists nothing",
         {"package-lock.json": "{", "web/package.json": NEEDS, "requirements.txt": "a==1"},
         ["package-lock.json", "web/package.json"]),
    Case("a lock file below covers nothing",
         {"web/package-lock.json": npm_lock(".."), "package.json": NEEDS}, ["package.json"]),
    Case("another tool's lock file", {"Cargo.lock": CARGO_LOCK, "package.json": NEEDS},
         ["package.json"]),
    Case("manifests that declare nothing", {
        "package.json": '{"type": "module"}', "pyproject.toml": "[tool.black]", "Gemfile": "# gem",
        "composer.json": '{"require": {"php": "8"}}', "setup.py": "setup()", "build.gradle": "",
        "config/environment.yml": "name: x", "a.csproj": "<Project/>"}),
    Case("Yarn 1 goes by the patterns of package.json", {
        "yarn.lock": YARN_1, "package.json": '{"workspaces": {"packages": ["p/*", "!p/old"]}}',
        "p/web/package.json": NEEDS, "p/old/package.json": NEEDS, "p/web/in/package.json": NEEDS},
        ["p/old/package.json", "p/web/in/package.json", "p/web/package.json left"]),
    Case("Yarn 1 locks what a file: needs, but not a link:", {
        "yarn.lock": YARN_1 + '"a@file:./a":\n  version "1"\n"b@link:./b":\n  version "1"\n',
        "a/package.json": NEEDS, "b/package.json": NEEDS},
        ["a/package.json left", "b/package.json"]),
    Case("later Yarn lists its workspaces", {
        "yarn.lock": '__metadata:\n  version: 8\nweb:\n  resolution: "@a/web@workspace:web"\n',
        "web/package.json": NEEDS, "api/package.json": NEEDS},
        ["api/package.json", "web/package.json left"]),
    Case("pnpm has importers", {
        "pnpm-lock.yaml": "lockfileVersion: '9.0'\nimporters:\n  .: {}\n  web: {}\n",
        "web/package.json": NEEDS, "api/package.json": NEEDS},
        ["api/package.json", "web/package.json left"]),
    Case("Bun has workspaces", {
        "bun.lock": '{"lockfileVersion": 1, "workspaces": {"web": {},}, "packages": {},}',
        "web/package.json": NEEDS, "api/package.json": NEEDS},
        ["api/package.json", "web/package.json left"]),
    Case("Cargo goes by name and version", {
        "Cargo.lock": CARGO_LOCK, "web/Cargo.toml": CRATE,
        "next/Cargo.toml": CRATE.replace("1.0.0", "2.0.0"),
        "own/Cargo.toml": CRATE + "[workspace]"},
        ["next/Cargo.toml", "own/Cargo.toml", "web/Cargo.toml left"]),
    Case("uv and Poetry list local packages", {
        "uv.lock": 'version = 1\n[[package]]\nname = "a"\nsource = { editable = "a" }',
        "poetry.lock": '[[package]]\nname = "b"\nsource = { type = "directory", url = "b" }\n'
                       '[metadata]',
        **{f"{name}/pyproject.toml": NEEDS_LEFT for name in "abc"}},
        ["a/pyproject.toml left", "b/pyproject.toml left", "c/pyproject.toml"]),
    Case("requirements above", {"requirements.txt": "left-pad==1", "a/pyproject.toml": PYPROJECT},
         ["a/pyproject.toml"]),
    Case("requirements are compiled from their namesake",
         {"requirements.txt": "a==1", "requirements.in": "a\nc", "requirements-dev.in": "b"},
         ["requirements-dev.in", "requirements.in c"]),
    Case("Pipenv covers only the Pipfile", {
        "Pipfile.lock": '{"_meta": {}, "default": {}}', "Pipfile": '[packages]\na = "*"',
        "pyproject.toml": PYPROJECT}, ["Pipfile a", "pyproject.toml"]),
    Case("Bundler lists a gem of a path, but not that gem's Gemfile", {
        "Gemfile.lock": "PATH\n  remote: e\n  specs:\n    e (1)\n\nDEPENDENCIES\n  e!\n",
        "e/e.gemspec": 's.add_dependency "left"', "e/Gemfile": "gemspec",
        "f/f.gemspec": 's.add_dependency "left"'},
        ["e/Gemfile", "e/e.gemspec left", "f/f.gemspec"]),
    Case("Composer lists a path", {
        "composer.lock": '{"packages": [{"name": "v/a", "version": "1",'
                         ' "dist": {"type": "path", "url": "./a"}}]}',
        **{f"{name}/composer.json": '{"require": {"v/n": "^1"}}' for name in "ab"}},
        ["a/composer.json v/n", "b/composer.json"]),
    Case("Gradle's catalogue is covered with its build",
         {"gradle/libs.versions.toml": CATALOGUE, "build.gradle": "", "a/build.gradle.kts": GRADLE,
          "a/gradle.lockfile": GRADLE_LOCK}),
    Case("Gradle locks each project apart", {
        "gradle/libs.versions.toml": CATALOGUE, "gradle.lockfile": "empty=", "a/build.gradle": "",
        "build.gradle": "subprojects { " + GRADLE + " }",
        "a/buildscript-gradle.lockfile": "empty="},
        ["a/build.gradle", "gradle/libs.versions.toml"]),
    Case("a plugin of the build's own may add dependencies", {
        "build.gradle": "plugins { id 'org.example.x' version '1' apply false }",
        "a/build.gradle.kts": 'plugins { id("shop.library") }'}, ["a/build.gradle.kts"]),
    Case("NuGet too", {"packages.lock.json": NUGET_LOCK, "a.csproj": CSPROJ,
                       "b/b.csproj": "<Project/>", "Directory.Build.props": CSPROJ},
         ["b/b.csproj"]),
    Case("a lock file that we don't read has the only problem", {"Podfile.lock": "", "Podfile": ""},
         ["Podfile.lock"]),
    Case("names in any case",
         {"PACKAGE.JSON": NEEDS, "a/cargo.TOML": CRATE, "a/CARGO.LOCK": CARGO_LOCK},
         ["PACKAGE.JSON", "a/cargo.TOML left"]),
]

WHAT_IS_DECLARED = [
    Case("npm", {"package-lock.json": npm_lock_of(left={}, short={"name": "long"}),
                 "package.json": json.dumps({
                     "dependencies": {"left": "^1", "new": "^1", "own": "file:../own",
                                      "short": "npm:long@^1", "near": "workspace:*"},
                     "devDependencies": {"lint": "^1"}, "optionalDependencies": {"mac": "^1"},
                     "peerDependencies": {"host": "^1"}})},
         ["package.json lint", "package.json new"]),
    Case("Cargo", {
        "Cargo.lock": CARGO_LOCK
        + f'[[package]]\nname = "long"\nversion = "1.0.0"\n{FROM_CRATES_IO}',
        "Cargo.toml": '[package]\nname = "web"\n[dependencies]\n'
                      'short = { package = "long", version = "1" }\nown = { path = "../own" }\n'
                      '[build-dependencies]\ncc = "1"\n'
                      '[target."cfg(windows)".dev-dependencies]\nwin = "1"\n'},
         ["Cargo.toml cc", "Cargo.toml win"]),
    Case("uv locks extras, groups and markers", {
        "uv.lock": UV_LOCK,
        "pyproject.toml": '[project]\ndependencies = ["LEFT", "win; os_name == \'nt\'"]\n'
                          'optional-dependencies.x = ["more"]\n'
                          '[dependency-groups]\ndev = ["lint"]'},
         ["pyproject.toml lint", "pyproject.toml more", "pyproject.toml win"]),
    Case("Poetry", {
        "poetry.lock": '[[package]]\nname = "left"\nversion = "1"\n[metadata]',
        "pyproject.toml": '[tool.poetry.dependencies]\npython = "^3"\nleft = "^1"\nnew = "^1"\n'
                          'own = { path = "../own" }'}, ["pyproject.toml new"]),
    Case("requirements pin each dependency without a marker",
         {"requirements.txt": "-r more.txt", "more.txt": "left.pad==1",
          "pyproject.toml": PYPROJECT}),
    Case("requirements that don't pin",
         {"requirements.txt": "left-pad", "pyproject.toml": PYPROJECT},
         ["pyproject.toml", "requirements.txt left-pad"]),
    Case("the requirements of the manual",
         {"requirements-docs.txt": "sphinx==1", "pyproject.toml": PYPROJECT}, ["pyproject.toml"]),
    Case("dynamic dependencies need a lock file of their own tool", {
        "a/requirements.txt": "left==1", "b/uv.lock": UV_LOCK,
        **{f"{name}/pyproject.toml": '[project]\ndynamic = ["dependencies"]' for name in "ab"}},
         ["a/pyproject.toml"]),
    Case("setup.py", {
        "a/setup.py": 'NEEDS = ["left"]\nsetup(install_requires=NEEDS)',
        "b/setup.py": 'setup(install_requires=["left", "new"])',
        "c/setup.py": 'setup(install_requires=computed())',
        **{f"{name}/requirements.txt": "left==1" for name in "abc"}}, ["b/setup.py", "c/setup.py"]),
    Case("setup.cfg", {"setup.cfg": "[options]\ninstall_requires =\n  left\n  new",
                       "uv.lock": UV_LOCK}, ["setup.cfg new"]),
    Case("Bundler", {"Gemfile.lock": GEM_LOCK, "Gemfile": """
        gem "left"
        gem 'new', '~> 1.0'
        # gem "old"
        gem "own", path: "../own"
        gem "tzinfo-data", platforms: %i[windows]
        platforms :jruby do
          gem "jdbc"
        end
        group :test do
          gem "lint"
        end"""}, ["Gemfile lint", "Gemfile new"]),
    Case("Composer", {
        "composer.lock": '{"packages": [{"name": "v/left", "version": "1"}]}',
        "composer.json": '{"require": {"php": "8", "ext-json": "*",'
                         ' "V/Left": "^1", "v/new": "^1"}}'},
         ["composer.json v/new"]),
    Case("Gradle", {"gradle.lockfile": GRADLE_LOCK,
                    "gradle/libs.versions.toml": '[libraries]\nmy-d = { module = "g:d" }',
                    "build.gradle": """
        buildscript { dependencies { classpath 'g:plugin:1' } }
        dependencies {
          implementation 'g:a:1'
          api group: 'g', name: 'b', version: v
          testImplementation("g:c:$v")
          runtimeOnly libs.my.d
          implementation project(':own')
          // implementation 'g:old:1'
          constraints { implementation 'g:maybe:1' }
        }"""}, ["build.gradle g:b", "build.gradle g:c", "build.gradle g:d"]),
    Case("a Gradle lock file without a runtime classpath",
         {"gradle.lockfile": "g:a:1=compileClasspath", "build.gradle": GRADLE}, ["build.gradle"]),
    Case("settings.gradle names a build file",
         {"settings.gradle": "rootProject.buildFileName = 'shop.gradle'", "shop.gradle": GRADLE,
          "script.gradle": GRADLE}, ["shop.gradle"]),
    Case("a .csproj has what it imports", {
        "app/packages.lock.json": NUGET_LOCK,
        "app/a.csproj": CSPROJ.replace("</P", '<Import Project="..\\tools.props"/></P'),
        "tools.props": '<Project><PackageDownload Include="Tool" Version="[1.0.0]"/></Project>'},
         ["app/a.csproj Tool"]),
    Case("Dart", {"pubspec.lock": "packages: {}\nsdks: {}",
                  "pubspec.yaml": "dependencies:\n  new: ^1.0.0\n  flutter:\n    sdk: flutter"},
         ["pubspec.yaml new"]),
    Case("Mix", {"mix.lock": "%{}", "mix.exs": '[{:new, "~> 1.0"}, {:own, in_umbrella: true}]'},
         ["mix.exs new"]),
    Case("R", {"renv.lock": '{"R": {}, "Packages": {}}',
               "DESCRIPTION": "Depends: R (>= 4), stats\nImports:\n  new\nSuggests: lint"},
         ["DESCRIPTION new"]),
    Case("Cabal", {"cabal.project.freeze": "constraints: any.base ==4.18.0.0",
                   "a.cabal": "name: a\nlibrary\n  build-depends: base, new >=1"}, ["a.cabal new"]),
    Case("Julia", {"Manifest.toml": 'manifest_format = "2.0"\n[deps]',
                   "Project.toml": '[deps]\nNew = "1f"'}, ["Project.toml New"]),
]


class Coverage(CommandTest):
    def imported_project(self, files, *options):
        root = self.folder / str(len(os.listdir(self.folder))) / "shop"
        for name, content in files.items():
            self.write(root / name, content)
        self.db.unlink(missing_ok=True)
        self.load(root, *options)

    def unchecked(self):
        rows = [row.removeprefix("shop/").split() for row in self.query(
            "SELECT sbom, name FROM component WHERE problem IS NOT NULL")]
        return sorted(path if name == os.path.basename(path) else f"{path} {name}"
                      for path, name in rows)

    def test_each_case(self):
        for case in (*WHERE_TO_LOOK, *WHAT_IS_DECLARED):
            with self.subTest(case.title):
                self.imported_project(case.files, "--skip-bad")
                self.assertEqual(self.unchecked(), case.unchecked)

    def test_a_manifest_that_cannot_be_parsed_is_unchecked_beside_its_lock_file(self):
        self.imported_project({"package.json": '{\n"a": }', "package-lock.json": npm_lock()})
        self.assertEqual(self.unchecked(), ["package.json"])
        self.assertIn("line 2", self.items()[0])

    def test_an_excluded_lock_file_covers_nothing(self):
        files = {"package.json": NEEDS, "package-lock.json": npm_lock_of(left={})}
        self.imported_project(files, "--exclude", "package-lock.json")
        self.assertEqual(self.unchecked(), ["package.json"])

    def test_a_pin_that_nothing_covers_has_its_flaws_found(self):
        self.imported_project({"package.json": '{"dependencies": {"left": "1.0.0"}}',
                               "osv.jsonl": export("npm") + osv("T", "npm", "left", "2.0.0")})
        self.assertEqual([(row["status"], row["id"]) for row in self.rows("audit")],
                         [("open", "T"), ("unchecked", None)])

    def test_waiving_a_manifest_waives_its_names(self):
        files = {f"{name}/{file}": content for name in "ab" for file, content in
                 (("package.json", NEEDS), ("package-lock.json", npm_lock()))}
        for package, statuses in (("a/package.json", ["waived", "unchecked"]),
                                  ("package.json", ["unchecked", "unchecked"])):
            with self.subTest(package):
                self.imported_project({**files, "waivers.csv": f"id,package\n,{package}"})
                rows = sorted(self.rows("audit"), key=lambda row: row["inventory"])
                self.assertEqual([row["status"] for row in rows], statuses)
