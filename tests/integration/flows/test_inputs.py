"""Buttons, switches and motion sensors: from their form, through a node, to their entities."""

from dataclasses import replace

from homeassistant.helpers import device_registry as dr

from custom_components.ws28xx.protocol import MAX_INPUTS, Input, InputKind, Pull
from custom_components.ws28xx.strips.inputs import async_store_input, usual_input
from custom_components.ws28xx.strips.subentries import id_of, layout_of
from tests.home import suggested, until, until_shown
from tests.integration.flows.test_direction import FirstRelease
from tests.integration.flows.test_replace_board import replace_with
from tests.integration.node.test_restored_backup import backup_of, keep, on_node, restore
from tests.layouts import DARK


async def open_form(home, entry, kind="button"):
    return await home.choose(await home.open_menu(entry, kind="input"), kind)


def filled(form, name="Door", pin=27, **values):
    return suggested(form) | {"name": name, "pin": str(pin), "wiring": {}} | values


async def add(home, entry, kind="button", name="Door", pin=27, **values):
    form = await open_form(home, entry, kind)
    result = await home.submit(form, filled(form, name, pin, **values))
    assert result["type"] == "create_entry", result
    if kind != "button":
        await home.until_state("off", f"binary_sensor.{name.lower()}")


def offered(form):
    return {int(option["value"]) for option in form["data_schema"].schema["pin"].config["options"]}


async def test_a_switch_is_a_sensor_and_works_while_home_assistant_is_away(home, node, entry):
    await add(home, entry, "switch")
    node.drive(27, high=False)
    await home.until_state("on", "binary_sensor.door")
    await home.until_state("on")

    await home.hass.config_entries.async_unload(entry.entry_id)
    node.drive(27, high=None)
    await until_shown(node.line(4), [DARK] * 3)
    await home.hass.config_entries.async_setup(entry.entry_id)
    await home.until_state("off", "binary_sensor.door")
    await node.kill()
    await home.until_state("unavailable", "binary_sensor.door")


async def test_a_sensor_on_an_input_only_pin_lights_the_chosen_strip_for_its_time(
    home, node, entry
):
    await home.add_strip(entry, "Hall", pin=13)
    hall = home.subentry(entry, "Hall").unique_id
    await add(home, entry, "motion", pin=34, strips=[hall], stay_on={"seconds": 1})
    assert home.state("binary_sensor.door").attributes["device_class"] == "motion"
    node.drive(34, high=True)
    await home.until_state("on", "binary_sensor.door")
    await home.until_state("on", "light.hall")
    assert home.state().state == "off"
    node.drive(34, high=False)
    await home.until_state("off", "light.hall")


async def test_each_kind_starts_with_its_usual_wiring(home, entry):
    await add(home, entry, "button", "One", 27)
    await add(home, entry, "motion", "Two", 26)
    assert [(i.pull, i.inverted, i.all_strips, i.on_seconds) for i in on_node(entry).inputs] == [
        (Pull.UP, True, True, 0),
        (Pull.DOWN, False, True, 120),
    ]


async def test_an_input_is_changed_outlasts_its_strip_and_is_deleted(home, entry):
    await home.add_strip(entry, "Hall", pin=13)
    kitchen, hall = (home.subentry(entry, title) for title in ("Kitchen", "Hall"))
    wiring = {"pull": "none", "inverted": False}
    await add(home, entry, "switch", strips=[kitchen.unique_id, hall.unique_id], wiring=wiring)
    entries = home.hass.config_entries
    entries.async_remove_subentry(entry, hall.subentry_id)
    await until(lambda: len(on_node(entry).strips) == 1)

    form = await home.open_menu(entry, "Door", "input")
    assert suggested(form) == {"name": "Door", "pin": "27", "strips": [kitchen.unique_id]}
    assert (await home.submit(form, filled(form, "Gate", 13)))["reason"] == "changed"
    gate = home.subentry(entry, "Gate")
    assert on_node(entry).inputs == (
        Input(id=id_of(gate), name="Gate", pin=13, kind=InputKind.SWITCH, strips=(id_of(kitchen),)),
    )
    await home.until_state("off", "binary_sensor.door")
    assert home.state("binary_sensor.door").name == "Gate"

    entries.async_remove_subentry(entry, gate.subentry_id)
    await until(lambda: not on_node(entry).inputs and home.state("binary_sensor.door") is None)
    devices = dr.async_entries_for_config_entry(dr.async_get(home.hass), entry.entry_id)
    assert "Gate" not in {device.name for device in devices}


