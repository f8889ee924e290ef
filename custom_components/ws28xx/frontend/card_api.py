"""The commands that the card sends.

A card asks again only once it is answered, so a slow browser gets fewer answers and no backlog.
"""

import base64
import secrets
from weakref import WeakKeyDictionary

import voluptuous as vol
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.typing import VolDictType

from ..lighting.recent_calls import RECENT_CALLS
from ..looks.collection import COLLECTION
from ..node.connection import NodeConnection
from ..strips.subentries import id_of, whites_of
from .commands import LIGHT, Browser, Message, async_add_command, light_of
from .descriptions import Description, describe_collection, describe_shape, describe_strip
from .playlists import describe_playlists
from .previews import Previews, screen_colors

_ARRANGEMENT: VolDictType = {
    vol.Required("names"): [str],
    vol.Required("place"): vol.In(["favorite", "listed", "hidden"]),
}


@callback
def async_register(hass: HomeAssistant) -> None:
    api = _CardApi(hass)
    async_add_command(hass, "strip", LIGHT, api.strip)
    async_add_command(hass, "shape", LIGHT, api.shape)
    async_add_command(hass, "preview", LIGHT, api.preview)
    async_add_command(hass, "keep_settings", LIGHT, api.keep_settings)
    async_add_command(hass, "library", {}, api.collection)
    async_add_command(hass, "arrange", _ARRANGEMENT, api.arrange, admin=True)


class _CardApi:
    def __init__(self, hass: HomeAssistant) -> None:
        self._collection = hass.data[COLLECTION]
        self._previews = WeakKeyDictionary[NodeConnection, Previews]()
        self._collection.async_add_listener(self._revise)
        self._revise()

    async def strip(self, browser: Browser, message: Message) -> Description:
        return describe_strip(light_of(browser, message)) | {"library_revision": self._revision}

    async def shape(self, browser: Browser, message: Message) -> Description | None:
        return describe_shape(light_of(browser, message))

    async def preview(self, browser: Browser, message: Message) -> Description:
        light = light_of(browser, message)
        previews = self._previews.setdefault(light.coordinator, Previews())
        preview = await previews.async_next(light.coordinator, id_of(light.part.subentry))
        colors = preview and screen_colors(preview, whites_of(light.part.subentry))
        return {"colors": base64.b64encode(colors).decode() if colors else None}

    async def keep_settings(self, browser: Browser, message: Message) -> None:
        """Leave a slider that was moved on the card with the effect whose name it had."""
        light = light_of(browser, message)
        light.hass.data[RECENT_CALLS][light.light_id].forget_settings()

    async def collection(self, browser: Browser, message: Message) -> Description:
        return describe_collection(self._collection) | describe_playlists(browser.hass)

    async def arrange(self, browser: Browser, message: Message) -> None:
        await self._collection.async_arrange(message["names"], message["place"])

    @callback
    def _revise(self) -> None:
        # Random, so that it also differs after a restart.
        self._revision = secrets.token_hex(4)
