"""Reads a sigrok session (.sr): a zip of a description and the raw samples, in numbered parts."""

import configparser
import re
import zlib
from collections.abc import Iterator, Mapping
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

import numpy as np

from .recording import Recording, check_size, megahertz_of

SIGNATURE = b"PK\x03\x04"

_MAX_METADATA_BYTES = 2**16
_MAX_SAMPLE_BYTES = 32
_SAMPLES_AT_ONCE = 2**18


def read_session(file: IO[bytes], recording: Recording) -> None:
    try:
        with ZipFile(file) as archive:
            _read(archive, recording)
    # zipfile raises RuntimeError for a password, and for a feature that it lacks.
    except (BadZipFile, zlib.error, EOFError, RuntimeError, configparser.Error) as error:
        raise ValueError(f"it is a damaged sigrok session ({error}): save it again") from None


def _read(archive: ZipFile, recording: Recording) -> None:
    # Only with these two methods does zipfile stop unpacking at the size that is declared.
    if any(each.compress_type not in {ZIP_STORED, ZIP_DEFLATED} for each in archive.infolist()):
        raise ValueError("it is not packed as sigrok packs a session: save it again")
    device = _device(archive)
    if "capturefile" not in device:
        return
    parts = _parts(archive, device["capturefile"])
    check_size(sum(part.file_size for part in parts))
    width = int(size) if (size := device.get("unitsize", "")).isdecimal() else 0
    if not 0 < width <= _MAX_SAMPLE_BYTES or any(part.file_size % width for part in parts):
        raise BadZipFile("its unitsize does not fit its samples")
    recording.note_rate(megahertz_of(device.get("samplerate", "")))
    sample_ns = recording.sample_ns()
    channels = {
        bit: channel
        for bit in range(8 * width)
        if (name := device.get(f"probe{bit + 1}")) and (channel := recording.add_channel(name))
    }

    start = 0
    for block in _blocks(archive, parts, width * _SAMPLES_AT_ONCE):
        samples = np.frombuffer(block, np.uint8).reshape(-1, width)
        changes = np.append(0, np.flatnonzero((samples[1:] != samples[:-1]).any(axis=1)) + 1)
        times_ns, changed = (start + changes) * sample_ns, samples[changes]
        for bit, channel in channels.items():
            recording.set_many(channel, times_ns, changed[:, bit // 8] & (1 << bit % 8) != 0)
        start += len(samples)
        recording.advance(start * sample_ns)


def _device(archive: ZipFile) -> Mapping[str, str]:
    if "metadata" not in archive.namelist():
        raise ValueError("it is a zip but not a sigrok session: unpack it, or export a CSV or VCD")
    if archive.getinfo("metadata").file_size > _MAX_METADATA_BYTES:
        raise BadZipFile("its metadata is too long")
    metadata = configparser.ConfigParser(interpolation=None, strict=False)
    with archive.open("metadata") as file:
        metadata.read_string(file.read(_MAX_METADATA_BYTES).decode("utf-8-sig", "replace"))
    return dict(metadata.items("device 1"))


def _parts(archive: ZipFile, name: str) -> list[ZipInfo]:
    """Version 1 has one part of that name. Version 2 numbers them from 1."""
    names = set(archive.namelist())
    if name in names:
        return [archive.getinfo(name)]
    count = sum(bool(re.fullmatch(rf"{re.escape(name)}-\d+", each)) for each in names)
    wanted = [f"{name}-{number + 1}" for number in range(count or 1)]
    if missing := [each for each in wanted if each not in names]:
        raise BadZipFile(f"{missing[0]} is missing")
    return [archive.getinfo(each) for each in wanted]


def _blocks(archive: ZipFile, parts: list[ZipInfo], size: int) -> Iterator[bytes]:
    for part in parts:
        with archive.open(part) as file:
            while block := file.read(size):
                yield block
