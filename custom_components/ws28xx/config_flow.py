"""Adding a node, and following it to a new address or key."""

import base64
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import (
    SOURCE_IGNORE,
    SOURCE_REAUTH,
    SOURCE_RECONFIGURE,
    SOURCE_USER,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryFlow,
    FlowType,
    SubentryFlowContext,
)
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import callback
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import selector
from homeassistant.helpers.device_registry import format_mac
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo

from .api import async_probe
from .chips import CHIPS
from .const import CONF_ENCRYPTION_KEY, CONF_NODE_NAME, DEFAULT_PORT, DOMAIN, SUBENTRY_STRIP
from .forms import whole_number
from .problems import async_explain
from .protocol import NewerProtocolError, NodeError, NotEncryptedError, Reports, WrongKeyError
from .strip_flow import StripFlow
from .strips import subentries_of

_KEY_BYTES = 32

_ADDRESS_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_HOST): selector.TextSelector(),
        vol.Required(CONF_PORT, default=DEFAULT_PORT): whole_number(1, 65535),
    }
)
_KEY_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_ENCRYPTION_KEY): selector.TextSelector(
            selector.TextSelectorConfig(type=selector.TextSelectorType.PASSWORD)
        )
    }
)


class NodeFlow(ConfigFlow, domain=DOMAIN):
    """A node is known by its MAC, whatever its address."""

    VERSION = 1
    MINOR_VERSION = 1

    def __init__(self) -> None:
        self._settings: dict[str, Any] = {CONF_ENCRYPTION_KEY: None}
        self._name = ""

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {SUBENTRY_STRIP: StripFlow}

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        return await self._async_address_step("user", user_input)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        self._settings = dict(self._get_reconfigure_entry().data)
        return await self._async_address_step("reconfigure", user_input)

    async def async_step_zeroconf(self, discovery_info: ZeroconfServiceInfo) -> ConfigFlowResult:
        if not (mac := discovery_info.properties.get("mac")):
            return self.async_abort(reason="no_mac")
        self._settings[CONF_HOST] = discovery_info.host
        self._settings[CONF_PORT] = discovery_info.port or DEFAULT_PORT
        if entry := await self.async_set_unique_id(format_mac(mac)):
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

    async def async_step_reauth(self, entry_data: Mapping[str, Any]) -> ConfigFlowResult:
        self._settings = dict(entry_data)
        self._name = self._get_reauth_entry().title
        try:
            await async_probe(self.hass, self._settings, self._expected_mac)
        except NotEncryptedError:
            return await self.async_step_key_removed()
        except NodeError:
            pass
        return await self.async_step_encryption_key()

    async def async_step_key_removed(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask before going on unencrypted, since an impostor would look the same."""
        if user_input is None:
            return self._form("key_removed")
        self._settings[CONF_ENCRYPTION_KEY] = None
        return await self._async_connect("key_removed")

    async def async_step_encryption_key(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        if user_input is None:
            return self._form("encryption_key", _KEY_SCHEMA)
        key = user_input[CONF_ENCRYPTION_KEY].strip().strip("\"'")
        if not _is_key(key):
            return self._form("encryption_key", _KEY_SCHEMA, {CONF_ENCRYPTION_KEY: "not_a_key"})
        self._settings[CONF_ENCRYPTION_KEY] = key
        return await self._async_connect("encryption_key", _KEY_SCHEMA)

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

    @property
    def _entry(self) -> ConfigEntry | None:
        """The entry that this flow changes, unless it adds one."""
        if self.source == SOURCE_REAUTH:
            return self._get_reauth_entry()
        return self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None

    @property
    def _expected_mac(self) -> str | None:
        return self._entry.unique_id if self._entry else self.unique_id

    async def _async_address_step(
        self, step_id: str, user_input: dict[str, Any] | None
    ) -> ConfigFlowResult:
        if user_input is not None:
            self._name = self._settings[CONF_HOST] = user_input[CONF_HOST].strip()
            self._settings[CONF_PORT] = user_input[CONF_PORT]
        schema = self.add_suggested_values_to_schema(_ADDRESS_SCHEMA, self._settings)
        if user_input is None:
            return self._form(step_id, schema)
        if not self._name or any(character in self._name for character in "/ "):
            return self._form(step_id, schema, {CONF_HOST: "not_a_host"})
        return await self._async_connect(step_id, schema)

    async def _async_follow(self, entry: ConfigEntry, found: ZeroconfServiceInfo) -> None:
        """Take a known node's new address, once it has answered there: records can be stale."""
        if entry.source == SOURCE_IGNORE:
            return
        names = {*map(str, found.ip_addresses), found.hostname.rstrip(".")}
        if entry.data[CONF_HOST] in names and entry.data[CONF_PORT] == found.port:
            return
        moved = {**entry.data, **{key: self._settings[key] for key in (CONF_HOST, CONF_PORT)}}
        with suppress(NodeError):
            await async_probe(self.hass, moved, entry.unique_id)
            self.hass.config_entries.async_update_entry(entry, data=moved)

    async def _async_connect(
        self, step_id: str, schema: vol.Schema | None = None
    ) -> ConfigFlowResult:
        """Finish the flow if the node answers, and otherwise show the step again and say why."""
        try:
            return await self._async_finish(
                await async_probe(self.hass, self._settings, self._expected_mac)
            )
        except NodeError as error:
            if isinstance(error, WrongKeyError) and step_id != "encryption_key":
                return await self.async_step_encryption_key()
            problem = await async_explain(self.hass, error)
            return self._form(step_id, schema, {"base": "node_problem"}, problem)

    async def _async_finish(self, reports: Reports) -> ConfigFlowResult:
        device = reports.device
        self._settings[CONF_NODE_NAME] = device.name
        if entry := self._entry:
            return self.async_update_and_abort(entry, data=self._settings)
        await self.async_set_unique_id(format_mac(device.mac_address), raise_on_progress=False)
        self._abort_if_unique_id_configured(updates=self._settings, reload_on_update=False)
        strips = reports.layout.strips
        if any(output.chip not in CHIPS for strip in strips for output in strip.outputs):
            # A newer integration set it up, and adding it here would drop that strip.
            raise NewerProtocolError
        return self.async_create_entry(
            title=device.friendly_name or device.name,
            data=self._settings,
            subentries=subentries_of(reports.layout),
        )

    def _form(
        self,
        step_id: str,
        schema: vol.Schema | None = None,
        errors: dict[str, str] | None = None,
        problem: str = "",
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=schema,
            errors=errors,
            description_placeholders={"name": self._name, "problem": problem},
        )


def _is_key(text: str) -> bool:
    try:
        return len(base64.b64decode(text, validate=True)) == _KEY_BYTES
    except ValueError:
        return False
