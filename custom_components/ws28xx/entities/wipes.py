"""A light's default wipe, which the node keeps. A segment chooses only its style."""

from dataclasses import dataclass
from typing import Any

from homeassistant.components.number import (
    ATTR_VALUE,
    NumberEntity,
    NumberEntityDescription,
    NumberMode,
)
from homeassistant.components.select import SelectEntity
from homeassistant.const import PERCENTAGE, EntityCategory, UnitOfTime

from ..lighting.wipes import DURATION, SOFTNESS, STEPS, STYLES, WIPE
from ..node.connection import NodeConnection
from ..node.devices import Part
from ..problems import rounded
from ..protocol import MAX_SOFTNESS, MAX_STEPS, MAX_WIPE_MS, LightCommand, Wipe, WipeStyle
from .base import PartEntity


class _WipeEntity(PartEntity):
    _attr_entity_category = EntityCategory.CONFIG

    async def _async_change(self, **fields: Any) -> None:
        await self.async_send(LightCommand(light=self.light_id, default_wipe=Wipe(**fields)))


class WipeSelect(_WipeEntity, SelectEntity):
    """How the light comes on and goes off."""

    _attr_translation_key = WIPE

    def __init__(self, connection: NodeConnection, part: Part) -> None:
        super().__init__(connection, part, WIPE)
        self._styles = {"none" if part.is_whole else "same_as_strip": WipeStyle.NONE} | STYLES
        self._attr_options = list(self._styles)

    @property
    def current_option(self) -> str | None:
        style = self.light_state.default_wipe.style if self.light_state else None
        return next((name for name, each in self._styles.items() if each == style), None)

    async def async_select_option(self, option: str) -> None:
        await self._async_change(style=self._styles[option])


@dataclass(frozen=True, kw_only=True)
class _Description(NumberEntityDescription):
    field: str
    # How many of the field's units make one of the entity's.
    scale: int = 1


_NUMBERS = (
    _Description(
        key=f"{WIPE}_{DURATION}",
        field="length_ms",
        scale=1000,
        native_min_value=0.1,
        native_max_value=MAX_WIPE_MS / 1000,
        native_step=0.1,
        native_unit_of_measurement=UnitOfTime.SECONDS,
        mode=NumberMode.BOX,
    ),
    _Description(
        key=f"{WIPE}_{SOFTNESS}",
        field="softness",
        native_max_value=MAX_SOFTNESS,
        native_unit_of_measurement=PERCENTAGE,
        mode=NumberMode.SLIDER,
    ),
    _Description(
        key=f"{WIPE}_{STEPS}", field="steps", native_max_value=MAX_STEPS, mode=NumberMode.BOX
    ),
)


def wipe_numbers_of(connection: NodeConnection, part: Part) -> list[PartEntity]:
    return [WipeNumber(connection, part, each) for each in _NUMBERS if part.is_whole]


class WipeNumber(_WipeEntity, NumberEntity):
    """The duration, the softness or the steps of a strip's wipes."""

    entity_description: _Description

    def __init__(self, connection: NodeConnection, part: Part, description: _Description) -> None:
        super().__init__(connection, part, description.key)
        self.entity_description = description
        self._attr_translation_key = description.key

    @property
    def native_value(self) -> float | None:
        state, description = self.light_state, self.entity_description
        value: int | None = getattr(state.default_wipe, description.field) if state else None
        return value if value is None or description.scale == 1 else value / description.scale

    async def async_set_native_value(self, value: float) -> None:
        description = self.entity_description
        number = rounded(ATTR_VALUE, value * description.scale)
        await self._async_change(**{description.field: number})
