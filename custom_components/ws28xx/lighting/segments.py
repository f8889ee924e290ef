"""A strip and its segments under one request, such as an area's, whose calls come in any order.

The node dims segments with their strip and brings them back with it. A strip's command names as
its `parts` the segments that the same request has spoken for, and the node leaves those alone.
"""

from dataclasses import replace

from ..protocol import STRIPS_BRIGHTNESS, LightCommand, LightState
from .recent_calls import Call
from .target import TargetLight

# Adaptive Lighting works the white out anew for each light, a moment apart.
_ROUNDING_KELVIN = 10


def was_on(target: TargetLight) -> bool:
    """Return whether a light was on, other than as a strip that this request lit a segment of."""
    calls = (_same_request(each) for each in target.segments) if target.is_whole else ()
    return target.state.on and all(call.strip_was_on for call in calls if call)


def for_strip(strip: TargetLight, command: LightCommand) -> LightCommand:
    is_lit = was_on(strip)
    # "Turn it on" to a strip of which only segments are lit means the rest of it.
    lights_rest = command.on and command.background is None and command.brightness is None
    resumes = bool(command.on and (not is_lit or (lights_rest and not strip.state.background)))
    if resumes and command.background is None and (is_lit or strip.reports.board.is_first_release):
        command = replace(command, background=True)
    parts = tuple(each.light for each in strip.segments if _is_spoken_for(each, command))
    return replace(command, resumes=resumes, parts=parts)


def for_segment(segment: TargetLight, command: LightCommand) -> LightCommand:
    scene = segment.scene
    if command.brightness is not None and not (scene and scene.is_from_first_release):
        command = replace(command, reference=STRIPS_BRIGHTNESS)
    if command.follows is None and (command.color is not None or command.effect is not None):
        command = replace(command, follows=False)
    return replace(command, background=None)


def comes_after_strip(segment: TargetLight) -> bool:
    """Return whether the strip's call of this request is on its way, so none is left to come."""
    return bool(segment.strip.recent.asked and _same_request(segment.strip))


def has_strips_color(segment: TargetLight, command: LightCommand, *, adapts: bool) -> bool:
    """Return whether a segment is only being given the colour that its strip has been given."""
    strip = segment.strip
    if segment.scene or not _is_one_color(command, strip.state):
        return False
    call = _same_request(strip)
    return adapts or (call is not None and call.command.color is not None)


def has_strips_effect(segment: TargetLight, effect: object) -> bool:
    """Return whether a segment that follows is only being given what its strip has been given."""
    call = _same_request(segment.strip)
    return segment.state.follows and effect is not None and bool(call and call.effect == effect)


def was_given(strip: TargetLight, segment: int, look: object) -> bool:
    """Return whether this request named a segment too, which has taken its part of the look."""
    call = _same_request(replace(strip, light=segment))
    return call is not None and call.effect == look


def left_too_soon(strip: TargetLight, now: Call) -> list[TargetLight]:
    """Return the segments that stopped following for a look that their strip now gets too."""

    def is_alike(call: Call) -> bool:
        is_together = call.context_id == now.context_id or (now.adapts and call.adapts)
        if call.picks_color:
            return is_together and _is_one_color(call.command, now.command)
        return is_together and call.effect is not None and call.effect == now.effect

    return [
        segment
        for segment in strip.segments
        if (call := segment.recent.recent_call) and call.before.follows and is_alike(call)
    ]


def _is_spoken_for(segment: TargetLight, command: LightCommand) -> bool:
    if command.on is False:
        # Here the parts are those that were lit a moment ago, and belong to the picture.
        call = _same_request(segment)
        return call is not None and call.command.on is False and call.before.on
    if segment.strip.scene and (held := segment.scene):
        return not (held.is_on and held.is_from_first_release)
    if (call := segment.recent.recent_call) is None or call.is_scenes:
        return False
    told = call.command
    if told.on is False or told.brightness is None:
        return told.on is False
    return call.context_id == segment.context_id or told.brightness == command.brightness


def _is_one_color(first: LightCommand, second: LightCommand | LightState) -> bool:
    if first.kelvin and second.kelvin:
        return abs(first.kelvin - second.kelvin) <= _ROUNDING_KELVIN
    return first.shade == second.shade


def _same_request(target: TargetLight) -> Call | None:
    call = target.recent.recent_call
    return call if call and call.context_id == target.context_id else None
