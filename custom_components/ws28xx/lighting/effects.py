"""What choosing an effect or a colour means for a light that may be running an effect."""

from dataclasses import replace

from ..effects import Effect
from ..effects.assets import effect_asset
from ..effects.names import (
    EFFECT_OFF,
    OWN_PALETTE,
    PICKED_COLOR,
    SAME_AS_STRIP,
    SEGMENTS_ONLY,
    key_of,
)
from ..looks.collection import Library
from ..looks.saved import Look
from ..problems import invalid
from ..protocol import NO_ASSET, LightCommand, LightState
from .remembered import MEMORY
from .settings import (
    DEFAULTS,
    PALETTE,
    Settings,
    changed,
    look_of,
    settings_in,
    settings_of,
    usable,
    with_settings,
)
from .target import Control

# YAML reads a bare off as False, and a group passes on what its other lights call no effect.
_NO_EFFECT = {"false", "none", "solid", ""}


def shown_effect(library: Library, state: LightState) -> str:
    """Return the name in the effect list that would bring this state back."""
    if state.follows:
        return SAME_AS_STRIP
    if not state.background:
        return SEGMENTS_ONLY
    look = _running_look(library, state)
    return look.name if look else state.effect.name or EFFECT_OFF


def listed_name(library: Library, name: str) -> str:
    """Return an entry of the effect list for any way of spelling it."""
    for special in (EFFECT_OFF, SEGMENTS_ONLY):
        if key_of(name) == key_of(special):
            return special
    if found := library.looks.find(name) or library.catalog.effects.find(name):
        return found.name
    if key_of(name) == key_of(SAME_AS_STRIP):
        return SAME_AS_STRIP
    return EFFECT_OFF if key_of(name) in _NO_EFFECT else library.effect(name).name


def is_same_as_strip(library: Library, name: str) -> bool:
    is_taken = library.looks.find(name) or library.catalog.effects.find(name)
    return name == SAME_AS_STRIP and not is_taken


def with_effect(control: Control, command: LightCommand, name: str) -> LightCommand:
    """Add an entry of the effect list to a command. One that is running goes on undisturbed."""
    library, state = control.library, control.state
    if name == SEGMENTS_ONLY:
        if not control.is_whole:
            raise invalid("not_a_whole_strip")
        return replace(command, background=False)
    command = replace(command, background=True)
    if is_same_as_strip(library, name):
        if control.reports.board.is_first_release:
            raise invalid("needs_newer_firmware")
        return command if control.is_whole else following(command)
    look = library.looks.find(name)
    # Also if it is running, so that one whose files have gone says so.
    with_look = library.with_look(command, look) if look else command
    settings = _settings_to_pick(control, command, name, look)
    if look and settings != settings_in(look):
        name, look = look.effect, None
    if name == shown_effect(library, replace(state, background=True)):
        return with_settings(library, command, changed(settings, settings_of(state)))
    if look:
        return with_look
    effect = NO_ASSET if name == EFFECT_OFF else effect_asset(library.effect(name), library.catalog)
    return with_settings(library, replace(command, effect=effect), settings)


def with_picked_color(control: Control, command: LightCommand, *, white: bool) -> LightCommand:
    """Make sure that a colour picked during an effect is seen."""
    library, state = control.library, control.state
    command = replace(command, background=True)
    if state.effect.name is None and not state.follows:
        return command
    effect = library.catalog.effects.find(state.effect.name)
    if effect and not state.follows and (effect.uses_color or effect.uses_palette):
        if not white:
            return seen_in_color(library, command, effect, state.palette.name)
        if not effect.flashes and not _has_own_colors(library, effect, state.palette.name):
            return command
    return with_settings(library, replace(command, effect=NO_ASSET), DEFAULTS)


def seen_in_color(
    library: Library, command: LightCommand, effect: Effect, chosen: str | None
) -> LightCommand:
    """Swap in a palette of the light's colour, unless the effect shows that colour already."""
    if effect.uses_color or not _has_own_colors(library, effect, chosen):
        return command
    return replace(command, palette=library.palette(PICKED_COLOR))


def following(command: LightCommand) -> LightCommand:
    return replace(command, follows=True, color=None, kelvin=None)


def remember_settings(control: Control, *, picks_effect: bool) -> None:
    """Keep the running effect's settings, without those that were made for the one picked next."""
    state = control.state
    if (name := state.effect.name) and _is_own_effect(control.library, state):
        undone = control.history.replaced_settings if picks_effect else {}
        settings = _untinted(control, name, settings_of(state) | undone)
        control.connection.hass.data[MEMORY].async_keep(control.light, name, settings)


def _settings_to_pick(
    control: Control, command: LightCommand, name: str, look: Look | None
) -> Settings:
    scene, state = control.scene, control.state
    if look:
        # A scene that only names a look follows it when it is saved again.
        return settings_in(look) | usable(control.library, scene.entity_settings if scene else {})
    if name != (state.effect.name or EFFECT_OFF) or not _is_own_effect(control.library, state):
        settings = control.connection.hass.data[MEMORY].recall(control.light, name)
    elif command.color == state.color:
        settings = settings_of(state)
    else:
        settings = _untinted(control, name, settings_of(state))
    if name != EFFECT_OFF:
        settings |= control.history.recent_settings
    return usable(control.library, settings | (scene.settings if scene else {}))


def _untinted(control: Control, effect: str, settings: Settings) -> Settings:
    """Return settings as they were before a picked colour took the palette's place."""
    if settings[PALETTE] != PICKED_COLOR:
        return settings
    left = control.connection.hass.data[MEMORY].recall(control.light, effect)
    return settings | {PALETTE: left[PALETTE]}


def _has_own_colors(library: Library, effect: Effect, chosen: str | None) -> bool:
    is_own = chosen in (None, OWN_PALETTE, PICKED_COLOR)
    palette = library.catalog.palettes.find(effect.palette if is_own else chosen)
    return effect.uses_palette and palette is not None and not palette.uses_color


def _is_own_effect(library: Library, state: LightState) -> bool:
    return not state.follows and not _running_look(library, state)


def _running_look(library: Library, state: LightState) -> Look | None:
    look = library.looks.find(state.look)
    # It may have been saved again since, with other settings.
    is_running = look and replace(look, name="") == look_of(state, state.effect.name or "")
    return look if is_running else None
