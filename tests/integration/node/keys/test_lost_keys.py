"""No fault of the disk or the node loses the only copy of a key. These use real files."""

import json

import pytest
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError

from tests.home import until
from tests.integration.keys import KEY, opens, problem, question, reconfigure, until_working

LEFT = "left_locked"
DAMAGE = {
    "cut short": lambda text: text[: len(text) // 2],
    "emptied": lambda text: "",
    "a list": lambda text: "[1]",
    "without a version": lambda text: text.replace('"version"', '"versoin"'),
    "of a later version": lambda text: json.dumps(json.loads(text) | {"version": 2}),
    "with a number for its keys": lambda text: text.replace('"keys": [', '"keys": 1, "x": ['),
}


@pytest.fixture
def hass_storage():
    """Leave out the test plugin's stand-in for the disk."""


@pytest.fixture
def path(home):
    return home.config_dir / ".storage/ws28xx.keys"


@pytest.fixture
def fill_disk(monkeypatch):
    async def disk_full(*_):
        raise WriteError

    return lambda: monkeypatch.setattr(Store, "_async_write_data", disk_full)


def forget_all_but_the_disk(home):
    del home.hass.data["ws28xx_keyring"]


async def restart(home, entry):
    forget_all_but_the_disk(home)
    await home.hass.config_entries.async_reload(entry.entry_id)


async def delete(home, entry):
    await home.hass.config_entries.async_remove(entry.entry_id)


async def shown_keys(home):
    return (await home.open_repair(LEFT))["description_placeholders"]["keys"]


async def add_with_typed_key(home, front):
    front.key = KEY
    return (await home.submit(await home.enter_address(front), {"encryption_key": KEY}))["result"]


def as_in_the_first_release(home, entry):
    data = {name: value for name, value in entry.data.items() if name != "key_is_ours"}
    home.hass.config_entries.async_update_entry(entry, data=data, minor_version=1)


@pytest.mark.parametrize("damage", DAMAGE)
async def test_a_node_works_and_is_unlocked_despite_a_damaged_file(
    home, front, locked, path, damage
):
    path.write_text(damaged := DAMAGE[damage](path.read_text()))
    await restart(home, locked)
    await until_working(home, locked, front)
    assert home.issues("storage_corruption") or home.issues("damaged_keys")
    await delete(home, locked)
    assert (front.key, home.issues(LEFT)) == (None, [])
    assert [each.read_text() for each in path.parent.glob("ws28xx.keys.corrupt.*")] == [damaged]


async def test_a_damaged_file_that_cannot_be_moved_is_not_written_over(
    home, front, locked, path, monkeypatch
):
    def refuse(*_):
        raise PermissionError

    path.write_text("[1]")
    monkeypatch.setattr(type(path), "rename", refuse)
    await restart(home, locked)
    await delete(home, locked)
    assert "disk" in problem(await home.enter_address(front))
    assert path.read_text() == "[1]"


@pytest.mark.parametrize("is_read_again", [True, False])
async def test_a_node_that_is_away_when_the_file_is_lost_can_be_added_again(
    home, node, front, locked, path, is_read_again
):
    await home.hass.config_entries.async_unload(locked.entry_id)
    await node.kill()
    path.write_text("{")
    if is_read_again:
        forget_all_but_the_disk(home)
    await delete(home, locked)
    assert await shown_keys(home) == front.key
    assert front.key not in repr(home.issues(LEFT))

    await node.start()
    forget_all_but_the_disk(home)
    entry = await home.add_node(front)
    assert not home.issues(LEFT)
    await delete(home, entry)
    assert front.key is None


async def test_a_typed_key_is_kept_and_not_cleared_when_the_file_is_lost(home, front, path):
    entry = await add_with_typed_key(home, front)
    path.unlink()
    await restart(home, entry)
    await delete(home, entry)
    await home.repair(LEFT, await home.open_repair(LEFT), {})
    assert not home.issues(LEFT)
    forget_all_but_the_disk(home)
    await delete(home, await home.add_node(front))
    assert (front.keys_heard, await shown_keys(home)) == ([], KEY)


async def test_an_upgrade_notes_whose_the_key_is_before_the_file_is_lost(home, front, locked, path):
    await home.hass.config_entries.async_unload(locked.entry_id)
    as_in_the_first_release(home, locked)
    await restart(home, locked)
    path.unlink()
    await restart(home, locked)
    await delete(home, locked)
    assert front.key is None


async def test_a_key_is_kept_if_the_file_was_lost_before_the_upgrade(home, front, locked, path):
    await home.hass.config_entries.async_unload(locked.entry_id)
    as_in_the_first_release(home, locked)
    path.write_text("{")
    await restart(home, locked)
    await delete(home, locked)
    assert await opens(front, await shown_keys(home))
    assert front.key in path.read_text()


async def test_a_key_that_no_file_can_take_is_shown(home, node, front, locked, path, fill_disk):
    await node.kill()
    path.unlink()
    fill_disk()
    forget_all_but_the_disk(home)
    await delete(home, locked)
    assert await shown_keys(home) == front.key


async def test_a_node_that_only_says_that_it_is_unlocked_keeps_its_key(
    home, front, locked, monkeypatch
):
    monkeypatch.setattr("custom_components.ws28xx.node.keys.locking.CHANGE_SECONDS", 1)
    front.switch_to = lambda key: None
    await delete(home, locked)
    assert (front.keys_heard[-1], await shown_keys(home)) == ("", front.key)
    forget_all_but_the_disk(home)
    await home.add_node(front)


async def test_a_replaced_board_keeps_its_key_or_is_not_replaced(
    home, front, locked, virtual_node, path, fill_disk, monkeypatch
):
    path.unlink()
    await restart(home, locked)
    new = await virtual_node()
    form = await reconfigure(home, locked, "replace_board")
    address = {"host": new.host, "port": new.port}
    fill_disk()
    assert "disk" in problem(await home.submit(form, address))
    monkeypatch.undo()
    assert (await home.submit(form, address))["reason"] == "board_replaced"
    forget_all_but_the_disk(home)
    assert (await home.add_node(front)).data["encryption_key"] == front.key


async def test_a_key_is_not_given_up_while_no_file_can_take_it(
    home, front, locked, path, fill_disk
):
    key, front.encrypts = front.key, False
    path.unlink()
    fill_disk()
    await front.cut()
    assert "disk" in problem(await home.submit(await question(home), {}))
    assert locked.data["encryption_key"] == key
    await delete(home, locked)
    await until(lambda: home.issues(LEFT))
    assert await shown_keys(home) == key
