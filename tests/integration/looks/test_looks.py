"""Saved looks, as their files, their store and their number change."""

from collections import Counter
from datetime import timedelta
from unittest.mock import patch

import pytest
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.file import WriteError
from pytest_homeassistant_custom_component.common import (
    async_capture_events,
    async_fire_time_changed,
)

from custom_components.ws28xx.looks import effect_list
from custom_components.ws28xx.looks.collection import EffectCollection
from tests.home import until, until_shown
from tests.layouts import GREEN
from tests.names import SPELLINGS

FILES = {
    "effect": ("Mine", "mine.py", "def pixel():\n    return palette(0)\n"),
    "palette": ("Grass", "grass.palette", "#00ff00"),
}


async def act(home, action, **data):
    await home.hass.services.async_call("ws28xx", action, data, blocking=True)


def listed(home, entity_id="light.kitchen"):
    return home.state(entity_id).attributes["effect_list"]


def issues(home):
    return [each for each in ir.async_get(home.hass).issues.values() if each.domain == "ws28xx"]


async def after_a_restart(home):
    collection = EffectCollection(home.hass)
    await collection.async_load()
    return collection


@pytest.fixture
async def folder(home, entry):
    """With the look Lawn, which is made of both of FILES."""
    folder = home.config_dir / "ws28xx/effects"
    for _, filename, content in FILES.values():
        (folder / filename).write_text(content)
    await act(home, "reload")
    await home.call("ws28xx.set_effect", effect="Mine", palette="Grass", brightness=255)
    await home.call("ws28xx.save_look", name="Lawn")
    return folder


@pytest.mark.parametrize("kind", FILES)
async def test_a_look_waits_out_of_the_list_for_a_file_that_is_gone(home, node, folder, kind):
    missing, filename, content = FILES[kind]
    (folder / filename).unlink()
    await act(home, "reload")
    assert "Lawn" not in listed(home)
    (issue,) = issues(home)
    assert issue.translation_key == f"looks_lack_{kind}"
    assert issue.translation_placeholders.items() >= {("missing", missing), ("looks", "`Lawn`")}
    for action in ("light.turn_on", "ws28xx.set_effect", "ws28xx.notify"):
        with pytest.raises(ServiceValidationError, match=f"Lawn needs the {kind} {missing},"):
            await home.call(action, effect="Lawn")
    with pytest.raises(ServiceValidationError, match=f"Copy needs the {kind} {missing},"):
        await home.call("ws28xx.save_look", name="Copy")
    restarted = await after_a_restart(home)
    assert (restarted.looks.names, "Lawn" in restarted.names) == (["Lawn"], False)

    await home.call("ws28xx.set_effect", effect="Rainbow")
    (folder / filename).write_text(content)
    await act(home, "reload")
    assert ("Lawn" in listed(home), issues(home)) == (True, [])
    await home.call("light.turn_on", effect="Lawn")
    await until_shown(node.line(4), [GREEN] * 3)


async def test_a_look_that_lacks_its_palette_can_play_with_another_and_be_deleted(home, folder):
    (folder / "grass.palette").unlink()
    await act(home, "reload")
    await home.call("ws28xx.set_effect", effect="Lawn", palette="Ocean")
    assert home.state("select.kitchen_palette").state == "Ocean"
    await act(home, "delete_look", name="Lawn")
    assert issues(home) == []


async def test_a_change_that_is_not_stored_fails_and_changes_nothing(home, folder):
    with patch.object(Store, "_async_write_data", side_effect=WriteError("No space left")):
        with pytest.raises(HomeAssistantError, match="could not store the looks"):
            await home.call("ws28xx.save_look", name="Other")
        with pytest.raises(HomeAssistantError, match="could not store the looks"):
            await act(home, "delete_look", name="Lawn")
    assert ("Lawn" in listed(home), "Other" in listed(home)) == (True, False)
    await home.call("ws28xx.save_look", name="Third")
    assert (await after_a_restart(home)).looks.names == ["Lawn", "Third"]


async def test_every_spelling_finds_a_look(home, entry):
    for typed, kept, other in SPELLINGS.values():
        await home.call("light.turn_on", effect="Rainbow")
        await home.call("ws28xx.save_look", name=typed)
        for name in (typed, other):
            await home.call("light.turn_on", effect="Candle")
            await home.call("light.turn_on", effect=name)
            assert home.state().attributes["effect"] == kept


async def test_saves_in_quick_succession_share_one_write_to_the_registry(home, entry, monkeypatch):
    # Only the test's own clock ends the wait, however slow the machine.
    monkeypatch.setattr(effect_list, "QUIET_SECONDS", 60)
    await home.add_strip(entry, "Hall", pin=13)
    await home.call("light.turn_on", effect="Rainbow")
    events = async_capture_events(home.hass, er.EVENT_ENTITY_REGISTRY_UPDATED)
    names = [f"Look {number:02}" for number in range(20)]

    async def writes_once_quiet():
        async_fire_time_changed(home.hass, dt_util.utcnow() + timedelta(seconds=61))
        await home.hass.async_block_till_done()
        lights = Counter(each.data["entity_id"] for each in events)
        events.clear()
        return lights["light.kitchen"], lights["light.hall"]

    for name in names:
        await home.call("ws28xx.save_look", name=name)
        assert home.state().attributes["effect"] == name
    assert names[0] in listed(home, "light.hall")
    await home.call("light.turn_on", "light.hall", effect=names[-1])
    assert (await after_a_restart(home)).looks.names == names
    assert await writes_once_quiet() == (2, 2)
    await until(lambda: set(names) <= set(listed(home, "light.hall")))

    for name in names:
        await act(home, "delete_look", name=name)
    assert names[0] not in listed(home)
    assert await writes_once_quiet() == (2, 2)
    assert set(names).isdisjoint(listed(home))
    await home.call("ws28xx.save_look", name="Later")
    assert "Later" in listed(home)
