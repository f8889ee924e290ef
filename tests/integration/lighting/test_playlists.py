"""Playlists under the light's rules. Their timing is tested with the firmware."""

from dataclasses import replace

import pytest
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from custom_components.ws28xx.looks.collection import COLLECTION
from custom_components.ws28xx.playlists import saved
from custom_components.ws28xx.playlists.keeper import PLAYLISTS
from tests.home import until, until_shown
from tests.integration.adopting import adopt
from tests.integration.flows.test_direction import FirstRelease
from tests.layouts import BLUE, GREEN, RED, layout, strip

WHOLE, SINK, HOB = "light.kitchen", "light.sink", "light.hob"
# So that only a skip changes the item.
HOUR = 3600


async def act(home, action, **data):
    await home.hass.services.async_call("ws28xx", action, data, blocking=True)


async def save(home, *effects, name="Party", duration=HOUR, **options):
    items = [{"effect": effect, "duration": duration} for effect in effects]
    await act(home, "save_playlist", name=name, items=items, **{"transition": 0} | options)


async def save_plain(home, name, color, brightness=None):
    await home.call("light.turn_on", effect="off", rgb_color=color, brightness=brightness or 255)
    await home.call("ws28xx.save_look", name=name, include_brightness=bool(brightness))


async def skip(home, lights=WHOLE):
    await home.call("ws28xx.next_in_playlist", lights)


def shown(home, *attributes, light=WHOLE):
    return tuple(home.state(light).attributes[each] for each in attributes)


def playing(home, light=WHOLE):
    return shown(home, "effect", "playlist_item", light=light)


def timing(entry, light=1):
    state = entry.runtime_data.data.lights.state_of(light)
    return state.at_us, state.phase_us, state.seed


@pytest.fixture
async def party(home, kitchen):
    """The kitchen is blue, and plays a red look, a green one, and Rainbow."""
    await save_plain(home, "Stop", RED)
    await save_plain(home, "Go", GREEN)
    await save(home, "stop", "Go", "rainbow")
    await home.call("light.turn_on", effect="party", rgb_color=BLUE)
    return kitchen


async def test_it_is_in_the_effect_list_and_the_light_says_what_plays(home, party):
    assert "Party" in shown(home, "effect_list")[0]
    assert playing(home) == ("Party", "Stop")
    assert await party.places() == [RED] * 3
    # Its segments follow, and skipping them with it skips once.
    await skip(home, [SINK, WHOLE, HOB])
    assert shown(home, "playlist_item", "playlist_position", "rgb_color") == ("Go", 2, BLUE)
    assert playing(home, SINK) == ("Same as strip", "Go")
    assert await party.places() == [GREEN] * 3
    await home.call("light.turn_on", effect="off")
    assert playing(home) == ("off", None)
    with pytest.raises(ServiceValidationError, match="nothing to skip"):
        await skip(home)


async def test_the_node_moves_on_and_ends_by_itself(home, kitchen):
    await save_plain(home, "Night", RED, 10)
    await save(home, "Comet", "off", duration="00:00:01", repeats=1, end="night")
    await home.call("ws28xx.set_effect", effect="Party", speed=400, brightness=200)
    await until(lambda: shown(home, "effect", "brightness", "speed") == ("Night", 10, None))
    await save(home, "Comet", repeats=1, end=False)
    await home.call("light.turn_on", effect="Party")
    await skip(home)
    await home.until_state("off")


async def test_dimming_a_drifting_white_and_picking_it_again_leave_it_alone(home, party):
    await skip(home)
    before = timing(party.entry)
    await home.call("light.turn_on", brightness=100)
    await home.call("light.turn_on", color_temp_kelvin=2700, transition=30)
    await home.call("light.turn_on", effect="Party")
    await home.call("number.set_value", "number.kitchen_slider_1", value=10)
    await home.call("select.select_option", "select.kitchen_palette", option="Ocean")
    assert (playing(home), timing(party.entry)) == (("Party", "Go"), before)
    await home.call("light.turn_off")
    await home.call("light.turn_on")
    assert playing(home) == ("Party", "Stop")


@pytest.mark.parametrize("color", [{"rgb_color": GREEN}, {"color_temp_kelvin": 2700}])
async def test_picking_a_colour_ends_it(home, party, color):
    await home.call("light.turn_on", **color)
    assert playing(home) == ("off", None)


