"""The plan for a directory, which needs no database."""
import os

from support import CommandTest

from sqlite_versions_cli.inputs import Opener
from sqlite_versions_cli.options import Options
from sqlite_versions_cli.survey.plan import survey


class Survey(CommandTest):
    def plan(self, files, **options):
        self.root = self.folder / str(len(os.listdir(self.folder)))
        for name, content in files.items():
            self.write(f"{self.root.name}/{name}", content)
        return self.survey(**options)

    def survey(self, **options):
        return survey(str(self.root), Options(**options), Opener(None))

    def within(self, paths):
        return sorted(os.path.relpath(path, self.root) for path in paths)

    def to_read(self, files, **options):
        return self.within(origin.name for origin in self.plan(files, **options).to_read)

    def test_folders_that_are_not_the_projects_own(self):
        folders = ("a/TestData", "__fixtures__", "src/test/resources", "src/it", "vendor",
                   "lib/site-packages", "env", "node_modules", "a/vendor", "tests", "it")
        files = {"go.mod": "", "env/pyvenv.cfg": "", **{f"{each}/x/go.mod": "" for each in folders}}
        self.assertEqual(self.to_read(files),
                         ["a/vendor/x/go.mod", "go.mod", "it/x/go.mod", "tests/x/go.mod"])
        self.assertEqual(self.within(self.plan(files).not_entered), sorted(folders[:5]))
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
        read = self.survey().to_read
        self.assertEqual(self.within(origin.name for origin in read), ["app/yarn.lock", "go.mod"])

    def test_exclude(self):
        files = {name: "" for name in ("go.mod", "a/go.mod", "a/b/go.mod", "c/a/yarn.lock")}
        for pattern, left in (("a", ["go.mod"]),
                              ("./a/b/", ["a/go.mod", "c/a/yarn.lock", "go.mod"]),
                              ("a/*", ["c/a/yarn.lock", "go.mod"]), ("*.mod", ["c/a/yarn.lock"])):
            with self.subTest(pattern):
                self.assertEqual(self.to_read(files, exclude=[pattern]), left)
