"""What choosing an effect or a colour means for a light that may be running an effect.

A scene sets a light, its speed, its palette and its sliders all at once, and skips those that
already match. So nothing here changes a setting on a call that could come from a scene, which
always has both a colour and an effect.
"""

import zlib
from dataclasses import replace

from .effects import Effect
from .effects.assets import effect_asset
from .effects.names import EFFECT_OFF, OWN_PALETTE, PICKED_COLOR, SEGMENTS_ONLY, key_of
from .library import Library
from .looks import Look
from .protocol import NO_ASSET, Asset, LightCommand, LightState


def look_of(state: LightState) -> Look:
    return Look(
        effect=state.effect.name or EFFECT_OFF,
        palette=state.palette.name or OWN_PALETTE,
        speed=state.speed,
        sliders=state.sliders,
    )


def shown_effect(library: Library, state: LightState) -> str:
    """Return the name in the effect list that would bring this state back."""
    if not state.background:
        return SEGMENTS_ONLY
    # The look may have been saved again since, with other settings.
    if (look := library.looks.find(state.look)) and replace(look, name="") == look_of(state):
        return look.name
    return state.effect.name or EFFECT_OFF


def with_effect(
    library: Library, state: LightState | None, command: LightCommand, name: str
) -> LightCommand:
    """Add a choice from the effect list to a command."""
    if key_of(name) == key_of(SEGMENTS_ONLY):
        return replace(command, background=False)
    if look := library.looks.find(name):
        return library.with_look(command, look)
    if command.color is None and state is not None and state.palette.name == PICKED_COLOR:
        command = replace(command, palette=NO_ASSET)
    if key_of(name) == EFFECT_OFF:
        return replace(command, effect=NO_ASSET)
    return replace(command, effect=effect_asset(library.effect(name), library.catalog))


def with_picked_color(
    library: Library, state: LightState | None, command: LightCommand
) -> LightCommand:
    """Make sure that a colour picked during an effect is seen."""
    if state is None or state.effect.name is None:
        return command
    effect = library.catalog.effects.find(state.effect.name)
    if effect is None or not (effect.uses_color or effect.uses_palette):
        return replace(command, effect=NO_ASSET)
    return seen_in_color(library, command, effect, state.palette)


def seen_in_color(
    library: Library, command: LightCommand, effect: Effect, chosen: Asset | None
) -> LightCommand:
    """Swap in a palette of the light's colour, unless the effect shows that colour already."""
    palette = library.catalog.palettes.find((chosen and chosen.name) or effect.palette)
    if effect.uses_color or palette is None or palette.uses_color:
        return command
    return replace(command, palette=library.palette(PICKED_COLOR))


def refreshing(library: Library, state: LightState) -> LightCommand | None:
    """Return the command that brings a light up to date with files that have changed."""
    command = unchanged = LightCommand(light=state.light)
    if effect := library.catalog.effects.find(state.effect.name):
        asset = effect_asset(effect, library.catalog)
        if _differs(asset, state.effect):
            command = replace(command, effect=asset)
    if palette := library.catalog.palettes.find(state.palette.name):
        asset = library.palette(palette.name)
        if _differs(asset, state.palette):
            command = replace(command, palette=asset)
    if command == unchanged:
        return None
    return replace(command, look=state.look, background=state.background)


def _differs(asset: Asset, reference: Asset) -> bool:
    return zlib.crc32(asset.encode()) != reference.checksum