async def test_it_is_as_you_left_it_and_a_scene_brings_it_back(home, party, later):
    await home.call("number.set_value", "number.kitchen_speed", value=50)
    await party.snapshot("half", [WHOLE, SINK, HOB])
    later()
    await home.call("light.turn_on", effect="Comet", rgb_color=RED, brightness=9)
    await home.call("light.turn_on", effect="Party")
    assert shown(home, "effect", "speed") == ("Party", 50)
    await home.call("ws28xx.set_effect", effect="Party")
    assert shown(home, "effect", "speed") == ("Party", 100)
    await home.call("light.turn_on", effect="Comet")
    await party.play("half")
    assert shown(home, "effect", "speed", "rgb_color", "brightness") == ("Party", 50, BLUE, 255)
    assert await party.places() == [RED] * 3


async def test_looks_keep_their_brightness_and_dim_together(home, kitchen):
    await save_plain(home, "Dim", RED, 60)
    dim = await kitchen.places()
    await save_plain(home, "Bright", RED, 120)
    await save(home, "Bright", "Dim")
    await home.call("light.turn_on", effect="Party", brightness=60)
    assert await kitchen.places() == dim
    await home.call("light.turn_on", effect="Party")
    await skip(home)
    assert (shown(home, "brightness"), await kitchen.places()) == ((120,), dim)


async def test_one_call_starts_and_skips_two_nodes_in_step(home, party, virtual_node):
    other = await adopt(home, await virtual_node(), layout(replace(strip(7), name="Hall")))
    await save(home, "Stop", "Go", "Comet", "Candle", shuffle=True)
    # The kitchen has it already, and starts again with the hall.
    await home.call("light.turn_on", [WHOLE, "light.hall"], effect="Party")
    for _ in range(3):
        assert timing(party.entry) == timing(other, 7)
        assert playing(home) == playing(home, "light.hall")
        await skip(home, ["light.hall", WHOLE])


async def test_it_goes_on_without_home_assistant_and_catches_up_with_edits(home, node, entry):
    await save_plain(home, "Stop", RED)
    await save(home, "off", "Stop")
    await home.call("light.turn_on", effect="Party", rgb_color=BLUE)
    await skip(home)
    await home.hass.config_entries.async_unload(entry.entry_id)
    await node.stop()
    await node.start()
    await until_shown(node.line(4), [RED] * 3)
    await save(home, "off", "Comet")
    await home.hass.config_entries.async_setup(entry.entry_id)
    await until(lambda: home.state().attributes.get("playlist_item") == "Comet")


async def test_it_follows_its_looks_as_they_are_changed_renamed_and_deleted(home, party):
    await skip(home)
    before = timing(party.entry)
    await home.call("light.turn_on", HOB, rgb_color=BLUE)
    await home.call("ws28xx.save_look", HOB, name="Go")
    await act(home, "rename_look", name="Go", new_name="Sea")
    await until(lambda: playing(home) == ("Party", "Sea"))
    assert (await party.places(), timing(party.entry)) == ([BLUE] * 3, before)
    await home.hass.async_block_till_done()
    (stored,) = await saved.PlaylistStore(home.hass).async_load()
    assert stored.names_in_it == ["Stop", "Sea", "Rainbow"]

    await act(home, "delete_look", name="Sea")
    await until(lambda: playing(home) == ("Party", "Rainbow"))
    (issue,) = home.issues("playlist_lacks")
    assert issue.translation_placeholders == {"name": "Party", "missing": "`Sea`"}
    await save(home, "Stop")
    assert (playing(home), home.issues("playlist_lacks")) == (("Party", "Stop"), [])
    await act(home, "delete_look", name="Stop")
    with pytest.raises(ServiceValidationError, match="None of the effects or looks in Party"):
        await home.call("light.turn_on", effect="Party")


async def test_renamed_its_old_name_still_works_and_deleted_it_plays_on(home, party):
    await act(home, "rename_playlist", name="party", new_name="Knees-up")
    assert playing(home) == ("Knees-up", "Stop")
    await home.call("light.turn_on", SINK, effect="Party")
    assert playing(home, SINK) == ("Knees-up", "Stop")
    await act(home, "delete_playlist", name="Knees-up")
    await skip(home, SINK)
    assert (playing(home), playing(home, SINK)) == (("Knees-up", "Stop"), ("Knees-up", "Go"))
    assert home.hass.data[PLAYLISTS].all == []
    with pytest.raises(ServiceValidationError, match="no playlist called Knees-up"):
        await act(home, "delete_playlist", name="Knees-up")


