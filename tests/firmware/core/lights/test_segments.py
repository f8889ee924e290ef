"""Segments, joined outputs and painted pixels."""

from dataclasses import replace
from itertools import batched, permutations, product

import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import (
    NO_ASSET,
    LightCommand,
    Pixels,
    RefusedError,
    Run,
    Segment,
    Strip,
)
from tests.layouts import BLUE, DARK, GREEN, RED, asset, layout, rgb, strip

LETTERS = {RED: "R", GREEN: "G", BLUE: "B", DARK: ".", (56, 0, 0): "r", (0, 56, 0): "g"}
FLAG = asset("RED if i == 0 else GREEN if i == 1 else BLUE")
LEFT, RIGHT = Segment(id=2, first=0, pixels=2), Segment(id=3, first=3, pixels=2)


def divided(*segments, pixels=6):
    return layout(replace(strip(order="RGB", pixels=pixels), segments=segments))


@pytest.fixture
def core(core):
    core.request("symbols", 0)
    core.set_layout(divided(LEFT, RIGHT))
    return core


def send(core, light, color=None, *, on=True, **fields):
    core.set_light(LightCommand(light=light, on=on, color=color and rgb(color), **fields))


def paint(core, *runs):
    core.set_pixels(
        Pixels(strip=1, runs=tuple(Run(first=a, pixels=n, color=c) for a, n, c in runs))
    )


def picture(core):
    core.run(0.02)
    return "".join(
        LETTERS.get(pixel, "?") for pixel in batched(core.frames[-1].data, 3, strict=True)
    )


def lit(core):
    return [state.light for state in core.lights.states if state.on]


def test_a_segment_lies_over_the_strip_which_dims_and_switches_all_of_it(core):
    send(core, 1, RED)
    assert picture(core) == "RRRRRR"
    send(core, 3, GREEN)
    assert picture(core) == "RRRGGR"
    send(core, 1, brightness=127)
    assert picture(core) == "rrrggr"
    send(core, 3, on=False)
    assert picture(core) == "rrrrrr"
    send(core, 3)
    send(core, 1, on=False)
    assert (picture(core), lit(core)) == ("......", [])


def test_a_segment_of_a_dark_strip_lights_alone_and_the_strip_follows_it(core):
    send(core, 1, RED, brightness=10, on=False)
    send(core, 2, GREEN)
    assert (picture(core), lit(core)) == ("GG....", [1, 2])
    core.run(1)
    core.reboot()
    assert (picture(core), lit(core)) == ("GG....", [1, 2])
    send(core, 2, on=False)
    assert (picture(core), lit(core)) == ("......", [])
    send(core, 1, background=False)
    assert lit(core) == []


@pytest.mark.parametrize("part", ["segment", "painted pixel"])
def test_a_dim_strip_is_still_dim_after_a_part_of_it_was_lit_alone(core, part):
    send(core, 1, RED, brightness=127, on=False)
    if part == "segment":
        send(core, 2, GREEN)
    else:
        paint(core, (0, 2, 0x00FF00))
    assert picture(core) == "GG...."
    core.run(1)
    core.reboot()
    send(core, 1, on=False)
    send(core, 1)
    assert picture(core) == "rrrrrr"


def test_a_brightness_given_to_segments_only_stays_when_the_background_returns(core):
    send(core, 1, RED, brightness=10, on=False)
    send(core, 2, GREEN)
    send(core, 1, brightness=127)
    assert picture(core) == "gg...."
    send(core, 1, RED)
    assert picture(core) == "ggrrrr"


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"pixels": 4}, ".RGBB.."),
        ({"pixels": 4, "reversed": True}, ".BBGR.."),
        ({"pixels": 6, "mirrored": True}, ".RGBBGR"),
        ({"pixels": 5, "mirrored": True}, ".RGBGR."),
        ({"pixels": 5, "mirrored": True, "reversed": True}, ".BGRGB."),
        ({"pixels": 1, "mirrored": True, "reversed": True}, ".R....."),
    ],
)
def test_an_effect_runs_the_way_that_its_segment_does(core, options, expected):
    core.set_layout(divided(Segment(id=2, first=1, **options), pixels=7))
    send(core, 2, effect=FLAG)
    assert picture(core) == expected


def test_a_segment_fades_into_the_strips_colour_without_a_dip(core):
    send(core, 1, RED)
    send(core, 2, GREEN, transition_ms=1000)
    frames = core.run(1.1)
    assert {sum(frame.data[:3]) for frame in frames} <= set(range(253, 258))
    assert picture(core) == "GGRRRR"


def test_the_background_does_not_show_through_a_segment_as_the_strip_fades_out(core):
    send(core, 1, RED)
    send(core, 2, GREEN)
    send(core, 1, on=False, transition_ms=1000)
    frames = core.run(1.1)
    assert {frame.data[0] for frame in frames} == {0}
    assert all(abs(frame.data[1] - frame.data[6]) <= 1 for frame in frames)
    assert len({frame.data[1] for frame in frames}) > 50


