"""A new strip: the question of its supply, its first light, and the repair issue of a dim one."""

from dataclasses import replace

import pytest
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.data_entry_flow import FlowResultType

from tests.home import pixels_on, strip_form, suggested, until, wiring_form
from tests.integration.adopting import adopt
from tests.layouts import layout, strip

DIM = "dim_strip"
LONG = {"chip": "ws2812b", "pixels": 300}


def limit(entry):
    newest = entry.runtime_data.data.layout.strips[-1]
    return newest.budget_milliamps, newest.supply


def brightest(node):
    return max(map(max, pixels_on(node.line(4), 300, "ws2813e") or [[0]]))


async def supply_question(home, entry, name="Kitchen", **values):
    form = await home.open_strip_form(entry)
    form = await home.submit(form, strip_form(name, budget=None, **values))
    assert form["step_id"] == "supply"
    return form


@pytest.fixture
async def dim(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, budget=None, **LONG)
    return entry


async def test_a_strip_without_a_budget_asks_for_its_supply_and_then_lights(home, node):
    entry = await home.add_node(node)
    form = await supply_question(home, entry, **LONG)
    figures = {"full": "18.3", "volts": "5", "cautious": "0.85", "white": "3"}
    assert figures.items() <= form["description_placeholders"].items()
    assert entry.runtime_data.data.layout.strips == ()

    assert (await home.submit(form, {"rating": 0.3}))["errors"] == {"base": "weak_supply"}
    assert (await home.submit(form, {"rating": 10}))["errors"] == {"base": "feed_wire"}
    assert (await home.submit(form, {"rating": 10}))["type"] is FlowResultType.CREATE_ENTRY
    assert limit(entry) == (8000, None)
    await home.until_state("on")
    await until(lambda: brightest(node) > 100)
    assert not home.issues(DIM)


@pytest.mark.parametrize("budget", [0, 0.85])
async def test_a_strip_with_a_budget_lights_without_a_question_or_an_issue(home, node, budget):
    entry = await home.add_node(node)
    await home.insist(await home.open_strip_form(entry), strip_form(budget=budget, **LONG))
    assert limit(entry) == (budget * 1000, None)
    await home.until_state("on")
    await home.change_strip(entry, "power_on", power_on="on")
    assert not home.issues(DIM)


async def test_a_new_strip_can_share_a_supply_of_its_voltage(home, entry):
    usb, brick = await home.add_supply(entry, "USB", volts=5), await home.add_supply(entry)
    form = await supply_question(home, entry, "Hall", pin=13)
    assert (await home.submit(form, {"supply": usb}))["errors"] == {"base": "wrong_voltage"}
    await home.submit(form, {"supply": brick})
    assert limit(entry) == (None, int(brick, 16))


async def test_a_strip_that_the_node_refuses_goes_back_to_its_form(home, virtual_node):
    entry = await home.add_node(await virtual_node(memory=5000))
    form = await home.submit(await supply_question(home, entry, pixels=1000), {"rating": 3})
    assert (form["step_id"], suggested(form)["pixels"]) == ("manual", 1000)
    assert "memory" in form["description_placeholders"]["problem"]
    form = await home.submit(form, strip_form(budget=None))
    assert (form["step_id"], suggested(form)) == ("supply", {"rating": 3})


@pytest.mark.parametrize(("pixels", "issues"), [(27, 0), (28, 1)])
@pytest.mark.parametrize("answer", [{"supply": "unknown"}, {}])
async def test_not_knowing_raises_an_issue_if_it_costs_more_than_half_the_light(
    home, node, answer, pixels, issues
):
    entry = await home.add_node(node)
    await home.submit(await supply_question(home, entry, chip="ws2812b", pixels=pixels), answer)
    await home.until_state("on")
    assert (limit(entry), len(home.issues(DIM))) == ((850, None), issues)


async def test_the_repair_asks_the_same_question_and_brightens_the_strip(home, node, dim):
    await home.call("light.turn_on")
    await until(lambda: 0 < brightest(node) < 10)
    form = await home.open_repair(DIM)
    for rating, error in ((850, "milliamps"), (0.3, "weak_supply"), (10, "feed_wire")):
        result = await home.repair(DIM, form, {"rating": rating})
        assert list(result["errors"].values()) == [error]
    await home.repair(DIM, form, {"rating": 10})
    await until(lambda: brightest(node) > 100)
    await home.hass.config_entries.async_reload(dim.entry_id)
    assert (limit(dim), home.issues(DIM)) == ((8000, None), [])


async def test_an_answer_that_happens_to_give_the_cautious_budget_is_an_answer(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, chip="ws2812b", pixels=700, budget=None)
    assert limit(entry) == (1200, None)
    await home.repair(DIM, await home.open_repair(DIM), {"rating": 1.5})
    await home.change_strip(entry, "wiring", **wiring_form(chip="ws2812b", pixels=900))
    assert (limit(entry), home.issues(DIM)) == ((1200, None), [])


async def test_not_knowing_in_the_repair_is_not_asked_again(home, dim):
    result = await home.repair(DIM, await home.open_repair(DIM), {"supply": "unknown"})
    assert result["reason"] == "stays_cautious"
    await home.hass.config_entries.async_reload(dim.entry_id)
    assert (limit(dim), home.issues(DIM)) == ((850, None), [])


async def test_the_issue_follows_the_strips_length_and_supply(home, dim):
    await home.change_strip(dim, "wiring", **wiring_form(chip="ws2812b"))
    assert not home.issues(DIM)
    await home.change_strip(dim, "wiring", **wiring_form(**LONG))
    stale = await home.open_repair(DIM)
    await home.change_strip(dim, "power", limit=await home.add_supply(dim, volts=5))
    assert (await home.repair(DIM, stale, {"rating": 3}))["reason"] == "gone"
    entries = home.hass.config_entries
    entries.async_remove_subentry(dim, home.subentry(dim, "Brick").subentry_id)
    await until(lambda: home.issues(DIM))
    entries.async_remove_subentry(dim, home.subentry(dim, "Kitchen").subentry_id)
    await until(lambda: not home.issues(DIM))


async def test_the_issue_goes_with_a_node_that_is_disabled_or_deleted(home, dim):
    entries = home.hass.config_entries
    await entries.async_set_disabled_by(dim.entry_id, ConfigEntryDisabler.USER)
    assert not home.issues(DIM)
    await entries.async_set_disabled_by(dim.entry_id, None)
    assert home.issues(DIM)
    await entries.async_remove(dim.entry_id)
    assert not home.issues(DIM)


async def test_a_repair_waits_for_a_node_that_is_away(home, node, dim):
    await node.kill()
    await home.until_state("unavailable")
    assert (await home.open_repair(DIM))["reason"] == "node_away"
    assert home.issues(DIM)


async def test_a_cautious_budget_that_a_node_brings_along_raises_the_issue(home, node):
    await adopt(home, node, layout(replace(strip(**LONG), budget_milliamps=850)))
    assert home.issues(DIM)
