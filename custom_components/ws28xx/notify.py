"""A matrix as something to send messages to."""

from homeassistant.components.notify import NotifyEntity, NotifyEntityFeature
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.base import PartEntity
from .entities.shaped import async_add_shaped_entities
from .lighting.last_signs import TEXT, Sign
from .lighting.signs import as_notification, async_asset_of, size_of
from .node.connection import Ws28xxConfigEntry
from .protocol import LightCommand

PARALLEL_UPDATES = 0

_KEY = "message"


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    await async_add_shaped_entities(entry, async_add_entities, Platform.NOTIFY, _KEY, Messages)


class Messages(PartEntity, NotifyEntity):
    """Shows a message once, in the light's colour. The light then returns to what it showed."""

    _attr_translation_key = _KEY
    _attr_supported_features = NotifyEntityFeature.TITLE

    async def async_send_message(self, message: str, title: str | None = None) -> None:
        target = self.target()
        sign = Sign(TEXT, f"{title}: {message}" if title else message)
        asset = await async_asset_of(self.hass, sign, size_of(target))
        command = LightCommand(light=self.light_id, on=True, effect=asset)
        await target.async_send(as_notification(target, command, {}, None))
