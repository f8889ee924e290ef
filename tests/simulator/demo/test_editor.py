"""The effect editor in Chromium. A demo takes long to start, so one serves every check."""

import json
import shutil
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.netns import in_network_namespace
from tests.simulator.demo.card_page import Dashboard, lit
from tests.simulator.demo.running import shown_by

ROOT = Path(__file__).parents[3]
WINDOW = "light.window"
# Still, and different with any other palette, slider, colour or speed than its own.
PROBE = """effect(name="Probe", palette="Ocean")
level = slider("Level", 0, 1, default=0.6)
def pixel(x, t):
    return mix(gradient(x), light_color, 0.5) * level if t > 0 else BLACK
"""


class Editor:
    def __init__(self, board):
        self.board = board
        self.card = board.show(WINDOW, open="effects")
        self.dialog = board.page.locator("ws28xx-editor")
        self.status = self.dialog.get_by_role("status")
        self.code = self.dialog.get_by_role("textbox", name="code")
        self.name = self.dialog.get_by_role("textbox", name="Name")
        self._wire = board.demo.find(WINDOW)

    def open(self):
        self.card.get_by_role("button", name="New effect").click()
        expect(self.status).to_contain_text("The strip is showing it")

    def click(self, button):
        self.dialog.get_by_role("button", name=button).click()

    def close(self, button="Close"):
        self.click(button)
        expect(self.dialog).to_have_count(0)

    def write(self, source):
        self.code.press("Control+a")
        self.board.page.keyboard.insert_text(source)

    def write_solid(self, color, heading='"""<img src=x>"""'):
        self.write(f"{heading}\ndef pixel():\n    return {color}")

    def save(self, name):
        self.name.fill(name)
        self.name.press("Enter")

    def shown(self):
        return shown_by(self._wire)

    def until_solid(self, color):
        self.board.until(lambda: self.shown() == [color] * 24)


@pytest.mark.timeout(600)
@in_network_namespace
def test_a_person_can_write_an_effect_in_the_card(start_demo):
    chromium = shutil.which("chromium")
    assert chromium, "install chromium"
    demo = start_demo().ready()
    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        board = Dashboard(browser, demo, viewport={"width": 400, "height": 760})
        editor = Editor(board)
        assert not any(url.endswith("/editor.js") for url in board.requests)
        check_mistakes_and_the_preview(editor)
        check_replacing_and_deleting(editor)
        check_the_starter_and_the_link(editor)
        check_that_the_code_fills_the_name(editor)
        check_that_a_saved_effect_plays_as_previewed(editor)
        assert board.errors == []
        assert {urlsplit(url).hostname for url in board.requests} - {None} == {"127.0.0.1"}
    demo.stop()
    assert demo.logged_errors() == []


def check_mistakes_and_the_preview(editor):
    before = editor.shown()
    editor.open()
    editor.write_solid("GREN")
    expect(editor.status).to_contain_text("Line 3: Nothing is called 'GREN'. Did you mean 'GREEN'?")
    expect(editor.dialog.locator(".cm-lintRange-error")).to_have_text("GREN")
    editor.write_solid("GREEN  # A line that is far too long for a phone's width stays in sight.")
    scroller = editor.dialog.locator(".cm-scroller")
    assert scroller.evaluate("code => code.scrollWidth <= code.clientWidth")
    editor.write_solid("GREEN")
    editor.until_solid((0, 255, 0))
    editor.board.until(lambda: lit(editor.dialog, 0.02) == (False, True, False))

    editor.name.press("Escape")
    editor.dialog.get_by_role("button", name="Cancel").press("Escape")
    editor.click("Close")
    editor.close("Discard")
    editor.board.until(lambda: editor.shown() == before)


