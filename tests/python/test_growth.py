"""The work of each reader and of each kind of waiver grows in step with its input. We count
Python's calls and SQLite's instructions, since time would differ from run to run."""
import cProfile
import json
import shutil
from unittest import mock

from sized_files import FILES, each
from support import CommandTest, cyclonedx

from sqlite_versions_cli import catalogue

SIZES = (2, 52, 202)  # the first shows the fixed cost, and the last adds four times the second
MOST_GROWTH = 4.7
NOISE = 300  # as of a cache that has filled


def many_files(name, content, count):
    return {name.replace("#", str(n)): content.replace("#", str(n)) for n in range(count)}


def go_workspace(count):
    module = "module a.example/m#\ngo 1.21\nrequire a.example/p v1.0.0\n"
    return {"go.work": each("use ./m#\n")(count), **many_files("m#/go.mod", module, count)}


def yarn_workspace(count):
    return {"package.json": each('"w#"', '{"workspaces": [', "]}", ",")(count),
            "yarn.lock": FILES["yarn.lock"](count),
            **many_files("w#/package.json", '{"dependencies": {"p#": "^1"}}', count)}


def small_sboms(count):
    return many_files("app#.cdx.json", cyclonedx("pkg:npm/p#@1.0.0"), count)


def chain(count, **more):
    """An SBOM in which each package needs the next, and has a flaw."""
    components = [{"name": f"p{n}", "bom-ref": f"p{n}", "purl": f"pkg:npm/p{n}@1.0.0"}
                  for n in range(count)]
    needs = [{"ref": f"p{n - 1}", "dependsOn": [f"p{n}"]} for n in range(count)]
    return {"bom.json": cyclonedx(*components, subject="shop", dependencies=needs, **more),
            "osv.jsonl": FILES["osv.jsonl"](count)}


def with_table(header, row):
    return lambda count: {**chain(count), "waivers.csv": each(row, header)(count)}


def with_openvex(product):
    statement = ('{"vulnerability": {"name": "T-#"}, "status": "fixed", "products": [%s]}'
                 % json.dumps(product))
    start = '{"@context": "https://openvex.dev/ns/v0.2.0", "statements": ['
    return lambda count: {**chain(count), "vex.json": each(statement, start, "]}", ",")(count)}


def analyses(count):
    return [{"id": f"T-{n}", "analysis": {"state": "not_affected"}, "affects": [{"ref": f"p{n}"}]}
            for n in range(count)]


def with_cyclonedx_vex(count):
    return {**chain(count), "vex.json": cyclonedx(subject="shop", vulnerabilities=analyses(count))}


def waived_manifests(count):
    return {**many_files("m#/package.json", '{"dependencies": {"p": "^1"}}', count),
            "waivers.csv": each(",m#/package.json\n", "id,package\n")(count)}


def waivers_in_folders(count):
    lock_file = '{"lockfileVersion": 3, "packages": {"node_modules/p#": {"version": "1.0.0"}}}'
    return {**many_files("m#/package-lock.json", lock_file, count),
            **many_files("m#/waivers.csv", "id,package\nT-#,p#\n", count),
            "osv.jsonl": FILES["osv.jsonl"](count)}


PROJECTS = {"go.work": go_workspace, "Yarn's workspaces": yarn_workspace, "SBOMs": small_sboms}
WAIVERS = {
    "a table": with_table("id,package\n", "T-#,p#\n"),
    "a table for any package": with_table("id,package\n", "T-#,\n"),
    "a table for one inventory": with_table("id,package,inventory\n", "T-#,p#,bom.json\n"),
    "OpenVEX about packages": with_openvex({"@id": "pkg:npm/p#@1.0.0"}),
    "OpenVEX about the subject":
        with_openvex({"@id": "shop", "subcomponents": [{"@id": "pkg:npm/p#@1.0.0"}]}),
    "an SBOM's analyses": lambda count: chain(count, vulnerabilities=analyses(count)),
    "a CycloneDX VEX": with_cyclonedx_vex,
    "manifests": waived_manifests,
    "a file in each folder": waivers_in_folders,
}


class Growth(CommandTest):
    def work(self, files, arguments):
        shutil.rmtree(self.folder / "shop", ignore_errors=True)
        self.db.unlink(missing_ok=True)
        for name, content in files.items():
            self.write(f"shop/{name}", content)
        # SQLite calls a function of catalogue.py after so many instructions.
        often = mock.patch.object(catalogue, "STEPS_BETWEEN_SIGNALS", 25)
        with often, cProfile.Profile() as counts:
            self.command(*arguments)
        work = {"Python": 0, "SQLite": 0}
        for entry in counts.getstats():
            is_sqlite = getattr(entry.code, "co_filename", "") == catalogue.__file__
            work["SQLite" if is_sqlite else "Python"] += entry.callcount
        return work

    def check(self, title, files_of, *arguments):
        with self.subTest(title):
            self.work(files_of(SIZES[0]), arguments)  # which imports modules and fills caches
            fixed, small, large = (self.work(files_of(size), arguments) for size in SIZES)
            for kind in fixed:
                self.assertLess(large[kind] - fixed[kind],
                                MOST_GROWTH * (small[kind] - fixed[kind]) + NOISE, kind)

    def test_each_reader(self):
        for name, content in FILES.items():
            self.check(name, lambda count: {name: content(count)},
                       "import", self.db, self.folder / "shop" / name, "--distro", "debian-12")

    def test_projects_of_many_parts(self):
        for title, files_of in PROJECTS.items():
            self.check(title, files_of, "import", self.db, self.folder / "shop")

    def test_each_kind_of_waiver(self):
        """The audit passes only if they do waive."""
        for title, files_of in WAIVERS.items():
            self.check(title, files_of, "audit", self.folder / "shop")
