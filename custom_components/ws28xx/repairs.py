"""Which flow in flows/repairs/ fixes which issue."""

from typing import Any

from homeassistant.components.repairs import RepairsFlow
from homeassistant.core import HomeAssistant

from .flows.layout_editor import LayoutEditor
from .flows.repairs.dim_strip import DimStripFlow
from .flows.repairs.layouts_differ import LayoutsDifferFlow
from .flows.repairs.left_locked import LeftLockedFlow
from .node.layout_keeper import LAYOUTS_DIFFER
from .strips.dim_issue import DIM_STRIP


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any]
) -> RepairsFlow:
    if issue_id.startswith(DIM_STRIP):
        return DimStripFlow(LayoutEditor(hass, data["entry_id"], issue_id), data["subentry_id"])
    if issue_id.startswith(LAYOUTS_DIFFER):
        return LayoutsDifferFlow(LayoutEditor(hass, data["entry_id"], issue_id, may_differ=True))
    return LeftLockedFlow()
