"""The effect editor's and the palette editor's commands, which are for administrators."""

import ast
import asyncio
import logging
from collections.abc import Callable
from contextlib import suppress
from functools import partial

import voluptuous as vol
from homeassistant.const import ATTR_NAME
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
from homeassistant.loader import async_get_integration
from homeassistant.util.file import WriteError

from ..const import DOMAIN
from ..effects import MAX_SLIDERS, Effect, EffectError, Stop, palette_text, parse_palette
from ..effects.assets import effect_asset, palette_asset, with_sliders
from ..effects.catalog import compile_for
from ..effects.formats import MAX_PALETTE_COLORS
from ..effects.language.parameters import NAMES as PARAMETERS
from ..effects.stub import declarations
from ..light import PartLight
from ..looks.collection import COLLECTION
from ..looks.editing import look_named
from ..problems import invalid
from ..protocol import NO_ASSET, NORMAL_SPEED, OWN_COLOR, SLIDER_MIDDLE, Asset, LightCommand
from . import effect_files, palette_files
from .commands import LIGHT, Browser, Message, async_add_command, light_of
from .descriptions import Description

_LOGGER = logging.getLogger(__name__)

# The node ends a trial by itself after this long, in case Home Assistant cannot.
_TRIAL_MS = 10 * 60 * 1000
_NAME: VolDictType = {vol.Required(ATTR_NAME): str}
_SOURCE: VolDictType = {vol.Required("source"): str}
_OVERWRITE: VolDictType = {vol.Optional("overwrite", default=False): bool}
_PERCENT = vol.All(vol.Coerce(float), vol.Range(0, 100))
_STOP = {
    vol.Required("position"): _PERCENT,
    "rgb": vol.Maybe(vol.All(vol.ExactSequence([cv.byte] * 3), vol.Coerce(tuple))),
    "hue": vol.All(vol.Coerce(float), vol.Range(-360, 360)),
    "saturation": _PERCENT,
    "brightness": _PERCENT,
}
_STOPS: VolDictType = {vol.Required("stops"): vol.All([_STOP], vol.Length(1, MAX_PALETTE_COLORS))}
# It lays a palette along the strip, so that each stop can be found there.
_PALETTE_SHOWER = "def pixel(x):\n    return gradient(x)\n"


@callback
def async_register(hass: HomeAssistant) -> None:
    api = _EditorApi(hass)
    add = partial(async_add_command, hass, admin=True)
    add("editor/words", {}, api.words)
    add("editor/manual", {}, api.manual)
    add("editor/read", _NAME, api.read)
    add("editor/check", _SOURCE, api.check)
    add("editor/try", LIGHT | _SOURCE, api.start_trial)
    add("editor/stop", LIGHT, api.stop_trial)
    add("editor/save", _NAME | _SOURCE | _OVERWRITE, api.save)
    add("editor/delete", _NAME, api.delete)
    add("editor/try_palette", LIGHT | _STOPS, api.try_palette)
    add("editor/save_palette", _NAME | _STOPS | _OVERWRITE, api.save_palette)
    add("editor/delete_palette", _NAME, api.delete_palette)


