"""The whole demo, with a real Home Assistant. Each start takes seconds, so each test does much."""

import contextlib
import json
import shutil
import signal
import socket
import subprocess
from itertools import pairwise
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.netns import in_network_namespace
from tests.sigrok import sigrok_pixels
from tests.simulator.demo.running import fetch, shown_by, until
from tests.simulator.demo.wizard_page import add_strip_by_wizard
from ws28xx_sim.datasheets import DATASHEETS
from ws28xx_sim.demo import loopback

pytestmark = in_network_namespace

FIVE_CHIPS = ["ws2812d", "ws2813e", "ws2815", "ws2815_mini", "ws2815b"]
CHIPS = [*FIVE_CHIPS, "sk6812_rgbw", "ws2805", "ws2812b"]
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
LAN_ADDRESS = "192.0.2.2"
MDNS = ("224.0.0.251", 5353)


@pytest.fixture
def lan():
    """Give the namespace a cable that takes all routes. Return a count of the packets on it."""
    for command in (
        "link add lan type veth peer name far",
        "link set lan addrgenmode none",
        "link set far addrgenmode none",
        f"address add {LAN_ADDRESS}/24 dev lan",
        "link set far up",
        "link set lan up",
        "route del 224.0.0.0/4",
        "route add default dev lan",
        "link set lo multicast off",
    ):
        subprocess.run(["ip", *command.split()], check=True)

    def packets():
        line = Path("/proc/net/dev").read_text().partition("lan:")[2]
        return int(line.split()[9])

    return packets


def add_integration(config, domain):
    """Write an integration that does nothing but set the state DOMAIN.loaded."""
    folder = config / "custom_components" / domain
    folder.mkdir(parents=True)
    manifest = {"domain": domain, "name": domain, "version": "1.0.0"}
    (folder / "manifest.json").write_text(json.dumps(manifest))
    (folder / "__init__.py").write_text(
        "async def async_setup(hass, config):\n"
        f"    hass.states.async_set('{domain}.loaded', 'on')\n"
        "    return True\n"
    )


def tcp_listeners():
    listing = subprocess.check_output(["ss", "-Hltn"], text=True)
    return [line.split()[3].rpartition(":") for line in listing.splitlines()]


def check_that_red_reaches_every_wire(demo, tmp_path):
    strips = demo.manifest["strips"]
    assert [strip["chip"] for strip in strips] == CHIPS
    for strip in strips:
        order = DATASHEETS[strip["chip"]].order
        red = [(*RED, 0, 0)[: len(order)]] * strip["pixels"]
        demo.turn_on(strip["entity_id"], RED)
        until(lambda strip=strip, red=red: shown_by(strip) == red)
        if strip["chip"] in FIVE_CHIPS:
            (tmp_path / "wire.vcd").write_text(fetch(strip["wire_url"]))
            assert sigrok_pixels(tmp_path / "wire.vcd", order) == red


def test_the_demo_finds_its_node_by_mdns_and_keeps_off_the_lan(start_demo, lan, tmp_path):
    demo = start_demo("--port", "8200").ready()
    assert "by mDNS" in demo.printed
    assert "demo / demo" in demo.printed
    assert demo.manifest.keys() == {"url", "token", "strips"}
    assert demo.manifest["url"] == "http://127.0.0.1:8200"
    assert demo.manifest_path.stat().st_mode & 0o077 == 0
    colors = {shown_by(strip)[0] for strip in demo.manifest["strips"]}
    assert len(colors - {(0, 0, 0)}) == 8
    assert colors > {(0, 0, 0, 255), (0, 0, 0, 255, 0)}
    check_that_red_reaches_every_wire(demo, tmp_path)
    assert {host for host, _, _ in tcp_listeners()} == {"127.0.0.1"}

    assert "already running" in start_demo("--port", "0").failure()
    assert demo.call("/api/config")["state"] == "RUNNING"

    assert len(demo.processes()) == 4
    demo.stop()
    assert demo.logged_errors() == []
    assert lan() == 0


