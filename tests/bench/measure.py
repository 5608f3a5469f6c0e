"""What the benchmarks of the catalogue share: a build to measure, and ways to time it."""
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 3
PATIENCE_SECONDS = 20


class Build:
    """A built checkout."""

    def __init__(self, title, root, library):
        self.title, self.root, self.library = title, Path(root).resolve(), Path(library).resolve()

    def has_report(self, name):
        return (self.root / f"sql/reports/{name}.sql").exists()

    def shell_command(self, db, *commands):
        return [os.environ.get("SQLITE3", "sqlite3"), "-bail", "-init", "/dev/null", "-cmd", f".load '{self.library}'",
                str(db), *commands]

    def shell(self, db, script):
        return subprocess.run(self.shell_command(db), input=script, text=True, check=True, stdout=subprocess.PIPE).stdout

    def create(self, db, script):
        Path(db).unlink(missing_ok=True)
        self.shell(db, f".read '{self.root}/sql/schema.sql'\nBEGIN;\n{script};\nCOMMIT;")

    def command(self, *args):
        return ["env", f"VERSIONS={self.library}", str(self.root / "bindings/python/sqlite-versions"), *map(str, args)]

    def installed_command(self, folder, *args):
        """The same with its bytecode kept in a folder, as an installed one has it."""
        return ["env", "-u", "PYTHONDONTWRITEBYTECODE", f"PYTHONPYCACHEPREFIX={folder}",
                f"VERSIONS={self.library}", f"PYTHONPATH={self.root}/bindings/python",
                sys.executable, "-c", "from sqlite_versions.cli import main; exit(main())",
                *map(str, args)]

    def report(self, db, name, **parameters):
        """The cost of a report in the shell."""
        settings = [f".parameter set :{key} \"'{value}'\"" for key, value in parameters.items()]
        return least(self.shell_command(db, *settings, f".read '{self.root}/sql/reports/{name}.sql'"))

    def imported(self, db, *args):
        """The cost of an import into a new catalogue."""
        return least(self.command("import", db, *args), before=lambda: Path(db).unlink(missing_ok=True), patience=120)


class Cost:
    def __init__(self, seconds, peak, rows):
        self.seconds, self.peak, self.rows = seconds, peak, rows  # the peak is in bytes

    def __str__(self):
        return f"{self.seconds:.3f} s"


def least(command, before=lambda: None, patience=PATIENCE_SECONDS):
    """The least elapsed time of a few runs, or None if one takes too long. GNU time gives the peak of memory."""
    costs = []
    for _ in range(ROUNDS):
        before()
        with tempfile.NamedTemporaryFile("r") as peak, tempfile.TemporaryFile() as output:
            start = time.perf_counter()
            done = subprocess.run(["/usr/bin/time", "-o", peak.name, "-f", "%M", "timeout", str(patience), *command],
                                  stdout=output, stderr=subprocess.PIPE, text=True)
            seconds = time.perf_counter() - start
            if done.returncode == 124:
                return None
            if done.returncode:
                raise SystemExit(f"{' '.join(command)}: {done.stderr}")
            output.seek(0)
            costs.append(Cost(seconds, int(peak.read()) << 10, sum(1 for _ in output)))
    return min(costs, key=lambda cost: cost.seconds)


def show(title, *cells):
    print(f"{title:<50}" + "".join(f"{cell!s:<52}" for cell in cells).rstrip(), flush=True)


def growth(small, large):
    if small is None or large is None:
        return f"{small or ''} then over {PATIENCE_SECONDS} s" if small else f"over {PATIENCE_SECONDS} s"
    return f"{small} to {large}: {large.seconds / small.seconds:.1f} times"


def mebibytes(size):
    return f"{size / (1 << 20):.0f} MiB"
