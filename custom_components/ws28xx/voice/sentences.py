"""English sentences for Assist's default agent.

They are sentence triggers, which run before everything else and cannot decline a match. So each
has one of our exposed lights' own names in it, never a wildcard, and other devices' sentences
never reach us.
"""

import re
from functools import partial
from typing import Any

from hassil.recognize import RecognizeResult
from hassil.util import remove_punctuation
from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.const import Platform
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent
from homeassistant.helpers.event import async_track_state_added_domain

from ..const import DOMAIN
from .intents import FASTER, NORMAL, SLOWER, AnswerError, ChangeSpeed, SetEffect, StopEffect
from .targets import exposed_lights, is_ours

_ASSISTANT = conversation.DOMAIN
_NAME = "<name>"
# Assist skips such words in its own sentences, but not in triggers.
_POLITELY = "[(can|could|would) you] [please] ({}) [for me] [please]"
_COURTESY = re.compile(r"(\W+(for me|please))+\W*$", re.IGNORECASE)

_ITS_EFFECT = "(<name>['s] effect[s]|[the] effect[s] (on|of|for) <name>)"
_MOVING = f"(<name>|{_ITS_EFFECT})"
_RUNNING = f"({_ITS_EFFECT}|[the] {{effect}} effect on <name>)"
_A_BIT = "[a (bit|little) [bit]]"

# Each intent, the slots that its sentences imply, and the sentences.
_SENTENCES: list[tuple[str, dict[str, str], list[str]]] = [
    (
        SetEffect.intent_type,
        {},
        [
            f"(set|change|switch) {_ITS_EFFECT} to {{effect}}",
            "(set|change|switch) <name> to {effect} effect",
            "(play|start|run|show|turn on) [the] {effect} effect on <name>",
        ],
    ),
    (
        StopEffect.intent_type,
        {},
        [
            f"(stop|end|clear|turn off) {_RUNNING}",
            f"turn {_ITS_EFFECT} off",
            "turn [the] effect[s] off on <name>",
        ],
    ),
    (
        ChangeSpeed.intent_type,
        {"change": FASTER},
        [f"make {_MOVING} [go] {_A_BIT} faster", f"speed (up {_MOVING}|{_MOVING} up) {_A_BIT}"],
    ),
    (
        ChangeSpeed.intent_type,
        {"change": SLOWER},
        [f"make {_MOVING} [go] {_A_BIT} slower", f"slow (down {_MOVING}|{_MOVING} down) {_A_BIT}"],
    ),
    (
        ChangeSpeed.intent_type,
        {"change": NORMAL},
        ["set <name> [back] to normal speed", "reset <name>['s] speed"],
    ),
]


class Sentences:
    """Keeps the triggers in step with the lights' names and with what is exposed."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._triggers: dict[str, list[CALLBACK_TYPE]] = {}
        self._is_due = False

    @callback
    def async_start(self) -> None:
        hass = self._hass
        # A light's name can come from its entity, its device or its area.
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._changed, _is_about_a_light)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._changed)
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._changed)
        async_track_state_added_domain(hass, Platform.LIGHT, self._changed)
        async_listen_entity_updates(hass, _ASSISTANT, self._changed)
        self._changed()

    @callback
    def _changed(self, event: Event[Any] | None = None) -> None:
        if not self._is_due:
            self._is_due = True
            self._hass.async_create_task(self._async_update(), eager_start=False)

    async def _async_update(self) -> None:
        self._is_due = False
        names = self._our_names()
        for name in self._triggers.keys() - names:
            for unregister in self._triggers.pop(name):
                unregister()
        manager = get_agent_manager(self._hass)
        for name in names - self._triggers.keys():
            self._triggers[name] = [
                manager.register_trigger(
                    [_template(sentence, name) for sentence in sentences],
                    partial(self._async_answer, intent_type, {"name": name, **slots}),
                )
                for intent_type, slots, sentences in _SENTENCES
            ]

    def _our_names(self) -> set[str]:
        """Return the names that only our lights have, each in one spelling."""
        ours: dict[str, str] = {}
        others: dict[str, str] = {"": ""}
        registry = er.async_get(self._hass)
        for light in exposed_lights(self._hass, _ASSISTANT):
            registered = registry.async_get(light.entity_id)
            for name in intent.async_get_entity_aliases(self._hass, registered, state=light):
                (ours if is_ours(self._hass, light) else others)[_literal(name)] = name
        return {name for literal, name in ours.items() if literal not in others}

    async def _async_answer(
        self,
        intent_type: str,
        slots: dict[str, str],
        said: conversation.ConversationInput,
        result: RecognizeResult,
    ) -> str:
        # A wildcard at the end of a sentence takes its last words too.
        heard = {name: _COURTESY.sub("", each.text) for name, each in result.entities.items()}
        values = slots | heard
        device = dr.async_get(self._hass).async_get(said.device_id) if said.device_id else None
        if device and device.area_id:
            values["preferred_area_id"] = device.area_id
        try:
            response = await intent.async_handle(
                self._hass,
                DOMAIN,
                intent_type,
                {name: {"value": value} for name, value in values.items()},
                context=said.context,
                language=said.language,
                assistant=_ASSISTANT,
            )
        except AnswerError as error:
            return str(error)
        except intent.InvalidSlotInfo:
            return "Which effect? Say its name too."
        return str(response.speech["plain"]["speech"])


@callback
def _is_about_a_light(data: er.EventEntityRegistryUpdatedData) -> bool:
    return data["entity_id"].startswith(f"{Platform.LIGHT}.")


def _template(sentence: str, name: str) -> str:
    return _POLITELY.format(sentence).replace(_NAME, f"[the|my] {_literal(name)}")


def _literal(name: str) -> str:
    """Return a template for a name as it is typed or said. No part of the name is syntax."""
    words = re.findall(r"\w+", remove_punctuation(name).lower())
    typed = re.sub(r"([^\w\s])", r"\\\1", " ".join(remove_punctuation(name).lower().split()))
    said = " ".join(words)
    return said if typed == said or not said else f"({typed}|{said})"
