"""Streams, from datagrams to the bytes on the wire."""

import itertools
import random
from dataclasses import replace

import pytest

from custom_components.ws28xx.protocol import LightCommand, PowerPin, RefusedError
from tests import ddp
from tests.layouts import BLUE, DARK, GREEN, RED, layout, rgb, shown, strip

OWN_LOOK = bytes(BLUE * 3)
PICTURE = bytes(range(1, 10))


@pytest.fixture
def streamed(core, lamp):
    """Sends datagrams to a blue strip of three pixels, and returns its bytes a moment later."""
    lamp.set(color=BLUE)
    core.set_streaming(on=True)
    core.run(0.1)

    def send(*datagrams, seconds=0.01):
        core.receive(*datagrams)
        core.run(seconds)
        return core.frames[-1].data

    return send


def numbers(first=1):
    return (number % 15 + 1 for number in itertools.count(first - 1))


def test_streams_are_ignored_until_they_are_allowed_and_end_when_they_no_longer_are(core, lamp):
    lamp.set(color=BLUE)
    core.receive(ddp.packet(PICTURE))
    assert lamp.after() == BLUE
    core.set_streaming(on=True)
    core.receive(ddp.packet(PICTURE))
    assert lamp.after() == (1, 2, 3)
    core.set_streaming(on=False)
    core.receive(ddp.packet(PICTURE))
    assert lamp.after() == BLUE


def test_the_choice_outlives_a_power_cut(core):
    for choice in (True, False):
        core.set_streaming(on=choice)
        core.run(1)
        core.reboot()
        assert core.lights.takes_streams is choice


def test_strips_lie_end_to_end_and_each_chip_gets_its_own_order(core):
    joined = strip(2, pin=5, pixels=1, chip="ws2812d")
    joined = replace(joined, outputs=(*joined.outputs, *strip(pin=13, pixels=1).outputs))
    core.set_layout(layout(strip(pixels=2, skip=1), joined))
    core.set_streaming(on=True)
    core.receive(*ddp.frame(bytes(RED + GREEN + (9, 8, 7) + BLUE), size=5))
    frames = core.run(0.1)
    on = {pin: [frame for frame in frames if frame.pin == pin] for pin in (4, 5, 13)}
    assert shown(on[4]) == [DARK, RED, GREEN]
    assert shown(on[5], 1, "ws2812d") == [(9, 8, 7)]
    assert shown(on[13], 1) == [BLUE]


def test_every_level_reaches_the_wire_as_it_was_sent(core, streamed):
    core.set_layout(layout(strip(pixels=256, order="RGB")))
    levels = bytes(range(256)) * 3
    assert streamed(ddp.packet(levels), seconds=0.05) == levels


@pytest.mark.parametrize(
    "fields",
    [
        *({"kind": kind} for kind in (0x00, 0x01, 0x0A, 0x0B, 0x0D)),
        {"to": 255},
        {"flags": ddp.VERSION_1 | ddp.PUSH | ddp.TIMECODE},
    ],
)
def test_the_headers_of_real_senders_are_understood(streamed, fields):
    assert streamed(ddp.packet(PICTURE, **fields)) == PICTURE


def test_white_is_added_to_the_three_colours(streamed):
    rgbw = bytes([1, 2, 3, 10, 250, 0, 0, 10, 0, 0, 0, 0])
    assert list(streamed(ddp.packet(rgbw, kind=ddp.RGBW_8))) == [11, 12, 13, 255, 10, 10, 0, 0, 0]


def test_what_is_not_whole_pixel_data_changes_nothing(core, streamed):
    good = ddp.packet(PICTURE, flags=ddp.VERSION_1 | ddp.PUSH | ddp.TIMECODE)
    others = [
        *(good[:length] for length in range(len(good))),
        *(ddp.packet(PICTURE, flags=0x41 | f) for f in (ddp.QUERY, ddp.REPLY, ddp.STORAGE, 0x80)),
        *(ddp.packet(PICTURE, to=destination) for destination in (0, 2, 246, 250, 251, 254)),
        *(ddp.packet(PICTURE, kind=kind) for kind in (0x0C, 0x13, 0x23, 0x8B)),
        ddp.packet(PICTURE, offset=9),
        ddp.packet(PICTURE, offset=2**32 - 1),
        ddp.packet(bytes(1463)),
    ]
    assert streamed(*others, seconds=1.1) == OWN_LOOK
    assert not core.status.of(1).streaming


def test_pixels_past_the_last_strip_are_dropped(streamed):
    assert streamed(ddp.packet(PICTURE + bytes([99] * 1400))) == PICTURE


def test_a_frame_shows_only_when_it_is_pushed(streamed):
    streamed(ddp.packet(bytes(9)))
    assert streamed(*ddp.frame(PICTURE, size=3, push=False), seconds=0.3) == bytes(9)
    assert streamed(ddp.packet()) == PICTURE


def test_a_sender_that_never_pushes_is_shown_all_the_same(streamed):
    for level in range(1, 4):
        picture = bytes([level] * 9)
        assert streamed(*ddp.frame(picture, size=3, push=False), seconds=0.025) == picture


