"""Budgets, shared supplies and power pins, as the forms set them."""

import pytest
from homeassistant.data_entry_flow import InvalidData
from homeassistant.helpers import issue_registry as ir
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.ws28xx.protocol import PowerPin
from tests.home import strip_form, suggested, until, wiring_form


def on_node(entry):
    return entry.runtime_data.data.layout


def limits(entry):
    return [(strip.budget_milliamps, strip.supply) for strip in on_node(entry).strips]


def refusal(form, *figures):
    return form["errors"]["base"], *(form["description_placeholders"][key] for key in figures)


async def test_a_budget_starts_cautious_and_can_be_raised_or_removed(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, pixels=300, budget=None)
    assert limits(entry) == [(1150, None)]

    form = await home.open_strip_form(entry, "Kitchen", "power")
    assert suggested(form) == {"limit": "own", "budget": 1.15}
    result = await home.submit(form, {"limit": "own", "budget": "nan"})
    assert result["errors"] == {"budget": "bad_current"}
    assert (await home.submit(form, {"limit": "own"}))["errors"] == {"budget": "no_budget"}
    form = await home.submit(form, {"limit": "own", "budget": 0.5})
    assert refusal(form, "rest") == ("below_rest", "0.63")
    form = await home.submit(form, {"limit": "own", "budget": 4})
    assert refusal(form, "amps", "feed") == ("feed_wire", "4", "3")
    assert limits(entry) == [(1150, None)]
    await home.submit(form, suggested(form))
    assert limits(entry) == [(4000, None)]

    form = await home.open_strip_form(entry, "Kitchen", "power")
    form = await home.submit(form, {"limit": "none"})
    assert refusal(form, "amps") == ("feed_wire", "5.13")
    await home.submit(form, {"limit": "none"})
    assert limits(entry) == [(0, None)]


async def test_milliamperes_are_recognized_wherever_a_current_is_asked(home, entry):
    new_strip = strip_form("Hall", pin=13, budget=None)
    for form, values in (
        (await home.open_strip_form(entry), strip_form("Hall", pin=13, budget=850)),
        (await home.submit(await home.open_strip_form(entry), new_strip), {"rating": 850}),
        (await home.open_strip_form(entry, "Kitchen", "power"), {"limit": "own", "budget": 850}),
        (await home.open_menu(entry, kind="supply"), {"name": "A", "volts": "5", "rating": 850}),
    ):
        result = await home.submit(form, values)
        assert list(result["errors"].values()) == ["milliamps"]
        assert result["description_placeholders"]["meant"] == "0.85"
    assert limits(entry) == [(0, None)]


async def test_two_supplies_of_a_node_cannot_have_one_name(home, entry):
    await home.add_supply(entry)
    form = await home.open_menu(entry, kind="supply")
    form = await home.submit(form, {"name": "brick", "volts": "5", "rating": 1})
    assert form["errors"] == {"name": "name_in_use"}


async def test_the_smallest_budget_is_not_taken_for_none(home, entry):
    form = await home.open_strip_form(entry)
    form = await home.submit(form, strip_form("Hall", pin=13, budget=0.0001))
    assert refusal(form) == ("below_rest",)


async def test_a_strip_can_be_lengthened_past_its_budget(home, node):
    entry = await home.add_node(node)
    await home.add_strip(entry, budget=None)
    await home.change_strip(entry, "wiring", **wiring_form(pixels=500))
    assert limits(entry) == [(1550, None)]

    await home.change_strip(entry, "power", limit="own", budget=2)
    form = await home.open_strip_form(entry, "Kitchen")
    form = await home.submit(form, wiring_form("Long", pixels=1000))
    assert (form["step_id"], *refusal(form, "rest")) == ("power", "outgrown", "2.1")
    assert on_node(entry).strips[0].pixels == 500
    await home.submit(form, {"limit": "own", "budget": 3})
    assert (on_node(entry).strips[0].pixels, limits(entry)) == (1000, [(3000, None)])
    assert home.state().name == "Long"


