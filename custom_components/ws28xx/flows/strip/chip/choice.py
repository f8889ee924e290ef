"""The list of chips. Its labels have the words of a shop's page, under "selector" in the texts."""

from collections.abc import Iterable

from ....chips import NAMED_CHIPS, Chip
from ....const import CONF_CHIP, CONF_PIXELS
from ...form import FormError
from ...layout_editor import LayoutEditor

CUSTOM = "custom"

_COMMONEST = ("ws2812b", "ws2811", "sk6812_rgbw", "ws2815", "ws2814", "ws2805")
# The LEDs on a reel of 5 m with 30 a metre. Most other reels have a multiple of it.
_REEL_LEDS = 150


def listed_chips() -> list[Chip]:
    """Return every chip that has a name, the commonest first."""
    places = {row: place for place, row in enumerate(_COMMONEST)}
    return sorted(NAMED_CHIPS.values(), key=lambda chip: places.get(chip.row, len(places)))


def chip_labels(chips: Iterable[Chip]) -> dict[str, str]:
    return {value_of(chip): f"{chip.name} ({chip.volts} V)" for chip in chips}


def value_of(chip: Chip) -> str:
    return CUSTOM if chip.is_custom else chip.id


def can_drive(node: LayoutEditor, chip: Chip) -> bool:
    return not (node.has_first_firmware and chip.output(0, 1).has_added_fields)


def check_chip(node: LayoutEditor, chip: Chip) -> None:
    if not can_drive(node, chip):
        raise FormError("old_firmware_chip", CONF_CHIP, chip=chip.name)


def check_count(node: LayoutEditor, chip: Chip, pixels: int) -> None:
    """Warn of a length that looks like a reel's LEDs, if several of them make a pixel."""
    if (leds := chip.leds_a_pixel) > 1 and pixels % _REEL_LEDS == 0:
        figures = {"leds": str(leds), "typed": str(pixels), "meant": str(pixels // leds)}
        node.warn_once(("count", pixels), FormError("leds_or_pixels", CONF_PIXELS, **figures))
