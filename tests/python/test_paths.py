"""Who needs whom: the report why, `through` in the audit, and what only development uses."""
import json

from support import CRATES_IO, FROM_CRATES_IO, CommandTest, cyclonedx, export, osv


def as_json(value):
    return json.dumps(value, indent=1)


def toml_packages(*packages):
    return "".join(f'[[package]]\nname = "{name}"\nversion = "1.0.0"\n{more}\n'
                   for name, more in packages)


def yarn_entry(name, *needed):
    lines = "".join(f'    {each} "^1"\n' for each in needed)
    return f'{name}@^1:\n  version "1.0.0"\n' + (lines and f"  dependencies:\n{lines}")


def later_yarn_entry(name, *needed, location="npm:1.0.0", wanted="npm:^1"):
    return (f'"{name}@{wanted}":\n  version: 1.0.0\n  resolution: "{name}@{location}"\n'
            f"  dependencies: {json.dumps(dict.fromkeys(needed, 'npm:^1'))}\n")


# In each sample the project needs web, and for development lint. web needs http, http needs tls
# and web, and lint needs tls and colour.
NEEDS = {"web": ["http"], "http": ["tls", "web"], "tls": [], "lint": ["tls", "colour"],
         "colour": []}
PACKAGE_JSON = {"dependencies": {"web": "^1"}, "devDependencies": {"lint": "^1"}}
UV_INDEX = 'source = { registry = "a" }\n'


def table(names, value="^1"):
    return dict.fromkeys(names, value)


def uv_list(names):
    return "[" + ", ".join(f'{{ name = "{name}" }}' for name in names) + "]"


def pnpm(version, key, section):
    importers = {".": {"dependencies": {"web": {"version": "1.0.0"}, "own": "link:own"},
                       "devDependencies": {"lint": "1.0.0"}}}
    packages = {key.format(name): {"dependencies": table(needed, "1.0.0")}
                for name, needed in NEEDS.items()}
    return (f"lockfileVersion: '{version}'\nimporters: {json.dumps(importers)}\n"
            f"{section}: {json.dumps(packages)}\n")


PROJECTS = {
    "npm": {"package-lock.json": as_json({"lockfileVersion": 3, "packages": {"": PACKAGE_JSON, **{
        f"node_modules/{name}": {"version": "1.0.0", "dependencies": table(needed)}
        for name, needed in NEEDS.items()}}})},
    "bun": {"bun.lock": as_json({
        "lockfileVersion": 1, "workspaces": {"": PACKAGE_JSON},
        "packages": {name.replace("colour", "lint/colour"):
                     [f"{name}@1.0.0", "", {"dependencies": table(needed)}]
                     for name, needed in NEEDS.items()}})},
    "pnpm-5": {"pnpm-lock.yaml": pnpm("5.4", "/{}/1.0.0", "packages")},
    "pnpm-6": {"pnpm-lock.yaml": pnpm("6.0", "/{}@1.0.0", "packages")},
    "pnpm-9": {"pnpm-lock.yaml": pnpm("9.0", "{}@1.0.0", "snapshots")},
    "yarn-1": {
        "package.json": as_json({"workspaces": ["parts/*"], "devDependencies": {"lint": "^1"}}),
        "parts/a/package.json": as_json({"dependencies": {"web": "^1"}}),
        "yarn.lock": "# yarn lockfile v1\n" + "".join(
            yarn_entry(name, *needed) for name, needed in NEEDS.items())},
    "yarn-4": {
        "package.json": as_json(PACKAGE_JSON),
        "yarn.lock": "__metadata:\n  version: 8\n"
        + later_yarn_entry("shop", "web", "lint", location="workspace:.", wanted="workspace:.")
        + later_yarn_entry("colour", location="patch:colour@npm%3A1.0.0#builtin",
                           wanted="patch:colour@npm%3A^1#builtin")
        + "".join(later_yarn_entry(name, *needed) for name, needed in NEEDS.items())},
    "cargo": {"Cargo.lock": toml_packages(
        ("shop", f'dependencies = ["web", "lint 1.0.0 ({CRATES_IO})"]'),
        *((name, f"{FROM_CRATES_IO}dependencies = {json.dumps(needed)}")
          for name, needed in NEEDS.items()))},
    "uv": {"uv.lock": "version = 1\n" + toml_packages(
        ("shop", f'source = {{ virtual = "." }}\ndependencies = {uv_list(["web"])}\n'
                 f'dev-dependencies.dev = {uv_list(["lint"])}'),
        *((name, f"{UV_INDEX}dependencies = {uv_list(needed)}")
          for name, needed in NEEDS.items()))},
    "poetry": {
        "pyproject.toml": '[project]\ndependencies = ["Web[fast]>=1"]\n'
                          '[tool.poetry.group.dev.dependencies]\nlint = "*"',
        "poetry.lock": toml_packages(*(
            (name, "".join(f'dependencies.{each.upper()} = "*"\n' for each in needed))
            for name, needed in NEEDS.items())) + "[metadata]"},
    "bundler": {"Gemfile.lock": "GEM\n  specs:\n" + "".join(
        f"    {name} (1.0.0)\n" + "".join(f"      {each} (>= 1)\n" for each in needed)
        for name, needed in NEEDS.items()) + "\nDEPENDENCIES\n  lint!\n  web (~> 1)\n"},
    "nuget": {"packages.lock.json": as_json({"version": 1, "dependencies": {"net8.0": {
        "Own": {"type": "Project", "dependencies": {"Lint": "1"}},
        **{name: {"type": "Direct" if name == "web" else "Transitive", "resolved": "1.0.0",
                  "dependencies": table(needed)} for name, needed in NEEDS.items()}}}})},
}

