"""What the names in a playlist stand for now. Those that cannot play are passed over."""

from dataclasses import replace

from homeassistant.core import HomeAssistant, callback

from ..effects.names import EFFECT_OFF, SEGMENTS_ONLY, key_of
from ..looks.broken import lack_of
from ..looks.collection import EffectCollection, nearest
from ..looks.saved import Look
from ..problems import as_code, async_keep_only_issues, async_warn, invalid
from ..protocol import MAX_PLAYLIST_ASSET_BYTES, LightCommand, Playlist, PlaylistItem
from .saved import SavedPlaylist

_ISSUE = "playlist_lacks"


def look_called(collection: EffectCollection, name: str) -> Look | None:
    """Return a saved look, or else an effect at its defaults, whether or not it can play."""
    if key_of(name) == key_of(EFFECT_OFF):
        return Look(effect=EFFECT_OFF)
    effect = collection.catalog.effect_called(name)
    return collection.looks.find(name) or (Look(effect=effect.name) if effect else None)


def playable(collection: EffectCollection, name: str) -> Look | None:
    look = look_called(collection, name)
    can_play = look and not _needs_segments(look) and not lack_of(look, collection.catalog)
    return look if can_play else None


def with_present_names(collection: EffectCollection, playlist: SavedPlaylist) -> SavedPlaylist:
    """Spell each name as the effect list does, which follows a look that has been renamed."""

    def present(name: str) -> str:
        look = look_called(collection, name)
        return (look.name or look.effect) if look else name

    items = tuple(replace(item, effect=present(item.effect)) for item in playlist.items)
    return replace(playlist, items=items, end=playlist.end and present(playlist.end))


def check_items(collection: EffectCollection, playlist: SavedPlaylist) -> None:
    """Raise the reason why a node could not play all of it."""
    shown = []
    for name in playlist.names_in_it:
        look = look_called(collection, name)
        if collection.playlists.find(name) and not (look and name in (look.name, look.effect)):
            raise invalid("playlist_in_playlist", name=name)
        if look is None:
            others = [each for each in collection.names if not collection.playlists.find(each)]
            raise invalid("unknown_effect", name=name, nearest=nearest(name, others))
        if _needs_segments(look):
            raise invalid("playlist_look_has_segments", name=look.name)
        command = collection.with_look(LightCommand(light=0), look)
        shown.append(PlaylistItem(effect=command.effect, palette=command.palette))
    check_size(Playlist(name=playlist.name, items=tuple(shown)))


def check_size(playlist: Playlist) -> None:
    if playlist.asset_bytes > MAX_PLAYLIST_ASSET_BYTES:
        raise invalid(
            "playlist_too_large",
            name=str(playlist.name),
            size=str(playlist.asset_bytes),
            most=str(MAX_PLAYLIST_ASSET_BYTES),
        )


@callback
def async_report_lacks(
    hass: HomeAssistant, collection: EffectCollection, playlists: list[SavedPlaylist]
) -> None:
    """Leave one repair issue for each playlist that has to pass something over."""
    issues = {}
    for playlist in playlists:
        if lacking := [name for name in playlist.names_in_it if not playable(collection, name)]:
            name = as_code(playlist.name)
            missing = ", ".join(f"`{as_code(each)}`" for each in lacking)
            issues[f"{_ISSUE}_{name}"] = {"name": name, "missing": missing}
    async_keep_only_issues(hass, _ISSUE, issues)
    for issue_id, placeholders in issues.items():
        async_warn(hass, issue_id, _ISSUE, placeholders)


def _needs_segments(look: Look) -> bool:
    # A playlist belongs to one light, so it cannot give segments pictures of their own.
    return look.effect == SEGMENTS_ONLY or any(each.on and each.look for each in look.segments)
