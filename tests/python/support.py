"""Running the command on files in a folder of its own."""
import contextlib
import io
import json
import sqlite3
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "bindings/python"))

from sqlite_versions import cli  # noqa: E402

CRATES_IO = "registry+https://github.com/rust-lang/crates.io-index"
FROM_CRATES_IO = f'source = "{CRATES_IO}"\n'


def osv(record_id, ecosystem, package, fixed, introduced="0", **more):
    """A record, as a line of JSON."""
    events = [{"introduced": introduced}, *([{"fixed": fixed}] if fixed else [])]
    affected = {"package": {"ecosystem": ecosystem, "name": package}, "ranges": [{"type": "ECOSYSTEM", "events": events}]}
    return json.dumps({"id": record_id, "modified": "2026-01-01T00:00:00Z", "affected": [affected], **more}) + "\n"


def export(ecosystem):
    """Records of other packages. One alone in a project would not load its ecosystem."""
    return "".join(osv(f"{ecosystem}-{number}", ecosystem, f"other:p{number}", "2.0.0")
                   for number in (1, 2))


def cyclonedx(*purls, subject=None, **more):
    components = [{"name": purl.split("/")[-1].split("@")[0], "purl": purl} if isinstance(purl, str) else purl for purl in purls]
    metadata = {"metadata": {"component": {"type": "file", "name": subject}}} if subject else {}
    return json.dumps({"bomFormat": "CycloneDX", **metadata, "components": components, **more}, indent=1)


class CommandTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.db = self.folder / "catalogue.db"

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def command(self, *args, status=0):
        """What it prints, and what it prints as errors."""
        out, err = io.StringIO(), io.StringIO()
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
            self.assertEqual(cli.main([str(arg) for arg in args]), status, err.getvalue())
        return out.getvalue(), err.getvalue()

    def query(self, sql):
        with contextlib.closing(sqlite3.connect(self.db)) as db, db:
            return [" ".join(map(str, row)) for row in db.execute(sql)]

    def versions(self):
        if not self.query("SELECT 1 FROM sqlite_master WHERE name = 'version'"):
            return []
        return self.query("SELECT artifact, version FROM version ORDER BY artifact, key")

    def load(self, *args, status=0):
        """Import, and return what that prints as errors and notes."""
        return self.command("import", self.db, *args, status=status)[1]

    def rows(self, report, *args, status=0):
        return json.loads(self.command("report", self.db, report, "--format", "json", *args, status=status)[0])

    def items(self):
        """Of all inventories: each package and version, or else each name and problem."""
        return self.query("SELECT iif(problem IS NULL, package || ' ' || version, name || ': ' || problem) FROM component ORDER BY 1")

    def inventories(self):
        return [row["name"] for row in self.rows("contents") if row["kind"] == "inventory"]

    def imported(self, content, *options):
        """The versions of a new catalogue that has just this."""
        self.db.unlink(missing_ok=True)
        self.command("import", self.db, self.write("input", content), *options)
        return self.versions()

    def assert_refused(self, content, cause, *options):
        self.db.unlink(missing_ok=True)
        self.assertIn(cause, self.command("import", self.db, self.write("input", content), *options, status=1)[1])
        self.assertEqual(self.query("SELECT name FROM sqlite_master"), [])
