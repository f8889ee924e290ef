"""What an ESP32 build needs: a supported chip, ESP-IDF's options, and what others already use."""

from collections.abc import Iterable
from typing import Any

import esphome.codegen as cg
import esphome.config_validation as cv
import esphome.final_validate as fv
from esphome import pins
from esphome.components import esp32, wifi
from esphome.const import PLATFORM_ESP32
from esphome.core import CORE
from esphome.types import ConfigType

_RMT_BLOCK_SYMBOLS = {
    esp32.VARIANT_ESP32: 64,
    esp32.VARIANT_ESP32S3: 48,
    esp32.VARIANT_ESP32C3: 48,
    esp32.VARIANT_ESP32C6: 48,
}
_OLDEST_IDF = cv.Version(5, 5, 0)
_STREAM_QUEUE_PACKETS = 16

_CACHE_SAFE_RMT = (
    "CONFIG_RMT_TX_ISR_CACHE_SAFE",
    # Receivers share the senders' interrupt, and cannot get it unless they are cache-safe too.
    # ESPHome's receiver calls rmt_receive() from that interrupt.
    "CONFIG_RMT_RX_ISR_CACHE_SAFE",
    "CONFIG_RMT_RECV_FUNC_IN_IRAM",
)
_CACHE_SAFE_DMA = ("CONFIG_GDMA_ISR_HANDLER_IN_IRAM", "CONFIG_GDMA_CTRL_FUNC_IN_IRAM")

_ESP32_PSRAM_PINS = {16, 17}
_S3_OCTAL_MEMORY_PINS = set(range(33, 38))
_S3_USB_PINS = {19, 20}


def validate_variant(config: ConfigType) -> ConfigType:
    """Refuse a chip or an ESP-IDF that the driver was not written for."""
    variant = esp32.get_esp32_variant()
    if variant not in _RMT_BLOCK_SYMBOLS:
        raise cv.Invalid(
            f"ws28xx does not run on the {variant}. Use one of {', '.join(_RMT_BLOCK_SYMBOLS)}"
        )
    if (version := esp32.idf_version()) < _OLDEST_IDF:
        raise cv.Invalid(
            f"ws28xx needs ESP-IDF {_OLDEST_IDF} or later, not {version}. "
            "Remove 'version' from 'esp32: framework:'"
        )
    return config


def validate_other_strips() -> None:
    """Refuse a strip of ESPHome's whose pixels are in PSRAM: a cache-safe RMT never sends them."""
    config: ConfigType = fv.full_config.get()
    if "psram" not in config or config["psram"]["disabled"]:
        return
    for index, light in enumerate(config.get("light", ())):
        if light["platform"] == "esp32_rmt_led_strip" and light["use_psram"]:
            raise cv.Invalid(
                "Beside ws28xx, an esp32_rmt_led_strip cannot send pixels from PSRAM and would "
                "stay dark. Add 'use_psram: false' to this light",
                path=[cv.ROOT_CONFIG_PATH, "light", index],
            )


def configure_build() -> None:
    """Build the RMT driver so that it runs during flash writes and leaves others their blocks."""
    esp32.include_builtin_idf_component("esp_driver_rmt")
    has_dma = esp32.get_esp32_variant() == esp32.VARIANT_ESP32S3
    for option in _CACHE_SAFE_RMT + (_CACHE_SAFE_DMA if has_dma else ()):
        esp32.add_idf_sdkconfig_option(option, True)
    # A streamed frame comes as a burst of packets, and ESP-IDF's default queue holds six.
    esp32.add_idf_sdkconfig_option("CONFIG_LWIP_UDP_RECVMBOX_SIZE", _STREAM_QUEUE_PACKETS)
    if _config("wifi"):
        wifi.enable_runtime_roaming_suppression()

    senders = [*_config("remote_transmitter"), *_platform_configs("light", "esp32_rmt_led_strip")]
    cg.add_define("WS28XX_OTHER_RMT_SEND_BLOCKS", _rmt_blocks(senders))
    cg.add_define("WS28XX_OTHER_RMT_RECEIVE_BLOCKS", _rmt_blocks(_config("remote_receiver")))


def reserved_pins() -> set[int]:
    """Return the GPIOs that the configuration's other components use.

    The logger's pins are not among them: a strip there costs only the serial log and Improv.
    """
    # Pins of a port expander are registered under its own name.
    declared = {pin for key, _, pin in pins.PIN_SCHEMA_REGISTRY.pins_used if key == PLATFORM_ESP32}
    return declared | _ethernet_pins() | _memory_pins() | _touch_pins() | _usb_pins()


def _config(domain: str) -> Any:
    """Return a top-level block of the configuration, which is empty if it is absent."""
    return (CORE.config or {}).get(domain) or {}


def _platform_configs(domain: str, platform: str) -> list[ConfigType]:
    return [entry for entry in _config(domain) if entry["platform"] == platform]


def _rmt_blocks(users: Iterable[ConfigType]) -> int:
    block = _RMT_BLOCK_SYMBOLS[esp32.get_esp32_variant()]
    return sum(1 if user.get("use_dma") else -(-user["rmt_symbols"] // block) for user in users)


def _ethernet_pins() -> set[int]:
    # Only an RMII PHY has a management clock. Its data pins are fixed, and appear in no schema.
    if "mdc_pin" not in _config("ethernet"):
        return set()
    from esphome.components.ethernet import ESP32_RMII_FIXED_PINS  # noqa: PLC0415

    return set(ESP32_RMII_FIXED_PINS)


def _memory_pins() -> set[int]:
    psram = _config("psram")
    psram_mode = None if psram.get("disabled") else psram.get("mode")
    if esp32.get_esp32_variant() == esp32.VARIANT_ESP32:
        return _ESP32_PSRAM_PINS if psram_mode else set()
    is_octal = psram_mode == "octal" or _config("esp32").get("flash_mode") == "opi"
    return _S3_OCTAL_MEMORY_PINS if is_octal else set()


def _touch_pins() -> set[int]:
    # By now a pad's pin has become the number of its touch channel.
    channels = {sensor["pin"] for sensor in _platform_configs("binary_sensor", "esp32_touch")}
    if not channels:
        return set()
    from esphome.components.esp32_touch import TOUCH_PADS  # noqa: PLC0415

    channels.add(_config("esp32_touch").get("waterproof_guard_ring"))
    pads = TOUCH_PADS[esp32.get_esp32_variant()]
    return {pin for pin, channel in pads.items() if channel in channels}


def _usb_pins() -> set[int]:
    return _S3_USB_PINS if _config("tinyusb") or _config("usb_host") else set()
