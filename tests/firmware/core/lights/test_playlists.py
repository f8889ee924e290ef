"""Playlists as the node runs them."""

from dataclasses import replace
from itertools import pairwise

import pytest

from custom_components.ws28xx.protocol import (
    MAX_ITEM_SECONDS,
    MAX_PLAYLIST_ITEMS,
    MAX_REPEATS,
    MIN_ITEM_SECONDS,
    NO_ASSET,
    Asset,
    LightCommand,
    Playlist,
    RefusedError,
    Segment,
)
from tests.firmware.core.conftest import Lamp
from tests.layouts import BLUE, DARK, GREEN, RED, asset, item, layout, playlist, rgb, strip
from ws28xx_sim.core import Core

TRAFFIC = playlist(item(RED, look="Stop"), item(GREEN, 5, look="Go"), item(BLUE, look="Police"))
CLOCK = asset("rgb(t / 10, 0, 1)")


def test_the_items_take_turns_for_ever_and_the_report_says_which_plays(lamp):
    lamp.set(playlist=TRAFFIC)
    seen = [(lamp.after(wait), lamp.state.item_name) for wait in (9.9, 0.2, 5, 10, 25_000)]
    assert seen == [(RED, "Stop"), (GREEN, "Go"), (BLUE, "Police"), (RED, "Stop"), (RED, "Stop")]
    assert TRAFFIC.is_reported_as(lamp.state.playlist)
    assert lamp.state.playlist.name == "Evening"


def test_a_still_item_ends_on_time(core, lamp):
    core.run(0.3)
    lamp.set(playlist=playlist(item(RED, 1.234), item(GREEN)))
    green = next(frame for frame in core.run(2) if tuple(frame.data[:3]) == GREEN)
    assert green.start_us == pytest.approx(1_534_000, abs=10_000)


def test_each_item_starts_its_effect_anew_at_its_own_speed(lamp):
    lamp.set(effect=CLOCK)
    at_four_seconds = lamp.after(4)
    lamp.set(playlist=playlist(item(RED), item(CLOCK), item(CLOCK, speed=200)))
    assert lamp.after(14) == pytest.approx(at_four_seconds, abs=1)
    assert lamp.after(8) == pytest.approx(at_four_seconds, abs=1)


def test_an_item_fades_in_over_the_transition(core, lamp):
    lamp.set(playlist=playlist(item(RED), item(asset("rgb(0, 0, 1)")), transition_ms=4000))
    lamp.after(10.01)
    assert lamp.after(2) == pytest.approx((128, 0, 128), abs=3)
    assert lamp.after(2.1) == BLUE


def test_an_item_without_a_colour_has_the_lights_and_the_light_keeps_its_own(lamp):
    lamp.set(color=BLUE, playlist=playlist(item(RED), item(NO_ASSET)))
    assert (lamp.after(), lamp.after(10)) == (RED, BLUE)
    assert lamp.state.color == rgb(BLUE)


def test_an_items_brightness_is_a_share_of_the_lights(lamp):
    lamp.set(color=RED, brightness=50)
    dim = lamp.after()
    lamp.set(brightness=100, playlist=playlist(item(RED), item(RED, brightness=128)))
    assert lamp.after(1) > dim
    assert lamp.after(10) == dim
    assert lamp.state.brightness == 100


def test_an_item_of_another_brightness_does_not_cut_a_sunrise_short(lamp):
    lamp.set(seconds=1000, playlist=playlist(item(RED), item(RED, 5000, brightness=254)))
    lamp.after(10.1)
    assert lamp.after(10)[0] < 5
    assert lamp.after(1000)[0] > 250


def test_the_lights_speed_is_the_playlists_and_none_holds_the_item(lamp):
    lamp.set(playlist=TRAFFIC, speed=200)
    assert lamp.after(5.1) == GREEN
    lamp.set(speed=0)
    assert lamp.after(3600) == GREEN
    lamp.set(skip_at_us=lamp.core.now_us)
    assert lamp.after() == lamp.after(3600) == BLUE


def test_the_lights_palette_and_second_colour_come_before_the_items(lamp):
    green = Asset(name="Green", palette=bytes([1, 0, *GREEN]))
    red = Asset(name="Red", palette=bytes([1, 0, *RED]))
    lamp.set(playlist=playlist(item(asset("palette(0)"), palette=green)))
    assert lamp.after(1) == GREEN
    lamp.set(palette=red)
    assert lamp.after(1) == RED


