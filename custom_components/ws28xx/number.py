"""An effect's speed and sliders. Their ranges are fixed, so that a scene can always set them."""

from typing import TYPE_CHECKING, Any

from homeassistant.components.number import ATTR_VALUE, NumberEntity, NumberMode
from homeassistant.const import PERCENTAGE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .connection import NodeConnection, Ws28xxConfigEntry
from .const import MAX_SPEED
from .devices import Part
from .effects import MAX_SLIDERS, Slider
from .effects.assets import value_at, with_sliders
from .entity import LibraryEntity, PartEntity, async_add_part_entities
from .problems import rounded
from .protocol import SLIDER_MIDDLE, LightCommand

if TYPE_CHECKING:
    # Importing it logs a warning in 2026.12, and 2026.10 lacks its successor.
    from homeassistant.helpers.typing import UndefinedType

PARALLEL_UPDATES = 0

_POSITIONS_PER_PERCENT = SLIDER_MIDDLE / 50


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    def create(connection: NodeConnection, part: Part) -> list[PartEntity]:
        sliders = (EffectSlider(connection, part, index) for index in range(MAX_SLIDERS))
        return [Speed(connection, part), *sliders]

    await async_add_part_entities(entry, async_add_entities, create)


class Speed(PartEntity, NumberEntity):
    """How fast the effect runs: 100 % as its author meant, 0 % standing still."""

    _attr_translation_key = "speed"
    _attr_mode = NumberMode.SLIDER
    _attr_native_max_value = MAX_SPEED
    _attr_native_unit_of_measurement = PERCENTAGE

    def __init__(self, connection: NodeConnection, part: Part) -> None:
        super().__init__(connection, part, "speed")

    @property
    def native_value(self) -> int | None:
        return self.light_state.speed if self.light_state else None

    async def async_set_native_value(self, value: float) -> None:
        await self.async_send(LightCommand(light=self.light_id, speed=rounded(ATTR_VALUE, value)))


class EffectSlider(LibraryEntity, NumberEntity):
    """One of the running effect's own sliders, whose default is always at 50 %."""

    _attr_translation_key = "slider"
    _attr_mode = NumberMode.SLIDER
    _attr_native_unit_of_measurement = PERCENTAGE

    def __init__(self, connection: NodeConnection, part: Part, index: int) -> None:
        super().__init__(connection, part, f"slider_{index + 1}")
        self._index = index
        self._attr_translation_placeholders = {"number": str(index + 1)}

    @property
    def name(self) -> str | UndefinedType | None:
        return self._slider.label if self._slider else super().name

    @property
    def suggested_object_id(self) -> str:
        """Not from the name, which changes with the effect."""
        return f"slider_{self._index + 1}"

    @property
    def native_value(self) -> float | None:
        state = self.light_state
        return state.sliders[self._index] / _POSITIONS_PER_PERCENT if state else None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """What the slider means to the running effect."""
        if (slider := self._slider) is None or (state := self.light_state) is None:
            return {"label": None, "value": None}
        return {"label": slider.label, "value": value_at(slider, state.sliders[self._index])}

    async def async_set_native_value(self, value: float) -> None:
        positions: list[int | None] = [None] * MAX_SLIDERS
        positions[self._index] = rounded(ATTR_VALUE, value * _POSITIONS_PER_PERCENT)
        await self.async_send(with_sliders(LightCommand(light=self.light_id), positions))

    @property
    def _slider(self) -> Slider | None:
        state = self.light_state
        effect = self.library.catalog.effects.find(state.effect.name) if state else None
        return effect.sliders[self._index] if effect and self._index < len(effect.sliders) else None
