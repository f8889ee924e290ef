"""Playlists under a heap of a C3's size. An allocation that fails ends the core, and the test."""

from dataclasses import replace

import pytest

from custom_components.ws28xx.effects.assets import effect_asset, palette_asset
from custom_components.ws28xx.protocol import (
    MAX_PLAYLIST_ASSET_BYTES,
    MAX_PLAYLIST_ITEMS,
    LightCommand,
    RefusedError,
)
from tests.layouts import item, layout, playlist, strip

from .test_heap import CATALOG, ESTIMATES, started

LARGEST_FIRST = sorted(
    (effect_asset(each, CATALOG) for each in CATALOG.effects), key=lambda each: -len(each.encode())
)


def playlist_of(effects, name="Evening"):
    palettes = map(palette_asset, CATALOG.palettes)
    pairs = zip(effects, palettes, strict=False)
    return playlist(*(item(effect, 1, palette=palette) for effect, palette in pairs), name=name)


def play(core, light, playing):
    core.set_light(LightCommand(light=light, on=True, playlist=playing))


def heap(core):
    return int(core.request("report")["heap"])


@pytest.fixture
def c3():
    with started("esp32c3", ESTIMATES["esp32c3"]) as core:
        core.set_layout(layout(strip(1, pin=4, pixels=600), strip(2, pin=5, pixels=600)))
        yield core


def test_a_c3_plays_the_24_largest_effects_beside_the_next_24_and_through_a_power_cut(c3):
    play(c3, 1, playlist_of(LARGEST_FIRST[:24]))
    play(c3, 2, playlist_of(LARGEST_FIRST[24:48], "Other"))
    c3.run(0.6)
    assert not c3.status.cannot_save
    c3.reboot()
    played = []
    for _ in range(24):
        c3.run(0.02)
        played += (state.item_name for state in c3.lights.states)
        c3.skip(0.98)
    assert sorted(played) == sorted(each.name for each in LARGEST_FIRST[:48])


def test_a_c3_takes_a_playlist_with_all_the_assets_that_one_may_have_and_no_more(c3):
    def of_size(count):
        effects = (replace(LARGEST_FIRST[0], name=f"Copy {n:02}") for n in range(count))
        return playlist(*map(item, effects))

    fitting = MAX_PLAYLIST_ASSET_BYTES // of_size(1).asset_bytes
    assert fitting < MAX_PLAYLIST_ITEMS
    with pytest.raises(RefusedError, match=f"too_large:{MAX_PLAYLIST_ASSET_BYTES}"):
        play(c3, 1, of_size(fitting + 1))
    play(c3, 1, of_size(fitting))
    # They take nothing from what lights without a playlist may use.
    c3.set_light(LightCommand(light=2, on=True, effect=LARGEST_FIRST[1]))


def test_lights_share_a_playlist_and_its_memory_comes_back(c3):
    largest = playlist_of(LARGEST_FIRST[:24])
    c3.run(0.01)
    idle = heap(c3)
    play(c3, 1, largest)
    once = heap(c3)
    play(c3, 2, largest)
    assert heap(c3) - once < 500 < largest.asset_bytes < once - idle
    for light in (1, 2):
        c3.set_light(LightCommand(light=light, effect=LARGEST_FIRST[-1]))
    c3.request("assets", next(largest.loads()).encode().hex())
    c3.skip(31)
    c3.run(0.1)
    # The saved state's index stays.
    assert heap(c3) - idle < 2000


def test_however_little_heap_is_left_a_playlist_is_refused_or_plays_and_is_saved():
    outcomes = set()
    for left in range(0, 60_000, 2500):
        with started("esp32c3", 2**30) as core:
            core.set_layout(layout(strip()))
            core.request("heap", heap(core) + left)
            try:
                play(core, 1, playlist_of(LARGEST_FIRST[:24]))
            except RefusedError as error:
                outcomes.add((error.reason, core.lights.state_of(1).on))
                continue
            core.run(0.6)
            core.reboot()
            outcomes.add(core.lights.state_of(1).playlist.name)
    assert outcomes == {("out_of_memory", False), "Evening"}
