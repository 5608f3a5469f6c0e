"""How inventories are named and replaced, and what an import says of its inputs."""
import bz2
import gzip
import itertools
import json
import lzma
import os
from unittest import mock

from support import CommandTest, cyclonedx, osv

LOCK = "g:a:1=runtimeClasspath\n"


class Names(CommandTest):
    def test_sboms_go_by_their_subject(self):
        api, web = (self.write(f"{name}/bom.json", cyclonedx(f"pkg:npm/{name}@1.0.0", subject=name)) for name in ("api", "web"))
        self.assertIn("stored the inventory bom.json: 1 item\n", self.load(api))
        self.assertIn("stored the inventory web/bom.json", self.load(web))
        self.assertIn("replaced the inventory web/bom.json", self.load(web))
        self.assertIn("replaced the inventory bom.json", self.load(self.write("next/bom.json", cyclonedx(subject="api"))))
        self.assertEqual((self.inventories(), self.items()), (["bom.json", "web/bom.json"], ["web 1.0.0"]))

    def test_one_import_replaces_nothing_of_its_own(self):
        paths = [self.write(f"{name}/bom.json", cyclonedx(f"pkg:npm/{name}@1.0.0")) for name in "ab"]
        for _ in range(2):
            self.load(*paths, paths[0])
            self.assertEqual((self.inventories(), self.items()), (["b/bom.json", "bom.json"], ["a 1.0.0", "b 1.0.0"]))

    def test_a_file_keeps_its_name_however_it_is_reached(self):
        self.load(self.write("one/api/gradle.lockfile", LOCK))
        os.symlink(self.folder / "one", self.folder / "link")
        self.load(self.folder / "link", self.write("two/api/gradle.lockfile", LOCK))
        self.assertEqual(self.inventories(), ["api/gradle.lockfile", "two/api/gradle.lockfile"])

    def test_a_given_name_takes_every_input(self):
        self.load(self.write("old", "pkg:npm/old@1.0.0"), "--inventory", "shop")
        self.load(self.write("bom", cyclonedx("pkg:npm/a@1.0.0")), self.write("list", "g:b,2\nc,3"), self.write("lock", LOCK),
                  "--inventory", "shop")
        self.assertEqual((self.inventories(), self.items(), self.versions()), (["shop"], ["a 1.0.0", "c 3", "g:a 1", "g:b 2"], []))

    def test_forget(self):
        self.load(self.write("api/gradle.lockfile", "empty=x\n"))
        self.assertEqual(self.rows("vulnerable"), [])
        self.command("forget", self.db, "api/gradle.lockfile")
        self.assertIn("no inventory", self.rows("vulnerable")[0]["problem"])
        self.assertIn("no inventory 'api'", self.command("forget", self.db, "api", status=1)[1])

    def test_a_list_without_an_ecosystem_meets_own_advisories(self):
        self.load(self.write("list", "gateway,1.2.0"), "--scheme", "sls", "--inventory", "shop")
        self.assertIn("no advisory of your own is in SLS", self.rows("vulnerable")[0]["problem"])
        self.load(self.write("own", "id,artifact,range\nOWN-1,gateway,<1.3.0"), "--scheme", "sls")
        self.assertEqual([(row["id"], row["problem"]) for row in self.rows("vulnerable")], [("OWN-1", None)])

    def test_what_was_skipped_stays_in_the_report(self):
        self.load(self.write("o", osv("A", "Maven", "g:z", "1")), self.write("a/gradle.lockfile", LOCK + "what\n"),
                  self.write("b/bom.json", '{"bomFormat": "Cyc'), "--skip-bad")
        self.assertEqual([(row["sbom"], "skipped" in row["problem"]) for row in self.rows("vulnerable")],
                         [("a/gradle.lockfile", True), ("b/bom.json", True)])

    def test_maven_lists(self):
        self.load(self.write("api/deps.txt", "   g:a:jar:1:compile\n   g:b:jar:2:test\n"))
        self.assertEqual((self.items(), self.versions()), (["g:a 1", "g:b 2"],) * 2)
        self.assertEqual(self.query("SELECT inventory, name FROM versions_item WHERE dev"), ["api/deps.txt g:b"])


