"""Encryption before a virtual node, since the `host` build cannot have ESPHome's own offline."""

import base64
import struct

from aioesphomeapi.core import MESSAGE_TYPE_TO_PROTO
from cryptography.exceptions import InvalidTag
from noise.connection import NoiseConnection

from tests.relay import MESSAGE_TYPES, Relay


class NoiseFrames:
    """The server's side of a connection in ESPHome's Noise framing."""

    def __init__(self, reader, writer):
        self.reader, self.writer = reader, writer
        self._noise = NoiseConnection.from_name(b"Noise_NNpsk0_25519_ChaChaPoly_SHA256")

    async def shake_hands(self, node, key):
        await self._read_frame()
        self._write_frame(f"\1{node.name}\0{node.mac.replace(':', '').lower()}\0".encode())
        self._noise.set_as_responder()
        self._noise.set_psks(base64.b64decode(key))
        self._noise.set_prologue(b"NoiseAPIInit\0\0")
        self._noise.start_handshake()
        try:
            self._noise.read_message((await self._read_frame())[1:])
        except InvalidTag:
            self._reject("Handshake MAC failure")
        self._write_frame(b"\0" + self._noise.write_message())

    async def read(self):
        data = self._noise.decrypt(await self._read_frame())
        return MESSAGE_TYPE_TO_PROTO[int.from_bytes(data[:2])].FromString(data[4:])

    def write(self, message):
        data = message.SerializeToString()
        header = struct.pack(">HH", MESSAGE_TYPES[type(message)], len(data))
        self._write_frame(self._noise.encrypt(header + data))

    async def _read_frame(self):
        marker, size = struct.unpack(">BH", await self.reader.readexactly(3))
        if marker != 1:
            self._reject("Bad indicator byte")
        return await self.reader.readexactly(size)

    def _write_frame(self, data):
        self.writer.write(struct.pack(">BH", 1, len(data)) + data)

    def _reject(self, reason):
        self._write_frame(b"\1" + reason.encode())
        raise ConnectionError


class NoiseFront(Relay):
    """A node with this `key`, which can be changed, or set to None for no encryption."""

    def __init__(self, node, key):
        super().__init__(node)
        self.key = key

    async def accept(self, reader, writer):
        if self.key is None:
            return await super().accept(reader, writer)
        frames = NoiseFrames(reader, writer)
        await frames.shake_hands(self.node, self.key)
        return frames
