"""What choosing an effect or a colour means for a light that may be running an effect."""

from dataclasses import replace

from ..effects import Effect
from ..effects.names import (
    EFFECT_OFF,
    OWN_PALETTE,
    PICKED_COLOR,
    SAME_AS_STRIP,
    SEGMENTS_ONLY,
    key_of,
)
from ..looks.collection import EffectCollection
from ..looks.saved import Look
from ..problems import invalid
from ..protocol import NO_ASSET, NO_LONG_STRIP, LightCommand, LightState, LongStrip
from .last_signs import EFFECT_NAMES, KINDS, TEXT
from .long_strips import joining
from .looks import running_look, with_levels, with_look
from .playlists import is_playing, saved_playlist, with_playlist
from .remembered import REMEMBERED
from .settings import (
    DEFAULTS,
    EXTRA_COLORS,
    PALETTE,
    Settings,
    changed,
    settings_in,
    settings_of,
    usable,
    with_settings,
)
from .target import TargetLight

# YAML reads a bare off as False, and a group passes on what its other lights call no effect.
_NO_EFFECT = {"false", "none", "solid", ""}


def shown_effect(target: TargetLight, state: LightState) -> str:
    """Return the name in the effect list that would bring this state back."""
    if state.follows:
        return SAME_AS_STRIP
    if look := running_look(target, state):
        return look.name
    return (state.running or EFFECT_OFF) if state.background else SEGMENTS_ONLY


def listed_name(collection: EffectCollection, name: str) -> str:
    """Return an entry of the effect list for any way of spelling it."""
    for special in (EFFECT_OFF, SEGMENTS_ONLY):
        if key_of(name) == key_of(special):
            return special
    saved = collection.playlists.find(name) or collection.looks.find(name)
    if found := saved or collection.catalog.effects.find(name):
        return found.name
    for special in (SAME_AS_STRIP, *KINDS):
        if key_of(name) == key_of(special):
            return special
    return EFFECT_OFF if key_of(name) in _NO_EFFECT else collection.effect(name).name


def is_same_as_strip(collection: EffectCollection, name: str) -> bool:
    is_taken = collection.looks.find(name) or collection.catalog.effects.find(name)
    return name == SAME_AS_STRIP and not is_taken


def with_effect(target: TargetLight, command: LightCommand, name: str) -> LightCommand:
    """Add an entry of the effect list to a command. One that is running goes on undisturbed."""
    collection = target.collection
    if name == SEGMENTS_ONLY:
        if not target.is_whole:
            raise invalid("not_a_whole_strip")
        return replace(command, background=False)
    command = replace(command, background=True)
    if is_same_as_strip(collection, name):
        if target.reports.board.is_first_release:
            raise invalid("needs_newer_firmware")
        return command if target.is_whole else following(command)
    if playlist := saved_playlist(target, name):
        command = _unless_playing(target, with_playlist(target, command, playlist), name)
    else:
        command = _with_look_or_effect(target, command, name)
    return joining(target, command, _place_to_take(target) or NO_LONG_STRIP)


def with_sign(target: TargetLight, command: LightCommand, named: Settings) -> LightCommand:
    """Add the settings to a command that has a sign. One that is showing goes on undisturbed."""
    state, sign = target.state, command.effect or NO_ASSET
    command = replace(command, background=True)
    settings = _settings_to_pick(target, command, str(sign.name), None) | named
    if sign.reference.checksum == state.effect.checksum and not state.follows:
        command, settings = replace(command, effect=None), changed(settings, settings_of(state))
    return with_settings(target.collection, command, settings)


def _place_to_take(target: TargetLight) -> LongStrip | None:
    return target.scene.long_strip if target.scene else None


def _keeps_place(target: TargetLight) -> bool:
    return _place_to_take(target) in (None, target.state.long_strip)


def _unless_playing(target: TargetLight, command: LightCommand, name: str) -> LightCommand:
    settings = _settings_to_pick(target, command, name, None)
    if is_playing(target, command) and _keeps_place(target):
        command = replace(command, effect=None, playlist=None)
        settings = changed(settings, settings_of(target.state))
    return with_settings(target.collection, command, settings)