class _EditorApi:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._collection = hass.data[COLLECTION]
        # One at a time, so that a save cannot slip between another's check and its writing.
        self._writing = asyncio.Lock()

    async def words(self, browser: Browser, message: Message) -> list[Description]:
        """List the language's names, for completion."""
        found = await self._hass.async_add_executor_job(declarations)
        return [_describe_word(name, found.get(name)) for name in (*PARAMETERS, *found)]

    async def manual(self, browser: Browser, message: Message) -> Description:
        """Say where the language is explained."""
        integration = await async_get_integration(self._hass, DOMAIN)
        return {"url": f"{integration.documentation}/blob/HEAD/docs/writing-effects.md"}

    async def read(self, browser: Browser, message: Message) -> Description:
        path = self._collection.catalog.files[self._collection.effect(message[ATTR_NAME]).name]
        return {"source": await self._hass.async_add_executor_job(effect_files.read, path)}

    async def check(self, browser: Browser, message: Message) -> Description:
        try:
            return _describe_draft(await self._compile(message["source"]))
        except EffectError as error:
            return _describe_mistake(error)

    async def start_trial(self, browser: Browser, message: Message) -> Description:
        """Show an effect at its defaults, and leave the light's state as it is."""
        try:
            return _describe_draft(await self._try(browser, message, message["source"], NO_ASSET))
        except EffectError as error:
            return _describe_mistake(error)

    async def try_palette(self, browser: Browser, message: Message) -> None:
        palette = parse_palette(_palette_source(message), "draft.palette")
        await self._try(browser, message, _PALETTE_SHOWER, palette_asset(palette))

    async def stop_trial(self, browser: Browser, message: Message) -> None:
        light = light_of(browser, message)
        if browser.subscriptions.pop(_trial_key(light), None):
            await _async_end_trial(light)

    async def save(self, browser: Browser, message: Message) -> Description:
        name, source = message[ATTR_NAME], message["source"]
        if look_named(self._collection.saved, name):
            raise invalid("effect_name_taken", name=name)
        if self._collection.playlists.find(name):
            raise invalid("name_is_a_playlists", name=name)
        folder, overwrite = self._collection.folder, message["overwrite"]
        try:
            saved = await self._change(
                lambda: effect_files.save(folder, name, source, overwrite=overwrite)
            )
        except EffectError as error:
            return _describe_mistake(error)
        effect = self._collection.catalog.effects.find(saved)
        return {"name": saved} | ({"is_matrix": True} if effect and effect.is_matrix else {})

    async def delete(self, browser: Browser, message: Message) -> None:
        await self._change(lambda: effect_files.delete(self._collection.folder, message[ATTR_NAME]))

    async def save_palette(self, browser: Browser, message: Message) -> Description:
        name, source = message[ATTR_NAME], _palette_source(message)
        folder, overwrite = self._collection.folder, message["overwrite"]
        save = partial(palette_files.save, folder, name, source, overwrite=overwrite)
        return {"name": await self._change(save)}

    async def delete_palette(self, browser: Browser, message: Message) -> None:
        await self._change(
            partial(palette_files.delete, self._collection.folder, message[ATTR_NAME])
        )

    async def _try(self, browser: Browser, message: Message, source: str, palette: Asset) -> Effect:
        light = light_of(browser, message)
        # The browser's subscriptions end when it goes away, and the trial with them.
        key = _trial_key(light)
        browser.subscriptions[key] = lambda: self._end_soon(light)
        effect = await self._compile(source)
        command = LightCommand(
            light=light.light_id,
            for_ms=_TRIAL_MS,
            effect=effect_asset(effect, self._collection.catalog),
            palette=palette,
            speed=NORMAL_SPEED,
            color_2=OWN_COLOR,
            color_3=OWN_COLOR,
        )
        if key in browser.subscriptions:
            await light.async_send(with_sliders(command, [SLIDER_MIDDLE] * MAX_SLIDERS))
        return effect

    async def _compile(self, source: str) -> Effect:
        palettes = self._collection.catalog.palettes
        return await self._hass.async_add_executor_job(compile_for, palettes, source, "draft.py")

    async def _change[T](self, change: Callable[[], T]) -> T:
        async with self._writing:
            try:
                result = await self._hass.async_add_executor_job(change)
            except (OSError, WriteError) as error:
                raise invalid("effect_file_failed", problem=str(error)) from error
        try:
            await self._hass.services.async_call(DOMAIN, "reload", blocking=True)
        except HomeAssistantError as error:
            _LOGGER.warning("The file is changed, but a light still has the old one: %s", error)
        return result

    def _end_soon(self, light: PartLight) -> None:
        self._hass.async_create_background_task(_async_end_trial(light), "ws28xx end of trial")


def _palette_source(message: Message) -> str:
    return palette_text(Stop(**stop) for stop in message["stops"])


def _trial_key(light: PartLight) -> str:
    return f"{DOMAIN}_trial_{light.unique_id}"


async def _async_end_trial(light: PartLight) -> None:
    if state := light.light_state:
        with suppress(HomeAssistantError):
            # Any lasting command ends a timed one, and this one changes nothing.
            await light.async_send(LightCommand(light=state.light, background=state.background))


def _describe_draft(effect: Effect) -> Description:
    return {"name": effect.name} if effect.names_itself else {}


def _describe_mistake(error: EffectError) -> Description:
    return {"mistake": {"line": error.line, "column": error.column, "message": error.message}}


def _describe_word(name: str, node: ast.FunctionDef | ast.AnnAssign | None) -> Description:
    if not isinstance(node, ast.FunctionDef):
        return {"name": name, "parameters": None, "help": ""}
    parameters = [each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)]
    help_text = " ".join((ast.get_docstring(node) or "").replace("`", "").split())
    return {"name": name, "parameters": parameters, "help": help_text}