REFS = {"shop": ["lock"], "lock": ["web", "lint"], **NEEDS}  # `lock` is a file, and no package
COMPONENTS = [{"bom-ref": name, "name": name, "purl": f"pkg:npm/{name}@1.0.0"} for name in NEEDS]
EDGES = [(needer, needed) for needer in REFS for needed in REFS[needer]]

SBOMS = {
    "CycloneDX": cyclonedx(
        *COMPONENTS, {"bom-ref": "lock", "name": "lock", "type": "file"},
        dependencies=[{"ref": ref, "dependsOn": needed} for ref, needed in REFS.items()]),
    "CycloneDX XML": '<bom xmlns="http://cyclonedx.org/schema/bom/1.6"><components>' + "".join(
        f'<component bom-ref="{name}"><name>{name}</name>'
        f'<purl>pkg:npm/{name}@1.0.0</purl></component>'
        for name in NEEDS) + "</components><dependencies>" + "".join(
        f'<dependency ref="{needer}"><dependency ref="{needed}"/></dependency>'
        for needer, needed in EDGES) + "</dependencies></bom>",
    "SPDX 2": as_json({"spdxVersion": "SPDX-2.3", "packages": [
        {"SPDXID": name, "name": name, "externalRefs": [
            {"referenceType": "purl", "referenceLocator": f"pkg:npm/{name}@1.0.0"}]}
        for name in NEEDS], "relationships": [
        {"spdxElementId": needed, "relationshipType": "DEPENDENCY_OF", "relatedSpdxElement": needer}
        if needer == "lint" else
        {"spdxElementId": needer, "relationshipType": "DEPENDS_ON", "relatedSpdxElement": needed}
        for needer, needed in EDGES]}),
    "SPDX 3": as_json({"@context": "https://spdx.org/rdf/3.0.1/spdx-context.jsonld", "@graph": [
        *({"type": "software_Package", "spdxId": name, "name": name,
           "software_packageUrl": f"pkg:npm/{name}@1.0.0"} for name in NEEDS),
        *({"type": "Relationship", "relationshipType": "dependsOn", "from": ref, "to": needed}
          for ref, needed in REFS.items())]}),
}


def pom(name, *needed):
    listed = "".join(f"<dependency><groupId>t</groupId><artifactId>{each}</artifactId>"
                     "<version>1.0.0</version></dependency>" for each in needed)
    return (f"<project><groupId>t</groupId><artifactId>{name}</artifactId><version>1.0.0</version>"
            f"<dependencies>{listed}</dependencies></project>")


