"""The two menus that a strip's flow starts from."""

from ..form import Result
from .adder import StripAdder
from .editor import StripEditor
from .pins import require_free_channel


def add_menu(adder: StripAdder) -> Result:
    require_free_channel(adder.node)
    return adder.flow.async_show_menu(
        step_id="user",
        menu_options=["wizard", "manual"],
        description_placeholders=adder.node.board_placeholders,
    )


def change_menu(editor: StripEditor) -> Result:
    editor.node.require_reports()
    joined = ["pick_output", "unjoin"] if len(editor.strip.outputs) > 1 else []
    options = ["wiring", "segments", "power", "power_pin", "white_balance", "power_on", "join"]
    return editor.flow.async_show_menu(
        step_id="reconfigure",
        menu_options=options + joined,
        description_placeholders={"name": editor.title},
    )
