"""Following a node that is set up already, when it turns up at another address."""

from contextlib import suppress

from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo

from ...const import CONF_ENCRYPTION_KEY, DEFAULT_PORT
from ...node.api import Settings
from ...node.keys.locking import Access, async_find_access, async_secure
from ...protocol import NodeError


async def async_follow(hass: HomeAssistant, entry: ConfigEntry, found: ZeroconfServiceInfo) -> None:
    """Take a known node's new address, once it has answered there: records can be stale."""
    if entry.source == SOURCE_IGNORE:
        return
    names = {*map(str, found.ip_addresses), found.hostname.rstrip(".")}
    if entry.data[CONF_HOST] in names and entry.data[CONF_PORT] == found.port:
        return
    settings = {**entry.data, CONF_HOST: found.host, CONF_PORT: found.port or DEFAULT_PORT}
    with suppress(NodeError):
        access = await async_find_access(hass, settings, entry.unique_id)
        await async_move(hass, entry, settings, access)


async def async_move(
    hass: HomeAssistant, entry: ConfigEntry, settings: Settings, access: Access
) -> None:
    """Store the settings that reached a node, unless a MAC is all the proof it has left."""
    old_key = entry.data.get(CONF_ENCRYPTION_KEY)
    if entry.source == SOURCE_IGNORE or (old_key and access.key is None):
        return
    settings = {**entry.data, **settings, CONF_ENCRYPTION_KEY: access.key}
    if access.key != old_key:
        settings |= await async_secure(hass, settings, access, replaces=old_key)
    hass.config_entries.async_update_entry(entry, data=settings)
