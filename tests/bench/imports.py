"""Imports of large inputs, and the report `vulnerable` as the SBOMs grow."""
import itertools
import json
import re
import subprocess
from pathlib import Path

from measure import growth, mebibytes, show


def write_repeated(path, lines, count, change):
    """Go round a list until there are so many lines. `change` makes each round's lines its own."""
    rounds = (change(line, n) for n in itertools.count() for line in lines)
    path.write_text("".join(line + "\n" for line in itertools.islice(rounds, count)))
    return path


def show_import(title, builds, folder, lines, count, change):
    small, large = (write_repeated(folder / f"input-{size}", lines, size, change) for size in (count // 10, count))
    costs = [(build.imported(folder / "db", small), build.imported(folder / "db", large)) for build in builds]
    show(title, *(f"{whole}, {mebibytes(whole.peak)} ({mebibytes(tenth.peak)} for a tenth)" for tenth, whole in costs))
    return large


def show_large_sbom(builds, folder):
    path = folder / "bom.json"
    path.write_text(json.dumps({"bomFormat": "CycloneDX", "specVersion": "1.6", "components": [
        {"type": "library", "bom-ref": f"ref-{n}", "name": f"package-{n}", "version": f"1.{n}.0",
         "purl": f"pkg:npm/package-{n}@1.{n}.0"} for n in range(100000)]}))
    size = path.stat().st_size
    costs = [build.imported(folder / "db", path) for build in builds]
    show(f"an SBOM of 100,000 items, {mebibytes(size)}", *(f"{cost}, peak {cost.peak / size:.1f} times the file" for cost in costs))


def show_vulnerable(builds, folder, records, sboms):
    cells = []
    for build in builds:
        db = folder / "db"
        db.unlink()
        subprocess.run(build.command("import", db, records, *sboms), check=True, capture_output=True)
        once = build.report(db, "vulnerable")
        build.shell(db, "INSERT INTO component SELECT value || sbom, name, purl, ecosystem, release, package, version, scheme,"
                        " problem FROM component, generate_series(1, 9)")
        cells.append(growth(once, build.report(db, "vulnerable")))
    show("vulnerable, and with ten times the SBOMs", *cells)


def run(builds, folder, args):
    listed = Path(args.list).read_text().splitlines() if args.list else [f"g:a{n // 11}\t1.{n % 11}" for n in range(110000)]
    show_import("1,000,000 CSV rows", builds, folder, listed, 1000000, lambda line, n: line.replace("\t", f"-{n},"))
    show_large_sbom(builds, folder)
    if args.osv:
        records = show_import("100,000 OSV records", builds, folder, Path(args.osv).read_text().splitlines(), 100000,
                              lambda line, n: re.sub('"id": *"', rf"\g<0>{n}-", line, count=1))
        show_vulnerable(builds, folder, records, args.sboms)
