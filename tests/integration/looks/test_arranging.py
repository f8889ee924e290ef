"""Renaming looks, pinning favourites and hiding effects."""

import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.ws28xx.looks import editing, effect_list
from custom_components.ws28xx.looks.collection import COLLECTION, EffectCollection
from tests.home import until
from tests.integration.browser import Browser
from tests.layouts import GREEN, RED


@pytest.fixture
async def card(home, entry, hass_ws_client, monkeypatch):
    monkeypatch.setattr(effect_list, "QUIET_SECONDS", 0)
    for name, color in (("Lawn", GREEN), ("Rose", RED)):
        await home.call("light.turn_on", rgb_color=color)
        await home.call("ws28xx.save_look", name=name)
    return Browser(await hass_ws_client(home.hass))


async def act(home, action, **data):
    await home.hass.services.async_call("ws28xx", action, data, blocking=True)


def shown(home, attribute="effect"):
    return home.state().attributes[attribute]


async def test_a_renamed_look_keeps_its_place_and_answers_to_its_old_name(home, card):
    await card.ask("arrange", names=["Rose"], place="favorite")
    await act(home, "rename_look", name="rose", new_name="Tulip")
    await until(lambda: shown(home, "effect_list")[:3] == ["off", "Tulip", "Lawn"])
    assert shown(home) == "Tulip"
    await home.call("light.turn_on", effect="Lawn")
    await home.call("light.turn_on", effect="Rose")
    assert (shown(home), shown(home, "rgb_color")) == ("Tulip", RED)
    for taken in ("lawn", "Rainbow"):
        with pytest.raises(ServiceValidationError, match="already called"):
            await act(home, "rename_look", name="Tulip", new_name=taken)

    await home.call("light.turn_on", effect="Candle")
    await home.call("ws28xx.save_look", name="Rose")
    assert home.hass.data[COLLECTION].looks.names == ["Lawn", "Rose", "Tulip"]
    await act(home, "delete_look", name="Rose")
    with pytest.raises(ServiceValidationError, match="no effect or look called Rose"):
        await home.call("light.turn_on", effect="Rose")


async def test_past_the_limit_a_look_can_be_replaced_but_not_added(home, card, monkeypatch):
    monkeypatch.setattr(editing, "MAX_LOOKS", 2)
    await home.call("ws28xx.save_look", name="Lawn")
    with pytest.raises(ServiceValidationError, match="2 looks already"):
        await home.call("ws28xx.save_look", name="Third")


async def test_a_hidden_effect_leaves_the_list_and_still_plays(home, card, hass_admin_user):
    await card.ask("arrange", names=["Twinkle", "Candle"], place="favorite")
    await card.ask("arrange", names=["candle", "Lawn"], place="hidden")
    await until(lambda: shown(home, "effect_list")[:3] == ["off", "Twinkle", "Rose"])
    assert "Candle" not in shown(home, "effect_list")
    for action, name in (("light.turn_on", "Candle"), ("ws28xx.set_effect", "Lawn")):
        await home.call(action, effect=name)
        assert shown(home) == name
    told = await card.ask("library")
    assert (told["favorites"], told["hidden"]) == (["Twinkle"], ["Lawn", "Candle"])
    restarted = EffectCollection(home.hass)
    await restarted.async_load()
    assert ["off", *restarted.for_strips(restarted.listed)] == shown(home, "effect_list")

    await card.ask("arrange", names=["Candle"], place="listed")
    await until(lambda: "Candle" in shown(home, "effect_list"))
    assert await card.refusal("arrange", names=["Nothing"], place="hidden") == "unknown_effect"
    hass_admin_user.groups = []
    assert await card.refusal("arrange", names=["Candle"], place="hidden") == "unauthorized"
