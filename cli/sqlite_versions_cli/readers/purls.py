"""Writing the package URL of an item."""
from __future__ import annotations

from urllib.parse import quote

from ..records import Item


def purl(purl_type: str, name: str, version: str | None, **qualifiers: str | None) -> str:
    path = quote(name.replace(":", "/") if purl_type == "maven" else name, safe="/+")
    written = "&".join(f"{key}={quote(value, safe=':+@')}" for key, value in sorted(qualifiers.items()) if value)
    return f"pkg:{purl_type}/{path}" + (f"@{quote(version, safe=':+')}" if version else "") + (f"?{written}" if written else "")


def release(purl_type: str, name: str, version: str, dev: bool = False) -> Item:
    """An item that is a published release."""
    return Item(name, version, purl(purl_type, name, version), dev)
