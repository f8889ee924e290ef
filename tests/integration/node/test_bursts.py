"""Many commands at once, and what a report costs."""

import asyncio
import base64
from dataclasses import replace

import psutil
import pytest
from aioesphomeapi import APIClient
from aioesphomeapi.api_pb2 import ExecuteServiceRequest, ExecuteServiceResponse
from homeassistant.helpers.entity import Entity

from custom_components.ws28xx.protocol import LightCommand, RefusedError, Segment
from custom_components.ws28xx.protocol.errors import BusyError
from custom_components.ws28xx.protocol.queues import MAX_WAITING
from tests.home import until, until_shown
from tests.layouts import RED, asset, layout, strip
from tests.relay import Relay, Tap
from ws28xx_sim.connecting import connected

pytestmark = pytest.mark.usefixtures("no_loop_debug")


def outcomes(client, commands):
    return asyncio.gather(*map(client.set_light, commands), return_exceptions=True)


async def test_a_thousand_actions_become_a_few_commands_and_end_in_the_last_ones_state(home, node):
    async with Relay(node) as relay:
        entry = await home.add_node(relay)
        await home.add_strip(entry)
        await home.add_strip(entry, "Hall", pin=13)
        relay.to_node = sent = Tap(ExecuteServiceRequest)
        both = ["light.kitchen", "light.hall"]
        colors = [(step % 256, 255, 0) for step in range(999)] + [RED]
        await asyncio.gather(*(home.call("light.turn_on", both, rgb_color=c) for c in colors))
    assert len(sent.seen) < 20
    for pin in (4, 13):
        await until_shown(node.line(pin), [RED] * 3)


async def test_commands_that_cannot_be_merged_go_one_by_one_up_to_a_bound(node):
    under_way = []

    def count(message):
        step = {ExecuteServiceRequest: 1, ExecuteServiceResponse: -1}.get(type(message), 0)
        under_way.append(step + sum(under_way[-1:]))
        return message

    async with Relay(node) as relay, connected(relay.port) as client:
        await client.ensure_layout(layout(strip()))
        relay.to_node = relay.to_client = count
        commands = [
            LightCommand(light=1, on=step % 2 == 0, brightness=step % 255 + 1)
            for step in range(MAX_WAITING + 2)
        ]
        commands[500] = replace(commands[500], brightness=0)
        results = await outcomes(client, commands)
        errors = {step: type(error) for step, error in enumerate(results) if error}
        assert errors == {500: RefusedError, MAX_WAITING + 1: BusyError}
        state = client.reports.lights.state_of(1)
        assert (state.on, state.brightness) == (True, commands[MAX_WAITING].brightness)
    assert max(under_way) <= 3


async def test_merging_keeps_each_callers_error_and_the_order_within_a_strip(node):
    async with connected(node.port) as client:
        segments = (Segment(id=2, first=0, pixels=1),)
        await client.ensure_layout(layout(replace(strip(), segments=segments)))
        unknown = await outcomes(client, [LightCommand(light=9, speed=n) for n in range(5)])
        assert [error.reason for error in unknown] == ["unknown_light"] * 5

        segment_on, all_off = LightCommand(light=2, on=True), LightCommand(light=1, on=False)
        dim = LightCommand(light=2, brightness=7)
        slow = LightCommand(light=2, speed=50)
        commands = [all_off, dim, slow, segment_on, all_off, segment_on]
        assert await outcomes(client, commands) == [None] * 6
        state = client.reports.lights.state_of(2)
        assert (state.on, state.brightness, state.speed) == (True, 7, 50)


async def test_a_caller_that_gives_up_does_not_take_others_commands_with_it(node):
    async with connected(node.port) as client:
        await client.ensure_layout(layout(strip()))
        *given_up, kept = (
            asyncio.create_task(client.set_light(LightCommand(light=1, brightness=level)))
            for level in (1, 2, 3)
        )
        await asyncio.sleep(0)
        for task in given_up:
            task.cancel()
        await kept
        assert client.reports.lights.state_of(1).brightness == 3


async def test_a_client_that_waits_for_no_answer_does_not_fill_the_nodes_memory(node):
    async with connected(node.port) as witness:
        await witness.ensure_layout(layout(strip()))
        api = APIClient(node.host, node.port)
        await api.connect(login=True)
        _, actions = await api.list_entities_services()
        action = next(each for each in actions if each.name == "ws28xx_set_light")
        effect = asset("rgb(t, x, 0)")

        async def flood(first, count):
            for step in range(first, first + count):
                command = LightCommand(light=1, on=True, effect=replace(effect, name=f"{step:064}"))
                await api.execute_service(action, {"record": base64.b64encode(command.encode())})
            last = command.effect.name
            await until(lambda: witness.reports.lights.state_of(1).effect.name == last)
            return psutil.Process(node.pid).memory_info().data

        warm = await flood(0, 100)
        assert await flood(100, 2000) - warm < 64 * 1024
        await api.disconnect(force=True)


@pytest.mark.parametrize(
    ("action", "entity_id", "data"),
    [
        ("light.turn_on", "light.kitchen", {"brightness": 9}),
        ("number.set_value", "number.hall_speed", {"value": 50}),
    ],
)
async def test_a_report_writes_only_the_entities_that_it_changes(
    home, entry, monkeypatch, action, entity_id, data
):
    await home.add_strip(entry, "Hall", pin=13)
    written = []
    write = Entity._async_write_ha_state
    monkeypatch.setattr(
        Entity, "_async_write_ha_state", lambda self: written.append(self.entity_id) or write(self)
    )
    status = entry.runtime_data.data.status
    await home.call(action, entity_id, **data)
    await until(lambda: entry.runtime_data.data.status is not status)
    assert [each for each in written if "sensor." not in each] == [entity_id]
