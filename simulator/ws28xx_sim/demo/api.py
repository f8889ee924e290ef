"""A small client of Home Assistant's REST and WebSocket APIs."""

import asyncio
import contextlib
from collections.abc import Awaitable, Callable
from typing import Any

import aiohttp

from ws28xx_sim.errors import UserError

_POLL_S = 0.1


class ApiError(UserError):
    """Home Assistant refused a request."""


class Api:
    """Speaks to one Home Assistant, as the holder of `token`."""

    def __init__(self, session: aiohttp.ClientSession, url: str) -> None:
        self._session = session
        self.url = url
        self.token = ""

    async def get(self, path: str) -> Any:
        return await self.request("GET", path)

    async def post(self, path: str, body: object) -> Any:
        return await self.request("POST", path, json=body)

    async def request(self, method: str, path: str, **options: Any) -> Any:
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        async with self._session.request(
            method, self.url + path, headers=headers, **options
        ) as response:
            if not response.ok:
                raise ApiError(f"Home Assistant refused {path}: {await response.text()}")
            return await response.json(content_type=None)

    async def command(self, kind: str, **fields: object) -> Any:
        """Send one WebSocket command, on a connection of its own, so that restarts need no care."""
        async with self._session.ws_connect(f"{self.url}/api/websocket") as connection:
            await connection.receive()
            for message in (
                {"type": "auth", "access_token": self.token},
                {"id": 1, "type": kind, **fields},
            ):
                await connection.send_json(message)
                received = await connection.receive()
                if received.type is not aiohttp.WSMsgType.TEXT:
                    raise aiohttp.ServerDisconnectedError
                reply = received.json()
                if not (reply["type"] == "auth_ok" or reply.get("success")):
                    raise ApiError(f"Home Assistant refused {kind}: {reply.get('error', reply)}")
        return reply["result"]


async def until[T](probe: Callable[[], Awaitable[T | None]]) -> T:
    """Ask until the answer is not empty, also while Home Assistant is starting."""
    while True:
        with contextlib.suppress(aiohttp.ClientError):
            if answer := await probe():
                return answer
        await asyncio.sleep(_POLL_S)
