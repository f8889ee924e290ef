"""What the tests of locking share."""

import base64

from aioesphomeapi import APIClient, APIConnectionError

from custom_components.ws28xx.const import DOMAIN
from tests.home import until

KEY = base64.b64encode(b"k" * 32).decode()
OTHER_KEY = base64.b64encode(b"o" * 32).decode()


def problem(form):
    assert form["errors"] == {"base": "node_problem"}
    return form["description_placeholders"]["problem"]


def open_flows(home, domain=DOMAIN):
    return home.flows.async_progress_by_handler(domain)


async def question(home, domain=DOMAIN):
    """Wait for the flow that asks to authenticate again."""
    (form,) = await until(lambda: open_flows(home, domain))
    return form


async def reconfigure(home, entry, choice):
    context = {"source": "reconfigure", "entry_id": entry.entry_id}
    menu = await home.flows.async_init(DOMAIN, context=context)
    return await home.submit(menu, {"next_step_id": choice})


async def reconnect(home, entry):
    """Spare the test the pause that follows a lost connection."""
    await home.hass.config_entries.async_reload(entry.entry_id)


async def until_working(home, entry, front):
    """Wait until the entry has the node's key, and check that the light obeys."""
    await until(
        lambda: entry.data["encryption_key"] == front.key and home.state().state != "unavailable"
    )
    await home.hass.async_block_till_done()
    await until(lambda: home.state().state != "unavailable")
    before = home.state().state
    await home.call("light.toggle")
    assert {before, home.state().state} == {"on", "off"}
    assert not open_flows(home)


async def opens(front, key):
    api = APIClient(front.host, front.port, noise_psk=key)
    try:
        await api.connect(login=True, log_errors=False)
    except APIConnectionError:
        return False
    await api.disconnect(force=True)
    return True


def assert_not_in(key, log):
    assert "Sending HelloRequest" in log
    raw = key.encode()
    for spelling in (key, base64.b64encode(raw).decode(), raw.hex(), base64.b64decode(raw).hex()):
        assert spelling not in log
