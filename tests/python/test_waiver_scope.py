"""Where a waiver holds, and what else may hide a finding."""
import json

from support import osv
from test_left_out import BAD, ProjectTest

WAIVER = "id,package\nT,bad\n"


class Scope(ProjectTest):
    def test_a_file_holds_from_the_nearest_folder_with_a_manifest(self):
        self.project({"requirements.txt": BAD, "a/requirements.txt": BAD,
                      "a/b/requirements.txt": BAD, "a/security/waivers.csv": WAIVER})
        self.assertEqual(self.findings(status=3), [
            "open requirements.txt bad", "waived a/b/requirements.txt bad",
            "waived a/requirements.txt bad"])

    def test_none_is_read_in_third_party(self):
        self.project({"requirements.txt": BAD, "third_party/x/waivers.csv": WAIVER})
        self.assertEqual(self.findings(status=3), ["open requirements.txt bad"])

    def test_the_column_inventory(self):
        self.project({"api/requirements.txt": BAD, "my-api/requirements.txt": BAD})
        for pattern in ("api/requirements.txt", "shop/api/*", "a?i/*.txt"):
            waivers = self.write("waivers.csv", f"id,package,inventory\nT,bad,{pattern}\n")
            self.assertEqual(self.findings(waivers, status=3), [
                "open my-api/requirements.txt bad", "waived api/requirements.txt bad"])

    def test_waivers_that_do_nothing_are_named(self):
        self.project({"requirements.txt": BAD})
        waivers = self.write("waivers.csv",
                             "id,package,until\nT,bad,\nOLD,bad,2001-01-01\nIDLE,,\n")
        table = " ".join(self.audit(waivers).split())
        self.assertRegex(table, r"have expired: OLD for bad in \S+\.$")
        self.assertRegex(table, r"match nothing: IDLE in \S+\. ")

    def test_every_result_of_sarif_has_suppressions_or_none_has(self):
        self.project({"requirements.txt": BAD + "loose"})
        for waivers, counts in (((), [None, None]), ((self.write("waivers.csv", WAIVER),), [0, 1])):
            sarif = self.audit(*waivers, form="sarif", status=4 if waivers else 3)
            (run,) = json.loads(sarif)["runs"]
            found = [len(each["suppressions"]) if "suppressions" in each else None
                     for each in run["results"]]
            self.assertCountEqual(found, counts)


class Development(ProjectTest):
    def lock(self, **groups):
        self.project({"poetry.lock": "".join(
            f'[[package]]\nname = "{name}"\nversion = "1.0"\ngroups = ["{group}"]\n'
            for name, group in groups.items()) + "[metadata]\n"})

    def test_a_group_is_dev_only_if_its_name_says_so(self):
        for group, status in (("test", 0), ("docs", 0), ("server", 3)):
            self.lock(bad=group)
            self.audit("--omit-dev", status=status)

    def test_malware_is_never_omitted(self):
        self.lock(bad="dev", evil="dev")
        malware = self.write("malware.json", osv("MAL-2099-1", "PyPI", "evil", None))
        self.assertEqual(self.findings(malware, "--omit-dev", status=3), ["open poetry.lock evil"])
