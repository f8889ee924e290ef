"""An installation that uses every field, and the frozen samples that were taken of it.

A sample is never changed, since it stands for what people have on their disks and nodes. When a
format grows, use the new field here and run

    WS28XX_NEW_SAMPLE=name scripts/test tests/integration/formats

which adds the folder `name`. The tests then run over every folder.
"""

from dataclasses import replace
from pathlib import Path

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.effects.assets import effect_asset, palette_asset
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.entities.energy import EnergyTotal
from custom_components.ws28xx.looks.colors import Shade
from custom_components.ws28xx.looks.saved import Look, SegmentLook
from custom_components.ws28xx.protocol import (
    Asset,
    Axis,
    Clock,
    Color,
    Corner,
    Input,
    InputKind,
    Layout,
    LightCommand,
    LongStrip,
    Map,
    Matrix,
    Picture,
    Pixels,
    Playlist,
    PlaylistItem,
    PowerOn,
    PowerPin,
    Preview,
    Pull,
    Rectangle,
    Run,
    Segment,
    Streaming,
    Strip,
    Supply,
    Whites,
    Wipe,
    WipeStyle,
    Wiring,
)

FOLDER = Path(__file__).parent
SAMPLES = sorted(path.parent for path in FOLDER.glob("*/commands.json"))
REPORTS = ("board", "layout", "lights", "status")
MAC = "02:00:00:00:00:01"
PORCH, STEPS, RAIL, SHELF, SUPPLY, EAVES, GABLE, GUTTER = (
    0xF123456789ABCDE0 + number for number in range(8)
)
BELL, PATH = 0xE123456789ABCDE0, 0xE123456789ABCDE1
SIGN, LOGO, STAR = (0xD123456789ABCDE0 + number for number in range(3))
NOW_US = 1_800_000_000_000_000

LAYOUT = Layout(
    strips=(
        Strip(
            id=PORCH,
            name="Porch",
            outputs=(
                CHIPS["ws2815"].output(4, 6, skip=1),
                CHIPS["ws2815"].output(13, 4, order="BRG"),
            ),
            segments=(
                Segment(id=STEPS, name="Stüfen", first=0, pixels=3, reversed=True),
                Segment(id=RAIL, name="Rail", first=5, pixels=4, mirrored=True),
            ),
            supply=SUPPLY,
            balance_percents=bytes([100, 90, 80]),
            power_pin=PowerPin(pin=18, inverted=True, settling_ms=20),
        ),
        Strip(
            id=SHELF,
            name="Shelf",
            outputs=(CHIPS["ws2812d"].output(14, 3),),
            budget_milliamps=900,
            power_on=PowerOn.OFF,
        ),
        Strip(
            id=EAVES,
            name="Eaves",
            outputs=(replace(CHIPS["ws2812d"].output(19, 5), reversed=True),),
            segments=(
                Segment(id=GABLE, name="Gable", first=0, pixels=2, dark_when_off=True),
                Segment(id=GUTTER, name="Gutter", first=2, pixels=2, dark_when_off=True),
            ),
            budget_milliamps=900,
            reversed=True,
        ),
        Strip(
            id=SIGN,
            name="Sign",
            outputs=(CHIPS["ws2812d"].output(21, 32),),
            segments=(
                Segment(id=LOGO, name="Logo", rectangle=Rectangle(left=1, width=2, height=1)),
            ),
            budget_milliamps=900,
            matrix=Matrix(
                width=8,
                height=4,
                wiring=Wiring(corner=Corner.BOTTOM_LEFT, columns=True, serpentine=True),
                panels_across=2,
                panels_down=2,
                panel_wiring=Wiring(corner=Corner.TOP_RIGHT, serpentine=True),
                turned=True,
            ),
            grouping=2,
            spacing=1,
        ),
        Strip(
            id=STAR,
            name="Star",
            outputs=(CHIPS["ws2812d"].output(22, 4),),
            budget_milliamps=900,
            map=Map.of_points([(0, 0, 0), None, (1, 0.3, 0), (1.4, 2, 1)]),
        ),
    ),
    supplies=(
        Supply(id=SUPPLY, name="Shed", budget_milliamps=4000, rated_milliamps=5000, volts=12),
    ),
    inputs=(
        Input(id=BELL, name="Bell", pin=27, pull=Pull.UP, inverted=True, all_strips=True),
        Input(id=PATH, name="Path", pin=34, kind=InputKind.MOTION, strips=(PORCH,), on_seconds=90),
    ),
)

# The energy that each sensor has counted before the sample is taken.
ENERGY_TOTALS = {
    f"sensor.{name}_estimated_energy": EnergyTotal(microjoules=kilowatt_hours * 3.6e12)
    for name, kilowatt_hours in {"porch": 1.5, "shelf": 0.25, "shed": 4}.items()
}

# What an effect that is not running was left with.
LEFT = {"palette": "Dusk", "speed": 30} | {f"slider_{n}": 1000 * n for n in (1, 2, 3, 4)}
LEFT |= {"color_2": "#102030", "color_3": "#000000"}