class Paths(CommandTest):
    def project(self, name, files):
        self.db.unlink(missing_ok=True)
        for path, content in files.items():
            self.write(f"{name}/{path}", content)
        self.load(self.folder / name)

    def why(self, name):
        return [(row["path"] or row["problem"]).replace(" 1.0.0", "")
                for row in self.rows("why", "--artifact", name)]

    def for_development(self):
        return sorted(set(self.query("SELECT name FROM versions_item WHERE dev")))

    def assert_paths(self, prefix=""):
        for name, paths in (("tls", ["lint > tls", "web > http > tls"]), ("web", ["web"]),
                            ("colour", ["lint > colour"]), ("absent", [])):
            self.assertEqual([path.replace(prefix, "") for path in self.why(prefix + name)], paths)

    def test_each_lock_file_keeps_its_graph(self):
        for name, files in PROJECTS.items():
            with self.subTest(name):
                self.project(name, files)
                self.assert_paths()
                finds_dev = name in ("pnpm-9", "yarn-1", "yarn-4", "uv")
                self.assertEqual(self.for_development(), ["colour", "lint"] if finds_dev else [])

    def test_each_sbom_keeps_its_graph(self):
        for name, content in SBOMS.items():
            with self.subTest(name):
                self.imported(content)
                self.assert_paths()

    def test_composer_follows_what_a_package_replaces(self):
        packages = [{"name": f"t/{name}", "version": "1.0.0",
                     "require": table(["php", *(f"t/{each}" for each in needed)])}
                    for name, needed in {**NEEDS, "web": ["old-http"]}.items()]
        packages[1]["replace"] = {"t/old-http": "*"}
        self.project("shop", {
            "composer.lock": as_json({"content-hash": "1", "packages": packages}),
            "composer.json": as_json({"require": {"T/Web": "*"}, "require-dev": {"t/lint": "*"}})})
        self.assert_paths("t/")

    def test_a_maven_dependency_brings_what_it_asks_for_though_another_wins(self):
        self.project("shop", {"pom.xml": pom("shop", "web", "lint"), **{
            f"repository/{name}.pom": pom(name, *needed) for name, needed in NEEDS.items()}})
        self.assert_paths("t:")

    def test_the_tops_of_an_sbom_are_direct_if_it_names_none(self):
        self.imported(cyclonedx(*COMPONENTS, dependencies=[{"ref": "lint", "dependsOn": ["tls"]}]))
        self.assertEqual(self.why("tls"), ["lint > tls"])
        self.assertIn("no direct dependency leads to it", self.why("web")[0])

    def test_without_a_path_there_is_a_problem(self):
        self.project("list", {"requirements.txt": "Web==1"})
        self.assertIn("does not say who needs whom", self.why("WEB")[0])
        self.project("alone", {"yarn.lock": PROJECTS["yarn-1"]["yarn.lock"]})
        self.assertIn("with its manifest beside it", self.why("tls")[0])
        self.query("DELETE FROM versions_document")
        self.assertEqual(self.why("tls"), ["it was stored without a graph; import it again"])

    def test_in_doubt_nothing_is_for_development(self):
        classic, later = PROJECTS["yarn-1"], PROJECTS["yarn-4"]
        needs_colour = later_yarn_entry("stray", "colour")
        has_peer = later["yarn.lock"].replace('"tls@npm:^1":\n',
                                              '"tls@npm:^1":\n  peerDependencies: {colour: "*"}\n')
        cases = {
            "a workspace's manifest is malformed": ({**classic, "parts/b/package.json": "{"}, []),
            "the manifest is absent": ({"yarn.lock": later["yarn.lock"]}, []),
            "the dependencies are malformed": (
                {**later, "yarn.lock": later["yarn.lock"].replace("{}", "[1]")}, []),
            "nothing leads to what needs it": (
                {**later, "yarn.lock": later["yarn.lock"] + needs_colour}, ["lint"]),
            "it is a peer of what production uses": ({**later, "yarn.lock": has_peer}, ["lint"]),
        }
        for number, (title, (files, expected)) in enumerate(cases.items()):
            with self.subTest(title):
                self.project(f"shop{number}", files)
                self.assertEqual(self.for_development(), expected)

    def test_a_graph_goes_with_its_inventory(self):
        self.project("shop", PROJECTS["npm"])
        self.load(self.folder / "shop")
        self.assertEqual(self.query("SELECT count(*) FROM versions_edge"), ["5"])
        self.command("forget", self.db, "shop/package-lock.json")
        for name in ("versions_document", "versions_node", "versions_edge"):
            self.assertEqual(self.query(f"SELECT * FROM {name}"), [])

    def audit(self, *options):
        return " ".join(self.command("report", self.db, "audit", *options)[0].split())

    def test_the_audit_names_the_direct_dependencies(self):
        records = osv("T", "npm", "tls", "2") + osv("W", "npm", "web", "2")
        self.project("shop", {**PROJECTS["npm"], "osv.jsonl": records})
        self.assertIn("tls 1.0.0: upgrade to 2.0.0 through lint and web unknown", self.audit())
        self.assertIn("web 1.0.0: upgrade to 2.0.0 unknown", self.audit())
        self.assertEqual(self.audit("--format", "sarif").count("It comes through lint and web."), 1)

    def test_the_audit_names_only_the_nearest_few(self):
        needers = {f"node_modules/{name}": {"version": "1.0.0", "dependencies": {"tls": "*"}}
                   for name in "abcde"}
        packages = {"": {"dependencies": table("abcde")}, "node_modules/tls": {"version": "1.0.0"},
                    **needers}
        self.project("shop", {"osv.jsonl": osv("T", "npm", "tls", "2"), "package-lock.json":
                              as_json({"lockfileVersion": 3, "packages": packages})})
        self.assertIn("through a, b, c and others", self.audit())

    def test_a_go_line_is_only_the_least_version(self):
        for more, count in (("", 1), ("toolchain go1.21.1", 0)):
            self.project("shop", {"go.mod": f"module shop\ngo 1.21.0\n{more}",
                                  "osv.jsonl": osv("T", "Go", "stdlib", "1.22.0")})
            self.assertEqual(self.audit().count("only the least version"), count)

    def test_one_cause_is_one_paragraph_for_all_inventories(self):
        self.project("shop", {"osv.jsonl": export("Maven"),
                              "a/pom.xml": pom("a", "web", "tls"), "b/pom.xml": pom("b", "lint")})
        self.assertEqual(self.audit().count("Not checked"), 1)
        self.assertIn("3 packages, because its dependencies are not known", self.audit())
        self.assertIn("in shop/a/pom.xml, shop/b/pom.xml", self.audit())
