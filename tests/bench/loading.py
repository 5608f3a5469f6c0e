"""How long it takes to load the library into a new connection."""
from measure import least, show

LOADS = 5000


def run(builds, folder, args):
    def seconds(build, each):
        script = folder / "script.sql"
        script.write_text(f".open :memory:\n{each}\n" * LOADS)
        return least(build.shell_command(":memory:", f".read '{script}'")).seconds

    loads = [seconds(build, f".load '{build.library}'") - seconds(build, "") for build in builds]
    show("one load", *(f"{1e6 * total / LOADS:.0f} microseconds" for total in loads))
