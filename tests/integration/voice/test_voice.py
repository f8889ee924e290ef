"""Assist and LLM agents, through the real conversation integration."""

import pytest
from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent, llm
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.looks.collection import COLLECTION
from tests.home import until
from tests.names import OTHER_NAMES

LIGHT, SPEED = "light.kitchen_strip", "number.kitchen_strip_speed"


@pytest.fixture
async def say(home, node):
    for component in ("homeassistant", "conversation", "llm"):
        assert await async_setup_component(home.hass, component, {})
    await home.add_strip(await home.add_node(node), "Kitchen strip")

    async def converse(text, **options):
        await home.hass.async_block_till_done()
        result = await conversation.async_converse(home.hass, text, None, Context(), **options)
        return result.response.speech["plain"]["speech"]

    return converse


def effect(home, entity_id=LIGHT):
    return home.state(entity_id).attributes["effect"]


async def tools(home):
    context = llm.LLMContext("test", Context(), "en", "conversation", None)
    return await llm.async_get_api(home.hass, llm.LLM_API_ASSIST, context)


async def test_an_effect_is_started_sped_up_and_stopped(home, say):
    assert await say("set the kitchen strip effect to candle") == "Kitchen strip is showing Candle."
    assert effect(home) == "Candle"
    await say("make the kitchen strip faster")
    assert home.state(SPEED).state == "150"
    await say("Slow the kitchen strip down.")
    await say("make the kitchen strip slower")
    assert home.state(SPEED).state == "67"
    await say("set the kitchen strip to normal speed")
    assert home.state(SPEED).state == "100"
    await say("stop the effect on the kitchen strip")
    assert (home.state(LIGHT).state, effect(home)) == ("on", "off")


async def test_the_sentences_can_be_polite_or_put_another_way(home, say):
    for sentence, wanted in {
        "Please set the kitchen strip effect to ocean": "Ocean",
        "set the kitchen strip effect to rainbow, please.": "Rainbow",
        "Could you set the kitchen strip's effect to Candle for me?": "Candle",
        "turn the kitchen strip effect off": "off",
        "set the kitchen strip to the ocean effect please": "Ocean",
        "turn off the ocean effect on the kitchen strip": "off",
        "turn on the candle effect on the kitchen strip": "Candle",
        "turn the effect off on the kitchen strip": "off",
        "play the ocean effect on the kitchen strip, please": "Ocean",
        "set the kitchen strip effect to none": "off",
    }.items():
        await say(sentence)
        assert (home.state(LIGHT).state, effect(home)) == ("on", wanted), sentence
    await say("set the kitchen strip effect to candle")
    for sentence, wanted in {
        "Can you make the kitchen strip faster?": "150",
        "make the kitchen strip a bit slower, please": "100",
        "speed up the effect on the kitchen strip": "150",
        "reset the kitchen strip's speed": "100",
    }.items():
        await say(sentence)
        assert home.state(SPEED).state == wanted, sentence


async def test_the_standard_sentences_work(home, say):
    await say("turn on the kitchen strip")
    await say("set the kitchen strip to red")
    await say("set the kitchen strip brightness to 20 percent")
    attributes = home.state(LIGHT).attributes
    assert (attributes["rgb_color"], attributes["brightness"]) == ((255, 0, 0), 51)
    await say("turn off the kitchen strip")
    assert home.state(LIGHT).state == "off"


async def test_every_effect_and_look_can_be_said_even_roughly(home, say):
    await say("play the candle effect on my kitchen strip")
    await home.call("ws28xx.save_look", LIGHT, name="Movie night")
    names = {name.lower(): name for name in home.state(LIGHT).attributes["effect_list"]}
    for said, name in (names | {"theater chase": "Theatre chase", "the ocean": "Ocean"}).items():
        await say(f"Set the effect of the kitchen strip to {said}.")
        assert effect(home) == name


async def test_other_names_work_in_sentences_and_in_actions(home, say):
    for other, name in OTHER_NAMES.items():
        for sentence in (
            f"set the kitchen strip to {other}",
            f"play the {other} effect on the kitchen strip",
        ):
            await home.call("light.turn_on", LIGHT, effect="off")
            assert await say(sentence) == f"Kitchen strip is showing {name}.", sentence
        for action in ("light.turn_on", "ws28xx.set_effect"):
            await home.call(action, LIGHT, effect="off")
            await home.call(action, LIGHT, effect=other)
            assert effect(home) == name


