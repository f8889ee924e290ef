"""The stairs blueprint, run against a node. Its timers end only when a test moves the clock."""

import asyncio
from datetime import timedelta

import pytest
from homeassistant.core import Context, CoreState, State
from homeassistant.helpers import restore_state
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.ws28xx.protocol import NodeClient, WipeStyle
from tests.home import until

FOOT, TOP = "binary_sensor.foot", "binary_sensor.top"
UP, DOWN = WipeStyle.FROM_START, WipeStyle.FROM_END
STAY = 600


class Stairs:
    def __init__(self, home):
        self.home, self.hass = home, home.hass
        self.sent = []

    async def automate(self, **inputs):
        for sensor in (FOOT, TOP):
            self.hass.states.async_set(sensor, "off")
        inputs |= {"light": "light.kitchen", "start_sensor": FOOT, "end_sensor": TOP, "stay": STAY}
        config = {"alias": "it", "use_blueprint": {"path": "ws28xx/stairs.yaml", "input": inputs}}
        assert await async_setup_component(self.hass, "automation", {"automation": config})
        if not self.hass.is_running:
            await self.hass.async_start()
        await self.home.until_state("on", "automation.it")

    @property
    def wipes(self):
        return [(each.on, each.wipe.style) for each in self.sent if each.wipe]

    async def sense(self, sensor, *states):
        for state in states or ("on", "off"):
            self.hass.states.async_set(sensor, state)
            await self.settle()

    async def wait(self, seconds=STAY + 1):
        async_fire_time_changed(self.hass, dt_util.utcnow() + timedelta(seconds=seconds))
        await self.settle()

    async def settle(self):
        """Wait until the automation has ended, or is waiting itself."""
        script = self.hass.data["automation"].get_entity("automation.it").action_script
        # Waking it takes some turns of the loop, and no time.
        for _ in range(50):
            await asyncio.sleep(0)
        await until(lambda: not script.is_running or script.last_action == "wait for trigger")


@pytest.fixture
async def stairs(home, entry, monkeypatch):
    stairs, set_light = Stairs(home), NodeClient.set_light

    async def noting(client, command):
        stairs.sent.append(command)
        await set_light(client, command)

    monkeypatch.setattr(NodeClient, "set_light", noting)
    yield stairs
    await home.call("automation.turn_off", "all")


@pytest.mark.parametrize(
    ("passed", "on", "off"),
    [([FOOT, TOP], UP, UP), ([TOP, FOOT], DOWN, DOWN), ([FOOT, FOOT], UP, DOWN)],
    ids=["up", "down", "turning back"],
)
async def test_the_light_leads_the_way_and_the_dark_follows(home, stairs, passed, on, off):
    await stairs.automate(steps=3, seconds=2, brightness=40)
    for sensor in passed:
        await stairs.sense(sensor)
    await stairs.wait(STAY / 2)
    assert home.state().attributes["brightness"] == 102
    await stairs.wait()
    assert home.state().state == "off"
    assert (stairs.wipes[0], stairs.wipes[-1]) == ((True, on), (False, off))
    assert {(each.wipe.steps, each.transition_ms) for each in stairs.sent} == {(3, 2000)}


async def test_a_second_person_is_met_and_keeps_the_light_on(home, stairs):
    await stairs.automate()
    await stairs.sense(FOOT)
    await stairs.sense(TOP, "on")
    await stairs.wait(10 * 3600)
    assert stairs.wipes == [(True, UP), (True, DOWN)]
    await stairs.sense(TOP, "off")
    await stairs.wait()
    await stairs.sense(TOP)
    assert stairs.wipes[2:] == [(False, UP), (True, DOWN)]


async def test_a_light_that_a_person_turned_on_or_changed_stays_on(home, stairs, hass_admin_user):
    await stairs.automate()
    await home.call("light.turn_on")
    await stairs.sense(FOOT)
    await stairs.wait()
    assert (home.state().state, stairs.wipes) == ("on", [])

    await home.call("light.turn_off")
    await stairs.sense(FOOT)
    dim = {"entity_id": "light.kitchen", "brightness": 9}
    person = Context(user_id=hass_admin_user.id)
    await home.hass.services.async_call("light", "turn_on", dim, blocking=True, context=person)
    await stairs.settle()
    await stairs.wait()
    assert (home.state().state, stairs.wipes) == ("on", [(True, UP)])


async def test_a_light_that_was_turned_off_and_on_meanwhile_stays_on(home, stairs):
    await stairs.automate()
    await stairs.sense(FOOT)
    for action in ("light.turn_off", "light.turn_on"):
        await home.call(action)
        await stairs.settle()
    await stairs.wait()
    assert home.state().state == "on"


async def test_neither_a_lost_sensor_nor_another_automation_holds_the_light_on(home, stairs):
    await stairs.automate()
    await stairs.sense(TOP, "unavailable")
    await stairs.sense(FOOT, "on", "unavailable")
    await home.call("light.turn_on", brightness=9)
    await stairs.settle()
    await stairs.wait()
    assert stairs.wipes == [(True, UP), (False, UP)]


async def test_a_node_that_was_away_is_turned_off_when_it_is_back(home, stairs, node):
    await stairs.automate()
    await stairs.sense(FOOT)
    await node.stop()
    await home.until_state("unavailable")
    await stairs.settle()
    await stairs.wait()
    await node.start()
    await home.until_state("on")
    await stairs.settle()
    await stairs.wait()
    assert home.state().state == "off"


@pytest.mark.parametrize("is_ours", [True, False])
async def test_saving_the_automation_leaves_only_a_persons_light_on(home, stairs, is_ours):
    await stairs.automate()
    if is_ours:
        await stairs.sense(FOOT)
    else:
        await home.call("light.turn_on")
    for action in ("automation.turn_off", "automation.turn_on"):
        await home.call(action, "automation.it")
    home.hass.bus.async_fire("automation_reloaded")
    await stairs.settle()
    await stairs.wait()
    assert home.state().state == ("off" if is_ours else "on")


@pytest.mark.parametrize(("minutes_ago", "state"), [(2, "off"), (60, "on")])
async def test_stairs_that_were_lit_just_before_a_restart_go_off(home, stairs, minutes_ago, state):
    hass, then = home.hass, dt_util.utcnow() - timedelta(minutes=minutes_ago)
    await home.call("light.turn_on")
    before = State("automation.it", "on", {"last_triggered": then.isoformat()})
    restored = restore_state.async_get(hass)
    await restored.store.async_save([restore_state.StoredState(before, None, then).as_dict()])
    await restored.async_load()
    hass.set_state(CoreState.not_running)
    await stairs.automate()
    await stairs.settle()
    await stairs.wait()
    assert home.state().state == state


async def test_its_own_condition_keeps_it_dark(home, stairs):
    await stairs.automate(only_if=[{"condition": "state", "entity_id": "sun.sun", "state": "down"}])
    for sun, wipes in [("up", []), ("down", [(True, UP)])]:
        home.hass.states.async_set("sun.sun", sun)
        await stairs.sense(FOOT)
        assert stairs.wipes == wipes
