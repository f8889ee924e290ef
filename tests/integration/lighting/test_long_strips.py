"""One effect across two nodes, held against a third strip that is as long as all of its lights."""

import asyncio
from dataclasses import replace
from itertools import batched

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError, Unauthorized

from custom_components.ws28xx.looks.collection import COLLECTION
from custom_components.ws28xx.protocol import (
    NO_LONG_STRIP,
    Axis,
    Cell,
    LightCommand,
    Map,
    Matrix,
    Segment,
)
from tests.home import PATIENCE, until
from tests.integration.adopting import adopt
from tests.integration.flows.test_direction import FirstRelease
from tests.integration.lighting.conftest import Kitchen
from tests.layouts import layout, strip

LIGHTS = HALL, SINK, PORCH = "light.hall", "light.sink", "light.porch"
IDS = {HALL: 1, SINK: 3, PORCH: 4, "light.whole": 5}


class House(Kitchen):
    """The hall and the sink are on one node, and the porch and the long strip on another."""

    def __init__(self, home, *entries):
        super().__init__(home, entries[0])
        self.entries = entries

    def connection(self, light):
        return self.entries[light > IDS[SINK]].runtime_data

    def state(self, entity_id):
        return self.connection(IDS[entity_id]).data.lights.state_of(IDS[entity_id])

    async def across(self, lights=LIGHTS, context=None, **data):
        data = {"lights": list(lights), "effect": "Rainbow", "transition": 0, **data}
        await self.home.hass.services.async_call(
            "ws28xx", "set_effect_across", data, blocking=True, context=context
        )

    async def shown(self, light):
        async with self.connection(light).commanding() as client:
            return list(batched(await client.preview(light), 3, strict=True))

    def is_in_step(self):
        times = {(each.at_us, each.phase_us, each.speed) for each in map(self.state, LIGHTS)}
        return len(times) == 1 and self.firsts() == [0, 10, 14]

    def firsts(self):
        places = (self.state(each).long_strip for each in LIGHTS)
        return [None if each == NO_LONG_STRIP else each.first for each in places]


@pytest.fixture
async def house(home, node, virtual_node):
    await home.set_up_scenes()
    sink = Segment(id=3, name="Sink", first=2, pixels=4, reversed=True)
    near = layout(
        replace(strip(1, pixels=10), name="Hall"),
        replace(strip(2, pin=16, pixels=8), name="Kitchen", segments=(sink,)),
    )
    far = layout(
        replace(strip(4, pixels=16), name="Porch"),
        replace(strip(5, pin=16, pixels=30), name="Whole"),
    )
    return House(home, await adopt(home, node, near), await adopt(home, await virtual_node(), far))


async def test_lights_on_two_nodes_show_what_one_strip_shows(house):
    await house.across(backwards=PORCH, speed=400)
    await house.call("number.set_value", "number.sink_speed", value=0)
    assert house.is_in_step()
    stopped = house.state(HALL)
    assert stopped.phase_us > 0
    rainbow = house.home.hass.data[COLLECTION].effect_asset("Rainbow")
    async with house.connection(5).commanding() as client:
        await client.set_light(
            LightCommand(light=5, on=True, effect=rainbow, speed=0, phase_us=stopped.phase_us)
        )
    async with asyncio.timeout(PATIENCE):
        while True:
            hall, kitchen, porch, whole = [await house.shown(each) for each in (1, 2, 4, 5)]
            if hall + kitchen[5:1:-1] + porch[::-1] == whole and len(set(whole)) == 30:
                break


async def test_settings_are_shared_until_a_light_picks_another_effect(house):
    await house.across()
    await house.call("select.select_option", "select.porch_palette", option="Ocean")
    await house.call("light.turn_off", HALL)
    await house.call("light.turn_on", HALL, effect="Rainbow")
    assert [house.state(each).palette.name for each in LIGHTS] == ["Ocean"] * 3
    assert house.is_in_step()
    await house.call("light.turn_on", PORCH, effect="Comet")
    await house.call("number.set_value", "number.hall_speed", value=30)
    assert house.firsts() == [0, 10, None]
    assert [house.state(each).speed for each in LIGHTS] == [30, 30, 100]


async def test_scenes_bring_it_back_and_end_it(house, later):
    await house.call("ws28xx.set_effect", list(LIGHTS), effect="Rainbow", speed=50)
    await house.snapshot("apart", LIGHTS)
    await house.across(speed=50)
    await house.snapshot("together", LIGHTS)
    later()
    await house.call("light.turn_on", PORCH, effect="Comet")
    await house.call("number.set_value", "number.hall_speed", value=30)
    for scene in ("together", "apart", "together"):
        later()
        await house.play(scene)
        assert house.is_in_step() if scene == "together" else house.firsts() == [None] * 3
        assert {(house.state(each).running, house.state(each).speed) for each in LIGHTS} == {
            ("Rainbow", 50)
        }


