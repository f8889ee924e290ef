"""What a scene holds for each of our lights.

Home Assistant plays a scene as one call for each entity, all at once, and leaves out the entities
that already match. It passes on no attribute of ours either. So we read the scene as it starts.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.components.homeassistant.scene import STATES_SCHEMA, HomeAssistantScene
from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.components.scene.const import DATA_COMPONENT
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    CONF_ENTITIES,
    EVENT_CALL_SERVICE,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
    Platform,
)
from homeassistant.core import Context, Event, HomeAssistant, State, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..effects.names import SAME_AS_STRIP, SEGMENTS_ONLY
from ..protocol import LongStrip
from .last_signs import Sign
from .long_strip_attribute import long_strip_in
from .recent_calls import now
from .settings import DEFAULTS, PALETTE, Settings, changed, from_attributes, from_states

SCENES: HassKey[Scenes] = HassKey(f"{DOMAIN}_scenes")

# A segment has it while its node still runs release 0.1.0.
ATTR_IS_SHARE = "brightness_is_share"

# Home Assistant's own constant for it differs between releases.
_SERVICE_APPLY = "apply"
# A scene's calls come at once, but the first one after a start waits for code to load.
_PLAYING_SECONDS = 10


@dataclass(frozen=True, kw_only=True)
class SceneLight:
    """A light in a scene that has just been started."""

    state: State
    # Those of the light's setting entities that the scene holds too.
    entity_settings: Settings
    keeps_effect: bool
    context_id: str
    at: float = field(default_factory=now)

    @property
    def is_on(self) -> bool:
        return self.state.state == STATE_ON

    @property
    def effect(self) -> str | None:
        return _effect_in(self.state)

    @property
    def settings(self) -> Settings:
        return from_attributes(self.state.attributes) | self.entity_settings

    @property
    def long_strip(self) -> LongStrip | None:
        return long_strip_in(self.state.attributes)

    @property
    def leaves_settings_to_light(self) -> bool:
        """Whether its settings are not those of the effect that the light has now."""
        return not (self.is_on and self.keeps_effect) or self.effect in (
            SAME_AS_STRIP,
            SEGMENTS_ONLY,
        )

    @property
    def is_from_first_release(self) -> bool:
        """Whether it was captured when a segment's brightness was a share of its strip's."""
        attributes = self.state.attributes
        return ATTR_IS_SHARE in attributes or (
            "power_limited" in attributes and PALETTE not in attributes
        )

    def sent(self, options: Mapping[str, Any], *, on: bool) -> bool:
        """Return whether a call is the scene's, and not a later one of the script that runs it."""
        brightness = str(self.state.attributes.get(ATTR_BRIGHTNESS))
        return (
            on == self.is_on
            and (not on or options.get(ATTR_EFFECT) == self.effect)
            and str(options.get(ATTR_BRIGHTNESS, brightness)) == brightness
        )


class Scenes:
    """Follows the scenes that are started."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._lights: dict[int, SceneLight] = {}
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._started, _starts_scene)

    def holding(self, light: int, context: Context | None) -> SceneLight | None:
        held = self._lights.get(light)
        if held is None or context is None or held.context_id != context.id:
            return None
        return held if now() - held.at < _PLAYING_SECONDS else None

    def release(self, light: int) -> None:
        self._lights.pop(light, None)

    @callback
    def _started(self, event: Event) -> None:
        registry = er.async_get(self._hass)
        # By light and then by the end of the unique id, which is empty for the light itself.
        ours: dict[int, dict[str, State]] = defaultdict(dict)
        for state in self._states_in(event):
            if (entry := registry.async_get(state.entity_id)) and entry.platform == DOMAIN:
                light, _, key = entry.unique_id.partition("_")
                if (key in DEFAULTS or not key) and state.state not in ("unavailable", "unknown"):
                    ours[int(light, 16)][key] = state
        for light_id, states in ours.items():
            if (held := states.pop("", None)) and held.state in (STATE_ON, STATE_OFF):
                self._hold(light_id, held, states, event)

    def _states_in(self, event: Event) -> Iterator[State]:
        data = event.data[ATTR_SERVICE_DATA]
        if event.data[ATTR_SERVICE] == _SERVICE_APPLY:
            yield from STATES_SCHEMA(data[CONF_ENTITIES]).values()
            return
        # The event has the data as it was written, such as two ids in one text.
        target = {**data, ATTR_ENTITY_ID: cv.comp_entity_ids(data.get(ATTR_ENTITY_ID, []))}
        named = async_extract_referenced_entity_ids(self._hass, TargetSelection(target))
        for entity_id in named.referenced | named.indirectly_referenced:
            scene = self._hass.data[DATA_COMPONENT].get_entity(entity_id)
            if isinstance(scene, HomeAssistantScene):
                yield from scene.scene_config.states.values()

    def _hold(self, light: int, state: State, entities: dict[str, State], event: Event) -> None:
        current = self._hass.states.get(state.entity_id) or state
        is_other = any(
            read(state.attributes) not in (None, read(current.attributes))
            for read in (long_strip_in, Sign.named_in)
        )
        has_effect = _effect_in(state) in (None, _effect_in(current))
        self._lights[light] = held = SceneLight(
            state=state,
            entity_settings=from_states({key: each.state for key, each in entities.items()}),
            keeps_effect=has_effect and not is_other,
            context_id=event.context.id,
        )
        running = DEFAULTS | from_attributes(current.attributes)
        differing = changed(from_attributes(state.attributes), running).keys() - entities.keys()
        has_other_settings = differing and not held.leaves_settings_to_light
        if held.effect and (has_other_settings or (held.is_on and has_effect and is_other)):
            # Only our own attributes may differ, and then Home Assistant makes no call.
            data = {ATTR_ENTITY_ID: state.entity_id, ATTR_EFFECT: held.effect}
            if ATTR_TRANSITION in (options := event.data[ATTR_SERVICE_DATA]):
                data[ATTR_TRANSITION] = options[ATTR_TRANSITION]
            self._hass.async_create_task(
                self._hass.services.async_call(
                    Platform.LIGHT, SERVICE_TURN_ON, data, context=event.context
                )
            )


def _effect_in(state: State) -> str | None:
    effect = state.attributes.get(ATTR_EFFECT)
    return None if effect is None else str(effect)


@callback
def _starts_scene(data: Mapping[str, Any]) -> bool:
    services = SERVICE_TURN_ON, _SERVICE_APPLY
    return data[ATTR_DOMAIN] == Platform.SCENE and data[ATTR_SERVICE] in services
