"""Commands a node that has no key, without Home Assistant."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from aioesphomeapi import APIClient

from custom_components.ws28xx.protocol import NodeClient, client_name


@asynccontextmanager
async def connected(port: int, host: str = "127.0.0.1") -> AsyncIterator[NodeClient]:
    api = APIClient(host, port, client_info=client_name("Simulator"))
    await api.connect(login=True)
    try:
        client = NodeClient(api)
        await client.attach()
        yield client
    finally:
        await api.disconnect(force=True)
