"""The steps that every flow takes to reach a node: its address, and its key if it needs one."""

from abc import ABC, abstractmethod
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigEntry, ConfigFlow, ConfigFlowResult, UnknownEntry
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector

from ...const import CONF_ENCRYPTION_KEY, CONF_NODE_NAME, DEFAULT_PORT
from ...node.keys.keyring import parse_key
from ...node.keys.locking import Access, async_find_access
from ...problems import async_explain
from ...protocol import NodeError, WrongKeyError
from ..forms import FormError
from ..number_fields import check_numbers, whole_number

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


class ReachingFlow(ConfigFlow, ABC):
    """Gathers `_settings` until a node answers, and then calls _async_reached()."""

    def __init__(self) -> None:
        self._settings: dict[str, Any] = {CONF_ENCRYPTION_KEY: None}
        self._expected_mac: str | None = None
        self._name = ""

    @abstractmethod
    async def _async_reached(self, access: Access) -> ConfigFlowResult:
        """Go on with a node that has answered. A NodeError is shown in the last form."""

    def _get_reconfigure_entry(self) -> ConfigEntry:
        try:
            return super()._get_reconfigure_entry()
        except UnknownEntry as error:
            raise AbortFlow("gone") from error

    async def async_step_encryption_key(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        if user_input is None:
            return self._form("encryption_key", _KEY_SCHEMA)
        if (key := parse_key(user_input[CONF_ENCRYPTION_KEY])) is None:
            return self._form("encryption_key", _KEY_SCHEMA, {CONF_ENCRYPTION_KEY: "not_a_key"})
        self._settings[CONF_ENCRYPTION_KEY] = key
        return await self._async_connect("encryption_key", _KEY_SCHEMA)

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
        try:
            check_numbers(_ADDRESS_SCHEMA.schema, user_input)
        except FormError as error:
            return self._form(step_id, schema, error.errors, **error.placeholders)
        return await self._async_connect(step_id, schema)

    async def _async_connect(
        self, step_id: str, schema: vol.Schema | None = None, **placeholders: str
    ) -> ConfigFlowResult:
        """Go on if the node answers, and otherwise show the step again and say why."""
        try:
            access = await async_find_access(self.hass, self._settings, self._expected_mac)
            self._settings[CONF_NODE_NAME] = access.reports.device.name
            return await self._async_reached(access)
        except NodeError as error:
            if isinstance(error, WrongKeyError) and step_id != "encryption_key":
                return await self.async_step_encryption_key()
            problem = await async_explain(self.hass, error)
            errors = {"base": "node_problem"}
            return self._form(step_id, schema, errors, problem=problem, **placeholders)

    def _form(
        self,
        step_id: str,
        schema: vol.Schema | None = None,
        errors: dict[str, str] | None = None,
        **placeholders: str,
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=schema,
            errors=errors,
            description_placeholders={"name": self._name, "problem": "", **placeholders},
        )
