"""A strip, or a segment of one, as a light."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_TRANSITION,
    FLASH_LONG,
    FLASH_SHORT,
    LightEntity,
)
from homeassistant.components.light.const import ColorMode, LightEntityFeature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .choosing import shown_effect, with_effect, with_picked_color
from .connection import NodeConnection, Ws28xxConfigEntry
from .devices import Part
from .effects.names import EFFECT_OFF, SEGMENTS_ONLY
from .entity import LibraryEntity, async_add_part_entities
from .problems import invalid, rounded
from .protocol import Color, LightCommand, StripStatus
from .strips import chip_of, id_of
from .white import MAX_KELVIN, MIN_KELVIN, white_for

PARALLEL_UPDATES = 0

_FLASHES = {FLASH_SHORT: 2, FLASH_LONG: 10}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    await async_add_part_entities(
        entry, async_add_entities, lambda connection, part: [PartLight(connection, part)]
    )


class PartLight(LibraryEntity, LightEntity):
    """Its state is the node's, never a guess."""

    _attr_name = None
    _attr_translation_key = "strip"
    _attr_supported_features = (
        LightEntityFeature.EFFECT | LightEntityFeature.FLASH | LightEntityFeature.TRANSITION
    )
    _attr_min_color_temp_kelvin = MIN_KELVIN
    _attr_max_color_temp_kelvin = MAX_KELVIN

    def __init__(self, connection: NodeConnection, part: Part) -> None:
        super().__init__(connection, part)
        self._attr_supported_color_modes = {ColorMode.RGB, ColorMode.COLOR_TEMP}

    @property
    def is_on(self) -> bool | None:
        return self.light_state.on if self.light_state else None

    @property
    def brightness(self) -> int | None:
        return self.light_state.brightness if self.light_state else None

    @property
    def rgb_color(self) -> tuple[int, int, int] | None:
        return self.light_state.color.rgb if self.light_state else None

    @property
    def color_temp_kelvin(self) -> int | None:
        return self.light_state.kelvin if self.light_state else None

    @property
    def color_mode(self) -> ColorMode:
        return ColorMode.COLOR_TEMP if self.color_temp_kelvin else ColorMode.RGB

    @property
    def effect(self) -> str | None:
        return shown_effect(self.library, self.light_state) if self.light_state else None

    @property
    def effect_list(self) -> list[str]:
        has_segments = self.part.is_whole and self.part.subentry.data["segments"]
        return [EFFECT_OFF, *([SEGMENTS_ONLY] if has_segments else []), *self.library.names]

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        return {"power_limited": self._is_limited, "streaming": self._is_streaming}

    @property
    def icon(self) -> str | None:
        """Not in icons.json, where a light's icon cannot depend on an attribute."""
        if self._is_streaming:
            return "mdi:cast-connected"
        return "mdi:flash-alert" if self._is_limited else None

    @property
    def _status(self) -> StripStatus | None:
        reports = self.coordinator.data
        return reports.status.of(id_of(self.part.subentry)) if reports else None

    @property
    def _is_streaming(self) -> bool:
        return bool(self._status and self._status.streaming)

    @property
    def _is_limited(self) -> bool:
        return bool((self.is_on or self._is_streaming) and self._status and self._status.limited)

    async def async_turn_on(self, **kwargs: Any) -> None:
        command = self.command_for(kwargs)
        if ATTR_EFFECT in kwargs:
            command = with_effect(self.library, self.light_state, command, kwargs[ATTR_EFFECT])
        elif command.color is not None:
            command = with_picked_color(self.library, self.light_state, command)
        elif command.brightness is None or not self.is_on:
            # The strip may be on only for a painted pixel, or for a segment in this same call.
            command = replace(command, background=True)
        await self.async_send(command)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_send(self.command_for(kwargs, on=False))

    async def async_send(self, command: LightCommand) -> None:
        if command.background is False and not self.part.is_whole:
            raise invalid("not_a_whole_strip")
        await super().async_send(command)

    def command_for(self, options: Mapping[str, Any], *, on: bool = True) -> LightCommand:
        """Return the command for the options of light.turn_on, other than its effect."""
        color = kelvin = transition_ms = None
        if ATTR_RGB_COLOR in options:
            color = Color.from_rgb(*options[ATTR_RGB_COLOR])
        elif ATTR_COLOR_TEMP_KELVIN in options:
            kelvin = min(max(options[ATTR_COLOR_TEMP_KELVIN], MIN_KELVIN), MAX_KELVIN)
            color = white_for(chip_of(self.part.subentry), kelvin)
        if ATTR_TRANSITION in options:
            transition_ms = rounded(ATTR_TRANSITION, options[ATTR_TRANSITION] * 1000)
        return LightCommand(
            light=self.light_id,
            on=on,
            brightness=options.get(ATTR_BRIGHTNESS),
            color=color,
            kelvin=kelvin,
            transition_ms=transition_ms,
            flashes=_FLASHES[options[ATTR_FLASH]] if ATTR_FLASH in options else None,
        )
