"""Runs in ESPHome's environment: generates a configuration's C++, and prints what went into it.

It takes the arguments of `esphome`, whose `compile --only-generate` would download a toolchain.
"""

import json
import sys
from pathlib import Path

from esphome.__main__ import generate_cpp_contents, parse_args
from esphome.components.esp32 import get_excluded_builtin_components
from esphome.components.esp32.const import KEY_ESP32, KEY_SDKCONFIG_OPTIONS
from esphome.config import read_config
from esphome.core import CORE
from esphome.espidf.toolchain import get_factory_firmware_path, get_ota_firmware_path

arguments = parse_args(["esphome", *sys.argv[1:]])
CORE.config_path = Path(arguments.configuration[0])
CORE.config = read_config(dict(arguments.substitution or ()))
if CORE.config is None:
    sys.exit("the configuration is not valid")
generate_cpp_contents(CORE.config)

options = CORE.data[KEY_ESP32][KEY_SDKCONFIG_OPTIONS]
build = {
    "enabled_options": [name for name, value in options.items() if value is True],
    "excluded_components": get_excluded_builtin_components(),
    "components": sorted(CORE.loaded_integrations),
    "defines": {define.name: str(define.value) for define in CORE.defines},
    "main": CORE.cpp_main_section,
    "lambdas": CORE.cpp_global_section,
    "images": [str(get_factory_firmware_path()), str(get_ota_firmware_path())],
}
print(json.dumps(build))
