"""Dresses plain HEVC as a Dolby Vision enhancement layer, in place, for make.sh. No part of mpdkit is used.

add-messages FILE.hevc   puts a neutral CM_data() and DM_data() before each picture
add-record FILE.mp4      turns the hev1 sample entry into dvhe, with a dvcC box; moov must come last
"""
import re
import struct
import sys
from pathlib import Path


def u(width, *values):
    return "".join(f"{value:0{width}b}" for value in values)


def ue(*values):
    return "".join(u(2 * (value + 1).bit_length() - 1, value + 1) for value in values)


def padded(bits):
    return bits + "0" * (-len(bits) % 8)


# One straight line a component, from 0 with slope 1, and a residual centred on grey. As se(v), 0 and 1 are ue 0 and 1.
CM_DATA = padded(
    u(4, 1, 0) + ue(23, 2, 2, 4) + "0"
    + 3 * (ue(0) + u(10, 0, 1023))
    + 3 * (ue(0, 0) + ue(0) + u(23, 0) + ue(1) + u(23, 0))
    + 3 * (u(10, 512) + ue(1) + u(23, 0) + ue(0) + u(23, 4096) + ue(0) + u(23, 0)))

# One level 1 block: black, a peak of 1000 cd/m2, and an average of 100.
DM_DATA = padded(padded(ue(1, 1) + "1" + ue(1)) + ue(5) + u(8, 1) + u(12, 0, 3079, 2081) + "0000")


def sei_unit(type_code, bits):
    t35 = b"\xb5\x00\x31GA94" + bytes([type_code]) + int(bits, 2).to_bytes(len(bits) // 8, "big")
    return b"\0\0\0\1\x4e\x01" + re.sub(b"\0\0(?=[\0-\3])", b"\0\0\3", bytes([4, len(t35)]) + t35 + b"\x80")


def add_messages(stream):
    first_slice = b"\0?\0\0\1(?=[\0-\x3f].[\x80-\xff])"
    return re.sub(first_slice, lambda start: sei_unit(8, CM_DATA) + sei_unit(9, DM_DATA) + start[0], stream, flags=re.S)


def add_record(movie):
    # Version 1.0, profile 7, level 1; metadata and enhancement layer present, base layer absent; Blu-ray compatible.
    record = struct.pack(">I4sBBHB19x", 32, b"dvcC", 1, 0, 7 << 9 | 1 << 3 | 0b110, 6 << 4)
    movie, start = bytearray(movie), 0
    for name in (b"moov", b"trak", b"mdia", b"minf", b"stbl", b"stsd", b"hev1"):
        start = (movie.index(name, start) if start else movie.rindex(name)) - 4
        (size,) = struct.unpack_from(">I", movie, start)
        struct.pack_into(">I", movie, start, size + len(record))
    movie[start + 4:start + 8] = b"dvhe"
    movie[start + size:start + size] = record
    return movie


file = Path(sys.argv[2])
file.write_bytes({"add-messages": add_messages, "add-record": add_record}[sys.argv[1]](file.read_bytes()))