async def test_a_pin_has_one_job(home, entry):
    await home.change_strip(entry, "power_pin", pin="18")
    late = await open_form(home, entry)
    await add(home, entry)
    assert offered(await open_form(home, entry)) & {4, 18, 27, 0, 34, 39} == {0, 34, 39}
    for form in (await home.open_strip_form(entry), await home.open_strip_form(entry, "Kitchen")):
        assert not offered(form) & {27, 34}
    refusal = await home.submit(late, filled(late, "Other"))
    assert "already uses GPIO27" in refusal["description_placeholders"]["problem"]


async def test_mistakes_are_explained_and_doubtful_pins_are_warned_of_once(home, entry):
    await add(home, entry)
    form = await open_form(home, entry, "motion")
    for values, errors in (
        ({"name": "door"}, {"name": "name_in_use"}),
        (
            {"strips": ["all", home.subentry(entry, "Kitchen").unique_id]},
            {"strips": "all_and_some"},
        ),
        ({"stay_on": {"seconds": 0}}, {"stay_on": "bad_time"}),
        ({"stay_on": {"hours": 24, "seconds": 1}}, {"stay_on": "bad_time"}),
        ({"pin": "0"}, {"pin": "strapping_pin"}),
        ({"pin": "35", "wiring": {"pull": "up"}}, {"pin": "no_resistor"}),
    ):
        typed = filled(form, "Hall", 26) | values
        assert (await home.submit(form, typed))["errors"] == errors
    assert (await home.submit(form, typed))["type"] == "create_entry"


async def test_there_is_a_limit_to_their_number(home, entry):
    for pin in range(16, 16 + MAX_INPUTS):
        async_store_input(home.hass, entry, usual_input(InputKind.BUTTON, pin, f"Button {pin}"))
    await until(lambda: len(on_node(entry).inputs) == MAX_INPUTS)
    assert (await home.open_menu(entry, kind="input"))["reason"] == "too_many_inputs"


async def test_the_first_firmware_needs_an_update(home, node, entry, virtual_node):
    await add(home, entry)
    async with FirstRelease(await virtual_node()) as old:
        assert (await replace_with(home, entry, old))["reason"] == "old_firmware"
        old_entry = await home.add_node(old)
        assert (await home.open_menu(old_entry, kind="input"))["reason"] == "old_firmware"


async def test_a_node_hands_its_inputs_over(home, node, entry):
    await add(home, entry, "motion", strips=[home.subentry(entry, "Kitchen").unique_id])
    layout = on_node(entry)
    await home.hass.config_entries.async_remove(entry.entry_id)
    assert layout_of(await home.add_node(node)) == layout
    await home.until_state("off", "binary_sensor.door")


async def test_an_input_that_a_backup_lacks_can_be_kept(home, entry):
    backup = backup_of(entry)
    await add(home, entry, "motion")
    await restore(home, entry, backup)
    form = await home.open_repair("layouts_differ")
    assert form["description_placeholders"]["rows"] == "| `Door`: GPIO27 → `Kitchen`, 120 s | — |"
    await keep(home, "node")
    await home.until_state("off", "binary_sensor.door")


async def test_an_input_follows_to_a_new_board(home, node, entry, virtual_node):
    await add(home, entry, "switch")
    (before,) = on_node(entry).inputs
    await node.kill()
    new = await virtual_node(board="esp32c3")
    form = await replace_with(home, entry, new)
    assert form["description_placeholders"]["strip"] == "Door"
    assert offered(form) & {4, 5, 27} == {5}
    assert (await home.submit(form, {"pin": "5"}))["reason"] == "board_replaced"
    assert layout_of(entry).inputs == (replace(before, pin=5),)
    await home.until_state("off", "binary_sensor.door")
    new.drive(5, high=False)
    await home.until_state("on")
