"""Lights that show one effect together, and what keeps them in step when one is changed."""

from collections.abc import Iterator
from dataclasses import replace

from ..const import DOMAIN
from ..node.devices import parts_of
from ..protocol import NO_LONG_STRIP, NORMAL_SPEED, LightCommand, LightState, LongStrip
from .settings import DEFAULTS, SPEED
from .target import TargetLight

type Order = tuple[TargetLight, LightCommand]

_SEEDS = 2**32


def others_of(target: TargetLight, place: LongStrip, running: str | None) -> list[TargetLight]:
    """Return the other lights that can be reached and are still in a long strip."""
    if place == NO_LONG_STRIP:
        return []
    return [
        each
        for each in _all_lights(target)
        if each.light != target.light
        and (each.state.long_strip.id, each.state.long_strip.length) == (place.id, place.length)
        and each.state.running == running
        and not each.state.follows
    ]


def in_step(target: TargetLight, command: LightCommand) -> list[Order]:
    """Return a command, and those that pass its settings on to the rest of a long strip.

    All get one time, so that they agree however late a node hears of it.
    """
    state = target.state
    joins = command.effect is not None
    place = (command.long_strip or NO_LONG_STRIP) if joins else state.long_strip
    others = (
        []
        if state.follows and not joins
        else others_of(target, place, command.starts if joins else state.running)
    )
    # A scene has the other settings for each of its lights.
    keys = (SPEED,) if target.scene else DEFAULTS
    settings = {key: value for key in keys if (value := getattr(command, key)) is not None}
    if not (others and settings) or command.is_override:
        return [(target, command)]
    reported = (each.reported for each in (others if joins else (target, *others)))
    leader = next(
        (each for each in reported if each.long_strip.length and each.long_strip.id == place.id),
        None,
    )
    time_us = _time_of(leader, target.at_us) if leader else 0
    shared = {SPEED: state.speed, **settings, "phase_us": time_us}
    if command.playlist:
        command = replace(command, seed=others[0].state.seed)
    return [
        (target, replace(command, **shared)),
        *((each, LightCommand(light=each.light, **shared)) for each in others),
    ]


def joining(target: TargetLight, command: LightCommand, place: LongStrip) -> LightCommand:
    """Make a command that starts an effect or a playlist show only its part of it."""
    if place == NO_LONG_STRIP or not command.starts:
        return command
    seed = target.at_us % _SEEDS if command.playlist else None
    return replace(command, long_strip=place, seed=seed)


def _time_of(state: LightState, at_us: int) -> int:
    return max(
        0, (state.phase_us or 0) + (at_us - (state.at_us or 0)) * state.speed // NORMAL_SPEED
    )


def _all_lights(target: TargetLight) -> Iterator[TargetLight]:
    for entry in target.connection.hass.config_entries.async_loaded_entries(DOMAIN):
        connection = entry.runtime_data
        for part in parts_of(entry):
            if (reports := connection.data) and reports.lights.state_of(part.light_id):
                yield replace(
                    target,
                    connection=connection,
                    reports=reports,
                    light=part.light_id,
                    strip_id=part.strip_id,
                    subentry=part.subentry,
                )
