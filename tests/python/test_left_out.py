"""What an audit does not read, or can't, and how it says so."""
import json
import os
import unittest.mock

from support import CommandTest, export, osv

PINNED, BAD = "good==1.0\n", "bad==1.0\n"
FLAW = osv("T", "PyPI", "bad", "2.0")


class ProjectTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.root = self.folder / "shop"
        self.records = self.write("osv.jsonl", export("PyPI") + export("Go") + FLAW)

    def project(self, files):
        for name, content in files.items():
            self.write(self.root / name, content)

    def audit(self, *options, status=0, form="table"):
        return self.command("audit", self.root, self.records, *options, "--format", form,
                            status=status)[0]

    def findings(self, *options, status):
        rows = json.loads(self.audit(*options, status=status, form="json"))
        return sorted(f"{row['status']} {row['inventory'].removeprefix('shop/')} {row['package']}"
                      for row in rows)


class LeftOut(ProjectTest):
    FILES = {"requirements.txt": PINNED, "testdata/a/requirements.txt": BAD,
             "fixtures/notes.txt": "", "vendor/b/package.json": "{}", "old/requirements.txt": BAD,
             "docs/index.md": "", "libs/full/a.c": "",
             ".gitmodules": "[submodule]\n path = libs/full\n[submodule]\n path = libs/empty\n"}
    OPTIONS = ("--exclude", "old", "--exclude", "docs")
    PATHS = ["libs/empty", "old", "testdata", "vendor"]

    def test_the_report_follows_the_project(self):
        self.project(self.FILES)
        self.load(self.root, *self.OPTIONS)
        self.assertEqual([row["path"] for row in self.rows("left_out")], self.PATHS)
        self.load(self.root, "--all-folders")
        self.assertEqual([row["path"] for row in self.rows("left_out")], ["libs/empty"])

    def test_the_table_ends_with_a_line_for_each_kind_and_passes(self):
        self.project(self.FILES)
        lines = self.audit(*self.OPTIONS).splitlines()[-len(self.PATHS):]
        self.assertEqual(sorted(line.split()[-1].rstrip(".") for line in lines), self.PATHS)

    def test_sarif_has_notifications(self):
        self.project(self.FILES)
        (run,) = json.loads(self.audit(*self.OPTIONS, form="sarif"))["runs"]
        notifications = run["invocations"][0]["toolExecutionNotifications"]
        self.assertEqual(sorted(each["message"]["text"].split()[0] for each in notifications),
                         self.PATHS)


class Files(ProjectTest):
    def test_more_names_of_requirements(self):
        names = ["requirements-dev.lock", "requirements/a/base.txt", "requirementsdev.txt"]
        self.project({**dict.fromkeys(names, BAD),
                      "requirements.txt": "-c pins.txt", "pins.txt": BAD})
        self.assertEqual(self.findings(status=3),
                         sorted(f"open {name} bad" for name in (*names, "requirements.txt")))

    def test_caches_are_not_entered(self):
        folders = (".cache", ".next", "target", "go/pkg/mod")
        self.project({"requirements.txt": PINNED, "target/CACHEDIR.TAG": "",
                      **{f"{folder}/a/requirements.txt": BAD for folder in folders}})
        self.assertEqual(self.findings(status=0), [])

    def test_a_dangling_link_counts_only_if_we_would_read_it(self):
        self.project({"requirements.txt": PINNED})
        os.symlink("gone", self.root / "result.json")
        self.assertEqual(self.findings(status=0), [])
        os.symlink("gone", self.root / "yarn.lock")
        self.assertEqual(self.findings(status=4), ["unchecked yarn.lock yarn.lock"])

    def test_a_folder_that_cannot_be_read_is_unchecked(self):
        self.project({"requirements.txt": PINNED, "closed/requirements.txt": BAD})
        real = os.access  # the tests may run as root, who can read everything
        with unittest.mock.patch("os.access", lambda path, mode: real(path, mode)
                                 and not str(path).endswith("closed")):
            self.assertEqual(self.findings(status=4), ["unchecked closed closed"])

    def test_a_replace_by_a_folder_outside_the_project_is_unchecked(self):
        module = "module shop\ngo 1.21\nrequire a.example/x v1.0.0\nreplace a.example/x => "
        self.project({"go.mod": module + "./x"})
        self.assertEqual(self.findings(status=0), [])
        self.project({"go.mod": module + "../x"})
        self.assertEqual(self.findings(status=4), ["unchecked go.mod a.example/x"])

    def test_a_replace_holds_for_all_modules_of_a_workspace(self):
        module = "go 1.21\nrequire a.example/x v1.0.0\n"
        self.project({"go.work": "go 1.21\nuse ./a\nuse ./b\n", "b/go.mod": "module b\n" + module,
                      "a/go.mod": f"module a\n{module}replace a.example/x => a.example/x v0.9.0"})
        self.load(self.root, "--go-version", "1.23.4")
        self.assertEqual(set(self.items()), {"a.example/x v0.9.0", "stdlib v1.23.4"})

    def test_a_project_s_own_record_loads_no_ecosystem(self):
        self.project({"requirements.txt": PINNED + BAD, "security/T.json": FLAW})
        self.load(self.root)
        self.assertEqual({row["status"] for row in self.rows("audit")}, {"open", "unchecked"})
        self.load(self.write("one.json", FLAW))
        self.assertEqual({row["status"] for row in self.rows("audit")}, {"open"})

    def test_nor_does_it_make_an_old_export_new(self):
        new = osv("NEW", "PyPI", "other", "2", modified="2099-01-01T00:00:00Z")
        self.project({"requirements.txt": PINNED, "security/NEW.json": new})
        self.audit("--max-age", "1", status=4)
