"""The ready-made configurations, and users' own on top of them, as ESPHome sees them."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml

from custom_components.ws28xx.controllers.ethernet import ETHERNETS
from custom_components.ws28xx.controllers.table import CONTROLLERS
from ws28xx_sim.build import FIRMWARE, esphome_command

BOARDS = ("esp32", "esp32s3", "esp32c3", "esp32c6")


@pytest.fixture
def firmware(tmp_path):
    """Copy the firmware, because ESPHome writes beside a configuration."""
    ignore = shutil.ignore_patterns(".esphome", "__pycache__")
    return shutil.copytree(FIRMWARE, tmp_path / "firmware", ignore=ignore)


def run(*command):
    return subprocess.run(command, capture_output=True, text=True, check=False)


def users_configuration(firmware, board, additions):
    path = firmware / "mine.yaml"
    path.write_text(f"packages:\n  board: !include {board}.yaml\n{additions}")
    return path


def generate(path):
    result = run(
        esphome_command()[0], "-I", Path(__file__).with_name("generate.py"), "compile", path
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return json.loads(result.stdout)


def reserved_pins(build):
    mask = int(re.search(r"NodeComponent\((0x[0-9a-f]+)ULL\)", build["main"])[1], 16)
    return {pin for pin in range(64) if mask >> pin & 1}


def other_blocks(build):
    return [int(build["defines"][f"WS28XX_OTHER_RMT_{x}_BLOCKS"]) for x in ("SEND", "RECEIVE")]


@pytest.mark.parametrize("board", BOARDS)
def test_a_board_is_valid_holds_no_secret_and_never_reboots_for_the_network(firmware, board):
    result = run(*esphome_command(), "config", firmware / f"{board}.yaml")
    assert result.returncode == 0, result.stdout + result.stderr
    assert "WARNING" not in result.stderr
    config = yaml.load(result.stdout, yaml.BaseLoader)

    assert config["esp32"]["variant"] == board.upper()
    assert config["esphome"]["name"] == "ws28xx"
    assert config["esphome"]["name_add_mac_suffix"] == "true"
    assert config["wifi"]["power_save_mode"] == "NONE"
    assert config["wifi"]["reboot_timeout"] == config["api"]["reboot_timeout"] == "0s"
    assert config["wifi"]["networks"] == []
    assert config["api"]["encryption"] == {}
    assert {"ws28xx", "improv_serial", "ota", "logger"} <= config.keys()
    assert "ap" not in config["wifi"]
    assert "captive_portal" not in config


@pytest.mark.parametrize("board", BOARDS)
def test_a_board_builds_a_cache_safe_rmt_driver_and_reserves_nothing(firmware, board):
    build = generate(firmware / f"{board}.yaml")
    options = {"RMT_TX_ISR_CACHE_SAFE", "RMT_RX_ISR_CACHE_SAFE", "RMT_RECV_FUNC_IN_IRAM"}
    if board == "esp32s3":
        options |= {"GDMA_ISR_HANDLER_IN_IRAM", "GDMA_CTRL_FUNC_IN_IRAM"}
    assert {f"CONFIG_{option}" for option in options} <= set(build["enabled_options"])
    assert "esp_driver_rmt" not in build["excluded_components"]
    assert reserved_pins(build) == set()
    assert other_blocks(build) == [0, 0]
    assert "USE_WIFI_RUNTIME_ROAMING_SUPPRESSION" in build["defines"]


def test_power_cuts_do_not_count_towards_safe_mode(firmware):
    build = generate(firmware / "esp32c3.yaml")
    in_flash = re.search(r"should_enter_safe_mode\(.*, (\w+)\)", build["main"])[1]
    assert in_flash == "false"
    assert "USE_ESP32_RTC_PREFERENCES" in build["defines"]


def test_a_users_own_components_keep_their_pins_and_rmt_blocks(firmware):
    additions = """
binary_sensor:
  - {platform: gpio, name: Button, pin: GPIO13}
  - {platform: gpio, name: On an expander, pin: {pcf8574: expander, number: 5, mode: INPUT}}
  - {platform: esp32_touch, name: Pad, pin: GPIO32, threshold: 1000}
esp32_touch:
i2c:
pcf8574: {id: expander}
psram:
remote_receiver: {pin: GPIO14}
remote_transmitter: {pin: GPIO25, carrier_duty_percent: 50%, rmt_symbols: 66, non_blocking: true}
"""
    build = generate(users_configuration(firmware, "esp32", additions))
    assert reserved_pins(build) == {13, 32, 21, 22, 16, 17, 14, 25}
    assert other_blocks(build) == [2, 3]


RMII_PINS = {19, 21, 22, 25, 26, 27}


@pytest.mark.parametrize("ethernet", ETHERNETS, ids=lambda each: each.id)
def test_an_ethernet_image_is_locked_and_keeps_its_own_pins_but_not_its_controllers(
    firmware, ethernet
):
    build = generate(firmware / "ethernet" / f"{ethernet.id}.yaml")
    own = {ethernet.mdc_pin, ethernet.mdio_pin, ethernet.power_pin, ethernet.clock_out_pin or 0}
    assert reserved_pins(build) == RMII_PINS | own - {None}
    assert f"set_phy_addr({ethernet.address})" in build["main"]
    assert ("EMAC_CLK_OUT" in build["main"]) == (ethernet.clock_out_pin is not None)
    assert [name for name in build["defines"] if "WIFI" in name] == []
    assert build["defines"].keys() >= UPLOADS_NEED_THE_KEY
    assert build["defines"]["ESPHOME_PROJECT_NAME"] == f'"{ethernet.project_name}"'
    assert "mdns" in build["components"]
    used = {pin for row in CONTROLLERS.values() if ethernet in row.ethernets for pin in row.names}
    assert not used & reserved_pins(build)
    assert ("Logger(0" in build["main"]) == (1 in used)


def test_ethernet_keeps_the_pins_that_its_configuration_does_not_name(firmware):
    additions = """
