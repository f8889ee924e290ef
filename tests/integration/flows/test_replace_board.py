"""A dead board is replaced by a new one."""

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from tests.home import until, until_shown
from tests.integration.keys import KEY, open_flows, problem, reconfigure, until_working
from tests.layouts import RED
from tests.noise_front import NoiseFront


async def replace_with(home, entry, new):
    form = await reconfigure(home, entry, "replace_board")
    return await home.submit(form, {"host": new.host, "port": new.port})


def stored(entry):
    return entry.unique_id, entry.data, [each.as_dict() for each in entry.subentries.values()]


def registered(home, entry):
    entities = er.async_entries_for_config_entry(er.async_get(home.hass), entry.entry_id)
    return {(each.entity_id, each.id, each.device_id) for each in entities}


def offered(form):
    (pins,) = form["data_schema"].schema.values()
    return {int(option["value"]) for option in pins.config["options"]}


async def test_the_strips_move_to_a_new_board_which_is_locked(home, node, locked, virtual_node):
    before, old_key = registered(home, locked), locked.data["encryption_key"]
    await node.kill()
    new = await virtual_node()
    async with NoiseFront(new) as front:
        await home.discover(new, at=front)
        assert (await replace_with(home, locked, front))["reason"] == "board_replaced"
        await until_working(home, locked, front)
        await home.call("light.turn_on", rgb_color=RED)
        await until_shown(new.line(4), [RED] * 3)
        assert front.keys_heard == [front.key] != [old_key]
    assert (locked.unique_id, registered(home, locked)) == (new.mac.lower(), before)
    devices = dr.async_entries_for_config_entry(dr.async_get(home.hass), locked.entry_id)
    assert [each.connections for each in devices if each.connections] == [
        {("mac", new.mac.lower())}
    ]


async def test_a_new_board_that_has_a_key_asks_for_it(home, entry, virtual_node):
    async with NoiseFront(await virtual_node(), KEY) as front:
        form = await replace_with(home, entry, front)
        assert (await home.submit(form, {"encryption_key": KEY}))["reason"] == "board_replaced"
        await until_working(home, entry, front)


async def test_each_pin_that_the_new_board_lacks_or_needs_is_chosen_anew(
    home, node, entry, virtual_node
):
    await home.add_strip(entry, "Hall", pin=23)
    await home.add_strip(entry, "Porch", pin=19, pixels=5)
    before = stored(entry)
    await node.kill()
    new = await virtual_node(board="esp32s3")

    form = await replace_with(home, entry, new)
    assert form["description_placeholders"].items() >= {"strip": "Hall", "pin": "23"}.items()
    assert not offered(form) & {4, 23}
    form = await home.submit(form, {"pin": "5"})
    assert form["description_placeholders"]["strip"] == "Porch"
    assert offered(form) & {4, 5, 19} == {19}
    assert stored(entry) == before
    assert (await home.submit(form, {"pin": "6"}))["reason"] == "board_replaced"

    await home.until_state("off", "light.porch")
    await home.call("light.turn_on", ["light.kitchen", "light.hall", "light.porch"], rgb_color=RED)
    for pin, pixels in ((4, 3), (5, 3), (6, 5)):
        await until_shown(new.line(pin), [RED] * pixels)


async def test_a_board_with_too_few_channels_is_refused_until_a_strip_is_deleted(
    home, node, entry, virtual_node
):
    await home.add_strip(entry, "Hall", pin=13)
    await home.add_strip(entry, "Porch", pin=14)
    before = stored(entry)
    await node.kill()
    new = await virtual_node(board="esp32c3")
    result = await replace_with(home, entry, new)
    assert result["reason"] == "too_few_channels"
    figures = {"board": "ESP32-C3", "channels": "2", "outputs": "3"}
    assert (result["description_placeholders"], stored(entry)) == (figures, before)

    porch = home.subentry(entry, "Porch").subentry_id
    home.hass.config_entries.async_remove_subentry(entry, porch)
    form = await replace_with(home, entry, new)
    assert (await home.submit(form, {"pin": "5"}))["reason"] == "board_replaced"
    await home.until_state("off", "light.hall")


async def test_a_board_with_too_little_memory_changes_nothing(home, entry, virtual_node):
    before = stored(entry)
    async with NoiseFront(await virtual_node(memory=10)) as front:
        assert "memory" in problem(await replace_with(home, entry, front))
        assert (stored(entry), front.keys_heard) == (before, [])


async def test_a_board_that_drops_out_midway_is_tried_again_with_the_pins_chosen(
    home, entry, virtual_node
):
    await home.add_strip(entry, "Hall", pin=23)
    new = await virtual_node(board="esp32c3")
    form = await replace_with(home, entry, new)
    await new.kill()
    form = await home.submit(form, {"pin": "5"})
    assert "Check its power" in problem(form)
    await new.start()
    assert (await home.submit(form, {}))["reason"] == "board_replaced"
    assert home.subentry(entry, "Hall").data["outputs"][0]["pin"] == 5


async def test_another_nodes_board_is_taken_only_once_deleted_and_after_a_warning(
    home, node, entry, virtual_node
):
    assert (await replace_with(home, entry, node))["reason"] == "same_board"
    new = await virtual_node()
    other = await home.add_node(new)
    await home.add_strip(other, "Hall")
    assert (await replace_with(home, entry, new))["reason"] == "board_in_use"
    await home.hass.config_entries.async_remove(other.entry_id)
    form = await replace_with(home, entry, new)
    assert form["step_id"] == "overwrite"
    assert (await home.submit(form, {}))["reason"] == "board_replaced"


@pytest.mark.parametrize("ignored", [True, False])
async def test_the_new_board_is_no_longer_offered_or_ignored(home, entry, virtual_node, ignored):
    new = await virtual_node()
    await home.discover(new)
    if ignored:
        data = {"unique_id": new.mac.lower(), "title": "x"}
        await home.flows.async_init("ws28xx", context={"source": "ignore"}, data=data)
    await replace_with(home, entry, new)
    assert (home.hass.config_entries.async_entries("ws28xx"), open_flows(home)) == ([entry], [])


async def test_an_old_board_that_comes_back_is_added_without_the_strips_that_moved(
    home, front, locked, virtual_node
):
    await replace_with(home, locked, await virtual_node())
    old = await home.add_node(front)
    assert (old.subentries, old.data["encryption_key"]) == ({}, front.key)
    await until(lambda: not old.runtime_data.data.layout.strips)
