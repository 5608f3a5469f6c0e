"""Projects of many parts, as the program that SHAPES names writes them."""
import subprocess

from measure import growth, least, mebibytes, show

SIZES = {"vex": (300, 3000), "go-work": (100, 1000), "yarn": (400, 4000), "sboms": (200, 2000)}


def cost(build, files, shape):
    if shape == "vex":
        return least(build.command("audit", files / "project", files / "osv.jsonl"))
    return build.imported(files / "db", files / "project")


def run(builds, folder, args):
    if not args.shapes:
        show("skipped: name a program that writes the projects with SHAPES=")
        return
    for shape, sizes in SIZES.items():
        folders = [folder / f"{shape}-{size}" for size in sizes]
        for size, files in zip(sizes, folders):
            subprocess.run([args.shapes, shape, str(size), files], check=True)
        costs = [[cost(build, files, shape) for files in folders] for build in builds]
        show(f"{shape}, {sizes[0]:,} to {sizes[1]:,}",
             *(growth(small, large) + (f", {mebibytes(large.peak)}" if large else "")
               for small, large in costs))
