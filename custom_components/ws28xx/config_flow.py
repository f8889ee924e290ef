"""The steps that add a node, and follow it to a new address, key or board. See flows/node/."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, cast

from homeassistant.config_entries import (
    SOURCE_REAUTH,
    SOURCE_USER,
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryFlow,
    FlowType,
    SubentryFlowContext,
    UnknownEntry,
)
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow, FlowResultType
from homeassistant.helpers.device_registry import format_mac
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo

from .const import (
    CONF_ENCRYPTION_KEY,
    DEFAULT_PORT,
    DOMAIN,
    SUBENTRY_INPUT,
    SUBENTRY_STRIP,
    SUBENTRY_SUPPLY,
)
from .controllers.choice import fitting
from .flows.controller import ControllerChooser, chooser_for, lacks_firmware
from .flows.form import Form, Values
from .flows.input import InputFlow
from .flows.layout_editor import LayoutEditor
from .flows.node.address_and_key import Connector
from .flows.node.moved_node import async_follow, async_move
from .flows.node.replace_board import BoardReplacer
from .flows.show import async_show
from .flows.strip.flow import NEW_NODE, StripFlow
from .flows.supply import SupplyFlow
from .node.keys.keyring import async_get_keyring
from .node.keys.locking import Access, async_secure
from .node.layout_keeper import options_knowing
from .strips.adoption import adoptable
from .strips.subentries import subentries_of


class NodeFlow(ConfigFlow, domain=DOMAIN):
    """A node is known by its MAC, whatever its address."""

    VERSION = 1
    MINOR_VERSION = 2

    # The step in which a person has vouched for a node that has no key.
    _vouched_in: str | None = None

    def __init__(self) -> None:
        self._connector = Connector(self, on_answer=self._async_add)
        self._replacer = BoardReplacer(self._connector, self._get_reconfigure_entry)

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {SUBENTRY_STRIP: StripFlow, SUBENTRY_SUPPLY: SupplyFlow, SUBENTRY_INPUT: InputFlow}

    async def async_step_user(self, user_input: Values | None = None) -> ConfigFlowResult:
        return await self._connector.async_address_form("user", user_input)

    async def async_step_zeroconf(self, discovery_info: ZeroconfServiceInfo) -> ConfigFlowResult:
        if not (mac := discovery_info.properties.get("mac")):
            return self.async_abort(reason="no_mac")
        connector = self._connector
        connector.settings[CONF_HOST] = discovery_info.host
        connector.settings[CONF_PORT] = discovery_info.port or DEFAULT_PORT
        connector.expected_mac = format_mac(mac)
        if entry := await self.async_set_unique_id(connector.expected_mac):
            await async_follow(self.hass, entry, discovery_info)
        self._abort_if_unique_id_configured()
        node_name = discovery_info.name.partition(".")[0]
        connector.name = discovery_info.properties.get("friendly_name") or node_name
        self.context["title_placeholders"] = {"name": connector.name}
        return await self.async_step_zeroconf_confirm()

    async def async_step_zeroconf_confirm(
        self, user_input: Values | None = None
    ) -> ConfigFlowResult:
        if user_input is None:
            return self._connector.show("zeroconf_confirm")
        return await self._connector.async_connect("zeroconf_confirm")

    async def async_step_encryption_key(self, user_input: Values | None) -> ConfigFlowResult:
        return await self._connector.async_key_form(user_input)

    async def async_step_reconfigure(self, user_input: Values | None = None) -> ConfigFlowResult:
        return self.async_show_menu(
            step_id="reconfigure",
            menu_options=["address", "controller", "replace_board", "show_key"],
        )

    async def async_step_address(self, user_input: Values | None = None) -> ConfigFlowResult:
        self._start_from(self._get_reconfigure_entry())
        return await self._connector.async_address_form("address", user_input)

    async def async_step_controller(self, user_input: Values | None) -> ConfigFlowResult:
        if not fitting(board := self._chooser.reports.board):
            raise AbortFlow("no_controllers", {"board": board.name})
        return await self._async_show(self._chooser.list_form(), user_input)

    async def async_step_controller_relay(self, user_input: Values | None) -> ConfigFlowResult:
        return await self._async_show(self._chooser.relay_form(), user_input)

    async def async_step_controller_pins(self, user_input: Values | None) -> ConfigFlowResult:
        return await self._async_show(self._chooser.pins_form(), user_input)

    async def async_step_replace_board(self, user_input: Values | None) -> ConfigFlowResult:
        return await self._replacer.async_address_form(user_input)

    async def async_step_move_pin(self, user_input: Values | None) -> ConfigFlowResult:
        return await self._replacer.async_move_pin_form(user_input)

    async def async_step_overwrite(self, user_input: Values) -> ConfigFlowResult:
        return await self._replacer.async_overwrite()

    async def async_step_replace_retry(self, user_input: Values) -> ConfigFlowResult:
        return await self._replacer.async_retry()

    async def async_step_show_key(self, user_input: Values | None = None) -> ConfigFlowResult:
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

    async def async_step_reauth_confirm(self, user_input: Values | None = None) -> ConfigFlowResult:
        return await self._connector.async_connect("reauth_confirm")

    async def async_step_lock_again(self, user_input: Values) -> ConfigFlowResult:
        self._vouched_in = "lock_again"
        return await self._connector.async_connect("lock_again")

    async def async_step_key_removed(self, user_input: Values) -> ConfigFlowResult:
        self._vouched_in = "key_removed"
        return await self._connector.async_connect("key_removed")

    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Lead straight on to the controller and the first strip."""
        entry = result["result"]
        if not entry.subentries:
            strip_flow = await self.hass.config_entries.subentries.async_init(
                (entry.entry_id, SUBENTRY_STRIP),
                context=SubentryFlowContext(source=SOURCE_USER),
                data=NEW_NODE,
            )
            if strip_flow["type"] is not FlowResultType.ABORT:
                result["next_flow"] = (FlowType.CONFIG_SUBENTRIES_FLOW, strip_flow["flow_id"])
        return result

    @property
    def _chooser(self) -> ControllerChooser:
        return self._replacer.chooser or self._own_chooser

    @cached_property
    def _own_chooser(self) -> ControllerChooser:
        node = LayoutEditor(self.hass, self._get_reconfigure_entry().entry_id)

        def finish() -> ConfigFlowResult:
            reason = "controller_in_part" if lacks_firmware(node.pinout) else "controller_chosen"
            return self.async_abort(reason=reason)

        return chooser_for(node, then=finish)

    async def _async_show(self, form: Form, user_input: Values | None) -> ConfigFlowResult:
        return cast(ConfigFlowResult, await async_show(self, None, form, user_input))

    def _get_reconfigure_entry(self) -> ConfigEntry:
        try:
            return super()._get_reconfigure_entry()
        except UnknownEntry as error:
            raise AbortFlow("gone") from error

    def _start_from(self, entry: ConfigEntry) -> None:
        self._connector.settings = dict(entry.data)
        self._connector.expected_mac = entry.unique_id
        self._connector.name = entry.title
        self._connector.on_answer = self._async_update

    async def _async_add(self, access: Access) -> ConfigFlowResult:
        if entry := await self.async_set_unique_id(access.mac, raise_on_progress=False):
            await async_move(self.hass, entry, self._connector.settings, access)
        self._abort_if_unique_id_configured()
        layout = adoptable(self.hass, access.reports.layout)
        return self.async_create_entry(
            title=access.reports.device.friendly_name or access.reports.device.name,
            data=await async_secure(self.hass, self._connector.settings, access),
            options=options_knowing(access.reports.layout),
            subentries=subentries_of(layout),
        )

    async def _async_update(self, access: Access) -> ConfigFlowResult:
        """Ask before going on with a node that has lost its key: an impostor looks the same."""
        is_reauth = self.source == SOURCE_REAUTH
        entry = self._get_reauth_entry() if is_reauth else self._get_reconfigure_entry()
        old_key = entry.data[CONF_ENCRYPTION_KEY]
        question = "lock_again" if access.lockable else "key_removed"
        if access.key is None and (old_key or access.lockable) and self._vouched_in != question:
            return self._connector.show(question)
        settings = await async_secure(self.hass, self._connector.settings, access, replaces=old_key)
        if entry.data == settings:
            self.hass.config_entries.async_schedule_reload(entry.entry_id)
        return self.async_update_and_abort(entry, data=settings)
