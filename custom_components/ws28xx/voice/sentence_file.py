"""Keeps our file of custom sentences in step with the home. Assist loads them from nowhere else."""

import logging
from pathlib import Path
from typing import Any

from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.core import Event, HomeAssistant, callback, split_entity_id
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers.event import (
    async_track_state_added_domain,
    async_track_state_removed_domain,
)
from homeassistant.util.file import WriteError, write_utf8_file_atomic
from homeassistant.util.yaml import dump

from ..const import DOMAIN
from ..looks.collection import COLLECTION, EffectCollection
from .grammar import LANGUAGE, grammar
from .matching import short_names
from .surroundings import DOMAINS, Surroundings

_LOGGER = logging.getLogger(__name__)

# Not ws28xx.yaml, which is what people call a file of their own sentences for our intents.
_NAME = f"{DOMAIN}_generated.yaml"
# A file is ours if it starts with this, whichever format follows.
_MARK = "# WS28xx sentences for Assist, format "
_HEADER = f"""\
{_MARK}1.
# The integration rewrites this file, so put sentences of your own in another one.
# If you have removed the integration, delete this file.
"""


class SentenceFile:
    """The file exists while one of our lights is exposed, so it goes with the last node."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._path = Path(hass.config.path("custom_sentences", LANGUAGE, _NAME))
        self._written_for: object = None
        self._is_due = self._is_updating = self._has_warned = False

    @callback
    def async_start(self) -> None:
        hass = self._hass
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._changed, _is_in_our_domains)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._changed)
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._changed)
        hass.bus.async_listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, self._changed)
        async_track_state_added_domain(hass, DOMAINS, self._changed)
        async_track_state_removed_domain(hass, DOMAINS, self._changed)
        async_listen_entity_updates(hass, conversation.DOMAIN, self._changed)
        hass.data[COLLECTION].async_add_listener(self._changed)
        self._changed()

    @callback
    def _changed(self, event: Event[Any] | None = None) -> None:
        self._is_due = True
        if not self._is_updating:
            self._is_updating = True
            self._hass.async_create_task(self._async_catch_up(), eager_start=False)

    async def _async_catch_up(self) -> None:
        """Let the changes that arrive during one write share the next. They come in bursts."""
        try:
            while self._is_due:
                self._is_due = False
                await self._async_update()
        finally:
            self._is_updating = False

    async def _async_update(self) -> None:
        hass, collection = self._hass, self._hass.data[COLLECTION]
        home = Surroundings.of(hass)
        if (inputs := (home, collection.names, collection.catalog)) == self._written_for:
            return
        try:
            is_new = await hass.async_add_executor_job(self._store, home, collection)
        except (OSError, WriteError) as error:
            if not self._has_warned:
                _LOGGER.warning("Cannot update Assist's sentences in %s: %s", self._path, error)
            self._written_for, self._has_warned = None, True
            return
        self._written_for, self._has_warned = inputs, False
        # The reload action would read configuration.yaml again, or else miss en-GB and en-US.
        if is_new and (agent := get_agent_manager(hass).default_agent):
            await agent.async_reload()

    def _store(self, home: Surroundings, collection: EffectCollection) -> bool:
        """Return whether the file changed."""
        old = self._path.read_bytes() if self._path.is_file() else None
        is_ours = old is not None and old.startswith(_MARK.encode())
        if not home.lights:
            if is_ours:
                self._path.unlink()
            return is_ours
        if old is not None and not is_ours:
            raise FileExistsError("that file is not the integration's. Give it another name")
        new = (_HEADER + dump(grammar(home, collection.names, short_names(collection)))).encode()
        if new != old:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            write_utf8_file_atomic(str(self._path), new, mode="wb")
        return new != old


@callback
def _is_in_our_domains(data: er.EventEntityRegistryUpdatedData) -> bool:
    return split_entity_id(data["entity_id"])[0] in DOMAINS
