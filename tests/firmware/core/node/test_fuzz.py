import json
from dataclasses import replace
from itertools import product
from pathlib import Path

from custom_components.ws28xx.protocol import (
    Asset,
    Axis,
    Input,
    InputKind,
    Layout,
    LightCommand,
    LongStrip,
    Map,
    Matrix,
    Picture,
    Pixels,
    Preview,
    Pull,
    Rectangle,
    Run,
    Segment,
    Streaming,
    Whites,
    Wipe,
    WipeStyle,
    Wiring,
)
from tests import ddp
from tests.fuzzing import fuzz
from tests.integration.formats.samples import SAMPLES
from tests.layouts import RED, asset, item, layout, playlist, rgb, shaped, strip

# The language of fuzz.cpp.
SEPARATOR = b"\xff\xfe\xfd"
LETTERS = {
    "set_layout": b"L",
    "try_layout": b"T",
    "set_light": b"I",
    "load_assets": b"A",
    "set_pixels": b"P",
    "set_clock": b"C",
    "preview": b"V",
    "set_streaming": b"M",
}
SAVED, RESTART, A_SECOND, A_DAY = b"S", b"R", b"W\x14", b"W\x24"
CRC_BYTES = 4


def seeds_from(sample):
    commands = json.loads((sample / "commands.json").read_text())
    steps = [LETTERS[name] + bytes.fromhex(text) for name, text in commands if name in LETTERS]
    layout = next(step for step in steps if step.startswith(b"L"))
    yield [*steps, A_SECOND, RESTART, A_DAY]
    for kind in (ddp.RGB_8, ddp.RGBW_8):
        packets = ddp.frame(bytes(range(60)), size=25, kind=kind, sequences=iter([14, 15, 1]))
        yield [*steps, *(b"D" + packet for packet in packets), A_SECOND]
    for step in steps:
        yield [step]
        yield [layout, step, A_SECOND]
    for text in json.loads((sample / "saved_state.json").read_text()).values():
        saved = SAVED + bytes.fromhex(text)[:-CRC_BYTES]
        yield [saved, A_DAY, RESTART]
        yield [saved, layout, steps[-2]]


def seeds_of_chips():
    white = LightCommand(light=1, on=True, color=rgb(RED), whites=Whites.from_levels(9, 200))
    for chip in ("sk6812_rgbw", "fw1906", "ws2816", "sm16825", "tm1814"):
        wired = layout(replace(strip(chip=chip, skip=1), budget_milliamps=20))
        packets = ddp.frame(bytes(range(12)), kind=ddp.RGBW_8)
        streaming = [b"M" + Streaming(on=True).encode(), *(b"D" + packet for packet in packets)]
        yield [b"L" + wired.encode(), b"I" + white.encode(), b"V\x08\x01", *streaming, RESTART]


def seeds_with_inputs():
    for kind in InputKind:
        inputs = (
            Input(id=2, pin=27, kind=kind, pull=Pull.UP, inverted=True, strips=(1, 9)),
            Input(id=3, name="Hall", pin=34, kind=InputKind.MOTION, all_strips=True, on_seconds=1),
        )
        layout = b"L" + Layout(strips=(strip(),), inputs=inputs).encode()
        levels = b"G" + bytes([8, 0, 8, 12, 0, 0, 0, 0, 8])
        yield [layout, levels, RESTART, levels, layout, A_DAY]


