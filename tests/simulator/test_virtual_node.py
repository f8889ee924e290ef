import asyncio
import itertools
import os
import signal
import socket
import time

import psutil
import pytest
from aioesphomeapi import APIClient

from custom_components.ws28xx.protocol import LightCommand, RefusedError
from tests.simulator.nodes import layout, listening_at, until
from ws28xx_sim.chip_model import Chain
from ws28xx_sim.connecting import connected
from ws28xx_sim.errors import UserError
from ws28xx_sim.virtual_node import NodeError, VirtualNode
from ws28xx_sim.virtual_node.capture import now_ns

WHITE = [(255, 255, 255)] * 3
ON = LightCommand(light=4, on=True, brightness=255, transition_ms=0)
LONG_FADE = LightCommand(light=4, on=True, brightness=255, transition_ms=20_000)


def shown(frame):
    chain = Chain("ws2815", 3)
    chain.feed(frame.waveform)
    return chain.pixels


async def test_nodes_run_side_by_side_each_with_its_own_board_mac_and_name(virtual_node):
    boards = ["esp32", "esp32s3", "esp32c3", "esp32c6"]
    nodes = await asyncio.gather(*(virtual_node(board=board) for board in boards))

    assert len({node.mac for node in nodes}) == len(boards)
    for board, node in zip(boards, nodes, strict=True):
        async with connected(node.port) as client:
            assert client.reports.board.id == board
            assert client.reports.device.mac_address.lower() == node.mac
            assert client.reports.device.name == node.name
            assert node.name.endswith(node.mac.replace(":", "")[6:])


async def test_a_chosen_mac_is_used(virtual_node):
    node = await virtual_node(mac="AA-00-0F-F0-80-01")
    async with connected(node.port) as client:
        assert client.reports.device.mac_address.lower() == node.mac == "aa:00:0f:f0:80:01"


@pytest.mark.parametrize("options", [{}, {"host": "127.0.0.7"}])
async def test_a_node_listens_only_where_it_is_told(virtual_node, options):
    node = await virtual_node(**options)
    assert listening_at(node.pid) == [(options.get("host", "127.0.0.1"), node.port)]
    assert all(each.laddr.ip != "0.0.0.0" for each in psutil.Process(node.pid).net_connections())


async def test_a_restart_keeps_the_port_mac_and_state(virtual_node):
    node = await virtual_node()
    line, port = node.line(4), node.port
    async with connected(port) as client:
        await client.ensure_layout(layout(4))
        await client.set_light(ON)
    await node.stop()
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection((node.host, port))

    restarted_ns = now_ns()
    await node.start()

    assert shown(await line.next_frame()) == WHITE
    assert line.frames[0].start_ns > restarted_ns
    async with connected(port) as client:
        assert client.reports.layout == layout(4)
        assert client.reports.device.mac_address.lower() == VirtualNode(node.state_dir).mac


@pytest.mark.parametrize(("how", "says_goodbye"), [("stop", True), ("kill", False)])
async def test_only_a_clean_stop_lets_the_firmware_shut_down(virtual_node, how, says_goodbye):
    node = await virtual_node()
    endings = asyncio.Queue()
    await APIClient(node.host, node.port, None).connect(on_stop=endings.put, login=True)

    await getattr(node, how)()

    assert await endings.get() is says_goodbye
    assert node.pid is None
    await node.start()
    assert listening_at(node.pid) == [(node.host, node.port)]


async def test_a_line_first_looked_at_late_has_its_recent_frames(virtual_node):
    node = await virtual_node()
    async with connected(node.port) as client:
        await client.ensure_layout(layout(4, 5))
        await client.set_light(ON)
    await node.line(5).next_frame()

    assert node.line(4).frames[0].number == 0
    assert node.line(13).latest is None
    assert shown(await node.line(4).next_frame()) == WHITE


