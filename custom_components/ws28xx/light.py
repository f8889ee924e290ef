"""A strip, or a segment of one, as a light."""

from collections.abc import Coroutine, Mapping
from contextvars import ContextVar
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_FLASH,
    ATTR_TRANSITION,
    FLASH_LONG,
    FLASH_SHORT,
    LightEntity,
)
from homeassistant.components.light.const import ColorMode, LightEntityFeature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .effects.names import EFFECT_OFF, SAME_AS_STRIP, SEGMENTS_ONLY
from .entities.base import CollectionEntity, async_add_part_entities
from .lighting import calls, colors
from .lighting.effects import shown_effect
from .lighting.last_signs import EFFECT_NAMES, LAST_SIGNS
from .lighting.long_strip_attribute import ATTR_LONG_STRIP, long_strip_attribute
from .lighting.playlists import playlist_attributes
from .lighting.recent_calls import RECENT_CALLS
from .lighting.scenes import ATTR_IS_SHARE
from .lighting.settings import ATTR_SLIDERS, EXTRA_COLORS, PALETTE, SPEED, as_attributes
from .lighting.signs import sign_attributes
from .node.connection import Ws28xxConfigEntry
from .problems import rounded
from .protocol import LightCommand, StripStatus
from .strips.subentries import has_shape, whites_of
from .white import kelvin_range

PARALLEL_UPDATES = 0

_FLASHES = {FLASH_SHORT: 2, FLASH_LONG: 10}
_IN_CALL = ContextVar("ws28xx_in_call", default=False)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    await async_add_part_entities(
        entry, async_add_entities, lambda connection, part: [PartLight(connection, part)]
    )


class PartLight(CollectionEntity, LightEntity):
    """Its state is the node's, never a guess."""

    _attr_name = None
    _attr_translation_key = "strip"
    _attr_supported_features = (
        LightEntityFeature.EFFECT | LightEntityFeature.FLASH | LightEntityFeature.TRANSITION
    )
    # The settings' own entities keep what history is worth having.
    _unrecorded_attributes = frozenset(
        {PALETTE, SPEED, ATTR_SLIDERS, *EXTRA_COLORS, ATTR_LONG_STRIP}
    )

    @property
    def supported_color_modes(self) -> set[ColorMode]:
        return colors.color_modes(self.part.subentry)

    @property
    def min_color_temp_kelvin(self) -> int:
        return kelvin_range(whites_of(self.part.subentry))[0]

    @property
    def max_color_temp_kelvin(self) -> int:
        return kelvin_range(whites_of(self.part.subentry))[1]

    @property
    def is_on(self) -> bool | None:
        if (state := self.light_state) is None:
            return None
        if (asked := self._asked("on")) is not None:
            return bool(asked)
        return state.on or state.streamed

    @property
    def brightness(self) -> int | None:
        if (state := self.light_state) is None or (reports := self.coordinator.data) is None:
            return None
        if asked := self._asked("brightness"):
            return asked
        strip = reports.lights.state_of(self.part.strip_id)
        if self.part.is_whole or strip is None or reports.board.is_first_release:
            return state.brightness
        return state.brightness_at(strip.brightness)

    @property
    def rgb_color(self) -> tuple[int, int, int] | None:
        """With any white that was set before the strip became one without white LEDs."""
        if (channels := self.rgbww_color) is None:
            return None
        red, green, blue = (min(255, level + sum(channels[3:])) for level in channels[:3])
        return red, green, blue

    @property
    def rgbw_color(self) -> tuple[int, int, int, int] | None:
        if (channels := self.rgbww_color) is None:
            return None
        return *channels[:3], min(255, sum(channels[3:]))

    @property
    def rgbww_color(self) -> tuple[int, int, int, int, int] | None:
        return colors.channels_of(self.light_state) if self.light_state else None

    @property
    def color_temp_kelvin(self) -> int | None:
        return self.light_state.kelvin if self.light_state else None

    @property
    def color_mode(self) -> ColorMode:
        state = self.light_state
        return colors.color_mode(self.part.subentry, state) if state else ColorMode.RGB

    @property
    def effect(self) -> str | None:
        return shown_effect(self.seen(), self.light_state) if self.light_state else None

    @property
    def effect_list(self) -> list[str]:
        signs = self.hass.data[LAST_SIGNS].of(self.light_id)
        names = [*(EFFECT_NAMES[kind] for kind in sorted(signs)), *self.collection.listed]
        if not has_shape(self.part.subentry):
            names = self.collection.for_strips(names)
        if not self.part.is_whole and SAME_AS_STRIP not in self.collection.names:
            return [EFFECT_OFF, SAME_AS_STRIP, *names]
        has_segments = self.part.is_whole and self.part.subentry.data["segments"]
        return [EFFECT_OFF, *([SEGMENTS_ONLY] if has_segments else []), *names]

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        attributes: dict[str, Any] = {
            "power_limited": self._is_limited,
            "streaming": self._is_streaming,
        }
        if (state := self.light_state) is None:
            return attributes
        reports = self.coordinator.data
        if reports and reports.board.is_first_release and not self.part.is_whole:
            attributes[ATTR_IS_SHARE] = True
        is_own = self.is_on and state.background and not state.follows
        effect = self.running_effect if is_own else None
        attributes[ATTR_LONG_STRIP] = long_strip_attribute(state.long_strip) if is_own else None
        attributes |= as_attributes(state, effect) | playlist_attributes(state)
        return attributes | (sign_attributes(self.hass, state) if is_own else {})

    @property
    def icon(self) -> str | None:
        """Not in icons.json, where a light's icon cannot depend on an attribute."""
        if self._is_streaming:
            return "mdi:cast-connected"
        return "mdi:flash-alert" if self._is_limited else None

    @property
    def _status(self) -> StripStatus | None:
        reports = self.coordinator.data
        return reports.status.of(self.part.strip_id) if reports else None

    @property
    def _is_streaming(self) -> bool:
        return bool(self._status and self._status.streaming)

    @property
    def _is_limited(self) -> bool:
        return bool((self.is_on or self._is_streaming) and self._status and self._status.limited)

    async def async_request_call[T](self, coro: Coroutine[Any, Any, T]) -> T:
        """Let a step or a toggle build on the calls that are still on their way to the node."""
        token = _IN_CALL.set(True)
        try:
            return await super().async_request_call(coro)
        finally:
            _IN_CALL.reset(token)

    async def async_turn_on(self, **kwargs: Any) -> None:
        await calls.async_turn_on(self.target(), self.command_for(kwargs), kwargs)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await calls.async_turn_off(self.target(), self.command_for(kwargs, on=False))

    def command_for(self, options: Mapping[str, Any], *, on: bool = True) -> LightCommand:
        """Return the command for the options of light.turn_on, other than its effect."""
        transition_ms = None
        if ATTR_TRANSITION in options:
            transition_ms = rounded(ATTR_TRANSITION, options[ATTR_TRANSITION] * 1000)
        command = LightCommand(
            light=self.light_id,
            on=on,
            brightness=options.get(ATTR_BRIGHTNESS),
            transition_ms=transition_ms,
            flashes=_FLASHES[options[ATTR_FLASH]] if ATTR_FLASH in options else None,
        )
        return colors.with_color(command, self.part.subentry, options)

    def _asked(self, field: str) -> int | None:
        asked = self.hass.data[RECENT_CALLS][self.light_id].asked
        return asked.get(field) if _IN_CALL.get() else None

    def _is_concerned(self) -> bool:
        # A segment dims with its strip.
        return super()._is_concerned() or self.coordinator.concerns(self.part.strip_id)
