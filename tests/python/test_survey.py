"""The plan for a directory, which needs no database."""
import json
import os
from typing import NamedTuple

from support import CommandTest

from sqlite_versions_cli.options import Options
from sqlite_versions_cli.survey.plan import survey

NEEDS = '{"dependencies": {"left": "^1"}}'
CRATE = '[package]\nname = "web"\nversion = "1.0.0"\n[dependencies]\nleft = "1"\n'
CARGO_LOCK = 'version = 3\n[[package]]\nname = "web"\nversion = "1.0.0"\n'
PYPROJECT = '[project]\ndependencies = ["Left_Pad>=1", "winonly; os_name == \'nt\'"]\n'
GRADLE = "dependencies { implementation 'g:a:1' }"
CSPROJ = '<Project><PackageReference Include="A"/></Project>'
CATALOGUE = '[libraries]\na = "g:a:1"'
YARN_1 = "# yarn lockfile v1\n"


def npm_lock(*members, **entry):
    return json.dumps({"lockfileVersion": 3, "packages": {name: entry for name in ("", *members)}})


class Case(NamedTuple):
    title: str
    files: dict
    unchecked: list = []


COVERAGE = [
    Case("npm lists a workspace",
         {"package-lock.json": npm_lock("web"), "web/package.json": NEEDS}),
    Case("npm lists another", {"package-lock.json": npm_lock("api"), "web/package.json": NEEDS},
         ["web/package.json"]),
    Case("npm remembers a former workspace",
         {"package-lock.json": npm_lock("web", extraneous=True), "web/package.json": NEEDS},
         ["web/package.json"]),
    Case("a malformed lock file lists nothing",
         {"package-lock.json": "{", "web/package.json": NEEDS}, ["web/package.json"]),
    Case("a lock file below covers nothing",
         {"web/package-lock.json": npm_lock(".."), "package.json": NEEDS}, ["package.json"]),
    Case("another tool's lock file", {"Cargo.lock": CARGO_LOCK, "package.json": NEEDS},
         ["package.json"]),
    Case("a malformed manifest may need anything", {"package.json": "{{x}}"}, ["package.json"]),
    Case("manifests that declare nothing", {
        "package.json": '{"type": "module"}', "pyproject.toml": "[tool.black]", "Gemfile": "# gem",
        "composer.json": '{"require": {"php": "8"}}', "setup.py": "setup()", "build.gradle": "",
        "config/environment.yml": "name: x", "a.csproj": "<Project/>"}),
    Case("Yarn 1 goes by the patterns of package.json", {
        "yarn.lock": YARN_1, "package.json": '{"workspaces": {"packages": ["p/*", "!p/old"]}}',
        "p/web/package.json": NEEDS, "p/old/package.json": NEEDS, "p/web/in/package.json": NEEDS},
        ["p/old/package.json", "p/web/in/package.json"]),
    Case("Yarn 1 locks what a file: needs, but not a link:", {
        "yarn.lock": YARN_1 + '"a@file:./a":\n  version "1"\n"b@link:./b":\n  version "1"\n',
        "a/package.json": NEEDS, "b/package.json": NEEDS}, ["b/package.json"]),
    Case("later Yarn lists its workspaces", {
        "yarn.lock": '__metadata:\n  version: 8\nweb:\n  resolution: "@a/web@workspace:web"\n',
        "web/package.json": NEEDS, "api/package.json": NEEDS}, ["api/package.json"]),
    Case("pnpm has importers", {
        "pnpm-lock.yaml": "lockfileVersion: '9.0'\nimporters:\n  .: {}\n  web: {}\n",
        "web/package.json": NEEDS, "api/package.json": NEEDS}, ["api/package.json"]),
    Case("Bun has workspaces", {
        "bun.lock": '{"lockfileVersion": 1, "workspaces": {"web": {},},}',
        "web/package.json": NEEDS, "api/package.json": NEEDS}, ["api/package.json"]),
    Case("Cargo goes by name and version", {
        "Cargo.lock": CARGO_LOCK, "web/Cargo.toml": CRATE,
        "next/Cargo.toml": CRATE.replace("1.0.0", "2.0.0"),
        "own/Cargo.toml": CRATE + "[workspace]"},
        ["next/Cargo.toml", "own/Cargo.toml"]),
    Case("uv and Poetry list local packages", {
        "uv.lock": 'version = 1\n[[package]]\nsource = { editable = "a" }',
        "poetry.lock": '[[package]]\nsource = { type = "directory", url = "b" }',
        **{f"{name}/pyproject.toml": PYPROJECT for name in "abc"}}, ["c/pyproject.toml"]),
    Case("requirements pin each dependency without a marker",
         {"requirements.txt": "-r more.txt", "more.txt": "left.pad==1",
          "pyproject.toml": PYPROJECT}),
    Case("requirements that don't pin",
         {"requirements.txt": "left-pad", "pyproject.toml": PYPROJECT}, ["pyproject.toml"]),
    Case("requirements above", {"requirements.txt": "left-pad==1", "a/pyproject.toml": PYPROJECT},
         ["a/pyproject.toml"]),
    Case("requirements are compiled from their namesake",
         {"requirements.txt": "a==1", "requirements.in": "a", "requirements-dev.in": "b"},
         ["requirements-dev.in"]),
    Case("Pipenv covers only the Pipfile", {
        "Pipfile.lock": '{"_meta": {}, "default": {}}', "Pipfile": '[packages]\na = "*"',
        "pyproject.toml": PYPROJECT}, ["pyproject.toml"]),
    Case("Bundler lists a gem of a path, but not that gem's Gemfile", {
        "Gemfile.lock": "PATH\n  remote: e\n  specs:\n    e (1)\n", "e/e.gemspec": "add_dependency",
        "e/Gemfile": "gemspec", "f/f.gemspec": "add_dependency"}, ["e/Gemfile", "f/f.gemspec"]),
    Case("Composer lists a path", {
        "composer.lock": '{"packages": [{"dist": {"type": "path", "url": "./a"}}]}',
        **{f"{name}/composer.json": '{"require": {"v/n": "1"}}' for name in "ab"}},
        ["b/composer.json"]),
    Case("Gradle's catalogue is covered with its build",
         {"gradle/libs.versions.toml": CATALOGUE, "build.gradle": "", "a/build.gradle.kts": GRADLE,
          "a/gradle.lockfile": "empty="}),
    Case("Gradle locks each project apart", {
        "gradle/libs.versions.toml": CATALOGUE, "gradle.lockfile": "empty=", "a/build.gradle": "",
        "build.gradle": "subprojects { " + GRADLE + " }",
        "a/buildscript-gradle.lockfile": "empty="},
        ["a/build.gradle", "gradle/libs.versions.toml"]),
    Case("a plugin of the build's own may add dependencies", {
        "build.gradle": "plugins { id 'org.example.x' version '1' apply false }",
        "a/build.gradle.kts": 'plugins { id("shop.library") }'}, ["a/build.gradle.kts"]),
    Case("NuGet too", {"packages.lock.json": "{}", "a.csproj": CSPROJ, "b/b.csproj": "<Project/>",
                       "Directory.Build.props": CSPROJ}, ["b/b.csproj"]),
    Case("a lock file that we don't read has the only problem", {"Podfile.lock": "", "Podfile": ""},
         ["Podfile.lock"]),
    Case("names in any case", {"PACKAGE.JSON": NEEDS, "a/cargo.TOML": CRATE, "a/CARGO.LOCK": ""},
         ["PACKAGE.JSON"]),
]


