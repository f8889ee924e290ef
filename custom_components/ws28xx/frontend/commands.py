"""What the card's and the editor's WebSocket commands have in common."""

from collections.abc import Awaitable, Callable
from typing import Any

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.components.light.const import DATA_COMPONENT
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..const import DOMAIN
from ..light import PartLight
from ..problems import invalid

type Message = dict[str, Any]
type Browser = websocket_api.ActiveConnection
type Answer = Callable[[Browser, Message], Awaitable[Any]]

LIGHT: VolDictType = {vol.Required(ATTR_ENTITY_ID): cv.entity_id}


@callback
def async_add_command(
    hass: HomeAssistant, name: str, fields: VolDictType, answer: Answer, *, admin: bool = False
) -> None:
    async def handle(_hass: HomeAssistant, browser: Browser, message: Message) -> None:
        try:
            browser.send_result(message["id"], await answer(browser, message))
        except Unauthorized:
            raise
        except HomeAssistantError as error:
            # The card shows these. Home Assistant would also log each, and a card asks often.
            browser.send_error(
                message["id"],
                error.translation_key or websocket_api.ERR_HOME_ASSISTANT_ERROR,
                str(error),
                translation_domain=error.translation_domain,
                translation_key=error.translation_key,
                translation_placeholders=error.translation_placeholders,
            )

    handler = websocket_api.async_response(handle)
    if admin:
        handler = websocket_api.require_admin(handler)
    schema: VolDictType = {"type": f"{DOMAIN}/{name}", **fields}
    websocket_api.async_register_command(hass, websocket_api.websocket_command(schema)(handler))


def light_of(browser: Browser, message: Message) -> PartLight:
    entity_id = message[ATTR_ENTITY_ID]
    if not browser.user.permissions.check_entity(entity_id, POLICY_READ):
        raise Unauthorized(entity_id=entity_id)
    component = browser.hass.data.get(DATA_COMPONENT)
    light = component.get_entity(entity_id) if component else None
    if not isinstance(light, PartLight):
        raise invalid("not_our_light", entity_id=entity_id)
    return light