async def test_next_follows_the_effect_list_and_a_hidden_effect_can_still_be_said(home, say):
    collection = home.hass.data[COLLECTION]
    await home.call("light.turn_on", LIGHT, rgb_color=(0, 255, 0))
    await home.call("ws28xx.save_look", LIGHT, name="Lawn")
    others = set(collection.names) - {"Lawn", "Ocean", "Twinkle"}
    await collection.async_arrange([*others], "hidden")
    await collection.async_arrange(["Twinkle"], "favorite")
    await until(lambda: collection.listed == ["Twinkle", "Lawn", "Ocean"])
    assert await say("set the kitchen strip to rainbow") == "Kitchen strip is showing Rainbow."
    for name in ("Twinkle", "Lawn", "Ocean"):
        await say("next effect on the kitchen strip")
        assert effect(home) == name


async def test_an_unknown_effect_gets_suggestions(home, say):
    answer = await say("set the kitchen strip effect to fire pit")
    assert answer.startswith("I don't know an effect called fire pit. Try ")
    assert "Fireplace" in answer
    assert home.state(LIGHT).state == "off"


async def test_a_light_that_is_off_stays_off_and_speed_has_its_ends(home, say):
    for sentence in ("stop the effect on the kitchen strip", "make the kitchen strip faster"):
        assert await say(sentence) == "Kitchen strip is not running an effect."
    assert home.state(LIGHT).state == "off"
    for speed, word in ((400, "faster"), (0, "slower")):
        await home.call("ws28xx.set_effect", LIGHT, effect="Candle", speed=speed)
        assert await say(f"make the kitchen strip {word}") == f"Kitchen strip cannot go any {word}."


async def test_a_node_that_is_away_is_said_to_be(home, node, say):
    await node.kill()
    await home.until_state("unavailable", LIGHT)
    assert await say("make the kitchen strip faster") == "Kitchen strip is offline."


@pytest.mark.parametrize("name", ["Desk lamp", "Kitchen strip"])
async def test_another_lights_sentences_are_left_alone(home, say, name):
    home.hass.states.async_set("light.other", "on", {"friendly_name": name})
    assert (await say(f"set the {name} effect to candle")).startswith("Sorry")
    assert home.state(LIGHT).state == "off"


async def test_only_an_exposed_light_obeys(home, say):
    async_expose_entity(home.hass, "conversation", LIGHT, False)
    await say("set the kitchen strip effect to candle")
    assert home.state(LIGHT).state == "off"
    assert not [tool for tool in (await tools(home)).tools if "ws28xx" in tool.name]
    slots = {"name": {"value": "Kitchen strip"}, "effect": {"value": "Candle"}}
    with pytest.raises(intent.IntentHandleError, match="can't find"):
        await intent.async_handle(
            home.hass, "x", "Ws28xxSetEffect", slots, assistant="conversation"
        )

    async_expose_entity(home.hass, "conversation", LIGHT, True)
    await say("set the kitchen strip effect to candle")
    assert effect(home) == "Candle"


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("Shelf", "shelf"),
        ("Bob's shelf", "Bob's shelf"),
        ("TV (left) [2]", "tv left 2"),
        ("{a} | <b>; \\", "a b"),
        ("Küche", "küche"),
        ("{{ 7 * 7 }}", "7 7"),
        ("{ws28xx_anything:name}", "ws28xx anything name"),
        ("!secret x: #y", "secret x y"),
        ("Me @ home", "me @ home"),
        ("123", "123"),
    ],
)
async def test_a_new_name_is_followed_and_is_only_ever_text(home, say, name, said):
    device_id = er.async_get(home.hass).async_get(LIGHT).device_id
    dr.async_get(home.hass).async_update_device(device_id, name_by_user=name)
    await say("set the kitchen strip effect to ocean")
    await say("set the anything effect to ocean")
    assert home.state(LIGHT).state == "off"
    assert await say(f"set the {said} effect to candle") == f"{name} is showing Candle."
    assert effect(home) == "Candle"


