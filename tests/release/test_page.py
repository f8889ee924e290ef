"""The flashing page, in Chromium. No board is there, so nothing is flashed."""

import functools
import http.server
import shutil
import subprocess
import threading
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from custom_components.ws28xx.controllers.ethernet import ETHERNETS
from tests.netns import in_network_namespace

ROOT = Path(__file__).parents[2]
IMAGES = subprocess.check_output(ROOT / "scripts/list-images", text=True).split()

NO_PORT_CHOSEN = """navigator.serial.requestPort = async () => {
  throw new DOMException("No port", "NotFoundError");
}"""


def build_page(folder, images):
    (folder / "images").mkdir()
    for image in images:
        (folder / "images" / f"ws28xx-{image}.factory.bin").write_text(image)
    command = [ROOT / "scripts/build-page", "images", "page"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)


@pytest.fixture
def address(tmp_path):
    result = build_page(tmp_path, IMAGES)
    assert result.returncode == 0, result.stderr
    files = functools.partial(http.server.SimpleHTTPRequestHandler, directory=tmp_path)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), files) as server:
        thread = threading.Thread(target=server.serve_forever)
        thread.start()
        yield f"http://127.0.0.1:{server.server_port}/page/"
        server.shutdown()
        thread.join()


def test_a_page_without_one_of_the_boards_is_refused(tmp_path):
    result = build_page(tmp_path, [image for image in IMAGES if image != "esp32c6"])
    assert result.returncode != 0
    assert "has no ws28xx-esp32c6.factory.bin" in result.stderr


@in_network_namespace
def test_the_page_offers_each_board_its_image_and_needs_no_other_site(address, tmp_path):
    errors = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", errors.append)
        page.on("requestfailed", errors.append)
        page.add_init_script(NO_PORT_CHOSEN)
        page.goto(address)
        assert "{" not in page.inner_text("body") + page.get_attribute("footer a", "href")
        for ethernet in ETHERNETS:
            page.get_by_role("combobox").select_option(label=f"Ethernet: {ethernet.boards}")
            name = page.get_attribute("esp-web-install-button", "manifest")
            (build,) = page.request.get(address + name).json()["builds"]
            image = page.request.get(address + build["parts"][0]["path"]).text()
            assert (build["chipFamily"], image) == ("ESP32", f"ethernet-{ethernet.id}")
            assert "password" not in page.inner_text("body")
        page.get_by_role("combobox").select_option(index=0)
        assert "password" in page.inner_text("body")
        page.screenshot(path=tmp_path / "page.png", full_page=True)
        page.get_by_role("button", name="Connect").click()
        expect(page.get_by_text("No port selected")).to_be_visible(timeout=60_000)

        name = page.get_attribute("esp-web-install-button", "manifest")
        manifest = page.request.get(address + name).json()
        offered = {
            (build["chipFamily"], build.get("serialType")): page.request.get(
                address + build["parts"][0]["path"]
            ).text()
            for build in manifest["builds"]
        }
    assert errors == []
    assert offered == {
        ("ESP32", None): "esp32",
        **{(f"ESP32-{chip}", None): f"esp32{chip.lower()}" for chip in ("S3", "C3", "C6")},
        **{(f"ESP32-{chip}", "uart"): f"esp32{chip.lower()}-uart" for chip in ("S3", "C3", "C6")},
    }
    project = f"name: {manifest['name']}\n    version: {manifest['version']}\n"
    assert project in (ROOT / "firmware/packages/node.yaml").read_text()
