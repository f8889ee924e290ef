"""Adding, changing and removing strips."""

import pytest
from homeassistant.data_entry_flow import FlowResultType, InvalidData
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.home import strip_form, suggested, until, until_shown, wiring_form
from tests.layouts import DARK, RED


def pin_labels(form):
    options = form["data_schema"].schema["pin"].config["options"]
    return {int(option["value"]): option["label"] for option in options}


@pytest.mark.parametrize(
    ("board", "pins"),
    [
        ("esp32", {*range(34)} - {*range(6, 12), 24, *range(28, 32)}),
        ("esp32s3", {*range(49)} - {*range(22, 33)}),
        ("esp32c3", {*range(22)} - {*range(12, 18)}),
        ("esp32c6", {*range(24)}),
    ],
)
async def test_the_form_offers_only_the_pins_that_the_board_can_use(
    home, virtual_node, board, pins
):
    form = await home.open_strip_form(await home.add_node(await virtual_node(board=board)))
    labels = pin_labels(form)
    assert labels.keys() == pins
    assert "⚠" not in labels[int(suggested(form)["pin"])]


async def test_a_pin_in_use_is_offered_only_to_its_own_strip(home, entry):
    assert 4 not in pin_labels(await home.open_strip_form(entry))
    assert 4 in pin_labels(await home.open_strip_form(entry, "Kitchen"))


@pytest.mark.parametrize(
    ("pin", "warning"),
    [(2, "strapping_pin"), (21, "serial_pin"), (18, "usb_pin"), (11, "memory_pin")],
)
async def test_a_risky_pin_is_taken_after_one_warning(home, virtual_node, pin, warning):
    entry = await home.add_node(await virtual_node(board="esp32c3"))
    form = await home.submit(await home.open_strip_form(entry), strip_form(pin=pin))
    assert form["errors"] == {"pin": warning}
    assert pin_labels(form)[pin] == f"GPIO{pin} ⚠"
    assert entry.runtime_data.data.layout.strips == ()
    assert (await home.submit(form, strip_form(pin=pin)))["type"] is FlowResultType.CREATE_ENTRY

    form = await home.open_strip_form(entry, "Kitchen")
    result = await home.submit(form, wiring_form(pin=pin, pixels=9))
    assert result["reason"] == "reconfigure_successful"


@pytest.mark.parametrize(
    ("board", "name", "pins"),
    [
        ("esp32", "ESP32", (4, 13, 14, 18, 19, 21, 22, 23)),
        ("esp32s3", "ESP32-S3", (4, 5, 6, 7)),
        ("esp32c3", "ESP32-C3", (4, 5)),
        ("esp32c6", "ESP32-C6", (2, 3)),
    ],
)
async def test_every_channel_takes_a_strip_and_one_more_is_refused_with_the_reason(
    home, virtual_node, board, name, pins
):
    node = await virtual_node(board=board)
    entry = await home.add_node(node)
    for pin in pins:
        await home.add_strip(entry, f"Strip {pin}", pin=pin)
    await home.call("light.turn_on", "all", rgb_color=RED)
    for pin in pins:
        await until_shown(node.line(pin), [RED] * 3)

    result = await home.open_strip_form(entry)
    assert result["reason"] == "no_free_channel"
    assert result["description_placeholders"] == {"board": name, "channels": str(len(pins))}


@pytest.mark.parametrize("values", [{"pixels": 0}, {"pixels": 2049}, {"pixels": 2.5}, {"pin": 6}])
async def test_an_impossible_value_is_refused(home, node, values):
    form = await home.open_strip_form(await home.add_node(node))
    with pytest.raises(InvalidData):
        await home.submit(form, strip_form(**values))


async def test_a_strip_needs_a_name(home, entry):
    form = await home.submit(await home.open_strip_form(entry), strip_form("  ", pin=13))
    assert form["errors"] == {"name": "no_name"}


async def test_the_nodes_refusal_is_shown_and_what_was_typed_is_kept(home, virtual_node):
    entry = await home.add_node(await virtual_node(memory=5000))
    form = await home.insist(await home.open_strip_form(entry), strip_form(pixels=2000))
    assert "not have enough memory" in form["description_placeholders"]["problem"]
    assert suggested(form)["pixels"] == 2000
    assert not entry.subentries
    assert (await home.submit(form, strip_form()))["type"] is FlowResultType.CREATE_ENTRY


async def test_a_node_that_is_away_says_so_and_an_open_form_survives_it(home, node, entry):
    form = await home.open_strip_form(entry)
    await node.kill()
    await home.until_state("unavailable")
    assert (await home.open_menu(entry))["reason"] == "node_away"
    assert (await home.open_menu(entry, "Kitchen"))["reason"] == "node_away"
    form = await home.submit(form, strip_form("Hall", pin=13))
    assert "did not answer" in form["description_placeholders"]["problem"]


async def test_a_changed_strip_keeps_its_entity_and_its_state(home, node, entry):
    await home.call("light.turn_on", rgb_color=RED)
    old_line = node.line(4)
    form = await home.open_strip_form(entry, "Kitchen")
    assert suggested(form) == {
        "name": "Kitchen",
        "chip": "ws2815",
        "pin": "4",
        "pixels": 3,
    }
    await home.submit(form, wiring_form("Counter", chip="ws2812d", pin=13, pixels=5, skip=1))
    await until_shown(node.line(13), [DARK] + [RED] * 5, "ws2812d")
    await until_shown(old_line, [DARK] * 3)
    assert home.state().state == "on"
    assert home.state().name == "Counter"


async def test_adding_a_strip_does_not_disturb_the_others(home, entry):
    changes = async_capture_events(home.hass, "state_changed")
    await home.add_strip(entry, "Hall", pin=13)
    assert home.state("light.hall").state == "off"
    assert "light.kitchen" not in {change.data["entity_id"] for change in changes}


async def test_a_removed_strip_goes_dark_and_its_light_is_gone(home, node, entry):
    await home.call("light.turn_on", rgb_color=RED)
    await until_shown(node.line(4), [RED] * 3)
    home.hass.config_entries.async_remove_subentry(
        entry, home.subentry(entry, "Kitchen").subentry_id
    )
    await until_shown(node.line(4), [DARK] * 3)
    assert er.async_get(home.hass).async_get("light.kitchen") is None


async def test_a_strip_removed_while_the_node_is_away_does_not_come_back(home, node, entry):
    await node.kill()
    await home.until_state("unavailable")
    home.hass.config_entries.async_remove_subentry(
        entry, home.subentry(entry, "Kitchen").subentry_id
    )
    await node.start()
    await until(lambda: (reports := entry.runtime_data.data) and not reports.layout.strips)
    assert not entry.subentries
