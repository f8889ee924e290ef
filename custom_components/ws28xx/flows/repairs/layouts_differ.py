"""The repair of a node whose layout is not the stored one."""

import voluptuous as vol
from homeassistant.components.repairs import RepairsFlow

from ...problems import async_explain
from ...protocol import Layout, NodeError
from ...strips.adoption import adoptable, async_adopt
from ..fields import choice
from ..form import Form, FormError, Result, Values
from ..layout_editor import LayoutEditor
from ..show import async_show
from .layout_table import differing_rows

_KEEP = "keep"
_NODE = "node"
_HOME_ASSISTANT = "home_assistant"
_FIELDS = {vol.Required(_KEEP): choice({_NODE: _NODE, _HOME_ASSISTANT: _HOME_ASSISTANT}, _KEEP)}


class LayoutsDifferFlow(RepairsFlow):
    """Asks whether the node's layout or the stored one is right."""

    def __init__(self, node: LayoutEditor) -> None:
        self._node = node
        # The node's layout and ours, as they were last shown.
        self._shown: tuple[Layout, Layout] | None = None

    async def async_step_init(self, user_input: Values | None = None) -> Result:
        return await self.async_step_choose()

    async def async_step_choose(self, user_input: Values | None = None) -> Result:
        node = self._node
        shown, self._shown = self._shown, (node.require_reports().layout, node.layout)
        on_node, ours = self._shown

        async def submit(values: Values) -> Result:
            if shown != self._shown:
                raise FormError("changed_meanwhile")
            connection = node.connection
            try:
                if values[_KEEP] == _NODE:
                    async_adopt(self.hass, node.entry, adoptable(self.hass, on_node, node.entry))
                    connection.layouts.async_note(on_node)
                else:
                    node.check_firmware(ours)
                    async with connection.commanding() as client:
                        await connection.layouts.async_send(client, ours)
                    connection.layouts.async_note(ours)
            except NodeError as error:
                problem = await async_explain(self.hass, error)
                raise FormError("node_problem", problem=problem) from error
            return self.async_create_entry(data={})

        form = Form("choose", _FIELDS, submit, placeholders={"rows": differing_rows(on_node, ours)})
        return await async_show(self, node, form, user_input)
