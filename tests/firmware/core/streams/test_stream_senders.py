"""The habits of real senders, several senders at once, and a stream's relay."""

import itertools
import random
from dataclasses import replace

import pytest

from custom_components.ws28xx.protocol import PowerPin
from tests import ddp
from tests.layouts import layout, strip

FIRST, SAME_COMPUTER, OTHER_COMPUTER = ("192.0.2.1", 5000), ("192.0.2.1", 5001), ("192.0.2.2", 5000)
XLIGHTS_SYNC = ddp.packet(kind=0x80)
FRAME_SECONDS = 0.025
RELAY = 5


def grey(level, **fields):
    return ddp.packet([level] * 9, **fields)


@pytest.fixture
def send(core, lamp):
    """Sends datagrams to a dark strip of three pixels, and returns its level a frame later."""
    core.set_streaming(on=True)
    core.run(0.1)

    def send(*datagrams, sender=FIRST, seconds=FRAME_SECONDS):
        core.receive(*datagrams, sender=sender)
        core.run(seconds)
        (level,) = set(core.frames[-1].data)
        return level

    return send


@pytest.mark.parametrize("sync_from", [FIRST, SAME_COMPUTER])
def test_xlights_frames_show_at_its_sync_and_no_sooner(send, sync_from):
    send(grey(1, flags=ddp.VERSION_1, sequence=1), seconds=0)
    assert send(XLIGHTS_SYNC, sender=sync_from, seconds=0.001) == 1
    for level in range(2, 20):
        pixels = grey(level, flags=ddp.VERSION_1, sequence=(level - 1) % 15 + 1)
        assert send(pixels, seconds=0.05) == level - 1
        assert send(XLIGHTS_SYNC, sender=OTHER_COMPUTER) == level - 1
        assert send(XLIGHTS_SYNC, sender=sync_from, seconds=0.001) == level


def test_another_programs_sync_does_not_tear_a_frame(send):
    send(grey(1))
    half, rest = ddp.frame([2] * 9, size=6)
    send(half)
    assert send(XLIGHTS_SYNC, sender=SAME_COMPUTER) == 1
    assert send(rest) == 2


def test_a_sync_alone_starts_no_stream_and_holds_no_strip(core, send):
    send(XLIGHTS_SYNC, sender=OTHER_COMPUTER, seconds=1.1)
    assert not core.status.of(1).streaming
    assert send(grey(1)) == 1


def frames_lost(send, steps, packets=1, cycle=range(1, 16)):
    """Send a frame for each step of a counter that other displays use too."""
    lost = 0
    for number, count in enumerate(itertools.accumulate(steps)):
        sequences = (cycle[each % len(cycle)] for each in itertools.count(count))
        level = number % 255 + 1
        lost += send(*ddp.frame([level] * 9, size=9 // packets, sequences=sequences)) != level
    return lost


@pytest.mark.parametrize("packets", [1, 3])
@pytest.mark.parametrize("cycle", [range(1, 16), range(16)], ids=["from 1", "from 0"])
def test_a_sender_with_one_counter_for_all_its_displays_loses_no_frame(send, packets, cycle):
    lost = {}
    for step in range(packets, packets + len(cycle)):
        lost[step] = frames_lost(send, [step] * 40, packets, cycle)
        assert send(seconds=3) == 0
    assert lost == dict.fromkeys(lost, 0)


def test_a_counter_whose_steps_vary_loses_hardly_any(send):
    noise = random.Random(1)
    assert frames_lost(send, noise.choices(range(11, 15), k=100)) == 0
    assert frames_lost(send, noise.choices(range(1, 16), k=500)) <= 5


def test_a_sender_that_gains_displays_in_mid_stream_loses_only_a_few(send):
    assert frames_lost(send, [1] * 50 + [14] * 200) <= 16


def test_stragglers_are_still_dropped_after_a_burst_of_lost_packets(send):
    for sequence in (1, 2, 3, 4, 12):
        send(grey(sequence, sequence=sequence))
    assert send(grey(11, sequence=11)) == 12


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (FIRST, SAME_COMPUTER),
        (FIRST, OTHER_COMPUTER),
        (("2001:db8::1", 5000), ("2001:db8::2", 5000)),
    ],
)
def test_the_first_sender_holds_the_strip_until_it_stops(send, first, second):
    for _ in range(120):
        assert send(grey(1), sender=first) == 1
        assert send(grey(2), sender=second) == 1
    levels = [send(grey(2), sender=second, seconds=0.1) for _ in range(30)]
    assert (levels[:24], levels[25:]) == ([1] * 24, [2] * 5)
    assert send(grey(1), sender=first) == 2


