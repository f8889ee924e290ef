"""A button on the node works with Home Assistant away."""

from aioesphomeapi import APIClient, ButtonInfo

from custom_components.ws28xx.protocol import LightCommand, NodeClient
from tests.home import until, until_shown
from tests.layouts import DARK, RED, layout, rgb, strip


async def test_a_button_toggles_the_strips_and_every_client_hears_of_it(virtual_node):
    node = await virtual_node()
    api = APIClient(node.host, node.port)
    await api.connect(login=True)
    client = NodeClient(api)
    await client.attach()
    await client.ensure_layout(layout(strip(), strip(2, pin=5)))
    await client.set_light(LightCommand(light=1, on=True, brightness=255, color=rgb(RED)))
    entities, _ = await api.list_entities_services()
    (button,) = (entity for entity in entities if isinstance(entity, ButtonInfo))

    # With one of two strips on, the first press turns both off.
    for on, color in ((False, DARK), (True, RED)):
        api.button_command(button.key)
        await until(lambda on=on: [state.on for state in client.reports.lights.states] == [on, on])
        await until_shown(node.line(4), [color] * 3)
    await api.disconnect()
