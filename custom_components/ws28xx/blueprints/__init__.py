"""Automation blueprints. They live in the integration, because HACS installs nothing else."""

import logging
import shutil
from pathlib import Path

from homeassistant.core import HomeAssistant

from ..const import DOMAIN

_LOGGER = logging.getLogger(__name__)


async def async_install_blueprints(hass: HomeAssistant) -> None:
    """Copy them once. From then on they are the user's, to change or delete."""
    folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
    try:
        await hass.async_add_executor_job(_copy_once, folder)
    except OSError as error:
        _LOGGER.warning("Cannot put the blueprints in %s: %s", folder, error)


def _copy_once(folder: Path) -> None:
    if not folder.exists():
        folder.mkdir(parents=True)
        for blueprint in Path(__file__).parent.glob("*.yaml"):
            shutil.copyfile(blueprint, folder / blueprint.name)