def test_without_multicast_the_node_is_added_by_address(start_demo, tmp_path):
    Path("/proc/sys/net/ipv4/igmp_max_memberships").write_text("0")
    subprocess.run(["ip", "route", "del", "224.0.0.0/4"], check=True)
    demo = start_demo().ready()
    assert "by address" in demo.printed
    check_that_red_reaches_every_wire(demo, tmp_path)
    demo.stop(signal.SIGINT)
    assert demo.logged_errors() == []


def test_the_demo_does_not_hear_the_lans_mdns_when_another_program_listens_to_it(lan):
    listener, (sender,) = loopback._mdns_sockets()
    with listener, sender, socket.socket(type=socket.SOCK_DGRAM) as other:
        group = socket.inet_aton(MDNS[0]) + socket.inet_aton(LAN_ADDRESS)
        other.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, group)
        other.sendto(b"on the LAN", MDNS)
        sender.sendto(b"on loopback", MDNS)
        listener.settimeout(60)
        assert listener.recv(100) == b"on loopback"
    assert lan() > 0


def test_a_browser_lands_on_a_dashboard_whose_view_follows_the_strips_and_runs_the_wizard(
    start_demo,
):
    chromium = shutil.which("chromium")
    assert chromium, "install chromium"
    demo = start_demo().ready()
    expect.set_options(timeout=60_000)
    errors = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page(locale="en-US")
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", errors.append)
        page.goto(demo.manifest["url"])
        expect(page.locator("ws28xx-card")).to_have_count(8)
        strips = page.frame_locator("iframe").locator("section")
        expect(strips).to_have_count(8)
        expect(page.locator("iframe")).to_be_in_viewport(ratio=0.4)

        def lit_in(strip, color):
            return strip.locator("canvas").evaluate(
                """(canvas, color) => {
                  const { data } = canvas.getContext("2d").getImageData(0, 0, 99, canvas.height);
                  const opaque = `${color},255`;
                  return data.some((_, at) => at % 4 == 0 && `${data.slice(at, at + 4)}` == opaque);
                }""",
                list(color),
            )

        assert not lit_in(strips.first, BLUE)
        demo.turn_on("light.window", BLUE)
        until(lambda: lit_in(strips.first, BLUE))

        counter = strips.nth(5)
        demo.turn_on("light.counter", RED)
        until(lambda: lit_in(counter, RED) and not lit_in(counter, BLUE))
        counter.get_by_role("combobox").select_option("sk6812")
        until(lambda: lit_in(counter, BLUE))

        demo.turn_on("light.matrix", BLUE)
        for x, is_at_the_left in ((16, False), (1, True)):
            pixels = [{"x": x, "y": 2, "rgb_color": RED}, {"y": 16, "rgb_color": GREEN}]
            painted = {"entity_id": "light.matrix", "pixels": pixels, "clear": True}
            demo.call("/api/services/ws28xx/set_pixels", painted)
            until(lambda: lit_in(strips.last, GREEN))
            until(lambda expected=is_at_the_left: lit_in(strips.last, RED) == expected)

        changed = {"name": "Window", "chip": "ws2815b", "pin": "23", "pixels": 7}
        demo.submit_strip(changed, replacing="Window")
        expect(strips.first).to_contain_text("WS2815B-RGB · GPIO23 · 7 pixels · margin 50 ns")
        demo.submit_strip({"name": "<b>Porch", "chip": "ws2812b", "pin": "21", "pixels": 2048})
        expect(strips.nth(7).locator("h2")).to_have_text("<b>Porch")
        expect(strips.locator(".error:visible")).to_have_count(0)
        # That was the node's last output, and the wizard needs one.
        send = "message => document.querySelector('home-assistant').hass.callWS(message)"
        page.evaluate(send, demo.command_to_remove("<b>Porch"))
        expect(strips).to_have_count(8)
        assert errors == []

        browser = page.context.browser
        page.close()
        assert add_strip_by_wizard(browser, demo.manifest["url"], "Attic", pin=22, pixels=45) == []
        attic = until(lambda: demo.find("light.attic"))
        demo.turn_on("light.attic", RED)
        until(lambda: shown_by(attic) == [RED] * 45)
    demo.stop()
    assert demo.logged_errors() == []