def test_a_skip_gives_the_next_item_its_whole_time_and_counts_once_if_it_is_sent_twice(lamp):
    lamp.set(playlist=TRAFFIC)
    lamp.after(3)
    # A little ahead of the node's clock, as it can be.
    at_us = lamp.core.now_us + 30_000
    for _ in range(2):
        lamp.set(skip_at_us=at_us)
        assert lamp.state.item == 1
    assert (lamp.after(), lamp.after(4.9), lamp.after(0.2)) == (GREEN, GREEN, BLUE)


def test_off_and_on_starts_it_from_the_top_and_an_effect_ends_it(lamp):
    lamp.set(playlist=TRAFFIC)
    lamp.after(11)
    lamp.set(on=False)
    assert lamp.after(5) == DARK
    lamp.set()
    assert lamp.after(9) == RED
    lamp.set(effect=NO_ASSET, color=BLUE)
    assert (lamp.after(2), lamp.state.playlist) == (BLUE, None)


def test_a_flash_blinks_the_item_and_the_playlist_goes_on_under_a_notification(lamp):
    lamp.set(color=BLUE, playlist=TRAFFIC)
    lamp.set(flashes=1)
    assert (lamp.after(0.2), lamp.after(0.5)) == (DARK, RED)
    lamp.set(for_ms=11_000, effect=NO_ASSET)
    assert (lamp.after(10.5), lamp.after(1)) == (BLUE, GREEN)


@pytest.mark.parametrize("items", [2, 3, 7])
def test_shuffled_it_plays_every_item_in_each_round_and_none_twice_in_a_row(lamp, items):
    lamp.set(playlist=playlist(*[item(RED, 1)] * items, shuffles=True))
    lamp.after(0.5)
    played = []
    for _ in range(12 * items):
        played.append(lamp.state.item)
        lamp.after(1)
    rounds = {tuple(played[first : first + items]) for first in range(0, len(played), items)}
    assert all(sorted(each) == list(range(items)) for each in rounds)
    assert all(first != second for first, second in pairwise(played))
    assert len(rounds) >= {2: 1, 3: 4, 7: 11}[items]


def test_after_its_rounds_the_light_stays_with_the_last_item(lamp):
    last = item(CLOCK, look="Clock", brightness=128)
    lamp.set(playlist=playlist(item(RED), last, repeats=2))
    before = lamp.after(39.98)
    assert lamp.state.playlist
    assert lamp.after(0.04) == pytest.approx(before, abs=1)
    state = lamp.state
    assert (state.playlist, state.look, state.brightness) == (None, "Clock", 128)
    lamp.after(2)
    lamp.core.reboot()
    assert lamp.state == state


def test_it_can_end_on_something_else(lamp):
    end = item(BLUE, look="Night", brightness=255, kelvin=6500)
    lamp.set(brightness=20, playlist=replace(TRAFFIC, repeats=1, end=end))
    assert lamp.after(26) == BLUE
    assert (lamp.state.playlist, lamp.state.look, lamp.state.kelvin) == (None, "Night", 6500)


def test_it_can_end_by_turning_off_and_plays_again_when_turned_on(lamp):
    lamp.set(playlist=replace(TRAFFIC, repeats=1, turns_off=True))
    assert (lamp.after(26), lamp.state.on) == (DARK, False)
    lamp.set()
    assert lamp.after() == RED


def test_a_segment_follows_its_strips_playlist_or_plays_its_own(core):
    following = Segment(id=2, first=0, pixels=1, dark_when_off=True)
    own = Segment(id=3, first=2, pixels=1)
    core.set_layout(layout(replace(strip(order="RGB"), segments=(following, own))))
    whole = Lamp(core)
    whole.set(resumes=True, playlist=replace(TRAFFIC, repeats=1))
    Lamp(core, 3).set(playlist=playlist(item(BLUE, 12), item(RED, 60)))

    def pixels_after(seconds):
        whole.after(seconds)
        return [tuple(core.frames[-1].data[first : first + 3]) for first in (0, 3, 6)]

    assert pixels_after(11) == [GREEN, GREEN, BLUE]
    core.set_light(LightCommand(light=2, skip_at_us=core.now_us))
    assert pixels_after(2) == [BLUE, BLUE, RED]
    assert pixels_after(20) == [BLUE, BLUE, RED]
    assert [bool(state.playlist) for state in core.lights.states] == [False, False, True]


