"""Text and pictures on a light. Each is an effect to the node, and follows the same rules."""

from dataclasses import replace
from typing import Any

from homeassistant.core import HomeAssistant

from ..problems import as_code, invalid
from ..protocol import NORMAL_SPEED, Asset, LightCommand, LightState, Picture
from ..signs.errors import SignError
from ..signs.media import media_path
from ..signs.picture_files import picture_of_file
from ..signs.text import picture_of_text
from .last_signs import EFFECT_NAMES, KINDS, LAST_SIGNS, TEXT, Sign
from .settings import DEFAULTS, PALETTE, SPEED, Settings, settings_of, with_settings
from .target import TargetLight

NOTIFICATION_SECONDS = 5
MAX_NOTIFICATION_SECONDS = 3600


def size_of(target: TargetLight) -> tuple[int, int] | None:
    """Return a light's columns and rows, if it has a shape."""
    strip = next(each for each in target.reports.layout.strips if each.id == target.strip_id)
    segment = next((each for each in strip.segments if each.id == target.light), None)
    size = strip.size_of(segment)
    return ((size[0] + 1) // 2, size[1]) if size and segment and segment.mirrored else size


def sign_to_pick(target: TargetLight, name: str) -> Sign:
    """Return what "Last text" or "Last picture" stands for in this call."""
    kind = KINDS[name]
    held = Sign.named_in(target.scene.state.attributes) if target.scene else None
    if held and held.kind == kind:
        return held
    if (source := target.connection.hass.data[LAST_SIGNS].of(target.light).get(kind)) is None:
        raise invalid("no_last_sign", kind=kind)
    return Sign(kind, source)


async def async_asset_of(hass: HomeAssistant, sign: Sign, size: tuple[int, int] | None) -> Asset:
    """Draw a sign for a light. Text does not wait, so it stays in order with other calls."""
    if size is None:
        raise invalid("sign_needs_matrix")

    def load() -> Picture:
        return picture_of_file(media_path(sign.source, hass.config.media_dirs), *size)

    try:
        if sign.kind == TEXT:
            picture = picture_of_text(sign.source, *size)
        else:
            picture = await hass.async_add_executor_job(load)
    except SignError as error:
        raise invalid(error.reason, file=as_code(sign.source), **error.placeholders) from error
    return Asset(name=EFFECT_NAMES[sign.kind], picture=picture)


def as_notification(
    target: TargetLight, command: LightCommand, settings: Settings, seconds: float | None
) -> LightCommand:
    """Make a command show its sign for a while: unless told, until all its text has passed."""
    picture, size = command.effect and command.effect.picture, size_of(target)
    speed = settings.get(SPEED, NORMAL_SPEED)
    if seconds is None and picture and size and speed:
        seconds = picture.seconds_to_pass(size[0]) * NORMAL_SPEED / speed
    seconds = min(seconds or NOTIFICATION_SECONDS, MAX_NOTIFICATION_SECONDS)
    command = replace(command, for_ms=round(seconds * 1000), background=True)
    return with_settings(target.collection, command, DEFAULTS | settings)


def sign_attributes(hass: HomeAssistant, state: LightState) -> dict[str, Any]:
    """Return what lets a snapshot bring back the sign that a light shows, if it shows one."""
    if (kind := KINDS.get(state.effect.name or "")) is None:
        return {}
    settings = settings_of(state)
    return {
        kind: hass.data[LAST_SIGNS].of(state.light).get(kind),
        **{key: settings[key] for key in (PALETTE, SPEED)},
    }
