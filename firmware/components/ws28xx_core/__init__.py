"""The portable core of ws28xx: plain C++ that includes nothing of ESPHome's or ESP-IDF's.

Each part is a component of its own, because ESPHome does not copy a component's subfolders.
"""

from pathlib import Path

from esphome import loader

# The layers. A part may include only those below it, which tests/firmware/test_layers.py checks.
# The names are long because ESPHome refuses an id in a user's YAML that is also a component's name.
AUTO_LOAD = [
    "ws28xx_core_node",
    "ws28xx_core_inputs",
    "ws28xx_core_output",
    "ws28xx_core_streams",
    "ws28xx_core_lights",
    "ws28xx_core_layout",
    "ws28xx_core_effects",
    "ws28xx_core_hardware",
    "ws28xx_core_base",
]

# Where `external_components` has a list of `components`, ESPHome finds only those that it names.
loader.install_meta_finder(Path(__file__).parents[1], allowed_components=AUTO_LOAD)
