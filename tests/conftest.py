"""Fixtures and settings for every test."""

import asyncio

import pytest
from hypothesis import HealthCheck, settings

# Home Assistant keeps the first `custom_components` that it imports, and its test plugin has one.
import custom_components  # noqa: F401
from ws28xx_sim.virtual_node import VirtualNode

pytest_plugins = ["tests.machine", "tests.netns"]

settings.register_profile(
    "repeatable", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("repeatable")


@pytest.fixture
def hass_config_dir(tmp_path_factory):
    """The integration writes there, and the plugin's own is shared by all tests."""
    return str(tmp_path_factory.mktemp("config"))


@pytest.fixture
async def no_loop_debug(enable_event_loop_debug):
    """The plugin has the loop keep a stack trace for each task, too slow for thousands of them."""
    asyncio.get_running_loop().set_debug(False)


@pytest.fixture
async def virtual_node(socket_enabled, tmp_path_factory):
    """Start nodes with `await virtual_node(board=...)`. One that crashes fails the test."""
    nodes = []

    async def start(state_dir=None, **options):
        # Tests run side by side, so none takes DDP's own port.
        options.setdefault("stream_port", 0)
        node = VirtualNode(state_dir or tmp_path_factory.mktemp("node"), **options)
        await node.start()
        nodes.append(node)
        return node

    yield start
    await asyncio.gather(*(node.stop() for node in nodes))
    for node in nodes:
        await node.wait()
