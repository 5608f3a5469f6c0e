"""What is used, against what is published."""
import json
import random
import re
import shutil
import subprocess
import unittest

from support import ROOT, CommandTest, cyclonedx, osv


def crate(*versions):
    return "".join(json.dumps({"name": "spin", "vers": version.rstrip("!"), "yanked": "!" in version}) + "\n" for version in versions)


class Upgrades(CommandTest):
    def upgrades(self, *options):
        return [" ".join(str(row[key] or "-") for key in ("package", "version", "patch", "minor", "major", "withdrawn", "problem"))
                for row in self.rows("upgrades", *options)]

    def test_no_report_offers_a_yanked_release(self):
        self.load(self.write("spin", crate("0.9.0!", "0.9.1!", "0.9.2", "0.10.0", "1.0.0!")),
                  self.write("bom.json", cyclonedx("pkg:cargo/spin@0.9.0")),
                  self.write("osv.json", osv("T", "crates.io", "spin", "0.9.1")),
                  self.write("d.csv", "artifact,version,requires,requirement\napp,1,spin,=0.9.0\n"))
        self.assertEqual(self.upgrades(), ["spin 0.9.0 0.9.2 - 0.10.0 1 -"])
        self.assertEqual([(row["patch"], row["major"]) for row in self.rows("outdated")], [("0.9.2", "0.10.0")])
        self.assertEqual([row["fixed"] for row in self.rows("affected")], ["0.9.2"])
        for report in ("latest", "latest_undated", "latest_by_flavour"):
            self.assertEqual([row["stable"] for row in self.rows(report) if row["artifact"] == "spin"], ["0.10.0"])
        self.load(self.write("spin", crate("0.9.0", "1.0.0")))
        self.assertEqual(self.upgrades(), ["spin 0.9.0 0.9.2 - 1.0.0 - -"])

    def test_pre_releases_are_offered_only_until_a_stable_release_is_later(self):
        self.load(self.write("spin", crate("1.0.0-b1", "1.0.0-b2")), self.write("bom.json", cyclonedx("pkg:cargo/spin@1.0.0-b1")))
        self.assertEqual(self.upgrades(), ["spin 1.0.0-b1 1.0.0-b2 - - - -"])
        self.load(self.write("spin", crate("1.0.0", "1.1.0-b1")))
        self.assertEqual(self.upgrades(), ["spin 1.0.0-b1 1.0.0 - - - -"])

    def test_what_was_not_judged_is_listed(self):
        self.load(self.write("spin", crate("1.0.0")))
        self.assertIn("there is no inventory;", self.upgrades()[0])
        self.load(self.write("a/gradle.lockfile", "g:a:1=testRuntimeClasspath\n"))
        self.assertIn("g:a 1 - - - - no release of it is known", self.upgrades("--inventory", "a/gradle.lockfile")[0])
        self.assertEqual(self.upgrades("--omit-dev"), [])
        self.assertIn("no inventory of this name", self.upgrades("--inventory", "b")[0])

    def test_a_name_of_two_ecosystems_and_a_binary_with_a_source(self):
        self.load(self.write("spin", crate("1.0.0")), self.write("osv.json", osv("T", "Debian:12", "rotate", "2")),
                  self.write("Packages", "Package: spin\nSource: rotate (1)\nVersion: 7\n\n"
                             "Package: spin\nSource: rotate (2)\nVersion: 8~b\n"))
        self.assertEqual([list(row.values())[:4] for row in self.rows("affected")], [["T", "pkg:deb/debian/spin", "7", "8~b"]])

    def test_an_older_catalogue_is_told_to_migrate(self):
        self.db.write_bytes((ROOT / "tests/compat/1.1.0.db").read_bytes())
        self.assertIn("run sqlite-versions migrate", self.command("report", self.db, "upgrades", status=1)[1])

    @unittest.skipUnless(shutil.which("apt"), "it needs apt")
    def test_it_names_the_packages_that_apt_would_upgrade(self):
        chance = random.Random(1)

        def stanza(number, more):
            version = "".join(map(chance.choice, (["", "", "", "1:"], ["0", "1", "2", "20240101"], [".0", ".1", ".10"],
                                                  ["", "", "~rc1", "+dfsg", "~beta", ".git1a2b3c4d"],
                                                  ["-1", "-2", "-1+b1", "-1~bpo1"])))
            return f"Package: p{number}\nArchitecture: all\nVersion: {version}\n{more}\n\n"

        status = self.write("status", "".join(stanza(n, "Status: install ok installed") for n in range(500)))
        index = self.write("lists/example.invalid_._Packages",
                           "".join(stanza(n, "Filename: p.deb") for n in range(500) for _ in range(chance.randint(1, 3))))
        settings = {"Dir::State::status": status, "Dir::State::lists": index.parent, "Dir::Cache": self.folder,
                    "Dir::Etc": self.write("etc/sources.list", "deb [trusted=yes] http://example.invalid ./\n").parent}
        listed = subprocess.run(["apt", "list", "--upgradable", *(f"-o{key}={value}" for key, value in settings.items())],
                                check=True, capture_output=True, text=True).stdout
        self.load(status, index, "--distro", "debian-12")
        theirs = dict(re.findall(r"^(p\d+)/\S* (\S+)", listed, re.M))
        self.assertEqual({row["package"]: row["major"] or row["minor"] or row["patch"] for row in self.rows("upgrades")}, theirs)
        self.assertGreater(len(theirs), 100)
