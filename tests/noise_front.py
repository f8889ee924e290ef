"""Encryption before a virtual node, since the `host` build cannot have ESPHome's own offline."""

import asyncio
import base64
import struct

from aioesphomeapi import ZERO_NOISE_PSK
from aioesphomeapi.api_pb2 import (
    DeviceInfoResponse,
    DisconnectRequest,
    NoiseEncryptionSetKeyRequest,
    NoiseEncryptionSetKeyResponse,
)
from aioesphomeapi.core import MESSAGE_TYPE_TO_PROTO
from cryptography.exceptions import InvalidTag
from noise.connection import NoiseConnection

from tests.relay import MESSAGE_TYPES, PlainFrames, Relay

ACTIVATION_SECONDS = 0.1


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


class _Peeked:
    """A reader whose first byte has been looked at."""

    def __init__(self, first, reader):
        self._first, self._reader = first, reader

    async def readexactly(self, size):
        first, self._first = self._first, b""
        return first + await self._reader.readexactly(size - len(first))


class _KeyMessages:
    """A client's frames, less the messages that belong to encryption."""

    def __init__(self, front, frames):
        self._front, self.frames = front, frames

    async def read(self):
        while isinstance(message := await self.frames.read(), NoiseEncryptionSetKeyRequest):
            answer = self._front.set_key(message.key.decode(), isinstance(self.frames, NoiseFrames))
            if (answer := self._front.to_client(answer)) is not None:
                self.frames.write(answer)
        return message

    def write(self, message):
        if isinstance(message, DeviceInfoResponse):
            message.api_encryption_supported = True
            message.api_encryption_provisionable = self._front.key is None
        self.frames.write(message)


class NoiseFront(Relay):
    """A node with `api: encryption:`. Until it has a `key` it takes the all-zero one.

    `fixed`: it refuses to change its key, as when that is compiled in or the flash has failed.
    `plaintext`: without a key it takes plaintext too, as ESPHome does before 2027.2.
    `encrypts`: set it to False for firmware that has no encryption.
    `keys_heard` lists every key that it was sent, "" for a request to clear it.
    """

    def __init__(self, node, key=None, *, fixed=False, plaintext=True):
        super().__init__(node)
        self.key, self.fixed, self.plaintext = key, fixed, plaintext
        self.encrypts = True
        self.keys_heard = []
        self._clients = []
        self._activation = None

    async def __aexit__(self, *details):
        if self._activation:
            self._activation.cancel()
        await super().__aexit__(*details)

    async def accept(self, reader, writer):
        if not self.encrypts:
            return await super().accept(reader, writer)
        first = await reader.readexactly(1)
        reader = _Peeked(first, reader)
        if first == b"\0" and self.key is None and self.plaintext:
            frames = PlainFrames(reader, writer)
        else:
            frames = NoiseFrames(reader, writer)
            await frames.shake_hands(self.node, self.key or ZERO_NOISE_PSK)
        self._clients.append(frames)
        return _KeyMessages(self, frames)

    def set_key(self, key, encrypted):
        assert encrypted, "a key was sent in plaintext"
        self.keys_heard.append(key)
        valid = not key or (len(base64.b64decode(key)) == 32 and key != ZERO_NOISE_PSK)
        if success := valid and not self.fixed:
            if self._activation:
                self._activation.cancel()
            loop = asyncio.get_running_loop()
            self._activation = loop.call_later(ACTIVATION_SECONDS, self.switch_to, key or None)
        return NoiseEncryptionSetKeyResponse(success=success)

    def switch_to(self, key):
        """Take another key, or none, and send every client away."""
        self.key = key
        while self._clients:
            frames = self._clients.pop()
            if not frames.writer.is_closing():
                frames.write(DisconnectRequest())
                frames.writer.close()
