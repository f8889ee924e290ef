"""A strip and its segments under one wish, such as an area's, whose calls come in any order.

The node dims segments with their strip and brings them back with it. A strip's command names as
its `parts` the segments that the same wish has spoken for, and the node leaves those alone.
"""

from dataclasses import replace

from ..protocol import STRIPS_BRIGHTNESS, LightCommand, LightState
from .recent_calls import Call
from .target import Control

# Adaptive Lighting works the white out anew for each light, a moment apart.
_ROUNDING_KELVIN = 10


def was_on(control: Control) -> bool:
    """Return whether a light was on, other than as a strip that this wish lit a segment of."""
    calls = (_same_wish(each) for each in control.segments) if control.is_whole else ()
    return control.state.on and all(call.strip_was_on for call in calls if call)


def for_strip(strip: Control, command: LightCommand) -> LightCommand:
    names_nothing = command.background is None and command.brightness is None
    resumes = bool(command.on) and (
        not was_on(strip) or (names_nothing and not strip.state.background)
    )
    if resumes and command.background is None and strip.reports.board.is_first_release:
        command = replace(command, background=True)
    parts = tuple(each.light for each in strip.segments if _is_spoken_for(each, command))
    return replace(command, resumes=resumes, parts=parts)


def for_segment(segment: Control, command: LightCommand) -> LightCommand:
    scene = segment.scene
    if command.brightness is not None and not (scene and scene.is_from_first_release):
        command = replace(command, reference=STRIPS_BRIGHTNESS)
    if command.follows is None and (command.color is not None or command.effect is not None):
        command = replace(command, follows=False)
    return replace(command, background=None)


def comes_after_strip(segment: Control) -> bool:
    """Return whether the strip's call of this wish is on its way, so that none is left to come."""
    return bool(segment.strip.history.asked and _same_wish(segment.strip))


def has_strips_color(segment: Control, command: LightCommand, *, adapts: bool) -> bool:
    """Return whether a segment is only being given the colour that its strip has been given."""
    strip = segment.strip
    if segment.scene or not _is_one_color(command, strip.state):
        return False
    call = _same_wish(strip)
    return adapts or (call is not None and call.command.color is not None)


def left_too_soon(strip: Control, command: LightCommand, *, adapts: bool) -> list[Control]:
    """Return the segments that stopped following for a colour that their strip now gets too."""
    return [
        segment
        for segment in strip.segments
        if (call := segment.history.recent_call)
        and call.picks_color
        and call.before.follows
        and _is_one_color(call.command, command)
        and (call.context_id == strip.context_id or (adapts and call.adapts))
    ]


def _is_spoken_for(segment: Control, command: LightCommand) -> bool:
    if command.on is False:
        # Here the parts are those that were lit a moment ago, and belong to the picture.
        call = _same_wish(segment)
        return call is not None and call.command.on is False and call.before.on
    if segment.strip.scene and (held := segment.scene):
        return not (held.is_on and held.is_from_first_release)
    if (call := segment.history.recent_call) is None or call.is_scenes:
        return False
    told = call.command
    if told.on is False or told.brightness is None:
        return told.on is False
    return call.context_id == segment.context_id or told.brightness == command.brightness


def _is_one_color(first: LightCommand, second: LightCommand | LightState) -> bool:
    if first.kelvin and second.kelvin:
        return abs(first.kelvin - second.kelvin) <= _ROUNDING_KELVIN
    return first.color == second.color


def _same_wish(control: Control) -> Call | None:
    call = control.history.recent_call
    return call if call and call.context_id == control.context_id else None
