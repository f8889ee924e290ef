"""What people say in a furnished home, through Assist's real default agent."""

import pytest
from home_assistant_intents import get_intents
from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.looks.collection import COLLECTION

SHELF, DESK, PORCH = "light.shelf", "light.desk", "light.porch"
DEN, ALL = [SHELF, DESK], [SHELF, DESK, PORCH]
SPEED, PALETTE = "number.shelf_speed", "select.shelf_palette"


class House:
    """Shelf and Desk are in the den, upstairs. Porch is on the porch. The study has none."""

    def __init__(self, home, entry):
        self.home, self.hass, self.entry = home, home.hass, entry
        self.entities, self.areas = er.async_get(home.hass), ar.async_get(home.hass)

    def furnish(self, entity_id, name, area=None, platform="other", **attributes):
        domain, object_id = entity_id.split(".")
        self.entities.async_get_or_create(
            domain, platform, object_id, suggested_object_id=object_id, original_name=name
        )
        self.entities.async_update_entity(entity_id, area_id=area)
        self.hass.states.async_set(entity_id, "on", {"friendly_name": name, **attributes})
        async_expose_entity(self.hass, "conversation", entity_id, True)

    def place(self, light, area):
        device_id = self.entities.async_get(light).device_id
        dr.async_get(self.hass).async_update_device(device_id, area_id=area)

    async def hear(self, text, room=None):
        await self.hass.async_block_till_done()
        satellite = room and f"assist_satellite.{room}"
        result = await conversation.async_converse(
            self.hass, text, None, Context(), satellite_id=satellite
        )
        return result.response

    async def say(self, text, room=None):
        return (await self.hear(text, room)).speech["plain"]["speech"]

    def showing(self, effect):
        return [each for each in ALL if self.home.state(each).attributes["effect"] == effect]

    async def save_looks(self, *names):
        for name in names:
            await self.home.call("ws28xx.save_look", SHELF, name=name)
        # Lists every look at once, however quickly they were saved.
        await self.hass.data[COLLECTION].async_reload()

    def picture(self):
        attributes = self.home.state(SHELF).attributes
        return [attributes[key] for key in ("effect", "brightness", "rgb_color")]

    async def reset(self):
        await self.home.call("ws28xx.set_effect", ALL, effect="Candle")


@pytest.fixture
async def house(home, node, no_loop_debug):
    hass = home.hass
    for component in ("homeassistant", "conversation"):
        assert await async_setup_component(hass, component, {})
    house = House(home, await home.add_node(node))
    upstairs = fr.async_get(hass).async_create("Upstairs")
    house.areas.async_create("Den", aliases={"Snug"}, floor_id=upstairs.floor_id)
    for area in ("Porch", "Study"):
        house.areas.async_create(area)
    for name, pin, area in (("Shelf", 4, "den"), ("Desk", 13, "den"), ("Porch", 14, "porch")):
        await home.add_strip(house.entry, name, pin=pin)
        house.place(f"light.{name.lower()}", area)
    house.entities.async_update_entity(SHELF, aliases=[er.COMPUTED_NAME, "Bookcase"])
    for area in ("den", "porch", "study"):
        house.furnish(f"assist_satellite.{area}", f"Satellite {area}", area)
    house.furnish("media_player.speaker", "Speaker", "den")
    house.furnish("fan.fan", "Fan", "den")
    house.furnish("switch.fairy_lights", "Fairy lights", "porch")
    house.furnish("light.lamp", "Reading lamp", "den", effect_list=["Rainbow"])
    house.furnish("light.study", "Study strip", "study", effect_list=["Rainbow"])
    return house


def heard_in(sentence):
    """Split "den: next effect" into the sentence and the room of the satellite that hears it."""
    room, _, text = sentence.rpartition(": ")
    return text, room or None


