"""Starts Home Assistant, and runs the step on each line of standard input until that closes."""

import asyncio
import json
import logging
import os
import sys

from homeassistant import block_async_io, bootstrap, config_entries, loader, runner
from homeassistant.core import HomeAssistant
from homeassistant.setup import async_setup_component

from ws28xx_sim.demo.loopback import confine_mdns

from .steps import Steps

# What any home has loaded before this integration. Home Assistant's own start would load the
# integration too, among much else that would hide its cost.
_ALREADY_THERE = ("homeassistant", "zeroconf", "light", "number", "select", "sensor", "switch")
_PATIENCE_SECONDS = 60


async def _start(config_dir: str) -> HomeAssistant:
    hass = HomeAssistant(config_dir)
    hass.config.skip_pip = True
    loader.async_setup(hass)
    block_async_io.enable()
    hass.config_entries = config_entries.ConfigEntries(hass, {})
    await loader.async_get_custom_components(hass)
    await bootstrap.async_load_base_functionality(hass)
    await bootstrap.async_process_ha_core_config(hass, {})
    for domain in _ALREADY_THERE:
        if not await async_setup_component(hass, domain, {}):
            raise RuntimeError(f"could not set up {domain}")
    await hass.async_start()
    return hass


async def _serve(config_dir: str) -> None:
    hass = await _start(config_dir)
    try:
        steps = Steps(hass)
        print(json.dumps("started"), flush=True)
        while line := await asyncio.to_thread(sys.stdin.readline):
            step, arguments = json.loads(line)
            async with asyncio.timeout(_PATIENCE_SECONDS + arguments.get("seconds", 0)):
                print(json.dumps(await getattr(steps, step)(**arguments)), flush=True)
    finally:
        await hass.async_stop(force=True)


if __name__ == "__main__":
    config_dir, port = sys.argv[1:]
    # See demo/home_assistant.py.
    os.environ["SETUP_PORT"] = port
    logging.basicConfig(level=logging.WARNING)
    # It looks for ffmpeg, which only cameras and speech need.
    logging.getLogger("haffmpeg").setLevel(logging.CRITICAL)
    confine_mdns()
    asyncio.run(_serve(config_dir), loop_factory=runner.create_event_loop)
