"""From a call to the node's command. A call changes what it names, and nothing else."""

import asyncio
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.util.async_ import create_eager_task

from ..effects.assets import effect_asset
from ..effects.names import PICKED_COLOR, SAME_AS_STRIP, SEGMENTS_ONLY
from ..node.clock import async_get_clock
from ..protocol import LightCommand
from . import segments, whites
from .effects import following, listed_name, remember_settings, with_effect, with_picked_color
from .recent_calls import Call
from .scenes import SCENES
from .settings import PALETTE, settings_of, with_settings
from .target import Control


async def async_turn_on(
    control: Control, command: LightCommand, options: Mapping[str, Any]
) -> None:
    """Carry out light.turn_on, given the command for all of its options but the effect."""
    _leave_scene_unless_sent(control, options, on=True)
    if ATTR_EFFECT in options:
        await _async_pick(control, command, listed_name(control.library, options[ATTR_EFFECT]))
        return
    state = control.state
    is_white = command.color is not None and whites.is_white(options)
    adapts = not (control.scene or command.flashes) and whites.adapts(state, command, options)
    # What is sent to every light that is on must not leave this one on after a stream.
    only_adjusts = is_white or (
        command.color is None and (control.is_whole or command.brightness is not None)
    )
    is_streamed = control.strip.state.streamed
    if (is_streamed and only_adjusts and not state.on) or (adapts and segments.was_on(control)):
        command = replace(command, on=None, background=state.background)

    if command.color is None or (adapts and not state.follows):
        await async_apply(control, command, adapts=adapts)
    elif state.follows and segments.has_strips_color(control, command, adapts=adapts):
        await async_apply(control, following(command), adapts=adapts)
    else:
        command = with_picked_color(control, command, white=is_white)
        await async_apply(control, command, adapts=adapts, picks_color=True)


async def async_turn_off(control: Control, command: LightCommand) -> None:
    _leave_scene_unless_sent(control, {}, on=False)
    await async_apply(control, command)


async def async_change_setting(control: Control, key: str, value: str | int) -> None:
    command = with_settings(control.library, LightCommand(light=control.light), {key: value})
    scene = control.scene
    if scene and scene.entity_settings.get(key) == value:
        if scene.leaves_settings_to_light:
            return
    else:
        control.connection.hass.data[SCENES].release(control.light)
        control.history.note_setting(key, settings_of(control.state)[key], value)
    if value == settings_of(control.state)[key]:
        return
    if (key, value) == (PALETTE, PICKED_COLOR):
        remember_settings(control, picks_effect=False)
    await control.async_send(command if control.is_whole else replace(command, follows=False))


async def async_set_effect(control: Control, command: LightCommand) -> None:
    """Carry out a command that has an effect and all of its settings."""
    control.connection.hass.data[SCENES].release(control.light)
    _note_start(control, command)
    await async_apply(control, command)


async def async_apply(
    control: Control, command: LightCommand, *, adapts: bool = False, picks_color: bool = False
) -> None:
    """Send a command as part of what the strip and its segments have just been told."""
    if command.is_interlude:
        await control.async_send(command)
        return
    is_tint = command.palette is not None and command.palette.name == PICKED_COLOR
    if command.effect is not None or command.follows or is_tint:
        remember_settings(control, picks_effect=bool(command.effect and command.effect.name))
    if command.effect is not None:
        control.history.forget_settings()

    call = Call(
        command=command,
        context_id=control.context_id,
        is_scenes=control.scene is not None,
        adapts=adapts,
        picks_color=picks_color and not control.scene,
        before=control.state,
        strip_was_on=segments.was_on(control.strip),
    )
    if not control.is_whole:
        control.history.note_call(None if segments.comes_after_strip(control) else call)
        await control.async_send(segments.for_segment(control, command))
        return
    returning = segments.left_too_soon(control, command, adapts=adapts)
    command = segments.for_strip(control, command)
    control.history.note_call(call)
    for segment in control.segments:
        # The strip has caught up with them, and its next call is a wish of its own.
        segment.history.note_call(None)
    follow = LightCommand(light=control.light, follows=True, transition_ms=command.transition_ms)
    sends = [
        control.async_send(command),
        *(segment.async_send(replace(follow, light=segment.light)) for segment in returning),
    ]
    # Eagerly, so that they are in line before the next call's command.
    await asyncio.gather(*map(create_eager_task, sends))


async def _async_pick(control: Control, command: LightCommand, name: str) -> None:
    state = control.state
    command = with_effect(control, command, name)
    is_going_on = command.effect is None and name not in (SEGMENTS_ONLY, SAME_AS_STRIP)
    if is_going_on and not command.is_interlude:
        control.history.forget_settings()
    clock = async_get_clock(control.connection.hass)
    if is_going_on and not state.on:
        clock.note_start(control.at_us, state.effect.name)
    _note_start(control, command)
    await async_apply(control, command)
    # Lights that one call gives an effect run it in step, even if this one had it already.
    if is_going_on and state.on and clock.has_started(control.at_us, state.effect.name):
        await _async_restart(control)


async def _async_restart(control: Control) -> None:
    reports = control.connection.data
    state = reports and reports.lights.state_of(control.light)
    if state and state.effect.name and not control.history.asked:
        effect = effect_asset(control.library.effect(state.effect.name), control.library.catalog)
        await control.async_send(LightCommand(light=control.light, effect=effect, look=state.look))


def _note_start(control: Control, command: LightCommand) -> None:
    if command.effect is not None and not command.is_interlude:
        async_get_clock(control.connection.hass).note_start(control.at_us, command.effect.name)


def _leave_scene_unless_sent(control: Control, options: Mapping[str, Any], *, on: bool) -> None:
    if (scene := control.scene) and not scene.sent(options, on=on):
        control.connection.hass.data[SCENES].release(control.light)
