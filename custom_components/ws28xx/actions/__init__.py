"""The integration's actions."""

from collections.abc import Callable
from typing import Any

from homeassistant.components.light.const import DOMAIN as LIGHT_DOMAIN
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import service
from homeassistant.helpers.typing import VolDictType, VolSchemaType

from ..const import DOMAIN, NEXT_IN_PLAYLIST
from . import effects, long_strips, looks, notifications, pixels, playlists, signs, wipes

_LIGHT_ACTIONS: dict[str, tuple[VolDictType | VolSchemaType, Callable[..., Any]]] = {
    "set_effect": (effects.SET_EFFECT_SCHEMA, effects.async_set_effect),
    "set_colors": (effects.SET_COLORS_SCHEMA, effects.async_set_colors),
    "set_pixels": (pixels.SCHEMA, pixels.async_set_pixels),
    "wipe_on": (wipes.ON_SCHEMA, wipes.async_wipe_on),
    "wipe_off": (wipes.OFF_SCHEMA, wipes.async_wipe_off),
}
# They take all of a call's lights at once.
_BATCHED_ACTIONS: dict[str, tuple[VolDictType | None, Callable[..., Any]]] = {
    "notify": (notifications.SCHEMA, notifications.async_notify),
    "show_text": (signs.TEXT_SCHEMA, signs.async_show),
    "show_picture": (signs.PICTURE_SCHEMA, signs.async_show),
    NEXT_IN_PLAYLIST: (None, playlists.async_skip),
}
# They write files, or run what is in them.
_ADMIN_ACTIONS = {
    "save_look": (looks.SAVE_LOOK_SCHEMA, looks.async_save_look),
    "rename_look": (looks.RENAME_LOOK_SCHEMA, looks.async_rename_look),
    "delete_look": (looks.DELETE_LOOK_SCHEMA, looks.async_delete_look),
    "save_playlist": (playlists.SAVE_SCHEMA, playlists.async_save),
    "rename_playlist": (playlists.RENAME_SCHEMA, playlists.async_rename),
    "delete_playlist": (playlists.DELETE_SCHEMA, playlists.async_delete),
    "reload": (looks.RELOAD_SCHEMA, looks.async_reload),
}


@callback
def async_register_actions(hass: HomeAssistant) -> None:
    for name, (fields, for_light) in _LIGHT_ACTIONS.items():
        service.async_register_platform_entity_service(
            hass, DOMAIN, name, entity_domain=LIGHT_DOMAIN, schema=fields, func=for_light
        )
    for name, (shared, for_all) in _BATCHED_ACTIONS.items():
        service.async_register_batched_platform_entity_service(
            hass, DOMAIN, name, entity_domain=LIGHT_DOMAIN, schema=shared, func=for_all
        )
    hass.services.async_register(
        DOMAIN, "set_effect_across", long_strips.async_set_effect_across, long_strips.SCHEMA
    )
    for name, (schema, handler) in _ADMIN_ACTIONS.items():
        service.async_register_admin_service(hass, DOMAIN, name, handler, schema)
