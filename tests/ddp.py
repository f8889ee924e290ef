"""DDP packets as senders make them."""

import struct

PORT = 4048
VERSION_1, TIMECODE, STORAGE, REPLY, QUERY, PUSH = 0x40, 0x10, 0x08, 0x04, 0x02, 0x01
RGB_8, RGBW_8 = 0x0B, 0x1B


def packet(data=b"", *, offset=0, flags=VERSION_1 | PUSH, sequence=0, kind=RGB_8, to=1):
    timecode = b"\x12\x34\x56\x78" if flags & TIMECODE else b""
    header = struct.pack(">BBBBIH", flags, sequence, kind, to, offset, len(data))
    return header + timecode + bytes(data)


def frame(data, *, size=1440, sequences=None, push=True, **fields):
    """The packets of one frame. The last one pushes."""
    offsets = range(0, len(data), size)
    return [
        packet(
            data[offset : offset + size],
            offset=offset,
            flags=VERSION_1 | (PUSH if push and offset == offsets[-1] else 0),
            sequence=next(sequences) if sequences else 0,
            **fields,
        )
        for offset in offsets
    ]
