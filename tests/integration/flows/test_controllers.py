"""Choosing a ready-made controller, and what follows from it."""

import re

import pytest
from aioesphomeapi.api_pb2 import DeviceInfoResponse

from custom_components.ws28xx.controllers import ethernet
from custom_components.ws28xx.controllers.table import CONTROLLERS
from custom_components.ws28xx.protocol import PowerPin
from tests.flow_texts import check_node_texts
from tests.home import strip_form, suggested, until
from tests.integration.flows.test_direction import FirstRelease
from tests.integration.keys import reconfigure
from tests.integration.onlooker import Onlooker
from tests.relay import Relay

DIG2GO, NEXT_2, QUAD = "quinled_dig2go", "quinled_dig_next_2", "quinled_dig_quad"


def relay_on(*pins, inverted=False):
    return PowerPin.on(pins, inverted=inverted, settling_ms=100)


def on_node(entry):
    return entry.runtime_data.data.layout


def relays(entry):
    return [strip.power_pin for strip in on_node(entry).strips]


def buttons(entry):
    return [each.pin for each in on_node(entry).inputs]


def high_pins(node):
    levels = dict(re.findall(r"GPIO(\d+) is (high|low)", node.log_path.read_text()))
    return {int(pin) for pin, level in levels.items() if level == "high"}


def labels(form, field="pin"):
    return [option["label"] for option in form["data_schema"].schema[field].config["options"]]


async def answer(home, form, *answers):
    for values in answers:
        check_node_texts(form)
        form = await home.submit(form, values)
    check_node_texts(form)
    return form


async def choose(home, entry, controller, *answers, **first):
    form = await reconfigure(home, entry, "controller")
    return await answer(home, form, {"controller": controller, **first}, *answers)


async def replace_board(home, entry, new, *answers):
    form = await reconfigure(home, entry, "replace_board")
    return await answer(home, form, {"host": new.host, "port": new.port}, *answers)


async def test_a_new_dig2go_is_asked_for_first_and_the_wizard_finds_its_strip(home, node):
    result = await home.enter_address(node)
    entry = result["result"]
    form = await home.strip_flows.async_configure(result["next_flow"][1])
    menu = await home.submit(form, {"controller": DIG2GO})
    (button,) = on_node(entry).inputs
    assert (button.pin, button.all_strips, button.inverted) == (0, True, True)

    form = await home.choose(menu, "wizard")
    assert labels(form)[2:4] == ["LED output (GPIO16)", "GPIO1 ⚠"]
    assert not [label for label in labels(form) if re.search(r"GPIO(0|12)\b", label)]
    question = await home.submit(form, {})
    assert question["description_placeholders"]["pins"] == "LED output (GPIO16)"
    await until(lambda: high_pins(node) == {12})
    person = Onlooker(home, entry, node, 16, "ws2812b", 5)
    form = await person.answer_until(question, "finish")
    await home.insist(form, suggested(form) | {"name": "Found", "rating": 2})
    await home.until_state("on", "light.found")
    assert relays(entry) == [relay_on(12)]


async def test_a_sensor_is_offered_a_plain_pin_and_the_terminals_last(home, node):
    entry = await home.add_node(node)
    await choose(home, entry, DIG2GO)
    flows = home.hass.config_entries.subentries
    menu = await flows.async_init((entry.entry_id, "input"), context={"source": "user"})
    form = await home.choose(menu, "motion")
    assert suggested(form)["pin"] == "4"
    assert labels(form)[-1] == "LED output (GPIO16)"
    assert not [label for label in labels(form) if re.search(r"GPIO(0|12)\b", label)]


async def test_the_wizard_asks_before_it_tries_what_is_not_a_terminal(home, node):
    entry = await home.add_node(node)
    await choose(home, entry, "gledopto_618")
    form = await home.open_strip_form(entry, option="wizard")
    menu = await home.submit(form, {"pin": "no_terminal"})
    assert menu["step_id"] == "consent"
    tried = set(map(int, menu["description_placeholders"]["pins"].split(", ")))
    assert 13 in tried
    assert not tried & CONTROLLERS["gledopto_618"].names.keys()


