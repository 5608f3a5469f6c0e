"""Times the reports and the imports, beside an earlier release. `make bench-reports` runs it."""
import argparse
import os
import tempfile
from pathlib import Path

import fleet
import graphs
import growth
import imports
import inventories
import loading
import maven
import real_reports
import scanner
import shapes
from measure import Build, show

SECTIONS = {"reports": real_reports.run, "growth": growth.run, "imports": imports.run, "maven": maven.run,
            "inventories": inventories.run, "fleet": fleet.run, "loading": loading.run,
            "scanner": scanner.run, "graphs": graphs.run, "shapes": shapes.run}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--baseline", help="a built checkout of an earlier release")
    parser.add_argument("--list", help="a real TSV list of artifacts and versions")
    parser.add_argument("--osv", help="real OSV records, as JSON Lines")
    parser.add_argument("--sboms", nargs="*", help="real SBOMs")
    parser.add_argument("--fleet", help="a program that writes a company's projects")
    parser.add_argument("--shapes", help="a program that writes workspaces, SBOMs and VEX")
    parser.add_argument("--locks", help="a folder of real lock files, as TOOL/real-NAME/FILE")
    parser.add_argument("--scanner", help="the program osv-scanner")
    parser.add_argument("--only", nargs="*", choices=list(SECTIONS))
    args = parser.parse_args()
    builds = [Build("this checkout", Path(__file__).resolve().parents[2], os.environ["VERSIONS"])]
    if args.baseline:
        builds.append(Build(Path(args.baseline).name, args.baseline, Path(args.baseline, "versions")))
    for name in args.only or SECTIONS:
        show(f"== {name}", *(build.title for build in builds))
        with tempfile.TemporaryDirectory() as folder:
            SECTIONS[name](builds, Path(folder), args)


if __name__ == "__main__":
    main()
