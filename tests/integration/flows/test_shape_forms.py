"""Matrices, maps and groups, through their forms and down to the node's pins."""

import json
import re
from dataclasses import replace
from xml.etree import ElementTree as ET

import pytest
from aiohttp import FormData
from homeassistant.helpers.json import json_dumps

from custom_components.ws28xx.diagnostics import async_get_config_entry_diagnostics
from custom_components.ws28xx.protocol import Cell, Corner, Matrix, Rectangle, Wiring
from tests.home import pixels_on, strip_form, suggested, until, until_shown, wiring_form
from tests.integration.adopting import adopt
from tests.integration.flows.test_direction import FirstRelease, on_node
from tests.integration.keys import reconfigure
from tests.layouts import BLUE, DARK, GREEN, RED, layout, strip

SNAKE = {"width": 3, "height": 2, "serpentine": True}


async def open_shape(home, entry, option):
    return await home.choose(await home.open_strip_form(entry, "Kitchen", "shape"), option)


async def save(home, review):
    assert review["step_id"] == "review_shape", review
    return await home.choose(review, "save_shape")


async def make_matrix(home, entry, **values):
    review = await home.submit(await open_shape(home, entry, "matrix"), SNAKE | values)
    assert (await save(home, review))["reason"] == "reconfigure_successful"
    return notes_on(review)


def notes_on(review):
    return review["description_placeholders"]["notes"]


def dots_in(page, color):
    """Return the middles of a picture's dots of one colour, as shares of its size."""
    svg = ET.fromstring(page["description_placeholders"]["picture"])
    (path,) = (each for each in svg if each.get("stroke") == color)
    scale = float(path.get("transform")[6:-1])
    width, height = float(svg.get("width")), float(svg.get("height"))
    dots = re.findall(r"M([\d.]+) ([\d.]+)m", path.get("d"))
    return [(float(x) * scale / width, float(y) * scale / height) for x, y in dots]


@pytest.fixture
async def upload(home, entry, hass_client):
    client = await hass_client()

    async def send(form, text, **values):
        data = FormData()
        data.add_field("file", text.encode(), filename="map.csv")
        answer = await (await client.post("/api/file_upload", data=data)).json()
        return await home.submit(form, {"file": answer["file_id"], **values})

    return send


async def test_a_matrix_is_drawn_before_it_is_saved_and_sets_the_length(home, node, entry):
    form = await open_shape(home, entry, "matrix")
    review = await home.submit(form, SNAKE | {"corner": "bottom_right"})
    assert len(dots_in(review, "currentColor")) == 6
    [(first_x, first_y)], [(last_x, last_y)] = (dots_in(review, c) for c in ("#2eb82e", "#e53935"))
    assert first_x == pytest.approx(last_x, abs=0.02)
    assert min(first_x, first_y) > 0.5 > last_y
    assert "from 3 to 6 pixels" in notes_on(review)
    assert on_node(entry).matrix is None

    form = await home.choose(review, "change_shape")
    assert suggested(form)["corner"] == "bottom_right"
    await save(home, await home.submit(form, SNAKE))
    await home.hass.config_entries.async_reload(entry.entry_id)
    await home.until_state("off")
    await home.call("light.turn_on", rgb_color=BLUE)
    await home.call("ws28xx.set_pixels", pixels=[{"x": 1, "y": 2, "rgb_color": RED}])
    await until_shown(node.line(4), [*[BLUE] * 5, RED])
    assert not home.issues("layouts_differ")


async def test_a_new_strip_gets_its_shape_before_its_supply(home, node):
    entry = await home.add_node(node)
    form = await home.open_strip_form(entry)
    menu = await home.submit(form, strip_form(budget=None) | {"shaped": True})
    supply = await save(home, await home.submit(await home.choose(menu, "matrix"), SNAKE))
    assert supply["step_id"] == "supply"
    assert (await home.submit(supply, {"rating": 2}))["type"] == "create_entry"
    assert (on_node(entry).matrix.width, on_node(entry).wired_pixels) == (3, 6)


