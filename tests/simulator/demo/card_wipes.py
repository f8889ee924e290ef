"""The card's panel for wipes. test_card.py runs this."""

from playwright.sync_api import expect


def check_that_a_wipe_is_chosen_and_shaped(board, card):
    tab = card.get_by_role("button", name="Wipe", exact=True)
    tab.click()
    expect(card.get_by_role("radio", name="None")).to_be_checked()
    card.get_by_role("radio", name="From the middle").click()
    for name, value in {"Duration": "25", "Softness": "40", "Steps": "12"}.items():
        card.get_by_role("slider", name=name).fill(value)
    board.until(lambda: board.state("number.porch_wipe_steps")["state"] == "12")
    entities = "select.porch_wipe", "number.porch_wipe_duration", "number.porch_wipe_softness"
    assert [board.state(each)["state"] for each in entities] == ["from_middle", "2.5", "40"]
    card.get_by_role("radio", name="None").click()
    expect(card.get_by_role("slider", name="Duration")).to_have_count(0)
    tab.click()
