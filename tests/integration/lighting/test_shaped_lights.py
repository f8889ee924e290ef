"""A shaped light's direction, its painted places, and what a card learns of it."""

from dataclasses import replace

import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.ws28xx.protocol import Cell, Map, Matrix, Rectangle, Segment, Wiring
from tests.home import pixels_on, until, until_shown
from tests.integration.adopting import adopt
from tests.integration.browser import Browser
from tests.layouts import BLUE, DARK, RED, layout, strip

DIRECTION = "select.kitchen_effect_direction"
GRID = Matrix(width=3, height=2, wiring=Wiring(serpentine=True))
RIGHT = Segment(id=2, name="Right", rectangle=Rectangle(left=1, width=2, height=2), reversed=True)
RING = Map.of_cells([Cell(1, 0), None, Cell(0, 1)], width=2, height=2)


@pytest.fixture
async def shaped(home, node):
    return await adopt(
        home,
        node,
        layout(
            replace(strip(pixels=6), name="Kitchen", matrix=GRID, segments=(RIGHT,)),
            replace(strip(3, pin=13), name="Ring", map=RING),
            replace(strip(4, pin=14), name="Plain"),
        ),
    )


async def test_places_count_from_each_lights_own_top_left(home, node, shaped):
    for light, pin, place, lit in (
        ("kitchen", 4, {"x": 3, "y": 2}, {3}),
        ("kitchen", 4, {"y": 2}, {3, 4, 5}),
        ("kitchen", 4, {"x": 1, "width": 2, "y": 1, "height": 2}, {0, 1, 4, 5}),
        ("kitchen", 4, {"first": 6}, {5}),
        ("right", 4, {"x": 1, "y": 2}, {4}),
        ("ring", 13, {"x": 1}, {2}),
        ("plain", 14, {"x": 2, "y": 1}, {1}),
    ):
        await home.call("light.turn_off")
        await home.call("ws28xx.set_pixels", f"light.{light}", pixels=place | {"rgb_color": RED})
        expected = [RED if pixel in lit else DARK for pixel in range(6 if pin == 4 else 3)]
        await until_shown(node.line(pin), expected)

    for place, words in (
        ({"x": 3}, "no x from 3 to 3. Its x runs from 1 to 2"),
        ({"y": 2, "height": 2}, "no y from 2 to 3"),
        ({"x": 1, "first": 1}, "either by first and last"),
    ):
        with pytest.raises(ServiceValidationError, match=words):
            await home.call("ws28xx.set_pixels", "light.right", pixels=[place])


async def test_more_runs_than_fit_in_one_message_are_all_painted(home, node):
    tall = replace(strip(pixels=2048), name="Kitchen", matrix=Matrix(width=2, height=1024))
    await adopt(home, node, layout(replace(tall, budget_milliamps=0)))
    pixels = [{"x": 1, "rgb_color": RED}, {"x": 2, "rgb_color": BLUE}]
    await home.call("ws28xx.set_pixels", pixels=pixels)
    await until_shown(node.line(4), [RED, BLUE] * 1024)


async def test_the_direction_turns_a_strip_effect_and_a_scene_brings_it_back(home, node, shaped):
    def has_even_rows():
        shown = pixels_on(node.line(4), 6) or [DARK] * 6
        return max(abs(a - b) for a, b in zip(shown[0], shown[2], strict=True)) < 3

    await home.call("light.turn_on", effect="Gradient")
    await until(lambda: not has_even_rows())
    await home.call("select.select_option", DIRECTION, option="down")
    await until(has_even_rows)
    await home.set_up_scenes()
    stored = {"scene_id": "down", "snapshot_entities": ["light.kitchen", DIRECTION]}
    await home.hass.services.async_call("scene", "create", stored, blocking=True)
    await home.call("select.select_option", DIRECTION, option="left")
    await until(lambda: not has_even_rows())
    await home.call("scene.turn_on", "scene.down")
    await home.until_state("down", DIRECTION)


async def test_only_a_light_with_a_shape_has_a_direction(home, shaped):
    def directions():
        ids = home.hass.states.async_entity_ids("select")
        return {each.split(".")[1].split("_")[0] for each in ids if "direction" in each}

    async def reshape(option, values=None):
        page = await home.choose(await home.open_strip_form(shaped, "Kitchen", "shape"), option)
        await home.choose(await home.submit(page, values) if values else page, "save_shape")

    assert directions() == {"kitchen", "right", "ring"}
    await reshape("line")
    assert directions() == {"ring"}
    await reshape("matrix", {"width": 3, "height": 2})
    assert directions() == {"kitchen", "right", "ring"}


async def test_a_card_learns_where_the_pixels_are(home, shaped, hass_ws_client):
    browser = Browser(await hass_ws_client())
    described = await browser.ask("strip", entity_id="light.kitchen")
    assert described["axis"] == DIRECTION
    assert described["segments"][0]["rectangle"] == {"left": 1, "top": 0, "width": 2, "height": 2}
    assert await browser.ask("shape", entity_id="light.right") == described["shape"] | {
        "points": [[0, 0, 0], [1, 0, 0], [2, 0, 0], [2, 1, 0], [1, 1, 0], [0, 1, 0]],
    }
    ring = await browser.ask("shape", entity_id="light.ring")
    assert (ring["kind"], ring["points"]) == ("map", [[1, 0, 0], None, [0, 1, 0]])
    assert ring["revision"] != described["shape"]["revision"]
    assert await browser.ask("shape", entity_id="light.plain") is None