async def test_a_budget_that_a_new_matrix_outgrows_leads_back_and_loses_nothing(home, node):
    entry = await home.add_node(node)
    form = await home.open_strip_form(entry)
    menu = await home.submit(form, strip_form(budget=0.05) | {"shaped": True})
    size = {"width": 16, "height": 16}
    form = await save(home, await home.submit(await home.choose(menu, "matrix"), size))
    assert (form["step_id"], form["errors"]) == ("manual", {"base": "below_rest"})

    menu = await home.submit(form, strip_form(budget=5) | {"shaped": True})
    form = await home.choose(menu, "matrix")
    assert suggested(form).items() >= size.items()
    warning = await save(home, await home.submit(form, size))
    assert warning["errors"] == {"base": "feed_wire"}
    assert (await home.submit(warning, {}))["type"] == "create_entry"


async def test_joining_a_panel_waits_for_a_matrix_that_fits(home, node, entry):
    await make_matrix(home, entry)
    join = await home.open_strip_form(entry, "Kitchen", "join")
    menu = await home.submit(join, {"pin": "13", "pixels": 6})
    assert (menu["step_id"], len(on_node(entry).outputs)) == ("reshape", 1)
    form = await home.choose(menu, "matrix")
    for values, error in (
        (SNAKE, "matrix_misfit"),
        (SNAKE | {"width": 6, "panels": {"panels_across": 4}}, "uneven_panels"),
    ):
        assert (await home.submit(form, values))["errors"] == {"base": error}
    await save(home, await home.submit(form, SNAKE | {"width": 6, "panels": {"panels_across": 2}}))
    await home.call("light.turn_off")
    await home.call("ws28xx.set_pixels", pixels=[{"x": 4, "rgb_color": RED}])
    await until_shown(node.line(13), [RED, *[DARK] * 4, RED])


async def test_segments_outlast_every_change_of_shape_and_the_page_says_where_they_go(home, entry):
    await home.change_strip(entry, "wiring", **wiring_form(pixels=6))
    await home.add_segment(entry, "Top", 1, 3)
    await home.add_segment(entry, "Low", 4, 5)
    ids = [each.id for each in on_node(entry).segments]

    assert "`Low` changes** from (4\N{EN DASH}5) to (x 2" in await make_matrix(home, entry)
    low = Rectangle(left=1, top=1, width=2, height=1)
    assert on_node(entry).segments[1].rectangle == low
    assert home.state("sensor.low_pixels_on_the_strip").state == "x 2-3, y 2-2"
    assert "segment" not in await make_matrix(home, entry, corner="top_right")

    form = await open_shape(home, entry, "matrix")
    for size, error in (((1, 1), "too_many_segments"), ((64, 64), "matrix_too_large")):
        refused = await home.submit(form, dict(zip(("width", "height"), size, strict=True)))
        assert refused["errors"] == {"base": error}

    await save(home, await open_shape(home, entry, "line"))
    assert [(each.id, each.first, each.pixels) for each in on_node(entry).segments] == [
        (ids[0], 0, 3),
        (ids[1], 4, 2),
    ]


async def test_a_segment_of_a_matrix_is_a_rectangle(home, node, entry):
    await make_matrix(home, entry)
    menu = await home.open_strip_form(entry, "Kitchen", "segments")
    form = await home.choose(menu, "add_segment")
    assert suggested(form) == {"left": 1, "right": 3, "top": 1, "bottom": 2}
    values = suggested(form) | {"name": "Left", "right": 1}
    assert (await home.submit(form, values | {"left": 2}))["errors"] == {"right": "backwards_side"}
    menu = await home.submit(form, values)
    assert [x < 0.4 for x, _ in dots_in(menu, "#e53935")] == [True, True]
    await home.call("light.turn_on", rgb_color=BLUE)
    await home.call("light.turn_on", "light.left", rgb_color=RED)
    await until_shown(node.line(4), [RED, *[BLUE] * 4, RED])

    form = await home.choose(menu, "add_segment")
    assert suggested(form) == {"left": 2, "right": 3, "top": 1, "bottom": 2}
    overlapping = await home.submit(form, suggested(form) | {"name": "Rest", "left": 1})
    assert overlapping["errors"] == {"base": "node_problem"}
    await save(home, await open_shape(home, entry, "line"))
    assert (await home.submit(form, suggested(form) | {"name": "Rest"}))["reason"] == "reshaped"


