"""An effect's speed and sliders. Their ranges are fixed, so that a scene can always set them."""

from typing import Any

from homeassistant.components.number import ATTR_VALUE, NumberEntity, NumberMode
from homeassistant.const import PERCENTAGE, EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import MAX_SPEED
from .effects import MAX_SLIDERS, Slider
from .effects.assets import value_at
from .entities.base import CollectionEntity, PartEntity, async_add_part_entities
from .entities.wipes import wipe_numbers_of
from .lighting.calls import async_change_setting
from .lighting.settings import POSITIONS_PER_PERCENT, SLIDERS, SPEED
from .node.connection import NodeConnection, Ws28xxConfigEntry
from .node.devices import Part
from .problems import rounded

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    def create(connection: NodeConnection, part: Part) -> list[PartEntity]:
        sliders = (EffectSlider(connection, part, index) for index in range(MAX_SLIDERS))
        return [Speed(connection, part), *sliders, *wipe_numbers_of(connection, part)]

    await async_add_part_entities(entry, async_add_entities, create)


class Speed(PartEntity, NumberEntity):
    """How fast the effect runs: 100 % as its author meant, 0 % standing still."""

    _attr_translation_key = "speed"
    _attr_mode = NumberMode.SLIDER
    _attr_native_max_value = MAX_SPEED
    _attr_native_unit_of_measurement = PERCENTAGE

    def __init__(self, connection: NodeConnection, part: Part) -> None:
        super().__init__(connection, part, SPEED)

    @property
    def native_value(self) -> int | None:
        return self.light_state.speed if self.light_state else None

    async def async_set_native_value(self, value: float) -> None:
        await async_change_setting(self.target(), SPEED, rounded(ATTR_VALUE, value))


class EffectSlider(CollectionEntity, NumberEntity):
    """One of the running effect's own sliders, whose default is always at 50 %.

    Its name is fixed, because the registry stores names. The `label` attribute has the effect's.
    """

    _attr_translation_key = "slider"
    _attr_entity_category = EntityCategory.CONFIG
    _attr_mode = NumberMode.SLIDER
    _attr_native_unit_of_measurement = PERCENTAGE

    def __init__(self, connection: NodeConnection, part: Part, index: int) -> None:
        super().__init__(connection, part, SLIDERS[index])
        self._index = index
        self._attr_translation_placeholders = {"number": str(index + 1)}

    @property
    def suggested_object_id(self) -> str:
        return SLIDERS[self._index]

    @property
    def native_value(self) -> float | None:
        state = self.light_state
        return state.sliders[self._index] / POSITIONS_PER_PERCENT if state else None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """What the slider means to the running effect."""
        if (slider := self._slider) is None or (state := self.light_state) is None:
            return {"label": None, "value": None}
        return {"label": slider.label, "value": value_at(slider, state.sliders[self._index])}

    async def async_set_native_value(self, value: float) -> None:
        position = rounded(ATTR_VALUE, value * POSITIONS_PER_PERCENT)
        await async_change_setting(self.target(), SLIDERS[self._index], position)

    @property
    def _slider(self) -> Slider | None:
        effect = self.running_effect
        return effect.sliders[self._index] if effect and self._index < len(effect.sliders) else None
