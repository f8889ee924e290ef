"""A strip whose pixels are an array, with everything else left to ESPHome's `light`."""

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome.components import light
from esphome.const import CONF_NUM_LEDS, CONF_OUTPUT_ID
from esphome.core import CORE
from esphome.types import ConfigType

MAC_DEFINE = "USE_ESPHOME_HOST_MAC_ADDRESS"

MemoryStrip = cg.esphome_ns.namespace("memory_strip").class_("MemoryStrip", light.AddressableLight)

CONFIG_SCHEMA = light.ADDRESSABLE_LIGHT_SCHEMA.extend(
    {
        cv.GenerateID(CONF_OUTPUT_ID): cv.declare_id(MemoryStrip),
        cv.Required(CONF_NUM_LEDS): cv.positive_not_null_int,
    }
)


async def to_code(config: ConfigType) -> None:
    strip = cg.new_Pvariable(config[CONF_OUTPUT_ID], config[CONF_NUM_LEDS])
    await light.register_light(strip, config)
    await cg.register_component(strip, config)

    # So that one build can be two nodes in one Home Assistant.
    CORE.defines = {define for define in CORE.defines if define.name != MAC_DEFINE}
    cg.add_define(MAC_DEFINE, cg.RawExpression('{2, 0, 0, 0, 0, getenv("UNBATCHED") != nullptr}'))