def seeds_of_wipes():
    overlay = Segment(id=2, first=1, pixels=35, mirrored=True)
    dark = Segment(id=3, first=37, pixels=3, reversed=True, dark_when_off=True)
    wired = layout(replace(strip(pixels=40), segments=(overlay, dark), budget_milliamps=200))
    painted = b"P" + Pixels(strip=1, runs=(Run(first=0, pixels=9, color=0xFF),)).encode()
    for style in WipeStyle:
        wipe = Wipe(style=style, length_ms=300, steps=style % 4, softness=10 * style)
        commands = [LightCommand(light=1, default_wipe=wipe)] + [
            LightCommand(light=light, on=bool(turn % 2), wipe=wipe, at_us=turn // 2)
            for turn, light in enumerate([1, 2, 1, 1, 2, 3, 1, 1], 1)
        ]
        steps = [b"I" + command.encode() for command in commands]
        yield [b"L" + wired.encode(), painted, *steps, b"L" + layout(strip()).encode(), RESTART]


def seeds_with_playlists():
    segment = Segment(id=2, first=0, pixels=1, dark_when_off=True)
    wired = b"L" + layout(replace(strip(), segments=(segment,))).encode()
    moving = item(asset("rgb(t, x, 0)"), 1, speed=999, slider_1=7, color_2=rgb(RED), look="A")
    plain = item(RED, 2, whites=Whites.from_levels(9, 200), kelvin=2700, brightness=3)
    skip, slow = (
        b"I" + LightCommand(light=2, **fields).encode()
        for fields in ({"skip_at_us": 2**52}, {"speed": 1})
    )
    for ending in ({}, {"repeats": 1}, {"repeats": 2, "end": moving}, {"turns_off": True}):
        whole = playlist(moving, plain, plain, shuffles=True, transition_ms=1500, **ending)
        loads = [b"A" + load.encode() for load in whole.loads()]
        for sent in (whole, whole.by_reference):
            start = b"I" + LightCommand(light=1, on=True, playlist=sent, seed=5).encode()
            yield [wired, *loads, start, A_SECOND, RESTART, skip, slow, A_DAY, skip]


def seeds_of_long_strips():
    segment = Segment(id=2, first=1, pixels=35, mirrored=True, reversed=True)
    wired = b"L" + layout(replace(strip(pixels=40), segments=(segment,))).encode()
    start = LightCommand(light=1, on=True, effect=asset("rgb(x, i / n, t)"))
    for light, first in ((1, 5), (2, 8191)):
        place = LongStrip(id=7, first=first, length=8192, backwards=True)
        commands = replace(start, long_strip=place), LightCommand(light=1, phase_us=2**52)
        yield [wired, *(b"I" + replace(each, light=light).encode() for each in commands), RESTART]


def seeds_of_shapes():
    snake = Wiring(columns=True, serpentine=True)
    panels = Matrix(width=6, height=6, wiring=snake, panels_across=2, panels_down=3, turned=True)
    rectangle = Segment(id=2, rectangle=Rectangle(left=1, width=2, height=2), mirrored=True)
    tree = Map.of_points([(k % 5 * 1.3, k * 4, k % 3) if k % 4 else None for k in range(36)])
    wirings = (
        shaped(panels, rectangle),
        replace(shaped(panels, rectangle), grouping=2, reversed=True),
        shaped(tree, Segment(id=2, first=4, pixels=9, reversed=True)),
        replace(strip(pixels=107), map=tree, grouping=2, spacing=1),
    )
    effects = asset("rgb(x, i / n, t)"), asset("def pixel(x, y, z):\n    return rgb(x, y, z)\n")
    painted = b"P" + Pixels(strip=1, runs=(Run(first=0, pixels=9, color=0xFF),)).encode()
    preview = b"V" + Preview(strip=1, first=8).encode()
    for axis in Axis:
        wired, tried = (layout(wirings[(axis + k) % 4]).encode() for k in (0, 2))
        wipe = Wipe(style=2 + axis % 5, length_ms=300)
        on = [
            b"I" + LightCommand(light=light, on=True, effect=effect, axis=axis, wipe=wipe).encode()
            for light, effect in zip((1, 2, 2, 1), effects * 2, strict=True)
        ]
        off = b"I" + LightCommand(light=1, on=False, wipe=wipe).encode()
        yield [b"L" + wired, *on, painted, preview, off, b"T" + tried, *on, A_DAY, RESTART]


def seeds_of_pictures():
    matrix = replace(strip(pixels=12), matrix=Matrix(width=4, height=3))
    text = Picture(width=5, height=3, scale=2, scroll=30, dots=b"\x55\x3c")
    moving = Picture(
        width=2, height=2, bits=4, colors=bytes(range(9)), durations=b"\1\0\0\1", dots=b"\x21" * 4
    )
    for wired, picture in product((matrix, strip()), (text, moving)):
        show = LightCommand(light=1, on=True, effect=Asset(name="A", picture=picture))
        yield [b"L" + layout(wired).encode(), b"I" + show.encode(), A_SECOND, RESTART, A_DAY]


def test_no_command_datagram_or_saved_state_crashes_a_node(tmp_path):
    seeds = [SEPARATOR.join(steps) for sample in SAMPLES for steps in seeds_from(sample)]
    seeds += map(SEPARATOR.join, seeds_of_chips())
    seeds += map(SEPARATOR.join, seeds_with_inputs())
    seeds += map(SEPARATOR.join, seeds_of_wipes())
    seeds += map(SEPARATOR.join, seeds_with_playlists())
    seeds += map(SEPARATOR.join, seeds_of_long_strips())
    seeds += map(SEPARATOR.join, seeds_of_shapes())
    seeds += map(SEPARATOR.join, seeds_of_pictures())
    fuzz(Path(__file__).with_name("fuzz.cpp"), seeds, tmp_path, runs=1000, max_length=2000)
