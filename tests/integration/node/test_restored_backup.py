"""A node whose layout is newer than Home Assistant's keeps it until its owner has chosen."""

from dataclasses import replace

import pytest
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import entity_registry as er

from custom_components.ws28xx.strips.subentries import layout_of
from tests.home import strip_form, until, until_shown, wiring_form
from tests.integration.keys import reconfigure
from tests.layouts import RED
from ws28xx_sim.connecting import connected

DIFFER = "layouts_differ"


def on_node(entry):
    return entry.runtime_data.data.layout


def backup_of(entry):
    return entry.options, [replace(each) for each in entry.subentries.values()]


async def restore(home, entry, backup):
    entries, (options, subentries) = home.hass.config_entries, backup
    await entries.async_unload(entry.entry_id)
    for subentry_id in list(entry.subentries):
        entries.async_remove_subentry(entry, subentry_id)
    for subentry in subentries:
        entries.async_add_subentry(entry, subentry)
    entries.async_update_entry(entry, options=options)
    await restart(home, entry)


async def restart(home, entry):
    await home.hass.config_entries.async_reload(entry.entry_id)
    await until(lambda: entry.runtime_data.data)
    await home.hass.async_block_till_done()


async def change_on_node(node, entry, change):
    async with connected(node.port) as client:
        await client.ensure_layout(layout := change(client.reports.layout))
    await until(lambda: on_node(entry) == layout)


def with_output(layout, **changes):
    (strip,) = layout.strips
    return layout.with_strip(replace(strip, outputs=(replace(strip.outputs[0], **changes),)))


async def keep(home, side):
    return await home.repair(DIFFER, await home.open_repair(DIFFER), {"keep": side})


@pytest.fixture(params=["today's", "0.1.0"])
async def newer(request, home, entry):
    """Restore a backup, and return the layout that the node had got since."""
    await home.add_strip(entry, "Porch", pin=14)
    await home.change_strip(entry, "power", "Porch", limit=await home.add_supply(entry, "Old"))
    options, subentries = backup_of(entry)
    for title in ("Porch", "Old"):
        subentry_id = home.subentry(entry, title).subentry_id
        home.hass.config_entries.async_remove_subentry(entry, subentry_id)
    await until(lambda: not on_node(entry).supplies)
    await home.change_strip(entry, "power", limit="own", budget=0.3)
    await home.add_strip(entry, "Hall", pin=13)
    await home.add_segment(entry, "Door", 1, 2, "Hall")
    await home.change_strip(entry, "power", "Hall", limit=await home.add_supply(entry))
    layout = on_node(entry)
    await restore(home, entry, ({} if request.param == "0.1.0" else options, subentries))
    return layout


async def test_the_node_keeps_its_layout_and_its_lights_work(home, node, entry, newer):
    await restart(home, entry)
    await home.call("light.turn_on", rgb_color=RED)
    await until_shown(node.line(4), [RED] * 3)
    assert (on_node(entry), home.state("light.porch").state) == (newer, "unavailable")
    form = await home.open_repair(DIFFER)
    assert form["description_placeholders"]["rows"].replace("\N{MULTIPLICATION SIGN}", "x") == (
        "| `Kitchen`: GPIO4 3 x WS2815, 0.3 A | `Kitchen`: GPIO4 3 x WS2815, ∞ A |\n"
        "| `Hall`: GPIO13 3 x WS2815, `Brick`, `Door` 1\N{EN DASH}2 | — |\n"
        "| `Brick`: 12 V, 1.6 A | — |\n"
        "| — | `Porch`: GPIO14 3 x WS2815, `Old` |\n"
        "| — | `Old`: 12 V, 1.6 A |"
    )


async def test_nothing_else_changes_the_node_before_the_choice(home, entry, newer):
    for result in (
        await home.open_menu(entry),
        await home.open_menu(entry, "Kitchen"),
        await home.open_menu(entry, kind="supply"),
    ):
        assert result["reason"] == DIFFER
    home.hass.config_entries.async_remove_subentry(entry, home.subentry(entry, "Old").subentry_id)
    await home.hass.async_block_till_done()
    assert on_node(entry) == newer