STARTS = {
    ("Rainbow", SHELF): [
        "set the shelf to rainbow",
        "put the rainbow effect on the shelf",
        "Set the bookcase to Rainbow.",
        "make the shelf rainbow",
        "turn the shelf rainbow",
        "change the shelf lights to rainbow please",
        "switch my shelf strip to rainbow mode",
        "put the shelf on rainbow",
        "put rainbow on the shelf",
        "show me a rainbow on the shelf",
        "turn on rainbow on the shelf",
        "turn on the shelf with the rainbow effect",
        "give the shelf a rainbow effect",
        "can you run the rainbow animation on the shelf",
        "I want the rainbow effect on the shelf",
        "rainbow on the shelf",
        "shelf to rainbow",
        "set the shelf in the den to rainbow",
        "change the effect on the shelf to rainbow",
        "porch: set the shelf to rainbow",
        "set the den shelf to rainbow",
        "set the shelf to rainbows",
        "set the effect to rainbow on the shelf",
        "turn on the shelf in rainbow mode",
        "shelf rainbow",
        "shelf effect rainbow",
        "give me a rainbow on the shelf",
        "select the rainbow effect on the shelf",
        "play the effect called rainbow on the shelf",
    ],
    ("Fireplace", SHELF): [
        "play fireplace on the shelf",
        "den: play fireplace on the shelf",
        "start the fireplace on the bookcase",
        "set the shelf to the fire effect",
        "set the shelf to fire",
        "set the shelf effect to fire place",
        "have the shelf show the fireplace",
        "make the shelf look like a fireplace",
    ],
    ("Twinkle", SHELF): ["make the shelf twinkle"],
    ("Lava lamp", SHELF): ["set the shelf to lava lamp", "play the lava effect on the shelf"],
    ("Theatre chase", SHELF): [
        "set the shelf to theater chase",
        "set the shelf to a theatre effect",
    ],
    ("Color fade", SHELF): ["set the shelf to colour fade"],
    ("Thunderstorm", SHELF): ["start the thunder effect on the shelf", "set the shelf to storm"],
    ("Fireplace", *DEN): [
        "set the den lights to the fireplace effect",
        "set the den to fireplace",
        "set the den's lights to fireplace",
        "can I have the fireplace on the den lights",
        "set the snug lights to the fire effect",
        "set all the lights in the den to fireplace",
        "play the fireplace effect in the den",
        "play the fire effect in the den",
        "play fireplace on the den lights",
        "play fireplace on the strips in the den",
        "set the effect in the den to fireplace",
        "set the upstairs lights to fireplace",
        "set the lights upstairs to fireplace",
        "play the fireplace effect upstairs",
        "start the fireplace in the den",
        "set the lights to fireplace in the den",
        "change the effect to fireplace in the den",
        "den: set all the lights in here to fireplace",
        "den: set the lights to fireplace",
        "den: set the lights in here to the fire effect",
        "den: play the fireplace effect",
        "den: start the fireplace effect in here",
        "den: change the effect to fireplace",
    ],
    ("Ocean", PORCH): [
        "set the porch to ocean",
        "play ocean on the porch",
        "play ocean in the porch",
        "porch: ocean effect",
    ],
    ("Ocean", *ALL): [
        "set all the strips to ocean",
        "den: set all the strips to ocean",
        "den: set all the lights to ocean",
        "play ocean on all the lights",
        "set the whole house to ocean",
        "set the lights to ocean everywhere",
        "play the ocean effect everywhere",
        "set the lights in the whole house to ocean",
    ],
    ("Candy cane", SHELF): [
        "next effect on the shelf",
        "play the next effect on the shelf",
        "skip to the next effect on the bookcase",
        "set the shelf to the next effect",
        "try another effect on the shelf",
        "change the shelf effect",
        "shelf next effect",
        "next shelf effect",
    ],
    ("Candy cane", *DEN): ["next effect in the den", "den: next effect", "den: change the effect"],
    ("Building blocks", SHELF): [
        "previous effect on the shelf",
        "go back to the last effect on the shelf",
    ],
    ("Building blocks", *DEN): ["previous effect in the den"],
    ("Rain", *DEN): ["play the rain effect in the den"],
    ("off", SHELF): [
        "stop the effect on the shelf",
        "turn off the shelf effect",
        "stop the candle on the shelf",
        "no more effects on the shelf",
        "set the shelf to no effect",
        "set the shelf to a solid colour",
        "make the shelf stop flashing",
        "stop the shelf",
        "set the shelf back to normal",
    ],
    ("off", *DEN): [
        "stop the effects in the den",
        "stop all effects in the den",
        "turn off the den effects",
        "stop all effects upstairs",
        "turn all the effects off in the snug",
        "den: stop the effect",
        "den: stop all effects in here",
        "den: turn off the candle effect",
    ],
    ("off", *ALL): [
        "stop all effects",
        "den: stop all effects",
        "study: turn off all the light effects",
        "turn all effects off",
        "stop the effects everywhere",
    ],
}


