"""Telling each input's format by its content. Every format has a module here."""
from __future__ import annotations

import os
import re
import sys

from ..errors import refusal_at
from ..importer import Importer
from ..source import Source
from . import archive, coordinates, documents, metadata, repository, table


def read_path(path: str, importer: Importer) -> None:
    before = importer.counts["rows"] + importer.counts["skipped"]
    if os.path.isdir(path):
        _read_directory(path, importer)
    else:
        _read_file(path, importer)
    if importer.counts["rows"] + importer.counts["skipped"] == before:
        raise refusal_at(path, None, "it has no versions or records, from the first line to the last")


def _read_directory(path: str, importer: Importer) -> None:
    def fail(error: OSError) -> None:
        raise error

    files = sorted(os.path.join(folder, name) for folder, _, names in os.walk(path, onerror=fail) for name in names
                   if repository.is_member(name) or documents.is_member(name))
    maven = [file for file in files if repository.is_member(os.path.basename(file))]
    if maven:
        repository.read(path, maven, importer)
        return
    for done, file in enumerate(files):
        importer.progress.show(path, done, len(files))
        with open(file, "rb") as stream:
            documents.read(Source(file, stream, importer.settings.encoding), importer)


def _read_file(path: str, importer: Importer) -> None:
    with open(sys.stdin.fileno() if path == "-" else path, "rb", closefd=path != "-") as stream:
        name = "stdin" if path == "-" else path
        size = os.fstat(stream.fileno()).st_size
        source = Source(name, stream, importer.settings.encoding,
                        lambda done: importer.progress.show(name, done, size))
        start = source.head.lstrip()
        if source.head_bytes.startswith((b"PK\3\4", b"PK\5\6")):
            archive.read(source, stream, importer)
        elif re.search(r"^spdxVersion: *.?SPDX-", start, re.I | re.M):
            raise source.refusal(1, documents.OTHER_SBOM)
        elif start.startswith("<"):
            metadata.read(source, importer)
        elif re.match(r"\{|\[\s*[{\]]", start):
            documents.read(source, importer)
        elif not importer.settings.columns and coordinates.recognise(source.head):
            coordinates.read(source, importer)
        else:
            table.read(source, importer)
