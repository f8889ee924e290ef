"""The wizard in Home Assistant's own frontend."""

import re

from playwright.sync_api import expect


def add_strip_by_wizard(browser, url, name, *, pin, pixels):
    """Answer as the owner of a 5 V GRB strip on this pin would. Return the console's errors."""
    page, errors = browser.new_page(locale="en-US", reduced_motion="reduce"), []
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.on("pageerror", errors.append)
    # Playwright reports a rejection with a plain object only as "Object".
    page.add_init_script("onunhandledrejection = (e) => console.error(JSON.stringify(e.reason))")
    # Home Assistant fetches integrations' logos from the internet.
    page.route("**/api/brands/**", lambda route: route.fulfill(status=204))
    page.goto(f"{url}/config/integrations/integration/ws28xx")
    page.get_by_role("button", name="Add strip").click(timeout=120_000)
    page.locator("dialog-pick-config-entry").get_by_text("Virtual WS28xx").first.click()
    dialog = page.locator("dialog-data-entry-flow")

    def tap(answer):
        dialog.get_by_text(answer, exact=True).click()

    def asked(pattern):
        return dialog.get_by_text(re.compile(pattern))

    tap("Help me find out what I have")
    dialog.get_by_role("button", name="Next").click()
    tap("Try these pins")
    pin_or_color = asked("Trying GPIO|is colour 1")
    while "Trying" in (question := pin_or_color.inner_text()):
        tap("Yes, a steady white" if re.search(rf"GPIO{pin}\b", question) else "No, it is dark")
        expect(pin_or_color).not_to_have_text(question)
    tap("Green")
    expect(asked("is colour 2")).to_be_visible()
    tap("Red")
    expect(asked("is colour 3")).to_be_visible()
    tap("Green")
    for left in range(11, 0, -1):
        expect(asked(rf"Questions left: {left}\b")).to_be_visible()
        marker = int(re.search(r"at pixel (\d+)", asked("at pixel").inner_text())[1])
        tap("Yes, at least one pixel is red" if marker <= pixels else "No red anywhere")
    expect(asked(f"The length comes to {pixels}")).to_be_visible()
    tap("Yes")
    expect(asked(f"on GPIO{pin}, and its colour order is GRB")).to_be_visible()
    dialog.get_by_role("textbox").fill(name)
    dialog.get_by_role("spinbutton").last.fill("2")
    dialog.get_by_role("button", name="Add strip").click()
    expect(dialog.get_by_role("button", name="Finish")).to_be_visible()
    return errors
