"""The manual's examples, run in Home Assistant against a node."""

from dataclasses import replace

import yaml
from homeassistant.setup import async_setup_component
from PIL import Image

from custom_components.ws28xx.protocol import Matrix
from tests.home import pixels_on, until
from tests.integration.adopting import adopt
from tests.layouts import DARK, layout, strip
from tests.manual import yaml_examples

PIXELS = 30


async def test_each_action_automation_and_scene_lights_the_strip(
    home, node, virtual_node, tmp_path, subtests
):
    hass = home.hass
    await home.add_strip(entry := await home.add_node(node), pixels=PIXELS)
    await home.add_strip(entry, "Hall", pin=18)
    matrix = replace(strip(7, pixels=64), name="Sign", matrix=Matrix(width=8, height=8))
    await adopt(home, sign := await virtual_node(), layout(matrix))
    hass.config.media_dirs = {"local": str(tmp_path)}
    Image.new("RGB", (8, 8), "red").save(tmp_path / "heart.gif")
    await home.call("light.turn_on", effect="Fireplace")
    await home.call("ws28xx.save_look", name="Cosy evening")

    def is_lit():
        shown = (pixels_on(node.line(4), PIXELS) or []) + (pixels_on(sign.line(4), 64) or [])
        return any(pixel != DARK for pixel in shown)

    async def start_dark():
        await home.call("light.turn_off", ["light.kitchen", "light.sign"])
        await until(lambda: not is_lit())

    for example in yaml_examples("action"):
        with subtests.test(example.id):
            call = yaml.safe_load(*example.values)
            await start_dark()
            if call["action"] == "ws28xx.save_look":
                await home.call("light.turn_on", effect="Ocean")
            domain, name = call["action"].split(".")
            await hass.services.async_call(
                domain, name, call["data"], target=call.get("target"), blocking=True
            )
            if name == "save_playlist":
                await home.call("light.turn_on", effect=call["data"]["name"])
            await until(is_lit)

    for domain, action in (("automation", "automation.trigger"), ("scene", "scene.turn_on")):
        config = [yaml.safe_load(*example.values)[domain][0] for example in yaml_examples(domain)]
        assert await async_setup_component(hass, domain, {domain: config})
        await hass.async_block_till_done()
        states = hass.states.async_all(domain)
        assert len(states) == len(config)
        for state in states:
            with subtests.test(state.entity_id):
                assert state.state != "unavailable"
                await start_dark()
                await home.call(action, state.entity_id)
                await until(is_lit)
    await home.call("automation.turn_off", "all")