async def test_effects_start_step_and_stop_however_it_is_put(house):
    wrong = {}
    for (effect, *lights), sentences in STARTS.items():
        for sentence in sentences:
            await house.reset()
            answer = await house.say(*heard_in(sentence))
            untouched = [each for each in ALL if each not in lights]
            if (house.showing(effect), house.showing("Candle")) != (lights, untouched):
                wrong[sentence] = answer
    assert wrong == {}


SETTINGS = {
    (SPEED, "20"): [
        "set the shelf speed to 20 percent",
        "set the shelf speed to 20%",
        "set the speed of the shelf to twenty percent",
        "change the bookcase's effect speed to 20",
        "shelf speed 20 percent",
        "set the speed to 20 percent on the shelf",
        "set the effect speed to 20 percent in the den",
        "set the shelf to 20 percent speed",
        "set the effect speed in the den to 20 percent",
        "set the den lights speed to 20 percent",
        "set the den effect speed to 20 percent",
        "den: set the effect speed to 20 percent",
        "lower the shelf speed by 80 percent",
    ],
    (SPEED, "250"): [
        "turn up the speed on the shelf to 250 percent",
        "set the shelf speed to two hundred and fifty percent",
    ],
    (SPEED, "50"): ["set the shelf to half speed", "set the shelf speed to slow"],
    (SPEED, "400"): ["run the shelf at full speed", "set the shelf speed to max"],
    (SPEED, "120"): ["make the shelf 20% faster", "speed up the shelf by 20"],
    (SPEED, "150"): [
        "speed up the den lights",
        "speed up all the effects",
        "increase the shelf speed",
        "make the shelf much faster",
        "speed up the candle on the shelf",
        "den: make the candle effect faster",
        "turn the speed of the shelf up a bit",
        "make the effect in the den go faster",
        "den: make the lights faster",
        "den: speed up the effect",
    ],
    (SPEED, "67"): ["slow down the bookcase", "shelf slower", "den: slow the effect down a little"],
    (PALETTE, "Ocean"): [
        "set the shelf palette to ocean",
        "set the shelf to the ocean palette",
        "use the ocean palette on the bookcase",
        "change the colour palette of the shelf to ocean, please",
        "set the shelf pallet to ocean",
        "set the shelf color scheme to ocean",
        "set the palette to ocean on the shelf",
        "set the palette in the den to ocean",
        "den: set the palette to ocean",
        "den: use the ocean palette",
    ],
    (PALETTE, "Warm white"): ["set the shelf palette to warm white"],
    (PALETTE, "Cherry blossom"): ["set the den lights to the cherry palette"],
}


async def test_speed_and_palette_change_however_it_is_put_and_nothing_dims(house):
    wrong = {}
    for (entity_id, wanted), sentences in SETTINGS.items():
        for sentence in sentences:
            await house.reset()
            before = house.picture()
            answer = await house.say(*heard_in(sentence))
            if (house.home.state(entity_id).state, house.picture()) != (wanted, before):
                wrong[sentence] = answer
    assert wrong == {}
    for sentence in ("reset the shelf palette", "set the shelf palette to normal"):
        await house.say("set the shelf palette to ocean")
        assert await house.say(sentence) == "Shelf is using the effect's own palette."


