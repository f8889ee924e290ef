"""Senders on real UDP sockets."""

import re
import socket
from contextlib import ExitStack

import pytest

from tests import ddp
from tests.home import pixels_on, until
from tests.layouts import BLUE, GREEN, RED


@pytest.fixture
def udp():
    with ExitStack() as sockets:

        def bound(address="127.0.0.1", port=0):
            opened = sockets.enter_context(socket.socket(socket.AF_INET, socket.SOCK_DGRAM))
            opened.bind((address, port))
            return opened

        yield bound


async def test_the_first_sender_holds_the_strip_and_roaming_waits(home, virtual_node, udp):
    with udp() as finder:
        target = finder.getsockname()
    node = await virtual_node(stream_port=target[1])
    await home.add_strip(await home.add_node(node))
    (switch,), line = home.hass.states.async_entity_ids("switch"), node.line(4)
    await home.call("switch.turn_on", switch)
    first, other_port = udp(), udp()
    other_address = udp("127.0.0.2", first.getsockname()[1])

    def shows(pixels, *packets):
        for sender, packet in packets:
            sender.sendto(packet, target)
        return pixels_on(line) == pixels

    def roaming():
        return re.findall("roaming would be (held off|allowed)", node.log_path.read_text())

    assert roaming() == []
    await until(lambda: shows([RED] * 3, (first, ddp.packet(RED * 3))))
    # The rivals' pixels would stay if they were taken, since the first sender names only one.
    rivals = [(other_port, ddp.packet(BLUE, offset=3)), (other_address, ddp.packet(BLUE, offset=6))]
    await until(lambda: shows([GREEN, RED, RED], *rivals, (first, ddp.packet(GREEN))))
    await until(lambda: roaming() == ["held off"])
    await until(lambda: roaming() == ["held off", "allowed"])
    await until(lambda: shows([BLUE] * 3, (other_address, ddp.packet(BLUE * 3))))
