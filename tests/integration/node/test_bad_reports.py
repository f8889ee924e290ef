"""Whatever a node reports, the integration goes on, and the next true report puts it right."""

import base64
import itertools
import json
import logging
import random
from dataclasses import fields, is_dataclass, replace

import pytest
from aioesphomeapi.api_pb2 import ListEntitiesTextSensorResponse, TextSensorStateResponse
from homeassistant.helpers.json import json_bytes
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from custom_components.ws28xx.diagnostics import async_get_config_entry_diagnostics
from tests.home import until
from tests.integration.formats.samples import REPORTS, fill_node
from tests.relay import Relay
from ws28xx_sim.connecting import connected

pytestmark = pytest.mark.usefixtures("no_loop_debug")

NUMBERS = st.sampled_from([0, 1, 256, 10_001, 2**32, 2**63, 2**64 - 1, 2**64, 2**70 - 1])

# One Home Assistant serves all of a test's examples, so a failure cannot be shrunk.
in_one_home = settings(
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
    phases=[Phase.generate],
)
_seeds = itertools.count(1)


def avoid_repeated_ids():
    """Hypothesis rewinds `random` for each example, and the registries take their ids from it."""
    random.seed(next(_seeds))


def with_a_wrong_value(value):
    """A record that is well formed, but has one value, at any depth, that no node would give."""
    if is_dataclass(value):
        return st.sampled_from([each.name for each in fields(value)]).flatmap(
            lambda name: with_a_wrong_value(getattr(value, name)).map(
                lambda wrong: replace(value, **{name: wrong})
            )
        )
    if isinstance(value, tuple) and value:
        first = with_a_wrong_value(value[0]).map(lambda wrong: (wrong, *value[1:]))
        return st.integers(0, 5).flatmap(
            lambda dice: first if dice else st.sampled_from([(), value * 2])
        )
    if isinstance(value, tuple):
        return st.just(())
    return st.binary(max_size=80) if isinstance(value, str | bytes) else NUMBERS


def with_wrong_bytes(data):
    return st.builds(
        lambda at, lost, added: data[:at] + added + data[at + lost :],
        st.integers(0, len(data)),
        st.integers(0, 2),
        st.binary(max_size=2),
    )


class Liar:
    """Knows the node's true reports, and tells others in their place."""

    def __init__(self, relay, truth):
        self.relay, self.truth = relay, truth
        self.keys, self.lies = {}, {}
        relay.to_client = self._pass_on

    def draw(self, data, name):
        true = getattr(self.truth, name)
        wrong_value = with_a_wrong_value(true).map(lambda record: record.encode())
        return data.draw(wrong_value | with_wrong_bytes(true.encode()))

    def tell(self, name, record):
        text = base64.b64encode(record)
        self.relay.tell_client(TextSensorStateResponse(key=self.keys[name], state=text))

    def _pass_on(self, message):
        if isinstance(message, ListEntitiesTextSensorResponse):
            self.keys[message.name.removeprefix("ws28xx ")] = message.key
        elif isinstance(message, TextSensorStateResponse):
            for name, record in self.lies.items():
                if message.key == self.keys[name]:
                    message.state = base64.b64encode(record)
        return message


@pytest.fixture
async def liar(home, node):
    async with connected(node.port) as client:
        await fill_node(client)
        await until(lambda: client.reports.status.strips)
    async with Relay(node) as relay:
        yield Liar(relay, client.reports)


def assert_sound(home, caplog):
    assert [each.getMessage() for each in caplog.records if each.levelno >= logging.ERROR] == []
    for state in home.hass.states.async_all():
        json_bytes(state.as_dict())
        assert 1 <= (state.attributes.get("brightness") or 1) <= 255


@pytest.fixture
async def lied_to(home, liar):
    return await home.add_node(liar.relay)


@settings(in_one_home, max_examples=150)
@given(name=st.sampled_from(REPORTS), data=st.data())
async def test_no_report_breaks_a_node_that_is_set_up(home, liar, lied_to, caplog, name, data):
    avoid_repeated_ids()
    connection = lied_to.runtime_data
    for record in (liar.draw(data, name), getattr(liar.truth, name).encode()):
        liar.tell(name, record)
        # Its answer comes after the report.
        await connection._api.device_info()
        assert_sound(home, caplog)
        diagnostics = await async_get_config_entry_diagnostics(home.hass, lied_to)
        json.dumps(diagnostics)
    assert connection.data.lights == liar.truth.lights
    assert home.state("light.porch").state == "on"


@settings(in_one_home, max_examples=25)
@given(data=st.data())
async def test_no_layout_that_a_node_hands_over_breaks_adding_it(home, liar, caplog, data):
    avoid_repeated_ids()
    liar.lies = {"layout": liar.draw(data, "layout")}
    result = await home.enter_address(liar.relay)
    if entry := result.get("result"):
        json_bytes(entry.as_dict())
        assert entry.state.value == "loaded"
        await home.hass.config_entries.async_remove(entry.entry_id)
    else:
        assert result["description_placeholders"]["problem"]
        for flow in home.flows.async_progress():
            home.flows.async_abort(flow["flow_id"])
    assert_sound(home, caplog)
