"""The part of the card's test in which someone makes, keeps and tidies looks and palettes."""

import base64
import io
import re

from PIL import Image
from playwright.sync_api import expect

from tests.names import OTHER_NAMES
from tests.simulator.demo.card_page import lit

PORCH = "light.porch"
# The middle of a pixel that no segment covers.
BETWEEN = 0.45


def check_looks_colours_and_palettes(board, card):
    board.demo.turn_on(PORCH)
    check_the_search_and_the_tags(card)
    check_codes_and_a_second_colour(board, card)
    check_saving_a_look(board, card)
    check_tidying_the_list(board, card)
    check_the_palette_editor(board, card)
    assert card.evaluate("card => card.scrollWidth <= card.clientWidth")


def button(card, name):
    return card.get_by_role("button", name=name, exact=True)


def unfold(card, panel):
    if button(card, panel).get_attribute("aria-expanded") == "false":
        button(card, panel).click()


def until_light_has(board, **wanted):
    board.until(lambda: wanted.items() <= board.state(PORCH).items())


def check_the_search_and_the_tags(card):
    unfold(card, "Effect")
    for typed, name in OTHER_NAMES.items():
        card.get_by_role("searchbox").fill(typed)
        expect(card.get_by_role("option").first).to_contain_text(name)
    card.get_by_role("searchbox").fill("")
    card.get_by_role("radio", name="Holiday").click()
    expect(card.get_by_role("option", name="Candy cane")).to_have_count(1)
    expect(card.get_by_role("option", name="Comet")).to_have_count(0)
    card.get_by_role("searchbox").fill("comet")
    card.get_by_role("option", name="Comet", exact=True).click()


def check_codes_and_a_second_colour(board, card):
    unfold(card, "Colour")
    code = card.get_by_role("textbox", name="Hex code")
    code.fill("greenish")
    code.press("Enter")
    expect(card.get_by_role("alert")).to_contain_text("such as #ff8800")
    code.fill("00FF00")
    until_light_has(board, rgb_color=[0, 255, 0])
    card.get_by_role("radio", name="Background").click()
    code.fill("#f00")
    code.press("Enter")
    until_light_has(board, color_2="#ff0000")
    button(card, "Use the effect's own colour").click()
    until_light_has(board, color_2="default")
    button(card, "Red").click()
    until_light_has(board, effect="Comet", rgb_color=[0, 255, 0], color_2="#ff0000")


def save_look(card, name):
    button(card, "Save as a look").click()
    card.get_by_role("textbox", name="The look's name").fill(name)
    button(card, "Save").click()


def check_saving_a_look(board, card):
    board.demo.turn_on("light.steps", (0, 0, 255), effect="off")
    save_look(card, "<b>Elf")
    until_light_has(board, effect="<b>Elf")
    unfold(card, "Effect")
    card.get_by_role("radio", name="Looks").click()
    picture = card.get_by_role("option", name="<b>Elf").locator(".picture")
    expect(picture).to_have_attribute("style", re.compile("data:image/png"))
    data = re.search(r"base64,([^\"]+)", picture.get_attribute("style"))[1]
    film = Image.open(io.BytesIO(base64.b64decode(data))).convert("RGB")
    door, steps = ({film.getpixel((x, y)) for y in range(film.height)} for x in (10, 50))
    assert steps == {(0, 0, 255)}
    assert (255, 0, 0) in door
    assert any(green > red for red, green, _ in door), "the comet passes over its background"

    save_look(card, "<b>elf")
    expect(card.get_by_role("alertdialog")).to_contain_text("Replace the look <b>Elf?")
    button(card, "Cancel").click()
    button(card, "Cancel").click()
    board.demo.turn_on("light.steps", (255, 0, 0))
    card.get_by_role("option", name="<b>Elf").click()
    board.until(lambda: board.state("light.steps")["rgb_color"] == [0, 0, 255])


def check_tidying_the_list(board, card):
    def listed():
        return board.state(PORCH)["effect_list"]

    button(card, "Favourites, hidden effects and looks").click()
    button(card, "Rename <b>Elf").click()
    card.get_by_role("textbox", name="The look's name").fill("Rainbow")
    button(card, "Save").click()
    expect(card.get_by_role("alert")).to_contain_text("already called Rainbow")
    card.get_by_role("textbox", name="The look's name").fill("Sprite")
    button(card, "Save").click()
    until_light_has(board, effect="Sprite")
    button(card, "Delete Sprite").click()
    button(card, "Delete").click()
    until_light_has(board, effect="Comet")
    button(card, "Pin Twinkle").click()
    expect(card.get_by_role("radio", name="Favourites")).to_be_visible()
    card.get_by_role("radio", name="Holiday").click()
    card.get_by_role("button", name="Hide all").click()
    board.until(lambda: listed()[2] == "Twinkle" and "Candy cane" not in listed())
    button(card, "Hide Candy cane").click()
    board.until(lambda: "Candy cane" in listed() and "Spooky eyes" not in listed())


def check_the_palette_editor(board, card):
    unfold(card, "Palette")
    button(card, "New palette").click()
    middle = card.get_by_role("slider", name="Colour 2")
    middle.hover()
    bar = card.locator("ws28xx-palette-editor .bar").bounding_box()
    board.page.mouse.down()
    board.page.mouse.move(bar["x"] + BETWEEN * bar["width"], bar["y"])
    board.page.mouse.up()
    middle.press("ArrowLeft")
    expect(middle).to_have_attribute("aria-valuenow", "44")
    card.get_by_role("textbox", name="Hex code").fill("#00ff00")
    board.until(lambda: lit(card, BETWEEN) == (False, True, False))
    board.page.mouse.click(bar["x"] + 0.8 * bar["width"], bar["y"] + 5)
    card.get_by_role("textbox", name="Hex code").fill("#ffffff")
    card.get_by_role("textbox", name="The palette's name").fill("Ocean")
    button(card, "Save").click()
    expect(card.get_by_role("alertdialog")).to_contain_text("Ocean is a built-in palette")
    card.get_by_role("textbox", name="The palette's name").fill("Meadow mist")
    button(card, "Save").click()
    until_light_has(board, effect="Comet", palette="Meadow mist")
    file = board.demo.directory / "config/ws28xx/effects/Meadow_mist.palette"
    assert file.read_text() == "#ff0050 at 0\n#00ff00 at 44\n#ffffff at 80\n#0050ff at 100\n"
    button(card, "Edit Meadow mist").click()
    button(card, "Delete").click()
    button(card, "Delete").click()
    until_light_has(board, palette="default")
    assert not file.exists()