class Development(CommandTest):
    """--omit-dev must never hide a package that production uses too."""

    def npm_lock(self, *entries):
        packages = {f"node_modules/x{n}/node_modules/a": {"version": "1.0.0", **entry} for n, entry in enumerate(entries)}
        return json.dumps({"lockfileVersion": 3, "packages": packages})

    def without_dev(self):
        return [(row["id"], row["status"]) for row in self.rows("audit", "--omit-dev")]

    def test_a_release_beside_a_fork(self):
        release, fork = {}, {"resolved": "git+ssh://example.org/a.git"}
        self.load(self.write("osv", osv("A", "npm", "a", "2.0.0")))
        for entries in ((release, {**fork, "dev": True}), ({**release, "dev": True}, fork)):
            self.load(self.write("shop/package-lock.json", self.npm_lock(*entries)))
            self.assertEqual(self.without_dev(), [("A", "open"), (None, "unchecked")])

    def test_several_files_in_any_order_and_batch(self):
        dev = self.write("dev/package-lock.json", self.npm_lock({"dev": True}))
        self.load(self.write("osv", osv("A", "npm", "a", "2.0.0")), dev, "--inventory", "shop")
        self.assertEqual(self.without_dev(), [])
        for production in (self.write("live/package-lock.json", self.npm_lock({})), self.write("bom", cyclonedx("pkg:npm/a@1.0.0"))):
            for paths, batch in itertools.product(((dev, production), (production, dev)), (1, 100)):
                with self.subTest(paths=paths, batch=batch), mock.patch("sqlite_versions_cli.store.inventories.BATCH_ITEMS", batch):
                    self.load(*paths, "--inventory", "shop")
                    self.assertEqual(self.without_dev(), [("A", "open")])

    def test_problems_that_have_no_purl(self):
        def project(name, scope):
            dependency = f"<groupId>g</groupId><artifactId>gone</artifactId><version>1</version><scope>{scope}</scope>"
            return self.write(f"{name}/pom.xml", f"<project><groupId>g</groupId><artifactId>{name}</artifactId><version>1</version>"
                              f"<dependencies><dependency>{dependency}</dependency></dependencies></project>")

        paths = [self.write("osv", osv("A", "Maven", "g:other", "2")), project("a", "test"), project("b", "compile")]
        for batch in (1, 100):
            for order in (paths, paths[::-1]):
                with self.subTest(order=order, batch=batch), mock.patch("sqlite_versions_cli.store.inventories.BATCH_ITEMS", batch):
                    self.load(*order, "--inventory", "shop")
                    self.assertIn((None, "unchecked"), self.without_dev())


class Directories(CommandTest):
    def test_every_kind_is_read_and_the_rest_is_counted(self):
        self.write("elsewhere/osv.jsonl.gz", gzip.compress(osv("A", "npm", "a", "2.0.0").encode()))
        self.write("shop/out/x.json", cyclonedx("pkg:npm/a@1.0.0"))
        for ignored in ("node_modules/a/bom.json", ".git/bom.json"):
            self.write(f"shop/{ignored}", "{")
        for other in ("README", "main.c", *(f"data/{n:02}.json" for n in range(11)), "a.csv"):
            self.write(f"shop/{other}", "{ // not ours")
        os.symlink(self.folder / "elsewhere", self.folder / "shop/feed")
        os.symlink(self.folder / "shop", self.folder / "shop/out/cycle")
        os.mkfifo(self.folder / "shop/pipe.json")
        notes = self.load(self.folder / "shop")
        self.assertEqual([row["id"] for row in self.rows("vulnerable")], ["A"])
        self.assertIn("shop/a.csv\n", notes)
        self.assertIn("passed over 5 other files", notes)

    def test_a_broken_file_of_ours_is_an_error(self):
        for name, content in (("GHSA-aaaa-bbbb.json", ""), ("x.cdx.json", "{"), ("x.json", '{"id": "A", "modified": "2'),
                              ("y.json", '{"bomFormat": "CycloneDX", "components": [{'),
                              ("pom.xml", "<project>"), ("gradle.lockfile", "")):
            with self.subTest(name):
                self.assertIn(name, self.load(self.write(f"{name}.d/{name}", content).parent, status=1))

    def test_a_project_that_we_cannot_read_is_a_problem(self):
        self.write("shop/rebar.lock", "[].")
        self.write("shop/api/build.gradle", "dependencies {}")
        self.load(self.folder / "shop")
        self.assertEqual([row["problem"].split(";")[0] for row in self.rows("vulnerable")],
                         ["it has no lock file", "it is a lock file of Rebar, which we don't read"])
        self.write("shop/api/gradle.lockfile", LOCK)
        self.load(self.folder / "shop")
        self.assertEqual(self.inventories(), ["shop/api/gradle.lockfile", "shop/rebar.lock"])


class Files(CommandTest):
    def test_compression(self):
        for module in (gzip, lzma, bz2):
            with self.subTest(module):
                packed = module.compress("a,1.10\n".encode("utf-16"))
                self.assertEqual(self.imported(packed), ["a 1.10"])
                self.assert_refused(packed[:-6], "cannot unpack")
        padded = osv("A", "npm", "a", "2").encode() + (b" " * 500000 + b"\n") * 300
        self.assert_refused(gzip.compress(padded), "expands too far: its limit is 128 MiB")
        self.assert_refused(b"\x04\x22\x4d\x18", "apt-helper cat-file")
        self.assert_refused(b"\x28\xb5\x2f\xfd", "zstd -dc")

    def test_formats_that_we_do_not_read_are_named(self):
        for name, content, advice in (("rebar.lock", "a,1", "SBOM"),
                                      ("conan.lock", "{}", "by other means"),
                                      ("package.json", "{}", "package-lock.json"),
                                      ("list.xls", b"\xd0\xcf\x11\xe0", "save it as CSV"), ("Gemfile", "a,1", "Gemfile.lock")):
            for options in ((), ("--skip-bad",)):
                with self.subTest(name):
                    self.assertIn(advice, self.load(self.write(name, content), *options, status=1))
