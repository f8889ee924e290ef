"""Between a light and a saved playlist: making it for the light's strip, and keeping it fresh."""

import asyncio
import logging
from dataclasses import fields, replace
from typing import Any

from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.async_ import create_eager_task

from ..effects.names import EFFECT_OFF
from ..looks.collection import COLLECTION
from ..looks.saved import Look
from ..node.connection import NodeConnection
from ..node.devices import Part, parts_of
from ..playlists.items import check_size, playable
from ..playlists.keeper import PLAYLISTS
from ..playlists.saved import TURN_OFF, SavedPlaylist
from ..problems import invalid
from ..protocol import NO_ASSET, OWN_COLOR, LightCommand, LightState, Playlist, PlaylistItem
from .looks import with_levels, with_look
from .settings import DEFAULTS, SLIDERS, settings_of
from .target import TargetLight

_LOGGER = logging.getLogger(__name__)

ATTR_PLAYLIST_ITEM = "playlist_item"
ATTR_PLAYLIST_POSITION = "playlist_position"

_FULL = 255
_AS_IN_A_COMMAND = {each.name for each in fields(PlaylistItem)} - {"duration_ms"}


def saved_playlist(target: TargetLight, name: str | None) -> SavedPlaylist | None:
    return target.connection.hass.data[PLAYLISTS].find(name)


def with_playlist(target: TargetLight, command: LightCommand, saved: SavedPlaylist) -> LightCommand:
    """Make a command start a playlist, which takes the place of the effect."""
    if command.is_override:
        raise invalid("playlist_is_no_notification", name=saved.name)
    playlist, brightness = _for_node(target, saved)
    command = with_levels(target, command, Look(effect=EFFECT_OFF, brightness=brightness))
    return replace(command, effect=NO_ASSET, playlist=playlist)


def playlist_attributes(state: LightState) -> dict[str, Any]:
    """Return what plays, and the settings that a snapshot needs. A playlist has no sliders."""
    if not (state.playlist and state.on and state.background):
        return dict.fromkeys((ATTR_PLAYLIST_ITEM, ATTR_PLAYLIST_POSITION))
    settings = {key: each for key, each in settings_of(state).items() if key not in SLIDERS}
    return {
        ATTR_PLAYLIST_ITEM: state.item_name or EFFECT_OFF,
        ATTR_PLAYLIST_POSITION: (state.item or 0) + 1,
        **({} if state.follows else settings),
    }


def is_playing(target: TargetLight, command: LightCommand) -> bool:
    """Return whether a light has the command's playlist already, and in its present form."""
    playing = None if target.state.follows else target.state.playlist
    return bool(command.playlist and playing and command.playlist.is_reported_as(playing))


@callback
def async_keep_playlists_fresh(connection: NodeConnection) -> None:
    """Refresh a node's playlists after each change of the collection, and whenever it is back."""
    hass, entry = connection.hass, connection.config_entry
    is_connected = False

    async def refresh() -> None:
        try:
            await async_refresh_playlists(connection)
        except HomeAssistantError as error:
            _LOGGER.warning("%s goes on with a playlist as it was: %s", entry.title, error)

    @callback
    def changed() -> None:
        if connection.data and any(state.playlist for state in connection.data.lights.states):
            # Not eagerly, so that an action that made the change is first, and gets any error.
            entry.async_create_task(hass, refresh(), eager_start=False)

    @callback
    def reported() -> None:
        nonlocal is_connected
        was_connected, is_connected = is_connected, connection.data is not None
        if not was_connected:
            changed()

    entry.async_on_unload(hass.data[COLLECTION].async_add_listener(changed))
    entry.async_on_unload(connection.async_add_listener(reported))
    reported()


async def async_refresh_playlists(connection: NodeConnection) -> None:
    """Give lights the present form of the playlists that they have."""
    parts = parts_of(connection.config_entry)
    await asyncio.gather(*(create_eager_task(_async_refresh(connection, part)) for part in parts))


async def _async_refresh(connection: NodeConnection, part: Part) -> None:
    while (reports := connection.data) and (reported := reports.lights.state_of(part.light_id)):
        target = TargetLight(
            connection=connection,
            reports=reports,
            light=part.light_id,
            strip_id=part.strip_id,
            subentry=part.subentry,
            context=None,
            at_us=reported.at_us or 0,
        )
        if (command := _refreshing(target)) is None:
            return
        if target.recent.is_answered.is_set():
            await target.async_send(command)
            return
        # A command that is under way may move the playlist's time.
        await target.recent.is_answered.wait()


def _refreshing(target: TargetLight) -> LightCommand | None:
    """Keep its time and its order, so that it is in step with lights that are refreshed later."""
    state = target.state
    saved = saved_playlist(target, state.playlist.name) if state.playlist else None
    if saved is None or state.follows:
        return None
    command = LightCommand(
        light=target.light,
        effect=NO_ASSET,
        playlist=_for_node(target, saved)[0],
        background=state.background,
        phase_us=state.phase_us,
        seed=state.seed,
        long_strip=state.long_strip if state.long_strip.length else None,
    )
    return None if is_playing(target, command) else command


def _for_node(target: TargetLight, saved: SavedPlaylist) -> tuple[Playlist, int | None]:
    """Return it, and if all of its items have a brightness, the one that shows them as saved."""
    turns = [
        (look, round(item.duration * 1000))
        for item in saved.items
        if (look := playable(target.collection, item.effect))
    ]
    if not turns:
        raise invalid("playlist_has_nothing", name=saved.name)
    brightest = max(look.brightness or _FULL for look, _ in turns)
    items = (
        replace(
            _item(target, look),
            duration_ms=duration_ms,
            brightness=look.brightness and round(look.brightness * _FULL / brightest),
        )
        for look, duration_ms in turns
    )
    end = playable(target.collection, saved.end) if saved.end and saved.end != TURN_OFF else None
    playlist = Playlist(
        name=saved.name,
        items=tuple(items),
        transition_ms=round(saved.transition * 1000),
        shuffles=saved.shuffle,
        repeats=saved.repeats,
        end=_item(target, end) if end else None,
        turns_off=saved.end == TURN_OFF,
    )
    check_size(playlist)
    return playlist, brightest if all(look.brightness for look, _ in turns) else None


def _item(target: TargetLight, look: Look) -> PlaylistItem:
    # Without the call's context, so that no scene has a say in it.
    command = with_look(replace(target, context=None), LightCommand(light=target.light), look)
    shown = {key: getattr(command, key) for key in _AS_IN_A_COMMAND}
    # What a node would assume takes none of its memory.
    assumed = DEFAULTS | {"color_2": OWN_COLOR, "color_3": OWN_COLOR}
    return PlaylistItem(**{key: each for key, each in shown.items() if each != assumed.get(key)})
