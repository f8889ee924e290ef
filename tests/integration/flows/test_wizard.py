"""The wizard, answered from what the chip model shows."""

from base64 import b64decode

import pytest
from aioesphomeapi.api_pb2 import ExecuteServiceRequest, ExecuteServiceResponse
from homeassistant.data_entry_flow import FlowResultType

from custom_components.ws28xx.chips import ALL_CHIPS, CHIPS, ORDERS, TIMINGS, UNNAMED_CHIPS
from custom_components.ws28xx.flows.strip.wizard.channels import Sight
from custom_components.ws28xx.flows.strip.wizard.search import Question, Search
from custom_components.ws28xx.flows.strip.wizard.signals import USUAL_SIGNALS
from custom_components.ws28xx.protocol import MAX_PIXELS, Electrics
from tests.home import offered, suggested, until, until_shown
from tests.integration.onlooker import Onlooker
from tests.layouts import DARK, FIVE_CHIPS, RED
from tests.relay import Relay

ORANGE, ORANGE_ON_THE_WIRE = (255, 128, 0), (255, 56, 0)
HIGHEST = {
    5: Electrics(channel_microamps=20_000, rest_microamps=1000, in_series=False),
    12: Electrics(channel_microamps=15_000, rest_microamps=2100, in_series=True),
}


def asks(menu):
    return menu["step_id"], menu["menu_options"], menu["description_placeholders"]


async def start(home, entry, **known):
    menu = await home.submit(await home.open_strip_form(entry, option="wizard"), known)
    return await home.choose(menu, "show") if menu["step_id"] == "consent" else menu


async def run(home, entry, person, volts, **last_form):
    form = await person.answer_until(await start(home, entry), "finish")
    chip = next(each for each in offered(form, "chip") if ALL_CHIPS[each].volts == volts)
    values = suggested(form) | {"name": "Found", "chip": chip} | last_form
    result = await home.insist(form, values)
    if "rating" not in values:
        assert result["step_id"] == "supply"
        result = await home.submit(result, {"supply": "unknown"})
    assert result["type"] is FlowResultType.CREATE_ENTRY
    await home.until_state("on", "light.found")
    return entry.runtime_data.data.layout.strips[-1]


@pytest.mark.parametrize("tolerant", [False, True], ids=["strict", "either timing"])
@pytest.mark.parametrize("chip", FIVE_CHIPS)
async def test_an_unmarked_strip_ends_as_a_working_light(home, node, chip, tolerant):
    entry = await home.add_node(node)
    volts = CHIPS[chip].volts
    for order, pin, pixels in zip(
        ORDERS, (4, 33, 16, 25, 2, 13), (1, 2, 17, 60, 64, 65), strict=True
    ):
        model = {"order": order, "tolerant": tolerant}
        person = Onlooker(home, entry, node, pin, chip, pixels, **model)
        strip = await run(home, entry, person, volts, rating=3)
        (output,) = strip.outputs
        assert (output.pin, output.pixels, output.order) == (pin, pixels, order)
        assert (output.electrics, strip.budget_milliamps) == (HIGHEST[volts], 2400)
        assert person.asked["color"] == 3

        await home.call("light.turn_on", "light.found", rgb_color=ORANGE)
        await until_shown(node.line(pin), [ORANGE_ON_THE_WIRE], chip, **model)
        subentry_id = home.subentry(entry, "Found").subentry_id
        home.hass.config_entries.async_remove_subentry(entry, subentry_id)
        await home.hass.async_block_till_done()


async def test_2048_pixels_take_a_dozen_dim_questions(home, virtual_node):
    node = await virtual_node(board="esp32c3")
    entry = await home.add_node(node)
    person = Onlooker(home, entry, node, 10, "ws2812d", 2048)
    strip = await run(home, entry, person, 5)
    assert (strip.pixels, strip.budget_milliamps) == (2048, 2550)
    assert person.asked == {"lit": 5, "color": 3, "marker": 11, "end": 1}
    assert 0 < person.most_light * 20 < 60


def test_every_length_is_found_in_eleven_answers():
    seen = (Sight.GREEN, Sight.RED, Sight.GREEN)
    start = Search(pins=(4,), signals=USUAL_SIGNALS, channels=1, has_lit=True, seen=seen)
    for length in range(1, MAX_PIXELS + 1):
        search = start
        for _ in range(11):
            search = search.after_yes() if search.marker <= length else search.after_no()
        assert (search.question, search.shortest) == (Question.END, length)


async def test_only_safe_free_pins_are_tried_and_only_with_consent(home, node, entry):
    await home.change_strip(entry, "power_pin", pin="13")
    menu = await home.submit(await home.open_strip_form(entry, option="wizard"), {})
    safe = [16, 2, 14, 18, 19, 20, 21, 22, 23, 25, 26, 27, 32, 33]
    assert menu["description_placeholders"]["pins"] == ", ".join(map(str, safe))
    lines = {pin: node.line(pin) for pin in entry.runtime_data.data.board.pins if pin != 4}
    assert not any(line.latest for line in lines.values())

    menu = await home.choose(menu, "show")
    for _ in range(4):
        pin = int(menu["description_placeholders"]["pins"].rpartition("GPIO")[2])
        await lines[pin].next_frame()
        menu = await home.choose(menu, "no")
    assert menu["step_id"] == "nothing_lit"
    assert [pin for pin, line in lines.items() if line.latest] == sorted(safe)
    assert len(entry.runtime_data.data.lights.states) == 1

    form = await home.submit(await home.choose(menu, "wizard"), {"pin": "17"})
    assert form["errors"] == {"pin": "memory_pin"}
    assert (await home.submit(form, {"pin": "17"}))["description_placeholders"]["pins"] == "GPIO17"


