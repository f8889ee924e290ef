"""The intent that skips to a playlist's next item."""

from homeassistant.core import State

from ..const import NEXT_IN_PLAYLIST
from ..lighting.playlists import ATTR_PLAYLIST_ITEM
from .answers import AnswerError, being, named
from .handler import LightIntent, Request


class NextInPlaylist(LightIntent):
    """Skips on those of the lights that play a playlist."""

    intent_type = "Ws28xxNextInPlaylist"
    title = "Skip in an LED strip's playlist"
    description = "Skips to the next item of the playlist of effects that an LED strip is playing"

    async def _async_act(self, request: Request) -> str:
        return await async_skip(request)


def playing(request: Request) -> list[State]:
    return [light for light in request.lights if light.attributes.get(ATTR_PLAYLIST_ITEM)]


async def async_skip(request: Request) -> str:
    if not (lights := playing(request)):
        raise AnswerError(f"{being(request.lights)} not playing a playlist.")
    await request.async_call(NEXT_IN_PLAYLIST, lights)
    return f"Skipped ahead on {named(lights)}."
