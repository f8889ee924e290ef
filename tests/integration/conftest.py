"""A real Home Assistant and real virtual nodes. Only mDNS is left out."""

import contextlib
import logging

import pytest

from custom_components.ws28xx.lighting import recent_calls
from custom_components.ws28xx.protocol import client
from tests.home import Home
from tests.noise_front import NoiseFront


@pytest.fixture
async def home(virtual_node, hass, enable_custom_integrations, mock_async_zeroconf):
    yield Home(hass)
    for entry in hass.config_entries.async_entries():
        await hass.config_entries.async_unload(entry.entry_id)


@pytest.fixture(autouse=True)
def later(monkeypatch):
    """Calls come at one moment, however slow the machine, until `later()` lets time pass."""
    seconds = [0]
    monkeypatch.setattr(recent_calls, "monotonic", lambda: sum(seconds))
    return lambda passed=60: seconds.append(passed)


@pytest.fixture
async def node(virtual_node):
    return await virtual_node()


@pytest.fixture
async def entry(home, node):
    """The node's entry, with a strip of three WS2815 pixels on GPIO4 called Kitchen."""
    entry = await home.add_node(node)
    await home.add_strip(entry)
    return entry


@pytest.fixture
def impatient(monkeypatch):
    """For tests in which an answer never comes. Used in `with`, it lasts only for the block."""

    def shorten(seconds=0.5):
        usual = client.ANSWER_TIMEOUT
        monkeypatch.setattr(client, "ANSWER_TIMEOUT", seconds)
        undo = contextlib.ExitStack()
        undo.callback(monkeypatch.setattr, client, "ANSWER_TIMEOUT", usual)
        return undo

    return shorten


@pytest.fixture
async def front(node):
    """The node as a new board is: able to encrypt, and without a key."""
    async with NoiseFront(node) as front:
        yield front


@pytest.fixture
async def locked(home, front):
    """Like `entry`, for a node that was locked as it was added."""
    entry = await home.add_node(front)
    await home.add_strip(entry)
    return entry


@pytest.fixture
def debug_log(caplog):
    # The test plugin's stand-in for the disk logs what it is given.
    caplog.set_level(logging.INFO, "pytest_homeassistant_custom_component")
    caplog.set_level(logging.DEBUG)
    return caplog
