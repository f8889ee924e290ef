"""The demo's dashboard in Chromium, with a record of its errors and of what it asks."""

import asyncio
import json
import threading
from dataclasses import replace

import yaml

from custom_components.ws28xx.protocol import Segment
from tests.layouts import layout, strip
from tests.manual import yaml_examples
from tests.simulator.demo.running import until
from ws28xx_sim.connecting import connected
from ws28xx_sim.virtual_node import VirtualNode

PORCH = replace(
    strip(1, pin=21, pixels=50, chip="ws2812b"),
    name="Porch",
    budget_milliamps=1500,
    segments=(
        Segment(id=2, name="<i>Door", first=0, pixels=20),
        Segment(id=3, name="Steps", first=25, pixels=25),
    ),
)
_NODE_FLOWS = "/api/config/config_entries/flow"
_COLOR_AT = """(canvas, [share, down]) => {
  const at = [Math.floor(share * canvas.width), Math.floor(down * canvas.height), 1, 1];
  return [...canvas.getContext("2d").getImageData(...at).data.slice(0, 3)];
}"""


class SecondNode:
    """A node that the test can switch off, with a strip that has segments and a budget."""

    def __init__(self, directory):
        self.node = VirtualNode(directory)
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever)

    def __enter__(self):
        self._thread.start()
        self.run(self.node.start())
        return self

    def __exit__(self, *_):
        self.run(self.node.stop())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def run(self, work):
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

    def join(self, demo, porch=PORCH, others=()):
        async def wire():
            async with connected(self.node.port) as client:
                await client.ensure_layout(layout(porch, *others))

        self.run(wire())
        flow = demo.call(_NODE_FLOWS, {"handler": "ws28xx"})
        address = {"host": self.node.host, "port": self.node.port}
        assert demo.call(f"{_NODE_FLOWS}/{flow['flow_id']}", address)["type"] == "create_entry"


class Dashboard:
    def __init__(self, browser, demo, **options):
        self.demo = demo
        self.errors, self.requests, self.commands = [], [], []
        self.page = page = browser.new_page(locale="en-US", service_workers="block", **options)
        page.set_default_timeout(90_000)
        page.on("console", self._note_line)
        page.on("pageerror", lambda error: self.errors.append(f"{error} {error.stack}"))
        page.on("request", lambda request: self.requests.append(request.url))
        page.on("websocket", lambda socket: socket.on("framesent", self._note_command))
        page.goto(demo.manifest["url"])
        page.locator("ws28xx-card").first.wait_for()

    def _note_line(self, line):
        if line.type == "error":
            self.errors.append(f"{line.location['url']}: {line.text}")

    def _note_command(self, frame):
        self.commands.append(json.loads(frame))

    def state(self, entity_id):
        state = self.demo.call(f"/api/states/{entity_id}")
        return state["attributes"] | {"state": state["state"]}

    def asked(self, command, entity_id):
        kind = f"ws28xx/{command}"
        return sum(c["type"] == kind and c.get("entity_id") == entity_id for c in self.commands)

    def until(self, condition):
        """Wait through the page, which hands over its events only meanwhile."""
        until(lambda: condition() or self.page.wait_for_timeout(100), timeout=90)

    def command(self, kind, **fields):
        script = "message => document.querySelector('home-assistant').hass.callWS(message)"
        return self.page.evaluate(script, {"type": kind, **fields})

    def show(self, *entity_ids, **options):
        """Put the manual's example on the dashboard once for each light, in one column."""
        (example,) = yaml_examples("type")
        card = yaml.safe_load(*example.values) | options
        cards = [card | {"entity": each} for each in entity_ids]
        view = {"type": "sections", "sections": [{"type": "grid", "cards": cards}]}
        self.command("lovelace/config/save", url_path="led-strips", config={"views": [view]})
        self.until(lambda: self.page.locator("ws28xx-card").count() == len(cards))
        return self.page.locator("ws28xx-card")


def lit(view, share, down=0.5):
    """Which of red, green and blue are bright at this share of a live view's length."""
    levels = view.locator("canvas.leds").evaluate(_COLOR_AT, [share, down])
    return tuple(level > 128 for level in levels)
