"""Power sensors, the sign of a limited light, and the notice of a dark start."""

import json
from dataclasses import replace

import pytest
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.restore_state import STORAGE_KEY, async_get

from custom_components.ws28xx.const import DOMAIN
from custom_components.ws28xx.entities.energy import EnergyTotal
from custom_components.ws28xx.entities.meters import Reading
from custom_components.ws28xx.protocol import NO_BUDGET, Layout, Status, StripStatus, Supply
from tests.home import until
from tests.integration.adopting import adopt
from tests.layouts import RED, layout, strip

ENERGY = "sensor.kitchen_estimated_energy"


def value(home, entity_id):
    return float(home.state(entity_id).state)


async def test_strips_and_supplies_report_with_or_without_a_budget(home, node):
    strips = (
        replace(strip(1, pin=4, pixels=300), name="Kitchen", budget_milliamps=NO_BUDGET),
        replace(strip(2, pin=13, pixels=100, chip="ws2812b"), name="Hall", supply=9),
        replace(strip(3, pin=14, pixels=50, chip="ws2812b"), name="Porch", supply=9),
    )
    supply = Supply(id=9, name="Brick", budget_milliamps=1350)
    entry = await adopt(home, node, Layout(strips=strips, supplies=(supply,)))
    await home.until_state("0.15", "sensor.brick_estimated_current")
    assert "icon" not in home.state("light.hall").attributes

    await home.call("light.turn_on", ["light.kitchen", "light.hall"], rgb_color=RED)
    await home.until_state("5.13", "sensor.kitchen_estimated_current")
    await home.until_state("on", "binary_sensor.brick_power_limited")
    assert value(home, "sensor.kitchen_estimated_power") == 61.56
    assert value(home, "sensor.hall_estimated_current") == pytest.approx(1.3, abs=0.01)
    assert value(home, "sensor.brick_estimated_power") == pytest.approx(5 * 1.35, abs=0.05)
    names = ("kitchen", "hall", "porch")
    limited = [home.state(f"binary_sensor.{name}_power_limited").state for name in names]
    assert limited == ["off", "on", "off"]
    hall = home.state("light.hall").attributes
    assert (hall["power_limited"], hall["icon"]) == (True, "mdi:flash-alert")

    assert value(home, "sensor.kitchen_frame_rate") == 0
    assert value(home, "sensor.kitchen_wire_limit") == 107.5
    assert home.state("sensor.kitchen_wire_limit").attributes["unit_of_measurement"] == "frames/s"
    await home.call("light.turn_on", effect="Rainbow")
    await until(lambda: value(home, "sensor.kitchen_frame_rate") > 0)

    home.hass.config_entries.async_remove_subentry(entry, home.subentry(entry, "Hall").subentry_id)
    await home.until_state("0.05", "sensor.brick_estimated_current")
    await node.kill()
    for entity_id in (ENERGY, "sensor.brick_estimated_power"):
        await home.until_state("unavailable", entity_id)


async def test_energy_goes_on_across_restarts_of_the_node_and_of_home_assistant(
    home, node, hass_storage
):
    outputs = tuple(strip(pin=pin, pixels=2048).outputs[0] for pin in (4, 13))
    big = replace(strip(), name="Kitchen", outputs=outputs, budget_milliamps=NO_BUDGET)
    entry = await adopt(home, node, layout(big))
    attributes = home.state(ENERGY).attributes
    kind = [attributes[key] for key in ("device_class", "state_class", "unit_of_measurement")]
    assert kind == ["energy", "total", "kWh"]

    def kilowatt_hours_since_boot():
        return entry.runtime_data.data.status.of(1).microcoulombs * 12 / 3.6e12

    await until(lambda: home.state(ENERGY).state != "unavailable")
    await home.call("light.turn_on", rgb_color=RED)
    await until(lambda: value(home, ENERGY) >= 0.0002)
    boot, before = entry.runtime_data.data.status.boot, value(home, ENERGY)
    assert before == round(kilowatt_hours_since_boot(), 4)
    await node.kill()
    await home.until_state("unavailable", ENERGY)
    await node.start()
    await until(lambda: (data := entry.runtime_data.data) and data.status.boot != boot)
    await until(lambda: kilowatt_hours_since_boot() > 0.0002)

    # Through the file, as a restart would go.
    await home.hass.config_entries.async_unload(entry.entry_id)
    await async_get(home.hass).async_dump_states()
    assert ENERGY in str(hass_storage[STORAGE_KEY])
    await async_get(home.hass).async_load()
    await home.hass.config_entries.async_setup(entry.entry_id)
    await until(lambda: home.state(ENERGY).state != "unavailable")
    assert value(home, ENERGY) == pytest.approx(before + kilowatt_hours_since_boot(), abs=0.000101)


def status(boot, *coulombs):
    figures = {"microamps": 0, "limited": False, "frame_millihertz": 0, "wire_millihertz": 0}
    return Status(
        boot=boot,
        strips=tuple(
            StripStatus(strip=n, microcoulombs=charge * 10**6, **figures)
            for n, charge in enumerate(coulombs, 1)
        ),
    )


def test_a_stored_tally_counts_each_coulomb_once_and_only_while_its_strip_is_fed():
    total = EnergyTotal(microjoules=3600e6)
    total.count(status(7, 100, 900), [])
    total = EnergyTotal.from_dict(json.loads(json.dumps(total.as_dict())))
    joules = []
    for report, fed in [
        (status(7, 100, 900), [1]),  # As it was stored.
        (status(7, 130, 950), [1]),
        (status(7, 130, 960), [1, 2]),  # The second strip joins.
        (status(8, 200, 0), [1, 2]),  # A reboot, after which the count has passed the old one.
        (status(8, 3, 0), [1, 2]),  # The count starts again without one.
    ]:
        total.count(report, [Reading(report.of(light), 5) for light in fed])
        joules.append(total.microjoules / 1e6)
    assert joules == [3600, 3750, 3800, 4800, 4815]


async def test_a_dark_start_raises_an_issue_that_goes_when_a_strip_is_turned_on(home, node, entry):
    def issue():
        return ir.async_get(home.hass).async_get_issue(DOMAIN, f"dark_start_{entry.entry_id}")

    await home.call("light.turn_on")
    assert issue() is None
    await node.stop()
    node.browned_out = True
    await node.start()
    assert (await until(issue)).translation_key == "brown_out"
    await home.until_state("off")
    await home.call("light.turn_on")
    await until(lambda: issue() is None)

    node.browned_out = False
    await node.stop()
    await home.hass.config_entries.async_unload(entry.entry_id)
    for _ in range(3):
        await node.start()
        await node.kill()
    await node.start()
    await home.hass.config_entries.async_setup(entry.entry_id)
    assert (await until(issue)).translation_key == "repeated_resets"
    await home.hass.config_entries.async_unload(entry.entry_id)
    assert issue() is None
