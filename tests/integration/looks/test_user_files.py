"""Effects and palettes that people write themselves."""

import threading

import pytest
from homeassistant.helpers import issue_registry as ir

from custom_components.ws28xx.effects import LIBRARY, catalog
from tests.home import until_shown
from tests.layouts import BLUE, GREEN, RED

PLAIN = '"""Très simple."""\n\ndef pixel():\n\treturn {}\n'


@pytest.fixture
def save(home, entry):
    async def save_and_reload(files):
        folder = home.config_dir / "ws28xx" / "effects"
        for name, content in files.items():
            (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        await home.hass.services.async_call("ws28xx", "reload", blocking=True)

    return save_and_reload


def broken_files(home):
    issues = ir.async_get(home.hass).issues.values()
    found = (issue.translation_placeholders for issue in issues if issue.domain == "ws28xx")
    return {each["file"]: each for each in found}


async def test_the_folder_is_there_with_a_stub_for_editors(home, entry):
    assert (home.config_dir / "ws28xx/effects/ws28xx.pyi").read_text().count("def ") > 10


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("name", ["my_red.py", "my_red.py.txt"])
async def test_a_file_as_notepad_saves_it_runs_without_a_restart(home, node, save, encoding, name):
    await save({name: PLAIN.format("rgb(1, 0, 0)").replace("\n", "\r\n").encode(encoding)})
    assert "My red" in home.state().attributes["effect_list"]
    await home.call("light.turn_on", effect="My red")
    await until_shown(node.line(4), [RED] * 3)


async def test_a_changed_effect_or_palette_reaches_the_lights_that_use_it(home, node, save):
    await save({"mine.py": PLAIN.format("rgb(1, 0, 0)"), "grass.palette": "#00ff00"})
    await home.call("ws28xx.set_effect", effect="Mine", palette="Grass")
    await until_shown(node.line(4), [RED] * 3)
    await save({"mine.py": PLAIN.format("palette(0)")})
    await until_shown(node.line(4), [GREEN] * 3)
    await save({"grass.palette": "#0000ff"})
    await until_shown(node.line(4), [BLUE] * 3)


async def test_a_file_that_changed_while_the_node_was_away_reaches_it(home, node, save):
    await save({"mine.py": PLAIN.format("RED")})
    await home.call("light.turn_on", effect="Mine")
    await node.stop()
    await home.until_state("unavailable")
    await save({"mine.py": PLAIN.format("BLUE")})
    await node.start()
    await until_shown(node.line(4), [BLUE] * 3)


async def test_reloading_does_not_restart_an_effect_that_has_not_changed(home, entry, save):
    await home.call("ws28xx.set_effect", effect="Rainbow", palette="Ocean")
    before = entry.runtime_data.data.lights
    await save({})
    assert entry.runtime_data.data.lights == before


async def test_a_broken_file_raises_a_repair_until_it_is_mended_and_the_others_go_on(home, save):
    await save(
        {"bad.py": PLAIN.format("rgb(wav(1), 0, 0)"), "good.py": PLAIN.format("light_color")}
    )
    issue = broken_files(home)["bad.py"]
    assert (issue["line"], issue["column"]) == ("4", "13")
    assert "wave" in issue["message"]
    assert {"Good", "Rainbow"} <= set(home.state().attributes["effect_list"])
    await save({"bad.py": PLAIN.format("light_color")})
    assert broken_files(home) == {}


@pytest.mark.parametrize(
    ("files", "culprit", "message"),
    [
        ({"off.py": PLAIN.format("light_color")}, "off.py", "is taken"),
        ({"default.palette": "#fff"}, "default.palette", "is taken"),
        ({"x" * 70 + ".palette": "#fff"}, "x" * 70 + ".palette", "64 bytes"),
        ({"a-b.palette": "#fff", "a_b.palette": "#fff"}, "a_b.palette", "a-b.palette already"),
        ({"x.py": 'effect(palette="Ocaen")\n' + PLAIN.format("light_color")}, "x.py", "Ocean"),
        ({"`![x](y)`.palette": "`"}, "?![x](y)?.palette", "not a colour"),
        ({"big.py": "#" * 10**7}, "big.py", "bytes|KB|long"),
    ],
)
async def test_what_cannot_be_loaded_says_why(home, save, files, culprit, message):
    await save(files)
    assert any(part in broken_files(home)[culprit]["message"] for part in message.split("|"))


async def test_a_users_file_replaces_a_built_in_effect_of_its_name(home, node, save):
    assert (LIBRARY / "rainbow.py").exists()
    await save({"rainbow.py": PLAIN.format("rgb(1, 0, 0)"), "._rainbow.py": b"\0\5\26\7"})
    assert broken_files(home) == {}
    await home.call("light.turn_on", effect="Rainbow")
    await until_shown(node.line(4), [RED] * 3)
    await home.call("light.turn_on", rgb_color=BLUE)
    await until_shown(node.line(4), [BLUE] * 3)


async def test_files_are_read_and_compiled_off_the_event_loop(save, monkeypatch):
    threads, read = set(), catalog.read_source
    monkeypatch.setattr(
        catalog, "read_source", lambda path: threads.add(threading.current_thread()) or read(path)
    )
    await save({"mine.py": PLAIN.format("light_color")})
    assert threads
    assert threading.current_thread() not in threads
