"""Where a Maven build starts, and what it is given. tests/oracles/builds.py runs these builds with
the real Maven."""
from typing import NamedTuple

from support import CommandTest, export
from test_maven import dependencies
from test_maven_projects import plugins, profiles, project

V_IS_1 = "<properties><v>1</v></properties>"
HAS_MODULE = "<packaging>pom</packaging><modules><module>m</module></modules>"

PUBLISHED = {"a": "", "b": "", "c": "", "lib": V_IS_1 + dependencies("b:${v}"),
             "open": dependencies("c:${v}")}
REPOSITORY = {f"repo/g/{name}/{version}/{name}-{version}.pom": project(name, body, version)
              for name, body in PUBLISHED.items() for version in "123"}


class Build(NamedTuple):
    title: str
    files: dict
    used: list
    used_in_3_8: list = None  # if that differs


def property_is(name, value=None):
    return f"<property><name>{name}</name>{f'<value>{value}</value>' if value else ''}</property>"


BUILDS = [
    Build("-D beats the project's properties, but not those of a dependency",
          {".mvn/maven.config": "-Dv=2",
           "pom.xml": project("app", V_IS_1 + dependencies("a:${v}", "lib:1"))},
          ["a 2", "b 1", "lib 1"]),
    Build("a module's own .mvn plays no part",
          {".mvn/maven.config": "-Dv=2", "pom.xml": project("app", HAS_MODULE),
           "m/.mvn/maven.config": "-Dv=3",
           "m/pom.xml": project("m", V_IS_1 + dependencies("a:${v}"))},
          ["a 2"]),
    Build("nor does one that has only a wrapper",
          {".mvn/maven.config": "-Dv=2", "pom.xml": project("app", HAS_MODULE),
           "m/.mvn/wrapper/maven-wrapper.properties": "",
           "m/pom.xml": project("m", V_IS_1 + dependencies("a:${v}"))}, ["a 2"]),
    Build("-f is followed",
          {".mvn/maven.config": "-f\nreal.xml", "real.xml": project("real", dependencies("a:1")),
           "pom.xml": project("app", dependencies("b:1"))}, ["a 1"]),
    Build("packaging and maven.version are properties",
          {"pom.xml": project("app", profiles(a=property_is("packaging", "jar"),
                                              b=property_is("packaging", "war"),
                                              c=property_is("maven.version")))},
          ["a 1", "c 1"], ["c 1"]),
    Build("an activation is interpolated",
          {".mvn/maven.config": "-Dw=1",
           "pom.xml": project("app", V_IS_1 + profiles(a=property_is("w", "${v}")))}, ["a 1"], []),
    Build("an OS version may be a pattern",
          {"pom.xml": project("app", profiles(a="<os><version>regex:.*</version></os>"))},
          ["a 1"], []),
]


class Builds(CommandTest):
    def import_build(self, files, *options):
        self.db.unlink(missing_ok=True)
        self.root = self.folder / f"app{len(list(self.folder.iterdir()))}"
        for name, content in (*REPOSITORY.items(), *((self.root / n, c) for n, c in files.items())):
            self.write(name, content)
        self.load(self.root, self.folder / "repo", *options)

    def used(self):
        return self.query("SELECT DISTINCT ifnull(problem, substr(name, 3) || ' ' || version)"
                          " FROM component ORDER BY 1")

    def test_each_build(self):
        for build in BUILDS:
            with self.subTest(build.title):
                self.import_build(build.files)
                self.assertEqual(self.used(), build.used)

    def test_the_option_property_gives_a_dependency_only_what_it_lacks(self):
        pom = project("app", V_IS_1 + dependencies("a:${v}", "lib:1", "open:1"))
        self.import_build({"pom.xml": pom}, "--property", "v=2")
        self.assertEqual(self.used(), ["a 2", "b 1", "c 2", "lib 1", "open 1"])

    def test_a_line_that_two_releases_read_differently_is_a_problem(self):
        for config, problems in (("-Dv=2 -Dw=3", 1), ("-Dv=2\n-Dw=3", 0)):
            self.import_build({".mvn/maven.config": config, "pom.xml": project("app")})
            self.assertEqual(len(self.used()), problems)

    def test_a_problem_is_given_once_however_many_ask(self):
        for name in "xy":
            self.write(f"repo/g/{name}/1/{name}-1.pom", project(name, dependencies("gone:[5,)")))
        self.import_build({"pom.xml": project("app", dependencies("x:1:test", "y:1"))})
        self.assertEqual(self.query("SELECT name FROM component WHERE problem IS NOT NULL"),
                         ["g:gone"])
        self.assertIn("g:gone", [row["package"] for row in self.rows("audit", "--omit-dev")])

    def test_a_malformed_pom_is_a_problem_only_for_who_needs_it(self):
        self.write("repo/g/bad/1/bad-1.pom", "<project>")
        for needed, problems in (("a:1", []), ("bad:1", ["g:bad"])):
            self.import_build({"pom.xml": project("app", dependencies(needed))})
            self.assertEqual(self.query("SELECT name FROM component WHERE problem IS NOT NULL"),
                             problems)

    def test_an_unknown_profile_is_an_error_in_an_audit(self):
        self.import_build({"pom.xml": project("app", profiles(a=""))}, "--profile", "b")
        inputs = (self.root, self.folder / "repo", self.write("osv.jsonl", export("Maven")))
        self.command("audit", *inputs, "--profile", "b", status=1)
        self.command("audit", *inputs, "--profile", "a")

    def test_profiles_and_plugins_that_are_left_out(self):
        build = f"<build>{plugins('tool', more=dependencies('c:1'))}</build>"
        self.import_build({"pom.xml": project("app", profiles(a="", b="") + build)},
                          "--profile", "a")
        self.assertEqual([(row["path"], row["reason"]) for row in self.rows("left_out")], [
            ("pom.xml", "its profile b is not active"),
            ("pom.xml", "the dependencies of its plugin tool are not resolved")])
