"""The boards, as far as their speed depends on them."""

from typing import NamedTuple

# An assumption, which docs/developers/performance.md explains.
_CYCLES_AN_INSTRUCTION = 2


class Board(NamedTuple):
    """A chip, or several that are alike."""

    name: str
    ids: tuple[str, ...]
    megahertz: int
    shares: tuple[tuple[int, ...], ...]
    """For one output, for two and so on: each line's RMT symbols, from the shortest strip up."""
    has_dma: bool = False
    """Whether the longest strip uses DMA."""

    @property
    def instructions_a_us(self) -> float:
        return self.megahertz / _CYCLES_AN_INSTRUCTION


# tests/firmware/rmt/test_sharing.py holds the driver to these shares.
BOARDS = (
    Board(
        "ESP32",
        ("esp32",),
        240,
        (
            (512,),
            (256, 256),
            (128, 192, 192),
            (128,) * 4,
            (64,) * 2 + (128,) * 3,
            (64,) * 4 + (128,) * 2,
            (64,) * 6 + (128,),
            (64,) * 8,
        ),
    ),
    Board(
        "ESP32-S3",
        ("esp32s3",),
        240,
        ((1024,), (144, 576), (48, 96, 192), (48, 48, 48, 192)),
        has_dma=True,
    ),
    Board("ESP32-C3, C6", ("esp32c3", "esp32c6"), 160, ((192,), (48, 144))),
)
