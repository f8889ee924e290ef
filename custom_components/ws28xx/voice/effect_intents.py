"""The intents that start, change and stop an effect."""

from typing import Any, ClassVar

import voluptuous as vol
from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_BRIGHTNESS_PCT, ATTR_EFFECT
from homeassistant.const import SERVICE_TURN_ON, STATE_OFF
from homeassistant.core import State
from homeassistant.helpers import intent

from ..effects.names import EFFECT_OFF
from ..looks.collection import EffectCollection
from .answers import AnswerError, being, named, without_effect
from .handler import NO_EFFECT, LightIntent, Request, choices_of
from .playlist_intent import async_skip, playing
from .targets import segments_among

NEXT, PREVIOUS = "next", "previous"


class SetEffect(LightIntent):
    """Starts an effect or a look, with its settings as they were left."""

    intent_type = "Ws28xxSetEffect"
    title = "Set LED strip effect"
    description = "Turns an LED strip on with an effect or a saved look"
    own_slots: ClassVar[dict[Any, Any]] = {
        vol.Required(ATTR_EFFECT): intent.non_empty_string,
        vol.Optional(ATTR_BRIGHTNESS, description="In percent, if one was given"): vol.All(
            vol.Coerce(float), vol.Range(min=1, max=100)
        ),
    }
    advice = "Say the name of an effect, and a brightness from 1 to 100 percent if you like."

    async def _async_act(self, request: Request) -> str:
        if (effect := request.effect_said()) in request.collection.names:
            return await _async_start(request, effect)
        if effect in NO_EFFECT:
            return await _async_stop(request, request.running)
        # Such as "Segments only", which not every light offers.
        lights = [light for light in request.lights if effect in choices_of(light)]
        await request.async_call(SERVICE_TURN_ON, lights, effect=effect)
        return f"{being(lights)} set to {effect}."


class StepEffect(LightIntent):
    """Goes through the list of effects. Lights that are asked together get the same one."""

    intent_type = "Ws28xxStepEffect"
    title = "Next or previous LED strip effect"
    description = "Shows the next or the previous effect on an LED strip, but none that flashes"
    own_slots: ClassVar[dict[Any, Any]] = {vol.Required("direction"): vol.In([NEXT, PREVIOUS])}

    async def _async_act(self, request: Request) -> str:
        collection = request.collection
        if request.values["direction"] == NEXT and playing(request):
            return await async_skip(request)
        # A hidden effect that is running still has its place.
        names = collection.favorites_first(collection.names)
        if request.values["direction"] == PREVIOUS:
            names.reverse()
        if now := next(filter(None, map(request.effect_of, request.lights)), None):
            after = names.index(now) + 1
            names = names[after:] + names[:after]
        # In a playlist, "next" would never lead out of it again.
        listed = set(collection.listed) - set(collection.playlists.names)
        listed = listed.intersection(*map(choices_of, request.lights))
        calm = (name for name in names if name in listed and _is_calm(collection, name))
        if (effect := next(calm, None)) is None:
            raise AnswerError(
                "Every effect flashes or is hidden. Say the name of the one that you want."
            )
        return await _async_start(request, effect)


class StopEffect(LightIntent):
    """Goes back to the plain colour."""

    intent_type = "Ws28xxStopEffect"
    title = "Stop LED strip effect"
    description = "Stops an LED strip's effect and leaves it on in its plain colour"
    own_slots: ClassVar[dict[Any, Any]] = {
        vol.Optional(
            ATTR_EFFECT, description="Of several strips, stop only those that show this effect"
        ): intent.non_empty_string
    }

    async def _async_act(self, request: Request) -> str:
        return await _async_stop(request, request.running_as_said())


def _is_calm(collection: EffectCollection, name: str) -> bool:
    look = collection.looks.find(name)
    names = [part.effect for part in look.with_parts] if look else [name]
    return not any(
        effect and effect.flashes for effect in map(collection.catalog.effects.find, names)
    )


async def _async_start(request: Request, effect: str) -> str:
    data = {ATTR_EFFECT: effect}
    if ATTR_BRIGHTNESS in request.values:
        data[ATTR_BRIGHTNESS_PCT] = request.values[ATTR_BRIGHTNESS]
    followers = await _async_followers(request)
    lights = [light for light in request.lights if light.entity_id not in followers]
    await request.async_call(SERVICE_TURN_ON, lights, **data)
    return f"{being(lights)} showing {effect}."


async def _async_stop(request: Request, running: list[State]) -> str:
    # Asking a light that is off for no effect would turn it on.
    if not running:
        return without_effect(request.lights)
    await request.async_call(SERVICE_TURN_ON, running, effect=EFFECT_OFF)
    return f"Stopped the effect on {named(running)}."


async def _async_followers(request: Request) -> set[str]:
    """Return the ids of the segments that show their strip's look, if that strip is asked too.

    With an effect of their own they would stop following it, and break its picture into pieces.
    """
    hass = request.intent.hass
    segments = segments_among(hass, request.lights)
    # A light that is off does not say what it will show.
    if dark := [segment for segment in segments if segment.state == STATE_OFF]:
        await request.async_call(SERVICE_TURN_ON, dark)
    own_looks = {None, EFFECT_OFF, *request.collection.names}
    return {
        now.entity_id
        for segment in segments
        if (now := hass.states.get(segment.entity_id))
        and now.attributes.get(ATTR_EFFECT) not in own_looks
    }
