"""A project owns what it brought, and one command audits it."""
import json
import os
import shutil
import subprocess
import sys
import zipfile

from support import ROOT, CommandTest, cyclonedx, osv

WAIVER = "id,package,reason\nT,left,never called\n"
VEX = json.dumps({"@context": "https://openvex.dev/ns/v0.2.0", "statements": [
    {"vulnerability": "T", "status": "fixed", "products": ["shop"]}]})


def lock(version="1.0.0"):
    packages = {"node_modules/left": {"version": version}}
    return json.dumps({"lockfileVersion": 3, "packages": packages})


def pom(name, *dependencies):
    coordinates = "<groupId>g</groupId><artifactId>{}</artifactId><version>1</version>".format
    listed = "".join(f"<dependency>{coordinates(each)}</dependency>" for each in dependencies)
    return f"<project>{coordinates(name)}<dependencies>{listed}</dependencies></project>"


class ProjectTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.records = self.write("osv.jsonl", osv("T", "npm", "left", "2.0.0"))
        self.shop = self.write("shop/package-lock.json", lock()).parent

    def statuses(self, *args):
        return {row["inventory"]: row["status"] for row in self.rows("audit", *args)}

    def audit(self, *args, status):
        return json.loads(self.command("audit", *args, "--format", "json", status=status)[0])


class Ownership(ProjectTest):
    def test_what_the_user_named_stays(self):
        named, found = (self.write(f"shop/{name}/yarn.lock", "# yarn lockfile v1") for name in "ab")
        waivers = self.write("shop/waivers.csv", WAIVER)
        self.load(self.records, named, waivers, self.write("web/package-lock.json", lock()))
        self.load(self.shop)
        for path in (named, found, waivers):
            path.unlink()
        self.assertIn("removed the inventory shop/b/yarn.lock\n", self.load(self.shop))
        self.assertEqual(self.inventories(),
                         ["a/yarn.lock", "shop/package-lock.json", "web/package-lock.json"])
        self.assertEqual(set(self.statuses().values()), {"waived"})

    def test_a_project_that_has_come_to_use_nothing(self):
        self.write("shop/waivers.csv", WAIVER)
        self.load(self.shop, self.records)
        shutil.rmtree(self.shop)
        self.shop.mkdir()
        self.assertIn("removed the waivers of shop/waivers.csv", self.load(self.shop))
        self.assertEqual([row["kind"] for row in self.rows("contents")], ["advisories"])

    def test_a_project_within_another(self):
        inner = self.write("shop/api/package-lock.json", lock())
        self.write("shop/api/waivers.csv", WAIVER)
        self.load(self.shop, inner.parent, self.records)
        self.load(self.shop, "--exclude", "api")
        self.assertEqual(self.statuses(), {"shop/api/package-lock.json": "waived",
                                           "shop/package-lock.json": "open"})
        shutil.rmtree(inner.parent)
        inner.parent.mkdir()
        self.load(inner.parent)
        self.assertEqual(self.inventories(), ["shop/package-lock.json"])

    def test_vex_about_a_product_holds_only_in_its_project(self):
        sbom = cyclonedx("pkg:npm/left@1.0.0", subject="shop")
        self.write("shop/own.cdx.json", sbom)
        self.write("shop/openvex.json", VEX)
        self.load(self.shop, self.write("other.cdx.json", sbom), self.records)
        self.assertEqual(self.statuses(), {"own.cdx.json": "waived", "other.cdx.json": "open",
                                           "shop/package-lock.json": "open"})

    def test_waivers_go_if_their_file_is_emptied_malformed_or_forgotten(self):
        self.load(self.shop, self.records)
        for content, options in (("", ()), ("id,package,reason,x\n", (self.records, "--skip-bad"))):
            self.load(self.write("accepted.csv", WAIVER))
            self.assertEqual(set(self.statuses().values()), {"waived"})
            self.load(self.write("accepted.csv", content), *options)
            self.assertEqual(set(self.statuses().values()), {"open"})
        self.write("shop/waivers.csv", WAIVER)
        self.load(self.shop)
        self.command("forget", self.db, "shop/waivers.csv")
        self.assertEqual(set(self.statuses().values()), {"open"})

    def test_what_an_earlier_release_stored_keeps_its_reach_until_it_is_imported_again(self):
        old = self.write("shop/old/package-lock.json", lock())
        self.write("shop/waivers.csv", WAIVER)
        self.load(self.shop, self.write("web/package-lock.json", lock()), self.records,
                  self.write("shop/deps.list", "   g:a:jar:1:compile\n"), "--exclude", "*.list")
        self.query("DROP TABLE versions_project_file")
        self.query("UPDATE versions_schema SET version = 2")
        self.command("migrate", self.db)
        self.assertEqual(self.statuses()["web/package-lock.json"], "waived")
        old.unlink()
        self.load(self.shop)
        self.assertEqual(self.statuses(), {"shop/package-lock.json": "waived",
                                           "web/package-lock.json": "open",
                                           "shop/deps.list": "unchecked"})

    def test_tests_are_read_only_for_what_they_use(self):
        self.write("shop/test/waivers.csv", WAIVER)
        self.write("shop/test/osv.json", "{")
        self.write("shop/test/g/a/1/a-1.pom", pom("a"))
        self.write("shop/test/bom.json", cyclonedx("pkg:npm/left@1.0.0"))
        self.load(self.records, self.shop)
        self.assertEqual((self.statuses(), self.versions()),
                         ({"bom.json": "open", "shop/package-lock.json": "open"}, []))

    def test_a_malformed_file_names_the_ways_out(self):
        for name in ("yarn.lock", "osv.jsonl"):
            path = self.write(f"shop/{name}", osv("U", "npm", "a", "2") + "{\n")
            error = self.load(self.shop, status=1)
            self.assertEqual((error.count("--exclude"), error.count("--skip-bad")), (1, 1))
            self.assertNotIn("--exclude", self.load(path, "--encoding", "none", status=1))
            self.load(self.shop, "--exclude", name)
            path.unlink()


