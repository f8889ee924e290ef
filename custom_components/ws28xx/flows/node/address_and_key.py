"""The forms that reach a node: its address, and its key if it needs one."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field

import voluptuous as vol
from homeassistant.config_entries import ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.helpers import selector

from ...const import CONF_ENCRYPTION_KEY, CONF_NODE_NAME, DEFAULT_PORT
from ...node.keys.keyring import parse_key
from ...node.keys.locking import Access, async_find_access
from ...problems import async_explain
from ...protocol import NodeError, WrongKeyError
from ..form import FormError, Values
from ..number_fields import check_numbers, whole_number

_ADDRESS_SCHEMA = vol.Schema(
    {
        vol.Required(CONF_HOST): selector.TextSelector(),
        vol.Required(CONF_PORT, default=DEFAULT_PORT): whole_number(1, 65535),
    }
)
_PASSWORD = selector.TextSelectorConfig(type=selector.TextSelectorType.PASSWORD)
_KEY_SCHEMA = vol.Schema({vol.Required(CONF_ENCRYPTION_KEY): selector.TextSelector(_PASSWORD)})


@dataclass
class Connector:
    """Gathers `settings` until a node answers, and then goes on with `on_answer`."""

    flow: ConfigFlow
    on_answer: Callable[[Access], Awaitable[ConfigFlowResult]]
    settings: Values = field(default_factory=lambda: {CONF_ENCRYPTION_KEY: None}, repr=False)
    expected_mac: str | None = None
    name: str = ""

    async def async_key_form(self, user_input: Values | None = None) -> ConfigFlowResult:
        if user_input is None:
            return self.show("encryption_key", _KEY_SCHEMA)
        if (key := parse_key(user_input[CONF_ENCRYPTION_KEY])) is None:
            return self.show("encryption_key", _KEY_SCHEMA, {CONF_ENCRYPTION_KEY: "not_a_key"})
        self.settings[CONF_ENCRYPTION_KEY] = key
        return await self.async_connect("encryption_key", _KEY_SCHEMA)

    async def async_address_form(self, step_id: str, user_input: Values | None) -> ConfigFlowResult:
        if user_input is not None:
            self.name = self.settings[CONF_HOST] = user_input[CONF_HOST].strip()
            self.settings[CONF_PORT] = user_input[CONF_PORT]
        schema = self.flow.add_suggested_values_to_schema(_ADDRESS_SCHEMA, self.settings)
        if user_input is None:
            return self.show(step_id, schema)
        if not self.name or any(character in self.name for character in "/ "):
            return self.show(step_id, schema, {CONF_HOST: "not_a_host"})
        try:
            check_numbers(_ADDRESS_SCHEMA.schema, user_input)
        except FormError as error:
            return self.show(step_id, schema, error.errors, **error.placeholders)
        return await self.async_connect(step_id, schema)

    async def async_connect(
        self, step_id: str, schema: vol.Schema | None = None
    ) -> ConfigFlowResult:
        """Go on if the node answers. After any NodeError, show the step again and say why."""
        try:
            access = await async_find_access(self.flow.hass, self.settings, self.expected_mac)
            self.settings[CONF_NODE_NAME] = access.reports.device.name
            return await self.on_answer(access)
        except NodeError as error:
            if isinstance(error, WrongKeyError) and step_id != "encryption_key":
                return await self.async_key_form()
            problem = await async_explain(self.flow.hass, error)
            return self.show(step_id, schema, {"base": "node_problem"}, problem=problem)

    def show(
        self,
        step_id: str,
        schema: vol.Schema | None = None,
        errors: dict[str, str] | None = None,
        **placeholders: str,
    ) -> ConfigFlowResult:
        return self.flow.async_show_form(
            step_id=step_id,
            data_schema=schema,
            errors=errors,
            description_placeholders={"name": self.name, "problem": "", **placeholders},
        )
