"""How long it takes to load the library into a new connection."""
import shutil

from measure import least, show

LOADS = 500


def microseconds_each(build, folder, libraries):
    def seconds(commands):
        script = folder / "script.sql"
        script.write_text("".join(f".open :memory:\n{command}\n" for command in commands))
        return least(build.shell_command(":memory:", f".read '{script}'")).seconds

    extra = seconds(f".load '{path}'" for path in libraries) - seconds([""] * len(libraries))
    return f"{1e6 * extra / len(libraries):.0f} microseconds"


def copies(build, folder):
    """The library stays in memory, so only a copy is loaded as if for the first time."""
    original = build.library.with_suffix(".so")
    for number in range(LOADS):
        (folder / str(number)).mkdir(exist_ok=True)
        yield shutil.copy(original, folder / str(number))


def run(builds, folder, args):
    show("the first load in a process",
         *(microseconds_each(build, folder, list(copies(build, folder))) for build in builds))
    show("each further connection",
         *(microseconds_each(build, folder, [build.library] * 20 * LOADS) for build in builds))
