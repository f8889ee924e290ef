"""From a call to the node's command. A call changes what it names, and nothing else."""

import asyncio
from collections.abc import Coroutine, Mapping
from dataclasses import replace
from typing import Any

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.util.async_ import create_eager_task

from ..effects.names import PICKED_COLOR, SAME_AS_STRIP
from ..looks.saved import Look
from ..node.clock import async_get_clock
from ..protocol import LightCommand
from . import segments, whites
from .effects import (
    following,
    listed_name,
    remember_settings,
    with_effect,
    with_picked_color,
    with_sign,
    without_tint,
)
from .last_signs import KINDS, LAST_SIGNS, Sign
from .long_strips import Order, in_step
from .looks import for_segments
from .recent_calls import Call
from .scenes import SCENES
from .settings import PALETTE, Settings, settings_of, with_settings
from .signs import async_asset_of, sign_to_pick, size_of
from .target import TargetLight


async def async_turn_on(
    target: TargetLight, command: LightCommand, options: Mapping[str, Any]
) -> None:
    """Carry out light.turn_on, given the command for all of its options but the effect."""
    _leave_scene_unless_sent(target, options, on=True)
    if ATTR_EFFECT in options:
        await _async_pick(target, command, listed_name(target.collection, options[ATTR_EFFECT]))
        return
    state = target.state
    is_white = command.color is not None and whites.is_white(options)
    adapts = not (target.scene or command.flashes) and whites.adapts(state, command, options)
    # What is sent to every light that is on must not leave this one on after a stream.
    only_adjusts = is_white or (
        command.color is None and (target.is_whole or command.brightness is not None)
    )
    is_streamed = target.strip.state.streamed
    if (is_streamed and only_adjusts and not state.on) or (adapts and segments.was_on(target)):
        command = replace(command, on=None, background=state.background)

    if adapts and is_white and not state.follows and not whites.is_white_now(state):
        command = without_tint(target, command)
    if command.color is None or (adapts and not state.follows):
        await async_apply(target, command, adapts=adapts)
    elif state.follows and segments.has_strips_color(target, command, adapts=adapts):
        await async_apply(target, following(command), adapts=adapts)
    else:
        command = with_picked_color(target, command, white=is_white)
        await async_apply(target, command, adapts=adapts, picks_color=True)


async def async_turn_off(target: TargetLight, command: LightCommand) -> None:
    _leave_scene_unless_sent(target, {}, on=False)
    await async_apply(target, command)


async def async_change_setting(target: TargetLight, key: str, value: str | int) -> None:
    command = with_settings(target.collection, LightCommand(light=target.light), {key: value})
    target.check_firmware(command)
    scene, before = target.scene, settings_of(target.state)[key]
    if scene and scene.entity_settings.get(key) == value:
        if scene.leaves_settings_to_light:
            return
    else:
        target.connection.hass.data[SCENES].release(target.light)
        target.recent.note_setting(key, before, value)
    if value == before:
        return
    if (key, value) == (PALETTE, PICKED_COLOR):
        remember_settings(target, picks_effect=False)
    command = command if target.is_whole else replace(command, follows=False)
    await _async_send_all(in_step(target, command))


async def async_set_effect(
    target: TargetLight, command: LightCommand, look: Look | None = None
) -> None:
    """Carry out a command that has an effect and all of its settings."""
    target.connection.hass.data[SCENES].release(target.light)
    effect = replace(command, light=0, brightness=None)
    if segments.has_strips_effect(target, effect):
        command = following(command)
    _note_start(target, command)
    await async_apply(target, command, effect=effect, look=look)


async def async_show_sign(
    target: TargetLight, command: LightCommand, sign: Sign, settings: Settings
) -> None:
    """Carry out a command that has a sign's dots. The settings not named are as they were left."""
    command = with_sign(target, command, settings)
    with target.connection.hass.data[LAST_SIGNS].giving(target.light, sign):
        await async_apply(target, command)


async def async_pick_sign(
    target: TargetLight, command: LightCommand, name: str, settings: Settings
) -> None:
    sign = sign_to_pick(target, name)
    asset = await async_asset_of(target.connection.hass, sign, size_of(target))
    # A file takes a while to load.
    target = replace(target, reports=target.connection.data or target.reports)
    await async_show_sign(target, replace(command, effect=asset), sign, settings)


