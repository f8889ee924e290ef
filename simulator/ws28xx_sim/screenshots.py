"""For scripts/screenshots: follows "Getting started" in the demo, and takes its pictures."""

import contextlib
import io
import json
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from PIL import Image
from playwright.sync_api import Locator, Page, expect, sync_playwright

_PATIENCE_S = 120
_SETTLE_MS = 2000
_LIGHT = "light.kitchen"
_MOVING = {"light.stairs": "Rainbow", "light.ceiling": "Fireplace", "light.desk": "Comet"}
_LOOKS: dict[str, dict[str, object]] = {
    "Green twinkle": {"effect": "Twinkle", "rgb_color": "lime"},
    "Reading": {"effect": "off", "color_temp_kelvin": 2700},
}
_CARD_GAP_PX = 8
_CARD_TOP_PX = 112
_FRAMES = 40
_FRAME_MS = 80
# A screenshot is slow, so the effects are filmed in slow motion and played at their own pace.
_SPEED_PERCENT = 10


@contextlib.contextmanager
def _running(*arguments: str | Path) -> Iterator[None]:
    with subprocess.Popen([sys.executable, "-m", "ws28xx_sim", *arguments]) as process:
        try:
            yield
        finally:
            process.terminate()


def _address_when_ready(demo: Path) -> str:
    manifest, deadline = demo / "demo.json", time.monotonic() + _PATIENCE_S
    while not manifest.exists():
        if time.monotonic() > deadline:
            sys.exit("The demo did not start.")
        time.sleep(0.2)
    return str(json.loads(manifest.read_text())["url"])


def _picture(part: Locator) -> Image.Image:
    return Image.open(io.BytesIO(part.screenshot())).convert("RGB")


class _Tour:
    """A browser on the demo, and the folder that its pictures go to."""

    def __init__(self, page: Page, url: str, docs: Path) -> None:
        self.page, self.url, self.docs = page, url, docs
        self.form = page.locator("dialog-data-entry-flow")

    def save(self, part: Locator, name: str, *, colorful: bool = False) -> None:
        self.page.mouse.move(0, 0)
        self.page.wait_for_timeout(_SETTLE_MS)  # Ripples fade and the live view catches up.
        picture = _picture(part)
        if not colorful:
            picture = picture.quantize(256, Image.Quantize.FASTOCTREE)
        picture.save(self.docs / name, optimize=True)

    def save_form(self, name: str, *, showing: str) -> None:
        expect(self.form.get_by_text(showing).first).to_be_visible()
        self.save(self.form.locator("dialog[open]").first, f"images/{name}.png")

    def tap(self, text: str) -> None:
        self.form.get_by_text(text, exact=True).locator("visible=true").first.click()

    def press(self, button: str) -> None:
        self.form.get_by_role("button", name=re.compile(button)).click()

    def choose(self, field: int, option: str) -> None:
        self.form.locator("ha-selector-select").nth(field).click(position={"x": 60, "y": 30})
        self.page.get_by_role("menuitem", name=re.compile(option)).click()

    def command(self, kind: str, **fields: object) -> Any:
        script = "message => document.querySelector('home-assistant').hass.callWS(message)"
        return self.page.evaluate(script, {"type": kind, **fields})

    def act(self, action: str, **data: object) -> None:
        domain, service = action.split(".")
        self.command("call_service", domain=domain, service=service, service_data=data)

    def show_cards(self, *entity_ids: str, **options: object) -> Locator:
        cards = [{"type": "custom:ws28xx-card", "entity": each, **options} for each in entity_ids]
        view = {"type": "sections", "sections": [{"type": "grid", "cards": cards}]}
        self.command("lovelace/config/save", url_path="led-strips", config={"views": [view]})
        self.page.goto(f"{self.url}/led-strips")
        expect(self.page.locator("ws28xx-card canvas.leds")).to_have_count(len(cards))
        return self.page.locator("hui-grid-section")


