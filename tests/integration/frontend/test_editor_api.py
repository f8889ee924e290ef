"""What the effect editor asks of the integration, through a real WebSocket."""

import os

import pytest

from custom_components.ws28xx.effects import compiler
from tests.home import until_shown
from tests.integration.browser import Browser
from tests.layouts import BLUE, DARK, GREEN, RED
from tests.names import SPELLINGS

KITCHEN = {"entity_id": "light.kitchen"}
BROKEN = "def pixel():\n    return BLEU\n"


def solid(color, heading=""):
    return f"{heading}\ndef pixel():\n    return {color}\n"


@pytest.fixture
async def editor(home, entry, hass_ws_client):
    return Browser(await hass_ws_client(home.hass))


@pytest.fixture
def folder(home):
    return home.config_dir / "ws28xx" / "effects"


def files(folder):
    return {path.name: path.read_text() for path in folder.glob("*.py*") if path.suffix != ".pyi"}


async def test_a_draft_is_tried_on_the_strip_until_it_is_stopped_or_the_browser_leaves(
    home, node, editor
):
    line = node.line(4)
    words = {word["name"] for word in await editor.ask("editor/words")}
    assert {"wave", "atan2", "distance", "hour"} <= words
    assert await editor.ask("editor/check", source=solid("RED")) == {}
    for command, fields in (("check", {}), ("try", KITCHEN), ("save", {"name": "Mine"})):
        mistake = (await editor.ask(f"editor/{command}", source=BROKEN, **fields))["mistake"]
        assert (mistake["line"], mistake["column"]) == (2, 12)
    for command, fields in (("check", {}), ("try", KITCHEN)):
        named = solid("RED", 'effect(name="Draft")')
        assert await editor.ask(f"editor/{command}", source=named, **fields) == {"name": "Draft"}
    too_long = await editor.ask("editor/check", source="#" * 100_000)
    assert "too long" in too_long["mistake"]["message"]

    await home.call("light.turn_on", rgb_color=RED, brightness=255)
    await home.call("light.turn_off")
    before = home.state()
    await editor.ask("editor/try", source=solid("BLUE"), **KITCHEN)
    await until_shown(line, [BLUE] * 3)
    await editor.ask("editor/stop", **KITCHEN)
    await until_shown(line, [DARK] * 3)
    assert home.state() == before

    await home.call("light.turn_on", rgb_color=GREEN)
    await home.call("select.select_option", "select.kitchen_palette", option="Ocean")
    own_palette = solid("gradient(0)", 'effect(palette="Rainbow")')
    await editor.ask("editor/try", source=own_palette, **KITCHEN)
    await until_shown(line, [RED] * 3)
    await editor.socket.close()
    await until_shown(line, [GREEN] * 3)


async def test_saving_asks_before_it_replaces_anything(home, node, editor, folder):
    revision = (await editor.ask("strip", **KITCHEN))["library_revision"]
    saved = await editor.ask("editor/save", name=" my  TV ", source=solid("RED"))
    assert saved == {"name": "My TV"}
    assert (await editor.ask("strip", **KITCHEN))["library_revision"] != revision
    await home.call("light.turn_on", effect="My TV", brightness=255)
    assert await editor.ask("editor/read", name="My TV") == {"source": solid("RED")}

    (folder / "Unloaded.py").write_text(BROKEN)
    (folder / "other.py.txt").write_text(solid("RED", 'effect(name="Glow")'))
    before = files(folder)
    green = {"source": solid("GREEN")}
    for name in ("My TV", "MY-tv", "Unloaded", "Glow"):
        assert await editor.refusal("editor/save", name=name, **green) == "effect_exists"
    assert await editor.refusal("editor/save", name="candle", **green) == "effect_is_built_in"
    assert files(folder) == before

    for name in ("MY-tv", "Unloaded", "Glow", "Candle"):
        await editor.ask("editor/save", name=name, overwrite=True, **green)
    names = ("my_TV.py", "Unloaded.py", "Glow.py", "Candle.py")
    assert files(folder) == dict.fromkeys(names, solid("GREEN"))
    await until_shown(node.line(4), [GREEN] * 3)

    await editor.ask("editor/delete", name="Candle")
    assert "Flicker" in (await editor.ask("editor/read", name="Candle"))["source"]
    assert await editor.refusal("editor/delete", name="Candle") == "not_your_effect"
    (folder / "Glow.py").unlink()
    assert await editor.refusal("editor/read", name="Glow") == "effect_file_failed"


