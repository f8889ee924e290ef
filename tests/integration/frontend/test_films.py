"""The card's WebAssembly machine, which is committed, against the firmware as it is today."""

import base64
import json
import subprocess
from dataclasses import replace

import pytest
from playwright._impl._driver import compute_driver_executable

from custom_components.ws28xx.effects.assets import effect_asset
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.frontend.files import STATIC
from custom_components.ws28xx.protocol import Color, LightCommand
from tests.integration.browser import Browser
from tests.layouts import BLUE, GREEN

PIXELS, SECONDS, HOUR = 40, 2.5, 13.5
_PLAYER = f"""
const code = new WebAssembly.Module(fs.readFileSync(process.argv[1]));
const core = new WebAssembly.Instance(code).exports;
core._initialize();
core.set_hour({HOUR});
const rows = Number(process.argv[2]);
const frames = JSON.parse(fs.readFileSync(0)).map((command) => {{
  const bytes = Buffer.from(command, "base64");
  new Uint8Array(core.memory.buffer).set(bytes, core.record());
  if (!core.obey(bytes.length)) return [];
  const at = core.frame({PIXELS}, rows, {SECONDS});
  return [...new Uint16Array(core.memory.buffer, at, {3 * PIXELS} * rows)];
}});
console.log(JSON.stringify(frames));
"""


def frames_of(commands, rows=1):
    """Playwright brings a Node, so the tests need none of their own."""
    node, _ = compute_driver_executable()
    player = [node, "-e", _PLAYER, STATIC / "machine.wasm", str(rows)]
    frames = json.loads(subprocess.check_output(player, input=json.dumps(commands), text=True))
    return [list(zip(*[iter(levels)] * 3, strict=True)) for levels in frames]


@pytest.mark.parametrize("rows", [1, 6])
def test_it_draws_every_effect_as_the_firmware_does(machine, rows):
    catalog = load_catalog()
    command = LightCommand(light=1, color=Color.from_rgb(*GREEN))
    assets = [effect_asset(effect, catalog) for effect in catalog.effects]
    commands = [
        base64.b64encode(replace(command, effect=each).encode()).decode() for each in assets
    ]
    frames = frames_of(commands, rows)
    for effect, asset, frame in zip(catalog.effects, assets, frames, strict=True):
        palette = asset.uneven_palette or asset.palette or b""
        inputs = {"color": (0, 65535, 0), "palette": palette, "second_of_day": HOUR * 3600}
        if effect.is_matrix:
            wanted = machine.render(effect, SECONDS, PIXELS * rows, width=PIXELS, **inputs)
        else:
            wanted = machine.render(effect, SECONDS, PIXELS, **inputs) * rows
        assert frame == wanted, f"{effect.name} differs: run scripts/card-machine"


async def test_it_films_a_users_effect_and_looks_in_their_colours(home, entry, hass_ws_client):
    browser = Browser(await hass_ws_client(home.hass))
    source = (
        "effect(color2=RED)\ndef pixel(x, t):\n    return color2 if x < t / 5 else light_color\n"
    )
    await browser.ask("editor/save", name="Mine", source=source)
    await home.call("ws28xx.set_effect", effect="Mine", rgb_color=GREEN, color_2=BLUE, speed=50)
    await home.call("ws28xx.save_look", name="Slow")
    await home.call("light.turn_on", effect="off", color_temp_kelvin=2000)
    await home.call("ws28xx.save_look", name="Warm")
    told = await browser.ask("library")
    films = [each["film"] for each in told["effects"] + told["looks"] if each["film"]]
    mine, slow, warm = frames_of([film["command"] for film in films])
    assert mine.count((65535, 0, 0)) == PIXELS / 2
    assert slow == [(0, 0, 65535)] * 10 + [(0, 65535, 0)] * 30
    ((red, green, blue),) = set(warm)
    assert red > green > blue
