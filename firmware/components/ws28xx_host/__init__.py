"""The virtual node's hardware, on ESPHome's `host` platform.

That platform compiles its MAC in and listens on every interface. Here the launcher chooses both,
so that one build can be many nodes.
"""

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome.components import mdns
from esphome.const import CONF_ID
from esphome.core import CORE
from esphome.types import ConfigType

DEPENDENCIES = ["api", "host", "mdns", "ws28xx"]

CONF_MDNS_ID = "mdns_id"
MAC_DEFINE = "USE_ESPHOME_HOST_MAC_ADDRESS"

Announcer = cg.esphome_ns.namespace("ws28xx_host").class_("Announcer", cg.Component)

CONFIG_SCHEMA = cv.Schema(
    {
        cv.GenerateID(): cv.declare_id(Announcer),
        cv.GenerateID(CONF_MDNS_ID): cv.use_id(mdns.MDNSComponent),
    }
).extend(cv.COMPONENT_SCHEMA)


async def to_code(config: ConfigType) -> None:
    mdns.enable_mdns_storage()
    announcer = cg.new_Pvariable(config[CONF_ID], await cg.get_variable(config[CONF_MDNS_ID]))
    await cg.register_component(announcer, config)
    cg.add_build_flag("-pthread")
    cg.add_build_flag("-ldl")

    # The platform initialises a local array with this define, so it need not be a constant.
    octets = (f'*parse_hex<uint8_t>(getenv("WS28XX_MAC") + {2 * i}, 2)' for i in range(6))
    CORE.defines = {define for define in CORE.defines if define.name != MAC_DEFINE}
    cg.add_define(MAC_DEFINE, cg.RawExpression(f"{{{', '.join(octets)}}}"))