async def test_a_playlist_skips_on_all_and_survives_a_change(house):
    async def save(*effects):
        items = [{"effect": each, "duration": 100} for each in effects]
        data = {"name": "Party", "items": items, "shuffle": True}
        await house.home.hass.services.async_call("ws28xx", "save_playlist", data, blocking=True)

    await save("Rainbow", "Comet")
    await house.across(effect="Party")
    await house.call("ws28xx.next_in_playlist", SINK)
    await save("Rainbow", "Comet", "Candle")
    assert house.is_in_step()
    assert house.state(PORCH).phase_us == 100_000_000
    assert len({house.state(each).seed for each in LIGHTS}) == 1


async def test_a_changed_effect_file_keeps_the_lights_together(house):
    file = house.home.config_dir / "ws28xx" / "effects" / "mine.py"
    for color in ("RED", "BLUE"):
        file.write_text(f"def pixel(x, t):\n    return {color} * wave(x + t)\n")
        await house.home.hass.services.async_call("ws28xx", "reload", blocking=True)
        if color == "RED":
            await house.across(effect="Mine")
            before = house.state(HALL)
    assert house.state(HALL).effect != before.effect
    assert house.is_in_step()


async def test_a_shape_counts_along_its_axis(house, virtual_node):
    matrix = replace(strip(7, pixels=12), name="Sign", matrix=Matrix(width=4, height=3))
    slope = Map.of_cells([Cell(x, x // 2) for x in range(9)], width=9, height=5)
    half = Segment(id=9, name="Half", first=2, pixels=5, mirrored=True)
    tree = replace(strip(8, pin=18, pixels=9), name="Tree", map=slope, segments=(half,))
    shapes = (await adopt(house.home, await virtual_node(), layout(matrix, tree))).runtime_data

    async def before_the_hall(axis):
        async with shapes.commanding() as client:
            for light in (7, 9):
                await client.set_light(LightCommand(light=light, axis=axis))
        await house.across(["light.sign", "light.half", HALL])
        return house.state(HALL).long_strip.first

    axes = Axis.LEFT, Axis.DOWN, Axis.WIRING
    assert [await before_the_hall(axis) for axis in axes] == [4 + 3, 3 + 2, 12 + 3]
    with pytest.raises(ServiceValidationError, match=r"light\.sign run in circles"):
        await before_the_hall(Axis.AROUND)
    effects = house.home.hass.data[COLLECTION].folder
    (effects / "flat.py").write_text("def pixel(x, y):\n    return RED * y\n")
    await house.home.hass.services.async_call("ws28xx", "reload", blocking=True)
    with pytest.raises(ServiceValidationError, match="Flat is an effect for one matrix"):
        await house.across(effect="Flat")


async def test_a_list_with_a_mistake_changes_nothing(house, hass_read_only_user):
    for lights, data, reason in (
        ([HALL, "light.nobody"], {}, "long_strip_has_stranger"),
        ([HALL, PORCH, HALL], {}, "long_strip_has_light_twice"),
        ([SINK, "light.kitchen"], {}, "long_strip_has_light_twice"),
        ([HALL], {"backwards": [PORCH]}, "long_strip_lacks_light"),
        (LIGHTS, {"effect": "Nothing"}, "unknown_effect"),
    ):
        with pytest.raises(ServiceValidationError) as error:
            await house.across(lights, **data)
        assert error.value.translation_key == reason
    with pytest.raises(Unauthorized):
        await house.across(context=Context(user_id=hass_read_only_user.id))
    assert not any(house.state(each).on for each in LIGHTS)


async def test_a_light_that_is_away_keeps_its_place_and_is_named(house, node):
    await node.kill()
    await until(lambda: house.home.state(HALL).state == "unavailable")
    with pytest.raises(HomeAssistantError, match=r"unavailable: light\.hall, light\.sink"):
        await house.across()
    assert (house.state(PORCH).long_strip.first, house.state(PORCH).on) == (14, True)


async def test_an_old_node_is_named_before_anything_starts(house, virtual_node):
    async with FirstRelease(await virtual_node()) as old:
        await adopt(house.home, old, layout(replace(strip(9), name="Shed")))
        with pytest.raises(ServiceValidationError, match=r"light\.shed is too old"):
            await house.across([HALL, "light.shed"])
    assert not house.state(HALL).on
