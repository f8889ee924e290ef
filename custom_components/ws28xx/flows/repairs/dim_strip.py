"""The repair of a strip that is dim because nobody has said what its supply gives."""

from homeassistant.components.repairs import RepairsFlow
from homeassistant.helpers import issue_registry as ir

from ...const import DOMAIN
from ...strips.subentries import async_update_strip, strip_of
from ..form import Form, Result, Values
from ..layout_editor import LayoutEditor
from ..show import async_show
from ..strip.supply import on_its_supply, supply_fields, supply_placeholders


class DimStripFlow(RepairsFlow):
    """Asks what a strip's supply gives."""

    def __init__(self, node: LayoutEditor, subentry_id: str) -> None:
        self._node, self._subentry_id = node, subentry_id

    async def async_step_init(self, user_input: Values | None = None) -> Result:
        return await self.async_step_supply()

    async def async_step_supply(self, user_input: Values | None = None) -> Result:
        node = self._node
        entry, subentry = node.entry, node.subentry(self._subentry_id)
        strip = strip_of(subentry)
        figures = supply_placeholders(strip)

        async def submit(values: Values) -> Result:
            if (supplied := on_its_supply(strip, values)) is None:
                ir.async_ignore_issue(self.hass, DOMAIN, self.issue_id, True)
                return self.async_abort(reason="stays_cautious", description_placeholders=figures)
            await node.async_send(node.layout.with_strip(supplied), too_low="weak_supply")
            async_update_strip(self.hass, entry, subentry, supplied, budget_is_chosen=True)
            return self.async_create_entry(data={})

        form = Form("supply", supply_fields(node.layout), submit, placeholders=figures)
        return await async_show(self, node, form, user_input)
