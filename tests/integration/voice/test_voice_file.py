"""The file of custom sentences that the integration keeps, and the user's own beside it."""

import pytest
from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_intent

LIGHT = "light.kitchen"
THEIRS = """\
language: {language}
intents:
  Ws28xxSetEffect:
    data:
      - sentences: ["abracadabra {{name}} {{effect}}"]
  Ws28xxChangeSpeed:
    data:
      - sentences: ["presto {{name}}"]
        slots: {{change: faster}}
  Ws28xxStopEffect:
    data:
      - sentences: ["basta {{name}}"]
lists:
  effect: {{wildcard: true}}
"""


@pytest.fixture
async def ours(home):
    for component in ("homeassistant", "conversation"):
        assert await async_setup_component(home.hass, component, {})
    return home.config_dir / "custom_sentences/en/ws28xx_generated.yaml"


def put(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


async def say(home, text, language="en"):
    await home.hass.async_block_till_done()
    result = await conversation.async_converse(home.hass, text, None, Context(), language)
    return result.response.speech["plain"]["speech"]


async def remove(home, entry):
    await home.hass.config_entries.async_remove(entry.entry_id)
    await home.hass.async_block_till_done()


async def test_the_file_goes_with_the_last_node(home, ours, entry, virtual_node):
    second = await home.add_node(await virtual_node())
    await home.add_strip(second, "Shelf")
    await remove(home, entry)
    assert await say(home, "set the shelf to rainbow") == "Shelf is showing Rainbow."
    assert "Kitchen" not in ours.read_text()
    await remove(home, second)
    assert list(ours.parent.iterdir()) == []
    assert (await say(home, "stop all effects")).startswith("Sorry")


async def test_the_file_is_written_only_when_its_sentences_change(home, ours, entry):
    await say(home, "set the kitchen to rainbow")
    before = ours.stat().st_mtime_ns
    await say(home, "next effect on the kitchen")
    home.hass.states.async_set("switch.kettle", "on")
    await home.hass.config_entries.async_reload(entry.entry_id)
    await home.hass.async_block_till_done()
    assert ours.stat().st_mtime_ns == before


@pytest.mark.parametrize("language", ["en", "en-GB"])
async def test_a_look_can_be_said_from_its_saving_to_its_deleting(home, ours, entry, language):
    await say(home, "set the kitchen to rainbow", language)
    await home.call("ws28xx.save_look", LIGHT, name="Tea (for|two)")
    answer = await say(home, "set the kitchen to tea for two", language)
    assert answer == "Kitchen is showing Tea (for|two)."
    assert (await say(home, "set the kitchen to tea two", language)).startswith("Sorry")
    await home.hass.services.async_call("ws28xx", "delete_look", {"name": "Tea (for|two)"}, True)
    assert (await say(home, "set the kitchen to tea for two", language)).startswith("Sorry")


async def test_a_file_from_another_release_is_replaced(home, ours, node):
    await home.add_strip(await home.add_node(node))
    put(ours, "# WS28xx sentences for Assist, format 7.\nlanguage: en\n")
    await home.add_strip(home.hass.config_entries.async_entries("ws28xx")[0], "Shelf", pin=13)
    assert await say(home, "set the shelf to rainbow") == "Shelf is showing Rainbow."


async def test_a_users_file_of_that_name_is_neither_replaced_nor_removed(home, ours, node, caplog):
    put(ours, theirs := THEIRS.format(language="en"))
    entry = await home.add_node(node)
    await home.add_strip(entry)
    await home.add_strip(entry, "Shelf", pin=13)
    assert await say(home, "abracadabra kitchen candle") == "Kitchen is showing Candle."
    assert caplog.text.count("Give it another name") == 1
    await remove(home, entry)
    assert ours.read_text() == theirs


@pytest.mark.parametrize("language", ["en", "de"])
async def test_a_users_sentences_for_the_first_releases_intents_work(home, ours, entry, language):
    put(
        home.config_dir / f"custom_sentences/{language}/ws28xx.yaml",
        THEIRS.format(language=language),
    )
    for sentence, answer in {
        "abracadabra kitchen candle": "Kitchen is showing Candle.",
        "presto kitchen": "Kitchen is at 150 percent speed.",
        "basta kitchen": "Stopped the effect on Kitchen.",
    }.items():
        assert await say(home, sentence, language) == answer


async def test_a_users_sentence_with_the_same_words_comes_first(home, ours, entry):
    put(
        ours.with_name("mine.yaml"),
        "language: en\nintents: {Mine: {data: [{sentences: [play rain on the kitchen]}]}}",
    )
    calls = async_mock_intent(home.hass, "Mine")
    await home.hass.async_block_till_done()
    await conversation.async_converse(home.hass, "play rain on the kitchen", None, Context())
    assert (len(calls), home.state(LIGHT).state) == (1, "off")


async def test_a_folder_that_cannot_be_made_is_reported_and_tried_again(home, ours, node, caplog):
    put(ours.parent, "in the way")
    await home.add_strip(await home.add_node(node))
    await home.hass.async_block_till_done()
    assert "Cannot update Assist's sentences" in caplog.text
    ours.parent.unlink()
    for is_exposed in (False, True):
        async_expose_entity(home.hass, "conversation", LIGHT, is_exposed)
    assert await say(home, "set the kitchen to rainbow") == "Kitchen is showing Rainbow."
