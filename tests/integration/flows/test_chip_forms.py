"""The list of chips, white LEDs, a change of chip, and the custom chip."""

import json
from dataclasses import replace

import pytest
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import entity_registry as er

from custom_components.ws28xx.chips import CHIPS, NAMED_CHIPS
from custom_components.ws28xx.flows.strip.chip.orders import with_colors, with_whites_moved
from custom_components.ws28xx.protocol import Electrics, LightCommand
from custom_components.ws28xx.white import mix_for
from tests.home import offered, strip_form, suggested, until, until_shown, whites_form
from tests.integration.flows.test_direction import FirstRelease
from tests.layouts import RED
from tests.manual import ROOT

TEXTS = json.loads((ROOT / "custom_components/ws28xx/translations/en.json").read_text())
# A TM1814, as someone would type it from its datasheet.
TYPED = {
    "order": "w rgb",
    "bits": "8",
    "volts": "24",
    "channel_ma": 22.5,
    "rest_ma": 0.75,
    "t0h_ns": 350,
    "t0l_ns": 900,
    "t1h_ns": 725,
    "t1l_ns": 525,
    "reset_us": 300,
    "inverted": True,
    "header": "0x20, 0x20 2020 DF:df dfDF",
    "refresh_ms": 250,
}


def on_node(entry):
    return entry.runtime_data.data.layout.strips[0]


def orders(entry):
    return [output.order for output in on_node(entry).outputs]


async def rewire(home, entry, **changes):
    """Submit Name and wiring as a browser would, with the advanced fields as they are shown."""
    form = await home.open_strip_form(entry, "Kitchen")
    advanced = suggested({"data_schema": form["data_schema"].schema["advanced"].schema})
    advanced["order"] = changes.pop("order", advanced["order"])
    return await home.submit(form, suggested(form) | {"advanced": advanced} | changes)


async def custom_form(home, entry, **values):
    return await home.submit(await home.open_strip_form(entry), strip_form(chip="custom", **values))


@pytest.mark.parametrize("chip", NAMED_CHIPS.values(), ids=NAMED_CHIPS)
def test_a_chips_label_agrees_with_its_row(chip):
    label = TEXTS["selector"]["chip"]["options"][chip.id]
    words = label.removesuffix(" *").partition(": ")[2].split(", ")
    kind = ("RGB", "RGBW", "RGB + tunable white (RGBCCT)")[chip.channels - 3]
    assert words[:2] == [kind, f"{chip.volts} V"]
    assert (f"{chip.leds_a_pixel} LEDs a pixel" in words) == (chip.leds_a_pixel > 1)
    assert ("16-bit" in words) == (chip.framing.bits == 16)
    assert label.endswith("*") == bool(chip.unverified)


@pytest.mark.parametrize("chip", ["sk6812_rgbw", "ws2805"])
def test_the_two_short_lists_reach_every_order(chip):
    places = with_whites_moved(CHIPS[chip].order)
    reached = {with_colors(place, colors) for place in places for colors in CHIPS["ws2811"].orders}
    assert sorted(reached) == sorted(CHIPS[chip].orders)


async def test_every_chip_is_listed_and_only_one_with_whites_is_asked_about_them(home, node):
    entry = await home.add_node(node)
    form = await home.open_strip_form(entry)
    assert offered(form, "chip")[:2] == ["ws2812b", "ws2811"]
    assert sorted(offered(form, "chip")) == sorted([*NAMED_CHIPS, "custom"])
    form = await home.submit(form, strip_form(chip="ws2805_24v", budget=None, order="brg"))
    assert offered(form, "white_place")[:4] == ["brgcw", "brgwc", "cwbrg", "wcbrg"]
    form = await home.submit(form, whites_form("2,700-2900 K", "6000k") | {"white_place": "cwbrg"})
    figures = form["description_placeholders"]
    assert (form["step_id"], figures["volts"], figures["full"]) == ("supply", "24", "0.31")
    await home.submit(form, {"rating": 1})
    (output,) = on_node(entry).outputs
    assert (output.order, output.white_kelvins) == ("CWBRG", (2800, 6000))

    await home.add_strip(entry, "Hall", chip="ws2811", pin=13)
    assert "whites" in (await home.open_menu(entry, "Kitchen"))["menu_options"]
    assert "whites" not in (await home.open_menu(entry, "Hall"))["menu_options"]


