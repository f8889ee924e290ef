"""The intents that change an effect's speed and palette, and the one that asks about them."""

from typing import Any, ClassVar

import voluptuous as vol
from homeassistant.components.light import ATTR_EFFECT
from homeassistant.components.number import SERVICE_SET_VALUE
from homeassistant.components.select import ATTR_OPTIONS
from homeassistant.const import SERVICE_SELECT_OPTION, STATE_OFF
from homeassistant.core import State
from homeassistant.helpers import intent

from ..const import MAX_SPEED
from ..effects.names import EFFECT_OFF, OWN_PALETTE, PICKED_COLOR
from ..protocol import NORMAL_SPEED
from .answers import being, each_being, named, the_one, without_effect
from .handler import PALETTE, SPEED, LightIntent, Request
from .matching import names_meant, suggestions

FASTER, SLOWER, NORMAL = "faster", "slower", "normal"
LEAST_SPEED = 10

_SPEED_STEP = 1.5
_PERCENTAGE = vol.All(vol.Coerce(float), vol.Range(min=0, max=MAX_SPEED))
_SPEED_ADVICE = f"Say a speed from 0 to {MAX_SPEED} percent."
_OWN_PALETTE_WORDS = (NORMAL, "none", "original", "its own")
_SPOKEN_PALETTES = {OWN_PALETTE: "the effect's own palette", PICKED_COLOR: "the picked color"}


class ChangeSpeed(LightIntent):
    """Moves the speed by a step that can be seen."""

    intent_type = "Ws28xxChangeSpeed"
    title = "Change LED strip effect speed"
    description = "Makes the effect on an LED strip faster or slower, or its normal speed again"
    own_slots: ClassVar[dict[Any, Any]] = {
        vol.Required("change"): vol.In([FASTER, SLOWER, NORMAL]),
        vol.Optional("by", description="Percentage points, if an amount was given"): _PERCENTAGE,
    }
    advice = _SPEED_ADVICE

    async def _async_act(self, request: Request) -> str:
        if not (lights := request.running_as_said()):
            return without_effect(request.lights)
        change, by = request.values["change"], request.values.get("by")
        speeds = [request.setting_of(light, SPEED) for light in lights]
        wanted = [_changed(float(speed.state), change, by) for speed in speeds]
        if change != NORMAL and by != 0 and wanted == [float(speed.state) for speed in speeds]:
            return f"{named(lights)} cannot go any {change}."
        for value in dict.fromkeys(wanted):
            alike = [speed for speed, each in zip(speeds, wanted, strict=True) if each == value]
            await request.async_call(SERVICE_SET_VALUE, alike, value=value)
        return each_being(list(zip(lights, map(_at_speed, wanted), strict=True)))


class SetSpeed(LightIntent):
    """Sets the speed."""

    intent_type = "Ws28xxSetSpeed"
    title = "Set LED strip effect speed"
    description = f"Sets the speed of an LED strip's effect in percent. {NORMAL_SPEED} is normal"
    own_slots: ClassVar[dict[Any, Any]] = {vol.Required(SPEED): _PERCENTAGE}
    advice = _SPEED_ADVICE

    async def _async_act(self, request: Request) -> str:
        lights, value = request.running or request.lights, round(request.values[SPEED])
        speeds = [request.setting_of(light, SPEED) for light in lights]
        await request.async_call(SERVICE_SET_VALUE, speeds, value=value)
        return _now(request, lights, _at_speed(value))


class SetPalette(LightIntent):
    """Chooses the palette."""

    intent_type = "Ws28xxSetPalette"
    title = "Set LED strip palette"
    description = f"Sets the palette of an LED strip's effect. '{OWN_PALETTE}' is the effect's own"
    own_slots: ClassVar[dict[Any, Any]] = {vol.Required(PALETTE): intent.non_empty_string}
    advice = "Which palette? Say its name too."

    async def _async_act(self, request: Request) -> str:
        lights, said = request.running or request.lights, request.values[PALETTE].strip()
        selects = [request.setting_of(light, PALETTE) for light in lights]
        options = selects[0].attributes[ATTR_OPTIONS]
        meant = names_meant(said, options) or (
            [OWN_PALETTE] if len(names_meant(said, _OWN_PALETTE_WORDS)) == 1 else []
        )
        suggested = suggestions(said, request.collection.catalog.palettes.names)
        palette = the_one("a palette", said, meant, suggested)
        await request.async_call(SERVICE_SELECT_OPTION, selects, option=palette)
        return _now(request, lights, _using(palette))


class GetEffect(LightIntent):
    """Says what is showing."""

    intent_type = "Ws28xxGetEffect"
    title = "Get LED strip effect"
    description = "Tells which effect an LED strip is showing, or that effect's palette or speed"
    own_slots: ClassVar[dict[Any, Any]] = {
        vol.Optional("about"): vol.In([ATTR_EFFECT, PALETTE, SPEED])
    }
    response_type = intent.IntentResponseType.QUERY_ANSWER

    async def _async_act(self, request: Request) -> str:
        lights = request.running or request.lights
        return each_being([(light, _fact_about(request, light)) for light in lights])


def _changed(now: float, change: str, by: float | None) -> int:
    if change == FASTER:
        wanted = max(now * _SPEED_STEP, LEAST_SPEED) if by is None else now + by
    elif change == SLOWER:
        wanted = min(max(now / _SPEED_STEP, LEAST_SPEED), now) if by is None else now - by
    else:
        wanted = NORMAL_SPEED
    return round(min(max(wanted, 0), MAX_SPEED))


def _fact_about(request: Request, light: State) -> str:
    if light.state == STATE_OFF:
        return "off"
    if not request.effect_of(light):
        # Such as a strip that shows only its segments.
        choice = light.attributes.get(ATTR_EFFECT)
        return "not running an effect" if choice in (None, EFFECT_OFF) else f"set to {choice}"
    about = request.values.get("about")
    if about == PALETTE:
        return _using(request.setting_of(light, PALETTE).state)
    if about == SPEED:
        return _at_speed(float(request.setting_of(light, SPEED).state))
    return f"showing {request.effect_of(light)}"


def _at_speed(speed: float) -> str:
    return f"at {round(speed)} percent speed"


def _using(palette: str) -> str:
    return f"using {_SPOKEN_PALETTES.get(palette, f'the {palette} palette')}"


def _now(request: Request, lights: list[State], fact: str) -> str:
    """Say why nothing will be seen to change, if so."""
    return f"{being(lights)} {fact}{'' if request.running else ', but no effect is running'}."
