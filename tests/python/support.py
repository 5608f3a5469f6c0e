"""Running the command on files in a folder of its own."""
import contextlib
import io
import sqlite3
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "bindings/python"))

from sqlite_versions import cli  # noqa: E402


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
        return self.query("SELECT artifact, version FROM version ORDER BY artifact, key")

    def imported(self, content, *options):
        """The versions of a new catalogue that has just this."""
        self.db.unlink(missing_ok=True)
        self.command("import", self.db, self.write("input", content), *options)
        return self.versions()

    def assert_refused(self, content, cause, *options):
        self.db.unlink(missing_ok=True)
        self.assertIn(cause, self.command("import", self.db, self.write("input", content), *options, status=1)[1])
        self.assertEqual(self.versions(), [])
