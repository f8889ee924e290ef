"""What earlier versions stored and sent is opened whole. See samples.py for adding a sample."""

import json
import os
from dataclasses import asdict, dataclass
from functools import partial
from typing import get_type_hints

import pytest
from homeassistant.config_entries import ConfigEntries
from homeassistant.core import State
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import restore_state
from homeassistant.helpers.json import json_dumps
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import (
    flush_store,
    mock_restore_cache_with_extra_data,
)

from custom_components.ws28xx.const import DOMAIN
from custom_components.ws28xx.lighting.last_signs import LAST_SIGNS, Sign
from custom_components.ws28xx.lighting.remembered import REMEMBERED
from custom_components.ws28xx.looks.collection import COLLECTION
from custom_components.ws28xx.node.keys.keyring import async_get_keyring
from custom_components.ws28xx.playlists.keeper import PLAYLISTS
from custom_components.ws28xx.protocol import Reports
from custom_components.ws28xx.strips.subentries import layout_of
from tests.home import until
from tests.integration.formats.samples import (
    ENERGY_TOTALS,
    EVENING,
    FOLDER,
    LEFT,
    MAC,
    OWN_FILES,
    PLAYLIST,
    REPORTS,
    SAMPLES,
    STEPS,
    fill_node,
)
from tests.integration.formats.samples import commands as todays_commands
from tests.integration.keys import OTHER_KEY, reconfigure
from tests.noise_front import NoiseFront
from ws28xx_sim.connecting import connected

STORES = (
    "core.config_entries",
    "core.restore_state",
    "ws28xx.blueprints",
    "ws28xx.keys",
    "ws28xx.looks",
    "ws28xx.playlists",
    "ws28xx.settings",
    "ws28xx.signs",
)

each_sample = pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.name)


@dataclass
class Frozen:
    """A record as an earlier version wrote it."""

    text: str

    def encode(self):
        return bytes.fromhex(self.text)


def read(sample, name):
    """Return None for a store that the sample's version did not have."""
    path = sample / f"{name}.json"
    return json.loads(path.read_text()) if path.exists() else None


def plain(value):
    return json.loads(json.dumps(value, default=bytes.hex))


def meaning_of(**records):
    return plain({name: asdict(record) for name, record in records.items()})


def assert_as_in(sample, **records):
    then = read(sample, "meaning")
    assert_holds(meaning_of(**records), {name: then[name] for name in records})


def within(now, then):
    """Return the part of `now` that has a counterpart in `then`: a later version may add fields."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: within(now[key], then[key]) for key in then.keys() & now.keys()}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(within, now, then, strict=True))
    return now


def assert_holds(now, then):
    assert within(now, then) == then


def unique_ids(hass):
    return {each.entity_id: each.unique_id for each in er.async_get(hass).entities.values()}


def device_identifiers(hass, entry):
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    return plain({each.name: sorted(each.identifiers) for each in devices})


def kilowatt_hours(hass, sensors):
    """Rounded, since the strips are lit while a test runs."""
    return {each: round(float(hass.states.get(each).state), 2) for each in sensors}


def put_own_files(home, files):
    folder = home.config_dir / "ws28xx/effects"
    folder.mkdir(parents=True)
    for name, text in files.items():
        (folder / name).write_text(text)


def meaning_of_collection(hass):
    """Without an effect's bytecode, which a later compiler may well write differently."""
    collection = hass.data[COLLECTION]
    effect = collection.effect("Slow tide")
    return plain(
        {
            "looks": [asdict(look) for look in collection.looks],
            "playlists": list(map(asdict, hass.data[PLAYLISTS].all)),
            "favorites": collection.saved.favorites,
            "hidden": collection.saved.hidden,
            "left": hass.data[REMEMBERED].recall(STEPS, effect.name),
            "own_effect": {"palette": effect.palette, "sliders": list(map(asdict, effect.sliders))},
            "own_palette": asdict(collection.catalog.palettes.find(effect.palette)),
        }
    )


async def node_from(sample, virtual_node, folder):
    for slot, data in read(sample, "saved_state").items():
        (folder / slot).write_bytes(bytes.fromhex(data))
    return await virtual_node(folder, mac=MAC)


@each_sample
async def test_a_node_starts_from_an_earlier_saved_state(sample, virtual_node, tmp_path):
    node = await node_from(sample, virtual_node, tmp_path)
    async with connected(node.port) as client:
        assert_as_in(sample, layout=client.reports.layout, lights=client.reports.lights)


@each_sample
async def test_a_node_obeys_an_earlier_integrations_commands(sample, virtual_node):
    async with connected((await virtual_node()).port) as client:
        for action, record in read(sample, "commands"):
            await client._command(f"ws28xx_{action}", Frozen(record))
        assert_as_in(sample, layout=client.reports.layout, lights=client.reports.lights)


@each_sample
def test_an_earlier_nodes_reports_are_understood(sample):
    for name, record in read(sample, "reports").items():
        kind = get_type_hints(Reports)[name]
        assert_as_in(sample, **{name: kind.decode(bytes.fromhex(record))})