class Survey(CommandTest):
    def plan(self, files, **options):
        self.root = self.folder / str(len(os.listdir(self.folder)))
        for name, content in files.items():
            self.write(f"{self.root.name}/{name}", content)
        return survey(str(self.root), Options(**options))

    def within(self, paths):
        return sorted(os.path.relpath(path, self.root) for path in paths)

    def to_read(self, files, **options):
        return self.within(origin.name for origin in self.plan(files, **options).to_read)

    def test_coverage(self):
        for case in COVERAGE:
            with self.subTest(case.title):
                unchecked = self.plan(case.files).unchecked
                names = self.within(origin.name for origin, _ in unchecked)
                self.assertEqual(names, case.unchecked)

    def test_it_says_which_lock_file_covers_a_manifest(self):
        plan = self.plan({"package-lock.json": npm_lock("web"), "web/package.json": NEEDS})
        self.assertEqual(plan.covered, {f"{self.root}/web/package.json":
                                        f"{self.root}/package-lock.json"})

    def test_folders_that_are_not_the_projects_own(self):
        folders = ("a/TestData", "__fixtures__", "src/test/resources", "src/it", "vendor",
                   "lib/site-packages", "env", "node_modules", "a/vendor", "tests", "it")
        files = {"go.mod": "", "env/pyvenv.cfg": "", **{f"{each}/x/go.mod": "" for each in folders}}
        self.assertEqual(self.to_read(files),
                         ["a/vendor/x/go.mod", "go.mod", "it/x/go.mod", "tests/x/go.mod"])
        self.assertEqual(self.within(self.plan(files).left_out), sorted(folders[:5]))
        self.assertEqual(len(self.to_read(files, all_folders=True)), len(folders))

    def test_names_of_folders_count_only_below_a_manifest(self):
        plan = self.plan({"fixtures/tests/go.mod": "", "fixtures/tests/tests/go.mod": ""})
        self.assertEqual([origin.is_in_tests for origin in plan.to_read], [False, True])
        self.assertFalse(self.plan({"test/osv.json": "", "a-1.pom": ""}).is_project)
        self.assertTrue(self.plan({"requirements/base.txt": ""}).is_project)

    def test_test_data_that_is_listed_as_a_module(self):
        for name, listing in (("package.json", '{"workspaces": ["fixtures/w*"]}'),
                              ("pnpm-workspace.yaml", "packages: ['**/{web,api}']"),
                              ("Cargo.toml", '[workspace]\nmembers = ["fixtures/web"]'),
                              ("go.work", "use (\n./fixtures/web\n)"),
                              ("settings.gradle", "include(':a', ':fixtures:web')"),
                              ("pom.xml", "<project><modules><module>fixtures/web</module>"
                                          "</modules></project>")):
            with self.subTest(name):
                files = {f"fixtures/{each}/go.mod": "" for each in ("web", "web/testdata", "other")}
                read = self.to_read({name: listing, **files})
                self.assertEqual([path for path in read if path != name], ["fixtures/web/go.mod"])

    def test_a_link_of_the_project_into_test_data_is_followed(self):
        self.plan({"go.mod": "", "fixtures/a/yarn.lock": ""})
        os.symlink("fixtures/a", self.root / "app")
        read = survey(str(self.root), Options()).to_read
        self.assertEqual(self.within(origin.name for origin in read), ["app/yarn.lock", "go.mod"])

    def test_exclude(self):
        files = {name: "" for name in ("go.mod", "a/go.mod", "a/b/go.mod", "c/a/yarn.lock")}
        for pattern, left in (("a", ["go.mod"]),
                              ("./a/b/", ["a/go.mod", "c/a/yarn.lock", "go.mod"]),
                              ("a/*", ["c/a/yarn.lock", "go.mod"]), ("*.mod", ["c/a/yarn.lock"])):
            with self.subTest(pattern):
                self.assertEqual(self.to_read(files, exclude=[pattern]), left)
        plan = self.plan({"package.json": NEEDS, "yarn.lock": YARN_1}, exclude=["yarn.lock"])
        self.assertEqual(len(plan.unchecked), 1)
