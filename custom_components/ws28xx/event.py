"""The presses of a push button."""

from typing import Any

from homeassistant.components.event import (
    ATTR_MULTI_PRESS_COUNT,
    ButtonEventType,
    EventDeviceClass,
    EventEntity,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .entities.inputs import InputEntity, async_add_input_entities
from .node.connection import Ws28xxConfigEntry
from .protocol import Gesture, InputKind, Inputs

PARALLEL_UPDATES = 0

_EVENTS: dict[int, tuple[ButtonEventType, dict[str, Any]]] = {
    Gesture.SHORT: (ButtonEventType.PRESS_END, {}),
    Gesture.DOUBLE: (ButtonEventType.MULTI_PRESS_END, {ATTR_MULTI_PRESS_COUNT: 2}),
    Gesture.LONG: (ButtonEventType.LONG_PRESS_START, {}),
}
# The last report that each button has acted on. It outlasts a reload.
_HEARD: HassKey[dict[int, Inputs]] = HassKey(f"{DOMAIN}_heard_presses")


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    await async_add_input_entities(entry, async_add_entities, {InputKind.BUTTON: PushButton})


class PushButton(InputEntity, EventEntity):
    """Fires once for each press, also for those that the node kept while the link was down."""

    _attr_device_class = EventDeviceClass.BUTTON
    _attr_event_types = [event for event, _ in _EVENTS.values()]  # noqa: RUF012
    _attr_translation_key = "push_button"

    @property
    def available(self) -> bool:
        """Stay so while the node is away: to a state trigger, coming back looks like a press."""
        return True

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        # After its first state is written, or a trigger would take the press for that state.
        self.async_on_remove(self.hass.loop.call_soon(self._handle_coordinator_update).cancel)

    @callback
    def _handle_coordinator_update(self) -> None:
        if (reports := self.coordinator.data) is None:
            return
        heard = self.hass.data.setdefault(_HEARD, {})
        # What the first report holds may have been acted on before Home Assistant restarted.
        earlier = heard.get(self.input_id, reports.inputs)
        heard[self.input_id] = reports.inputs
        for press in reports.inputs.presses_since(earlier):
            if press.input == self.input_id and press.gesture in _EVENTS:
                self._trigger_event(*_EVENTS[press.gesture])
                self.async_write_ha_state()