def _add_the_node(tour: _Tour) -> None:
    tour.page.goto(f"{tour.url}/config/integrations/dashboard")
    ours = tour.page.get_by_role("heading", name="WS28xx", exact=True)
    tour.page.locator("ha-config-flow-card", has=ours).get_by_role("button", name="Add").click()
    tour.press("Submit")


def _add_a_strip(tour: _Tour) -> None:
    expect(tour.form.get_by_text("Is it a ready-made controller?")).to_be_visible()
    tour.press("Next")
    tour.save_form("add-strip", showing="Enter the details myself")
    tour.tap("Enter the details myself")
    tour.form.get_by_role("textbox").first.fill("Kitchen")
    tour.choose(0, "WS2812B")
    tour.choose(1, r"GPIO4\b")
    tour.form.get_by_role("spinbutton").first.fill("60")
    tour.save_form("strip-details", showing="Length in pixels")
    tour.press("Submit")
    expect(tour.form.get_by_text("At its brightest")).to_be_visible()
    tour.form.get_by_role("spinbutton").first.fill("5")
    tour.save_form("supply", showing="At its brightest")
    tour.press("Add strip")
    expect(tour.form.get_by_text("could flow into one strip")).to_be_visible()
    tour.press("Add strip")
    tour.press("Finish|Skip")
    # A closing dialog steps back in the browser's history, which could undo our next step.
    expect(tour.form.locator("dialog[open]")).to_have_count(0)
    tour.page.wait_for_timeout(_SETTLE_MS)


def _show_the_strips_menu(tour: _Tour) -> None:
    tour.page.goto(f"{tour.url}/config/integrations/integration/ws28xx")
    row = tour.page.locator("ha-config-sub-entry-row", has_text="Kitchen")
    tour.save(tour.page.locator("ha-config-entry-row", has=row), "images/node.png")
    row.get_by_role("button", name="Change strip").click()
    tour.save_form("change-strip", showing="White balance")


def _show_a_matrix(tour: _Tour) -> None:
    tour.page.goto(f"{tour.url}/config/integrations/integration/ws28xx")
    row = tour.page.locator("ha-config-sub-entry-row", has_text="Matrix")
    row.get_by_role("button", name="Change strip").click()
    tour.tap("Shape")
    tour.tap("A matrix: enter its wiring myself")
    tour.press("Draw it")
    tour.save_form("matrix", showing="Yes, use it")


def _check_full_brightness(tour: _Tour) -> None:
    """Stop if the supply that the manual recommends does not give full white."""
    tour.act("light.turn_on", entity_id=_LIGHT, rgb_color=[255, 255, 255], brightness_pct=100)
    expect(tour.show_cards(_LIGHT)).to_contain_text(re.compile(r"3\.\d+ A of 4 A"))
    (state,) = (each for each in tour.command("get_states") if each["entity_id"] == _LIGHT)
    if state["attributes"]["power_limited"]:
        sys.exit("The recommended supply does not give full white.")


def _show_the_card(tour: _Tour) -> None:
    for name, look in _LOOKS.items():
        tour.act("ws28xx.set_effect", entity_id=_LIGHT, **look)
        tour.act("ws28xx.save_look", entity_id=_LIGHT, name=name)
    tour.command("ws28xx/arrange", names=["Aurora"], place="favorite")
    tour.command("ws28xx/arrange", names=["Alert"], place="hidden")
    tour.act("light.turn_on", entity_id=_LIGHT, effect="Aurora")
    card = tour.show_cards(_LIGHT, open="effects").locator("ws28xx-card")
    tour.save(card, "card.png", colorful=True)
    card.get_by_role("button", name="Favourites, hidden effects and looks").click()
    tour.save(card, "images/organize.png", colorful=True)
    card.get_by_role("button", name="Palette", exact=True).click()
    card.get_by_role("button", name="New palette").click()
    tour.save(card, "images/palette-editor.png", colorful=True)
    card.get_by_role("button", name="Effect", exact=True).click()
    card.get_by_role("button", name="Edit Aurora").click()
    expect(tour.page.get_by_text("No mistakes.")).to_be_visible()
    tour.save(tour.page.locator("dialog[open]").last, "images/editor.png")