def test_the_persons_changes_outlast_a_restart_and_a_second_run_on_other_ports(
    start_demo, tmp_path
):
    config = tmp_path / "the demo/config"
    add_integration(config, "early")
    first = start_demo().ready()
    first.submit_strip({"name": "Porch", "chip": "ws2812b", "pin": "21", "pixels": 3})
    porch = until(lambda: first.find("light.porch"))
    first.turn_on("light.porch", BLUE)
    until(lambda: shown_by(porch) == [BLUE] * 3)
    add_integration(config, "late")
    with (config / "configuration.yaml").open("a") as configuration:
        configuration.write("input_boolean:\n  mine:\nearly:\nlate:\n")

    def has_restarted():
        with contextlib.suppress(OSError):
            return first.call("/api/states/input_boolean.mine")

    first.request_restart()
    until(has_restarted)
    old_ports = [int(port) for _, _, port in tcp_listeners()]
    first.stop()

    with contextlib.ExitStack() as taken:
        for port in old_ports:
            taken.enter_context(socket.create_server(("127.0.0.1", port)))
        second = start_demo("--port", "0").ready()
    assert len(second.manifest["strips"]) == 9
    for entity_id in ("input_boolean.mine", "early.loaded", "late.loaded"):
        assert second.call(f"/api/states/{entity_id}")
    porch = second.find("light.porch")
    assert shown_by(porch) == [BLUE] * 3
    second.turn_on("light.porch", RED)
    until(lambda: shown_by(porch) == [RED] * 3)
    second.turn_on("light.matrix", RED)
    until(lambda: shown_by(second.find("light.matrix")) == [RED] * 256)
    second.stop()
    dashboard = (second.directory / "config/.storage/lovelace.led_strips").read_text()
    assert urlsplit(porch["wire_url"]).netloc in dashboard


def test_a_fade_goes_on_while_home_assistants_process_restarts(start_demo):
    demo = start_demo().ready()
    window, reds = demo.find("light.window"), []

    def red_now():
        reds.append(shown_by(window)[0][0])
        return reds[-1]

    def is_back():
        red_now()
        with contextlib.suppress(OSError):
            restarted = set(demo.processes()) - before
            return restarted and demo.call("/api/states/light.window")["state"] == "on"

    demo.turn_on("light.window", RED, brightness=150, transition=0)
    until(lambda: shown_by(window)[0][1:] == (0, 0))
    before = set(demo.processes())
    demo.turn_on("light.window", brightness=255, transition=200)
    demo.request_restart()
    until(is_back)
    when_back = red_now()
    until(lambda: red_now() > when_back + 2)

    assert demo.call("/api/states/light.window")["attributes"]["brightness"] == 255
    assert reds[-1] < 255
    # Dithering moves a value by one.
    assert min(second - first for first, second in pairwise(reds)) >= -1
    demo.stop()


def test_a_start_that_fails_or_is_cut_short_leaves_nothing_and_the_next_one_works(start_demo):
    with socket.create_server(("127.0.0.1", 8123)):
        assert "cannot use port 8123 (address already in use)" in start_demo().failure()

    demo = start_demo().read_until("Starting")
    until(lambda: len(demo.processes()) == 3)
    demo.stop(signal.SIGINT)

    start_demo().read_until("Found").stop()

    demo = start_demo().ready()
    assert [strip["chip"] for strip in demo.manifest["strips"]] == CHIPS
    demo.process.kill()
    until(lambda: not demo.processes())
    assert demo.manifest_path.exists()
    demo = start_demo().read_until("Starting")
    assert not demo.manifest_path.exists()
    demo.stop()
