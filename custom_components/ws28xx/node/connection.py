"""Keeps a node connected and its layout current, and passes its reports on to the entities."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from aioesphomeapi import APIClient, ReconnectLogic
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from ..const import CONF_NODE_NAME
from ..effects.assets import has_new_instructions
from ..looks.collection import COLLECTION
from ..looks.refreshing import refreshing
from ..problems import async_clear_problem, async_report_problem
from ..protocol import (
    LayoutInDoubtError,
    NodeClient,
    NodeError,
    NotEncryptedError,
    RefusedError,
    Reports,
    UnreachableError,
    WrongKeyError,
)
from ..strips.subentries import layout_of
from .api import Settings, async_create_api, node_error_of
from .clock import SYNC_INTERVAL, async_get_clock
from .devices import async_describe_node
from .keys.key_keeper import KeyKeeper
from .keys.keyring import async_get_keyring
from .layout_keeper import LayoutKeeper

_LOGGER = logging.getLogger(__name__)

# Long enough for a node that is there, so that its lights never start as unavailable.
_FIRST_ATTEMPT_SECONDS = 3

type Ws28xxConfigEntry = ConfigEntry[NodeConnection]


class NodeConnection(DataUpdateCoordinator[Reports | None]):
    """A node's reports as it pushes them, or None while it is away."""

    config_entry: Ws28xxConfigEntry
    _api: APIClient
    _reconnect: ReconnectLogic
    _keeper: KeyKeeper

    def __init__(self, hass: HomeAssistant, entry: Ws28xxConfigEntry) -> None:
        super().__init__(hass, _LOGGER, config_entry=entry, name=entry.title)
        self.settings: Settings = entry.data
        self.layouts = LayoutKeeper(hass, entry)
        self._client: NodeClient | None = None
        self._attempted = asyncio.Event()
        self._changed_lights: set[int] | None = None

    async def async_start(self) -> None:
        entry = self.config_entry
        keyring = await async_get_keyring(self.hass)
        self._keeper = KeyKeeper(self.hass, entry, keyring, self._on_new_key)
        self._api = await async_create_api(self.hass, self.settings, entry.unique_id)
        self._reconnect = ReconnectLogic(
            client=self._api,
            name=self.settings[CONF_NODE_NAME],
            on_connect=self._on_connect,
            on_disconnect=self._on_disconnect,
            on_connect_error=self._on_connect_error,
        )
        entry.async_on_unload(self._async_stop)
        entry.async_on_unload(
            self.hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self._async_stop)
        )
        entry.async_on_unload(
            async_track_time_interval(
                self.hass, self.async_give_time, SYNC_INTERVAL, cancel_on_shutdown=True
            )
        )
        # The time zone may have changed.
        entry.async_on_unload(
            self.hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self.async_give_time)
        )
        await self._reconnect.start()
        with suppress(TimeoutError):
            await asyncio.wait_for(self._attempted.wait(), _FIRST_ATTEMPT_SECONDS)

    @asynccontextmanager
    async def commanding(self) -> AsyncIterator[NodeClient]:
        """Lend the client for commands. Raises a NodeError."""
        if (client := self._client) is None:
            raise UnreachableError
        try:
            yield client
        except LayoutInDoubtError:
            # A light's state is put right by its report, but a layout only by connecting anew.
            if client is self._client:
                await self._api.disconnect(force=True)
            raise

    def concerns(self, light: int | None) -> bool:
        """Return whether the current update can matter to this light, or for None to the rest."""
        return self._changed_lights is None or light in self._changed_lights

    async def async_give_time(self, *_: object) -> None:
        if self._client is not None:
            await async_get_clock(self.hass).async_give_to(self._client)

    async def async_sync_layout(self) -> None:
        """Send our layout if the node has an earlier one. It is tried again on each connection."""
        layout = layout_of(self.config_entry)
        try:
            async with self.commanding() as client:
                if self.layouts.async_may_replace(client.reports.layout):
                    await self.layouts.async_send(client, layout)
                    self.layouts.async_note(layout)
        except UnreachableError:
            _LOGGER.debug("%s gets its layout when it is back", self.name)
        except RefusedError as error:
            async_report_problem(self.hass, self.config_entry, error)
        else:
            async_clear_problem(self.hass, self.config_entry)

    async def _async_update_data(self) -> Reports | None:
        """Have nothing to fetch, even for homeassistant.update_entity."""
        return self.data

    async def _on_connect(self) -> None:
        client = NodeClient(self._api)
        try:
            await client.attach(mac=self.config_entry.unique_id, listener=self._on_reports)
        except NodeError as error:
            self._failed(error)
            await self._api.disconnect(force=isinstance(error, UnreachableError))
            return
        self._client = client
        await self.async_give_time()
        if not self._api.is_connected:
            return
        async_describe_node(self.hass, self.config_entry, client.reports)
        self.async_set_updated_data(client.reports)
        await self.async_sync_layout()
        await self._async_refresh_effects(client)
        self._attempted.set()
        if client.reports.device.api_encryption_provisionable:
            self._keeper.async_check()

    async def _async_refresh_effects(self, client: NodeClient) -> None:
        """Send the effects and palettes whose files changed while either side was away."""
        is_old = client.reports.board.is_first_release
        for state in client.reports.lights.states:
            command = refreshing(self.hass.data[COLLECTION], state)
            if command and not (is_old and has_new_instructions(command)):
                with suppress(NodeError):
                    await client.set_light(command)

    def _on_reports(self, reports: Reports) -> None:
        self._changed_lights = reports.lights_changed_since(self.data)
        self.async_set_updated_data(reports)
        self._changed_lights = None

    async def _on_disconnect(self, expected: bool) -> None:
        self._client = None
        self.async_set_updated_data(None)
        self._keeper.async_disconnected()

    async def _on_connect_error(self, error: Exception) -> None:
        self._failed(node_error_of(error))

    def _failed(self, error: NodeError) -> None:
        if isinstance(error, WrongKeyError | NotEncryptedError):
            self._keeper.async_check()
        elif not isinstance(error, UnreachableError):
            async_report_problem(self.hass, self.config_entry, error)
        self._attempted.set()

    def _on_new_key(self, settings: Settings) -> None:
        # Not left to the entry's update listener, which does not exist yet during set-up.
        self.settings = settings
        self.hass.config_entries.async_update_entry(self.config_entry, data=settings)
        self.hass.config_entries.async_schedule_reload(self.config_entry.entry_id)

    async def _async_stop(self, event: Event | None = None) -> None:
        if self._client is not None:
            # First, since stopping waits for _on_connect, which may be waiting for a frozen node.
            await self._api.disconnect(force=True)
        await self._reconnect.stop()
        await self._api.disconnect(force=True)
