"""An effect that shows the time of day, and one that a node is too old for."""

from datetime import UTC, datetime
from pathlib import Path
from types import SimpleNamespace

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.util import dt as dt_util

from custom_components.ws28xx.node import clock
from tests.home import until_shown
from tests.integration.flows.test_direction import FirstRelease
from tests.layouts import BLUE, GREEN, RED


async def add_effect(hass, name, source):
    folder = hass.config.path("ws28xx", "effects")
    await hass.async_add_executor_job(write, Path(folder, name), source)
    await hass.services.async_call("ws28xx", "reload", blocking=True)


def write(path, source):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(source)


async def test_a_node_follows_summer_time_and_the_time_zone(home, node, entry, monkeypatch):
    def pretend(hour, minute):
        moment = datetime(2027, 3, 28, hour, minute, tzinfo=UTC)
        monkeypatch.setattr(clock, "dt_util", SimpleNamespace(now=lambda: dt_util.as_local(moment)))

    await add_effect(home.hass, "hour.py", "def pixel(hour): return [RED, GREEN, BLUE][hour - 1]")
    await home.call("light.turn_on", effect="Hour")
    pretend(0, 50)
    await home.hass.config.async_update(time_zone="Europe/Berlin")
    await until_shown(node.line(4), [RED] * 3)
    pretend(1, 10)
    await entry.runtime_data.async_give_time()
    await until_shown(node.line(4), [BLUE] * 3)
    await home.hass.config.async_update(time_zone="Europe/London")
    await until_shown(node.line(4), [GREEN] * 3)


async def test_new_instructions_ask_for_newer_firmware(home, node):
    async with FirstRelease(node) as relay:
        await home.add_strip(await home.add_node(relay))
        await add_effect(home.hass, "round.py", "def pixel(x): return RED * hypot(x, 0.5)")
        await home.call("light.turn_on", effect="Candle")
        for action in ("light.turn_on", "ws28xx.set_effect"):
            with pytest.raises(ServiceValidationError, match="firmware is too old"):
                await home.call(action, effect="Round")
        assert home.state().attributes["effect"] == "Candle"
