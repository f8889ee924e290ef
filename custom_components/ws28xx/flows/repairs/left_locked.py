"""The repair of a node that was deleted while it still had its key."""

import voluptuous as vol
from homeassistant.components.repairs import RepairsFlow

from ...node.keys.keyring import async_get_keyring
from ..form import Result, Values


class LeftLockedFlow(RepairsFlow):
    """Shows the key. Only administrators can run a flow."""

    async def async_step_init(self, user_input: Values | None = None) -> Result:
        return await self.async_step_key()

    async def async_step_key(self, user_input: Values | None = None) -> Result:
        if user_input is not None:
            return self.async_create_entry(data={})
        keys = (await async_get_keyring(self.hass)).kept_keys(str((self.data or {})["mac"]))
        return self.async_show_form(
            step_id="key",
            data_schema=vol.Schema({}),
            description_placeholders={"keys": "\n".join(keys)},
        )