def test_a_scene_brings_back_any_state_from_any_other_in_any_order(core):
    wholes = [
        {"on": False},
        {"color": RED, "brightness": 127, "effect": NO_ASSET},
        {"color": BLUE, "brightness": 127, "background": False},
    ]
    parts = [{"on": False}, {"color": GREEN, "brightness": 255, "effect": NO_ASSET}]
    scenes = [
        {1: whole, 2: left, 3: right}
        for whole, left, right in product(wholes, parts, parts)
        # The others are not states that a scene can capture.
        if whole is wholes[1] or (whole is wholes[0]) == (left is right is parts[0])
    ]

    def play(scene, order=(1, 2, 3)):
        for light in order:
            send(core, light, **scene[light])

    outcomes = set()
    for wanted in scenes:
        reached = set()
        for start, order in product(scenes, permutations(wanted)):
            play(start)
            play(wanted, order)
            reached.add((picture(core), *lit(core)))
        assert len(reached) == 1, wanted
        outcomes |= reached
    assert len(outcomes) == len(scenes) == 8


@pytest.mark.parametrize(
    ("wanted", "reason"),
    [
        (divided(LEFT, RIGHT, pixels=4), "segment_outside"),
        (divided(LEFT, replace(RIGHT, first=1)), "segments_overlap"),
        (
            divided(*(Segment(id=2 + n, first=n, pixels=1) for n in range(17)), pixels=17),
            "too_many_segments",
        ),
    ],
)
def test_a_layout_that_would_lose_or_confuse_a_segment_is_refused(core, wanted, reason):
    send(core, 3, GREEN)
    with pytest.raises(RefusedError) as refusal:
        core.set_layout(wanted)
    assert refusal.value.reason == reason
    assert picture(core) == "...GG."


def test_a_moved_segment_keeps_its_light_and_a_deleted_one_takes_it_along(core):
    send(core, 3, GREEN)
    core.set_layout(divided(replace(RIGHT, first=0, pixels=3)))
    assert picture(core) == "GGG..."
    core.set_layout(divided())
    assert (picture(core), lit(core)) == ("......", [])


def test_2048_ws2812d_pixels_on_two_outputs_are_one_picture_at_30_frames_a_second(core):
    outputs = tuple(CHIPS["ws2812d"].output(pin, 1024) for pin in (4, 5))
    core.set_layout(layout(Strip(id=1, outputs=outputs)))
    send(core, 1, effect=asset("RED if i == 1023 else BLUE if i == 1024 else BLACK"))
    *_, first, second = core.run(1.1)
    assert first.start_us == second.start_us
    assert first.data + second.data == bytes(DARK * 1023 + RED + BLUE + DARK * 1023)
    assert core.status.of(1).frame_millihertz > 30_000


def test_painted_pixels_lie_over_everything_until_they_are_given_back(core):
    unpainted = core.memory_used
    paint(core, (0, 1, 0x00FF00))
    assert (picture(core), lit(core)) == ("G.....", [1])
    assert core.memory_used == unpainted + 3 * 6
    send(core, 1, RED)
    send(core, 3, BLUE)
    paint(core, (1, 3, 0), (2, 1, None))
    assert picture(core) == "G.R.BR"
    send(core, 1, brightness=127)
    assert picture(core) == "g.r.?r"
    with pytest.raises(RefusedError) as refusal:
        paint(core, (0, 1, None), (5, 2, 0xFF))
    assert (refusal.value.reason, picture(core)) == ("pixel_outside", "g.r.?r")
    paint(core, (0, 6, None))
    assert (picture(core), core.memory_used) == ("rrr??r", unpainted)


def test_turning_the_strip_off_wipes_its_painted_pixels(core):
    paint(core, (0, 6, 0x00FF00))
    send(core, 1, on=False)
    assert picture(core) == "......"
    send(core, 1, RED)
    assert picture(core) == "RRRRRR"


def test_the_picture_that_a_strip_was_turned_off_with_outlasts_a_power_cut(core):
    core.set_layout(divided(LEFT, RIGHT, Segment(id=4, first=5, pixels=1, dark_when_off=True)))
    send(core, 1, RED)
    send(core, 2, GREEN)
    send(core, 4, on=False)
    assert picture(core) == "GGRRR."
    send(core, 1, on=False)
    core.run(10)
    core.reboot()
    assert picture(core) == "......"
    send(core, 1, resumes=True)
    assert picture(core) == "GGRRR."


def test_a_strip_that_dark_segments_cover_is_on_for_as_long_as_one_is(core):
    halves = (Segment(id=4 + n, first=3 * n, pixels=3, dark_when_off=True) for n in (0, 1))
    core.set_layout(divided(*halves))
    send(core, 1, RED, resumes=True)
    send(core, 4, on=False)
    assert picture(core) == "...RRR"
    send(core, 5, on=False)
    assert not core.lights.state_of(1).on
    send(core, 1, resumes=True)
    assert picture(core) == "RRRRRR"
