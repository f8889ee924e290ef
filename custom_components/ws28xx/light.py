"""A strip as a light."""

from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_TRANSITION,
    FLASH_LONG,
    FLASH_SHORT,
    LightEntity,
)
from homeassistant.components.light.const import ColorMode, LightEntityFeature
from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .connection import NodeConnection, Ws28xxConfigEntry
from .entity import StripEntity, async_add_strip_entities
from .protocol import Color, LightCommand
from .strips import chip_of
from .white import MAX_KELVIN, MIN_KELVIN, white_for

PARALLEL_UPDATES = 0

_FLASHES = {FLASH_SHORT: 2, FLASH_LONG: 10}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    await async_add_strip_entities(
        entry, async_add_entities, lambda connection, strip: [StripLight(connection, strip)]
    )


class StripLight(StripEntity, LightEntity):
    """The whole of a strip. Its state is the node's, never a guess."""

    _attr_name = None
    _attr_translation_key = "strip"
    _attr_supported_features = LightEntityFeature.TRANSITION | LightEntityFeature.FLASH
    _attr_min_color_temp_kelvin = MIN_KELVIN
    _attr_max_color_temp_kelvin = MAX_KELVIN

    def __init__(self, connection: NodeConnection, subentry: ConfigSubentry) -> None:
        super().__init__(connection, subentry)
        self._attr_unique_id = subentry.unique_id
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

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_send(self._command(kwargs, on=True))

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_send(self._command(kwargs, on=False))

    def _command(self, options: dict[str, Any], *, on: bool) -> LightCommand:
        color = kelvin = None
        if ATTR_RGB_COLOR in options:
            color = Color.from_rgb(*options[ATTR_RGB_COLOR])
        elif ATTR_COLOR_TEMP_KELVIN in options:
            kelvin = min(max(options[ATTR_COLOR_TEMP_KELVIN], MIN_KELVIN), MAX_KELVIN)
            color = white_for(chip_of(self.subentry), kelvin)
        transition = options.get(ATTR_TRANSITION)
        return LightCommand(
            light=self.light_id,
            on=on,
            brightness=options.get(ATTR_BRIGHTNESS),
            color=color,
            kelvin=kelvin,
            transition_ms=None if transition is None else round(transition * 1000),
            flashes=_FLASHES[options[ATTR_FLASH]] if ATTR_FLASH in options else None,
        )