@each_sample
async def test_home_assistant_starts_from_earlier_storage(
    sample, home, virtual_node, hass_storage, tmp_path
):
    hass, meaning = home.hass, read(sample, "meaning")
    hass_storage.update({name: stored for name in STORES if (stored := read(sample, name))})
    await restore_state.async_get(hass).async_load()
    put_own_files(home, read(sample, "own_files"))
    (stored,) = hass_storage["core.config_entries"]["data"]["entries"]
    key = stored["data"]["encryption_key"]
    async with NoiseFront(await node_from(sample, virtual_node, tmp_path), key) as front:
        stored["data"]["port"] = front.port
        hass.config_entries = ConfigEntries(hass, {})
        await hass.config_entries.async_initialize()
        assert await async_setup_component(hass, DOMAIN, {})
        await home.until_state("on", "light.porch")

        (entry,) = hass.config_entries.async_entries(DOMAIN)
        # A strip keeps only its chip's name, so the figures are those of today's table.
        for strip in meaning["layout"]["strips"]:
            for output in strip["outputs"]:
                del output["timing"], output["electrics"]
        assert_holds(plain(asdict(layout_of(entry))), meaning["layout"])
        assert not home.issues("layouts_differ")
        assert_as_in(sample, lights=entry.runtime_data.data.lights)
        assert_holds(unique_ids(hass), meaning["unique_ids"])
        assert_holds(device_identifiers(hass, entry), meaning["devices"])
        assert_holds(meaning_of_collection(hass), meaning["library"])
        assert kilowatt_hours(hass, meaning["energy"]) == meaning["energy"]


@each_sample
async def test_an_earlier_keyring_alone_opens_its_node(sample, home, virtual_node, hass_storage):
    hass_storage["ws28xx.keys"] = read(sample, "ws28xx.keys")
    keys = read(sample, "meaning")["keys"]
    async with NoiseFront(await virtual_node(mac=MAC), keys["key"]) as front:
        shown = await reconfigure(home, await home.add_node(front), "show_key")
        assert shown["description_placeholders"] == keys


async def test_what_is_stored_today_has_a_sample(home, virtual_node, hass_storage):
    hass, node = home.hass, await virtual_node(mac=MAC)
    async with connected(node.port) as client:
        await fill_node(client)
        await until(lambda: client.reports.status.strips)
    put_own_files(home, OWN_FILES)
    mock_restore_cache_with_extra_data(
        hass, [(State(sensor, "0"), total.as_dict()) for sensor, total in ENERGY_TOTALS.items()]
    )
    async with NoiseFront(node) as front:
        entry = await home.add_node(front)
        await home.call("ws28xx.save_look", "light.stufen", name="Sea")
        await hass.services.async_call(DOMAIN, "save_playlist", PLAYLIST, blocking=True)
        await hass.data[COLLECTION].async_save_look(EVENING)
        await hass.data[COLLECTION].async_arrange(["Evening"], "favorite")
        await hass.data[COLLECTION].async_arrange(["Strobe"], "hidden")
        keyring = await async_get_keyring(hass)
        await keyring.async_settle(MAC, front.key, replaces=OTHER_KEY)
        await keyring.async_note_release(MAC)
        hass.data[REMEMBERED].async_keep(STEPS, "Slow tide", LEFT)
        await flush_store(hass.data[REMEMBERED]._store)
        for sign in (Sign("text", "Grüße"), Sign("picture", "heart.gif")):
            with hass.data[LAST_SIGNS].giving(STEPS, sign):
                pass
        await flush_store(hass.data[LAST_SIGNS]._store)
        await flush_store(hass.config_entries._store)
        await restore_state.async_get(hass).async_dump_states()
        energy = kilowatt_hours(hass, ENERGY_TOTALS)
        await node.stop()

    reports = {name: getattr(client.reports, name) for name in REPORTS}
    today = {name: json.loads(json_dumps(hass_storage[name])) for name in STORES} | {
        "commands": [[action, record.encode().hex()] for action, record in todays_commands()],
        "reports": {name: record.encode().hex() for name, record in reports.items()},
        "own_files": OWN_FILES,
        "saved_state": {p.name: p.read_bytes().hex() for p in sorted(node.state_dir.glob("slot*"))},
        "meaning": {
            **meaning_of(**reports),
            "devices": device_identifiers(hass, entry),
            "energy": energy,
            "keys": {"key": front.key, "former_keys": OTHER_KEY},
            "library": meaning_of_collection(hass),
            "unique_ids": unique_ids(hass),
        },
    }
    if name := os.environ.get("WS28XX_NEW_SAMPLE"):
        (FOLDER / name).mkdir()
        for part, content in today.items():
            (FOLDER / name / f"{part}.json").write_text(json.dumps(content, indent=1) + "\n")
        SAMPLES.append(FOLDER / name)

    assert {key for key in hass_storage if key.startswith(DOMAIN)} <= set(STORES)
    assert our_fields(today.get) <= set().union(
        *(our_fields(partial(read, sample)) for sample in SAMPLES)
    ), "a stored format has grown: add a sample, as tests/integration/formats/samples.py says"


def our_fields(part):
    """Return the path of each field that the integration stores."""
    (entry,) = part("core.config_entries")["data"]["entries"]
    subentries = [{each["subentry_type"]: each["data"]} for each in entry["subentries"]]
    restored = [each["extra_data"] for each in part("core.restore_state")["data"]]
    stores = [part(name) for name in STORES if name.startswith(DOMAIN)]
    return set(paths_in([entry["data"], entry["options"], subentries, restored, stores]))


def paths_in(value, path=""):
    yield path
    if isinstance(value, dict):
        for key, each in value.items():
            yield from paths_in(each, f"{path}/{key}")
    elif isinstance(value, list):
        for each in value:
            yield from paths_in(each, path)
