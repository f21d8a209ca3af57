"""The members of zip and tar archives, and bounded decompression."""

import io
import struct
import zlib
from typing import NamedTuple

from fairlib.content.excerpt import BeyondReachError, Excerpt, UninspectableError

LOCAL_HEADER = struct.Struct("<4s2xHH8xI4xHH")  # signature, flags, method, stored size, name and extra lengths
ZIP_SIGNATURE = b"PK\x03\x04"
STORED, DEFLATED = 0, 8
ENCRYPTED_FLAG = 1
SIZE_IN_ZIP64 = 0xFFFFFFFF
HEADER_ROOM = 1024
INFLATED_BYTES = 1_000_000
MAX_MEMBERS = 10_000
GZIP, RAW_DEFLATE = 31, -15


class Member(NamedTuple):
    name: str
    offset: int  # of its local header
    stored_size: int | None  # None when a streamed archive gives it only after the data


class Zip(NamedTuple):
    file: Excerpt
    members: dict[str, Member]
    complete: bool  # False when the directory could not be read, so that only the first members are known

    def holds(self, member: Member, length: int) -> bool:
        """Whether opening the member needs no further range."""
        return self.file.holds(member.offset, _span(member, length))

    def open(self, member: Member, length: int, limit: int = INFLATED_BYTES) -> Excerpt:
        """What the member's first `length` stored bytes expand to, up to `limit`."""
        raw = self.file.read_some(member.offset, _span(member, length))
        signature, flags, method, _, name_length, extra_length = LOCAL_HEADER.unpack_from(raw)
        if signature != ZIP_SIGNATURE:
            raise ValueError("a member is not where the directory says")
        if flags & ENCRYPTED_FLAG or method not in (STORED, DEFLATED):
            raise UninspectableError("the archive is encrypted, or compressed by a method that is not read")
        data = raw[LOCAL_HEADER.size + name_length + extra_length :][: member.stored_size]
        return inflate(data, RAW_DEFLATE, limit) if method == DEFLATED else Excerpt(data, member.stored_size)


def open_zip(file: Excerpt) -> Zip:
    import zipfile

    try:
        with zipfile.ZipFile(file) as archive:
            entries = archive.infolist()
    except (BeyondReachError, zipfile.BadZipFile, NotImplementedError, OSError, ValueError, OverflowError):
        return Zip(file, _leading_members(file.head), complete=False)
    members = (Member(entry.filename, entry.header_offset, entry.compress_size) for entry in entries)
    return Zip(file, {member.name: member for member in members if is_listed(member.name)}, complete=True)


def tar_members(file: Excerpt) -> dict[str, Excerpt]:
    """The files that start within the head. A tar archive has no directory."""
    import tarfile

    members = {}
    try:
        with tarfile.open(fileobj=io.BytesIO(file.head), mode="r:", errors="replace") as archive:
            for _, entry in zip(range(MAX_MEMBERS), archive, strict=False):
                if entry.isfile() and is_listed(entry.name):
                    data = file.head[entry.offset_data : entry.offset_data + entry.size]
                    members[entry.name] = Excerpt(data, entry.size)
    except (tarfile.TarError, ValueError, OverflowError, RecursionError):
        pass  # the head ends inside a member
    return members


def inflate(data: bytes, framing: int, limit: int = INFLATED_BYTES) -> Excerpt:
    inflater = zlib.decompressobj(framing)
    head = inflater.decompress(data, limit)
    more = framing == GZIP and inflater.unused_data
    return Excerpt(head, len(head) if inflater.eof and not more else None)


def is_listed(name: str) -> bool:
    """Folders, and the shadow files that macOS adds, are not content."""
    base = name.rpartition("/")[2]
    return bool(base) and not base.startswith("._") and base != ".DS_Store" and not name.startswith("__MACOSX/")


def _span(member: Member, length: int) -> int:
    return HEADER_ROOM + (length if member.stored_size is None else min(length, member.stored_size))


def _leading_members(head: bytes) -> dict[str, Member]:
    members: dict[str, Member] = {}
    offset = 0
    while 0 <= offset <= len(head) - LOCAL_HEADER.size and len(members) < MAX_MEMBERS:
        _, _, _, size, name_length, extra_length = LOCAL_HEADER.unpack_from(head, offset)
        start = offset + LOCAL_HEADER.size
        name = head[start : start + name_length].decode(errors="replace")
        stored_size = size if 0 < size < SIZE_IN_ZIP64 else None
        if is_listed(name):
            members[name] = Member(name, offset, stored_size)
        offset = head.find(ZIP_SIGNATURE, start + name_length + extra_length + (stored_size or 0))
    return members