async def test_questions_are_answered(house):
    assert await house.say("what effect is on the shelf") == "Shelf is off."
    await house.reset()
    await house.home.call("light.turn_on", PORCH, effect="off")
    await house.home.call("ws28xx.set_effect", SHELF, effect="Comet", palette="Ice", speed=30)
    answers = {
        "what effect is on the shelf": "Shelf is showing Comet.",
        "Which effect is the bookcase showing?": "Shelf is showing Comet.",
        "what's playing on the shelf": "Shelf is showing Comet.",
        "what is the shelf doing": "Shelf is showing Comet.",
        "is the shelf running an effect": "Shelf is showing Comet.",
        "what is the shelf's effect": "Shelf is showing Comet.",
        "what effects are running in the den": "Shelf is showing Comet. Desk is showing Candle.",
        "den: what effect is this": "Shelf is showing Comet. Desk is showing Candle.",
        "is there an effect on the porch": "Porch is not running an effect.",
        "what palette is on the shelf": "Shelf is using the Ice palette.",
        "what effect does the shelf have": "Shelf is showing Comet.",
        "what speed is the shelf at": "Shelf is at 30 percent speed.",
        "what's the speed of the shelf": "Shelf is at 30 percent speed.",
    }
    assert {each: await house.say(*heard_in(each)) for each in answers} == answers


async def test_a_mistake_is_explained_and_changes_nothing(house, caplog):
    await house.reset()
    before = [house.home.state(each) for each in (SHELF, SPEED, PALETTE)]
    for sentence, answer in {
        "next effect": "Which strip? Say its name or its area.",
        "set the lights to rainbow": "Which strip? Say its name or its area.",
        "set the shelf speed to 900 percent": "Say a speed from 0 to 400 percent.",
        "set the shelf speed to banana": "Say a speed from 0 to 400 percent.",
        "set the shelf to the spark effect": "That could be Sparkle or Sparkler. Say its whole",
        "set the shelf to fire pit effect": "I don't know an effect called fire pit. Try Fire",
        "set the shelf to a holiday effect": "That could be ",
        "stop the rain effect in the den": "Shelf and Desk are not showing Rain.",
        "set the shelf to the effect": "I don't know an effect called the.",
        "set the shelf palette to deep ocean": "I don't know a palette called deep ocean. Try Oce",
    }.items():
        response = await house.hear(sentence)
        assert response.response_type is intent.IntentResponseType.ERROR
        assert response.speech["plain"]["speech"].startswith(answer)
    assert [house.home.state(each) for each in (SHELF, SPEED, PALETTE)] == before
    assert "Intent handling error" not in caplog.text


NOT_OURS = [
    "set the shelf to red",
    "set the shelf to white",
    "make the shelf red",
    "set the shelf to 20 percent",
    "set the shelf to max",
    "set the shelf to warm white",
    "set the shelf to candle light",
    "set the den lights to warm white",
    "set the den lights to red",
    "set the den lights to 20 percent",
    "set the lights in the den to daylight",
    "den: set the lights to red",
    "turn the shelf on",
    "turn the shelf up",
    "turn off the den lights",
    "turn off the shelf and turn on the desk",
    "turn off all the lights",
    "is the shelf on",
    "what lights are on in the den",
    "set the fan speed to 20 percent",
    "set the den fan speed to 20 percent",
    "set the den speed to 20 percent",
    "den: set the speed to 20 percent",
    "den: set the fan speed to 20 percent",
    "speed up the fan",
    "speed up strip 2",
    "set the den back to normal",
    "play fireplace on the speaker",
    "play the rainbow effect on the speaker",
    "play rain in the den",
    "play rain in the upstairs",
    "play the butterfly effect in the den",
    "den: play rain",
    "den: play the butterfly effect",
    "what's playing on the speaker",
    "next track on the speaker",
    "next track in the den",
    "den: next",
    "den: stop",
    "den: turn off the sound effects",
    "start a timer for 5 minutes",
    "stop the timer in the den",
    "den: stop the timer",
    "turn on the fairy lights on the porch",
    "turn off the fairy lights on the porch",
    "porch: turn on the fairy lights",
    "turn on the running lights in the den",
    "turn on the television in the den",
    "start the timer in the den",
    "turn off the lava lamp in the den",
    "set the speed to 20 percent in the den",
    "set the shelf to red at 50 percent",
    "set the reading lamp to rainbow",
    "set the reading lamp effect to rainbow",
    "next effect on the reading lamp",
    "set the study strip to the rainbow effect",
    "set the study lights to rainbow",
    "study: next effect",
    "set the garage lights to rainbow",
    "set the nonsense to red",
    "add rainbow effect to my shopping list",
]


