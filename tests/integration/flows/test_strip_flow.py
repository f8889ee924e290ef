"""Adding, changing and removing strips."""

from dataclasses import replace

import pytest
from homeassistant.data_entry_flow import FlowResultType, InvalidData
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.home import strip_form, suggested, until, until_shown, wiring_form
from tests.integration.adopting import adopt
from tests.layouts import DARK, RED, layout, strip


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


@pytest.mark.parametrize(
    ("values", "errors", "limits"),
    [
        *(
            ({"pixels": pixels}, {"pixels": "bad_number"}, ("1", "2048"))
            for pixels in (0, 5000, 2.5, "nan", "inf")
        ),
        ({"skip": 101}, {"base": "bad_skip"}, ("0", "100")),
        *(({"budget": amps}, {"base": "bad_current"}, ("0", "200")) for amps in (-1, 1e9, "nan")),
    ],
)
async def test_an_impossible_number_is_refused_with_the_limits(home, node, values, errors, limits):
    entry = await home.add_node(node)
    form = await home.submit(await home.open_strip_form(entry), strip_form(**values))
    shown = form["description_placeholders"]
    assert (form["errors"], (shown["least"], shown["most"])) == (errors, limits)
    assert suggested(form)["name"] == "Kitchen"
    assert not entry.subentries


@pytest.mark.parametrize(
    ("option", "values", "field", "most"),
    [
        ("wiring", wiring_form(pixels=5000), "pixels", "2048"),
        ("join", {"pin": "13", "pixels": 5000}, "pixels", "2048"),
        ("power_pin", {"pin": "13", "settling_ms": 9000}, "settling_ms", "5000"),
        ("white_balance", {"red": 255, "green": 100, "blue": 100}, "red", "100"),
    ],
)
async def test_every_form_of_a_strip_gives_its_limits(home, entry, option, values, field, most):
    form = await home.submit(await home.open_strip_form(entry, "Kitchen", option), values)
    assert form["errors"] == {field: "bad_number"}
    assert form["description_placeholders"]["most"] == most


async def test_a_port_that_cannot_be_is_refused_with_the_limits(home, node):
    form = await home.flows.async_init("ws28xx", context={"source": "user"})
    form = await home.submit(form, {"host": node.host, "port": 70000})
    assert form["errors"] == {"port": "bad_number"}
    assert form["description_placeholders"]["most"] == "65535"


async def test_a_pin_that_is_not_offered_is_refused(home, node):
    form = await home.open_strip_form(await home.add_node(node))
    with pytest.raises(InvalidData):
        await home.submit(form, strip_form(pin=6))


async def test_a_strip_needs_a_name(home, entry):
    form = await home.submit(await home.open_strip_form(entry), strip_form("  ", pin=13))
    assert form["errors"] == {"name": "no_name"}


async def test_a_name_that_a_strip_or_segment_of_any_node_has_is_refused(home, entry, virtual_node):
    await home.add_segment(entry, "Café bar", 1, 1)
    device = er.async_get(home.hass).async_get("light.kitchen").device_id
    dr.async_get(home.hass).async_update_device(device, name_by_user="Galley")
    other = await home.add_node(await virtual_node())
    await home.add_strip(other, "Hall")
    segments = await home.open_strip_form(other, "Hall", "segments")
    for form, values in (
        (await home.open_strip_form(other), strip_form(pin=13)),
        (await home.open_strip_form(other), strip_form(pin=13, budget=None)),
        (await home.open_strip_form(other, "Hall"), wiring_form()),
        (await home.choose(segments, "add_segment"), {"first": 1, "last": 2}),
    ):
        for name in (" KITCHEN", "cafe\N{COMBINING ACUTE ACCENT}  Bar", "galley"):
            result = await home.submit(form, values | {"name": name})
            assert result["errors"] == {"name": "name_in_use"}
    await home.change_strip(entry, "wiring", **wiring_form("Galley"))


async def test_strips_that_share_a_name_already_can_still_be_changed(home, node):
    twins = (replace(strip(pin, pin=pin), name="Kitchen") for pin in (4, 13))
    entry = await adopt(home, node, layout(*twins))
    await home.change_strip(entry, "wiring", **wiring_form(pixels=9))
    assert [each.pixels for each in entry.runtime_data.data.layout.strips] == [9, 3]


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
