"""Adding a power supply that strips share, and changing one."""

from dataclasses import replace

import voluptuous as vol
from homeassistant.config_entries import SOURCE_RECONFIGURE, SubentryFlowResult
from homeassistant.const import CONF_NAME
from homeassistant.helpers import selector

from ..const import CONF_RATING, CONF_VOLTS, SUBENTRY_SUPPLY
from ..protocol import Supply, label
from ..strips.budgets import derated
from ..strips.subentries import id_of, new_id, supply_of, supply_subentry_of
from .forms import Values, to_milliamps, voltage
from .layout_flow import LayoutFlow
from .naming import name_in
from .number_fields import amperes

_FIELDS = {
    vol.Required(CONF_NAME): selector.TextSelector(),
    vol.Required(CONF_VOLTS): voltage(),
    vol.Required(CONF_RATING, default=1): amperes(0.1),
}


class SupplyFlow(LayoutFlow):
    """A supply's budget is its rating, derated."""

    async def async_step_user(self, user_input: Values | None = None) -> SubentryFlowResult:
        return await self._async_ask("user", _FIELDS, user_input, self._async_save)

    async def async_step_reconfigure(self, user_input: Values | None = None) -> SubentryFlowResult:
        subentry = self._get_reconfigure_subentry()
        supply = supply_of(subentry)
        values = {
            CONF_NAME: subentry.title,
            CONF_VOLTS: str(supply.volts),
            CONF_RATING: supply.rated_milliamps / 1000,
        }
        return await self._async_ask(
            "reconfigure", _FIELDS, user_input, self._async_save, values=values
        )

    async def _async_save(self, values: Values) -> SubentryFlowResult:
        subentry = self._get_reconfigure_subentry() if self.source == SOURCE_RECONFIGURE else None
        taken = (each.title for each in self._get_entry().get_subentries_of_type(SUBENTRY_SUPPLY))
        title = name_in(values, taken, subentry.title if subentry else "")
        rating = to_milliamps(values[CONF_RATING])
        supply = Supply(
            id=id_of(subentry) if subentry else new_id(),
            name=label(title),
            budget_milliamps=derated(rating),
            rated_milliamps=rating,
            volts=int(values[CONF_VOLTS]),
        )
        layout = self._layout
        supplies = {each.id: each for each in (*layout.supplies, supply)}
        await self._async_send(replace(layout, supplies=tuple(supplies.values())))

        stored = supply_subentry_of(supply)
        if subentry:
            return self.async_update_and_abort(
                self._get_entry(), subentry, title=title, data=stored["data"], reason="changed"
            )
        return self.async_create_entry(
            title=title, data=stored["data"], unique_id=stored["unique_id"]
        )
