"""The card in Chromium. A demo takes long to start, so one serves every check."""

import re
import shutil
import socket
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests import ddp
from tests.netns import in_network_namespace
from tests.simulator.demo.card_looks import check_looks_colours_and_palettes
from tests.simulator.demo.card_page import Dashboard, SecondNode, lit
from tests.simulator.demo.card_playlists import check_playlists
from tests.simulator.demo.card_shapes import RING, SIGN, check_a_matrix_and_a_map
from tests.simulator.demo.card_wipes import check_that_a_wipe_is_chosen_and_shaped

RED, GREEN, BLUE = (True, False, False), (False, True, False), (False, False, True)
DARK = (False, False, False)
# The middles of two of the porch's 50 pixels.
AT_THE_DOOR, ON_THE_STEPS = 0.11, 0.81


@pytest.mark.timeout(600)
@in_network_namespace
def test_a_person_can_run_a_strip_from_the_card(start_demo, tmp_path):
    chromium = shutil.which("chromium")
    assert chromium, "install chromium"
    demo = start_demo().ready()
    expect.set_options(timeout=90_000)
    with SecondNode(tmp_path / "second") as second, sync_playwright() as playwright:
        second.join(demo, others=(SIGN, RING))
        browser = playwright.chromium.launch(executable_path=chromium)
        board = Dashboard(browser, demo, viewport={"width": 400, "height": 760})
        check_that_only_a_card_in_sight_asks_for_pixels(board)
        card = board.show("light.porch", "light.window").first
        check_the_live_view_and_the_power(board, card)
        check_effects_palettes_and_sliders_from_the_keyboard(board, card)
        check_that_reset_brings_back_the_effects_defaults(board, card)
        check_that_a_tapped_segment_is_controlled_in_place(board, card)
        check_looks_colours_and_palettes(board, card)
        check_that_a_wipe_is_chosen_and_shaped(board, card)
        check_playlists(board, card)
        check_a_matrix_and_a_map(board)
        check_that_it_tells_of_a_stream_and_of_an_absent_node(board, second)
        assert board.errors == []
        assert {urlsplit(url).hostname for url in board.requests} - {None} == {"127.0.0.1"}
        check_the_picker_and_the_visual_editor(board)
        # The picker also previews Home Assistant's own cards, some of which need the internet.
        assert [error for error in board.errors if "ws28xx" in error] == []
    demo.stop()
    # Home Assistant logs each action that is refused.
    of_a_look, of_a_playlist = demo.logged_errors()
    assert "already called Rainbow" in of_a_look
    assert "already called Comet" in of_a_playlist


def check_that_only_a_card_in_sight_asks_for_pixels(board):
    page = board.page
    board.until(lambda: board.asked("preview", "light.window") > 3)
    assert board.asked("preview", "light.matrix") == 0
    page.locator("ws28xx-card").last.scroll_into_view_if_needed()
    board.until(lambda: board.asked("preview", "light.matrix") > 1)
    window, matrix = (board.asked("preview", f"light.{name}") for name in ("window", "matrix"))
    board.until(lambda: board.asked("preview", "light.matrix") > matrix + 3)
    assert board.asked("preview", "light.window") == window

    # A headless browser has no other tab to go to.
    hide = """hidden => {
      Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }"""
    page.evaluate(hide, True)
    board.command("ws28xx/library")
    matrix = board.asked("preview", "light.matrix")
    page.wait_for_timeout(1500)
    assert board.asked("preview", "light.matrix") == matrix
    page.evaluate(hide, False)
    board.until(lambda: board.asked("preview", "light.matrix") > matrix)


def check_the_live_view_and_the_power(board, card):
    door = card.get_by_role("button", name="<i>Door: pixels 1 to 20")
    expect(door).to_have_text("<i>Door")
    widths = [each.bounding_box()["width"] for each in (door, card.locator("canvas.leds"))]
    assert abs(widths[0] / widths[1] - 20 / 50) < 0.01
    expect(door.get_by_text("<i>Door")).to_be_visible()
    card.get_by_role("button", name="Colour").click()
    card.get_by_role("button", name="Blue").click()
    board.demo.turn_on("light.steps", (255, 0, 0))
    board.until(lambda: (lit(card, AT_THE_DOOR), lit(card, ON_THE_STEPS)) == (BLUE, RED))

    card.get_by_role("slider", name="Saturation").press("Home")
    expect(card).to_contain_text("Dimmed to stay within the power budget")
    expect(card.get_by_role("meter")).to_have_attribute(
        "aria-valuetext", re.compile(r"1\.[45]\d\sA of 1\.5\sA")
    )
    card.get_by_role("slider", name="White").press("Home")
    board.until(lambda: board.state("light.porch")["color_mode"] == "color_temp")
    card.get_by_role("slider", name="Brightness").fill("40")
    board.until(lambda: board.state("light.porch")["brightness"] == 102)
    card.get_by_role("switch").press("Space")
    expect(card.get_by_role("switch")).not_to_be_checked()
    board.until(lambda: lit(card, AT_THE_DOOR) == DARK)


