"""The Streaming switch, and a stream over a real UDP socket."""

import socket

import pytest
from homeassistant.exceptions import HomeAssistantError

from tests import ddp
from tests.home import until, until_shown
from tests.layouts import BLUE, GREEN, RED


def udp():
    return socket.socket(socket.AF_INET, socket.SOCK_DGRAM)


async def test_a_stream_shows_only_while_the_switch_is_on(home, virtual_node):
    with udp() as other:
        other.bind(("127.0.0.1", 0))
        port = other.getsockname()
        node = await virtual_node(stream_port=port[1])
        await home.add_strip(await home.add_node(node))
        (switch,), line = home.hass.states.async_entity_ids("switch"), node.line(4)
        assert home.state(switch).state == "off"
        await home.call("light.turn_on", rgb_color=BLUE)
        with pytest.raises(HomeAssistantError, match="could not open UDP port 4048"):
            await home.call("switch.turn_on", switch)
    await home.call("switch.turn_on", switch)
    await node.stop()
    await home.until_state("unavailable", switch)
    await node.start()
    await home.until_state("on", switch)

    with udp() as sender:

        def is_streaming():
            for datagram in (b"", bytes(9000), *ddp.frame(bytes(RED + GREEN + RED), size=4)):
                sender.sendto(datagram, port)
            return home.state().attributes["streaming"]

        await until(is_streaming)
        await until_shown(line, [RED, GREEN, RED])
        await until_shown(line, [BLUE] * 3)
        await until(lambda: not home.state().attributes["streaming"])
        await until(is_streaming)
        await home.call("switch.turn_off", switch)
        await until(lambda: not is_streaming())
    await until_shown(line, [BLUE] * 3)
    with udp() as other:
        other.bind(port)