async def test_only_an_administrator_saves_and_only_into_the_effects_folder(
    home, editor, folder, hass_ws_client, hass_read_only_access_token, monkeypatch
):
    red = {"source": solid("RED"), "overwrite": True}
    await home.call("light.turn_on", effect="Candle")
    await home.call("ws28xx.save_look", name="Cosy")
    outside = str(home.config_dir / "up")
    for name in (
        "../up",
        "a/../../up",
        outside,
        "a\\b",
        "..",
        "_a",
        "",
        "a\0",
        "a" * 41,
        "光" * 22,
    ):
        assert await editor.refusal("editor/save", name=name, **red) == "bad_effect_name"
    for name in ("Off", "cosy"):
        assert await editor.refusal("editor/save", name=name, **red) == "effect_name_taken"
    named = solid("RED", 'effect(name="Other")')
    assert await editor.refusal("editor/save", name="A", source=named) == "effect_named_otherwise"
    assert await editor.refusal("editor/read", name="../../secrets") == "unknown_effect"
    (folder / "Folder.py").mkdir()
    assert await editor.refusal("editor/save", name="Folder", **red) == "effect_file_failed"
    (folder / "Folder.py").rmdir()
    monkeypatch.setattr("custom_components.ws28xx.frontend.effect_files.MAX_FILES", 0)
    assert await editor.refusal("editor/save", name="A", **red) == "too_many_effect_files"

    guest = Browser(await hass_ws_client(home.hass, hass_read_only_access_token))
    name, source = {"name": "Candle"}, {"source": solid("RED")}
    commands = {"words": {}, "read": name, "check": source, "try": KITCHEN | source}
    for command, fields in (
        commands | {"manual": {}, "stop": KITCHEN, "save": name | red, "delete": name}
    ).items():
        assert await guest.refusal(f"editor/{command}", **fields) == "unauthorized"
    assert (await guest.ask("preview", **KITCHEN))["colors"]
    assert list(home.config_dir.rglob("*.py")) == []


async def test_a_name_is_saved_however_it_is_spelled(home, editor):
    for typed, listed, other in SPELLINGS.values():
        red = {"source": solid("RED")}
        assert await editor.ask("editor/save", name=typed, **red) == {"name": listed}
        assert listed in home.state().attributes["effect_list"]
        assert await editor.ask("editor/read", name=other) == red
        assert await editor.refusal("editor/save", name=other, **red) == "effect_exists"


async def test_a_save_compiles_no_other_file_that_is_unchanged(home, editor, folder, monkeypatch):
    for number in range(20):
        (folder / f"other_{number}.py").write_text(solid("RED") if number else BROKEN)
    await editor.ask("editor/save", name="First", source=solid("RED"))
    compiled, parse = set(), compiler.parse
    monkeypatch.setattr(
        compiler, "parse", lambda text, name: compiled.add(name) or parse(text, name)
    )
    # Of the same size and age, as on a file system with a coarse clock.
    changed = folder / "other_1.py"
    before = changed.stat()
    changed.write_text(solid("RAD"))
    os.utime(changed, ns=(before.st_atime_ns, before.st_mtime_ns))
    await editor.ask("editor/save", name="Second", source=solid("BLUE"))
    assert compiled == {"Second.py", "other_1.py"}
    assert {"Other 0", "Other 1"}.isdisjoint(home.state().attributes["effect_list"])