def _show_the_card_on_a_matrix(tour: _Tour) -> None:
    tour.act("light.turn_on", entity_id="light.matrix", effect="Blossom")
    card = tour.show_cards("light.matrix", open="effects").locator("ws28xx-card")
    card.get_by_role("radio", name="Matrix").click()
    tour.save(card, "images/card-matrix.png", colorful=True)


def _show_the_playlist_editor(tour: _Tour) -> None:
    durations = {"Aurora": 120, next(iter(_LOOKS)): 60, "Rainbow": 30, "Fireplace": 300}
    items = [{"effect": effect, "duration": seconds} for effect, seconds in durations.items()]
    tour.act("ws28xx.save_playlist", name="Evening", items=items)
    tour.act("light.turn_on", entity_id=_LIGHT, effect="Evening")
    tour.show_cards(_LIGHT, open="effects").get_by_role("button", name="Edit playlists").click()
    tour.save(tour.page.locator("dialog[open]").last, "images/playlist.png")


def _stacked(pictures: list[Image.Image]) -> Image.Image:
    width, height = pictures[0].size
    stack = Image.new("RGB", (width, height * len(pictures)))
    for number, picture in enumerate(pictures):
        stack.paste(picture, (0, number * height))
    return stack


def _tops_of_the_cards(column: Image.Image) -> Image.Image:
    """Keep each card's name and live view."""
    pitch = (column.height + _CARD_GAP_PX) // len(_MOVING)
    tops = range(1, column.height, pitch)
    return _stacked([column.crop((1, top, column.width - 1, top + _CARD_TOP_PX)) for top in tops])


def _save_film(frames: list[Image.Image], path: Path) -> None:
    """With one palette and no dithering, a GIF stores only what moves."""
    palette = _stacked(frames).quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(path, save_all=True, append_images=rest, duration=_FRAME_MS, loop=0, optimize=True)


def _film_the_cards(tour: _Tour) -> None:
    for entity_id, effect in _MOVING.items():
        tour.act("ws28xx.set_effect", entity_id=entity_id, effect=effect, speed=_SPEED_PERCENT)
    tour.page.emulate_media(reduced_motion="no-preference")
    cards = tour.show_cards(*_MOVING, hide_sliders=True, hide_power=True)
    tour.page.wait_for_timeout(_SETTLE_MS)
    frames, start = [], time.monotonic()
    for number in range(1, _FRAMES + 1):
        frames.append(_picture(cards))
        next_ms = number * _FRAME_MS * 100 / _SPEED_PERCENT
        tour.page.wait_for_timeout(max(0, next_ms - (time.monotonic() - start) * 1000))
    _save_film([_tops_of_the_cards(frame) for frame in frames], tour.docs / "images/strips.gif")


def main(docs: Path) -> None:
    (docs / "images").mkdir(exist_ok=True)
    expect.set_options(timeout=_PATIENCE_S * 1000)
    with contextlib.ExitStack() as stack:
        state = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        stack.enter_context(_running("demo", "--dir", state / "demo"))
        url = _address_when_ready(state / "demo")
        stack.enter_context(_running("node", "--advertise", "--port", "0", "--dir", state / "node"))
        playwright = stack.enter_context(sync_playwright())
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(
            locale="en-GB",
            viewport={"width": 900, "height": 1000},
            reduced_motion="reduce",
            service_workers="block",
        )
        page.set_default_timeout(_PATIENCE_S * 1000)
        page.route("**/api/brands/**", lambda route: route.fulfill(status=204))
        tour = _Tour(page, url, docs)
        _add_the_node(tour)
        _add_a_strip(tour)
        _show_the_strips_menu(tour)
        _show_a_matrix(tour)
        _check_full_brightness(tour)
        _show_the_card(tour)
        _show_the_card_on_a_matrix(tour)
        _show_the_playlist_editor(tour)
        _film_the_cards(tour)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
