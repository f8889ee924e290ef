"""demo.json, which tells scripts how to drive the demo."""

import asyncio
import contextlib
from collections.abc import Sequence
from pathlib import Path

import aiohttp

from custom_components.ws28xx.const import DOMAIN
from custom_components.ws28xx.protocol import Layout
from custom_components.ws28xx.strips.subentries import unique_id_of

from .api import Api, ApiError
from .bench import Bench
from .directory import write_json
from .provision import are_available
from .view import wire_url

_CHECK_S = 0.5


class Manifest:
    """Writes demo.json, and keeps it true as strips are changed, added, renamed and removed."""

    def __init__(self, path: Path, api: Api, benches: Sequence[Bench], view_port: int) -> None:
        self._path = path
        self._api = api
        self._benches = benches
        self._view_port = view_port
        self._written: object = None

    async def write_if_ready(self) -> bool:
        """Write it if every strip has a light that takes commands, and a frame to fetch."""
        wired = [strip for bench in self._benches for strip in bench.strips.values()]
        if any(bench.layout is None for bench in self._benches) or not all(
            strip.line.latest for strip in wired
        ):
            return False
        lights = await self._lights()
        strips = [
            {
                "entity_id": lights[strip.strip.id],
                "chip": strip.chip,
                "pixels": strip.output.pixels,
                "wire_url": wire_url(self._view_port, strip.key),
            }
            for strip in wired
            if strip.strip.id in lights
        ]
        content = {"url": self._api.url, "token": self._api.token, "strips": strips}
        if content != self._written:
            if not await are_available(self._api, list(lights.values())):
                return False
            write_json(self._path, content)
            self._written = content
        return True

    async def follow(self) -> None:
        try:
            while True:
                await asyncio.sleep(_CHECK_S)
                with contextlib.suppress(aiohttp.ClientError, ApiError):
                    await self.write_if_ready()
        finally:
            self._path.unlink(missing_ok=True)

    async def _lights(self) -> dict[int, str]:
        """Return the entity id of each strip's light, where that is enabled."""
        entities = await self._api.command("config/entity_registry/list")
        by_unique_id = {
            entity["unique_id"]: entity["entity_id"]
            for entity in entities
            if entity["platform"] == DOMAIN and not entity["disabled_by"]
        }
        return {
            strip.id: by_unique_id[unique_id_of(strip.id)]
            for bench in self._benches
            for strip in (bench.layout or Layout()).strips
            if unique_id_of(strip.id) in by_unique_id
        }
