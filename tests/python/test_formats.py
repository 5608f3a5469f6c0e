"""Lock files, installed packages and indexes."""
import contextlib
import io
import random
import sys
import tarfile
from unittest import mock

from samples import PUBLISHED, USED
from support import CommandTest

from sqlite_versions import cli

ITEMS = """SELECT DISTINCT iif(problem IS NULL, package || ' ' || version || iif(
    (name, purl) IN (SELECT name, purl FROM versions_item WHERE dev), ' dev', ''), name || ': ' || problem)
    FROM component ORDER BY 1"""
RELEASES = """SELECT artifact || ' ' || version || iif((artifact, version) IN withdrawn_version, ' withdrawn', '')
                FROM version ORDER BY artifact, key"""


def distro_of(path):
    return ("--distro", "alpine-3.20" if path.startswith("apk") else "debian-12")


class Formats(CommandTest):
    def check(self, path, content, expected):
        self.db.unlink(missing_ok=True)
        self.load(self.write(path, content), *distro_of(path))
        found = self.query(ITEMS if path in USED else RELEASES)
        self.assertEqual([text[:len(want)] if ": " in want else text for text, want in zip(found, expected)] + found[len(expected):],
                         expected)

    def test_each_format_however_it_is_saved(self):
        for path, (content, expected) in {**USED, **PUBLISHED}.items():
            for saved in (content, "\ufeff" + content.replace("\n", "\r\n"), content.encode("utf-16")):
                with self.subTest(path):
                    self.check(path, saved, expected)

    def test_a_directory_has_them_all(self):
        for path, (content, _) in {**USED, **PUBLISHED}.items():
            self.write(f"all/{path}", content)
        self.load(self.folder / "all", "--distro", "debian-12")
        self.assertEqual(self.inventories(), sorted(f"all/{path}" for path in USED))
        self.assertEqual(len(self.versions()), sum(len(releases) for _, releases in PUBLISHED.values()))

    def test_pip_obeys_options_after_others(self):
        self.write("base.txt", "a==1")
        lines = "--pre -r base.txt --no-index\n-i https://x/-r -e git+https://x/b.git#egg=b"
        self.load(self.write("requirements.txt", lines))
        self.assertEqual([item.split(",")[0] for item in self.items()],
                         ["a 1", "b: it comes from git"])

    def test_go_work_beats_the_modules_that_it_uses(self):
        module = ("module m\ngo 1.21.0\nrequire x.org/a v1.0.0\n"
                  "replace x.org/a v1.0.0 => x.org/a v1.1.0")
        self.write("go.work", "go 1.21.0\nuse (\n./in\n)\nreplace x.org/a => x.org/a v1.2.0")
        self.load(self.write("in/go.mod", module), self.write("out/go.mod", module))
        self.assertEqual(self.query("SELECT sbom, version FROM component WHERE name = 'x.org/a'"),
                         ["in/go.mod v1.2.0", "out/go.mod v1.1.0"])

    def test_a_merge_conflict_is_an_error(self):
        for path, (content, _) in USED.items():
            lines = content.split("\n")
            with self.subTest(path):
                file = self.write(path, "\n".join([*lines[:2], "<<<<<<< HEAD", *lines[2:]]))
                cause = "malformed XML" if content[0] == "<" else "it has a merge conflict marker"
                self.assertIn(f"line 3: {cause}", self.load(file, *distro_of(path), status=1))

    def test_refusals(self):
        for path, content, cause in (
                ("package-lock.json", '{"lockfileVersion": 5}', "has the version '5'"),
                ("package-lock.json", '{"lockfileVersion": 3, "packages": []}', "`packages` is not a table"),
                ("pnpm-lock.yaml", "lockfileVersion: '10.0'", "has the version '10.0'"),
                ("pnpm-lock.yaml", "lockfileVersion: '9.0'\na: " + "[" * 200 + "]" * 200, "the limit is 100"),
                ("pnpm-lock.yaml", "lockfileVersion: '9.0'\na: &a x\nb: [" + "*a," * 10001 + "]", "too many aliases"),
                ("pnpm-lock.yaml", "lockfileVersion: !!python/name:os.system '9.0'", "has the tag"),
                ("yarn.lock", "# yarn lockfile v1\na@1:\n", "has no version"),
                ("Cargo.lock", "version = 5", "has the version '5'"), ("Cargo.lock", "a = " + "[" * 9000, "nests deeper"),
                ("poetry.lock", "[[package]]\nname = 'a'", "cut short"), ("uv.lock", "version = 2", "has the version '2'"),
                ("go.mod", "module a\nrequire (\n", "never closed"), ("go.mod", "module a\nrequire b", "line 2: can't read"),
                ("requirements.txt", "a==1\nb=1", "line 2: expected a requirement"),
                ("requirements.txt", "-r absent.txt", "there is no such file"),
                ("pubspec.lock", "packages:\n  a: {source: sdk}\n  b: 1", "line 3: can't read 'b'"),
                ("pubspec.lock", "packages:\n  a: {version: '1'}", "line 2: can't read 'a'"),
                ("mix.lock", '%{\n"a": {:hex, :a, "1"\n"b"', "line 3: expected a comma or }"),
                ("mix.lock", '%{\n"a": {:hex, :a}}', "line 2: a lacks"),
                ("mix.lock", '%{"a": System.halt()}', "line 1: expected a comma or }, not '('"),
                ("mix.lock", "%{" + "[" * 9000, "line 1: expected a string"),
                ("renv.lock", '{"Packages": {\n"a": {"Version": []}}}', "line 2: can't read 'a'"),
                ("cabal.project.freeze", "constraints: a ==1,\n b ==2\n c ==3",
                 "line 2: expected a comma"),
                ("cabal.project.freeze", "constraints: a ==1,\n any.",
                 "line 2: expected a package"),
                ("stack.yaml.lock", "packages:\n- completed: {hackage: a}",
                 "line 2: can't read 'a'"),
                ("Manifest.toml", 'manifest_format = "3.0"', "has the version '3.0'"),
                ("Manifest.toml", '[[A]]\nuuid = "1"\n[[B]]\n', "line 3: can't read 'B'"),
                ("pdm.lock", "[[package]]\nname = 'a'", "which version of its format"),
                ("packages.config", "<packages>\n<package/></packages>",
                 "line 2: a package has no name"),
                ("status", USED["dpkg/status"][0], "as in --distro debian-12"),
                ("Packages", "Package: a\nVersion: 1\nPackage: b\n", "an empty line is missing"),
                ("primary.xml", PUBLISHED["primary.xml"][0][:-5], "malformed XML")):
            with self.subTest(cause):
                self.assertIn(cause, self.load(self.write(path, content), status=1))

    def test_a_missing_library_is_named(self):
        with mock.patch.dict(sys.modules, yaml=None, tomllib=None, tomli=None):
            for path, package in (("v9/pnpm-lock.yaml", "PyYAML"), ("Cargo.lock", "tomli")):
                self.assertIn(f"needs the Python package {package}", self.load(self.write(path, USED[path][0]), status=1))

    def test_requirements_include_each_other(self):
        self.write("sub/base.txt", "b==2\n-r ../requirements.txt\n")
        self.check("requirements.txt", "a==1\n-r sub/base.txt\n", ["a 1", "b 2"])
        self.check("requirements.txt", "", [])

    def test_the_distribution_comes_from_the_root(self):
        self.write("root/usr/lib/os-release", 'ID=ubuntu\nVERSION_ID="24.04"\n')
        self.write("elsewhere", "ID=debian\n")
        (self.folder / "root/etc").mkdir()
        (self.folder / "root/etc/os-release").symlink_to(self.folder / "elsewhere")
        self.load(self.write("root/var/lib/dpkg/status", USED["dpkg/status"][0]))
        self.assertEqual(self.query("SELECT ecosystem, release FROM component"), ["Ubuntu 24.04"])

    def test_apkindex_in_its_archive(self):
        content, expected = PUBLISHED["APKINDEX"]
        with tarfile.open(self.folder / "APKINDEX.tar.gz", "w:gz") as archive:
            archive.add(self.write("APKINDEX", content), "APKINDEX")
        self.load(self.folder / "APKINDEX.tar.gz")
        self.assertEqual(self.query(RELEASES), expected)

    def test_one_version_a_line(self):
        self.assertEqual(self.imported("v1.10.0\nv1.9.0\n", "--artifact", "a", "--scheme", "go"), ["a v1.9.0", "a v1.10.0"])

    def test_mutated_samples_are_read_or_refused(self):
        chance = random.Random(1)
        scraps = ["", "", "\n", '"', "'", ":", "[", "{", "}", "null", "[]", "{}", "1", " ", "@", "\\ud800", "\udcff", "*a", "=", "-"]
        for path, (content, _) in {**USED, **PUBLISHED}.items():
            for _ in range(25):
                start = chance.randrange(len(content))
                end = chance.choice([start, start + 1, start + 6, content.find('"', start + 1) + 1 or start, len(content)])
                mutated = (content[:start] + chance.choice(scraps) + content[end:]).encode("utf-8", "surrogateescape")
                file = self.write(path, mutated)
                with self.subTest(mutated), contextlib.redirect_stdout(io.StringIO()), \
                        contextlib.redirect_stderr(io.StringIO()) as errors:
                    status = cli.main(["import", str(self.db), str(file), *distro_of(path)])
                    self.assertTrue(status == 0 or (status == 1 and str(self.folder) in errors.getvalue()), errors.getvalue())
