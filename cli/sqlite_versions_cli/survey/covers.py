"""Which lock files to look in for what a manifest declares."""
from __future__ import annotations

import enum
import functools
import re
from typing import Callable, NamedTuple

from .. import unread
from ..manifests.declared import Declared
from ..readers.used.python_locks import normal_name
from ..records import Inventory


class Reach(enum.Enum):
    """Where the manifests of a lock file lie."""
    BESIDE = enum.auto()
    NAMESAKE = enum.auto()  # beside it, as dev-requirements.in is of dev-requirements.txt
    LISTED = enum.auto()  # where it lists a workspace or a local package
    BESIDE_OR_LISTED = enum.auto()
    MODULES = enum.auto()  # the same, and where a manifest beside it lists a module


class Cover(NamedTuple):
    lock_files: str  # a pattern for their names, in any case
    manifests: str  # the same
    reach: Reach = Reach.BESIDE_OR_LISTED
    belongs: Callable[[Declared, Inventory], bool] | None = None  # if not every such file does
    is_for_one_environment: bool = False  # so it may lack what is conditional


def _pins_what_is_required(declared: Declared, inventory: Inventory) -> bool:
    """A requirements file may as well be that of the tests, or of the manual."""
    pinned = {normal_name(item.name) for item in inventory.items if item.version}
    wanted = [each for each in declared.declarations if not each.is_excused]
    return (declared.is_complete and any(normal_name(each.name) in pinned for each in wanted)
            and all(each.is_conditional or normal_name(each.name) in pinned for each in wanted))


def _locks_what_runs(declared: Declared, inventory: Inventory) -> bool:
    return inventory.extent.locks_runtime or not declared.needs_runtime


_PYPROJECT, _SETUP = r"pyproject\.toml", r"setup\.(py|cfg)"
_PYTHON_PROJECT = f"{_PYPROJECT}|{_SETUP}"
_REQUIREMENTS = r"(.*[._-])?requirements.*\.(txt|lock)"

COVERS = (
    Cover(r"package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lock",
          r"package\.json"),
    Cover(r"Cargo\.lock", r"Cargo\.toml"),
    Cover(r"(poetry|uv|pdm)\.lock", _PYTHON_PROJECT),
    Cover(r"pylock(\.[^.]+)?\.toml", _PYTHON_PROJECT, is_for_one_environment=True),
    Cover(r"Pipfile\.lock", "Pipfile", Reach.BESIDE),
    Cover(r"Pipfile\.lock", _PYTHON_PROJECT, Reach.LISTED),
    Cover(_REQUIREMENTS, _PYPROJECT, Reach.BESIDE, _pins_what_is_required, True),
    Cover(r"requirements\.(txt|lock)", _SETUP, Reach.BESIDE, _pins_what_is_required, True),
    Cover(_REQUIREMENTS, r".*\.in", Reach.NAMESAKE, is_for_one_environment=True),
    Cover(r"Gemfile\.lock|gems\.locked", r"Gemfile|gems\.rb", Reach.BESIDE),
    Cover(r"Gemfile\.lock|gems\.locked", r".*\.gemspec"),
    Cover(r"composer\.lock", r"composer\.json"),
    Cover(r"gradle\.lockfile", r".*\.gradle(\.kts)?", Reach.BESIDE, _locks_what_runs),
    Cover(r"packages(\..*)?\.lock\.json|packages\.config", r".*proj", Reach.BESIDE),
    Cover(r"pubspec\.lock", r"pubspec\.yaml", Reach.MODULES),
    Cover(r"mix\.lock", r"mix\.exs", Reach.MODULES),
    Cover(r"renv\.lock", "DESCRIPTION", Reach.BESIDE),
    Cover(r"cabal\.project\.freeze", r".*\.cabal", Reach.MODULES),
    Cover(r"stack\.yaml\.lock", r"stack\.yaml|.*\.cabal", Reach.MODULES),
    Cover(r"(Julia)?Manifest(-v[\d.]+)?\.toml", r"(Julia)?Project\.toml", Reach.MODULES),
    *(Cover(each.file_names, each.manifests, Reach.BESIDE) for each in unread.LOCK_FILES),
)


@functools.lru_cache(maxsize=1000)
def covers_of(lock_file: str) -> list[Cover]:
    return [cover for cover in COVERS if re.fullmatch(cover.lock_files, lock_file, re.I)]
