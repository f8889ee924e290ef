"""Setting up, changing and removing the integration and its nodes."""

import asyncio
from collections import defaultdict

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .actions import async_register_actions
from .blueprints import async_install_blueprints
from .const import DOMAIN
from .frontend import async_set_up_card
from .lighting.last_signs import LAST_SIGNS, LastSigns
from .lighting.playlists import async_keep_playlists_fresh
from .lighting.recent_calls import RECENT_CALLS, RecentCalls
from .lighting.remembered import REMEMBERED, RememberedSettings
from .lighting.scenes import SCENES, Scenes
from .looks.collection import COLLECTION, EffectCollection
from .node.connection import NodeConnection, Ws28xxConfigEntry
from .node.devices import async_register_devices
from .node.keys.left_locked import async_forget_left_locked
from .node.keys.locking import async_unlock, async_with_owner
from .node.status_issues import async_watch_status
from .playlists.keeper import PLAYLISTS, Playlists
from .problems import async_clear_problem
from .strips.dim_issue import async_forget_dim_strips, async_report_dim_strips
from .strips.subentries import async_budget_orphans

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.EVENT,
    Platform.LIGHT,
    Platform.NOTIFY,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.UPDATE,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all nodes share."""
    hass.data[COLLECTION] = collection = EffectCollection(hass)
    await collection.async_load()
    hass.data[PLAYLISTS] = playlists = Playlists(hass, collection)
    await playlists.async_load()
    hass.data[REMEMBERED] = memory = RememberedSettings(hass)
    await memory.async_load()
    hass.data[LAST_SIGNS] = signs = LastSigns(hass)
    await signs.async_load()
    hass.data[RECENT_CALLS] = defaultdict(RecentCalls)
    hass.data[SCENES] = Scenes(hass)
    async_register_actions(hass)
    async_set_up_card(hass)
    await async_install_blueprints(hass)
    return True


async def async_migrate_entry(hass: HomeAssistant, entry: Ws28xxConfigEntry) -> bool:
    """Bring an earlier entry up to date. The other fields of 1.2 have defaults."""
    if entry.minor_version == 1:
        settings = await async_with_owner(hass, entry.data, str(entry.unique_id))
        hass.config_entries.async_update_entry(entry, data=dict(settings), minor_version=2)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: Ws28xxConfigEntry) -> bool:
    """Set up a node. One that is away gets unavailable lights, until it is back."""
    async_forget_left_locked(hass, entry)
    async_budget_orphans(hass, entry)
    entry.runtime_data = connection = NodeConnection(hass, entry)
    await connection.async_start()
    async_watch_status(connection)
    async_keep_playlists_fresh(connection)
    async_register_devices(hass, entry)
    async_report_dim_strips(hass, entry)
    entry.async_on_unload(entry.add_update_listener(_async_entry_updated))
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: Ws28xxConfigEntry) -> bool:
    """Let go of a node. Its strips stay as they are."""
    async_clear_problem(hass, entry)
    if entry.disabled_by:
        async_forget_dim_strips(hass, entry)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: Ws28xxConfigEntry) -> None:
    """Leave the node free for its next owner."""
    async_forget_dim_strips(hass, entry)
    await async_unlock(hass, entry)


async def _async_entry_updated(hass: HomeAssistant, entry: Ws28xxConfigEntry) -> None:
    """Follow a change. One strip's change does not reload, which would disturb the others."""
    connection = entry.runtime_data
    if entry.data != connection.settings:
        hass.config_entries.async_schedule_reload(entry.entry_id)
        return
    async_budget_orphans(hass, entry)
    async_register_devices(hass, entry)
    async_report_dim_strips(hass, entry)
    connection.async_update_listeners()
    # This runs within each subentry's update, and a change may have more subentries to go.
    await asyncio.sleep(0)
    await connection.async_sync_layout()
