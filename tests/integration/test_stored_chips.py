"""White LEDs and custom chips in a strip's subentry, and in its budget."""

import json
from dataclasses import replace

import pytest
from homeassistant.config_entries import ConfigSubentry

from custom_components.ws28xx.chips import ALL_CHIPS, CHIPS, custom_chip
from custom_components.ws28xx.protocol import Electrics, Framing, Strip, Timing
from custom_components.ws28xx.strips.budgets import full_milliamps, white_percent
from custom_components.ws28xx.strips.subentries import chip_of, strip_of, subentry_of, whites_of

CUSTOM = custom_chip(
    24,
    "WBGRC",
    Timing(t0h_ns=325, t0l_ns=900, t1h_ns=700, t1l_ns=525, reset_ns=400_000, inverted=True),
    Electrics(channel_microamps=12_500, rest_microamps=800, in_series=True),
    Framing(bits=16, padding=1, header=b"\xff\0", trailer=b"\x1f", own_gamma=True, refresh_ms=250),
)


@pytest.mark.parametrize("chip", [*ALL_CHIPS.values(), CUSTOM], ids=lambda chip: chip.id)
def test_a_strip_of_any_chip_comes_back_from_the_disk(chip):
    whites = (2700, 6000)[: chip.channels - 3]
    output = replace(chip.output(4, 9, skip=1, whites=whites), reversed=True)
    strip = Strip(id=7, name="Hall", outputs=(output,), budget_milliamps=900)
    subentry = ConfigSubentry(**json.loads(json.dumps(subentry_of(strip))))
    assert (strip_of(subentry), chip_of(subentry), whites_of(subentry)) == (strip, chip, whites)


def test_a_strip_can_draw_on_every_channel_but_its_plain_white_takes_one():
    output = CHIPS["sk6812_rgbw"].output(4, 100)
    assert full_milliamps(output) == 100 * (4 * 18 + 1)
    assert white_percent(Strip(id=1, outputs=(output,)), 1000) == 50
