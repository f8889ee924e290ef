"""The flows that fix repair issues."""

from homeassistant.components.repairs import RepairsFlow, RepairsFlowContext, RepairsFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import issue_registry as ir

from .connection import Ws28xxConfigEntry
from .const import DOMAIN
from .forms import Values
from .layout_flow import LayoutSteps
from .strips import async_update_strip, strip_of
from .supply_question import on_its_supply, supply_fields, supply_figures


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, str | int | float | None] | None
) -> RepairsFlow:
    return DimStripFlow()


class _NodeRepairFlow(LayoutSteps[RepairsFlowContext, RepairsFlowResult, str], RepairsFlow):
    """Fixes an issue whose data names the node's entry."""

    def _given(self, key: str) -> str:
        return str((self.data or {})[key])

    def _get_entry(self) -> Ws28xxConfigEntry:
        entry = self.hass.config_entries.async_get_entry(self._given("entry_id"))
        if entry is None or not ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id):
            raise AbortFlow("gone")
        return entry


class DimStripFlow(_NodeRepairFlow):
    """Asks what a strip's supply gives."""

    async def async_step_init(self, user_input: Values | None = None) -> RepairsFlowResult:
        return await self.async_step_supply()

    async def async_step_supply(self, user_input: Values | None = None) -> RepairsFlowResult:
        entry = self._get_entry()
        subentry = entry.subentries[self._given("subentry_id")]
        strip = strip_of(subentry)
        figures = supply_figures(strip)

        async def submit(values: Values) -> RepairsFlowResult:
            if (supplied := on_its_supply(strip, values)) is None:
                ir.async_ignore_issue(self.hass, DOMAIN, self.issue_id, True)
                return self.async_abort(reason="stays_cautious", description_placeholders=figures)
            await self._async_send(self._layout.with_strip(supplied), too_low="weak_supply")
            async_update_strip(self.hass, entry, subentry, supplied, budget_is_chosen=True)
            return self.async_create_entry(data={})

        fields = supply_fields(self._layout)
        return await self._async_ask("supply", fields, user_input, submit, placeholders=figures)
