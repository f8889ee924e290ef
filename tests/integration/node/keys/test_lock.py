"""Locking a node, keeping its key, and unlocking it."""

import asyncio
import json
import logging

import pytest
from aioesphomeapi import ZERO_NOISE_PSK
from aioesphomeapi.api_pb2 import ExecuteServiceRequest, NoiseEncryptionSetKeyResponse
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component
from homeassistant.util.file import WriteError
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)

from tests.home import until
from tests.integration.keys import (
    KEY,
    OTHER_KEY,
    assert_not_in,
    open_flows,
    opens,
    problem,
    question,
    reconfigure,
    reconnect,
    until_working,
)
from tests.noise_front import NoiseFront

STORE = "ws28xx.keys"


@pytest.fixture
def brief_wait(monkeypatch):
    """For tests in which a node never takes its key."""

    def shorten(seconds=0.3):
        monkeypatch.setattr("custom_components.ws28xx.node.keys.locking.CHANGE_SECONDS", seconds)

    return shorten


def forget_all_but_the_disk(home):
    del home.hass.data["ws28xx_keyring"]


@pytest.mark.parametrize("plaintext", [True, False])
async def test_adding_a_node_locks_everyone_else_out(home, front, plaintext):
    front.plaintext = plaintext
    entry = await home.add_node(front)
    await home.add_strip(entry)
    assert front.keys_heard == [entry.data["encryption_key"]]
    await until_working(home, entry, front)
    for key in (None, ZERO_NOISE_PSK, KEY):
        assert not await opens(front, key)


async def test_discovery_alone_does_not_lock_a_node(home, node, front):
    await home.discover(node, at=front)
    assert await opens(front, None)
    assert front.keys_heard == []


async def test_firmware_without_encryption_works_without_a_word(home, entry, hass_storage, caplog):
    await reconnect(home, entry)
    await home.call("light.turn_on")
    assert (await reconfigure(home, entry, "show_key"))["reason"] == "no_key"
    assert not open_flows(home)
    await home.hass.config_entries.async_remove(entry.entry_id)
    assert not [each for each in ir.async_get(home.hass).issues if each[0] == "ws28xx"]
    assert not [r for r in caplog.records if "ws28xx." in r.name and r.levelno >= logging.WARNING]
    assert STORE not in hass_storage


@pytest.mark.parametrize("plaintext", [True, False])
async def test_a_node_that_gains_encryption_is_locked(home, front, plaintext):
    front.encrypts = False
    entry = await home.add_node(front)
    await home.add_strip(entry)
    front.encrypts, front.plaintext = True, plaintext
    await reconnect(home, entry)
    await until(lambda: front.key)
    await until_working(home, entry, front)


async def test_a_key_is_on_the_disk_before_the_node_hears_it(home, front, hass_storage):
    on_disk = []

    def look(message):
        if isinstance(message, NoiseEncryptionSetKeyResponse):
            on_disk.append(json.dumps(hass_storage[STORE]))
        return message

    front.to_client = look
    await home.add_node(front)
    assert front.key in on_disk[0]


async def test_a_key_that_cannot_be_saved_is_not_sent(home, front, monkeypatch):
    async def disk_full(*_):
        raise WriteError

    with monkeypatch.context() as patch:
        patch.setattr(Store, "_async_write_data", disk_full)
        assert "disk" in problem(await home.enter_address(front))
    assert front.keys_heard == []


async def test_a_lost_answer_does_not_lose_the_key(home, front):
    front.to_client = lambda m: None if isinstance(m, NoiseEncryptionSetKeyResponse) else m
    entry = await home.add_node(front)
    assert front.keys_heard == [entry.data["encryption_key"]] == [front.key]


async def test_a_restart_in_the_middle_of_locking_does_not_lose_the_key(home, front):
    def crash(message):
        if isinstance(message, NoiseEncryptionSetKeyResponse):
            adding.cancel()
        return message

    front.to_client = crash
    adding = asyncio.create_task(home.enter_address(front))
    await until(lambda: front.key)
    assert not home.hass.config_entries.async_entries("ws28xx")
    forget_all_but_the_disk(home)
    entry = await home.add_node(front)
    assert front.keys_heard == [entry.data["encryption_key"]]


async def test_a_restart_before_the_entry_is_written_does_not_lose_the_key(home, front, locked):
    await home.hass.config_entries.async_unload(locked.entry_id)
    home.hass.config_entries.async_update_entry(locked, data={**locked.data, "encryption_key": KEY})
    forget_all_but_the_disk(home)
    await reconnect(home, locked)
    await until_working(home, locked, front)


async def test_no_key_is_sent_twice(home, front, brief_wait):
    front.fixed = True
    brief_wait()
    form = await home.enter_address(front)
    assert "did not confirm" in problem(form)
    front.fixed = False
    brief_wait(5)
    result = await home.submit(form, {"host": front.host, "port": front.port})
    first, second = front.keys_heard
    assert first != second == result["data"]["encryption_key"]


async def test_a_node_that_takes_no_key_is_tried_three_times_and_then_reported(
    home, front, brief_wait
):
    front.encrypts = False
    entry = await home.add_node(front)
    front.encrypts = front.fixed = True
    brief_wait()
    for _ in range(2):
        await reconnect(home, entry)
        assert (await question(home))["step_id"] == "lock_again"
        assert len(set(front.keys_heard)) == 3


