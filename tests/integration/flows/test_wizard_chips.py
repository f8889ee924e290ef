"""The wizard tells the table's chips apart, as far as an eye can."""

import random

import pytest
from homeassistant.data_entry_flow import FlowResultType

from custom_components.ws28xx.chips import ALL_CHIPS, CHIPS, NAMED_CHIPS
from custom_components.ws28xx.flows.strip.wizard.channels import Shape, Sight, search_after
from custom_components.ws28xx.flows.strip.wizard.signals import USUAL_SIGNALS
from custom_components.ws28xx.strips.budgets import full_milliamps
from tests.home import offered, pixels_on, suggested, until, whites_form
from tests.integration.flows.test_direction import FirstRelease
from tests.integration.onlooker import Onlooker, sight_of
from tests.layouts import FIVE_CHIPS
from tests.waves import RESET, bits
from ws28xx_sim.chip_model import Chain

SHAPES = ("ws2812b", "sk6812_rgbw", "ws2805", "fw1906", "ucs8903", "ucs8904", "sm16825")


async def start(home, entry, **known):
    return await home.submit(await home.open_strip_form(entry, option="wizard"), known)


def as_on_the_shops_page(form, real):
    """Pick the strip's own name if it is offered, or else its voltage and its LEDs a pixel."""
    chips = [ALL_CHIPS[each] for each in offered(form, "chip")]
    alike = (c for c in chips if (c.volts, c.leds_a_pixel) == (real.volts, real.leds_a_pixel))
    return real if real in chips else next(alike)


@pytest.mark.parametrize("row", [row for row in CHIPS if row not in FIVE_CHIPS])
async def test_every_chip_ends_as_a_light_whose_current_is_not_underrated(home, node, row):
    entry, dice = await home.add_node(node), random.Random(row)
    real = dice.choice([chip for chip in NAMED_CHIPS.values() if chip.row == row])
    order, pixels = dice.choice(real.orders), dice.randrange(34, 70)
    person = Onlooker(home, entry, node, 13, row, pixels, order=order)
    form = await person.answer_until(await start(home, entry, pin="13"), "finish")
    assert 0 < person.most_light * real.electrics.channel_microamps < 60_000

    whites = (2700, 6000)[: real.channels - 3]
    answers = {"name": "Found", "chip": as_on_the_shops_page(form, real).id, "rating": 3}
    result = await home.submit(form, suggested(form) | answers | whites_form(*whites))
    assert result["type"] is FlowResultType.CREATE_ENTRY
    (output,) = entry.runtime_data.data.layout.strips[0].outputs
    assert (output.pixels, output.order, output.white_kelvins) == (pixels, order, whites)
    assert output.framing == real.framing
    assert full_milliamps(output) >= full_milliamps(real.output(13, pixels))

    await home.until_state("on", "light.found")
    await home.call("light.turn_on", "light.found", rgb_color=(0, 255, 0), transition=0)
    green = [False, True, False, False, False][: real.channels]
    line = node.line(13)
    await until(lambda: list(map(bool, pixels_on(line, pixels, row, order=order)[-1])) == green)


@pytest.mark.parametrize("pixels", [1, 5])
@pytest.mark.parametrize("row", SHAPES)
def test_every_order_is_found_in_few_questions(row, pixels):
    """Give the chip model each lit byte directly, since there are hundreds of orders."""
    chip, most = CHIPS[row], 0
    trailer = chip.framing.trailer
    for order in chip.orders:
        seen, last_white = (), None
        while (byte := search_after(USUAL_SIGNALS[0], seen).byte) is not None:
            chain = Chain(row, pixels, order=order)
            chain.feed(bits(row, bytes(byte) + b"\x48" + bytes(29 - byte) + trailer) + RESET)
            sight, last_white = sight_of(chain.light, last_white)
            seen += (Sight(sight),)
        found = search_after(USUAL_SIGNALS[0], seen)
        assert (found.order, chip in found.chips) == (order, True)
        assert pixels == 1 or {Shape.of(each) for each in found.chips} == {Shape.of(chip)}
        most = max(most, len(seen))
    assert most <= {"ws2812b": 3, "sk6812_rgbw": 5}.get(row, 8)


@pytest.mark.parametrize(
    ("chip", "kinds"),
    [
        ("ws2812b", ["unnamed_5v_a", "unnamed_12v_a", "ws2811", "gs8208", "ws2811_24v"]),
        ("sk6812_rgbw", ["sk6812_rgbw", "sk6812_rgbw_12v", "ws2814", "ws2814_24v"]),
    ],
)
async def test_the_last_form_offers_only_the_kinds_that_differ(home, node, chip, kinds):
    entry = await home.add_node(node)
    person = Onlooker(home, entry, node, 13, chip, 9)
    menu = await person.answer_until(await start(home, entry, pin="13"), "marker")
    assert person.asked["color"] == CHIPS[chip].channels
    assert offered(await home.choose(menu, "type_length"), "chip") == kinds


async def test_an_rgbw_strip_that_was_taken_for_rgb_is_found_out(home, node):
    entry = await home.add_node(node)
    person = Onlooker(home, entry, node, 13, "sk6812_rgbw", 9)
    form = await person.answer_until(await start(home, entry, pin="13", chip="sk6812"), "finish")
    assert (offered(form, "chip")[0], suggested(form)) == ("sk6812_rgbw", {"pixels": 9})


async def test_the_first_firmware_stops_the_wizard_as_soon_as_it_cannot_drive_the_chip(home, node):
    async with FirstRelease(node) as old:
        entry = await home.add_node(old)
        form = await start(home, entry, pin="13", chip="ws2814")
        assert form["errors"] == {"chip": "old_firmware_chip"}
        person = Onlooker(home, entry, node, 13, "sk6812_rgbw", 9)
        menu = await person.answer_until(await start(home, entry, pin="13"), "too_old")
        assert "marker" not in person.asked
        assert (await home.choose(menu, "back"))["step_id"] == "color"