wifi: !remove
improv_serial: !remove
psram: {disabled: true}
ethernet: {type: LAN8720, mdc_pin: 23, mdio_pin: 18, clk: {mode: CLK_EXT_IN, pin: 0}}
"""
    build = generate(users_configuration(firmware, "esp32", additions))
    assert reserved_pins(build) == {23, 18, 0} | RMII_PINS
    assert [name for name in build["defines"] if "WIFI" in name] == []


@pytest.mark.parametrize(
    ("additions", "pins"),
    [("psram: {mode: octal}\nusb_host:", {19, 20, *range(33, 38)}), ("psram: {mode: quad}", set())],
)
def test_an_s3_keeps_the_pins_of_octal_memory_and_of_usb(firmware, additions, pins):
    assert reserved_pins(generate(users_configuration(firmware, "esp32s3", additions))) == pins


@pytest.mark.parametrize(
    ("additions", "message"),
    [
        ("esp32: {variant: esp32s2}", "does not run on the ESP32S2. Use one of ESP32, ESP32S3,"),
        ("esp32: {framework: {version: 5.4.2}}", "needs ESP-IDF 5.5.0 or later, not 5.4.2"),
    ],
)
def test_another_chip_or_an_old_idf_is_refused_with_the_reason(firmware, additions, message):
    result = run(*esphome_command(), "config", users_configuration(firmware, "esp32", additions))
    assert result.returncode != 0
    assert message in result.stdout


def with_esphomes_strip(firmware, psram, options=""):
    additions = f"""
{psram}
light:
  - {{platform: status_led, name: Status, pin: GPIO13}}
  - platform: esp32_rmt_led_strip
    name: Shelf
    pin: GPIO14
    num_leds: 10
    chipset: ws2812
    channel_colors: GRB
    {options}
"""
    return users_configuration(firmware, "esp32", additions)


def test_a_strip_of_esphomes_that_would_stay_dark_in_psram_is_refused_with_the_cure(firmware):
    result = run(*esphome_command(), "config", with_esphomes_strip(firmware, "psram:"))
    assert result.returncode != 0
    assert "would stay dark. Add 'use_psram: false' to this light" in result.stdout
    assert "name: Shelf" in result.stdout
    assert "name: Status" not in result.stdout


@pytest.mark.parametrize(
    ("psram", "options"),
    [("", ""), ("psram: {disabled: true}", ""), ("psram:", "use_psram: false")],
)
def test_a_strip_of_esphomes_in_internal_ram_still_builds(firmware, psram, options):
    assert other_blocks(generate(with_esphomes_strip(firmware, psram, options))) == [3, 0]


UPLOADS_NEED_THE_KEY = {"USE_OTA_ENCRYPTION", "USE_OTA_ENCRYPTION_REQUIRED", "USE_OTA_PASSWORD"}


@pytest.mark.parametrize("board", BOARDS)
def test_a_boards_uploads_need_the_key_that_is_set_at_run_time_in_safe_mode_too(firmware, board):
    build = generate(firmware / f"{board}.yaml")
    assert {*UPLOADS_NEED_THE_KEY, "USE_OTA_ENCRYPTION_PROVISIONED"} <= build["defines"].keys()
    in_safe_mode, _ = build["main"].split("should_enter_safe_mode")
    assert "register_component_(ws28xx_lock_uploadlock_id" in in_safe_mode


def test_a_key_that_is_compiled_in_guards_uploads_too(firmware):
    additions = f"api: {{encryption: {{key: {'a' * 43}=}}}}"
    build = generate(users_configuration(firmware, "esp32", additions))
    assert build["defines"].keys() >= UPLOADS_NEED_THE_KEY


def test_a_users_own_upload_password_still_works(firmware):
    additions = "ota: [{platform: esphome, password: mine}]"
    build = generate(users_configuration(firmware, "esp32", additions))
    assert 'set_auth_password("mine")' in build["main"]
    assert "UploadLock" not in build["main"]
    assert "USE_OTA_ENCRYPTION_REQUIRED" not in build["defines"]


def test_a_configuration_that_could_never_be_updated_is_refused(firmware):
    path = users_configuration(firmware, "esp32", "api: {encryption: !remove }")
    result = run(*esphome_command(), "config", path)
    assert result.returncode != 0
    assert "no upload could ever be accepted" in result.stdout


def test_a_list_of_external_components_need_not_name_the_cores_parts(firmware):
    path = firmware / "mine.yaml"
    path.write_text("""
esphome: {name: mine}
esp32: {variant: esp32c3, framework: {type: esp-idf}}
external_components: [{source: components, components: [ws28xx, ws28xx_core]}]
wifi: {ssid: home}
api:
ws28xx:
""")
    parts = {folder.name for folder in firmware.glob("components/ws28xx_core_*")}
    assert parts < set(generate(path)["components"])


def test_a_users_own_names_do_not_collide_with_ours(firmware):
    additions = """
substitutions: {method: mine, variables: mine, arguments: mine}
globals: [{id: ws28xx_lights, type: int}, {id: ws28xx_output, type: int}]
"""
    build = generate(users_configuration(firmware, "esp32c3", additions))
    code = build["lambdas"] + build["main"]
    assert "ws28xx_node->set_light(record);" in code
    assert "ws28xx_node->report_lights();" in code
