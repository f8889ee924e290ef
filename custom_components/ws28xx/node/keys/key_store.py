"""The file behind the keyring. Nothing counts as saved until it has been read back."""

import asyncio
import logging
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import voluptuous as vol
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.util.dt import utcnow

from ...const import DOMAIN
from ...problems import async_warn

_LOGGER = logging.getLogger(__name__)

_VERSION = 1
# 2 added other_keys.
_MINOR_VERSION = 2
_NODE_SCHEMA = {
    "keys": [str],
    "other_keys": [str],
    "former_keys": [str],
    "released_at": vol.Any(None, int, float),
}
_SCHEMA = vol.Schema({str: _NODE_SCHEMA}, extra=vol.REMOVE_EXTRA)
# A store itself deals only with a file that is not JSON.
_DAMAGE = (HomeAssistantError, KeyError, NotImplementedError, OSError, TypeError, vol.Invalid)


@dataclass(repr=False)
class NodeKeys:
    """What is stored for one MAC."""

    # Newest first. More than one only until the node has shown which it took.
    keys: list[str] = field(default_factory=list)
    # Typed in, or of unknown origin. Someone else may rely on these, so they are never cleared.
    other_keys: list[str] = field(default_factory=list)
    # Never tried unasked, since a key may have been given up because it leaked.
    former_keys: list[str] = field(default_factory=list)
    # When the ESPHome integration, which shared the key, was removed.
    released_at: float | None = None


class KeyStore:
    """A damaged file is set aside and never written over, since keys may still be read from it."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._store = self._new_store()
        self._saving = asyncio.Lock()

    async def async_load(self) -> dict[str, NodeKeys]:
        try:
            stored = _SCHEMA(await self._store.async_load() or {})
        except _DAMAGE:
            await self._async_set_aside()
            return {}
        return {mac: NodeKeys(**keys) for mac, keys in stored.items()}

    async def async_save(self, nodes: Mapping[str, NodeKeys]) -> bool:
        """Return whether the keys are on the disk. A store only logs a failure to write."""
        async with self._saving:
            stored = {mac: asdict(keys) for mac, keys in nodes.items()}
            await self._store.async_save(stored)
            try:
                return await self._new_store().async_load() == stored
            except _DAMAGE:
                return False

    def _new_store(self) -> Store[dict[str, Any]]:
        return Store(
            self._hass,
            _VERSION,
            f"{DOMAIN}.keys",
            minor_version=_MINOR_VERSION,
            private=True,
            atomic_writes=True,
        )

    async def _async_set_aside(self) -> None:
        path = Path(self._store.path)
        aside = path.with_name(f"{path.name}.corrupt.{utcnow():%Y%m%dT%H%M%S}")
        try:
            path = await self._hass.async_add_executor_job(path.rename, aside)
        except OSError:
            self._store.make_read_only()
        _LOGGER.error("The file of keys cannot be read. It is kept as %s", path)
        async_warn(self._hass, "damaged_keys", "damaged_keys", {"path": str(path)})
