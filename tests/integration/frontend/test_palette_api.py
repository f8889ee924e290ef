"""What the palette editor asks of the integration, through a real WebSocket."""

import pytest

from custom_components.ws28xx.frontend import palette_files
from tests.home import until_shown
from tests.integration.browser import Browser
from tests.layouts import BLUE, DARK, GREEN, RED

KITCHEN = {"entity_id": "light.kitchen"}
# Out of order, as dragging leaves them. Only the last of three pixels is past the edge.
EDGE = [{"position": 61, "rgb": BLUE}, {"position": 60, "rgb": RED}]


@pytest.fixture
async def editor(home, entry, hass_ws_client):
    return Browser(await hass_ws_client(home.hass))


def files(home):
    return {each.name: each.read_text() for each in home.config_dir.rglob("*.palette")}


async def test_a_palette_is_tried_saved_replaced_and_deleted(home, node, editor):
    line = node.line(4)
    await editor.ask("editor/try_palette", stops=EDGE, **KITCHEN)
    await until_shown(line, [RED, RED, BLUE])
    await editor.ask("editor/stop", **KITCHEN)
    await until_shown(line, [DARK] * 3)

    assert await editor.ask("editor/save_palette", name="my flag", stops=EDGE) == {
        "name": "My flag"
    }
    assert files(home) == {"my_flag.palette": "#ff0000 at 60\n#0000ff at 61\n"}
    await home.call("ws28xx.set_effect", effect="Gradient", palette="My flag", brightness=255)
    await until_shown(line, [RED, RED, BLUE])
    green = {"name": "MY FLAG", "stops": [{"position": 0, "rgb": GREEN}]}
    assert await editor.refusal("editor/save_palette", **green) == "effect_exists"
    await editor.ask("editor/save_palette", overwrite=True, **green)
    await until_shown(line, [GREEN] * 3)
    assert (await editor.ask("library"))["own_palettes"] == ["My flag"]
    await editor.ask("editor/delete_palette", name="my-flag")
    assert files(home) == {}


async def test_fixed_and_derived_stops_survive_a_trip_through_the_editor(home, editor):
    before = (await editor.ask("library"))["palettes"]
    for name in ("Color trio", "Rainbow"):
        fields = {"name": name, "stops": before[name]}
        assert await editor.refusal("editor/save_palette", **fields) == "palette_is_built_in"
        await editor.ask("editor/save_palette", overwrite=True, **fields)
    assert (await editor.ask("library"))["palettes"] == before


async def test_what_cannot_be_a_palette_is_refused(home, editor, hass_admin_user, monkeypatch):
    for name, stops, reason in [
        ("../Up", EDGE, "bad_effect_name"),
        ("Default", EDGE, "effect_name_taken"),
        ("Empty", [], "invalid_format"),
        ("Long", EDGE * 9, "invalid_format"),
        ("Far", [{"position": 101, "rgb": RED}], "invalid_format"),
    ]:
        assert await editor.refusal("editor/save_palette", name=name, stops=stops) == reason
    assert await editor.refusal("editor/delete_palette", name="Ocean") == "not_your_palette"
    monkeypatch.setattr(palette_files, "MAX_FILES", 0)
    save = {"name": "Mine", "stops": EDGE}
    assert await editor.refusal("editor/save_palette", **save) == "too_many_palette_files"
    hass_admin_user.groups = []
    assert await editor.refusal("editor/save_palette", **save) == "unauthorized"
    assert files(home) == {}