def test_a_packet_changes_only_the_pixels_that_it_names(streamed):
    streamed(ddp.packet(PICTURE))
    assert list(streamed(ddp.packet([70, 80], offset=4))) == [1, 2, 3, 4, 70, 80, 7, 8, 9]


@pytest.mark.parametrize("first", [1, 13, 15])
def test_repeated_and_reordered_packets_give_the_same_frame(streamed, first):
    one, two, push = ddp.frame(PICTURE, size=3, sequences=numbers(first))
    assert streamed(two, one, one, two, push, push) == PICTURE


@pytest.mark.parametrize("numbered", ["packets", "frames"])
def test_a_straggler_from_an_earlier_frame_is_dropped(streamed, numbered):
    sequence = numbers(14)
    old, new, newest = (
        ddp.frame(
            bytes([level] * 9),
            size=6,
            sequences=sequence if numbered == "packets" else itertools.repeat(next(sequence)),
        )
        for level in (1, 2, 3)
    )
    streamed(old[1])
    assert streamed(*new, *old) == bytes([2] * 9)
    assert streamed(newest[0], new[0], newest[1]) == bytes([3] * 9)


def test_a_frame_of_more_packets_than_there_are_numbers_arrives_whole(core, streamed):
    core.set_layout(layout(strip(pixels=40, order="RGB")))
    sequence = numbers()
    for level in (1, 2, 3):
        picture = bytes([level] * 120)
        assert streamed(*ddp.frame(picture, size=3, sequences=sequence)) == picture


def test_a_sender_that_restarts_its_numbers_is_heard(streamed):
    streamed(ddp.packet(bytes(9), sequence=3), seconds=0.3)
    assert streamed(ddp.packet(PICTURE, sequence=1)) == PICTURE


def test_the_light_returns_to_its_own_look_with_its_state_and_memory_as_they_were(core, streamed):
    core.run(1)
    lights, saves, memory = core.lights, len(core.saves), core.memory_used
    assert streamed(ddp.packet(PICTURE), seconds=2.4) == PICTURE
    assert core.status.of(1).streaming
    assert core.memory_used == memory + 9
    assert streamed(seconds=0.11) == OWN_LOOK
    core.run(1.1)
    assert not core.status.of(1).streaming
    assert (core.lights, len(core.saves), core.memory_used) == (lights, saves, memory)


def test_a_strip_that_is_off_shows_a_stream_and_has_its_relay_closed_for_it(core, lamp):
    core.set_layout(layout(replace(strip(order="RGB"), power_pin=PowerPin(pin=5))))
    core.set_streaming(on=True)
    core.receive(ddp.packet(PICTURE))
    core.run(1)
    assert (core.frames[-1].data, core.switched[-1][:2]) == (PICTURE, (5, True))
    core.run(60)
    assert (core.frames[-1].data, core.switched[-1][:2]) == (bytes(9), (5, False))


def test_a_notification_shows_over_a_stream(core, streamed):
    streamed(ddp.packet(PICTURE))
    core.set_light(LightCommand(light=1, on=True, color=rgb(RED), for_ms=500))
    assert streamed(ddp.packet(PICTURE), seconds=0.4) == bytes(RED * 3)
    assert streamed(seconds=1) == PICTURE


def test_a_stream_gets_the_white_balance(core, streamed):
    core.set_layout(layout(replace(strip(order="RGB"), balance_percents=bytes([100, 50, 100]))))
    assert streamed(ddp.packet([200] * 9))[:3] == bytes([200, 100, 200])


def test_no_streamed_frame_exceeds_the_budget(core, streamed):
    limited = replace(strip(pixels=100, chip="ws2812d"), budget_milliamps=500)
    electrics = limited.outputs[0].electrics
    core.set_layout(layout(limited))
    noise, first = random.Random(1), len(core.frames)
    for picture in (b"\xff" * 300, *(noise.randbytes(300) for _ in range(20))):
        streamed(ddp.packet(picture))
    lit = max(sum(frame.data) for frame in core.frames[first:]) / 255
    microamps = 100 * electrics.rest_microamps + lit * electrics.channel_microamps
    assert 450_000 < microamps <= 500_000


def test_each_frame_of_a_stream_is_sent_once_and_at_once(core, streamed):
    for level in range(1, 30):
        pushed_at = core.now_us
        core.receive(ddp.packet([level] * 9))
        assert [(f.start_us, f.data[0]) for f in core.run(1 / 60)] == [(pushed_at, level)]


def test_streams_are_refused_where_their_pixels_would_not_fit(core, lamp):
    core.request("memory", core.memory_used + 8)
    with pytest.raises(RefusedError, match="out_of_memory"):
        core.set_streaming(on=True)
    assert not core.lights.takes_streams


def test_after_a_brown_out_a_stream_waits_until_it_is_allowed_again(core, streamed):
    core.run(1)
    core.reboot(browned_out=True)
    assert streamed(ddp.packet(PICTURE)) == bytes(9)
    core.set_streaming(on=True)
    assert streamed(ddp.packet(PICTURE)) == PICTURE