@pytest.mark.parametrize(
    ("board", "first"),
    [("esp32", "16, 2, 4"), ("esp32s3", "16, 2, 1"), ("esp32c3", "2, 0"), ("esp32c6", "2, 0")],
)
async def test_the_usual_data_pins_come_first_where_they_are_harmless(
    home, virtual_node, board, first
):
    entry = await home.add_node(await virtual_node(board=board))
    menu = await home.submit(await home.open_strip_form(entry, option="wizard"), {})
    pins = menu["description_placeholders"]["pins"]
    assert pins.startswith(first)
    assert pins.count("16") == first.count("16")


async def test_a_pin_that_another_component_has_is_passed_over(home, node):
    def refuse_16(message):
        if isinstance(message, ExecuteServiceRequest) and sixteen in b64decode(
            message.args[0].string_
        ):
            answer = {"call_id": message.call_id, "error_message": "pin_reserved:16"}
            return relay.tell_client(ExecuteServiceResponse(**answer))
        return message

    sixteen = UNNAMED_CHIPS[5, TIMINGS["a"]].output(16, 10, order="RGB").encode()
    async with Relay(node) as relay:
        entry = await home.add_node(relay)
        relay.to_node = refuse_16
        menu = await start(home, entry)
        assert menu["description_placeholders"]["pins"].startswith("GPIO2, GPIO4")


async def test_a_repeated_pin_question_says_why(home, node):
    menu = await start(home, await home.add_node(node))
    for answer, why in (
        ("no", "now trying the next ones"),
        ("no", "need a different timing"),
        ("yes", "only some of them"),
        ("no", "only some of them"),
    ):
        menu = await home.choose(menu, answer)
        assert why in menu["description_placeholders"]["why"]
    for _ in range(4):
        menu = await home.choose(menu, "back")
    assert "misreads" in (await home.choose(menu, "garbled"))["description_placeholders"]["why"]


async def test_an_abandoned_wizard_leaves_the_node_as_it_was(home, node, entry):
    await home.call("light.turn_on", rgb_color=RED)
    before = entry.runtime_data.data
    person = Onlooker(home, entry, node, 13, "ws2815", 5)
    menu = await person.answer_until(await start(home, entry), "end")
    assert "blue" in await person.look(menu)
    await until_shown(node.line(4), [RED] * 3)

    home.strip_flows.async_abort(menu["flow_id"])
    await until_shown(node.line(13), [DARK] * 5)
    await until(lambda: entry.runtime_data.data.lights == before.lights)
    assert entry.runtime_data.data.layout == before.layout
    assert len(entry.subentries) == 1


async def test_every_wrong_answer_has_a_way_back(home, node, entry):
    person = Onlooker(home, entry, node, 13, "ws2815b", 9)
    menu = await start(home, entry, pin="13")
    form = await home.choose(menu, "back")
    assert suggested(form) == {"pin": "13", "chip": "unknown"}
    # A chip that is sent the wrong timing often shows noise instead of nothing.
    menu = await home.choose(await home.submit(form, suggested(form)), "garbled")
    for step, wrong in (("lit", "no"), ("color", "blue"), ("marker", "yes")):
        menu = await person.answer_until(menu, step)
        assert asks(await home.choose(await home.choose(menu, wrong), "back")) == asks(menu)

    form = await person.answer_until(await home.choose(menu, "yes"), "finish")
    assert person.asked["end"] == 2
    assert (suggested(form), form["description_placeholders"]["order"]) == ({"pixels": 9}, "GRB")


async def test_a_dark_strip_is_no_answer_once_the_test_has_ended(home, node, entry):
    person = Onlooker(home, entry, node, 13, "ws2815", 9)
    question = await person.answer_until(await start(home, entry, pin="13"), "marker")
    await node.kill()
    await home.until_state("unavailable")
    menu = await home.choose(question, "no")
    assert menu["step_id"] == "test_over"
    menu = await home.choose(menu, "show")
    assert "did not answer" in menu["description_placeholders"]["problem"]
    await node.start()
    await home.until_state("off")
    assert asks(await home.choose(menu, "show")) == asks(question)


async def test_a_known_chip_and_length_are_taken_and_checked_against_the_supply(home, node, entry):
    brick, usb = await home.add_supply(entry), await home.add_supply(entry, "USB", volts=5)
    person = Onlooker(home, entry, node, 13, "ws2815b", 300)
    menu = await person.answer_until(await start(home, entry, pin="13", chip="ws2815b"), "marker")
    assert person.asked == {"lit": 1, "color": 3}
    form = await home.choose(menu, "type_length")
    assert offered(form, "chip") == ["ws2815b"]
    values = {"name": "Hall", "pixels": 300}
    for wrong, error in (({"supply": usb}, "wrong_voltage"), ({"rating": 0.5}, "weak_supply")):
        assert (await home.submit(form, values | wrong))["errors"] == {"base": error}
    await home.submit(form, values | {"supply": brick})
    strip = entry.runtime_data.data.layout.strips[1]
    assert (strip.outputs[0].chip, strip.pixels, strip.supply) == ("ws2815b", 300, int(brick, 16))
