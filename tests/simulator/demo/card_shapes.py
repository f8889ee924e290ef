"""The card on a matrix and on a map. test_card.py runs this."""

import math
import re
from dataclasses import replace

from playwright.sync_api import expect

from custom_components.ws28xx.protocol import Map, Matrix, Rectangle, Segment, Wiring
from tests.layouts import strip
from tests.simulator.demo.card_page import lit

RED, GREEN, BLUE = (True, False, False), (False, True, False), (False, False, True)
# It takes two reports, and its corner's pixels are the last on the wire.
SIGN = replace(
    strip(4, pin=22, pixels=256, chip="ws2812b"),
    name="Sign",
    budget_milliamps=0,
    matrix=Matrix(width=32, height=8, wiring=Wiring(columns=True, serpentine=True)),
    segments=(Segment(id=5, name="<i>Corner", rectangle=Rectangle(left=24, width=8, height=4)),),
)
_TURNS = [math.tau * pixel / 24 for pixel in range(24)]
RING = replace(
    strip(6, pin=23, pixels=24, chip="ws2812b"),
    name="Ring",
    budget_milliamps=0,
    map=Map.of_points([(math.sin(turn), -math.cos(turn)) for turn in _TURNS]),
    segments=(Segment(id=7, name="Arc", first=3, pixels=7),),
)


def check_a_matrix_and_a_map(board):
    board.demo.turn_on("light.sign", (0, 0, 255))
    board.demo.turn_on("light.ring", (0, 0, 255))
    cards = board.show("light.sign", "light.ring", "light.porch")
    _check_the_matrix(board, cards.first)
    _check_the_editor(board, cards.first)
    _check_the_map(board, cards.nth(1))
    plain = cards.last
    plain.get_by_role("button", name="Effect", exact=True).click()
    expect(plain.get_by_role("radio", name="Holiday")).to_be_visible()
    expect(plain.get_by_role("radio", name="Matrix")).to_have_count(0)
    expect(plain.get_by_role("textbox", name="Text to show")).to_have_count(0)


def _check_the_matrix(board, card):
    def at(column, row):
        return lit(card, (column + 0.5) / 32, (row + 0.5) / 8)

    stage = card.locator(".stage")
    expect(stage).to_be_visible()
    box = stage.bounding_box()
    assert abs(box["width"] / box["height"] - 4) < 0.05
    stage.click(position={"x": 0.9 * box["width"], "y": 0.2 * box["height"]})
    corner = card.get_by_role("button", name="<i>Corner: columns 25 to 32, rows 1 to 4")
    expect(corner).to_have_attribute("aria-pressed", "true")
    card.get_by_role("button", name="Colour").click()
    card.get_by_role("button", name="Red").click()
    board.until(lambda: [at(31, 0), at(24, 3), at(23, 3), at(31, 4)] == [RED, RED, BLUE, BLUE])
    corner.click()

    card.get_by_role("button", name="Effect", exact=True).click()
    card.get_by_role("searchbox").fill("rainbow")
    card.get_by_role("option", name="Rainbow", exact=True).click()
    card.get_by_role("combobox", name="Direction").select_option(label="Down")
    board.until(lambda: board.state("select.sign_effect_direction")["state"] == "down")
    card.get_by_role("searchbox").fill("")
    card.get_by_role("radio", name="Matrix").click()
    card.get_by_role("listbox").get_by_role("option").first.click()
    expect(card.get_by_role("combobox", name="Direction")).to_have_count(0)
    card.get_by_role("textbox", name="Text to show").fill("<b>Grüße")
    card.get_by_role("button", name="Show the text").click()
    board.until(lambda: board.state("light.sign").get("text") == "<b>Grüße")
    assert card.evaluate("card => card.scrollWidth <= card.clientWidth")


def _check_the_editor(board, card):
    card.get_by_role("button", name="New effect").click()
    editor = board.page.locator("ws28xx-editor")
    expect(editor.get_by_role("textbox", name="code")).to_contain_text("distance, angle")
    expect(editor.get_by_role("status")).to_contain_text("No mistakes")
    expect(editor.locator("ws28xx-shape")).to_be_visible()
    editor.get_by_role("textbox", name="Name", exact=True).fill("My rings")
    editor.get_by_role("button", name="Save").click()
    expect(editor.get_by_role("status")).to_contain_text("every matrix and map")
    editor.get_by_role("button", name="Close").click()
    picture = card.get_by_role("option", name="My rings").locator(".picture")
    expect(picture).to_have_attribute("style", re.compile("data:image/png.*--frames"))
    card.get_by_role("button", name="Effect", exact=True).click()


def _check_the_map(board, card):
    board.demo.turn_on("light.arc", (0, 255, 0))
    leds = card.locator(".stage")
    leds.scroll_into_view_if_needed()
    board.until(lambda: (lit(card, 0.94), lit(card, 0.06)) == (GREEN, BLUE))
    box = leds.bounding_box()
    leds.click(position={"x": 0.9 * box["width"], "y": 0.5 * box["height"]})
    expect(card.locator(".name")).to_have_text("Arc")