class Sboms(ProjectTest):
    def names_after(self, *sboms):
        self.db.unlink(missing_ok=True)
        for path, subject in sboms:
            self.load(self.write(path, cyclonedx("pkg:npm/left@1.0.0", subject=subject)))
        return self.query("SELECT name, subject FROM versions_inventory ORDER BY name")

    def test_the_next_build_replaces_the_last(self):
        for old, new in (("till:41", "till:42"), ("till", "."), ("/src", "till"),
                         ("r.example:5000/till:main", "r.example:5000/till@x")):
            with self.subTest(new):
                self.assertEqual(self.names_after(("a/bom.json", old), ("a/bom.json", new)),
                                 [f"bom.json {new}"])

    def test_another_subject_replaces_nothing(self):
        for old, new in (("till:41", "cart:41"), ("org.shop:api", "org.shop:web")):
            with self.subTest(new):
                self.assertEqual(self.names_after(("a/bom.json", old), ("a/bom.json", new)),
                                 [f"a/bom.json {new}", f"bom.json {old}"])

    def test_a_subject_that_identifies_nothing(self):
        sboms = [("a/bom.json", "."), ("b/bom.json", "./b"), ("a/bom.json", "/a")]
        self.assertEqual(self.names_after(*sboms), ["a/bom.json /a", "bom.json ./b"])
        self.assertEqual(self.query("SELECT sbom FROM component ORDER BY 1"),
                         ["a/bom.json", "bom.json"])


class Gaps(ProjectTest):
    def test_a_skipped_advisory_concerns_every_inventory_until_its_file_is_whole(self):
        self.write("shop/package-lock.json", lock("2.0.0"))
        for name, good, bad in (("more.jsonl", osv("U", "npm", "a", "2"), "{\n"),
                                ("own.csv", "id,artifact,range\nA,g:a,<1\n", ",g:b,\n")):
            with self.subTest(name):
                self.load(self.shop, self.records, self.write(name, good + bad), "--skip-bad")
                self.assertEqual(self.statuses("--inventory", "shop/package-lock.json"),
                                 {None: "unchecked"})
                self.assertEqual([row["name"] for row in self.rows("vulnerable")], [name])
                self.load(self.write(name, good))
                self.assertEqual(self.statuses(), {})

    def test_a_zip_with_a_skipped_record_can_be_forgotten(self):
        with zipfile.ZipFile(self.folder / "all.zip", "w") as archive:
            archive.writestr("GHSA-aaaa-bbbb.json", "{")
        self.load(self.shop, self.records, self.folder / "all.zip", "--skip-bad")
        self.assertIn({"kind": "skipped", "name": "all.zip", "count": 1, "newest": None},
                      self.rows("contents"))
        self.command("forget", self.db, "all.zip")
        self.assertEqual(self.statuses(), {"shop/package-lock.json": "open"})

    def test_only_a_package_managers_own_file_shows_that_nothing_is_used(self):
        for name, content, status in (("requirements.txt", "-e .", 4), ("bom.json", cyclonedx(), 4),
                                      ("yarn.lock", "# yarn lockfile v1", 0),
                                      ("pom.xml", pom("a"), 0)):
            with self.subTest(name):
                self.audit(self.write(f"empty/{name}", content), status=status)

    def test_a_record_of_several_ecosystems_makes_none_look_fresh(self):
        shared = json.loads(osv("U", "npm", "a", "2", modified="2999-01-01T00:00:00Z"))
        shared["affected"] += json.loads(osv("U", "PyPI", "a", "2"))["affected"]
        self.write("shop/package-lock.json", lock("2.0.0"))
        self.load(self.shop, self.records, self.write("more.json", json.dumps(shared)))
        for _ in ("as it is", "as 1.2.0 left it"):
            self.assertEqual(self.statuses("--max-age", "99999"), {})
            self.assertEqual(self.statuses("--max-age", "1"),
                             {"shop/package-lock.json": "unchecked"})
            self.query("DROP TABLE IF EXISTS versions_osv_newest")


