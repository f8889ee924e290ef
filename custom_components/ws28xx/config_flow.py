"""Adding a node, and following it to a new address, key or board."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from homeassistant.config_entries import (
    SOURCE_IGNORE,
    SOURCE_REAUTH,
    SOURCE_RECONFIGURE,
    SOURCE_USER,
    ConfigEntry,
    ConfigFlowResult,
    ConfigSubentryFlow,
    FlowType,
    SubentryFlowContext,
)
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import callback
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers.device_registry import format_mac
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo

from .const import CONF_ENCRYPTION_KEY, DEFAULT_PORT, DOMAIN, SUBENTRY_STRIP, SUBENTRY_SUPPLY
from .flows.node.replace import ReplacingFlow
from .flows.strip import StripFlow
from .flows.supply import SupplyFlow
from .node.keys.keyring import async_get_keyring
from .node.keys.locking import Access, async_find_access, async_secure
from .node.layout_keeper import options_knowing
from .protocol import NodeError
from .strips.adoption import adoptable
from .strips.subentries import subentries_of


class NodeFlow(ReplacingFlow, domain=DOMAIN):
    """A node is known by its MAC, whatever its address."""

    VERSION = 1
    MINOR_VERSION = 2

    # The step in which a person has vouched for a node that has no key.
    _vouched_in: str | None = None

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {SUBENTRY_STRIP: StripFlow, SUBENTRY_SUPPLY: SupplyFlow}

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        return await self._async_address_step("user", user_input)

    async def async_step_zeroconf(self, discovery_info: ZeroconfServiceInfo) -> ConfigFlowResult:
        if not (mac := discovery_info.properties.get("mac")):
            return self.async_abort(reason="no_mac")
        self._settings[CONF_HOST] = discovery_info.host
        self._settings[CONF_PORT] = discovery_info.port or DEFAULT_PORT
        self._expected_mac = format_mac(mac)
        if entry := await self.async_set_unique_id(self._expected_mac):
            await self._async_follow(entry, discovery_info)
        self._abort_if_unique_id_configured()
        node_name = discovery_info.name.partition(".")[0]
        self._name = discovery_info.properties.get("friendly_name") or node_name
        self.context["title_placeholders"] = {"name": self._name}
        return await self.async_step_zeroconf_confirm()

    async def async_step_zeroconf_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        if user_input is None:
            return self._form("zeroconf_confirm")
        return await self._async_connect("zeroconf_confirm")

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        return self.async_show_menu(
            step_id="reconfigure", menu_options=["address", "replace_board", "show_key"]
        )

    async def async_step_address(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        self._start_from(self._get_reconfigure_entry())
        return await self._async_address_step("address", user_input)

    async def async_step_show_key(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show it in a flow: only administrators run one, and no log or trace records it."""
        entry = self._get_reconfigure_entry()
        if (key := entry.data[CONF_ENCRYPTION_KEY]) is None:
            return self.async_abort(reason="no_key")
        former = (await async_get_keyring(self.hass)).former_keys(str(entry.unique_id))
        return self.async_abort(
            reason="key_and_former_keys" if former else "key",
            description_placeholders={"key": key, "former_keys": "\n".join(former)},
        )

    async def async_step_reauth(self, entry_data: Mapping[str, Any]) -> ConfigFlowResult:
        self._start_from(self._get_reauth_entry())
        return await self.async_step_reauth_confirm()

    async def async_step_reauth_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        return await self._async_connect("reauth_confirm")

    async def async_step_lock_again(self, user_input: dict[str, Any]) -> ConfigFlowResult:
        self._vouched_in = "lock_again"
        return await self._async_connect("lock_again")

    async def async_step_key_removed(self, user_input: dict[str, Any]) -> ConfigFlowResult:
        self._vouched_in = "key_removed"
        return await self._async_connect("key_removed")

    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Lead straight on to the first strip."""
        entry = result["result"]
        if not entry.subentries:
            strip_flow = await self.hass.config_entries.subentries.async_init(
                (entry.entry_id, SUBENTRY_STRIP), context=SubentryFlowContext(source=SOURCE_USER)
            )
            if strip_flow["type"] is not FlowResultType.ABORT:
                result["next_flow"] = (FlowType.CONFIG_SUBENTRIES_FLOW, strip_flow["flow_id"])
        return result

    def _start_from(self, entry: ConfigEntry) -> None:
        self._settings = dict(entry.data)
        self._expected_mac = entry.unique_id
        self._name = entry.title

    async def _async_reached(self, access: Access) -> ConfigFlowResult:
        if self._replacing:
            return await self._async_replace(access)
        if self.source == SOURCE_REAUTH:
            return await self._async_update(self._get_reauth_entry(), access)
        if self.source == SOURCE_RECONFIGURE:
            return await self._async_update(self._get_reconfigure_entry(), access)
        return await self._async_add(access)

    async def _async_add(self, access: Access) -> ConfigFlowResult:
        if entry := await self.async_set_unique_id(access.mac, raise_on_progress=False):
            await self._async_move(entry, access)
        self._abort_if_unique_id_configured()
        layout = adoptable(self.hass, access.reports.layout)
        return self.async_create_entry(
            title=access.reports.device.friendly_name or access.reports.device.name,
            data=await async_secure(self.hass, self._settings, access),
            options=options_knowing(access.reports.layout),
            subentries=subentries_of(layout),
        )

    async def _async_update(self, entry: ConfigEntry, access: Access) -> ConfigFlowResult:
        """Ask before going on with a node that has lost its key: an impostor looks the same."""
        old_key = entry.data[CONF_ENCRYPTION_KEY]
        question = "lock_again" if access.lockable else "key_removed"
        if access.key is None and (old_key or access.lockable) and self._vouched_in != question:
            return self._form(question)
        settings = await async_secure(self.hass, self._settings, access, replaces=old_key)
        if entry.data == settings:
            self.hass.config_entries.async_schedule_reload(entry.entry_id)
        return self.async_update_and_abort(entry, data=settings)

    async def _async_follow(self, entry: ConfigEntry, found: ZeroconfServiceInfo) -> None:
        """Take a known node's new address, once it has answered there: records can be stale."""
        if entry.source == SOURCE_IGNORE:
            return
        names = {*map(str, found.ip_addresses), found.hostname.rstrip(".")}
        if entry.data[CONF_HOST] in names and entry.data[CONF_PORT] == found.port:
            return
        self._settings = {**entry.data, CONF_HOST: found.host, CONF_PORT: self._settings[CONF_PORT]}
        with suppress(NodeError):
            access = await async_find_access(self.hass, self._settings, entry.unique_id)
            await self._async_move(entry, access)

    async def _async_move(self, entry: ConfigEntry, access: Access) -> None:
        """Follow a node that is set up already, unless a MAC is all the proof it has left."""
        old_key = entry.data.get(CONF_ENCRYPTION_KEY)
        if entry.source == SOURCE_IGNORE or (old_key and access.key is None):
            return
        settings = {**entry.data, **self._settings, CONF_ENCRYPTION_KEY: access.key}
        if access.key != old_key:
            settings |= await async_secure(self.hass, settings, access, replaces=old_key)
        self.hass.config_entries.async_update_entry(entry, data=settings)
