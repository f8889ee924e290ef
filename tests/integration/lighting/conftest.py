"""A kitchen with a strip of twelve pixels, which has the segments Sink and Hob."""

import asyncio
from dataclasses import replace
from itertools import batched

import pytest
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.protocol import NodeClient, Segment
from tests.integration.adopting import adopt
from tests.layouts import layout, strip

SEGMENTS = (
    Segment(id=2, name="Sink", first=0, pixels=4, dark_when_off=True),
    Segment(id=3, name="Hob", first=8, pixels=4, dark_when_off=True),
)


class Kitchen:
    def __init__(self, home, entry):
        self.home, self.entry = home, entry

    async def pixels(self):
        """What the strip shows once the latest command has been drawn."""
        await asyncio.sleep(0.03)
        async with self.entry.runtime_data.commanding() as client:
            # The node draws between two requests, however late it came to the first.
            await client.preview(1)
            return list(batched(await client.preview(1), 3, strict=True))

    async def places(self):
        """One pixel each of the sink, of what no segment covers, and of the hob."""
        return (await self.pixels())[1::4]

    async def call(self, action, entity_id, context=None, **data):
        await self.home.hass.services.async_call(
            *action.split("."), {"entity_id": entity_id, **data}, blocking=True, context=context
        )

    async def snapshot(self, name, entity_ids):
        data = {"scene_id": name, "snapshot_entities": list(entity_ids)}
        await self.home.hass.services.async_call("scene", "create", data, blocking=True)
        await self.home.hass.async_block_till_done()

    async def play(self, name, **options):
        await self.call("scene.turn_on", f"scene.{name}", **options)
        await self.home.hass.async_block_till_done()

    async def apply(self, entities, **options):
        data = {"entities": entities, **options}
        await self.home.hass.services.async_call("scene", "apply", data, blocking=True)
        await self.home.hass.async_block_till_done()


@pytest.fixture
def segments():
    return SEGMENTS


@pytest.fixture
async def kitchen(home, node, segments, monkeypatch):
    """Its changes take no time, so that a test need not wait for a cross-fade."""
    set_light = NodeClient.set_light
    monkeypatch.setattr(
        NodeClient, "set_light", lambda self, sent: set_light(self, replace(sent, transition_ms=0))
    )
    assert await async_setup_component(home.hass, "homeassistant", {})
    await home.set_up_scenes()
    divided = replace(strip(pixels=12), name="Kitchen", segments=segments)
    return Kitchen(home, await adopt(home, node, layout(divided)))
