"""Automation blueprints. They live in the integration, because HACS installs nothing else."""

import logging
import shutil
from collections.abc import Collection
from pathlib import Path

from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store

from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)

_STORAGE_VERSION = 1
# That release kept no list of what it had copied.
_IN_FIRST_RELEASE = ("doorbell_alert.yaml", "sensor_bar.yaml", "sunrise_alarm.yaml")


async def async_install_blueprints(hass: HomeAssistant) -> None:
    """Copy each one once. From then on it is the user's, to change or delete."""
    folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
    store = Store[dict[str, list[str]]](hass, _STORAGE_VERSION, f"{DOMAIN}.blueprints")
    stored = await store.async_load()
    copied = stored["copied"] if stored else list(_IN_FIRST_RELEASE)
    try:
        names = await hass.async_add_executor_job(_copy_new, folder, copied)
    except OSError as error:
        _LOGGER.warning("Cannot put the blueprints in %s: %s", folder, error)
        return
    if not {*names} <= {*copied}:
        await store.async_save({"copied": sorted({*names, *copied})})


def _copy_new(folder: Path, copied: Collection[str]) -> list[str]:
    """Return the names of all that there are. Without the folder, all of them are new."""
    if not folder.exists():
        folder.mkdir(parents=True)
        copied = ()
    blueprints = list(Path(__file__).parent.glob("*.yaml"))
    for blueprint in blueprints:
        if blueprint.name not in copied and not (folder / blueprint.name).exists():
            shutil.copyfile(blueprint, folder / blueprint.name)
    return [blueprint.name for blueprint in blueprints]
