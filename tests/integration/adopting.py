"""Puts a layout into Home Assistant without its forms."""

from aioesphomeapi import APIClient

from custom_components.ws28xx.protocol import NodeClient


async def adopt(home, node, layout):
    """Add a node that has this layout already, and return its entry."""
    api = APIClient(node.host, node.port)
    await api.connect(login=True)
    client = NodeClient(api)
    await client.attach()
    await client.ensure_layout(layout)
    await api.disconnect()
    entry = await home.add_node(node)
    await home.hass.async_block_till_done()
    return entry
