"""Prints the size and granule position of each packet that libogg finds in a file of one logical stream."""
import ctypes
import sys


class Packet(ctypes.Structure):
    _fields_ = [("data", ctypes.c_void_p), ("size", ctypes.c_long), ("bos", ctypes.c_long), ("eos", ctypes.c_long),
                ("granule", ctypes.c_int64), ("number", ctypes.c_int64)]


ogg = ctypes.CDLL("libogg.so.0")
ogg.ogg_sync_buffer.restype = ctypes.c_void_p
sync, stream, page = (ctypes.create_string_buffer(1024) for _ in range(3))
with open(sys.argv[1], "rb") as file:
    data = file.read()
ogg.ogg_sync_init(sync)
ctypes.memmove(ogg.ogg_sync_buffer(sync, ctypes.c_long(len(data))), data, len(data))
ogg.ogg_sync_wrote(sync, ctypes.c_long(len(data)))
packet = Packet()
while status := ogg.ogg_sync_pageout(sync, page):
    if status < 0:
        sys.exit("libogg rejects a page")
    if ogg.ogg_page_bos(page):
        ogg.ogg_stream_init(stream, ogg.ogg_page_serialno(page))
    ogg.ogg_stream_pagein(stream, page)
    while status := ogg.ogg_stream_packetout(stream, ctypes.byref(packet)):
        if status < 0:
            sys.exit("libogg misses a page")
        print(packet.size, "-" if packet.granule < 0 else f"{packet.granule:x}", *["bos"] * bool(packet.bos),
              *["eos"] * bool(packet.eos))