async def async_apply(
    target: TargetLight,
    command: LightCommand,
    *,
    adapts: bool = False,
    picks_color: bool = False,
    effect: object = None,
    look: Look | None = None,
) -> None:
    """Send a command as part of what the strip and its segments have just been told.

    If it shows a look, the segments that the look holds get theirs after it.
    """
    target.check_firmware(command)
    if command.is_override:
        await target.async_send(command)
        return
    parts = for_segments(target, look, command) if look else []
    parts = [each for each in parts if not segments.was_given(target, each.light, look)]
    is_tint = command.palette is not None and command.palette.name == PICKED_COLOR
    if command.effect is not None or command.follows or is_tint:
        remember_settings(target, picks_effect=bool(command.starts))
    if command.effect is not None:
        target.recent.forget_settings()

    call = _call(target, command, adapts=adapts, picks_color=picks_color, effect=effect)
    if not target.is_whole:
        target.recent.note_call(None if segments.comes_after_strip(target) else call)
        await target.async_send(segments.for_segment(target, command))
        return
    in_look = {part.light for part in parts}
    returning = [each for each in segments.left_too_soon(target, call) if each.light not in in_look]
    command = segments.for_strip(target, command)
    staying_dark = (part.light for part in parts if not part.on)
    command = replace(command, parts=tuple({*command.parts, *staying_dark}))
    target.recent.note_call(call)
    for segment in target.segments:
        # The strip has caught up with them, and its next call is a request of its own.
        segment.recent.note_call(None)
    follow = LightCommand(light=target.light, follows=True, transition_ms=command.transition_ms)
    sends = [
        target.async_send(command),
        *(segment.async_send(replace(follow, light=segment.light)) for segment in returning),
        *(_async_send_part(target, part) for part in parts),
    ]
    # Eagerly, so that they are in line before the next call's command.
    await asyncio.gather(*map(create_eager_task, sends))


async def async_show_own_part(target: TargetLight, command: LightCommand, name: str) -> bool:
    """Give a segment what a look holds for it, and return whether it holds anything."""
    look = target.collection.looks.find(name)
    if target.is_whole or look is None or command.is_override:
        return False
    parts = for_segments(target, look, command)
    for part in parts:
        target.recent.note_call(_call(target, command, effect=look))
        await _async_send_part(target, part)
    return bool(parts)


def _call(
    target: TargetLight,
    command: LightCommand,
    *,
    effect: object,
    adapts: bool = False,
    picks_color: bool = False,
) -> Call:
    return Call(
        command=command,
        context_id=target.context_id,
        is_scenes=target.scene is not None,
        adapts=adapts,
        picks_color=picks_color and not target.scene,
        effect=effect,
        before=target.state,
        strip_was_on=segments.was_on(target.strip),
    )


async def _async_send_all(orders: list[Order], *first: Coroutine[Any, Any, None]) -> None:
    sends = *first, *(target.async_send(command) for target, command in orders)
    await asyncio.gather(*map(create_eager_task, sends))


async def _async_send_part(target: TargetLight, part: LightCommand) -> None:
    segment = replace(target, light=part.light)
    if part.on:
        remember_settings(segment, picks_effect=False)
    await segment.async_send(part)


async def _async_pick(target: TargetLight, command: LightCommand, name: str) -> None:
    if name in KINDS:
        await async_pick_sign(target, command, name, {})
        return
    if await async_show_own_part(target, command, name):
        return
    state = target.state
    effect = name if command.color is None and not (target.scene or command.flashes) else None
    if segments.has_strips_effect(target, effect):
        name = SAME_AS_STRIP
    command = with_effect(target, command, name)
    is_going_on = command.effect is None and command.background and name != SAME_AS_STRIP
    if is_going_on and not command.is_override:
        target.recent.forget_settings()
    clock = async_get_clock(target.connection.hass)
    if is_going_on and not state.on:
        clock.note_start(target.at_us, state.running)
    _note_start(target, command)
    (_, command), *others = in_step(target, command)
    look = target.collection.looks.find(name)
    await _async_send_all(others, async_apply(target, command, effect=effect, look=look))
    # Lights that one call gives an effect run it in step, even if this one had it already.
    is_alone = not state.long_strip.length
    if is_going_on and is_alone and state.on and clock.has_started(target.at_us, state.running):
        await _async_restart(target)


async def _async_restart(target: TargetLight) -> None:
    reports = target.connection.data
    state = reports and reports.lights.state_of(target.light)
    if state and state.playlist and not target.recent.asked:
        await target.async_send(LightCommand(light=target.light, playlist=state.playlist))
    elif state and state.effect.name and not target.recent.asked:
        effect = target.collection.effect_asset(state.effect.name)
        await target.async_send(LightCommand(light=target.light, effect=effect, look=state.look))


def _note_start(target: TargetLight, command: LightCommand) -> None:
    if command.effect is not None and not command.is_override:
        async_get_clock(target.connection.hass).note_start(target.at_us, command.starts)


def _leave_scene_unless_sent(target: TargetLight, options: Mapping[str, Any], *, on: bool) -> None:
    if (scene := target.scene) and not scene.sent(options, on=on):
        target.connection.hass.data[SCENES].release(target.light)
