"""Whether a zip's directory agrees with the members themselves. A checksum covers only a member's data."""

import struct
from typing import IO
from zipfile import ZipFile, ZipInfo

_LOCAL_HEADER = struct.Struct("<4s10x3I2H")  # signature; checksum and two sizes; lengths of name and extras
_SIGNATURE = b"PK\x03\x04"
_SIZES_FOLLOW_DATA = 0x08  # a flag
_LONGEST_TRAILER = 24  # that holds those sizes
_SEE_EXTRAS = 0xFFFF_FFFF  # in place of a size


def verify_layout(file: IO[bytes], zipped: ZipFile) -> None:
    """Raises an error unless the listed members fill the file, each as its own header describes it."""
    members = sorted(zipped.infolist(), key=lambda member: member.header_offset)
    starts = [*(member.header_offset for member in members), zipped.start_dir]
    ends = [0, *(_end_of(file, member) for member in members)]
    if not all(0 <= start - end <= _LONGEST_TRAILER for start, end in zip(starts, ends, strict=True)):
        raise ValueError("its directory leaves out a part")
    for member in members:
        zipped.open(member).close()  # compares the two names


def _end_of(file: IO[bytes], member: ZipInfo) -> int:
    file.seek(member.header_offset)
    signature, *figures, name_length, extras_length = _LOCAL_HEADER.unpack(file.read(_LOCAL_HEADER.size))
    listed = (member.CRC, member.compress_size, member.file_size)
    agrees = all(own in (figure, _SEE_EXTRAS) for own, figure in zip(figures, listed, strict=True))
    if signature != _SIGNATURE or not (agrees or member.flag_bits & _SIZES_FOLLOW_DATA):
        raise ValueError(f"its directory is wrong about {member.filename}")
    return int(file.tell() + name_length + extras_length + member.compress_size)
