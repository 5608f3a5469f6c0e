"""Builds the extension into the package, beside sql/.

It is no Python module, so one wheel serves every Python 3 on a platform.
"""
from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from wheel.bdist_wheel import bdist_wheel

SUFFIX, LINK = {
    "darwin": (".dylib", ["-dynamiclib"]),
    "win32": (".dll", ["-shared", "-static-libgcc"]),
}.get(sys.platform, (".so", ["-shared", "-s", "-Wl,-z,nodelete", "-DVERSIONS_PINNED_BY_LINKER"]))


class BuildWithExtension(build_py):
    def run(self) -> None:
        super().run()
        package = Path(self.build_lib, "sqlite_versions")
        shutil.copytree("sql", package / "sql", dirs_exist_ok=True)
        flags = shlex.split(" ".join(os.environ.get(name, "") for name in ("CPPFLAGS", "CFLAGS", "LDFLAGS")))
        command = [*shlex.split(os.environ.get("CC", "cc")), "-std=c11", "-O2", "-fPIC",
                   "-fvisibility=hidden", *LINK, *flags, "-o", str(package / f"versions{SUFFIX}"),
                   *sorted(map(str, Path("ext").rglob("*.c"))), "-Iext", "-x", "c", "-"]
        try:
            queries = subprocess.check_output(["sh", "tools/embed", "sql"])
            subprocess.run(command, input=queries, check=True)
        except (OSError, subprocess.CalledProcessError):
            sys.exit("building the extension needs a C compiler, sh, awk and SQLite's headers"
                     " (Debian: gcc libsqlite3-dev)")


class PlatformDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", os.environ.get("WHEEL_PLATFORM") or super().get_tag()[2]


setup(version=re.findall(r'_VERSION "(.*)"', Path("ext/versions.h").read_text())[0], distclass=PlatformDistribution,
      cmdclass={"build_py": BuildWithExtension, "bdist_wheel": WheelForAnyPython})
