"""Adding a power supply that strips share, and changing one."""

from dataclasses import replace
from functools import cached_property, partial

import voluptuous as vol
from homeassistant.config_entries import ConfigSubentry, ConfigSubentryFlow
from homeassistant.const import CONF_NAME
from homeassistant.helpers import selector

from ..const import CONF_RATING, CONF_VOLTS, SUBENTRY_SUPPLY
from ..protocol import Supply, label
from ..strips.budgets import derated
from ..strips.subentries import id_of, new_id, supply_of, supply_subentry_of
from .fields import to_milliamps, voltage
from .form import Form, Result, Values
from .layout_editor import LayoutEditor
from .name_field import checked_name
from .number_fields import amperes
from .show import async_show

_FIELDS = {
    vol.Required(CONF_NAME): selector.TextSelector(),
    vol.Required(CONF_VOLTS): voltage(),
    vol.Required(CONF_RATING, default=1): amperes(0.1),
}


class SupplyFlow(ConfigSubentryFlow):
    """A supply's budget is its rating, derated."""

    @cached_property
    def _node(self) -> LayoutEditor:
        return LayoutEditor(self.hass, self._entry_id)

    async def async_step_user(self, user_input: Values | None = None) -> Result:
        form = Form("user", _FIELDS, self._async_save)
        return await async_show(self, self._node, form, user_input)

    async def async_step_reconfigure(self, user_input: Values | None = None) -> Result:
        subentry = self._node.subentry(self._reconfigure_subentry_id)
        supply = supply_of(subentry)
        rating = supply.rated_milliamps / 1000
        values = {CONF_NAME: subentry.title, CONF_VOLTS: str(supply.volts), CONF_RATING: rating}
        form = Form("reconfigure", _FIELDS, partial(self._async_save, subentry=subentry), values)
        return await async_show(self, self._node, form, user_input)

    async def _async_save(self, values: Values, subentry: ConfigSubentry | None = None) -> Result:
        node = self._node
        taken = (each.title for each in node.entry.get_subentries_of_type(SUBENTRY_SUPPLY))
        title = checked_name(values, taken, subentry.title if subentry else "")
        rating = to_milliamps(values[CONF_RATING])
        supply = Supply(
            id=id_of(subentry) if subentry else new_id(),
            name=label(title),
            budget_milliamps=derated(rating),
            rated_milliamps=rating,
            volts=int(values[CONF_VOLTS]),
        )
        supplies = {each.id: each for each in (*node.layout.supplies, supply)}
        await node.async_send(replace(node.layout, supplies=tuple(supplies.values())))

        stored = supply_subentry_of(supply)
        if subentry:
            return self.async_update_and_abort(
                node.entry, subentry, title=title, data=stored["data"], reason="changed"
            )
        return self.async_create_entry(
            title=title, data=stored["data"], unique_id=stored["unique_id"]
        )