async def test_groups_count_as_one_pixel_and_segments_stay_on_their_leds(home, node, entry):
    await home.change_strip(entry, "wiring", **wiring_form(pixels=6))
    await home.add_segment(entry, "End", 4, 6)
    form = await home.open_strip_form(entry, "Kitchen", "grouping")
    await save(home, await home.submit(form, {"grouping": 2, "spacing": 1}))
    await home.call("light.turn_on", rgb_color=BLUE)
    await home.call("light.turn_on", "light.end", rgb_color=RED)
    await until_shown(node.line(4), [BLUE, BLUE, DARK, RED, RED, DARK])
    await home.change_strip(entry, "grouping", grouping=3, spacing=0)
    await until_shown(node.line(4), [*[BLUE] * 3, *[RED] * 3])
    assert "groups and spacing end" in await make_matrix(home, entry)


async def test_a_map_comes_from_a_file_which_can_be_turned_over(home, node, entry, upload):
    form = await open_shape(home, entry, "map")
    assert (await home.submit(form, {}))["errors"] == {"file": "no_file"}
    bad = await upload(form, "x;y\r\n0;0\r\n1;zero\r\n")
    assert bad["errors"] == {"base": "bad_map"}
    assert bad["description_placeholders"]["line"] == "3"
    assert "file" not in suggested(bad)
    assert (await upload(form, "0,0\n" * 4))["errors"] == {"base": "map_too_long"}

    review = await upload(form, "x;y\r\n0;0\r\n0;1,5\r\n")
    assert "ends at pixel 2 of 3" in notes_on(review)
    form = await home.choose(review, "change_shape")
    await save(home, await home.submit(form, {"up": "y_up"}))
    assert on_node(entry).map.cells == (Cell(0, 1), Cell(0, 0), None)
    await home.call("light.turn_on", rgb_color=BLUE)
    await home.call("ws28xx.set_pixels", pixels=[{"x": 1, "y": 1, "rgb_color": RED}])
    await until_shown(node.line(4), [BLUE, RED, DARK])


async def test_a_map_can_be_kept_when_the_pixels_change(home, entry, upload):
    review = await upload(await open_shape(home, entry, "map"), "x,y,z\n0,0,0\n1,0,0\n1,0,1\n")
    assert review["description_placeholders"]["picture"].count("<svg") == 2
    await save(home, review)
    cells = on_node(entry).map.cells

    wiring = await home.open_strip_form(entry, "Kitchen", "wiring")
    review = await home.choose(await home.submit(wiring, wiring_form(pixels=4)), "keep_map")
    await save(home, review)
    assert on_node(entry).map.cells == (*cells, None)

    form = await home.open_strip_form(entry, "Kitchen", "grouping")
    review = await home.choose(await home.submit(form, {"grouping": 2, "spacing": 0}), "keep_map")
    assert "loses its last 2 places" in notes_on(review)
    await save(home, review)
    assert (on_node(entry).map.cells, on_node(entry).grouping) == (cells[:2], 2)


async def test_a_shape_is_adopted_compared_and_moved_to_another_board(home, node, virtual_node):
    matrix = Matrix(width=2, height=2, wiring=Wiring(corner=Corner.TOP_RIGHT, serpentine=True))
    shaped = replace(strip(pixels=4), name="Kitchen", matrix=matrix, grouping=2)
    entry = await adopt(home, node, layout(shaped))
    await home.hass.config_entries.async_reload(entry.entry_id)
    await until(lambda: entry.runtime_data.data)
    assert (on_node(entry).matrix, on_node(entry).grouping) == (matrix, 2)
    told = json.loads(json_dumps(await async_get_config_entry_diagnostics(home.hass, entry)))
    assert told["subentries"][0]["data"]["matrix"]["wiring"]["corner"] == "top_right"

    async with entry.runtime_data.commanding() as client:
        await client.ensure_layout(layout(replace(on_node(entry), matrix=None, grouping=1)))
    await home.hass.config_entries.async_reload(entry.entry_id)
    await until(lambda: home.issues("layouts_differ"))
    form = await home.open_repair("layouts_differ")
    _, theirs, ours, _ = form["description_placeholders"]["rows"].split("|")
    assert "▦" not in theirs
    assert "▦ 2 \N{MULTIPLICATION SIGN} 2 ◥⇄, 2 ● 0 ○" in ours

    async def replace_with(board):
        form = await reconfigure(home, entry, "replace_board")
        return await home.submit(form, {"host": board.host, "port": board.port})

    spare = await virtual_node()
    async with FirstRelease(spare) as old:
        assert (await replace_with(old))["reason"] == "old_firmware"
    assert (await replace_with(spare))["reason"] == "board_replaced"
    await until(lambda: entry.runtime_data.data and on_node(entry).matrix == matrix)


