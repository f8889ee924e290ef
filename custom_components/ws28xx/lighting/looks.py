"""Between a light and a look: taking one from what it shows, and showing one on any strip."""

from dataclasses import replace

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_MODE,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_RGBWW_COLOR,
)

from ..effects.names import EFFECT_OFF, SEGMENTS_ONLY, key_of
from ..looks.colors import Shade
from ..looks.saved import Look, SegmentLook
from ..problems import invalid
from ..protocol import STRIPS_BRIGHTNESS, LightCommand, LightState
from ..strips.subentries import unique_id_of, whites_of
from .colors import with_color
from .last_signs import KINDS
from .settings import look_of, settings_in
from .target import TargetLight

_FULL = 255


def look_from(target: TargetLight, *, brightness: bool, segments: bool) -> Look:
    """Return what a light shows. A strip that shows only its segments is nothing without them."""
    state = target.state
    has_segments = target.is_whole and (segments or not state.background)
    parts = (each.state for each in target.segments if has_segments and each.state.on)
    for each in (state, *parts):
        if each.playlist and each.background:
            raise invalid("playlist_is_no_look", name=str(each.running))
        if each.effect.name in KINDS and each.background:
            raise invalid("sign_is_no_look")
    shining = state.brightness
    if not target.is_whole:
        shining = state.brightness_at(target.strip.state.brightness)
    return replace(
        _shown_by(state),
        brightness=shining if brightness else None,
        segments=tuple(map(_part_from, target.segments)) if has_segments else (),
    )


def running_look(target: TargetLight, state: LightState) -> Look | None:
    """Return the look that a light was given, unless its effect, settings or colour differ now."""
    if (look := target.collection.looks.find(state.look)) is None:
        return None
    shown = _shown_by(state)
    if (look.effect, settings_in(look)) != (shown.effect, settings_in(shown)):
        return None
    if look.shade is None:
        return look
    wanted = _with_shade(target, LightCommand(light=target.light), look.shade)
    if wanted.kelvin or state.kelvin:
        return look if wanted.kelvin == state.kelvin else None
    return look if wanted.shade == state.shade else None


def with_look(target: TargetLight, command: LightCommand, look: Look) -> LightCommand:
    """Make a command show all of a look but its segments, which `for_segments` has."""
    if look.effect == SEGMENTS_ONLY and not (target.is_whole and _parts(target, look)):
        raise invalid("look_is_for_segments", name=look.name)
    return with_levels(target, target.collection.with_look(command, look), look)


def with_levels(target: TargetLight, command: LightCommand, look: Look) -> LightCommand:
    """Add a look's colour and brightness, unless the call or its scene has its own."""
    in_scene = target.scene.state.attributes if target.scene else {}
    if look.shade and command.color is None and not in_scene.get(ATTR_COLOR_MODE):
        command = _with_shade(target, command, look.shade)
    if command.brightness is None and not in_scene.get(ATTR_BRIGHTNESS):
        command = replace(command, brightness=look.brightness)
    return command


def for_segments(target: TargetLight, look: Look, call: LightCommand) -> list[LightCommand]:
    """Return the commands for the segments that a look holds: a strip's all, a segment's its own.

    A segment that is in the scene that picks the look gets what the scene says.
    """
    return [
        _for_segment(segment, part, call)
        for segment, part in _parts(target, look)
        if segment.light == target.light or (target.is_whole and not segment.scene)
    ]


def _shown_by(state: LightState) -> Look:
    if not state.background:
        return Look(effect=SEGMENTS_ONLY, shade=Shade.of(state))
    look = look_of(state, state.effect.name) if state.effect.name else Look(effect=EFFECT_OFF)
    return replace(look, shade=Shade.of(state))


def _part_from(segment: TargetLight) -> SegmentLook:
    state = segment.state
    return SegmentLook(
        unique_id=unique_id_of(segment.light),
        name=segment.segment_name,
        on=state.on or (state.resumes and not segment.strip.state.on),
        brightness=state.brightness,
        reference=state.reference or _FULL,
        look=None if state.follows else _shown_by(state),
    )


def _parts(target: TargetLight, look: Look) -> list[tuple[TargetLight, SegmentLook]]:
    by_id = {part.unique_id: part for part in look.segments}
    by_name = {key_of(part.name): part for part in look.segments}
    return [
        (each, part)
        for each in target.segments
        if (part := by_id.get(unique_id_of(each.light)) or by_name.get(key_of(each.segment_name)))
    ]


def _for_segment(segment: TargetLight, part: SegmentLook, call: LightCommand) -> LightCommand:
    command = LightCommand(
        light=segment.light, on=part.on, transition_ms=call.transition_ms, wipe=call.wipe
    )
    if not part.on:
        return command
    command = replace(command, brightness=part.brightness, reference=part.reference)
    if call.light == segment.light and call.color is not None and part.look:
        command = replace(command, color=call.color, whites=call.whites, kelvin=call.kelvin)
    if segment.reports.board.is_first_release:
        if part.look is None:
            raise invalid("needs_newer_firmware")
        # There a segment's brightness is always a share of its strip's.
        share = round(part.brightness * _FULL / part.reference)
        command = replace(command, brightness=min(share, _FULL))
    if call.light == segment.light and call.brightness is not None:
        command = replace(command, brightness=call.brightness, reference=STRIPS_BRIGHTNESS)
    if part.look is None:
        return replace(command, follows=True)
    command = with_look(segment, replace(command, follows=False), part.look)
    segment.check_firmware(command)
    return command


def _with_shade(target: TargetLight, command: LightCommand, shade: Shade) -> LightCommand:
    strip = target.subentry
    if shade.kelvin:
        return with_color(command, strip, {ATTR_COLOR_TEMP_KELVIN: shade.kelvin})
    if shade.whites is None:
        return with_color(command, strip, {ATTR_RGB_COLOR: shade.rgb})
    # A strip with fewer white LEDs makes up for them with those that it has.
    white = min(sum(shade.whites), _FULL)
    options = (
        {ATTR_RGB_COLOR: shade.without_white_leds},
        {ATTR_RGBW_COLOR: (*shade.rgb, white)},
        {ATTR_RGBWW_COLOR: (*shade.rgb, *reversed(shade.whites))},
    )
    return with_color(command, strip, options[len(whites_of(strip))])
