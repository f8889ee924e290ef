"""One node in both this integration and Home Assistant's real ESPHome one, in every order."""

from datetime import timedelta

import pytest
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from tests.home import until
from tests.integration.keys import assert_not_in, question, reconfigure, reconnect, until_working


@pytest.fixture(autouse=True)
async def _ready_for_esphome(home, mock_bluetooth, monkeypatch):
    assert await async_setup_component(home.hass, "homeassistant", {})
    # Its listener for devices that dial in would take a fixed port on every interface.
    monkeypatch.setattr(
        "homeassistant.components.esphome.manager.async_register_outgoing_target", lambda *_: None
    )
    monkeypatch.setattr("aioesphomeapi.reconnect_logic.EXPECTED_DISCONNECT_COOLDOWN", 0.2)


async def answer(home, form, values):
    return await home.flows.async_configure(form["flow_id"], values)


async def start_adding_to_esphome(home, front):
    form = await home.flows.async_init("esphome", context={"source": "user"})
    return await answer(home, form, {"host": front.host, "port": front.port})


async def until_esphome_works(theirs, front):
    await until(
        lambda: (
            front.key
            and theirs.data["noise_psk"] == front.key
            and (data := getattr(theirs, "runtime_data", None))
            and data.client.noise_psk == front.key
            and data.available
        )
    )


async def add_both(home, front, first):
    if first == "esphome":
        theirs = (await start_adding_to_esphome(home, front))["result"]
        await until_esphome_works(theirs, front)
    ours = await home.add_node(front)
    await home.add_strip(ours)
    if first == "ws28xx":
        form = await start_adding_to_esphome(home, front)
        assert form["step_id"] == "encryption_key"
        key = (await reconfigure(home, ours, "show_key"))["description_placeholders"]["key"]
        theirs = (await answer(home, form, {"noise_psk": key}))["result"]
        await until_esphome_works(theirs, front)
    await until_working(home, ours, front)
    assert front.keys_heard == [front.key]
    assert home.hass.states.async_entity_ids("light") == ["light.kitchen"]
    return ours, theirs


async def remove(home, entry):
    await home.hass.config_entries.async_remove(entry.entry_id)


async def test_esphome_first_in_and_first_out_leaves_the_node_locked_with_a_new_key(home, front):
    ours, theirs = await add_both(home, front, "esphome")
    shared = front.key
    await remove(home, theirs)
    await until(lambda: front.key not in (None, shared))
    await until_working(home, ours, front)
    assert front.keys_heard == [shared, "", front.key]
    await remove(home, ours)
    await until(lambda: front.key is None)


async def test_esphome_first_in_and_last_out_keeps_its_key_until_then(home, front):
    ours, theirs = await add_both(home, front, "esphome")
    await remove(home, ours)
    assert front.keys_heard == [front.key]
    await until_esphome_works(theirs, front)
    await remove(home, theirs)
    await until(lambda: front.key is None)


async def test_esphome_last_in_and_first_out_changes_nothing(home, front):
    ours, theirs = await add_both(home, front, "ws28xx")
    await remove(home, theirs)
    await until_working(home, ours, front)
    assert front.keys_heard == [front.key]
    await remove(home, ours)
    await until(lambda: front.key is None)


async def test_esphome_last_in_and_last_out_leaves_a_key_that_we_still_have(home, front):
    ours, theirs = await add_both(home, front, "ws28xx")
    await remove(home, ours)
    await until_esphome_works(theirs, front)
    await remove(home, theirs)
    again = await home.add_node(front)
    assert front.keys_heard == [again.data["encryption_key"]]
    await remove(home, again)
    await until(lambda: front.key is None)


async def test_a_disabled_esphome_entry_still_shares_the_key(home, front):
    ours, theirs = await add_both(home, front, "ws28xx")
    await home.hass.config_entries.async_set_disabled_by(theirs.entry_id, ConfigEntryDisabler.USER)
    await remove(home, ours)
    assert front.keys_heard == [front.key]


async def test_an_ignored_esphome_card_shares_nothing(home, node, front):
    ignore = {"unique_id": node.mac.lower(), "title": "x"}
    await home.flows.async_init("esphome", context={"source": "ignore"}, data=ignore)
    entry = await home.add_node(front)
    await remove(home, entry)
    assert front.keys_heard == [entry.data["encryption_key"], ""]


@pytest.mark.parametrize("minutes", [1, 6])
async def test_after_a_restart_the_node_is_locked_again_unasked_only_for_five_minutes(
    home, front, minutes, monkeypatch
):
    ours, theirs = await add_both(home, front, "esphome")
    shared = front.key
    await remove(home, theirs)
    await home.hass.config_entries.async_unload(ours.entry_id)
    await until(lambda: front.key is None)
    await home.hass.async_block_till_done()
    del home.hass.data["ws28xx_keyring"]
    later = dt_util.utcnow() + timedelta(minutes=minutes)
    monkeypatch.setattr("custom_components.ws28xx.node.keys.keyring.utcnow", lambda: later)
    await reconnect(home, ours)
    if minutes > 5:
        form = await question(home)
        assert front.keys_heard == [shared, ""]
        await home.submit(form, {})
    await until(lambda: front.key)
    await until_working(home, ours, front)
    assert front.key != shared


async def test_an_erased_node_that_esphome_locks_is_taken_up_without_a_second_question(home, front):
    ours, theirs = await add_both(home, front, "ws28xx")
    old_key = front.key
    front.switch_to(None)
    await question(home)
    await answer(home, await question(home, "esphome"), {})
    await until_esphome_works(theirs, front)
    await until_working(home, ours, front)
    assert front.key != old_key


async def test_a_key_that_esphome_sets_is_not_logged_either(home, front, debug_log):
    await add_both(home, front, "esphome")
    assert_not_in(front.key, debug_log.text)