@pytest.fixture
def outcomes(house, monkeypatch):
    """Return what Assist makes of sentences: the intents that it would run, and its answer."""
    calls = []

    async def record(hass, platform, intent_type, slots, *args, **kwargs):
        calls.append((intent_type, {name: slot["value"] for name, slot in slots.items()}))
        return intent.IntentResponse("en")

    async def outcomes(sentences):
        found = {}
        with monkeypatch.context() as patch:
            patch.setattr(intent, "async_handle", record)
            for sentence in sentences:
                answer = (await house.hear(*heard_in(sentence))).speech
                found[sentence] = (calls.copy(), answer)
                calls.clear()
        return found

    return outcomes


async def without_our_sentences(house):
    await house.hass.async_block_till_done()
    (house.home.config_dir / "custom_sentences/en/ws28xx_generated.yaml").unlink()
    await conversation.async_get_agent(house.hass).async_reload()


async def test_other_sentences_go_as_they_would_without_us(house, outcomes):
    await house.reset()
    await house.save_looks("Red", "White", "Warm white", "Candle light", "Daylight")
    await house.save_looks("20 percent", "Max", "On")
    with_us = await outcomes(NOT_OURS)
    await without_our_sentences(house)
    assert with_us == await outcomes(NOT_OURS)
    for sentence in ("set the shelf to white", "set the lights in the den to daylight"):
        assert [name for name, _ in with_us[sentence][0]] == ["HassLightSet"]


async def test_a_look_named_like_any_standard_setting_needs_the_word_effect(house, outcomes):
    lists = get_intents("en")["lists"]
    colors = [each["out"] for each in lists["color"]["values"]]
    names = [*colors, "cool white", "cold white", "day light", "minimum", "highest", "fifty"]
    await house.reset()
    await house.save_looks(*names)
    for name in names:
        assert await house.say(f"set the desk to the {name} look") == f"Desk is showing {name}."
    sentences = [f"set the shelf to {name}" for name in names]
    with_us = await outcomes(sentences)
    await without_our_sentences(house)
    assert with_us == await outcomes(sentences)


async def test_a_name_that_another_device_has_too_is_ours_only_where_that_is_plain(house, outcomes):
    house.furnish("media_player.shelf", "Shelf")
    house.furnish("fan.desk", "Desk")
    house.furnish("light.den_strip", "Den strip", "den")
    house.furnish("light.shelf_light", "Shelf light")
    house.furnish("light.bookcase", "Bookcase")
    house.furnish("light.leds", "LED strip", "den")
    house.furnish("light.den_lights", "Den lights", platform="group")
    for sentence, lights in {
        "set the shelf to ocean": [SHELF],
        "play ocean on the shelf strip": [SHELF],
        "play the ocean effect on the shelf": [SHELF],
        "play ocean on the desk": [DESK],
        "set the den lights to ocean": DEN,
    }.items():
        await house.reset()
        await house.say(sentence)
        assert house.showing("Ocean") == lights, sentence
    assert await house.say("set the desk effect speed to 20") == "Desk is at 20 percent speed."
    theirs = [
        "play ocean on the shelf",
        "set the desk speed to 20 percent",
        "set the den strip to ocean",
        "set the shelf light to the ocean effect",
        "set the bookcase effect to ocean",
        "den: set the led strip to ocean",
    ]
    with_us = await outcomes(theirs)
    await without_our_sentences(house)
    assert with_us == await outcomes(theirs)


async def test_a_device_or_scene_named_like_an_effect_keeps_its_sentences(house, outcomes):
    house.furnish("switch.fireplace", "Gas fireplace", "den")
    house.furnish("script.rainbow", "Rainbow effect")
    house.furnish("scene.shelf_ocean", "Shelf ocean")
    house.furnish("vacuum.comet", "Comet", "den")
    house.furnish("light.den_shelf", "Den shelf")
    for sentence, effect in {
        "turn on the fireplace effect in the den": "Fireplace",
        "den: play the rainbow effect": "Rainbow",
        "start the comet on the shelf": "Comet",
        "set the shelf to ocean": "Ocean",
    }.items():
        await house.say(*heard_in(sentence))
        assert SHELF in house.showing(effect), sentence
    theirs = [
        "turn on the fireplace in the den",
        "turn off the fireplace in the den",
        "den: run the rainbow effect",
        "turn off the rainbow effect",
        "shelf ocean",
        "start comet in the den",
        "set the den shelf to rain",
    ]
    with_us = await outcomes(theirs)
    await without_our_sentences(house)
    assert with_us == await outcomes(theirs)


