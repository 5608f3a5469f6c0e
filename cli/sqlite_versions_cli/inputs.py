"""From the paths that the user gave to the files in them. Nothing is unpacked to disk but a piped zip."""
from __future__ import annotations

import contextlib
import operator
import os
import re
import shutil
import stat
import sys
import tempfile
import zipfile
import zlib
from typing import IO, Iterator

from .account import Account
from .compression import allowance, unpacked
from .errors import refusal_at
from .source import HEAD_SIZE, Origin, Source, stream_of

IGNORED_FOLDERS = (".git", "node_modules")
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError)


def origin_of(path: str) -> Origin:
    if path == "-":
        return Origin("stdin")
    is_file = stat.S_ISREG(os.stat(path).st_mode) and not re.match("/dev/(stdin|fd/)|/proc/self/fd/", path)
    return Origin(path, os.path.realpath(path) if is_file else None)


def walk(directory: str) -> list[Origin]:
    """The files under a directory, in order. Links are followed, and what two of them lead to is taken once."""
    found: list[Origin] = []
    seen = set()
    # Links wait until last, so that a file goes by its own name where it can.
    folders = [directory]
    links: list[str] = []
    while folders or links:
        path = folders.pop() if folders else links.pop()
        real_path = os.path.realpath(path)
        if real_path in seen:
            continue
        seen.add(real_path)
        if not os.path.isdir(path):
            found.append(Origin(path, real_path, directory))
            continue
        with os.scandir(path) as entries:
            for entry in sorted(entries, key=operator.attrgetter("name"), reverse=True):
                if entry.name in IGNORED_FOLDERS:
                    continue
                if entry.is_symlink():
                    links.append(entry.path)
                elif entry.is_dir():
                    folders.append(entry.path)
                else:
                    found.append(Origin(entry.path, os.path.join(real_path, entry.name), directory))
                    seen.add(os.path.join(real_path, entry.name))
    return sorted(found, key=lambda origin: origin.name)


@contextlib.contextmanager
def opened(origin: Origin, encoding: str | None, account: Account) -> Iterator[Source]:
    is_stdin = origin == Origin("stdin")
    with open(sys.stdin.fileno() if is_stdin else origin.name, "rb", closefd=not is_stdin) as file:
        size, done = os.fstat(file.fileno()).st_size, 0

        def read_with_progress() -> bytes:
            nonlocal done
            data = file.read(HEAD_SIZE)
            done += len(data)
            if origin.directory is None or size > HEAD_SIZE:
                account.progress.show(origin.name, done, size)
            return data

        yield Source(origin, unpacked(origin.name, stream_of(b"", read_with_progress), size), encoding)


def is_zip(source: Source) -> bool:
    return source.head_bytes.startswith((b"PK\3\4", b"PK\5\6"))


def zip_members(source: Source, encoding: str | None, account: Account) -> Iterator[Source]:
    """The JSON files of a zip."""
    with contextlib.ExitStack() as stack:
        file = stack.enter_context(_seekable(source))
        size = file.seek(0, os.SEEK_END)
        with _zip_errors_refused(source.name):
            archive = stack.enter_context(zipfile.ZipFile(file))
        members = _json_members(source, archive, size, account)
        for done, member in enumerate(members):
            account.progress.show(source.name, done, len(members))
            real_path = source.origin.real_path and f"{source.origin.real_path}/{member.filename}"
            origin = Origin(f"{source.name}/{member.filename}", real_path, source.name)
            with _zip_errors_refused(origin.name):
                content = archive.open(member)

            def read() -> bytes:
                with _zip_errors_refused(origin.name):
                    return content.read(HEAD_SIZE)

            with content:
                yield Source(origin, stream_of(b"", read), encoding)


def _json_members(source: Source, archive: zipfile.ZipFile, size: int, account: Account) -> list[zipfile.ZipInfo]:
    members = []
    for member in archive.infolist():
        # macOS puts a ._name beside each file of an archive.
        if re.search(r"(^|/)(?!\._)[^/]*\.jsonl?$", member.filename, re.I):
            members.append(member)
        elif not member.is_dir():
            account.pass_over(f"{source.name}/{member.filename}")
    if not members:
        raise source.refusal(None, "the zip has no records in .json files. If it is a spreadsheet, save it as CSV")
    if sum(member.file_size for member in members) > allowance(size):
        raise source.refusal(None, f"the zip expands too far: its limit is {allowance(size) >> 20} MiB")
    for member in members:
        # Only for these does zipfile keep to the size that a member declares, a little at a time.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise source.refusal(None, f"{member.filename} is compressed by another method than deflate")
    return members


def _seekable(source: Source) -> IO[bytes]:
    """A zip is read from its end, so one that comes from a pipe or is itself compressed needs a copy."""
    if source.origin.real_path and source.origin.base_name == source.origin.plain_name:
        return open(source.origin.real_path, "rb")
    copy = tempfile.TemporaryFile()
    shutil.copyfileobj(source.bytes, copy)
    return copy


@contextlib.contextmanager
def _zip_errors_refused(name: str) -> Iterator[None]:
    try:
        yield
    except _ZIP_ERRORS as error:
        raise refusal_at(name, None, f"cannot read the zip: {error}") from None
