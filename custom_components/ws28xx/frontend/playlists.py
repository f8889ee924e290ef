"""What the card's playlist editor needs. `card/src/playlists/model.ts` has the same shapes."""

from dataclasses import asdict

from homeassistant.core import HomeAssistant

from ..looks.collection import COLLECTION
from ..playlists.items import playable
from ..playlists.keeper import PLAYLISTS
from ..playlists.saved import DEFAULT_TRANSITION
from ..protocol import MAX_ITEM_SECONDS, MAX_PLAYLIST_ITEMS, MAX_REPEATS, MIN_ITEM_SECONDS
from .descriptions import Description


def describe_playlists(hass: HomeAssistant) -> Description:
    collection = hass.data[COLLECTION]
    return {
        "playlists": [asdict(each) for each in hass.data[PLAYLISTS].all],
        "playlist_rules": {
            "looks": [name for name in collection.looks.names if playable(collection, name)],
            "most_items": MAX_PLAYLIST_ITEMS,
            "least_seconds": MIN_ITEM_SECONDS,
            "most_seconds": MAX_ITEM_SECONDS,
            "most_repeats": MAX_REPEATS,
            "transition": DEFAULT_TRANSITION,
        },
    }