@pytest.mark.parametrize("chip", ["ws2815", "ws2815b"])
async def test_frames_take_their_time_on_the_wire_and_at_most_two_are_pending(virtual_node, chip):
    node = await virtual_node()
    line = node.line(4)
    async with connected(node.port) as client:
        await client.ensure_layout(layout(4, pixels=1024, chip=chip))
        await client.set_light(LightCommand(light=4, on=True, transition_ms=60_000))
        # On a busy machine it can be a while until a frame is early, and waits for the one before.
        await until(
            lambda: len(line.frames) >= 20 and any(f.start_ns > f.queued_ns for f in line.frames)
        )

    frames = list(line.frames)
    ends = [frame.start_ns + frame.waveform.duration_ns for frame in frames]
    assert [frame.number for frame in frames] == list(range(len(frames)))
    for end, following in zip(ends, frames[1:], strict=False):
        assert following.start_ns == max(end, following.queued_ns)
    assert any(end == following.start_ns for end, following in zip(ends, frames[1:], strict=False))
    assert all(end <= later.queued_ns for end, later in zip(ends, frames[2:], strict=False))


async def test_a_reader_that_stalls_loses_frames_and_does_not_hold_up_the_node(virtual_node):
    node = await virtual_node()
    line = node.line(4)
    async with connected(node.port) as client:
        await client.ensure_layout(layout(4, pixels=500))

        def has_gap():
            return any(b.number > a.number + 1 for a, b in itertools.pairwise(line.frames))

        # Only a node that goes on rendering during the stall can overflow its history.
        for seconds in (1.5, 3, 6):
            await client.set_light(LightCommand(light=4, on=False, transition_ms=0))
            await client.set_light(LONG_FADE)
            time.sleep(seconds)
            await line.next_frame()
            if has_gap():
                break
        assert has_gap()


async def test_a_layout_past_the_memory_budget_is_refused_and_memory_is_given_back(virtual_node):
    node = await virtual_node(memory=8000)
    async with connected(node.port) as client:
        with pytest.raises(RefusedError, match="memory"):
            await client.ensure_layout(layout(4, pixels=2048))
        for pixels in range(200, 220):
            await client.ensure_layout(layout(4, pixels=pixels))
        assert client.reports.layout == layout(4, pixels=219)


async def test_a_crash_is_reported_to_whoever_waits(tmp_path, socket_enabled):
    async with VirtualNode(tmp_path) as node:
        waiting = asyncio.create_task(node.line(4).next_frame())
        os.kill(node.pid, signal.SIGKILL)
        for waiter in (waiting, node.wait()):
            with pytest.raises(NodeError, match="stopped: Killed"):
                await waiter


async def test_two_nodes_cannot_share_a_folder_or_a_port(virtual_node):
    node = await virtual_node()
    with pytest.raises(NodeError, match="another virtual node is using"):
        await virtual_node(node.state_dir)
    with pytest.raises(NodeError, match=f"{node.port}.*in use"):
        await virtual_node(port=node.port)
    assert "setup() finished" in node.log_path.read_text()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"board": "esp8266"}, "no board 'esp8266': choose from esp32, esp32s3"),
        ({"mac": "12:34"}, "not a MAC address"),
        ({"memory": -1}, "MEMORY must be a whole number"),
        ({"port": 70000}, "cannot listen on 127.0.0.1:70000"),
    ],
)
async def test_a_bad_option_is_named(virtual_node, options, cause):
    with pytest.raises(UserError, match=cause):
        await virtual_node(**options)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_an_identity_saved_by_an_editor_is_read(tmp_path, encoding):
    text = '{"version": 1,\r\n"mac": "02:00:00:00:00:AB"}\r\n'
    (tmp_path / "identity.json").write_text(text, encoding)
    assert VirtualNode(tmp_path).mac == "02:00:00:00:00:ab"


@pytest.mark.parametrize(
    ("text", "cause"), [("", "damaged"), ("[]", "damaged"), ('{"version": 2}', "newer")]
)
def test_an_unreadable_identity_is_reported_and_kept(tmp_path, text, cause):
    (tmp_path / "identity.json").write_text(text)
    with pytest.raises(UserError, match=cause):
        VirtualNode(tmp_path)
    assert (tmp_path / "identity.json").read_text() == text
