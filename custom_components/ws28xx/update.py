"""A node's firmware. The release on offer is the integration's own, so nothing is polled."""

import asyncio
from contextlib import suppress
from typing import Any

from aioesphomeapi import DeviceInfo
from homeassistant.components.update import UpdateDeviceClass, UpdateEntity, UpdateEntityFeature
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.loader import Integration, async_get_loaded_integration

from .const import DOMAIN
from .entities.base import NodeEntity
from .node.connection import NodeConnection, Ws28xxConfigEntry
from .problems import raising_action_errors
from .protocol import NodeClient, RefusedError, UnreachableError

PARALLEL_UPDATES = 1

_INSTALL_SECONDS = 300


async def async_setup_entry(
    hass: HomeAssistant,
    entry: Ws28xxConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    async_add_entities([Firmware(entry.runtime_data, async_get_loaded_integration(hass, DOMAIN))])


class Firmware(NodeEntity, UpdateEntity):
    """Only the stock image can install a release, so someone's own build is never overwritten."""

    _attr_device_class = UpdateDeviceClass.FIRMWARE
    _attr_entity_category = EntityCategory.CONFIG

    def __init__(self, connection: NodeConnection, integration: Integration) -> None:
        super().__init__(connection, "firmware")
        self._release = self._attr_latest_version = str(integration.version)
        self._attr_release_url = f"{integration.documentation}/releases/tag/v{self._release}"
        self._heard = asyncio.Event()
        self._follow_reports()

    async def async_install(self, version: str | None, backup: bool, **kwargs: Any) -> None:
        with raising_action_errors(self.hass):
            async with self.coordinator.commanding() as client:
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._async_install_on(client), _INSTALL_SECONDS)
            if self.installed_version != self._release:
                raise RefusedError("install_failed")

    async def _async_install_on(self, client: NodeClient) -> None:
        # It answers only to say that it failed, and is silent for as long as it downloads.
        with suppress(UnreachableError):
            await client.install(self._release, timeout=_INSTALL_SECONDS)
        while self._device is None or self._device is client.reports.device:
            self._heard.clear()
            await self._heard.wait()

    @property
    def _device(self) -> DeviceInfo | None:
        return self.coordinator.data.device if self.coordinator.data else None

    @callback
    def _handle_coordinator_update(self) -> None:
        self._follow_reports()
        self._heard.set()
        super()._handle_coordinator_update()

    def _follow_reports(self) -> None:
        if (reports := self.coordinator.data) is None:
            return
        # Someone's own project has its own version numbers.
        is_ours = reports.device.project_name.startswith(f"{DOMAIN}.")
        self._attr_installed_version = reports.device.project_version if is_ours else None
        self._attr_supported_features = (
            UpdateEntityFeature.INSTALL if reports.can_install else UpdateEntityFeature(0)
        )
