"""Which lights an assistant may use."""

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN


@callback
def exposed_lights(hass: HomeAssistant, assistant: str) -> list[State]:
    lights = hass.states.async_all(Platform.LIGHT)
    return [light for light in lights if async_should_expose(hass, assistant, light.entity_id)]


@callback
def is_ours(hass: HomeAssistant, light: State) -> bool:
    registered = er.async_get(hass).async_get(light.entity_id)
    return registered is not None and registered.platform == DOMAIN
