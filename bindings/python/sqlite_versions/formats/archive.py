"""A zip of JSON files. Nothing in it is written to disk."""
from __future__ import annotations

import contextlib
import posixpath
import shutil
import tempfile
import zipfile
import zlib
from typing import IO

from ..importer import Importer
from ..source import Source
from . import documents

# What a zip may expand to: this many times its size, or else the least.
MAX_RATIO = 200
LEAST_ALLOWANCE = 128 << 20


def read(source: Source, stream: IO[bytes], importer: Importer) -> None:
    with contextlib.ExitStack() as stack:
        if not stream.seekable():  # a zip is read from its end
            stream = stack.enter_context(tempfile.TemporaryFile())
            shutil.copyfileobj(source.bytes, stream)
        size = stream.seek(0, 2)
        try:
            _read_members(source, stack.enter_context(zipfile.ZipFile(stream)), size, importer)
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError) as error:
            raise source.refusal(None, f"cannot read the zip: {error}") from None


def _read_members(source: Source, archive: zipfile.ZipFile, size: int, importer: Importer) -> None:
    members = [member for member in archive.infolist() if documents.is_member(posixpath.basename(member.filename))]
    if not members:
        raise source.refusal(None, "the zip has no records in .json files. If it is a spreadsheet, save it as CSV")
    allowance = max(MAX_RATIO * size, LEAST_ALLOWANCE)
    if sum(member.file_size for member in members) > allowance:
        raise source.refusal(None, f"the zip expands too far: its limit is {allowance >> 20} MiB")
    for done, member in enumerate(members):
        importer.progress.show(source.name, done, len(members))
        # Only for these does zipfile keep to the size that a member declares, a little at a time.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise source.refusal(None, f"{member.filename} is compressed by another method than deflate")
        with archive.open(member) as stream:
            documents.read(Source(f"{source.name}/{member.filename}", stream, importer.settings.encoding), importer)
