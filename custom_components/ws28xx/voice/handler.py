"""What the intents have in common. A mistake is answered with a sentence that says what to try."""

from dataclasses import dataclass
from typing import Any, ClassVar

import voluptuous as vol
from homeassistant.components import conversation
from homeassistant.components.light import ATTR_EFFECT, ATTR_EFFECT_LIST
from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE, STATE_UNKNOWN, Platform
from homeassistant.core import State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..const import DOMAIN, NEXT_IN_PLAYLIST
from ..effects.names import EFFECT_OFF
from ..looks.collection import COLLECTION, EffectCollection
from .answers import AnswerError, UnclearError, being, the_one
from .matching import effects_meant, suggestions
from .targets import TARGET_SLOTS, find_lights

SPEED, PALETTE = "speed", "palette"
_SETTING_DOMAINS = {SPEED: Platform.NUMBER, PALETTE: Platform.SELECT}
NO_EFFECT = (EFFECT_OFF, "no", "none", "nothing", "plain", "solid")


def choices_of(light: State) -> list[str]:
    return light.attributes.get(ATTR_EFFECT_LIST) or []


@dataclass(frozen=True)
class Request:
    """An intent, with its slots' values and the lights that they mean."""

    intent: intent.Intent
    values: dict[str, Any]
    lights: list[State]

    @property
    def collection(self) -> EffectCollection:
        return self.intent.hass.data[COLLECTION]

    @property
    def running(self) -> list[State]:
        return [light for light in self.lights if self.effect_of(light)]

    def running_as_said(self) -> list[State]:
        """Of several lights that run an effect, return those with the one that was named."""
        if ATTR_EFFECT not in self.values or len(self.running) <= 1:
            return self.running
        effect = self.effect_said()
        if not (lights := [light for light in self.running if self.effect_of(light) == effect]):
            raise AnswerError(f"{being(self.running)} not showing {effect}.")
        return lights

    def effect_said(self) -> str:
        """Return an effect, a look, another choice in a light's list, or a word for no effect."""
        said, names = self.values[ATTR_EFFECT].strip(), self.collection.names
        choices = {choice for light in self.lights for choice in choices_of(light)}
        others = sorted({*choices, *NO_EFFECT} - {*names})
        has_matrix = len(self.collection.for_strips(choices)) < len(choices)
        meant = effects_meant(said, self.collection, others, has_matrix=has_matrix)
        offered = names if has_matrix else self.collection.for_strips(names)
        return the_one("an effect", said, meant, suggestions(said, offered))

    def effect_of(self, light: State) -> str | None:
        """Return the effect or look of a light's own that it shows."""
        effect: str | None = light.attributes.get(ATTR_EFFECT)
        return effect if effect in self.collection.names else None

    def setting_of(self, light: State, key: str) -> State:
        """Return the state of a light's speed or palette."""
        hass = self.intent.hass
        registry = er.async_get(hass)
        unique_id = f"{registry.entities[light.entity_id].unique_id}_{key}"
        entity_id = registry.async_get_entity_id(_SETTING_DOMAINS[key], DOMAIN, unique_id)
        state = hass.states.get(entity_id) if entity_id else None
        if state is None:
            raise AnswerError(f"Enable the {key.title()} entity of {light.name} first.")
        if state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
            raise AnswerError(f"The {key} of {light.name} is not available now.")
        return state

    async def async_call(self, action: str, targets: list[State], **data: object) -> None:
        """Make one call for all of the targets, so that their effects are in step."""
        data[ATTR_ENTITY_ID] = [target.entity_id for target in targets]
        domain = DOMAIN if action == NEXT_IN_PLAYLIST else targets[0].domain
        try:
            await self.intent.hass.services.async_call(
                domain, action, data, blocking=True, context=self.intent.context
            )
        except HomeAssistantError as error:
            raise AnswerError(str(error)) from error


class LightIntent(intent.IntentHandler):
    """Finds the exposed lights that are meant, and acts on them."""

    title: str
    own_slots: ClassVar[dict[Any, Any]] = {}
    response_type = intent.IntentResponseType.ACTION_DONE
    # The answer to a slot that is missing or wrong.
    advice = "Sorry, I couldn't understand that."

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return TARGET_SLOTS | self.own_slots

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        try:
            return await self._async_respond(intent_obj)
        except (AnswerError, vol.Invalid) as error:
            if intent_obj.platform != conversation.DOMAIN:
                raise
            # Assist's own agent would log the error, and say only that it was unexpected.
            response, codes = intent_obj.create_response(), intent.IntentResponseErrorCode
            response.async_set_error(
                # With the first code, a pipeline that has an LLM agent lets it try the sentence.
                codes.NO_VALID_TARGETS
                if isinstance(error, UnclearError)
                else codes.FAILED_TO_HANDLE,
                str(error) if isinstance(error, AnswerError) else self.advice,
            )
            return response

    async def _async_respond(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        slots = self.async_validate_slots(intent_obj.slots)
        values = {name: slot["value"] for name, slot in slots.items()}
        lights = find_lights(intent_obj, values)
        response = intent_obj.create_response()
        response.response_type = self.response_type
        response.async_set_speech(await self._async_act(Request(intent_obj, values, lights)))
        response.async_set_results(
            [
                intent.IntentResponseTarget(
                    type=intent.IntentResponseTargetType.ENTITY, name=each.name, id=each.entity_id
                )
                for each in lights
            ]
        )
        return response

    async def _async_act(self, request: Request) -> str:
        """Do it, and return what to say."""
        raise NotImplementedError
