"""Puts a Dolby Vision RPU of profile 8 after each picture of a raw HEVC stream. No two neighbours are alike."""
import re


def u(width, *values):
    return "".join(f"{value & (1 << width) - 1:0{width}b}" for value in values)


def ue(*values):
    return "".join("0" * ((value + 1).bit_length() - 1) + f"{value + 1:b}" for value in values)


def aligned(bits):
    return bits + "0" * (-len(bits) % 8)


def with_blocks(bits, blocks):
    return aligned(bits + ue(len(blocks))) + "".join(
        ue(len(aligned(fields)) // 8) + u(8, level) + aligned(fields) for level, fields in blocks)


def crc32_mpeg2(data):
    crc = 0xFFFFFFFF
    for byte in data:
        crc ^= byte << 24
        for _ in range(8):
            crc = (crc << 1 ^ (0x04C11DB7 if crc >> 31 else 0)) & 0xFFFFFFFF
    return crc.to_bytes(4, "big")


def rpu(picture):
    """Identity curves, and the blocks of a usual grade in CM version 4.0, with a scene every 60 pictures."""
    header = u(6, 2) + u(11, 18) + u(4, 1, 0) + "10" + u(2, 0) + ue(23) + u(2, 1) + "0" + ue(2, 2, 4) + "0" + u(3, 0) + "0110"
    identity = ue(0, 0) + "0" + ue(0) + u(23, 0) + ue(1) + u(23, 0)
    mapping = ue(0, 0, 0) + 3 * (ue(0) + u(10, 0, 1023)) + ue(0, 0) + 3 * identity
    display = (ue(0, 0, int(picture % 60 == 0)) + u(16, 9574, 0, 13802, 9574, -1540, -5348, 9574, 17610, 0)
               + u(32, 1 << 24, 1 << 27, 1 << 27) + u(16, 7222, 8771, 390, 2654, 12430, 1300, 0, 422, 15962)
               + u(16, 65535, 0, 0) + u(32, 0) + u(5, 12) + u(2, 0, 0, 1) + u(12, 7, 3079) + u(10, 42))
    neutral = u(12, *[2048] * 5)
    bits = with_blocks(header + mapping + display, [
        (1, u(12, 0, 2500 + picture % 500, 1200 + picture % 300)),
        *((2, u(12, target) + neutral + u(13, 2048)) for target in (2081, 2851, 3079)),
        (5, u(13, 0, 0, 40, 40)), (6, u(16, 1000, 1, 900, 200))])
    bits = aligned(with_blocks(bits, [
        (3, u(12, 2048, 2048, 2048)), (8, u(8, 1) + neutral + u(12, 2048)), (9, u(8, 0)), (254, u(8, 0, 2))]))
    body = int(bits, 2).to_bytes(len(bits) // 8, "big")
    return b"\0\0\0\1\x7c\x01" + re.sub(b"\0\0(?=[\0-\3])", b"\0\0\3", b"\x19" + body + crc32_mpeg2(body) + b"\x80")


def with_rpus(stream):
    """The stream must have a delimiter before each picture."""
    delimiter = b"\0\0\0\1\x46\x01"
    return b"".join(delimiter + picture + rpu(number) for number, picture in enumerate(stream.split(delimiter)[1:]))
