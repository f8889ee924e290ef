"""The node under a heap of a board's size. An allocation that fails ends the core, and the test."""

import random
import re
from bisect import bisect_left
from dataclasses import replace
from itertools import cycle

import pytest

from custom_components.ws28xx.effects.assets import effect_asset, palette_asset
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.protocol import (
    MAX_INPUTS,
    MAX_MAP_POINTS,
    MAX_PIXELS,
    MAX_SEGMENTS,
    Asset,
    Cell,
    Input,
    LightCommand,
    Map,
    Matrix,
    Picture,
    Pixels,
    RefusedError,
    Run,
    Segment,
    Wipe,
    WipeStyle,
)
from tests import ddp
from tests.layouts import layout, strip
from ws28xx_sim.compiler import FIRMWARE
from ws28xx_sim.core import Core

ESTIMATES = {
    board: int(kib) * 1024
    for board, kib in re.findall(
        r'\{"(\w+)", (\d+) \* KIB\}', (FIRMWARE / "components/ws28xx_host/settings.cpp").read_text()
    )
}
CATALOG = load_catalog()
FIRST_ID = 2**63


def house(core, lights, pixels, name="A name of some length"):
    """This many lights, spread over all of a board's outputs."""
    board = core.board
    strips = []
    for number, pin in enumerate(board.pins[: board.channels]):
        ids = range(FIRST_ID + number, FIRST_ID + lights, board.channels)
        segments = tuple(
            Segment(id=light, name=name, first=first, pixels=1, dark_when_off=True)
            for first, light in enumerate(ids[1:])
        )
        strips.append(replace(strip(ids[0], pin=pin, pixels=pixels), name=name, segments=segments))
    return layout(*strips)


def started(board, cap):
    core = Core(board)
    core.request("symbols", 0)
    core.request("heap", cap)
    return core


def most(board, sizes, layout_of):
    def is_refused(size):
        with started(board, ESTIMATES[board]) as core:
            try:
                core.set_layout(layout_of(core, size))
            except RefusedError as error:
                return error.reason == "out_of_memory"
        return False

    return sizes[bisect_left(sizes, True, key=is_refused) - 1]


def most_lights(board):
    with Core(board) as core:
        channels = core.board.channels
    sizes = range(channels, channels * (1 + MAX_SEGMENTS) + 1)
    return channels, most(board, sizes, lambda core, lights: house(core, lights, MAX_SEGMENTS))


def as_many_assets_as_a_node_takes():
    palettes = list(map(palette_asset, CATALOG.palettes))[:20]
    effects = [effect_asset(each, CATALOG) for each in CATALOG.effects]
    while sum(len(each.encode()) for each in effects + palettes) > 16 * 1024:
        effects.pop()
    return effects, palettes


def test_there_is_an_estimate_for_each_board():
    assert set(ESTIMATES) == {"esp32", "esp32s3", "esp32c3", "esp32c6"}


@pytest.mark.parametrize("share_of_lights", [0, 0.5, 1])
@pytest.mark.parametrize("board", ESTIMATES)
def test_the_largest_layout_that_a_board_accepts_does_everything_within_its_heap(
    board, share_of_lights
):
    fewest, limit = most_lights(board)
    lights = round(fewest + share_of_lights * (limit - fewest))
    sizes = range(MAX_SEGMENTS, MAX_PIXELS + 1)
    pixels = most(board, sizes, lambda core, size: house(core, lights, size))
    effects, palettes = (cycle(each) for each in as_many_assets_as_a_node_takes())
    with started(board, ESTIMATES[board]) as core:
        largest = house(core, lights, pixels)
        core.set_layout(largest)
        for state in core.lights.states:
            wipe = Wipe(style=WipeStyle.DISSOLVE)
            core.set_light(LightCommand(light=state.light, default_wipe=wipe))
        for for_ms in (None, 500):
            for state in core.lights.states:
                command = LightCommand(light=state.light, on=True, for_ms=for_ms, look="My look")
                command = replace(command, effect=next(effects), palette=next(palettes), speed=50)
                core.set_light(replace(command, slider_1=1, slider_2=9999, at_us=2**50))
        core.skip(2)
        core.run(0.1)
        before = core.lights
        assert len(before.states) == lights
        first = largest.strips[0]
        turned = tuple(replace(each, first=15 - each.first) for each in first.segments)
        core.set_layout(largest.with_strip(replace(first, segments=turned, name="Short")))
        assert not core.status.cannot_save
        core.reboot()
        assert core.lights == before


def test_the_most_inputs_work_beside_the_longest_strips_that_fit():
    def with_inputs(core, pixels):
        strips = house(core, 32, pixels)
        ids = tuple(each.id for each in strips.strips)
        pins = core.board.input_pins[-MAX_INPUTS:]
        inputs = (Input(id=2**64 - pin, name="x" * 64, pin=pin, strips=ids) for pin in pins)
        return replace(strips, inputs=tuple(inputs))

    pixels = most("esp32", range(MAX_SEGMENTS, MAX_PIXELS + 1), with_inputs)
    with started("esp32", ESTIMATES["esp32"]) as core:
        core.set_layout(largest := with_inputs(core, pixels))
        for high in (False, True) * 3:
            for each in largest.inputs:
                core.drive(each.pin, high=high)
            core.run(0.6)
        assert len(core.inputs.presses) == 16
        assert all(state.on for state in core.lights.states)
        core.set_layout(replace(largest, inputs=largest.inputs[::-1]))