async def test_strips_share_a_derated_supply_and_keep_a_budget_when_it_goes(home, entry):
    await home.add_strip(entry, "Hall", pin=13, pixels=100)
    wrong = await home.add_supply(entry, "USB", volts=5)
    brick = await home.add_supply(entry, rating=2.5)
    form = await home.open_strip_form(entry, "Hall", "power")
    form = await home.submit(form, {"limit": wrong})
    assert refusal(form, "needed", "given") == ("wrong_voltage", "12", "5")
    for title in ("Kitchen", "Hall"):
        await home.change_strip(entry, "power", title, limit=brick)
    assert limits(entry) == [(None, int(brick, 16))] * 2
    assert on_node(entry).supplies[1].budget_milliamps == 2000

    form = await home.open_menu(entry, "Brick", "supply")
    assert suggested(form) == {"name": "Brick", "volts": "12", "rating": 2.5}
    form = await home.submit(form, suggested(form) | {"rating": 0.25})
    assert refusal(form, "rest") == ("below_rest", "0.22")
    await home.submit(form, suggested(form) | {"rating": 1})
    assert on_node(entry).supplies[1].budget_milliamps == 800

    stale = await home.open_strip_form(entry, "Hall", "power")
    subentry_id = home.subentry(entry, "Brick").subentry_id
    home.hass.config_entries.async_remove_subentry(entry, subentry_id)
    await until(lambda: limits(entry) == [(850, None)] * 2)
    assert home.subentry(entry, "Hall").data["budget_milliamps"] == 850
    assert (await home.submit(stale, {"limit": brick}))["reason"] == "gone"


async def test_a_supply_deleted_while_the_node_is_not_loaded_leaves_a_budget(home, entry):
    await home.change_strip(entry, "power", limit=await home.add_supply(entry))
    form = await home.open_strip_form(entry, "Kitchen", "power_on")
    entries = home.hass.config_entries
    await entries.async_unload(entry.entry_id)
    assert (await home.submit(form, {"power_on": "on"}))["reason"] == "node_away"
    entries.async_remove_subentry(entry, home.subentry(entry, "Brick").subentry_id)
    await entries.async_setup(entry.entry_id)
    await until(lambda: entry.runtime_data.data and limits(entry) == [(850, None)])
    assert home.subentry(entry, "Kitchen").data["supply"] is None


async def test_strips_share_a_power_pin_and_its_settings(home, entry):
    def power_pins():
        return [strip.power_pin for strip in on_node(entry).strips]

    await home.add_strip(entry, "Hall", pin=13)
    await home.change_strip(entry, "power_pin", pin="14", inverted=True, settling_ms=50)
    with pytest.raises(InvalidData):
        await home.submit(await home.open_strip_form(entry), strip_form("Porch", pin=14))

    form = await home.open_strip_form(entry, "Hall", "power_pin")
    assert (await home.submit(form, {"pin": "12"}))["errors"] == {"pin": "strapping_pin"}
    form = await home.submit(form, {"pin": "14"})
    assert refusal(form, "pin") == ("shared_pin", "14")
    await home.submit(form, suggested(form))
    assert power_pins() == [PowerPin(pin=14, inverted=True, settling_ms=50)] * 2

    await home.change_strip(entry, "power_pin", "Hall", pin="14", settling_ms=20)
    await home.change_strip(entry, "power_pin", "Hall", pin="none")
    assert power_pins() == [PowerPin(pin=14, settling_ms=20), None]
    assert home.subentry(entry, "Kitchen").data["power_pin"]["settling_ms"] == 20


async def test_a_change_to_several_strips_reaches_the_node_only_as_a_whole(home, entry):
    await home.add_strip(entry, "Hall", pin=13)
    for title in ("Kitchen", "Hall"):
        await home.change_strip(entry, "power_pin", title, pin="14", settling_ms=50)
    repairs = async_capture_events(home.hass, ir.EVENT_REPAIRS_ISSUE_REGISTRY_UPDATED)
    await home.change_strip(entry, "power_pin", pin="14", settling_ms=20)
    assert [strip.power_pin.settling_ms for strip in on_node(entry).strips] == [20, 20]
    assert [event.data for event in repairs] == []


async def test_a_form_says_so_if_its_strip_supply_or_node_has_been_deleted(home, entry):
    await home.add_supply(entry)
    strip = await home.open_strip_form(entry, "Kitchen", "power_on")
    supply = await home.open_menu(entry, "Brick", kind="supply")
    new_strip = await home.open_strip_form(entry)
    for subentry_id in list(entry.subentries):
        home.hass.config_entries.async_remove_subentry(entry, subentry_id)
    for form in (strip, supply):
        assert (await home.submit(form, suggested(form)))["reason"] == "gone"
    await home.hass.config_entries.async_remove(entry.entry_id)
    assert (await home.submit(new_strip, strip_form(pin=13)))["reason"] == "gone"
