"""The intents. A mistake is answered with a sentence that says what to try."""

import difflib
from typing import Any

import voluptuous as vol
from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE, Platform
from homeassistant.core import State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..const import DOMAIN, MAX_SPEED
from ..effects.names import EFFECT_OFF, SEGMENTS_ONLY, key_of
from ..library import LIBRARY, nearest
from ..protocol import MAX_LABEL_BYTES, NORMAL_SPEED
from .targets import is_ours

FASTER, SLOWER, NORMAL = "faster", "slower", "normal"

_SPEED_STEP = 1.5
_LEAST_SPEED = 10
# Near enough for "theater chase" or "candles", which speech recognition may well give.
_SAME_NAME = 0.88
_NO_EFFECT = ("none", "nothing")


class AnswerError(intent.IntentHandleError):
    """A failure whose text is fit to be spoken."""


class _LightIntent(intent.IntentHandler):
    """Finds the exposed lights that are meant, and acts on each."""

    title: str

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {
            vol.Optional("name"): intent.non_empty_string,
            vol.Optional("area"): intent.non_empty_string,
            vol.Optional("preferred_area_id"): intent.non_empty_string,
        }

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        slots = self.async_validate_slots(intent_obj.slots)
        values = {name: slot["value"] for name, slot in slots.items()}
        lights = _find_lights(intent_obj, values)
        answers = [await self._async_act(intent_obj, light, values) for light in lights]
        response = intent_obj.create_response()
        response.async_set_speech(" ".join(answers))
        response.async_set_results(
            [
                intent.IntentResponseTarget(
                    type=intent.IntentResponseTargetType.ENTITY, name=each.name, id=each.entity_id
                )
                for each in lights
            ]
        )
        return response

    async def _async_act(self, request: intent.Intent, light: State, values: dict[str, str]) -> str:
        raise NotImplementedError


class SetEffect(_LightIntent):
    """Starts an effect or a look."""

    intent_type = "Ws28xxSetEffect"
    title = "Set LED strip effect"
    description = "Turns an LED strip on with an effect or a saved look"

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {**super().slot_schema, vol.Required(ATTR_EFFECT): intent.non_empty_string}

    async def _async_act(self, request: intent.Intent, light: State, values: dict[str, str]) -> str:
        names = request.hass.data[LIBRARY].names
        said = values[ATTR_EFFECT].strip()
        if (effect := _name_meant(said, [EFFECT_OFF, *_NO_EFFECT, *names])) is None:
            raise AnswerError(f"I don't know an effect called {said}. Try {nearest(said, names)}.")
        if effect not in names:
            return await _async_stop_effect(request, light)
        await _async_call(request, DOMAIN, "set_effect", light.entity_id, effect=effect)
        return f"{light.name} is showing {effect}."


class StopEffect(_LightIntent):
    """Goes back to the plain colour."""

    intent_type = "Ws28xxStopEffect"
    title = "Stop LED strip effect"
    description = "Stops an LED strip's effect and leaves it on in its plain colour"

    async def _async_act(self, request: intent.Intent, light: State, values: dict[str, str]) -> str:
        return await _async_stop_effect(request, light)


class ChangeSpeed(_LightIntent):
    """Moves the speed by a step that can be seen."""

    intent_type = "Ws28xxChangeSpeed"
    title = "Change LED strip effect speed"
    description = "Makes the effect on an LED strip faster or slower, or its normal speed again"

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {**super().slot_schema, vol.Required("change"): vol.In([FASTER, SLOWER, NORMAL])}

    async def _async_act(self, request: intent.Intent, light: State, values: dict[str, str]) -> str:
        if not _runs_effect(light):
            return f"{light.name} is not running an effect."
        speed = _speed_of(request, light)
        now, change = float(speed.state), values["change"]
        wanted = {
            FASTER: min(max(now * _SPEED_STEP, _LEAST_SPEED), MAX_SPEED),
            SLOWER: min(max(now / _SPEED_STEP, _LEAST_SPEED), now),
            NORMAL: NORMAL_SPEED,
        }[change]
        if wanted == now and change != NORMAL:
            return f"{light.name} cannot go any {change}."
        await _async_call(request, Platform.NUMBER, "set_value", speed.entity_id, value=wanted)
        return f"{light.name} is at {round(wanted)} percent speed."


INTENTS = (SetEffect(), StopEffect(), ChangeSpeed())


def _find_lights(request: intent.Intent, values: dict[str, str]) -> list[State]:
    hass, name, here = request.hass, values.get("name"), values.get("preferred_area_id")
    area = values.get("area") or (None if name else here)
    if not (name or area):
        raise AnswerError("Which strip? Say its name or its area.")
    constraints = intent.MatchTargetsConstraints(
        name=name, area_name=area, domains={Platform.LIGHT}, assistant=request.assistant
    )
    match = intent.async_match_targets(hass, constraints, intent.MatchTargetsPreferences(here))
    if match.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME:
        raise AnswerError(f"Several lights are called {name}. Give them different names.")
    lights = [light for light in match.states if match.is_match and is_ours(hass, light)]
    if not lights:
        raise AnswerError(f"I can't find a WS28xx strip {f'called {name}' if name else 'there'}.")
    connected = [light for light in lights if light.state != STATE_UNAVAILABLE]
    if not connected:
        raise AnswerError(f"{lights[0].name} is not connected.")
    return connected


def _name_meant(said: str, names: list[str]) -> str | None:
    by_key = {key_of(name): name for name in names}
    plain = said.casefold().removeprefix("the ").removeprefix("a ").removesuffix(" effect")
    for words in (said, plain):
        key = key_of(words)[:MAX_LABEL_BYTES]
        if close := difflib.get_close_matches(key, by_key, n=1, cutoff=_SAME_NAME):
            return by_key[close[0]]
    return None


def _runs_effect(light: State) -> bool:
    return light.attributes.get(ATTR_EFFECT) not in (None, EFFECT_OFF, SEGMENTS_ONLY)


def _speed_of(request: intent.Intent, light: State) -> State:
    registry = er.async_get(request.hass)
    unique_id = f"{registry.entities[light.entity_id].unique_id}_speed"
    entity_id = registry.async_get_entity_id(Platform.NUMBER, DOMAIN, unique_id)
    if entity_id is None or (speed := request.hass.states.get(entity_id)) is None:
        raise AnswerError(f"Enable the Speed entity of {light.name} first.")
    return speed


async def _async_stop_effect(request: intent.Intent, light: State) -> str:
    # Asking a light that is off for no effect would turn it on.
    if not _runs_effect(light):
        return f"{light.name} is not running an effect."
    await _async_call(request, Platform.LIGHT, "turn_on", light.entity_id, effect=EFFECT_OFF)
    return f"Stopped the effect on {light.name}."


async def _async_call(
    request: intent.Intent, domain: str, action: str, entity_id: str, **data: object
) -> None:
    try:
        await request.hass.services.async_call(
            domain, action, {ATTR_ENTITY_ID: entity_id, **data}, True, request.context
        )
    except HomeAssistantError as error:
        raise AnswerError(str(error)) from error