async def test_a_white_that_cannot_be_is_refused_at_its_field(home, node):
    form = await home.open_strip_form(await home.add_node(node))
    form = await home.submit(form, strip_form(chip="ws2805"))
    for whites, errors in (
        (("warmish", 6500), {"warm_white": "bad_white"}),
        ((3000, 10_001), {"cold_white": "bad_white"}),
        ((3000, "9" * 5000), {"cold_white": "bad_white"}),
        ((6500, 3000), {"cold_white": "whites_backwards"}),
    ):
        assert (await home.submit(form, whites_form(*whites)))["errors"] == errors


async def test_a_reels_leds_are_taken_for_pixels_only_after_a_warning(home, node):
    form = await home.open_strip_form(await home.add_node(node))
    values = strip_form(chip="ws2811", pixels=300, budget=1)
    form = await home.submit(form, values)
    assert form["errors"] == {"pixels": "leds_or_pixels"}
    assert form["description_placeholders"]["meant"] == "100"
    assert (await home.submit(form, values))["type"] is FlowResultType.CREATE_ENTRY


async def test_a_refusal_leads_back_to_the_length_and_the_later_answers_are_kept(
    home, virtual_node
):
    entry = await home.add_node(await virtual_node(memory=5000))
    form = await home.submit(await custom_form(home, entry, pixels=2000), TYPED)
    form = await home.insist(form, whites_form(2700))
    assert (form["step_id"], form["errors"]) == ("manual", {"base": "node_problem"})
    assert suggested(form)["pixels"] == 2000
    form = await home.submit(form, strip_form(chip="custom"))
    assert suggested(form).items() >= TYPED.items()
    assert suggested(await home.submit(form, TYPED))["white"] == "2700"


async def test_new_whites_mix_a_temperature_again(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, chip="sk6812_rgbw", whites=(6500,))
    color, whites = mix_for(CHIPS["sk6812_rgbw"], (6500,), 3000)
    warm = LightCommand(light=on_node(entry).id, on=True, color=color, whites=whites, kelvin=3000)
    async with entry.runtime_data.commanding() as client:
        await client.set_light(warm)
    await home.change_strip(entry, "whites", white="3000")
    await until_shown(node.line(4), [(0, 0, 0, 255)] * 3, "sk6812_rgbw")

    await rewire(home, entry, chip="ws2815")
    state = entry.runtime_data.data.lights.states[0]
    assert (state.color, state.whites, state.kelvin) == (*mix_for(CHIPS["ws2815"], (), 3000), 3000)


async def test_a_change_between_rgb_and_white_keeps_the_entities_and_nothing_stale(home, entry):
    await rewire(home, entry, order="bgr")
    await home.change_strip(entry, "join", pin="13", pixels=2, advanced={"order": "rbg"})
    await home.change_strip(entry, "white_balance", red=90, green=80, blue=70)
    entities = set(er.async_get(home.hass).entities)

    await home.submit(await rewire(home, entry, chip="ws2805"), whites_form(2700, 6000))
    assert orders(entry) == ["GRBWC"] * 2
    form = await home.open_strip_form(entry, "Kitchen", "white_balance")
    sliders = ("red", "green", "blue", "warm_white", "cold_white")
    assert suggested(form) == dict.fromkeys(sliders, 100)
    await home.submit(form, suggested(form) | {"cold_white": 50})
    assert list(on_node(entry).balance_percents) == [100, 100, 100, 100, 50]

    await rewire(home, entry, chip="ws2811")
    assert on_node(entry).outputs == (CHIPS["ws2811"].output(4, 3), CHIPS["ws2811"].output(13, 2))
    assert list(on_node(entry).balance_percents) == [100] * 3
    assert set(er.async_get(home.hass).entities) == entities


async def test_whites_and_their_place_last_through_other_changes(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, chip="ws2814")
    await rewire(home, entry, chip="sk6812_rgbw")
    assert orders(entry) == ["GRBW"]
    await home.change_strip(entry, "whites", white="2700", white_place="wgrb")
    await home.change_strip(entry, "join", pin="13", pixels=2)
    await rewire(home, entry, chip="sk6812_rgbw_12v", pixels=9, order="bgr")
    assert orders(entry) == ["WBGR", "WGRB"]
    assert {output.white_kelvins for output in on_node(entry).outputs} == {(2700,)}


