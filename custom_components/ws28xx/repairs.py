"""The flows that fix repair issues."""

import voluptuous as vol
from homeassistant.components.repairs import RepairsFlow, RepairsFlowContext, RepairsFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN
from .flows.forms import FormError, Values, choice
from .flows.layout_flow import LayoutSteps
from .flows.layout_table import differing_rows
from .flows.supply_question import on_its_supply, supply_fields, supply_figures
from .node.connection import Ws28xxConfigEntry
from .node.keys.keyring import async_get_keyring
from .node.keys.left_locked import LEFT_LOCKED
from .node.layout_keeper import LAYOUTS_DIFFER
from .problems import async_explain
from .protocol import Layout, NodeError, Reports
from .strips.adoption import adoptable, async_adopt
from .strips.dim_issue import DIM_STRIP
from .strips.subentries import async_update_strip, strip_of

_KEEP = "keep"
_NODE = "node"
_HOME_ASSISTANT = "home_assistant"


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, str | int | float | None] | None
) -> RepairsFlow:
    flows: dict[str, type[RepairsFlow]] = {
        DIM_STRIP: DimStripFlow,
        LAYOUTS_DIFFER: LayoutsDifferFlow,
        LEFT_LOCKED: LeftLockedFlow,
    }
    return next(flow for kind, flow in flows.items() if issue_id.startswith(kind))()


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


class LayoutsDifferFlow(_NodeRepairFlow):
    """Asks whether the node's layout or the stored one is right."""

    # The node's layout and ours, as they were last shown.
    _shown: tuple[Layout, Layout] | None = None

    def _need_one_layout(self, reports: Reports) -> None:
        """Go on: this flow is where that is settled."""

    async def async_step_init(self, user_input: Values | None = None) -> RepairsFlowResult:
        return await self.async_step_choose()

    async def async_step_choose(self, user_input: Values | None = None) -> RepairsFlowResult:
        shown, self._shown = self._shown, (self._need_the_node().layout, self._layout)
        on_node, ours = self._shown

        async def submit(values: Values) -> RepairsFlowResult:
            if shown != self._shown:
                raise FormError("changed_meanwhile")
            try:
                if values[_KEEP] == _NODE:
                    self._adopt(on_node)
                else:
                    await self._async_overwrite(ours)
            except NodeError as error:
                problem = await async_explain(self.hass, error)
                raise FormError("node_problem", problem=problem) from error
            return self.async_create_entry(data={})

        fields = {
            vol.Required(_KEEP): choice({_NODE: _NODE, _HOME_ASSISTANT: _HOME_ASSISTANT}, _KEEP)
        }
        rows = {"rows": differing_rows(on_node, ours)}
        return await self._async_ask("choose", fields, user_input, submit, placeholders=rows)

    def _adopt(self, on_node: Layout) -> None:
        entry = self._get_entry()
        async_adopt(self.hass, entry, adoptable(self.hass, on_node, entry))
        self._connection.layouts.async_note(on_node)

    async def _async_overwrite(self, ours: Layout) -> None:
        connection = self._connection
        self._check_firmware(ours)
        async with connection.commanding() as client:
            await connection.layouts.async_send(client, ours)
        connection.layouts.async_note(ours)


class LeftLockedFlow(RepairsFlow):
    """Shows a deleted node's key. Only administrators can run a flow."""

    async def async_step_init(self, user_input: Values | None = None) -> RepairsFlowResult:
        return await self.async_step_key()

    async def async_step_key(self, user_input: Values | None = None) -> RepairsFlowResult:
        if user_input is not None:
            return self.async_create_entry(data={})
        keys = (await async_get_keyring(self.hass)).kept_keys(str((self.data or {})["mac"]))
        return self.async_show_form(
            step_id="key",
            data_schema=vol.Schema({}),
            description_placeholders={"keys": "\n".join(keys)},
        )
