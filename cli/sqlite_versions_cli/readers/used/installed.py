"""The packages that are installed on a machine: dpkg's `status` and apk's `installed`."""
from __future__ import annotations

import os
import re
from typing import Iterator

from ...errors import naming_the_file, quoted
from ...options import Options
from ...records import Inventory, Record
from ...source import Source
from .. import stanzas
from .items import item

_GONE = ("config-files", "not-installed")
_PRESENT = ("installed", "half-installed", "unpacked", "half-configured", "triggers-awaited", "triggers-pending")


def _os_release(root: str) -> dict[str, str]:
    for name in ("etc/os-release", "usr/lib/os-release"):
        path = os.path.join(root, name)
        # An absolute link in an unpacked image leads to this machine's own file.
        if os.path.isfile(path) and os.path.realpath(path).startswith(root):
            with open(path, encoding="utf-8", errors="replace") as file, naming_the_file(path):
                return dict(re.findall(r"^(\w+)=[\"']?([\w.-]+)", file.read(1 << 16), re.M))
    return {}


def _distro(source: Source, options: Options) -> tuple[str, str]:
    """The vendor and the whole name, such as debian and debian-12."""
    root = re.fullmatch(r"(.*?/)(var/lib/dpkg/status(\.d/[^/]+)?|(usr/)?lib/apk/db/installed)", source.origin.real_path or "")
    system = _os_release(root[1]) if root and not options.distro else {}
    distro = options.distro or "-".join(filter(None, (system.get("ID"), system.get("VERSION_ID") or system.get("VERSION_CODENAME"))))
    vendor = re.match("[A-Za-z]+", distro)
    if not vendor:
        raise ValueError("nothing says which distribution it is of: name that, as in --distro debian-12")
    return vendor[0].lower(), distro


def recognise_dpkg(source: Source) -> bool:
    """Distroless images have a file for each package in status.d, without a Status."""
    return stanzas.is_debian(source) and bool(re.search(r"^Status: ", source.head, re.M) or "status.d/" in source.name)


def _is_present(source: Source, fields: dict[str, str]) -> bool:
    status = fields.get("status", "install ok installed" if "status.d/" in source.name else "").split()
    if len(status) != 3 or status[2] not in _GONE + _PRESENT:
        raise ValueError(f"{quoted(fields.get('package', ''))} has no Status that we know")
    return status[2] in _PRESENT


def read_dpkg(source: Source, options: Options) -> Iterator[Record]:
    vendor, distro = _distro(source, options)
    yield Inventory([item(f"deb/{vendor}", fields.get("package", ""), fields.get("version", ""), False, None, distro=distro,
                          upstream="@".join(filter(None, stanzas.debian_source(fields))))
                     for fields in stanzas.debian(source) if _is_present(source, fields)])


def recognise_apk(source: Source) -> bool:
    """An index has the same fields, but lists no folders."""
    return stanzas.is_alpine(source) and bool(source.origin.plain_name == "installed" or re.search("^F:", source.head, re.M))


def read_apk(source: Source, options: Options) -> Iterator[Record]:
    vendor, distro = _distro(source, options)
    yield Inventory([item(f"apk/{vendor}", fields.get("P", ""), fields.get("V", ""), False, None, distro=distro,
                          upstream=fields.get("o", "") or fields.get("P", "")) for fields in stanzas.alpine(source)])