def test_two_nodes_draw_the_same_pixels_also_after_a_skip_and_a_power_cut(core, lamp):
    start_us = 1_800_000_000_000_000
    moving = (item(asset(f"hsv(t / {n}, 1, 1)"), n, speed=40 * n) for n in range(2, 9))
    shuffled = playlist(*moving, shuffles=True)
    with Core(sanitize=True) as other_core:
        other_core.set_layout(core.layout)
        other = Lamp(other_core)

        def on_both(shared_us, **fields):
            # One hears it 30 ms after the other.
            for each, delay in ((lamp, 0), (other, 0.03)):
                each.core.set_clock(shared_us)
                each.core.skip(delay)
                each.set(at_us=shared_us, **fields)
                each.core.skip(0.03 - delay)

        def assert_in_step():
            items = set()
            for _ in range(12):
                assert lamp.after(3.1) == pytest.approx(other.after(3.1), abs=20)
                assert lamp.state == other.state
                items.add(lamp.state.item)
            assert len(items) > 4

        on_both(start_us, playlist=shuffled)
        assert_in_step()
        on_both(start_us + 10**8, skip_at_us=start_us + 10**8)
        assert_in_step()
        other_core.reboot()
        on_both(start_us + 10**9)
        assert_in_step()


def test_it_goes_on_after_a_power_cut_and_a_change_of_item_writes_nothing(core, lamp):
    green = asset("rgb(0, 1, 0)")
    lamp.set(playlist=playlist(item(CLOCK, 2), item(RED, 2), item(CLOCK, 2), item(green, 5)))
    core.request("symbols", 0)
    core.run(1)
    core.saves.clear()
    for _ in range(55):
        lamp.after(1)
    assert core.saves == []
    # Only the clock is saved, as for any effect.
    for _ in range(9):
        lamp.after(1)
    assert [len(record) < 40 for _, record in core.saves] == [True]
    core.reboot()
    assert (lamp.after(), lamp.after(7)) == (GREEN, RED)


def test_a_power_cut_anywhere_in_its_saving_leaves_the_old_playlist_or_the_new(core, lamp):
    lamp.set(on=False, playlist=playlist(item(CLOCK), name="Old"))
    lamp.after(1)
    new = playlist(item(asset("rgb(0, 1, 0)")), item(asset("rgb(1, 0, 0)")), name="New")
    names = []
    while "New" not in names:
        core.request("cut_save_after", 11 * len(names))
        lamp.set(on=False, playlist=new)
        core.run(0.6)
        core.reboot()
        names.append(lamp.state.playlist.name)
    assert set(names[:-1]) == {"Old"}
    lamp.set()
    assert (lamp.after(), lamp.after(10)) == (GREEN, RED)


def test_a_playlist_at_every_limit_is_taken(lamp):
    full = item(CLOCK, MAX_ITEM_SECONDS, look="x" * 64, speed=1000, kelvin=6500, brightness=255)
    full = replace(full, color=rgb(RED), color_2=rgb(RED), color_3=rgb(RED), whites=2**32 - 1)
    full = replace(full, slider_1=9999, slider_2=9999, slider_3=9999, slider_4=9999, palette=CLOCK)
    items = [item(RED, MIN_ITEM_SECONDS), *[full] * (MAX_PLAYLIST_ITEMS - 1)]
    lamp.set(playlist=playlist(*items, name="y" * 64, repeats=MAX_REPEATS, end=full))
    lamp.after(2)
    lamp.core.reboot()
    lamp.after(2)
    assert lamp.state.item_name == "x" * 64


@pytest.mark.parametrize(
    "fields",
    [
        {"playlist": playlist()},
        {"playlist": playlist(*[item(RED)] * (MAX_PLAYLIST_ITEMS + 1))},
        {"playlist": playlist(item(RED, MIN_ITEM_SECONDS - 0.001))},
        {"playlist": playlist(item(RED, MAX_ITEM_SECONDS + 0.001))},
        {"playlist": playlist(item(RED, brightness=0))},
        {"playlist": replace(TRAFFIC, repeats=MAX_REPEATS + 1)},
        {"playlist": Playlist(checksum=7)},
        {"playlist": playlist(item(CLOCK.reference))},
        {"playlist": TRAFFIC, "effect": CLOCK},
        {"playlist": TRAFFIC, "for_ms": 100},
    ],
)
def test_a_bad_playlist_is_refused_and_changes_nothing(core, lamp, fields):
    before = lamp.state
    with pytest.raises(RefusedError, match="malformed"):
        core.request("light", LightCommand(light=1, on=True, **fields).encode().hex())
    assert lamp.state == before
