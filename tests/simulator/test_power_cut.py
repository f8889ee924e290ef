"""The whole firmware, started from what a power cut leaves of a save."""

from custom_components.ws28xx.protocol import LightCommand
from tests.simulator.nodes import layout
from ws28xx_sim.connecting import connected


def slots_of(node):
    return {path: path.read_bytes() for path in node.state_dir.glob("slot*.bin")}


async def test_a_power_cut_at_any_byte_of_a_save_leaves_the_old_layout_and_lights_or_the_new(
    virtual_node, no_loop_debug
):
    node = await virtual_node()
    async with connected(node.port) as client:
        await client.ensure_layout(layout(4))
        await client.set_light(LightCommand(light=4, brightness=7))
        await client.ensure_layout(layout(4, pixels=5))
        old, before = client.reports, slots_of(node)
        await client.ensure_layout(layout(13))
        new, after = client.reports, slots_of(node)
    (slot,) = (path for path in after if after[path] != before[path])

    for cut in range(len(after[slot]) + 1):
        await node.kill()
        # By turns, the rest of the slot is missing, erased, or as the last save but one left it.
        rest = (b"", b"\xff" * len(after[slot]), before[slot])[cut % 3][cut : len(after[slot])]
        torn = after[slot][:cut] + rest
        for path, data in (before | {slot: torn}).items():
            path.write_bytes(data)
        await node.start()
        async with connected(node.port) as client:
            wanted = new if torn == after[slot] else old
            assert (client.reports.layout, client.reports.lights) == (wanted.layout, wanted.lights)
