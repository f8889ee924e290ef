"""Serves the page of decoded strips, and each strip's latest frame."""

import contextlib
import importlib.resources
import socket
from collections.abc import AsyncIterator, Sequence

from aiohttp import web

from ws28xx_sim.datasheets import DATASHEETS
from ws28xx_sim.vcd import to_vcd

from .bench import Bench
from .loopback import HOST

_FRESH = {"Cache-Control": "no-store"}
_FILES = {
    "/": ("view.html", "text/html"),
    "/view.css": ("view.css", "text/css"),
    "/view.js": ("view.js", "text/javascript"),
}


def view_url(port: int) -> str:
    return f"http://{HOST}:{port}/"


def wire_url(port: int, strip_id: str) -> str:
    return f"{view_url(port)}wire/{strip_id}.vcd"


@contextlib.asynccontextmanager
async def serving(benches: Sequence[Bench], listener: socket.socket) -> AsyncIterator[None]:
    def bench_with(request: web.Request) -> Bench:
        return next((b for b in benches if request.match_info["id"] in b.strips), benches[0])

    async def file(request: web.Request) -> web.Response:
        name, kind = _FILES[request.path]
        content = (importlib.resources.files(__package__) / name).read_text(encoding="utf-8")
        return web.Response(text=content, content_type=kind, headers=_FRESH)

    async def strips(_request: web.Request) -> web.Response:
        shown = [strip.describe() for bench in benches for strip in bench.strips.values()]
        return web.json_response(shown, headers=_FRESH)

    async def wire(request: web.Request) -> web.Response:
        strip = bench_with(request).strips.get(request.match_info["id"])
        if strip is None or strip.line.latest is None:
            raise web.HTTPNotFound(text="The node sends nothing to such a strip.")
        return web.Response(text=to_vcd(strip.line.latest.waveform), headers=_FRESH)

    async def chips(_request: web.Request) -> web.Response:
        return web.json_response({chip: sheet.part for chip, sheet in DATASHEETS.items()})

    async def plug_in(request: web.Request) -> web.Response:
        bench = bench_with(request)
        strip, chip = bench.strips.get(request.match_info["id"]), request.query.get("chip")
        if strip is None or (chip and chip not in DATASHEETS):
            raise web.HTTPNotFound(text="There is no such strip or chip.")
        bench.plug_in(strip.output.pin, chip or None)
        return web.Response(status=204)

    app = web.Application()
    app.add_routes([web.get(path, file) for path in _FILES])
    app.add_routes([web.get("/strips.json", strips), web.get("/wire/{id}.vcd", wire)])
    app.add_routes([web.get("/chips.json", chips), web.put("/really/{id}", plug_in)])
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
    await runner.setup()
    try:
        await web.SockSite(runner, listener).start()
        yield
    finally:
        await runner.cleanup()
