"""The largest map, and a matrix's preview, through ESPHome's real API."""

from dataclasses import replace

from custom_components.ws28xx.protocol import MAX_MAP_POINTS, Cell, Map, Matrix, Pixels, Run
from tests.layouts import layout, shaped, strip
from ws28xx_sim.connecting import connected


async def test_the_largest_map_is_taken_reported_and_kept(virtual_node):
    cells = [Cell(k % 127, k % 128, k % 64) for k in range(MAX_MAP_POINTS)]
    tree = replace(
        strip(),
        outputs=strip(pixels=2048).outputs + strip(pin=13, pixels=2048).outputs,
        map=Map.of_cells(cells, width=127, height=128, depth=64),
    )
    node = await virtual_node()
    async with connected(node.port) as client:
        await client.ensure_layout(layout(tree))
    await node.kill()
    await node.start()
    async with connected(node.port) as client:
        assert client.reports.layout == layout(tree)


async def test_the_preview_of_a_matrix_has_every_pixel(virtual_node):
    node = await virtual_node()
    async with connected(node.port) as client:
        matrix = shaped(Matrix(width=64, height=32), chip="sk6812_rgbw", order="RGBW")
        await client.ensure_layout(layout(matrix))
        runs = Run(first=181, pixels=1, color=0xFF0000), Run(first=2047, pixels=1, color=0xFFFFFF)
        await client.set_pixels(Pixels(strip=1, runs=runs))
        while not any((await client.whole_preview(1)).whites):
            pass
        preview = await client.whole_preview(1)
    assert preview.colors == bytes(3 * 181) + b"\xff" + bytes(3 * (2048 - 181) - 1)
    assert preview.whites == bytes(2047) + b"\xff"
