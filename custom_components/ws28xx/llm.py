"""The intents as tools for LLM agents."""

import json

from homeassistant.components.llm import LLMTools
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import llm

from .const import DOMAIN
from .looks.collection import COLLECTION
from .voice.intents import INTENTS
from .voice.targets import exposed, is_ours


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str
) -> LLMTools | None:
    if api_id != llm.LLM_API_ASSIST or not llm_context.assistant:
        return None
    lights = exposed(hass, llm_context.assistant, Platform.LIGHT)
    if not (strips := [light.name for light in lights if is_ours(hass, light)]):
        return None
    collection = hass.data[COLLECTION]
    # As JSON, so that a name is plainly a name and not part of the instructions.
    names = {
        "LED strips": strips,
        "effects": collection.names,
        "palettes": collection.catalog.palettes.names,
    }
    return LLMTools(
        tools=[
            llm.IntentTool(
                f"{DOMAIN}__{handler.intent_type}", handler, title=handler.title, integration=DOMAIN
            )
            for handler in INTENTS
        ],
        prompt=f"The {DOMAIN} tools work with: {json.dumps(names, ensure_ascii=False)}",
    )