def check_effects_palettes_and_sliders_from_the_keyboard(board, card):
    page = board.page
    card.get_by_role("button", name="Effect", exact=True).press("Enter")
    for _ in range(3):
        page.keyboard.press("Tab")
    page.keyboard.type("CAND")
    expect(card.get_by_role("option").nth(1)).to_have_text("Candy cane")

    def animations():
        count = "each => each.getAnimations({ subtree: true }).length"
        return card.locator(".picture").first.evaluate(count)

    board.until(lambda: animations() == 1)
    page.emulate_media(reduced_motion="reduce")
    assert animations() == 0
    page.emulate_media(reduced_motion="no-preference")

    for key in ("Tab", "Tab", "Tab", "Tab", "ArrowRight", "ArrowLeft", "Enter"):
        page.keyboard.press(key)
    expect(card.get_by_role("option", selected=True)).to_have_text("Candle")
    flicker = card.get_by_role("slider", name="Flicker")
    flicker.press("End")
    expect(flicker).to_have_attribute("aria-valuetext", "1")
    card.get_by_role("slider", name="Speed").press("ArrowRight")
    board.until(lambda: board.state("number.porch_speed")["state"] == "105")
    card.get_by_role("button", name="Palette", exact=True).press("Enter")
    card.get_by_role("option", name="Ocean", exact=True).press("Enter")
    board.until(lambda: board.state("select.porch_palette")["state"] == "Ocean")
    assert card.evaluate("card => card.scrollWidth <= card.clientWidth")


def check_that_reset_brings_back_the_effects_defaults(board, card):
    reset = card.get_by_role("button", name="Reset Candle")
    reset.click()
    expect(reset).to_have_count(0)
    attributes = board.state("light.porch")
    assert [attributes[key] for key in ("palette", "speed", "sliders")] == ["default", 100, [50]]


def check_that_a_tapped_segment_is_controlled_in_place(board, card):
    card.get_by_role("button", name="Steps: pixels").click()
    expect(card.locator(".name")).to_have_text("Steps")
    card.get_by_role("button", name="Effect", exact=True).click()
    same = card.get_by_role("option", name="Same as strip").locator(".picture")
    expect(same).to_have_attribute("style", re.compile("effect-candle"))
    card.get_by_role("searchbox").fill("gradient")
    card.get_by_role("option", name="Gradient", exact=True).click()
    card.get_by_role("slider", name="Width").press("End")
    for effect in ("Sunrise", "Gradient"):
        card.get_by_role("searchbox").fill(effect)
        card.get_by_role("option", name=effect, exact=True).click()
        board.until(lambda effect=effect: board.state("light.steps")["effect"] == effect)
    card.get_by_role("button", name="Palette", exact=True).click()
    card.get_by_role("option", name="Forest", exact=True).click()

    def look(light):
        return [board.state(light)[key] for key in ("effect", "palette", "sliders")]

    board.until(lambda: look("light.steps") == ["Gradient", "Forest", [50, 100]])
    assert look("light.porch") == ["Candle", "default", [50]]
    card.get_by_role("button", name="Back to Porch").click()
    expect(card.get_by_role("slider", name="Flicker")).to_be_visible()
    board.demo.turn_on("light.steps", effect="off")


def check_that_it_tells_of_a_stream_and_of_an_absent_node(board, second):
    board.demo.turn_on("light.porch", (0, 0, 255))
    board.demo.turn_on("light.steps", (255, 0, 0))
    card = board.show("light.steps", "light.window", name="<b>Mine").first
    expect(card.locator(".name")).to_have_text("<b>Mine")
    board.until(lambda: lit(card, ON_THE_STEPS) == RED)
    switch = f"switch.virtual_ws28xx_{second.node.mac.replace(':', '')[-6:].lower()}_streaming"
    board.demo.call("/api/services/switch/turn_on", {"entity_id": switch})
    with socket.socket(type=socket.SOCK_DGRAM) as sender:

        def shows_the_stream():
            sender.sendto(ddp.packet(bytes([0, 255, 0]) * 50), (second.node.host, ddp.PORT))
            words = card.locator("header").inner_text()
            return "Showing a stream" in words and lit(card, ON_THE_STEPS) == GREEN

        board.until(shows_the_stream)
    second.run(second.node.stop())
    expect(card.get_by_role("status")).to_contain_text("The node is offline")
    expect(card.get_by_role("switch")).to_be_disabled()
    board.until(lambda: lit(card, ON_THE_STEPS) == DARK)
    second.run(second.node.start())
    board.until(lambda: lit(card, ON_THE_STEPS) == RED)


def check_the_picker_and_the_visual_editor(board):
    page = board.page
    page.set_viewport_size({"width": 1100, "height": 800})
    page.get_by_role("button", name="Edit dashboard").click()
    page.get_by_role("button", name="Add card").click()
    page.get_by_role("tab", name="By card").click()
    page.locator("hui-card-picker input").first.fill("ws28xx")
    page.locator("hui-card-picker .card", has_text="WS28xx strip").locator(".overlay").click()
    dialog = page.locator("hui-dialog-edit-card")
    dialog.get_by_role("textbox", name="Name").fill("On my wall")
    expect(dialog.locator("ws28xx-card .name")).to_have_text("On my wall")