async def test_a_changed_key_asks_to_authenticate_again(home, front, locked):
    front.key = OTHER_KEY
    await front.cut()
    form = await question(home)
    assert form["step_id"] == "encryption_key"
    assert (await home.submit(form, {"encryption_key": OTHER_KEY}))["reason"] == "reauth_successful"
    await until_working(home, locked, front)


async def test_a_node_that_lost_its_key_gets_a_new_one_only_on_a_persons_word(home, front, locked):
    old_key, front.key = front.key, None
    sent = []
    front.to_node = lambda message: sent.append(type(message)) or message
    await front.cut()
    form = await question(home)
    assert form["step_id"] == "lock_again"
    assert home.state().state == "unavailable"
    assert (front.keys_heard, locked.data["encryption_key"]) == ([old_key], old_key)
    assert ExecuteServiceRequest not in sent

    await home.submit(form, {})
    await until_working(home, locked, front)
    assert front.keys_heard.count(old_key) == 1
    shown = (await reconfigure(home, locked, "show_key"))["description_placeholders"]
    assert shown == {"key": front.key, "former_keys": old_key}

    # It may have been erased because the old key had leaked.
    front.key = old_key
    await front.cut()
    assert (await question(home))["step_id"] == "encryption_key"


async def test_encryption_is_given_up_only_on_a_persons_word(home, front, locked):
    front.key = None
    await front.cut()
    form = await question(home)
    front.encrypts = False
    form = await home.submit(form, {})
    assert form["step_id"] == "key_removed"
    assert home.state().state == "unavailable"
    await home.submit(form, {})
    await until_working(home, locked, front)


@pytest.mark.parametrize("encrypts", [True, False])
async def test_the_nodes_mac_without_its_key_moves_nothing(home, node, front, locked, encrypts):
    before = locked.data
    async with NoiseFront(node) as impostor:
        impostor.encrypts = encrypts
        assert (await home.discover(node, at=impostor))["reason"] == "already_configured"
        assert (await home.enter_address(impostor))["reason"] == "already_configured"
        form = await reconfigure(home, locked, "address")
        form = await home.submit(form, {"host": impostor.host, "port": impostor.port})
        assert form["step_id"] == ("lock_again" if encrypts else "key_removed")
        assert (locked.data, impostor.keys_heard) == (before, [])


async def test_a_locked_node_is_followed_to_a_new_address(home, node, front, locked):
    async with NoiseFront(node, front.key) as moved:
        await home.discover(node, at=moved)
        assert locked.data["port"] == moved.port
        await until_working(home, locked, moved)


async def test_adding_a_known_node_again_takes_its_new_address_and_key(home, node, front, locked):
    async with NoiseFront(node, OTHER_KEY) as moved:
        result = await home.submit(await home.enter_address(moved), {"encryption_key": OTHER_KEY})
        assert result["reason"] == "already_configured"
        await until_working(home, locked, moved)
        shown = (await reconfigure(home, locked, "show_key"))["description_placeholders"]
        assert shown == {"key": OTHER_KEY, "former_keys": front.key}


async def test_a_new_board_at_a_locked_nodes_address_is_not_locked(
    home, front, locked, virtual_node
):
    front.node, front.key, front.keys_heard = await virtual_node(), None, []
    await front.cut()
    (issue,) = await until(ir.async_get(home.hass).issues.values)
    assert "Another device" in issue.translation_placeholders["problem"]
    assert (front.keys_heard, open_flows(home)) == ([], [])


async def test_deleting_a_node_unlocks_it(home, front, locked):
    await home.hass.config_entries.async_remove(locked.entry_id)
    await until(lambda: front.key is None)


async def test_a_node_that_was_away_when_deleted_can_be_added_again(home, node, front, locked):
    await node.kill()
    await home.hass.config_entries.async_remove(locked.entry_id)
    await node.start()
    forget_all_but_the_disk(home)
    entry = await home.add_node(front)
    assert front.keys_heard == [entry.data["encryption_key"]]
    await home.hass.config_entries.async_remove(entry.entry_id)
    await until(lambda: front.key is None)


async def test_a_key_that_a_person_entered_is_never_cleared(home, front):
    front.key = KEY
    result = await home.submit(await home.enter_address(front), {"encryption_key": KEY})
    await home.hass.config_entries.async_remove(result["result"].entry_id)
    assert front.keys_heard == []


async def test_only_an_administrator_sees_the_key_and_no_log_or_diagnostics_hold_one(
    home, front, debug_log, hass_client, hass_read_only_access_token
):
    for component in ("config", "diagnostics"):
        assert await async_setup_component(home.hass, component, {})
    entry = await home.add_node(front)
    await home.add_strip(entry)

    admin, guest = await hass_client(), await hass_client(hass_read_only_access_token)
    url = "/api/config/config_entries/flow"
    start = {"handler": "ws28xx", "entry_id": entry.entry_id}
    assert (await guest.post(url, json=start)).status == 401
    url += "/" + (await (await admin.post(url, json=start)).json())["flow_id"]
    assert (await guest.post(url, json={"next_step_id": "show_key"})).status == 401
    assert front.key in await (await admin.post(url, json={"next_step_id": "show_key"})).text()

    diagnostics = await get_diagnostics_for_config_entry(home.hass, hass_client, entry)
    assert diagnostics["locked"]
    assert diagnostics["reports"]["layout"]["strips"][0]["name"] == "Kitchen"
    for address in (front.host, entry.unique_id, entry.data["node_name"]):
        assert address not in json.dumps(diagnostics).lower()
    key = front.key
    await home.hass.config_entries.async_remove(entry.entry_id)

    assert_not_in(key, debug_log.text + json.dumps(diagnostics))
