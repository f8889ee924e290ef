"""Serves the dashboard card, and answers what it asks."""

import hashlib

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from . import card_api, editor_api
from .files import STATIC


@callback
def async_set_up_card(hass: HomeAssistant) -> None:
    card_api.async_register(hass)
    editor_api.async_register(hass)
    async_when_setup(hass, frontend.DOMAIN, _async_serve)


async def _async_serve(hass: HomeAssistant, _component: str) -> None:
    # The address changes with the files, so browsers may keep them for good.
    url = f"/{DOMAIN}/{await hass.async_add_executor_job(_fingerprint)}"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(STATIC))])
    frontend.add_extra_js_url(hass, f"{url}/ws28xx-card.js")


def _fingerprint() -> str:
    files = sorted(path for path in STATIC.rglob("*") if path.is_file())
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:12]