async def test_a_name_belongs_to_one_thing_but_one_that_was_given_up_is_free(home, party):
    for name in ("rainbow", "STOP", "off", "Same as strip"):
        with pytest.raises(ServiceValidationError, match="already called"):
            await save(home, "Comet", name=name)
    with pytest.raises(ServiceValidationError, match="A playlist is already called"):
        await act(home, "rename_look", name="Go", new_name="party")
    await act(home, "rename_look", name="Go", new_name="Green")
    await save(home, "Comet", name="Go")
    with pytest.raises(ServiceValidationError, match="already called"):
        await act(home, "rename_playlist", name="Go", new_name="Party")
    await home.call("light.turn_on", effect="Go")
    assert playing(home) == ("Go", "Comet")


async def test_what_cannot_be_is_refused_with_its_reason_and_nothing_is_lost(
    home, party, monkeypatch, subtests
):
    before = home.hass.data[PLAYLISTS].all
    monkeypatch.setattr("custom_components.ws28xx.playlists.keeper.MAX_PLAYLISTS", 1)
    monkeypatch.setattr("custom_components.ws28xx.playlists.items.MAX_PLAYLIST_ASSET_BYTES", 1000)
    refusals = {
        "cannot be a notification": home.call("ws28xx.notify", effect="Party"),
        "a look cannot hold a playlist": home.call("ws28xx.save_look", name="Now"),
        "has no sliders": home.call("ws28xx.set_effect", effect="Party", sliders={"Size": 1}),
        "1 to 50 items, and this one has 51": save(home, *["Comet"] * 51),
        "1 to 50 items, and this one has 0": save(home),
        "Item 1 must last": save(home, "Comet", duration=0.9),
        "to 86400 seconds": save(home, "Comet", duration=86401),
        "has no end": save(home, "Comet", end="off"),
        "Comet": save(home, "Commet"),
        "Party is a playlist": save(home, "Party"),
        "at most 1000 for a playlist": save(
            home, "Comet", "Fireworks", "Aurora", "Ocean", "Candle"
        ),
        "at most 64 letters": save(home, "Comet", name="x" * 65),
        "at most 1 playlists": save(home, "Comet", name="Another"),
    }
    for reason, call in refusals.items():
        with subtests.test(reason), pytest.raises(ServiceValidationError, match=reason):
            await call
    assert (home.hass.data[PLAYLISTS].all, playing(home)) == (before, ("Party", "Stop"))


async def test_a_look_that_gives_segments_their_own_pictures_is_refused(home, kitchen):
    await home.call("light.turn_on", effect="Comet")
    await home.call("ws28xx.save_look", name="Alike", include_segments=True)
    await home.call("light.turn_on", SINK, rgb_color=RED)
    await home.call("ws28xx.save_look", name="Apart", include_segments=True)
    await save(home, "Alike")
    with pytest.raises(ServiceValidationError, match="The look Apart gives segments"):
        await save(home, "Alike", "Apart")


async def test_a_disk_that_is_full_leaves_the_playlists_as_they_were(home, party, monkeypatch):
    async def write_nothing(*_):
        pass

    monkeypatch.setattr(saved.Store, "async_save", write_nothing)
    with pytest.raises(HomeAssistantError, match="could not store the playlists"):
        await save(home, "Comet")
    assert playing(home) == ("Party", "Stop")


async def test_a_node_of_the_first_release_asks_for_newer_firmware(home, node):
    async with FirstRelease(node) as relay:
        await home.add_strip(await home.add_node(relay))
        await save(home, "Comet")
        await home.call("light.turn_on", effect="Candle")
        for action in ("light.turn_on", "ws28xx.set_effect"):
            with pytest.raises(ServiceValidationError, match="firmware is too old"):
                await home.call(action, effect="Party")
        assert playing(home) == ("Candle", None)


async def test_a_pinned_playlist_keeps_its_place_under_a_new_name(home, party):
    collection = home.hass.data[COLLECTION]
    await collection.async_arrange(["Party", "Comet"], "favorite")
    await act(home, "rename_playlist", name="Party", new_name="Late")
    assert set(collection.saved.favorites) == {"Late", "Comet"}
    await act(home, "delete_playlist", name="Late")
    assert collection.saved.favorites == ("Comet",)