async def test_the_node_takes_every_rows_buttons_and_lights_its_terminals_with_the_relay_on(
    home, node
):
    entry = await home.add_node(node)
    for row in CONTROLLERS.values():
        assert len(row.names) == len([*row.terminals, *row.relays, *row.buttons]) + (
            row.pixel_pin is not None
        )
        await choose(home, entry, row.id, *[{"has_relay": True}] * row.relay_is_optional)
        assert entry.options["controller"] == {"id": row.id}
        assert sorted(buttons(entry)) == sorted(row.buttons)
        form = await home.submit(await home.open_strip_form(entry, option="wizard"), {})
        if row.terminals:
            await until(lambda row=row: high_pins(node) == row.relays.keys())
            tried = re.findall(r"IO(\d+)", form["description_placeholders"]["pins"])
            assert (form["step_id"], list(map(int, tried))) == ("lit", list(row.terminals))
        home.strip_flows.async_abort(form["flow_id"])
        await home.hass.async_block_till_done()


async def test_terminals_come_first_and_the_next_free_one_is_suggested(home, node):
    entry = await home.add_node(node)
    await choose(home, entry, QUAD, {})
    await home.add_strip(entry, pin=16)
    form = await home.open_strip_form(entry)
    assert labels(form)[:4] == ["LED2 (GPIO3)", "LED3 (GPIO1)", "LED4 (GPIO4)", "GPIO2 ⚠"]
    assert suggested(form)["pin"] == "3"
    assert (await home.submit(form, strip_form("Hall", pin=2)))["errors"] == {
        "pin": "strapping_pin"
    }
    assert relays(entry) == [None]
    await choose(home, entry, QUAD, {"has_relay": True})
    assert relays(entry) == [relay_on(15)]


async def test_all_of_a_dig_next_2s_power_outputs_switch_until_one_is_chosen(home, node):
    entry = await home.add_node(node)
    await choose(home, entry, NEXT_2)
    await home.add_strip(entry, pin=2)
    await home.call("light.turn_on")
    await until(lambda: high_pins(node) == {5, 20, 21, 22})
    form = await home.open_strip_form(entry, "Kitchen", "power_pin")
    assert labels(form)[1] == "Power 5A_1 (GPIO20)"
    assert suggested(form)["also"] == ["5", "21", "22"]
    await home.submit(form, {"pin": "21", "settling_ms": 300})
    await until(lambda: high_pins(node) == {21})
    await choose(home, entry, NEXT_2)
    await home.add_strip(entry, "Hall", pin=4)
    assert relays(entry) == [PowerPin(pin=21, settling_ms=300)] * 2


async def test_an_on_board_pixel_is_offered_by_name_and_needs_no_relay(home, node):
    entry = await home.add_node(node)
    wiring = {"terminals": ["21"], "relays": ["13"]}
    await choose(home, entry, "adafruit_sparkle_motion", wiring, correct_pins=True)
    form = await home.open_strip_form(entry)
    assert labels(form)[:2] == ["SIG1 (GPIO21)", "On-board pixel (GPIO2)"]
    await home.add_strip(entry, pin=2, pixels=1)
    await home.add_strip(entry, "Hall", pin=21)
    assert relays(entry) == [None, relay_on(13)]


async def test_another_controller_takes_over_but_the_owners_own_power_pin_stays(home, entry):
    await home.add_strip(entry, "Hall", pin=13)
    await home.change_strip(entry, "power_pin", "Hall", pin="14")
    assert (await choose(home, entry, DIG2GO))["reason"] == "controller_chosen"
    assert (relays(entry), buttons(entry)) == ([relay_on(12), relay_on(14)], [0])
    before = on_node(entry).inputs
    await choose(home, entry, "athom_sound_reactive")
    assert (relays(entry), on_node(entry).inputs) == ([relay_on(2), relay_on(14)], before)
    await choose(home, entry, "gledopto_616")
    assert (relays(entry), buttons(entry)) == ([relay_on(18), relay_on(14)], [17])
    await choose(home, entry, "none")
    assert (relays(entry), buttons(entry)) == ([None, relay_on(14)], [])