def _with_look_or_effect(target: TargetLight, command: LightCommand, name: str) -> LightCommand:
    collection, state = target.collection, target.state
    look = collection.looks.find(name)
    # Also if it is running, so that one whose files have gone says so.
    whole_look = with_look(target, command, look) if look else command
    if look and not look.has_effect:
        return whole_look
    command = with_levels(target, command, look) if look else command
    settings = _settings_to_pick(target, command, name, look)
    if look and settings != settings_in(look):
        name, look = look.effect, None
    if name == shown_effect(target, replace(state, background=True)) and _keeps_place(target):
        return with_settings(collection, command, changed(settings, settings_of(state)))
    if look:
        return whole_look
    effect = NO_ASSET if name == EFFECT_OFF else collection.effect_asset(name)
    return with_settings(collection, replace(command, effect=effect), settings)


def with_picked_color(target: TargetLight, command: LightCommand, *, white: bool) -> LightCommand:
    """Make sure that a colour picked during an effect is seen."""
    collection, state = target.collection, target.state
    command = replace(command, background=True)
    if state.running is None and not state.follows:
        return command
    if state.effect.name == EFFECT_NAMES[TEXT] and not state.follows:
        return replace(command, palette=NO_ASSET)
    effect = collection.catalog.effects.find(state.effect.name)
    if effect and not state.follows and (effect.uses_color or effect.uses_palette):
        if not white:
            return seen_in_color(collection, command, effect, state.palette.name)
        if not effect.flashes and not _has_own_colors(collection, effect, state.palette.name):
            return command
    return with_settings(collection, replace(command, effect=NO_ASSET), DEFAULTS)


def seen_in_color(
    collection: EffectCollection, command: LightCommand, effect: Effect, chosen: str | None
) -> LightCommand:
    """Swap in a palette of the light's colour, unless the effect shows that colour already."""
    if effect.uses_color or not _has_own_colors(collection, effect, chosen):
        return command
    return replace(command, palette=collection.palette(PICKED_COLOR))


def following(command: LightCommand) -> LightCommand:
    """Leave only what is a segment's own while it shows its strip's look."""
    look: Settings = dict.fromkeys(("color", "whites", "kelvin", "effect", "look", *DEFAULTS))
    return replace(command, follows=True, playlist=None, **look)


def without_tint(target: TargetLight, command: LightCommand) -> LightCommand:
    """Give an effect its palette back, so that the day's white does not turn it grey."""
    state = target.state
    if state.effect.name is None or state.palette.name != PICKED_COLOR:
        return command
    left = usable(target.collection, _untinted(target, state.effect.name, settings_of(state)))
    return with_settings(target.collection, command, {PALETTE: left[PALETTE]})


def remember_settings(target: TargetLight, *, picks_effect: bool) -> None:
    """Keep the running effect's settings, without those that were made for the one picked next."""
    state = target.state
    if (name := state.running) and _is_own_effect(target):
        undone = target.recent.replaced_settings if picks_effect else {}
        settings = _untinted(target, name, settings_of(state) | undone)
        target.connection.hass.data[REMEMBERED].async_keep(target.light, name, settings)


def _settings_to_pick(
    target: TargetLight, command: LightCommand, name: str, look: Look | None
) -> Settings:
    scene, state = target.scene, target.state
    if look:
        # A scene that only names a look follows it when it is saved again.
        return settings_in(look) | usable(target.collection, scene.entity_settings if scene else {})
    if name != (state.running or EFFECT_OFF) or not _is_own_effect(target):
        settings = target.connection.hass.data[REMEMBERED].recall(target.light, name)
        if target.reports.board.is_first_release:
            # They were left on the board that this one replaced.
            settings |= {key: DEFAULTS[key] for key in EXTRA_COLORS}
    elif command.shade == state.shade:
        settings = settings_of(state)
    else:
        settings = _untinted(target, name, settings_of(state))
    if name != EFFECT_OFF:
        settings |= target.recent.recent_settings
    return usable(target.collection, settings | (scene.settings if scene else {}))


def _untinted(target: TargetLight, effect: str, settings: Settings) -> Settings:
    """Return settings as they were before a picked colour took the palette's place."""
    if settings[PALETTE] != PICKED_COLOR:
        return settings
    left = target.connection.hass.data[REMEMBERED].recall(target.light, effect)
    return settings | {PALETTE: left[PALETTE]}


def _has_own_colors(collection: EffectCollection, effect: Effect, chosen: str | None) -> bool:
    is_own = chosen in (None, OWN_PALETTE, PICKED_COLOR)
    palette = collection.catalog.palettes.find(effect.palette if is_own else chosen)
    return effect.uses_palette and palette is not None and not palette.uses_color


def _is_own_effect(target: TargetLight) -> bool:
    return not target.state.follows and not running_look(target, target.state)
