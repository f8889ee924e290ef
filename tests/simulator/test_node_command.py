import asyncio
import contextlib
import re
import signal
import subprocess
import sys

import psutil
import pytest
from zeroconf import ServiceStateChange
from zeroconf.asyncio import AsyncServiceBrowser, AsyncZeroconf

from tests.netns import in_network_namespace
from tests.simulator.nodes import has_ended, layout, listening_at, until
from ws28xx_sim.advertise import SERVICE_TYPE, advertise
from ws28xx_sim.connecting import connected

COMMAND = [sys.executable, "-m", "ws28xx_sim", "node"]


@contextlib.asynccontextmanager
async def running(folder, *options):
    """Yield the command's process, the node's process and the port that it printed."""
    launcher = await asyncio.create_subprocess_exec(
        *COMMAND, "--dir", folder, *options, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    )
    try:
        printed = (await launcher.stdout.readuntil(b"Ctrl-C stops it.\n")).decode()
        (node,) = psutil.Process(launcher.pid).children()
        yield launcher, node, int(re.search(r"port (\d+)", printed)[1])
    finally:
        with contextlib.suppress(ProcessLookupError):
            launcher.terminate()
        await launcher.communicate()


@contextlib.asynccontextmanager
async def browsing(interface):
    """Yield a resolver and the set of names that are advertised now."""
    names = set()

    def on_change(name, state_change, **_):
        (names.discard if state_change is ServiceStateChange.Removed else names.add)(name)

    async with (
        AsyncZeroconf(interfaces=[interface]) as resolver,
        AsyncServiceBrowser(resolver.zeroconf, SERVICE_TYPE, handlers=[on_change]),
    ):
        yield resolver, names


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
async def test_it_stops_cleanly_and_comes_back_as_the_same_node(tmp_path, socket_enabled, stop):
    options = ["--port", "0", "--board", "esp32c3"]
    async with running(tmp_path, *options) as (launcher, node, port):
        assert listening_at(node.pid) == [("127.0.0.1", port)]
        async with connected(port) as client:
            await client.ensure_layout(layout(4))
            before = client.reports
        launcher.send_signal(stop)
        assert await launcher.wait() == 0
        assert b"Traceback" not in await launcher.stderr.read()
        assert not node.is_running()

    async with running(tmp_path, *options) as (_, _, port), connected(port) as client:
        assert client.reports.board.id == "esp32c3"
        assert client.reports.layout == layout(4)
        assert client.reports.device.mac_address == before.device.mac_address


async def test_the_node_ends_when_its_launcher_is_killed(tmp_path):
    async with running(tmp_path, "--port", "0") as (launcher, node, _):
        assert not has_ended(node)
        launcher.kill()
        await until(lambda: has_ended(node))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--board", "uno", "--port", "0"], "no board 'uno'"),
        (["--port", "-1"], "cannot listen"),
        (["--dir", __file__], "File exists"),
    ],
)
def test_a_bad_option_gets_one_line_on_standard_error(tmp_path, options, cause):
    result = subprocess.run(
        [*COMMAND, "--dir", tmp_path, *options], capture_output=True, text=True, check=False
    )
    assert (result.returncode, result.stdout) == (1, "")
    assert "Traceback" not in result.stderr
    assert re.fullmatch(f"ws28xx: error: .*{cause}.*", result.stderr.splitlines()[-1])


@in_network_namespace
async def test_an_advertised_node_is_found_with_its_records_and_then_withdrawn(virtual_node):
    node = await virtual_node()
    async with connected(node.port) as client:
        device = client.reports.device

    async with browsing("127.0.0.1") as (resolver, names):
        async with advertise(node):
            await until(lambda: names == {f"{device.name}.{SERVICE_TYPE}"})
            service = await resolver.async_get_service_info(SERVICE_TYPE, *names)
        await until(lambda: not names)

    assert (service.parsed_addresses(), service.port) == (["127.0.0.1"], node.port)
    assert service.server == f"{device.name}.local."
    assert service.decoded_properties.items() >= {
        ("friendly_name", device.friendly_name),
        ("mac", node.mac.replace(":", "")),
        ("project_name", "ws28xx.node"),
        ("project_version", device.project_version),
        ("version", device.esphome_version),
    }
    assert service.decoded_properties.keys() >= {"board", "config_hash", "network", "platform"}


@in_network_namespace
async def test_with_only_loopback_the_node_is_advertised_there(tmp_path):
    # As a machine has it by default: with no multicast flag and no route.
    for command in ("route del 224.0.0.0/4", "link set lo multicast off"):
        subprocess.run(["ip", *command.split()], check=True)
    async with browsing("127.0.0.1") as (resolver, names), running(tmp_path, "--advertise"):
        await until(lambda: names)
        (name,) = names
        service = await resolver.async_get_service_info(SERVICE_TYPE, name)
        assert service.parsed_addresses() == ["127.0.0.1"]
        async with connected(service.port) as client:
            assert name.startswith(client.reports.device.name)


@in_network_namespace
async def test_only_advertise_opens_the_node_to_the_network(tmp_path):
    lan = "192.0.2.1"
    subprocess.run(["ip", "address", "add", f"{lan}/24", "dev", "lo"], check=True)
    async with (
        browsing(lan) as (resolver, names),
        running(tmp_path / "private", "--port", "0") as (_, _, private_port),
        running(tmp_path / "public", "--advertise"),
    ):
        await until(lambda: names)
        (name,) = names
        service = await resolver.async_get_service_info(SERVICE_TYPE, name)
        assert (service.parsed_addresses(), service.port) == ([lan], 6053)
        async with connected(service.port, lan) as client:
            assert name.startswith(client.reports.device.name)
        with pytest.raises(ConnectionRefusedError):
            await asyncio.open_connection(lan, private_port)
