"""Refuses firmware uploads without the API's encryption key, even if that is set at run time.

ESPHome's own `ota: encryption:` does this only for a key that is compiled in.
"""

import esphome.codegen as cg
import esphome.config_validation as cv
import esphome.final_validate as fv
from esphome.const import (
    CONF_API,
    CONF_ENCRYPTION,
    CONF_ESPHOME,
    CONF_ID,
    CONF_OTA,
    CONF_PASSWORD,
    CONF_PLATFORM,
)
from esphome.core import CORE, coroutine_with_priority
from esphome.coroutine import CoroPriority
from esphome.types import ConfigType

UploadLock = cg.esphome_ns.namespace("ws28xx_lock").class_("UploadLock", cg.Component)

CONFIG_SCHEMA = cv.Schema({cv.GenerateID(): cv.declare_id(UploadLock)}).extend(cv.COMPONENT_SCHEMA)


def _unguarded_ota(full_config: ConfigType) -> ConfigType | None:
    """Return the upload server's configuration, unless its owner has guarded it already."""
    for ota in full_config.get(CONF_OTA, []):
        if ota[CONF_PLATFORM] == CONF_ESPHOME:
            return None if ota.get(CONF_PASSWORD) or CONF_ENCRYPTION in ota else ota
    return None


def _require_a_way_in(config: ConfigType) -> None:
    full_config: ConfigType = fv.full_config.get()
    encrypts = CONF_ENCRYPTION in (full_config.get(CONF_API) or {})
    # A program on a computer is replaced without an upload.
    if _unguarded_ota(full_config) and not encrypts and not CORE.is_host:
        raise cv.Invalid(
            "Without 'api: encryption:' no upload could ever be accepted. Add that, set a "
            "password under 'ota:', or let anyone upload with 'ws28xx_lock: !remove'"
        )


FINAL_VALIDATE_SCHEMA = _require_a_way_in


# After the upload server, and before the point at which safe mode stops creating components.
@coroutine_with_priority(CoroPriority.OTA_UPDATES - 1)  # type: ignore[untyped-decorator]
async def to_code(config: ConfigType) -> None:
    if (ota := _unguarded_ota(CORE.config)) is None:
        return
    cg.add_define("USE_OTA_ENCRYPTION_REQUIRED")
    cg.add_define("USE_OTA_PASSWORD")
    cg.add_define("USE_WS28XX_UPLOAD_LOCK")
    lock = cg.new_Pvariable(config[CONF_ID], await cg.get_variable(ota[CONF_ID]))
    await cg.register_component(lock, config)
