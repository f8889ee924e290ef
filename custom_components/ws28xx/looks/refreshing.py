"""Bringing a light up to date with the files of its effect and palette."""

import zlib
from dataclasses import replace

from ..effects.assets import effect_asset
from ..protocol import Asset, LightCommand, LightState
from .collection import EffectCollection


def refreshing(collection: EffectCollection, state: LightState) -> LightCommand | None:
    """Return the command for the files that have changed, if any have."""
    if state.follows:
        return None
    command = unchanged = LightCommand(light=state.light)
    if effect := collection.catalog.effects.find(state.effect.name):
        asset = effect_asset(effect, collection.catalog)
        if _differs(asset, state.effect):
            command = replace(command, effect=asset)
            if state.long_strip.length:
                # With its time, since the other lights may be refreshed later.
                command = replace(
                    command, long_strip=state.long_strip, at_us=state.at_us, phase_us=state.phase_us
                )
    if palette := collection.catalog.palettes.find(state.palette.name):
        asset = collection.palette(palette.name)
        if _differs(asset, state.palette):
            command = replace(command, palette=asset)
    if command == unchanged:
        return None
    return replace(command, look=state.look, background=state.background)


def _differs(asset: Asset, reference: Asset) -> bool:
    forms = asset, asset.for_first_release
    return all(zlib.crc32(form.encode()) != reference.checksum for form in forms)
