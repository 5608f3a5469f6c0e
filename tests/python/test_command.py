"""The command as a whole: reports, migration, pipes, terminals and being killed."""
import contextlib
import csv
import io
import json
import os
import pty
import re
import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
import time
import unittest

from support import ROOT, CommandTest

from sqlite_versions import library

COMMAND = [sys.executable, ROOT / "bindings/python/sqlite-versions"]
SLY = "=cmd|' /C x'!A0;\x1b[2J<b>"


@contextlib.contextmanager
def interruptible(*args):
    """The command, running. Tests that run in the background would pass on to it that SIGINT is ignored."""
    with subprocess.Popen([*COMMAND, *args], stdin=subprocess.PIPE, stderr=subprocess.PIPE,
                          stdout=subprocess.DEVNULL,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        try:
            yield process
        finally:
            process.kill()


class Reports(CommandTest):
    def setUp(self):
        super().setUp()
        self.imported("a,1.10\nb,2\n")

    def report(self, *args, status=0):
        return self.command("report", self.db, *args, status=status)

    def test_formats(self):
        self.query("INSERT INTO dependency VALUES ('a', '1.10', 'b', " + "'" + SLY.replace("'", "''") + "')")
        table, text, sheet, objects, markdown = (
            self.report("outdated", "--format", name)[0] for name in ("table", "csv", "spreadsheet", "json", "markdown"))
        self.assertIn("a         1.10     b         =cmd|' /C x'!A0;\\x1b[2J<b>", table)
        self.assertEqual(list(csv.reader(io.StringIO(text)))[1][:5], ["a", "1.10", "b", "'" + SLY, ""])
        self.assertEqual(list(csv.reader(io.StringIO(sheet)))[1][:4], ["a", '="1.10"', "b", "'" + SLY])
        self.assertEqual(json.loads(objects)[0]["requirement"], SLY)
        self.assertIn("| b | =cmd\\|' /C x'!A0;\\\\x1b\\[2J\\<b\\> |", markdown)

    def test_parameters_stay_text(self):
        self.assertIn("1.10     ok", self.report("resolve", "--artifact", "a", "--version", "1.10")[0])
        self.assertIn("takes --artifact and --version", self.report("resolve", status=1)[1])
        self.assertIn("takes no parameters", self.report("latest", "--artifact", "a", status=1)[1])

    def test_status(self):
        self.report("latest", "--fail-on-rows", status=3)
        self.report("data_quality", "--fail-on-rows")

    def test_wrong_usage(self):
        for args in (("report", "vulnerable"), ("report", "", "latest"), ("import", "", "list"), ("migrate", "")):
            with self.subTest(args), self.assertRaisesRegex(SystemExit, "2"):
                self.command(*args)
        self.assertIn("stranded", self.report()[0])

    def test_listing(self):
        self.assertIn("stranded", self.command("report")[0])
        self.assertIn("use affected, ", self.report("lattest", status=1)[1])

    def test_no_catalogue(self):
        for path, cause in ((self.folder / "none", "no such catalogue"), (self.write("empty", ""), "not a catalogue"),
                            (self.write("text", "x" * 200), "not a database")):
            self.assertIn(cause, self.command("report", path, "latest", status=1)[1])
        self.assertFalse((self.folder / "none").exists())


class StrayBytes(CommandTest):
    def test_text_that_is_not_utf8_is_shown_with_escapes(self):
        self.imported("a,1")
        self.query("DROP TRIGGER key_new_artifact")
        self.query("INSERT INTO artifact (name) VALUES (CAST(x'62ff' AS TEXT))")
        self.assertEqual([row["artifact"] for row in self.rows("latest")], ["a", "b\\xff"])


class Migration(CommandTest):
    SCHEMA = "SELECT name, sql FROM sqlite_master WHERE tbl_name NOT IN ('t', 'answer') ORDER BY 1"

    def old(self, *changes, release="1.0.0"):
        shutil.copy(ROOT / f"tests/compat/{release}.db", self.db)
        with contextlib.closing(library.connect_with(library.find_library(os.environ["VERSIONS"]), self.db)) as db:
            db.executescript((ROOT / "sql/connect.sql").read_text() + ";".join(changes))

    def test_it_gives_the_new_schema_and_right_keys(self):
        self.imported("a,1")
        fresh = self.query(self.SCHEMA)
        self.old()
        keys = self.query("SELECT * FROM version")
        for more in ("", (ROOT / "sql/schema.sql").read_text()):
            self.old("UPDATE version SET key = 'stale' WHERE version LIKE '1.0%'", more)
            self.command("migrate", self.db)
            self.assertEqual((self.query(self.SCHEMA), self.query("SELECT * FROM version")), (fresh, keys))
            self.assertEqual(self.query("SELECT * FROM versions_schema"), ["4"])

    def test_a_catalogue_of_1_1_0_migrates_whole(self):
        self.imported("a,1")
        fresh = [" ".join(re.sub("--.*", "", row).split()) for row in self.query(self.SCHEMA)]
        self.old(release="1.1.0")
        kept = [f"SELECT * FROM {table}" for table in ("version", "dependency", "advisory", "osv_record", "scheme_definition")]
        kept += ["SELECT sbom, name, purl FROM component", "SELECT id, package FROM osv"]
        before = [self.query(query) for query in kept]
        self.command("migrate", self.db)
        self.assertEqual([" ".join(re.sub("--.*", "", row).split()) for row in self.query(self.SCHEMA)], fresh)
        self.assertEqual([self.query(query) for query in kept], before)
        self.assertIn("SAMPLE-3", [row["id"] for row in self.rows("affected")])
        self.assertIn("replaced the inventory shop.cdx.json: 5 items", self.load(ROOT / "sql/sample/shop.cdx.json"))

    def test_a_later_catalogue_migrates_whole(self):
        def contents(tables):
            return [self.query(f"SELECT * FROM {table}") for table in tables], self.rows("audit")

        for release in ("1.2.0", "1.3.0", "1.4.0"):
            with self.subTest(release):
                self.old(release=release)
                tables = self.query("SELECT name FROM sqlite_master WHERE type = 'table'"
                                    " AND name NOT IN ('t', 'versions_schema')")
                before = contents(tables)
                self.command("migrate", self.db)
                self.assertEqual(contents(tables), before)
                self.assertEqual(self.query("SELECT * FROM versions_schema"), ["4"])

    def test_a_failed_import_does_not_migrate(self):
        for release in ("1.0.0", "1.1.0"):
            self.old(release=release)
            before = self.db.read_bytes()
            self.load(self.write("list", "a,N/A"), status=1)
            self.assertEqual(self.db.read_bytes(), before)

    def test_a_report_that_needs_the_migration_says_so(self):
        self.old()
        self.assertIn("run sqlite-versions migrate", self.command("report", self.db, "vulnerable", status=1)[1])

    def test_an_application_keeps_its_user_version(self):
        self.old("PRAGMA user_version = 7")
        self.load(self.write("list", "a,1"))
        self.assertEqual(self.query("PRAGMA user_version"), ["7"])

    def test_names_that_are_taken(self):
        for taken in ("CREATE TABLE Component (x)", "CREATE VIEW osv AS SELECT 1", "CREATE INDEX osv_by_id ON workspace (version)"):
            self.old(taken)
            self.assertIn(f"needs the name {taken.split()[2].lower()}", self.load(self.write("list", "a,1"), status=1))

    def test_an_adapted_view_stays(self):
        self.old("DROP VIEW catalogue; CREATE VIEW catalogue AS SELECT 'mine'")
        self.command("import", self.db, self.write("list", "own-semver,1.2"))
        self.assertEqual(self.query("SELECT * FROM catalogue"), ["mine"])

    def test_a_failure_or_a_report_changes_nothing(self):
        self.old("INSERT INTO scheme_definition VALUES ('BAD', '[')")
        before = self.db.read_bytes()
        self.command("migrate", self.db, status=1)
        self.assertEqual(self.db.read_bytes(), before)
        self.old()
        before = self.db.read_bytes()
        self.assertIn("OWN-1", self.command("report", self.db, "affected")[0])
        self.assertEqual(self.db.read_bytes(), before)

    def test_a_later_release(self):
        self.imported("a,1")
        self.query("UPDATE versions_schema SET version = 5")
        for args in (("report", self.db, "latest"), ("import", self.db, self.write("list", "a,1"))):
            self.assertIn("catalogue.db is a catalogue from a later release", self.command(*args, status=1)[1])


class Process(CommandTest):
    def test_the_wrapper_reads_a_pipe(self):
        for path, added in (("/dev/stdin", 1), ("-", 0)):
            out = subprocess.check_output([ROOT / "sql/import", self.db, path, "sls"], input=b"junit:junit,4.13.2\n")
            self.assertEqual(out, f"1 rows read, {added} versions added\n".encode())
        self.assertEqual(self.versions() + self.query("SELECT scheme FROM artifact"), ["junit:junit 4.13.2", "SLS"])

    def test_the_wrapper_is_silent_for_a_plain_list(self):
        done = subprocess.run([ROOT / "sql/import", self.db, self.write("list", "a,1")],
                              capture_output=True)
        self.assertEqual((done.returncode, done.stderr), (0, b""))

    @unittest.skipUnless(sys.platform == "linux", "it needs files that fail")
    def test_an_error_of_the_disk_names_the_file(self):
        self.assertIn("/proc/self/mem: ", self.load("/proc/self/mem", status=1))
        self.imported("a,1")
        with open("/dev/full", "w") as full:
            done = subprocess.run([*COMMAND, "report", self.db, "latest"], stdout=full,
                                  stderr=subprocess.PIPE, text=True)
        self.assertIn("sqlite-versions: standard output: ", done.stderr)

    def test_killed_half_way(self):
        self.imported("a,1")
        size = self.db.stat().st_size
        with subprocess.Popen([*COMMAND, "import", self.db, "-"], stdin=subprocess.PIPE) as process:
            process.stdin.write("".join(f"{'b' * 100},{i}\n" for i in range(45000)).encode())
            process.stdin.flush()
            while self.db.stat().st_size == size and process.poll() is None:
                time.sleep(0.01)
            process.kill()
        self.assertGreater(self.db.stat().st_size, size)
        self.assertEqual(self.versions(), ["a 1"])

    def test_interrupted_import(self):
        self.imported("a,1")
        before = self.db.read_bytes()
        with interruptible("import", self.db, "-") as process:
            process.stdin.write("".join(f"b,{i}\n" for i in range(45000)).encode())
            process.stdin.flush()
            process.send_signal(signal.SIGINT)
            self.assertEqual((process.wait(30), process.stderr.read()), (130, b""))
        self.assertEqual(self.db.read_bytes(), before)

    def test_interrupted_report(self):
        self.imported("a,1")
        self.query("DROP VIEW catalogue")
        self.query("CREATE VIEW catalogue AS WITH RECURSIVE endless (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM endless)"
                   " SELECT 'a' AS artifact, 'MAVEN' AS scheme, n AS version, 'v' AS key, '' AS flavour FROM endless WHERE n < 0")
        with interruptible("report", self.db, "latest_by_flavour") as process:
            while self.can_lock() and process.poll() is None:  # until the report runs
                time.sleep(0.01)
            time.sleep(0.2)
            process.send_signal(signal.SIGINT)
            self.assertEqual((process.wait(30), process.stderr.read()), (130, b""))

    def test_a_report_that_nobody_reads_holds_no_lock(self):
        self.imported("".join(f"a{n},1\n" for n in range(20000)))
        with subprocess.Popen([*COMMAND, "report", self.db, "latest", "--format", "json"],
                              stdout=subprocess.PIPE) as process:
            start = process.stdout.read(1)
            self.assertTrue(self.can_lock())
            self.assertEqual(len(json.loads(start + process.stdout.read())), 20000)

    def test_it_says_that_it_waits_for_a_lock(self):
        self.imported("a,1")
        with contextlib.closing(sqlite3.connect(self.db)) as db:
            db.execute("BEGIN EXCLUSIVE")
            with interruptible("report", self.db, "latest") as process:
                self.assertIn(b"for another program's lock", process.stderr.readline())
                db.rollback()
                self.assertEqual(process.wait(30), 0)

    def can_lock(self):
        with contextlib.closing(sqlite3.connect(self.db, timeout=0)) as db, contextlib.suppress(sqlite3.OperationalError):
            return bool(db.execute("BEGIN EXCLUSIVE"))

    def test_out_of_memory(self):
        path = self.write("bom.json", json.dumps({"bomFormat": "CycloneDX", "components": [{"name": "x" * (60 << 20)}]}))
        done = subprocess.run([*COMMAND, "import", self.db, path], capture_output=True, text=True,
                              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20)))
        self.assertEqual((done.returncode, done.stderr), (1, "sqlite-versions: out of memory. The catalogue is unchanged\n"))

    def test_progress_on_a_terminal(self):
        ours, theirs = pty.openpty()
        subprocess.run([*COMMAND, "import", self.db, self.write("list", "a,1\n")], stderr=theirs, stdout=theirs, check=True)
        self.assertIn(b"100% ", os.read(ours, 1000))
        os.close(ours)
        os.close(theirs)

    def test_connecting_without_leave_to_load(self):
        db = library._connect_by_auto_extension(library.find_library(os.environ["VERSIONS"]), ":memory:")
        self.assertEqual(db.execute("SELECT version_compare('1.9', '1.10')").fetchone(), (-1,))
        with self.assertRaisesRegex(sqlite3.OperationalError, "no such function"):
            sqlite3.connect(":memory:").execute("SELECT version_key('1')")