async def test_an_effect_and_a_brightness_can_be_said_together(house):
    await house.say("set the shelf to rainbow at 20 percent")
    attributes = house.home.state(SHELF).attributes
    assert (attributes["effect"], attributes["brightness"]) == ("Rainbow", 51)


async def test_next_goes_round_every_calm_effect_and_look_and_previous_goes_back(house):
    await house.home.add_segment(house.entry, "Corner", 1, 2, title="Shelf")
    for effect, look in (("Strobe", "Rave"), ("Ocean", "Bath")):
        await house.home.call("ws28xx.set_effect", SHELF, effect=effect, speed=50)
        await house.save_looks(look)
    await house.home.call("light.turn_on", "light.corner")
    answer = await house.say("set the effect in the den to segments only")
    assert (answer, house.showing("Segments only")) == ("Shelf is set to Segments only.", [SHELF])
    assert await house.say("what effect is on the shelf") == "Shelf is set to Segments only."
    effects = house.hass.data[COLLECTION].catalog.effects
    calm = [
        "Bath",
        *(effect.name for effect in effects if not (effect.flashes or effect.is_matrix)),
    ]
    for wanted in [*calm, "Bath"]:
        assert await house.say("next effect on the shelf") == f"Shelf is showing {wanted}."
    await house.say("previous effect on the shelf")
    assert house.showing(calm[-1]) == [SHELF]


async def test_an_effect_for_a_room_spares_the_segments_that_follow_their_strip(house):
    await house.home.add_segment(house.entry, "Corner", 1, 2, title="Shelf")
    house.place("light.corner", "den")
    assert await house.say("set the den to ocean") == "Shelf and Desk are showing Ocean."
    await house.say("turn off the den lights")
    assert await house.say("set the den to comet") == "Shelf and Desk are showing Comet."
    corner = house.home.state("light.corner")
    assert (corner.state, corner.attributes["effect"]) == ("on", "Same as strip")
    assert await house.say("set the corner to rain") == "Corner is showing Rain."
    answer = await house.say("set the corner effect to same as strip")
    assert answer == "Corner is set to Same as strip."


async def test_stopping_leaves_dark_lights_dark_and_other_effects_running(house):
    await house.say("set the shelf to ocean")
    await house.say("set the desk to rain")
    assert await house.say("stop the rain effect in the den") == "Stopped the effect on Desk."
    assert await house.say("stop all effects") == "Stopped the effect on Shelf."
    assert [house.home.state(each).state for each in ALL] == ["on", "on", "off"]


async def test_an_effect_that_is_named_is_the_only_one_to_speed_up(house):
    await house.say("set the shelf to ocean")
    await house.say("set the desk to rain")
    assert await house.say("speed up the rain in the den") == "Desk is at 150 percent speed."
    assert house.home.state(SPEED).state == "100"


async def test_a_name_that_holds_another_means_its_own_strip(house):
    house.entities.async_update_entity(PORCH, aliases=["Shelf 2", "Den shelf", "Lights upstairs"])
    await house.reset()
    for name in ("shelf 2", "the den shelf", "the lights upstairs"):
        assert (await house.say(f"speed up {name}")).startswith("Porch is at"), name


async def test_two_strips_of_one_name_are_told_apart_by_the_room(house):
    house.entities.async_update_entity(PORCH, aliases=["Shelf"])
    assert (await house.say("set the shelf to ocean")).startswith("Several lights are called")
    await house.say("set the shelf to ocean", "porch")
    await house.say("set the shelf in the den to rain")
    assert (house.showing("Ocean"), house.showing("Rain")) == ([PORCH], [SHELF])