def test_the_first_of_three_programs_on_one_computer_holds_the_strip_with_one_frame(send):
    send(grey(1))
    for port in [6001, 6002] * 20:
        assert send(grey(2), sender=(FIRST[0], port)) == 1


def test_another_senders_numbers_and_pushes_do_not_disturb_the_first(send):
    for sequence in (1, 2, 3):
        send(grey(1, sequence=sequence))
    half, rest = ddp.frame([2] * 9, size=6, sequences=iter([4, 5]))
    send(half)
    assert send(grey(9, sequence=7), sender=OTHER_COMPUTER) == 1
    assert send(rest) == 2


def test_each_strip_can_have_its_own_sender(core, send):
    core.set_layout(layout(strip(), strip(2, pin=5)))
    core.receive(grey(1), sender=FIRST)
    core.receive(ddp.packet([2] * 18), sender=OTHER_COMPUTER)
    core.receive(ddp.packet([3] * 18), sender=FIRST)
    assert {frame.pin: set(frame.data) for frame in core.run(0.1)} == {4: {3}, 5: {2}}


def test_turning_streams_off_and_on_frees_the_strip(core, send):
    send(grey(1))
    core.set_streaming(on=False)
    core.set_streaming(on=True)
    assert send(grey(2), sender=OTHER_COMPUTER) == 2


def test_a_sender_that_opens_a_socket_for_each_frame_is_one_sender(send):
    ports = itertools.cycle(range(6000, 6150))
    levels = [send(grey(level), sender=(FIRST[0], next(ports))) for level in range(1, 200)]
    assert levels == [1, 1, 1, *range(4, 200)]
    assert send(grey(1), sender=OTHER_COMPUTER) == 199


def test_such_a_sender_takes_no_strip_from_a_program_on_its_computer(send):
    send(grey(1), grey(1))
    assert {send(grey(2), sender=(FIRST[0], port)) for port in range(6000, 6020)} == {1}


@pytest.fixture
def relay_after(core, send):
    """Repeats a datagram to a strip that has a relay, and returns whether that is on."""
    core.set_layout(layout(replace(strip(), power_pin=PowerPin(pin=RELAY, settling_ms=100))))

    def repeat(datagram, seconds):
        for _ in range(round(seconds * 10)):
            core.receive(datagram, sender=FIRST)
            core.run(0.1)
        return core.switched[-1][:2] == (RELAY, True)

    return repeat


def test_a_stream_of_black_releases_the_relay_and_light_closes_it_again(core, relay_after):
    assert not relay_after(grey(0), 1)
    assert relay_after(grey(1), 1)
    assert relay_after(grey(0), 2)
    assert not relay_after(grey(0), 2)
    assert core.frames[-1].data == bytes(9)

    sent = len(core.frames)
    assert not relay_after(grey(0), 10)
    status = core.status.of(1)
    assert (status.streaming, status.microamps, status.frame_millihertz) == (True, 0, 0)
    assert len(core.frames) == sent

    assert relay_after(grey(7), 0.3)
    assert core.frames[-1].data == bytes([7] * 9)


def test_black_packets_do_not_cut_off_a_pixel_that_they_leave_lit(relay_after):
    relay_after(ddp.packet([1], offset=8), 0.1)
    assert relay_after(ddp.packet(bytes(8)), 10)


def test_a_light_that_is_on_keeps_its_relay_under_a_stream_of_black(lamp, relay_after):
    lamp.set()
    assert relay_after(grey(0), 10)


def test_a_stream_that_was_turned_off_keeps_the_relay_only_while_it_fades(lamp, relay_after):
    assert relay_after(grey(200), 1)
    lamp.set(on=False, seconds=6)
    assert relay_after(grey(200), 5)
    assert not relay_after(grey(200), 5)