# A look with every field.
EVENING = Look(
    name="Evening",
    effect="Slow tide",
    color_2="#102030",
    shade=Shade(rgb=(255, 180, 90), kelvin=2700),
    brightness=120,
    segments=(
        SegmentLook(
            unique_id=f"{RAIL:016x}",
            name="Rail",
            on=True,
            brightness=60,
            reference=120,
            look=Look(effect="off", shade=Shade(rgb=(255, 0, 0), whites=(40, 10))),
        ),
    ),
    former_names=("Night",),
)

PLAYLIST = {
    "name": "Tides",
    "items": [{"effect": "Sea", "duration": 90}, {"effect": "Slow tide", "duration": 2.5}],
    "transition": 2,
    "shuffle": True,
    "repeats": 3,
    "end": "off",
}

OWN_FILES = {
    "Dusk.palette": "# Two fixed, and one from the light\n#f80\n#102080\nlight hue 120\n",
    "Slow_tide.py": '''"""A palette drifts along the strip."""

from ws28xx import *

effect(palette="Dusk")
waves = slider("Waves", 1, 8, default=2, step=1)


def pixel(x, t):
    return palette(x * waves - t / 20)
''',
}


def commands():
    """Return (action, record) pairs that set the installation up."""
    catalog = load_catalog()
    porch = LightCommand(light=PORCH, on=True, brightness=200, background=True, transition_ms=10)
    warm = LightCommand(light=RAIL, on=True, color=Color.from_rgb(255, 180, 90), kelvin=2700)
    show = LightCommand(
        light=STEPS,
        on=True,
        effect=effect_asset(catalog.effects.find("Rainbow"), catalog),
        palette=palette_asset(catalog.palettes.find("Ocean")),
        speed=250,
        slider_1=1000,
        slider_2=2000,
        slider_3=6000,
        slider_4=9000,
        look="Sea",
        at_us=NOW_US,
        phase_us=5_000_000,
    )
    wipe = Wipe(style=WipeStyle.FROM_END, length_ms=10, steps=2, softness=50)
    red = Color.from_rgb(255, 0, 0)
    sea = PlaylistItem(duration_ms=90_000, look="Sea", effect=show.effect, palette=show.palette)
    sea = replace(sea, speed=250, slider_1=1, slider_2=2, slider_3=3, slider_4=4, brightness=99)
    white = PlaylistItem(duration_ms=1000, color=red, whites=Whites.from_levels(9), kelvin=2000)
    items = replace(sea, color_2=red, color_3=red), white
    playlist = Playlist(name="Eaves", items=items, transition_ms=700, shuffles=True, repeats=2)
    playlist = replace(playlist, end=white, turns_off=False)
    play = LightCommand(light=GABLE, playlist=playlist.by_reference, seed=7, at_us=NOW_US)
    place = LongStrip(id=77, first=5, length=90, backwards=True)
    picture = Picture(width=2, height=1, scale=2, scroll=9, bits=2, dots=b"\x41")
    picture = replace(
        picture, colors=bytes([0, 0, 0, 255, 128, 0]), durations=bytes([50, 0, 44, 1])
    )
    sign = Asset(name="Last picture", picture=picture)
    runs = (Run(first=3, pixels=2, color=0x00FF00), Run(first=4, pixels=1))
    return [
        ("set_clock", Clock(now_us=NOW_US, time_of_day_us=49_530_000_000)),
        ("try_layout", replace(LAYOUT, strips=LAYOUT.strips[1:2])),
        ("set_layout", LAYOUT),
        ("set_light", replace(porch, color=Color.from_rgb(0, 0, 255))),
        ("set_light", LightCommand(light=PORCH, for_ms=10, effect=sign)),
        ("set_light", warm),
        ("set_light", show),
        # A painted pixel makes the strip put its brightness aside.
        ("set_light", LightCommand(light=SHELF, brightness=40)),
        ("set_pixels", Pixels(strip=SHELF, runs=(Run(first=0, pixels=1, color=0xFF0000),))),
        ("set_light", LightCommand(light=SHELF, on=False)),
        ("set_light", LightCommand(light=SHELF, flashes=1)),
        ("set_light", LightCommand(light=SHELF, for_ms=10)),
        ("set_light", LightCommand(light=EAVES, on=True, brightness=90, resumes=True)),
        ("set_light", LightCommand(light=GABLE, brightness=60, reference=0, follows=False)),
        ("set_light", LightCommand(light=EAVES, on=False, parts=(GUTTER,))),
        ("set_light", LightCommand(light=EAVES, on=False, wipe=wipe, default_wipe=wipe)),
        *(("load_assets", load) for load in playlist.loads()),
        ("set_light", replace(play, long_strip=place)),
        ("set_light", LightCommand(light=GABLE, skip_at_us=NOW_US + 1)),
        ("set_light", LightCommand(light=SIGN, axis=Axis.DOWN)),
        ("set_streaming", Streaming(on=True)),
        ("set_pixels", Pixels(strip=PORCH, runs=runs)),
        ("preview", Preview(strip=PORCH)),
        ("preview", Preview(strip=SIGN, first=1)),
    ]


async def fill_node(client):
    for action, record in commands():
        await client._command(f"ws28xx_{action}", record)
