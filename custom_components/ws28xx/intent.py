"""Home Assistant loads this platform once it has intents."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent
from homeassistant.helpers.start import async_at_started

from .voice.intents import INTENTS
from .voice.sentence_file import SentenceFile


async def async_setup_intents(hass: HomeAssistant) -> None:
    for handler in INTENTS:
        intent.async_register(hass, handler)

    @callback
    def start(_: HomeAssistant) -> None:
        SentenceFile(hass).async_start()

    async_at_started(hass, start)