def check_replacing_and_deleting(editor):
    board, card, name = editor.board, editor.card, "Tom &amp; Jerry"
    file = board.demo.directory / "config/ws28xx/effects/Tom_&amp;_Jerry.py"
    editor.open()
    editor.dialog.get_by_role("checkbox").uncheck()
    editor.write_solid("GREEN")
    editor.save("../up")
    expect(editor.status).to_contain_text("Leave out slashes")
    editor.save(name)
    expect(editor.status).to_contain_text(f"Saved as {name}.")
    editor.write_solid("BLUE")
    for answer, kept in (("Cancel", "GREEN"), ("Replace", "BLUE")):
        editor.save(name)
        expect(editor.dialog.get_by_role("alertdialog")).to_contain_text(f"replaces {file.name}")
        editor.click(answer)
        board.until(lambda kept=kept: file.read_text().endswith(kept))
    expect(editor.status).to_contain_text(f"Saved as {name}.")
    editor.close()
    # It was not being shown, so saving did not start it.
    assert board.state(WINDOW)["effect"] != name

    card.get_by_role("option", name=name).click()
    editor.until_solid((0, 0, 255))
    card.get_by_role("button", name=f"Edit {name}").click()
    expect(editor.dialog).to_contain_text("return BLUE")
    editor.click("Delete")
    editor.dialog.get_by_role("alertdialog").get_by_role("button", name="Delete").click()
    expect(card.get_by_role("option", name=name)).to_have_count(0)
    assert not file.exists()


def check_the_starter_and_the_link(editor):
    editor.open()
    manifest = json.loads((ROOT / "custom_components/ws28xx/manifest.json").read_text())
    address = editor.dialog.get_by_role("link", name="How to write effects").get_attribute("href")
    repository, _, page = address.partition("/blob/HEAD/")
    assert repository == manifest["documentation"]
    assert (ROOT / page).read_text().startswith("# Writing effects")

    editor.save("Starter")
    expect(editor.status).to_contain_text("It is playing")
    editor.close()
    slider = editor.card.get_by_role("slider", name="Repeats")
    expect(slider).to_have_attribute("aria-valuetext", "2")
    for key, value in (("Home", "0.5"), ("End", "8")):
        slider.press(key)
        expect(slider).to_have_attribute("aria-valuetext", value)


def check_that_the_code_fills_the_name(editor):
    editor.open()
    expect(editor.name).to_have_value("")
    for name in ("Draft", "Northern lights"):
        editor.write_solid("RED", f'effect(name="{name}")')
        expect(editor.name).to_have_value(name)
    editor.name.fill("Typed")
    editor.write_solid("BLUE")
    editor.until_solid((0, 0, 255))
    expect(editor.name).to_have_value("Typed")
    editor.click("Close")
    editor.close("Discard")


def check_that_a_saved_effect_plays_as_previewed(editor):
    board, demo = editor.board, editor.board.demo
    leftovers = {"effect": "Starter", "palette": "Lava", "speed": 0, "sliders": {"Repeats": 8}}
    light = {"entity_id": WINDOW, "rgb_color": (255, 0, 255), "brightness": 200}
    demo.call("/api/services/ws28xx/set_effect", light | leftovers)
    demo.call("/api/services/light/turn_off", {"entity_id": WINDOW})
    editor.open()
    editor.write(PROBE)
    expect(editor.name).to_have_value("Probe")

    def is_like(first, second):
        # Dithering moves a value by one.
        pairs = zip(first, second, strict=True)
        return all(abs(a - b) <= 1 for pair in pairs for a, b in zip(*pair, strict=True))

    frames = [editor.shown()]

    def has_settled():
        frames.append(editor.shown())
        return any(frames[-1][0]) and is_like(*frames[-2:])

    board.until(has_settled)
    editor.click("Save")
    expect(editor.status).to_contain_text("Saved as Probe. It is playing")
    editor.close()
    state = board.state(WINDOW)
    assert (state["state"], state["effect"], state["brightness"]) == ("on", "Probe", 200)
    board.until(lambda: is_like(editor.shown(), frames[-1]))
