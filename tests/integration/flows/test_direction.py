"""Reversed strips and outputs, overlays, and the first firmware, which lacks these choices."""

import base64
from dataclasses import replace

import pytest
from aioesphomeapi.api_pb2 import ListEntitiesTextSensorResponse, TextSensorStateResponse

from custom_components.ws28xx.protocol import Board
from tests.home import strip_form, suggested, until_shown, wiring_form
from tests.layouts import BLUE, DARK, GREEN, RED
from tests.relay import Relay

YELLOW, CYAN = (255, 255, 0), (0, 255, 255)
FIVE = [RED, GREEN, BLUE, YELLOW, CYAN]


class FirstRelease(Relay):
    """Has the node report its board as the firmware 0.1.0 does."""

    def __init__(self, node):
        super().__init__(node)
        self.to_client, self._board_key = self._report, None

    def _report(self, message):
        if isinstance(message, ListEntitiesTextSensorResponse) and message.name == "ws28xx inputs":
            return None
        if isinstance(message, ListEntitiesTextSensorResponse) and message.name == "ws28xx board":
            self._board_key = message.key
        if isinstance(message, TextSensorStateResponse) and message.key == self._board_key:
            board = Board.decode(base64.b64decode(message.state))
            board = replace(board, revision=1, input_mask=0, unpulled_mask=0)
            message.state = base64.b64encode(board.encode()).decode()
        return message


def on_node(entry):
    return entry.runtime_data.data.layout.strips[0]


async def paint(home, colors):
    pixels = [{"first": number, "rgb_color": each} for number, each in enumerate(colors, 1)]
    await home.call("ws28xx.set_pixels", pixels=pixels)


async def change_segment(home, entry, **values):
    form = await home.choose(
        await home.open_strip_form(entry, "Kitchen", "segments"), "pick_segment"
    )
    form = await home.submit(form, {"segment": f"{on_node(entry).segments[0].id:016x}"})
    return await home.submit(form, suggested(form) | values)


async def test_a_reversed_strip_starts_at_its_far_end_and_still_skips_at_its_near_one(home, node):
    entry = await home.add_node(node)
    await home.submit(await home.open_strip_form(entry), strip_form(skip=1) | {"reversed": True})
    await paint(home, FIVE[:3])
    await until_shown(node.line(4), [DARK, BLUE, GREEN, RED])

    await home.change_strip(entry, "wiring", **wiring_form("Counter", skip=1))
    assert on_node(entry).reversed
    await home.change_strip(entry, "wiring", "Counter", **wiring_form(skip=1), reversed=False)
    await paint(home, FIVE[:3])
    await until_shown(node.line(4), [DARK, RED, GREEN, BLUE])


@pytest.mark.parametrize(
    ("whole", "first", "second", "on_4", "on_13"),
    [
        (False, True, False, [BLUE, GREEN, RED], [YELLOW, CYAN]),
        (False, False, True, [RED, GREEN, BLUE], [CYAN, YELLOW]),
        (True, False, False, [CYAN, YELLOW, BLUE], [GREEN, RED]),
        (True, True, False, [BLUE, YELLOW, CYAN], [GREEN, RED]),
        (True, True, True, [BLUE, YELLOW, CYAN], [RED, GREEN]),
    ],
)
async def test_each_joined_output_has_a_direction_of_its_own(
    home, node, entry, whole, first, second, on_4, on_13
):
    await home.change_strip(entry, "join", pin="13", pixels=2, reversed=second)
    await home.change_strip(entry, "wiring", **wiring_form(), reversed=whole, output_reversed=first)
    await home.hass.config_entries.async_reload(entry.entry_id)
    await paint(home, FIVE)
    await until_shown(node.line(4), on_4)
    await until_shown(node.line(13), on_13)
    async with entry.runtime_data.commanding() as client:
        assert await client.preview(on_node(entry).id) == b"".join(map(bytes, FIVE))


async def test_a_joined_output_keeps_its_direction_until_that_is_changed(home, entry):
    await home.change_strip(entry, "join", pin="13", pixels=2, reversed=True)
    await home.change_strip(entry, "wiring", **wiring_form(), reversed=True)
    for values, expected in (({}, True), ({"reversed": False}, False)):
        form = await home.open_strip_form(entry, "Kitchen", "pick_output")
        (option,) = form["data_schema"].schema["output"].config["options"]
        assert option["label"] == "GPIO13 (1\N{EN DASH}2)"
        form = await home.submit(form, {"output": "13"})
        await home.submit(form, suggested(form) | values)
        assert on_node(entry).outputs[1].reversed is expected


async def test_a_segment_counts_from_the_reversed_strips_first_pixel(home, node, entry):
    await home.change_strip(entry, "wiring", **wiring_form(), reversed=True)
    await home.add_segment(entry, "End", 1, 1, overlay=True)
    await home.call("light.turn_on", rgb_color=BLUE)
    await home.call("light.turn_on", "light.end", rgb_color=RED)
    await until_shown(node.line(4), [BLUE, BLUE, RED])


async def test_a_new_segment_is_dark_when_off_and_an_overlay_stays_one(home, entry):
    await home.add_segment(entry, "Left", 1, 2)
    assert on_node(entry).segments[0].dark_when_off
    await change_segment(home, entry, overlay=True)
    await change_segment(home, entry, last=3)
    assert (on_node(entry).segments[0].pixels, on_node(entry).segments[0].dark_when_off) == (
        3,
        False,
    )


async def test_the_first_firmware_gets_overlays_and_is_not_asked_to_reverse(home, node):
    async with FirstRelease(node) as old:
        entry = await home.add_node(old)
        await home.add_strip(entry)
        await home.add_segment(entry, "Left", 1, 2, reversed=True)
        before = on_node(entry)
        assert not before.segments[0].dark_when_off

        refusals = [await change_segment(home, entry, overlay=False)]
        for title, option, values in (
            (None, None, strip_form("Hall", pin=13, budget=None)),
            ("Kitchen", "wiring", wiring_form()),
            ("Kitchen", "join", {"pin": "13", "pixels": 2}),
        ):
            form = await home.open_strip_form(entry, title, option)
            refusals.append(await home.submit(form, values | {"reversed": True}))
        assert [each["errors"] for each in refusals] == [{"base": "old_firmware"}] * 4
        assert entry.runtime_data.data.layout.strips == (before,)