async def test_a_corrected_row_stores_only_its_changes_and_outlasts_a_restart(home, entry):
    form = await choose(home, entry, "gledopto_616", correct_pins=True)
    wiring = suggested(form) | {"relays": ["16"], "relays_inverted": True}
    assert (await answer(home, form, wiring))["errors"] == {"base": "pin_twice"}
    clash = await answer(home, form, wiring | {"relays": ["4"]})
    assert "GPIO4" in clash["description_placeholders"]["problem"]
    assert "controller" not in entry.options
    await answer(home, form, wiring | {"relays": ["12"]})
    changes = {"relays": [12], "relays_inverted": True}
    assert entry.options["controller"] == {"id": "gledopto_616", **changes}
    await home.hass.config_entries.async_reload(entry.entry_id)
    await choose(home, entry, "gledopto_616")
    await home.add_strip(entry, "Hall", pin=16)
    assert relays(entry) == [relay_on(12, inverted=True)] * 2


async def test_a_controller_that_only_a_later_release_knows_counts_as_none(home, entry):
    options = entry.options | {"controller": {"id": "from_the_future"}}
    home.hass.config_entries.async_update_entry(entry, options=options)
    assert labels(await home.open_strip_form(entry))[0] == "GPIO0 ⚠"


async def test_a_chip_that_no_controller_has_is_not_asked(home, virtual_node):
    result = await home.enter_address(await virtual_node(board="esp32c3"))
    menu = await home.strip_flows.async_configure(result["next_flow"][1])
    assert menu["menu_options"] == ["wizard", "manual"]
    form = await reconfigure(home, result["result"], "controller")
    assert (await answer(home, form))["reason"] == "no_controllers"


@pytest.mark.parametrize(
    ("image", "first", "default"),
    [(ethernet.WT32_ETH01, "WT32-ETH01", "wt32_eth01"), (ethernet.QUINLED, "Dig-Quad", "none")],
)
async def test_an_ethernet_image_suggests_its_controllers(home, node, image, first, default):
    def rename(message):
        if isinstance(message, DeviceInfoResponse):
            message.project_name = image.project_name
        return message

    async with Relay(node) as relay:
        relay.to_client = rename
        form = await reconfigure(home, await home.add_node(relay), "controller")
    assert first in labels(form, "controller")[0]
    assert form["data_schema"]({})["controller"] == default


async def test_the_first_firmware_gets_the_terminals_and_one_relay_and_says_so(home, node):
    async with FirstRelease(node) as old:
        entry = await home.add_node(old)
        assert (await choose(home, entry, NEXT_2))["reason"] == "controller_in_part"
        await home.add_strip(entry, pin=2)
        assert (relays(entry), buttons(entry)) == ([relay_on(20)], [])


async def test_a_new_board_of_the_same_model_keeps_its_pins_unasked(home, node, virtual_node):
    entry = await home.add_node(node)
    await choose(home, entry, DIG2GO)
    await home.add_strip(entry, pin=16)
    before, new = on_node(entry), await virtual_node()
    await node.kill()
    assert (await replace_board(home, entry, new, {}))["reason"] == "board_replaced"
    await until(lambda: entry.runtime_data.data)
    assert on_node(entry) == before


@pytest.mark.parametrize(
    ("board", "answers", "wanted"),
    [
        ("esp32", [{"controller": "athom_sound_reactive"}, {"pin": "18"}], (18, relay_on(2), [0])),
        ("esp32", [{"controller": "gledopto_616"}], (16, relay_on(18), [17])),
        ("esp32c3", [{"pin": "4"}], (4, None, [])),
    ],
)
async def test_the_relay_and_button_stay_behind_with_a_replaced_controller(
    home, node, virtual_node, board, answers, wanted
):
    entry = await home.add_node(node)
    await choose(home, entry, DIG2GO)
    await home.add_strip(entry, pin=16)
    result = await replace_board(home, entry, await virtual_node(board=board), *answers)
    assert result["reason"] == "board_replaced"
    await until(lambda: entry.runtime_data.data)
    (strip,) = on_node(entry).strips
    assert (strip.outputs[0].pin, strip.power_pin, buttons(entry)) == wanted
    assert (entry.options["controller"] or {}).get("id") == answers[0].get("controller")
    assert not home.issues("layouts_differ")
