"""Effects and palettes as a node takes them."""

import zlib
from dataclasses import dataclass, replace
from typing import Annotated, Self

from .pictures import Picture
from .records import ADDED, Record


@dataclass(frozen=True, kw_only=True)
class Asset(Record):
    """A palette, or an effect with its own palette. A report has only its name and checksum."""

    name: Annotated[str | None, 1] = None
    """At most 64 bytes."""
    checksum: Annotated[int | None, 2] = None
    """The CRC-32 of the Asset as it was sent. A command may refer to one in use by it."""
    bytecode: Annotated[bytes | None, 3] = None
    """As in [the bytecode's format](bytecode.md)."""
    palette: Annotated[bytes | None, 4] = None
    """In the format on the same page."""
    slider_defaults: Annotated[tuple[int, ...], 5] = ()
    """From 0 to 65,536 of each slider's range."""
    uneven_palette: Annotated[bytes | None, 6, ADDED] = None
    """A palette with stops at any position, which is shown in the place of `palette`."""
    picture: Annotated[Picture | None, 7, ADDED] = None
    """Instead of bytecode, and not for a playlist. The Asset may then take 5 KiB instead of 2."""

    @property
    def for_first_release(self) -> Self:
        """The same without the fields that a node of release 0.1.0 would refuse."""
        return replace(self, uneven_palette=None)

    @property
    def reference(self) -> Asset:
        """What stands for it while a node has it."""
        return Asset(checksum=zlib.crc32(self.encode()))


NO_ASSET = Asset()
