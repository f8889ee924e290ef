"""Which lights are offered the matrix effects."""

import pytest
from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.looks.collection import COLLECTION
from custom_components.ws28xx.protocol import Cell, Map, Matrix
from custom_components.ws28xx.strips.stored_shapes import store_map, store_matrix
from tests.home import until

SHAPES = {
    "matrix": store_matrix(Matrix(width=1, height=3)),
    "map": store_map(Map.of_cells([Cell(0, 0), Cell(1, 1), Cell(0, 1)], width=2, height=2)),
}


def offered(home):
    return set(home.state().attributes.get("effect_list") or ())


async def give_shape(home, entry, kind):
    strip = home.subentry(entry, "Kitchen")
    home.hass.config_entries.async_update_subentry(
        entry, strip, data={**strip.data, kind: SHAPES[kind]}
    )
    await until(lambda: "Spiral" in offered(home) and home.state().state != "unavailable")


@pytest.mark.parametrize("kind", SHAPES)
async def test_only_a_light_with_a_shape_lists_them(home, entry, kind):
    on_a_strip = offered(home)
    await give_shape(home, entry, kind)
    assert offered(home) - on_a_strip == home.hass.data[COLLECTION].catalog.for_matrices
    assert "Rainbow" in offered(home)


async def test_a_plain_strip_runs_one_by_name_and_lists_a_look_that_has_one(home, entry):
    await home.call("light.turn_on", effect="Spiral")
    assert home.state().attributes["effect"] == "Spiral"
    await home.call("ws28xx.save_look", name="Twister")
    assert offered(home) & {"Spiral", "Twister"} == {"Twister"}


async def test_voice_guesses_one_only_for_a_light_with_a_shape(home, entry):
    async def say(effect):
        slots = {"name": {"value": "Kitchen"}, "effect": {"value": effect}}
        await intent.async_handle(home.hass, "test", "Ws28xxSetEffect", slots)
        return home.state().attributes["effect"]

    for component in ("homeassistant", "conversation"):
        assert await async_setup_component(home.hass, component, {})
    await home.hass.async_block_till_done()
    with pytest.raises(intent.IntentHandleError):
        await say("globe")
    await give_shape(home, entry, "matrix")
    assert await say("globe") == "Spinning globe"
