"""The entry point of the command sqlite-versions, whose code is the package sqlite_versions_cli."""
import sys

from .library import HOME

if (HOME / "cli").is_dir():  # a checkout
    sys.path.insert(0, str(HOME / "cli"))

from sqlite_versions_cli.main import main  # noqa: E402

__all__ = ["main"]
