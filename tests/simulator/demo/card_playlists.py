"""The playlist editor at a phone's width, for test_card.py, whose demo these checks share."""

from playwright.sync_api import expect

PORCH = "light.porch"
NAME = "<b>Evening"


def order(editor):
    return editor.locator("li select").evaluate_all("lists => lists.map(each => each.value)")


def middle_of_handle(editor, number):
    handle = editor.get_by_role("button", name=f"Move item {number}:")
    handle.scroll_into_view_if_needed()
    box = handle.bounding_box()
    return {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}


def drag_by_touch(page, start, end):
    finger = page.context.new_cdp_session(page)
    between = start | {"y": (start["y"] + end["y"]) / 2}
    for kind, points in (("Start", [start]), ("Move", [between]), ("Move", [end]), ("End", [])):
        finger.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    finger.detach()


def open_editor(board, card):
    if card.get_by_role("button", name="Effect", exact=True, expanded=False).count():
        card.get_by_role("button", name="Effect", exact=True).click()
    card.get_by_role("button", name="Edit playlists").click()
    editor = board.page.locator("ws28xx-playlist-editor")
    expect(editor.get_by_role("dialog")).to_be_visible()
    return editor


def check_playlists(board, card):
    check_that_a_playlist_is_made_by_dragging_and_played(board, card)
    check_that_a_playlist_is_renamed_and_deleted(board, card)


def check_that_a_playlist_is_made_by_dragging_and_played(board, card):
    page, editor = board.page, open_editor(board, card)
    editor.get_by_label("Name").fill(NAME)
    for number, effect in enumerate(("Candle", "Comet", "Ocean", "Rainbow"), 1):
        if number > 1:
            editor.get_by_role("button", name="Add an item").click()
        editor.get_by_label(f"Effect or look of item {number}").select_option(effect)
        editor.get_by_label(f"Seconds of item {number}").fill(str(1000 * number))

    drag_by_touch(page, middle_of_handle(editor, 4), middle_of_handle(editor, 1))
    board.until(lambda: order(editor) == ["Rainbow", "Candle", "Comet", "Ocean"])
    page.mouse.move(**middle_of_handle(editor, 2))
    page.mouse.down()
    page.mouse.move(**middle_of_handle(editor, 3), steps=3)
    page.mouse.up()
    board.until(lambda: order(editor) == ["Rainbow", "Comet", "Candle", "Ocean"])
    # The focus stays with the item that is moved.
    page.keyboard.press("ArrowUp")
    page.keyboard.press("ArrowUp")
    board.until(lambda: order(editor) == ["Candle", "Rainbow", "Comet", "Ocean"])
    editor.get_by_role("button", name="Remove item 4").click()
    expect(editor).to_contain_text("1 hr 56 min 40 sec")
    assert editor.locator(".fields").evaluate("each => each.scrollWidth <= each.clientWidth")

    editor.get_by_label("Times to play it").fill("2")
    editor.get_by_label("Then").select_option("off")
    editor.get_by_role("button", name="Save and play").click()
    expect(editor).to_have_count(0)
    (saved,) = board.command("ws28xx/library")["playlists"]
    durations = [(item["effect"], item["duration"]) for item in saved["items"]]
    assert durations == [("Candle", 1000), ("Rainbow", 4000), ("Comet", 2000)]
    assert (saved["name"], saved["repeats"], saved["end"]) == (NAME, 2, "off")
    expect(card.locator("header")).to_contain_text(NAME)
    card.get_by_role("button", name="Skip to the next item").click()
    expect(card.locator(".playing")).to_contain_text("Rainbow 2 of 3")


def check_that_a_playlist_is_renamed_and_deleted(board, card):
    editor = open_editor(board, card)
    assert order(editor) == ["Candle", "Rainbow", "Comet"]
    editor.get_by_label("Name").fill("Comet")
    editor.get_by_role("button", name="Save", exact=True).click()
    expect(editor.get_by_role("alert")).to_contain_text("already called Comet")
    board.page.keyboard.press("Escape")
    editor.get_by_role("button", name="Cancel").click()
    editor.get_by_label("Name").fill("Late")
    editor.get_by_role("button", name="Save", exact=True).click()
    expect(card.locator("header")).to_contain_text("Late")
    expect(card.get_by_role("option", name="Late Playlist", selected=True)).to_have_count(1)

    editor = open_editor(board, card)
    for _ in range(2):
        editor.get_by_role("button", name="Delete").click()
    expect(editor).to_have_count(0)
    assert board.command("ws28xx/library")["playlists"] == []
    board.demo.turn_on(PORCH, effect="off")
