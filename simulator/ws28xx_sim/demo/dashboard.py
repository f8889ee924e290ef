"""The dashboard that the person lands on."""

import contextlib
import json
from collections.abc import Sequence

from .api import Api, ApiError

_PATH = "led-strips"
_TITLE = "LED strips"
_VIEW_ROWS_PER_STRIP = 2
_VIEW_ROWS_OF_MATRIX = 5


async def create_dashboard(api: Api, strips: Sequence[str], matrix: str, view_url: str) -> None:
    cards = [{"type": "custom:ws28xx-card", "entity": each} for each in (*strips, matrix)]
    rows = _VIEW_ROWS_PER_STRIP * len(strips) + _VIEW_ROWS_OF_MATRIX
    view = {
        "type": "iframe",
        "url": view_url,
        "grid_options": {"columns": "full", "rows": rows},
    }
    sections = [
        {"type": "grid", "cards": [_heading("Lights"), *cards]},
        {"type": "grid", "cards": [_heading("The strips, decoded from the node's pulses"), view]},
    ]
    config = {
        "views": [{"title": _TITLE, "type": "sections", "max_columns": 2, "sections": sections}]
    }
    await api.command(
        "lovelace/dashboards/create", url_path=_PATH, title=_TITLE, icon="mdi:led-strip-variant"
    )
    await api.command("lovelace/config/save", url_path=_PATH, config=config)
    await api.command("frontend/set_system_data", key="core", value={"default_panel": _PATH})


async def move_view(api: Api, old_url: str, new_url: str) -> None:
    """Point the dashboard, as the person has left it, at the view's new port."""
    with contextlib.suppress(ApiError):  # They may have deleted it.
        config = json.dumps(await api.command("lovelace/config", url_path=_PATH))
        moved = json.loads(config.replace(old_url, new_url))
        await api.command("lovelace/config/save", url_path=_PATH, config=moved)


def _heading(text: str) -> dict[str, str]:
    return {"type": "heading", "heading": text}