async def test_a_custom_chip_lights_can_be_changed_and_is_taken_over_whole(home, node):
    entry = await home.add_node(node)
    await home.submit(await home.submit(await custom_form(home, entry), TYPED), whites_form(2700))
    await home.until_state("on")
    await home.call("light.turn_on", rgb_color=RED)
    await until_shown(node.line(4), [(255, 0, 0, 0)] * 3, "tm1814")

    await home.change_strip(entry, "join", pin="13", pixels=2)
    assert (await rewire(home, entry, pixels=9))["reason"] == "reconfigure_successful"
    await home.change_strip(entry, "power", limit=await home.add_supply(entry, volts=24))
    form = await home.open_strip_form(entry, "Kitchen", "custom_chip")
    assert suggested(form)["header"] == "20 20 20 20 DF DF DF DF"
    wrong = await home.submit(form, suggested(form) | {"volts": "12"})
    assert wrong["errors"] == {"base": "wrong_voltage"}
    await home.submit(form, suggested(form) | {"channel_ma": 10})
    electrics = Electrics(channel_microamps=10_000, rest_microamps=750, in_series=False)
    typed = replace(CHIPS["tm1814"], id="custom_24v", electrics=electrics)
    outputs = (typed.output(4, 9, whites=(2700,)), typed.output(13, 2, whites=(2700,)))
    assert on_node(entry).outputs == outputs

    stored = home.subentry(entry, "Kitchen").data
    await home.hass.config_entries.async_remove(entry.entry_id)
    entry = await home.add_node(node)
    assert (home.subentry(entry, "Kitchen").data, on_node(entry).outputs) == (stored, outputs)


async def test_a_strip_that_becomes_custom_starts_with_its_chips_figures(home, entry):
    before = on_node(entry).outputs[0]
    form = await rewire(home, entry, chip="custom")
    await home.submit(form, suggested(form))
    assert on_node(entry).outputs == (replace(before, chip="custom_12v"),)


async def test_a_custom_chips_mistake_is_named_at_its_field(home, node):
    form = await custom_form(home, await home.add_node(node))
    for field, value, error in (
        ("order", "RGBC", "bad_letters"),
        ("order", "RGG", "bad_letters"),
        ("t0h_ns", 0.3, "bad_number"),
        ("t0l_ns", 890, "between_steps"),
        ("t1h_ns", 350, "one_like_zero"),
        ("reset_us", 50, "bad_reset"),
        ("channel_ma", 81, "bad_milliamps"),
        ("rest_ma", "nan", "bad_milliamps"),
        ("header", "F F", "bad_hex"),
        ("header", "\N{SNOWMAN}", "bad_hex"),
        ("trailer", "00" * 17, "long_hex"),
        ("padding", 4, "bad_number"),
    ):
        assert (await home.submit(form, TYPED | {field: value}))["errors"] == {field: error}


async def test_the_node_takes_the_forms_extremes(home, node):
    entry = await home.add_node(node)
    pulses = {"t0h_ns": 100, "t0l_ns": 5000, "t1h_ns": 5000, "t1l_ns": 100}
    most = {"channel_ma": 80, "rest_ma": 80, "reset_us": 1638, "padding": 3, "trailer": "ff" * 16}
    values = TYPED | pulses | most | {"order": "RGB", "bits": "16", "refresh_ms": 50}
    await home.submit(await custom_form(home, entry), values)
    least = {"channel_ma": 0.1, "rest_ma": 0, "reset_us": 281}
    await home.change_strip(entry, "custom_chip", **values | least)
    assert on_node(entry).outputs[0].timing.reset_ns == 281_000


async def test_the_first_firmware_takes_plain_chips_and_refuses_the_others_at_once(home, node):
    async with FirstRelease(node) as old:
        entry = await home.add_node(old)
        for chip in ("sk6812_rgbw", "ws2816", "gs8208", "tm1914"):
            form = await home.submit(await home.open_strip_form(entry), strip_form(chip=chip))
            assert form["errors"] == {"chip": "old_firmware_chip"}
        await home.add_strip(entry, chip="ws2811_400")

        form = await custom_form(home, entry, name="Hall", pin=13)
        assert form["errors"] == {"base": "old_firmware_custom"}
        assert (await home.submit(form, TYPED))["errors"] == {"base": "old_firmware_custom"}
        assert (await home.submit(form, suggested(form)))["type"] is FlowResultType.CREATE_ENTRY


async def test_only_a_strip_whose_plain_white_is_dim_raises_the_issue(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, chip="sk6812_rgbw", pixels=60, budget=None)
    await home.add_strip(entry, "Hall", chip="sk6812", pin=13, pixels=60, budget=None)
    issues = await until(lambda: home.issues("dim_strip"))
    assert [issue.translation_placeholders["name"] for issue in issues] == ["Hall"]