async def test_an_llm_agent_gets_the_same_intents_and_the_effects_names(home, say):
    area = ar.async_get(home.hass).async_create("Galley")
    device_id = er.async_get(home.hass).async_get(LIGHT).device_id
    dr.async_get(home.hass).async_update_device(device_id, area_id=area.id)
    api = await tools(home)
    assert '"Candle"' in api.api_prompt
    assert '"Cherry blossom"' in api.api_prompt
    for tool, arguments in [
        ("SetEffect", {"area": "Galley", "effect": "candle"}),
        ("ChangeSpeed", {"area": "Galley", "change": "faster"}),
    ]:
        await api.async_call_tool(llm.ToolInput(f"ws28xx__Ws28xx{tool}", arguments))
    assert (effect(home), home.state(SPEED).state) == ("Candle", "150")
    await home.add_strip(home.hass.config_entries.async_entries("ws28xx")[0], "Desk", pin=13)
    with pytest.raises(intent.IntentHandleError, match="Which strip"):
        await api.async_call_tool(llm.ToolInput("ws28xx__Ws28xxStopEffect", {}))


async def test_an_llm_agent_steps_tunes_asks_and_stops(home, say):
    api = await tools(home)

    async def use(tool, **arguments):
        result = await api.async_call_tool(llm.ToolInput(f"ws28xx__Ws28xx{tool}", arguments))
        return result.data["speech"]["plain"]["speech"]

    await use("SetEffect", name="Kitchen strip", effect="fire", brightness=20)
    assert (effect(home), home.state(LIGHT).attributes["brightness"]) == ("Fireplace", 51)
    await use("StepEffect", name="Kitchen strip", direction="previous")
    await use("SetSpeed", name="Kitchen strip", speed=20)
    await use("SetPalette", name="Kitchen strip", palette="ocean")
    assert [await use("GetEffect", about=about) for about in ("effect", "speed", "palette")] == [
        "Kitchen strip is showing Fireflies.",
        "Kitchen strip is at 20 percent speed.",
        "Kitchen strip is using the Ocean palette.",
    ]
    for speed in ("nan", -1, 401):
        with pytest.raises(intent.InvalidSlotInfo):
            await use("SetSpeed", speed=speed)
    await use("StopEffect", everywhere=True)
    assert effect(home) == "off"


async def test_an_llm_agent_behind_assist_gets_the_names_that_we_do_not_know(home, say):
    await home.hass.async_block_till_done()

    async def locally(text):
        said = conversation.ConversationInput(text, Context(), None, None, None, "en", "x")
        log = conversation.ChatLog(home.hass, "chat")
        return await conversation.async_handle_intents(home.hass, said, log)

    assert await locally("set the kitchen strip effect to something cosy") is None
    assert await locally("set the kitchen strip effect to candle") is not None
    assert effect(home) == "Candle"


async def test_the_only_strip_needs_no_name(home, say):
    assert await say("play the candle effect") == "Kitchen strip is showing Candle."
    assert await say("next effect") == "Kitchen strip is showing Candy cane."
    assert await say("stop the effect") == "Stopped the effect on Kitchen strip."


async def test_a_disabled_setting_is_asked_for(home, say):
    await say("play the candle effect")
    er.async_get(home.hass).async_update_entity(SPEED, disabled_by=er.RegistryEntryDisabler.USER)
    answer = await say("set the kitchen strip speed to 20 percent")
    assert answer == "Enable the Speed entity of Kitchen strip first."


async def test_a_playlist_is_started_skipped_and_stopped(home, say):
    names = ["Candle", "Comet", "Ocean", "Rainbow", "Aurora", "Twinkle"]
    data = {"name": "Evening", "items": [{"effect": name, "duration": 3600} for name in names]}
    await home.hass.services.async_call("ws28xx", "save_playlist", data, blocking=True)
    assert await say("skip on the kitchen strip") == "Kitchen strip is not playing a playlist."
    for sentence, wanted in zip(
        (
            "play the evening playlist on the kitchen strip",
            "skip on the kitchen strip",
            "next on the kitchen strip",
            "next effect on the kitchen strip",
            "go to the next item in the kitchen strip's playlist",
            "skip the playlist on the kitchen strip",
        ),
        names,
        strict=True,
    ):
        await say(sentence)
        assert (effect(home), home.state(LIGHT).attributes["playlist_item"]) == ("Evening", wanted)
    await say("stop the playlist on the kitchen strip")
    assert effect(home) == "off"
    assert await say("set the kitchen strip to evening") == "Kitchen strip is showing Evening."
