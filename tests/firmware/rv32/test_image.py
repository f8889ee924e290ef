"""The core and the ESP32's files, compiled one by one as ESPHome does, fit the chip."""

import re
from pathlib import Path

import pytest

from tests.firmware.rmt.fake_esp32 import ESP32_SOURCES
from ws28xx_sim.compiler import core_sources

from . import measures
from .image import IRAM, Image

MANUAL = Path(__file__).parents[3] / "docs" / "developers" / "hardware.md"


def limit(what):
    """The limits are those that the manual states."""
    (stated,) = re.findall(rf"\n\| {what} \| ([\d,]+) \|", MANUAL.read_text())
    return int(stated.replace(",", ""))


@pytest.fixture(scope="module")
def image():
    hot, cold = core_sources()
    return Image("esp32c3", [*ESP32_SOURCES, *hot, *cold])


def test_the_interrupt_refers_to_nothing_outside_iram(image):
    iram = image.sections[IRAM].addresses
    names = " ".join(each.name for start, each in image.functions.items() if start in iram)
    assert "refill(" in names
    assert "count_finished(" in names
    assert measures.references_out_of_iram(image) == set()


@pytest.mark.parametrize(
    ("what", "measure"),
    [
        ("Flash", measures.flash_bytes),
        ("IRAM", measures.iram_bytes),
        ("Static RAM", measures.static_ram_bytes),
    ],
)
def test_the_firmware_is_no_larger_than_the_manual_says(image, what, measure):
    assert measure(image) <= limit(what)


def test_no_chain_of_calls_takes_more_stack_than_the_manual_says(image):
    stack = measures.deepest_stack(image)
    assert stack.size <= limit("Stack"), "\n".join(stack.calls)