async def test_keeping_the_nodes_layout_brings_its_strips_back(home, node, entry, newer):
    kitchen = er.async_get(home.hass).async_get("light.kitchen").id
    assert (await keep(home, "node"))["type"] is FlowResultType.CREATE_ENTRY
    await home.call("light.turn_on", "light.door", rgb_color=RED)
    await until_shown(node.line(13), [RED] * 2)
    assert home.state("light.porch") is None
    await restart(home, entry)
    assert (on_node(entry), layout_of(entry), home.issues(DIFFER)) == (newer, newer, [])
    assert er.async_get(home.hass).async_get("light.kitchen").id == kitchen


async def test_keeping_the_backups_layout_sends_it(home, entry, newer):
    restored = layout_of(entry)
    await keep(home, "home_assistant")
    await home.until_state("off", "light.porch")
    await restart(home, entry)
    assert (on_node(entry), home.issues(DIFFER)) == (restored, [])


async def test_a_choice_that_the_node_cannot_follow_leaves_the_issue(home, virtual_node):
    node = await virtual_node()
    entry = await home.add_node(node)
    await home.add_strip(entry, pixels=2000)
    backup = backup_of(entry)
    await home.change_strip(entry, "wiring", **wiring_form())
    await node.stop()
    node.memory = 10_000
    await node.start()
    await restore(home, entry, backup)
    assert "memory" in (await keep(home, "home_assistant"))["description_placeholders"]["problem"]
    await node.kill()
    await home.until_state("unavailable")
    assert (await home.open_repair(DIFFER))["reason"] == "node_away"


async def test_a_choice_counts_only_for_what_was_shown(home, node, entry):
    await change_on_node(node, entry, lambda layout: with_output(layout, pixels=5))
    await restart(home, entry)
    form = await home.open_repair(DIFFER)
    await change_on_node(node, entry, lambda layout: with_output(layout, chip="future"))
    form = await home.repair(DIFFER, form, {"keep": "home_assistant"})
    assert form["errors"] == {"base": "changed_meanwhile"}
    assert "`future`" in form["description_placeholders"]["rows"]
    form = await home.repair(DIFFER, form, {"keep": "node"})
    assert "newer than this integration" in form["description_placeholders"]["problem"]


async def test_a_form_that_was_open_does_not_overwrite_anothers_change(home, node, entry):
    form = await home.open_strip_form(entry)
    await change_on_node(node, entry, lambda layout: with_output(layout, pixels=5))
    assert (await home.submit(form, strip_form("Hall", pin=13)))["reason"] == DIFFER
    assert home.issues(DIFFER)


async def test_a_long_name_and_a_chosen_budget_outlast_keeping_the_nodes_layout(home, node):
    entry, name = await home.add_node(node), "Kitchen " * 9 + "shelf"
    await home.add_strip(entry, name, chip="ws2812b", pixels=300, budget=0.85)
    await change_on_node(node, entry, lambda layout: with_output(layout, pin=13))
    await restart(home, entry)
    await keep(home, "node")
    assert home.subentry(entry, name).data["outputs"][0]["pin"] == 13
    assert not home.issues("dim_strip")


async def test_a_strip_deleted_while_the_node_was_away_is_deleted_without_a_question(
    home, node, entry
):
    await home.add_strip(entry, "Hall", pin=13)
    await node.stop()
    await home.until_state("unavailable")
    home.hass.config_entries.async_remove_subentry(entry, home.subentry(entry, "Hall").subentry_id)
    await home.hass.config_entries.async_unload(entry.entry_id)
    await node.start()
    await restart(home, entry)
    assert (len(on_node(entry).strips), home.issues(DIFFER)) == (1, [])


async def test_an_upgrade_that_corrects_a_chips_figures_asks_nothing(home, node, entry):
    timing = replace(on_node(entry).strips[0].outputs[0].timing, reset_ns=400_000)
    await change_on_node(node, entry, lambda layout: with_output(layout, timing=timing))
    await restore(home, entry, ({}, backup_of(entry)[1]))
    assert (on_node(entry), home.issues(DIFFER)) == (layout_of(entry), [])


async def test_a_board_that_replaced_the_backups_is_not_overwritten_unasked(
    home, node, entry, virtual_node
):
    new = await virtual_node()
    async with connected(new.port) as client:
        await client.ensure_layout(with_output(on_node(entry), pixels=5))
    form = await reconfigure(home, entry, "replace_board")
    assert (await home.submit(form, {"host": new.host, "port": new.port}))["step_id"] == "overwrite"