class OneCommand(ProjectTest):
    def test_a_catalogue_lends_only_what_holds_everywhere_and_is_unchanged(self):
        self.write("web/package-lock.json", lock())
        self.write("web/waivers.csv", WAIVER)
        self.load(self.records, self.folder / "web")
        self.assertEqual(len(self.audit(self.shop, self.db, status=3)), 1)
        self.load(self.write("accepted.csv", WAIVER))
        before = self.db.read_bytes()
        self.audit(self.shop, self.db, status=0)
        self.assertEqual(self.db.read_bytes(), before)

    def test_the_later_copy_of_a_record_wins(self):
        self.load(self.records)
        for year, status in ((2025, 3), (2027, 0)):
            copy = osv("T", "npm", "left", "0.5.0", modified=f"{year}-01-01T00:00:00Z")
            self.audit(self.shop, self.db, self.write("copy.json", copy), status=status)

    def test_a_catalogue_lends_poms_own_advisories_and_gaps(self):
        self.write("m2/g/a/1/a-1.pom", pom("a", "b"))
        self.write("m2/g/b/1/b-1.pom", pom("b"))
        self.load(self.folder / "m2", self.write("own.csv", "id,artifact,range\nA,g:b,<2\n"),
                  self.write("r.jsonl", osv("U", "Maven", "g:c", "2") + "{\n"), "--skip-bad")
        rows = self.audit(self.write("app/pom.xml", pom("app", "a")).parent, self.db, status=3)
        self.assertEqual([(row["package"], row["status"]) for row in rows],
                         [("g:b", "open"), ("r.jsonl", "unchecked")])

    def test_catalogues_of_earlier_releases_lend(self):
        sbom = ROOT / "sql/sample/shop.cdx.json"
        for release in ("1.1.0", "1.2.0"):
            with self.subTest(release):
                shutil.copy(ROOT / f"tests/compat/{release}.db", self.db)
                lent = self.audit(sbom, self.db, "--inventory", "new", status=3)
                self.load(sbom, "--inventory", "new")
                self.assertEqual(lent, self.rows("audit", "--inventory", "new"))

    def test_only_a_malformed_inventory_in_a_directory_is_no_error(self):
        broken = self.write("shop/api/Cargo.lock", "[[")
        self.write("shop/bom.json", cyclonedx(vulnerabilities=[{"analysis": {"state": "odd"}}]))
        rows = self.audit(self.shop, self.records, status=3)
        self.assertEqual([row["status"] for row in rows], ["open", "unchecked", "unchecked"])
        self.command("audit", broken, self.records, status=1)
        self.write("shop/osv.json", "{")
        self.command("audit", self.shop, self.records, status=1)

    def test_it_leaves_no_file_even_if_it_is_killed(self):
        temporary = self.folder / "temporary"
        temporary.mkdir()
        before = set(self.folder.rglob("*"))
        environment = {**os.environ, "TMPDIR": str(temporary), "SQLITE_TMPDIR": str(temporary)}
        command = [sys.executable, ROOT / "bindings/python/sqlite-versions", "audit", "shop", "-"]
        with subprocess.Popen(command, cwd=self.folder, env=environment,
                              stdin=subprocess.PIPE) as process:
            for number in range(20000):
                process.stdin.write(osv(f"R-{number}", "npm", "a", "2").encode())
            process.stdin.flush()
            process.kill()
        self.assertEqual(set(self.folder.rglob("*")), before)
