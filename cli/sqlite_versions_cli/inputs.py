"""From the paths that the user gave to the files in them. Nothing is unpacked to disk but a piped zip."""
from __future__ import annotations

import contextlib
import os
import re
import shutil
import stat
import sys
import tempfile
import zipfile
import zlib
from typing import IO, Any, Callable, Iterator, NamedTuple, TypeVar

from .account import Account
from .compression import allowance, unpacked
from .errors import naming_the_file, refusal_at
from .progress import Progress
from .source import HEAD_SIZE, Origin, Source, stream_of

Result = TypeVar("Result")

_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError)


def origin_of(path: str) -> Origin:
    if path == "-":
        return Origin("stdin")
    is_file = stat.S_ISREG(os.stat(path).st_mode) and not re.match("/dev/(stdin|fd/)|/proc/self/fd/", path)
    return Origin(path, os.path.realpath(path) if is_file else None)


class Opener:
    """Opens the files of one import."""

    def __init__(self, encoding: str | None, progress: Progress | None = None) -> None:
        self._encoding, self._progress = encoding, progress
        self._others: dict[object, Any] = {}

    @contextlib.contextmanager
    def opened(self, origin: Origin) -> Iterator[Source]:
        is_stdin = origin == Origin("stdin")
        with open(sys.stdin.fileno() if is_stdin else origin.name, "rb",
                  closefd=not is_stdin) as file:
            size, done = os.fstat(file.fileno()).st_size, 0

            def read_with_progress() -> bytes:
                nonlocal done
                with naming_the_file(origin.name):
                    data = file.read(HEAD_SIZE)
                done += len(data)
                if self._progress and (origin.directory is None or size > HEAD_SIZE):
                    self._progress.show(origin.name, done, size)
                return data

            stream = unpacked(origin.name, stream_of(b"", read_with_progress), size)
            source = Source(origin, stream, self._encoding, self._others)
            try:
                yield source
            finally:
                source.parsed.clear()  # which refers back to it, and would keep its buffers alive


def is_zip(source: Source) -> bool:
    return source.head_bytes.startswith((b"PK\3\4", b"PK\5\6"))


class Member(NamedTuple):
    """A file in a zip."""
    origin: Origin
    head: bytes  # all of it, if this is shorter than HEAD_SIZE
    read_more: Callable[[], bytes]

    def as_source(self, encoding: str | None) -> Source:
        return Source(self.origin, stream_of(self.head, self.read_more), encoding)


def zip_members(source: Source, account: Account) -> Iterator[Member]:
    """The JSON files of a zip."""
    with contextlib.ExitStack() as stack:
        file = stack.enter_context(_seekable(source))
        size = file.seek(0, os.SEEK_END)
        archive = stack.enter_context(_refusing_errors(source.name, zipfile.ZipFile, file))
        members = _json_members(source, archive, size, account)
        for done, member in enumerate(members):
            account.progress.show(source.name, done, len(members))
            real_path = source.origin.real_path and f"{source.origin.real_path}/{member.filename}"
            origin = Origin(f"{source.name}/{member.filename}", real_path, source.name,
                            source.origin.project, archive=source.origin)
            with _refusing_errors(origin.name, archive.open, member) as content:
                def read() -> bytes:
                    return _refusing_errors(origin.name, content.read, HEAD_SIZE)

                yield Member(origin, read(), read)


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
    with naming_the_file(f"a file in {tempfile.gettempdir()}"):
        shutil.copyfileobj(source.bytes, copy)
    return copy


def _refusing_errors(name: str, action: Callable[[Any], Result], argument: object) -> Result:
    try:
        return action(argument)
    except OSError as error:
        error.filename = error.filename or name
        raise
    except _ZIP_ERRORS as error:
        raise refusal_at(name, None, f"cannot read the zip: {error}") from None
