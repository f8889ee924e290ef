"""From a real mDNS announcement, through the real firmware, to the chips."""

from unittest.mock import patch

import pytest
from homeassistant.setup import async_setup_component

from custom_components.ws28xx.const import DOMAIN
from tests.home import Home, pixels_on, until, until_shown
from tests.layouts import FIVE_CHIPS
from tests.netns import in_network_namespace
from tests.sigrok import sigrok_pixels
from ws28xx_sim.advertise import advertise
from ws28xx_sim.chip_model import least_margin_ns
from ws28xx_sim.datasheets import DATASHEETS
from ws28xx_sim.vcd import to_vcd

PINS = dict(zip(FIVE_CHIPS, (4, 13, 14, 18, 19), strict=True))
ORANGE, ORANGE_LIGHT = (255, 128, 0), (255, 56, 0)


@pytest.fixture
def real_zeroconf():
    """Home Assistant's own zeroconf, on the loopback instead of the test plugin's made-up card."""
    loopback = {"interfaces": ["127.0.0.1"]}
    with (
        patch("homeassistant.components.zeroconf._async_get_zc_args", return_value=loopback),
        # It would hand its own instance to the node's advertiser, which shares this process.
        patch("homeassistant.components.zeroconf.install_multiple_zeroconf_catcher"),
    ):
        yield


@in_network_namespace
async def test_a_node_is_found_and_five_chips_show_the_right_colour_through_a_reboot(
    virtual_node, hass, enable_custom_integrations, real_zeroconf, tmp_path
):
    home = Home(hass)
    node = await virtual_node()
    for component in ("homeassistant", "zeroconf"):
        assert await async_setup_component(hass, component, {})
    await hass.async_start()
    async with advertise(node):
        (form,) = await until(lambda: home.flows.async_progress_by_handler(DOMAIN))
        entry = (await home.submit(form, {}))["result"]
    for chip, pin in PINS.items():
        await home.add_strip(entry, chip, chip=chip, pin=pin, pixels=8)
    await home.call("light.turn_on", "all", rgb_color=ORANGE)

    for chip, pin in PINS.items():
        await until_shown(node.line(pin), [ORANGE_LIGHT] * 8, chip)
        waveform = node.line(pin).latest.waveform
        assert least_margin_ns(chip, waveform) >= 50
        capture = tmp_path / f"{chip}.vcd"
        capture.write_text(to_vcd(waveform))
        assert sigrok_pixels(capture, DATASHEETS[chip].order) == [ORANGE_LIGHT] * 8

    await node.stop()
    await home.until_state("unavailable", "light.ws2815")
    node.port = 0
    await node.start()
    for chip, pin in PINS.items():
        await until(lambda pin=pin: node.line(pin).latest)
        assert pixels_on(node.line(pin), 8, chip) == [ORANGE_LIGHT] * 8
    async with advertise(node):
        await home.until_state("on", "light.ws2815")
    await hass.async_stop()