async def test_the_first_firmware_is_offered_no_shape(home, node):
    async with FirstRelease(node) as old:
        entry = await home.add_node(old)
        new = await home.submit(await home.open_strip_form(entry), strip_form() | {"shaped": True})
        assert new["errors"] == {"base": "old_firmware_shapes"}
        await home.add_strip(entry)
        menu = await home.open_strip_form(entry, "Kitchen", "shape")
        assert menu["reason"] == "shapes_need_firmware"
        form = await home.open_strip_form(entry, "Kitchen", "grouping")
        refused = await home.submit(form, {"grouping": 2, "spacing": 0})
        assert refused["errors"] == {"base": "old_firmware_groups"}


def seen_on(line, real):
    """Return the cells that are green and those that are red, on a matrix that is wired so."""
    shown = pixels_on(line, real.pixels) or []
    return [
        {cell for cell, color in zip(real.cells, shown, strict=False) if color[c] and not color[2]}
        for c in (1, 0)
    ]


@pytest.mark.parametrize("is_new", [False, True])
async def test_the_wizard_lights_the_matrix_and_finds_its_wiring(home, node, entry, is_new):
    wiring = Wiring(corner=Corner.BOTTOM_LEFT, columns=True, serpentine=True)
    real, line = Matrix(width=3, height=2, wiring=wiring), node.line(13 if is_new else 4)
    await home.call("light.turn_off")
    if is_new:
        form = await home.open_strip_form(entry)
        menu = await home.submit(form, strip_form("Panel", pin=13) | {"shaped": True})
    else:
        menu = await home.open_strip_form(entry, "Kitchen", "shape")
    page = await home.submit(await home.choose(menu, "matrix_wizard"), {"width": 3, "height": 2})
    page = await home.choose(await home.choose(page, "top_right"), "matrix_back")
    for red, answer in (
        (set(), "bottom_left"),
        ({Cell(0, 0)}, "in_a_column"),
        ({Cell(1, 0)}, "at_far_end"),
    ):
        await until(lambda red=red: seen_on(line, real) == [{Cell(0, 1)}, red])
        page = await home.choose(page, answer)
    edges = [{Cell(0, 0), Cell(0, 1)}, {Cell(1, 0), Cell(2, 0)}]
    await until(lambda: seen_on(line, real) == edges)
    await save(home, page)
    assert entry.runtime_data.data.layout.strips[-1].matrix == real
    await until(lambda: seen_on(line, real) == [set(), set()])
    assert home.state().state == "off"


async def test_a_wizard_that_is_closed_leaves_the_light_as_it_was(home, node, entry):
    await home.add_segment(entry, "End", 3, 3)
    await home.call("light.turn_on", rgb_color=BLUE)
    await home.call("light.turn_on", "light.end", rgb_color=GREEN)
    form = await open_shape(home, entry, "matrix_wizard")
    form = await home.choose(await home.submit(form, {"width": 3, "height": 2}), "matrix_back")
    await until_shown(node.line(4), [BLUE, BLUE, GREEN])
    page = await home.submit(form, suggested(form))
    await until(lambda: (pixels_on(node.line(4), 6) or [BLUE])[1:] == [DARK] * 5)
    home.strip_flows.async_abort(page["flow_id"])
    await until_shown(node.line(4), [BLUE, BLUE, GREEN])


async def test_a_wizard_whose_node_is_away_says_so(home, node, entry):
    form = await open_shape(home, entry, "matrix_wizard")
    await node.kill()
    await home.until_state("unavailable")
    assert (await home.submit(form, suggested(form)))["step_id"] == "matrix_test_failed"
