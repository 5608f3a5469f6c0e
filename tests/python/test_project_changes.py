"""Property: however a project changes, the gate never passes while it uses a vulnerable package,
and the audit of its catalogue equals a fresh one. SEED in the environment changes the draws."""
import json
import os
import random
import shutil
from typing import NamedTuple

from support import FROM_CRATES_IO, CommandTest, osv

PROJECTS, CHANGES = 8, 10
ECOSYSTEMS = ("npm", "crates.io", "PyPI", "Maven")
FOLDERS = ("", "api", "web", "web/tool", "tests/e2e", "libs/a", "libs/a/b")
NOT_OWN = ("testdata", "node_modules/x", "src/test/resources")
WAIVER = "id,package,reason\n,bad,reviewed\n,g:bad,reviewed\n" + "".join(
    f"T-{ecosystem},,reviewed\n" for ecosystem in ECOSYSTEMS)


class Tool(NamedTuple):
    manifest: str
    lock_file: str
    manifest_text: str  # NAME stands for the package, and PART for the part of the project
    lock_text: str


TOOLS = (
    Tool("package.json", "package-lock.json", '{"name": "PART", "dependencies": {"NAME": "^1"}}',
         '{"lockfileVersion": 3, "packages": {"": {}, "node_modules/NAME": {"version": "1.0.0"}}}'),
    Tool("Cargo.toml", "Cargo.lock", '[package]\nname = "PART"\n[dependencies]\nNAME = "1"\n',
         '[[package]]\nname = "PART"\nversion = "0.1.0"\n'
         '[[package]]\nname = "NAME"\nversion = "1.0.0"\n' + FROM_CRATES_IO),
    Tool("pyproject.toml", "requirements.txt", '[project]\ndependencies = ["NAME"]\n',
         "NAME==1.0.0\n"),
    Tool("build.gradle", "gradle.lockfile", "dependencies { implementation 'g:NAME:1.0.0' }",
         "g:NAME:1.0.0=runtimeClasspath\n"),
)


class Part(NamedTuple):
    package: str  # "bad" is vulnerable
    files: str  # "manifest", "lock" or "both"
    name: str


class Project:
    """The parts, by their folders and tools, and the files that are no part."""

    def __init__(self, root, draw):
        self.root, self.draw = root, draw
        self.parts, self.has_waivers, self.count = {}, False, 0
        for _ in range(4):
            self.add()
        self.plant()

    def add(self, package="good"):
        self.count += 1
        files = self.draw.choice(("both", "both", "both", "lock", "manifest"))
        self.parts[self.free_place()] = Part(package, files, f"part{self.count}")

    def free_place(self):
        return self.draw.choice([(folder, tool) for folder in FOLDERS for tool in TOOLS
                                 if (folder, tool) not in self.parts])

    def some_place(self):
        return self.draw.choice(list(self.parts))

    def plant(self):
        self.add("bad")

    def mend(self):
        self.parts = {place: part._replace(package="good") for place, part in self.parts.items()}

    def move(self):
        self.parts[self.free_place()] = self.parts.pop(self.some_place())

    def delete(self):
        if len(self.parts) > 1:
            del self.parts[self.some_place()]

    def lock_or_unlock(self):
        place = self.some_place()
        files = self.draw.choice(("both", "lock", "manifest"))
        self.parts[place] = self.parts[place]._replace(files=files)

    def waive_or_not(self):
        self.has_waivers = not self.has_waivers

    def change(self):
        self.draw.choice((self.add, self.plant, self.mend, self.mend, self.move, self.delete,
                          self.lock_or_unlock, self.waive_or_not))()

    def files(self):
        yield "package.json", "{}"
        for (folder, tool), part in self.parts.items():
            for name, text, kind in ((tool.manifest, tool.manifest_text, "manifest"),
                                     (tool.lock_file, tool.lock_text, "lock")):
                if part.files in (kind, "both"):
                    text = text.replace("NAME", part.package).replace("PART", part.name)
                    yield os.path.join(folder, name), text
        if self.has_waivers:
            yield "waivers.csv", WAIVER
        # These must neither waive the flaw, nor replace its record, nor be audited.
        folder = self.draw.choice((*NOT_OWN, "tests"))
        yield f"{folder}/waivers.csv", WAIVER
        yield f"{folder}/osv.json", osv("T-npm", "npm", "other", "2",
                                        modified="2099-01-01T00:00:00Z")
        yield f"{self.draw.choice(NOT_OWN)}/requirements.txt", "bad==1.0.0"

    def write(self):
        shutil.rmtree(self.root, ignore_errors=True)
        for name, text in self.files():
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / name).write_text(text)

    def status(self):
        """That the gate must give."""
        locked = [part for part in self.parts.values() if part.files != "manifest"]
        pinned = [part for (_, tool), part in self.parts.items() if "1.0.0" in tool.manifest_text]
        if any(part.package == "bad" for part in locked + pinned) and not self.has_waivers:
            return 3
        return 4 if len(locked) < len(self.parts) else 0


class Changes(CommandTest):
    def test_the_catalogue_follows_the_project(self):
        records = self.write("osv.jsonl", "".join(
            osv(f"T-{each}", each, "g:bad" if each == "Maven" else "bad", "2.0.0")
            for each in ECOSYSTEMS))
        seed, statuses = int(os.environ.get("SEED", 1)), set()
        for number in range(PROJECTS):
            project = Project(self.folder / "shop", random.Random(f"{seed} {number}"))
            options = ("--inventory", "shop") if number % 4 == 3 else ()
            self.db.unlink(missing_ok=True)
            self.load(records)
            for change in range(CHANGES):
                with self.subTest(seed=seed, project=number, change=change, parts=project.parts):
                    project.write()
                    self.load(project.root, *options)
                    status = project.status()
                    fresh, _ = self.command("audit", project.root, records, "--format", "json",
                                            *options, status=status)
                    self.assertEqual(self.rows("audit", "--fail-on", "low", status=status),
                                     json.loads(fresh))
                    statuses.add(status)
                project.change()
        self.assertEqual(statuses, {0, 3, 4})