def test_the_largest_matrices_that_fit_take_one_large_picture_after_another():
    def matrices(core, rows):
        shaped = (
            replace(strip(pin + 1, pin=pin, pixels=32 * rows), matrix=Matrix(width=32, height=rows))
            for pin in core.board.pins[: core.board.channels]
        )
        return layout(*shaped)

    rows = most("esp32", range(1, 65), matrices)
    assert rows < 64
    with started("esp32", ESTIMATES["esp32"]) as core:
        core.set_layout(matrices(core, rows))
        for shade in range(3):
            dots = Picture(
                width=64, height=64, bits=8, colors=bytes(768), dots=bytes([shade]) * 4096
            )
            for state in core.lights.states:
                core.set_light(LightCommand(light=state.light, on=True, effect=Asset(picture=dots)))
            core.skip(20)
            core.run(0.1)
        before = core.lights
        assert not core.status.cannot_save
        core.reboot()
        assert core.lights == before


def mapped(core, pixels):
    """A strip on two outputs, whose points take the most bits that any can."""
    outputs = sum((strip(pin=pin, pixels=pixels // 2).outputs for pin in core.board.pins[:2]), ())
    cells = [Cell(k % 127, k % 128, k % 64) for k in range(pixels)]
    points = Map.of_cells(cells, width=127, height=128, depth=64)
    return replace(strip(), name="Bush", outputs=outputs, map=points)


@pytest.mark.parametrize(("board", "least"), [("esp32", 3840), ("esp32c3", 2432)])
def test_the_largest_map_that_a_board_accepts_can_be_tried_replaced_and_restored(board, least):
    sizes = range(2048, MAX_MAP_POINTS + 1, 128)
    pixels = most(board, sizes, lambda core, size: layout(mapped(core, size)))
    assert pixels >= least
    with started(board, ESTIMATES[board]) as core:
        largest = mapped(core, pixels)
        core.set_layout(layout(largest))
        core.set_light(LightCommand(light=1, on=True))
        core.request("try", layout(replace(largest, name="Pine")).encode().hex())
        core.set_layout(renamed := layout(replace(largest, name="Tree")))
        core.run(1)
        core.reboot()
        assert core.layout == renamed
        assert all(core.run(0.1)[0].data)


def test_an_esp32_has_room_for_60_lights():
    with Core("esp32") as core:
        core.request("memory", ESTIMATES["esp32"])
        core.set_layout(house(core, 60, 100))
        assert len(core.lights.states) == 60


def test_a_layout_that_no_longer_fits_the_budget_still_starts_and_can_shrink():
    with Core("esp32") as core:
        core.set_layout(house(core, 136, 20))
        core.request("memory", 4000)
        core.reboot()
        assert len(core.lights.states) == 136
        core.set_layout(house(core, 135, 20))


@pytest.mark.parametrize("seed", range(4))
def test_however_little_heap_is_left_a_command_is_refused_and_the_node_runs_on(seed):
    dice = random.Random(seed)
    long_names = [replace(effect_asset(each, CATALOG), name="x" * 64) for each in CATALOG.effects]
    refused = 0
    with started("esp32", 2**30) as core:
        core.set_layout(house(core, 40, 60))
        core.set_streaming(on=True)
        for _ in range(300):
            left = dice.choice([0, 100, 3000, 6200, 7000, 9000, 15000, 40000])
            core.request("heap", int(core.request("report")["heap"]) + left)
            light = FIRST_ID + dice.randrange(8)
            command = LightCommand(light=light, on=True, effect=dice.choice(long_names))
            try:
                match dice.randrange(7):
                    case 0:
                        core.set_layout(house(core, dice.randint(8, 60), dice.choice([60, 300])))
                    case 1:
                        core.set_pixels(
                            Pixels(strip=light, runs=(Run(first=0, pixels=1, color=1),))
                        )
                    case 2:
                        core.receive(ddp.packet(bytes([9] * 900)))
                    case 4:
                        dots = Picture(width=500, height=80, dots=dice.randbytes(5000))
                        core.set_light(replace(command, effect=Asset(picture=dots)))
                    case 3:
                        core.set_light(replace(command, for_ms=900))
                    case _:
                        core.set_light(replace(command, look="y" * 64))
            except RefusedError as error:
                refused += 1
                assert error.reason in {"out_of_memory", "not_saved", "too_many_effects"}  # noqa: PT017
            core.skip(0.4)
            core.run(0.01)
        core.request("heap", 2**30)
        core.set_light(LightCommand(light=FIRST_ID, on=True, brightness=77))
        assert core.lights.state_of(FIRST_ID).brightness == 77
    assert 30 < refused < 270
