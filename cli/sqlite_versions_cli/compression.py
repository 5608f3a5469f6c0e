"""Unpacking gzip, xz and bzip2 as they are read."""
from __future__ import annotations

import importlib
import re
import zlib
from typing import IO

from .errors import refusal_at
from .source import HEAD_SIZE, stream_of

MAX_RATIO = 200
LEAST_ALLOWANCE = 128 << 20

# The first bytes of each, and the module that reads it. Some builds of Python lack one, so it is imported on use.
UNPACKED = ((rb"\x1f\x8b", "gzip"), (rb"\xfd7zXZ\x00", "lzma"), (rb"BZh[1-9](1AY&SY|\x17rE8P\x90)", "bz2"))
NOT_UNPACKED = ((rb"\x04\x22\x4d\x18", "lz4"), (rb"\x28\xb5\x2f\xfd", "zstd"))


def allowance(packed_size: int) -> int:
    """How far a compressed file or a zip may expand."""
    return max(MAX_RATIO * packed_size, LEAST_ALLOWANCE)


def unpacked(name: str, stream: IO[bytes], size: int) -> IO[bytes]:
    """The content of a stream, whether or not it is compressed. The size of a pipe is 0."""
    first = stream.read(16)
    for magic, method in NOT_UNPACKED:
        if re.match(magic, first):
            raise refusal_at(name, None, f"it is compressed by {method}: unpack it into a pipe, as in `{method} -dc FILE |"
                             " sqlite-versions import DATABASE -`. For apt's lists, use `/usr/lib/apt/apt-helper cat-file`")
    for magic, module in UNPACKED:
        if re.match(magic, first):
            return stream_of(b"", _Unpacker(name, module, first, stream, size).read)
    return stream_of(first, lambda: stream.read(HEAD_SIZE))


class _Unpacker:
    def __init__(self, name: str, module_name: str, first: bytes, stream: IO[bytes], size: int) -> None:
        self.name, self.stream, self.size = name, stream, size
        self.bytes_in = self.bytes_out = 0
        try:
            module = importlib.import_module(module_name)
        except ImportError:
            raise refusal_at(name, None, f"this Python lacks the module {module_name}: unpack it into a pipe") from None
        self.errors: tuple[type[Exception], ...] = (EOFError, OSError, zlib.error, getattr(module, "LZMAError", OSError))
        self.file: IO[bytes] = module.open(stream_of(first, self._read_packed))

    def _read_packed(self) -> bytes:
        data = self.stream.read(HEAD_SIZE)
        self.bytes_in += len(data)
        return data

    def read(self) -> bytes:
        try:
            data = self.file.read(HEAD_SIZE)
        except self.errors as error:
            raise refusal_at(self.name, None, f"cannot unpack it: {error}") from None
        self.bytes_out += len(data)
        limit = allowance(max(self.size, self.bytes_in))
        if self.bytes_out > limit:
            raise refusal_at(self.name, None, f"it expands too far: its limit is {limit >> 20} MiB. Unpack it into a pipe")
        return data
