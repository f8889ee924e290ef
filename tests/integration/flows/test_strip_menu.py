"""What a strip's menu changes: segments, joined outputs and the light's settings."""

import pytest
from homeassistant.helpers import entity_registry as er

from custom_components.ws28xx.protocol import PowerOn
from tests.home import pixels_on, suggested, until, until_shown, wiring_form
from tests.layouts import DARK, RED

WHITE = (255, 255, 255)


def on_node(entry):
    return entry.runtime_data.data.layout.strips[0]


def shows_dim_white(line):
    return all(30 < level < 37 for pixel in pixels_on(line) or [DARK] for level in pixel)


def options(form, field):
    offered = form["data_schema"].schema[field].config["options"]
    return {option["label"]: option["value"] for option in offered}


async def test_segments_are_added_changed_and_deleted_and_never_dropped_silently(home, node, entry):
    menu = await home.add_segment(entry, "Le`ft", 1, 2, reversed=True)
    assert menu["description_placeholders"]["segments"] == "- `Le?ft` 1\N{EN DASH}2"
    form = await home.choose(menu, "add_segment")
    assert suggested(form) == {"first": 3, "last": 3}
    for values, errors in (
        ({"name": " "}, {"name": "no_name"}),
        ({"name": "ü" * 33}, {"name": "long_name"}),
        ({"last": 4}, {"last": "bad_number"}),
        ({"last": 2}, {"last": "backwards"}),
        ({"first": 2}, {"base": "node_problem"}),
    ):
        form = await home.submit(form, {"name": "Right", "first": 3, "last": 3} | values)
        assert form["errors"] == errors
    assert "both have pixel 2" in form["description_placeholders"]["problem"]
    menu = await home.submit(form, {"name": "Right", "first": 3, "last": 3})
    assert "add_segment" not in menu["menu_options"]
    assert [each.reversed for each in on_node(entry).segments] == [True, False]
    await home.call("light.turn_on", "light.right", rgb_color=RED)
    await until_shown(node.line(4), [DARK, DARK, RED])

    form = await home.choose(menu, "pick_segment")
    right = {"segment": options(form, "segment")["Right (3\N{EN DASH}3)"]}
    form = await home.submit(form, right)
    menu = await home.submit(form, suggested(form) | {"name": "End", "mirrored": True})
    assert (home.state("light.right").name, home.state("light.right").state) == ("End", "on")
    assert on_node(entry).segments[1].mirrored

    wiring = await home.submit(await home.open_strip_form(entry, "Kitchen"), wiring_form(pixels=2))
    assert "reaches to pixel 3" in wiring["description_placeholders"]["problem"]
    assert on_node(entry).pixels == 3

    other = await home.open_strip_form(entry, "Kitchen", "segments")
    other = await home.choose(other, "pick_segment")
    await home.submit(await home.choose(menu, "delete_segment"), {"segment": [right["segment"]]})
    assert er.async_get(home.hass).async_get("light.right") is None
    assert (await home.submit(other, right))["reason"] == "gone"
    assert (await home.submit(wiring, wiring_form(pixels=2)))["reason"] == "reconfigure_successful"
    assert [each.name for each in on_node(entry).segments] == ["Le`ft"]


async def test_a_strip_takes_sixteen_segments(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, pixels=20)
    for pixel in range(1, 17):
        menu = await home.add_segment(entry, f"Step {pixel}", pixel, pixel)
    assert "add_segment" not in menu["menu_options"]
    assert len(home.hass.states.async_all("light")) == 17
    assert len(home.hass.states.async_all("button")) == 1


async def test_2048_pixels_on_two_joined_outputs_are_one_light_at_30_frames(home, virtual_node):
    node = await virtual_node(board="esp32c3")
    entry = await home.add_node(node)
    await home.add_strip(entry, chip="ws2812d", pixels=1024)
    await home.change_strip(entry, "join", pin="5", pixels=1024)
    assert home.hass.states.async_entity_ids("light") == ["light.kitchen"]
    await home.call("light.turn_on", rgb_color=RED)
    for pin in (4, 5):
        await until_shown(node.line(pin), [RED] * 1024, "ws2812d")
    status = await until(lambda: entry.runtime_data.data.status.of(on_node(entry).id))
    assert on_node(entry).pixels == 2048
    assert 30_000 <= status.wire_millihertz < 33_000
    assert (await home.open_strip_form(entry, "Kitchen", "join"))["reason"] == "no_free_channel"


async def test_a_joined_output_follows_the_chip_and_can_be_changed_and_removed(home, node, entry):
    await home.change_strip(entry, "join", pin="13", pixels=2)
    await home.change_strip(entry, "wiring", **wiring_form(chip="ws2812d"))
    await home.call("light.turn_on", rgb_color=RED)
    await until_shown(node.line(13), [RED] * 2, "ws2812d")

    form = await home.open_strip_form(entry, "Kitchen", "pick_output")
    assert options(form, "output") == {"GPIO13 (4\N{EN DASH}5)": "13"}
    stale = await home.open_strip_form(entry, "Kitchen", "pick_output")
    await home.submit(await home.submit(form, {"output": "13"}), {"pin": "14", "pixels": 4})
    await until_shown(node.line(14), [RED] * 4, "ws2812d")
    assert (await home.submit(stale, {"output": "13"}))["reason"] == "gone"

    await home.change_strip(entry, "unjoin", output="14")
    await until_shown(node.line(14), [DARK] * 4, "ws2812d")
    assert "unjoin" not in (await home.open_menu(entry, "Kitchen"))["menu_options"]


async def test_white_balance_and_power_on_reach_the_strip(home, node, entry):
    await home.call("light.turn_on", rgb_color=WHITE)
    form = await home.open_strip_form(entry, "Kitchen", "white_balance")
    form = await home.submit(form, suggested(form) | {"blue": 20, "keep_open": True})
    await until_shown(node.line(4), [(255, 255, 51)] * 3)
    await home.submit(form, suggested(form) | {"green": 80, "keep_open": False})
    await until_shown(node.line(4), [(255, 204, 51)] * 3)

    await home.change_strip(entry, "power_on", power_on="off")
    assert on_node(entry).power_on is PowerOn.OFF
    form = await home.open_strip_form(entry, "Kitchen", "power_on")
    assert suggested(form) == {"power_on": "off"}


async def test_a_colour_temperature_is_mixed_again_for_a_new_chip(home, node, entry):
    await home.add_strip(entry, "Hall", chip="ws2812d", pin=13)
    await home.call("light.turn_on", "all", color_temp_kelvin=2700)
    await until(lambda: (pixels_on(node.line(13), chip="ws2812d") or [DARK])[0] != DARK)
    await home.change_strip(entry, "wiring", **wiring_form(chip="ws2812d"))
    await until_shown(node.line(4), pixels_on(node.line(13), chip="ws2812d"), "ws2812d")
    assert home.state().attributes["color_temp_kelvin"] == 2700


@pytest.mark.parametrize("action", ["light.turn_on", "light.turn_off"])
async def test_identify_blinks_a_dim_white_and_leaves_the_light_as_it_was(
    home, node, entry, action
):
    await home.call("light.turn_on", rgb_color=RED, effect="Rainbow")
    await home.call(action)
    before = entry.runtime_data.data.lights
    await home.call("button.press", "button.kitchen_identify")
    await until(lambda: shows_dim_white(node.line(4)))
    await until_shown(node.line(4), [DARK] * 3)
    assert entry.runtime_data.data.lights == before
