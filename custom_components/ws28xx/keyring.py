"""The keys that Home Assistant has for its nodes, by MAC.

A config entry holds the key in use, but it is written late, does not exist until its node is
locked, and can be deleted while its node is away. The keyring covers those gaps.
"""

import asyncio
import base64
import secrets
from dataclasses import asdict, dataclass, field
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.dt import utcnow
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .protocol import NodeError

_KEY_BYTES = 32
_STORAGE_VERSION = 1
_MOST_FORMER_KEYS = 10
# Long enough for Home Assistant to restart.
_RELEASE_SECONDS = 300

_KEYRING: HassKey[Keyring] = HassKey(f"{DOMAIN}_keyring")


class KeyNotSavedError(NodeError):
    """A new key did not reach the disk, so no node may have it."""

    reason = "key_not_saved"


def parse_key(text: str) -> str | None:
    """Return a pasted key in its usual spelling. All zeros is ESPHome's word for no key."""
    try:
        key = base64.b64decode(text.strip().strip("\"'"), validate=True)
    except ValueError:
        return None
    return base64.b64encode(key).decode() if len(key) == _KEY_BYTES and any(key) else None


def esphome_key_in(entry: ConfigEntry, mac: str) -> str | None:
    """Return the key, if this is the built-in ESPHome integration's entry for the node."""
    ours = entry.domain == "esphome" and entry.unique_id == mac
    return parse_key(entry.data.get("noise_psk") or "") if ours else None


def esphome_key(hass: HomeAssistant, mac: str) -> str | None:
    entry = hass.config_entries.async_entry_for_domain_unique_id("esphome", mac)
    return esphome_key_in(entry, mac) if entry else None


@dataclass(repr=False)
class _NodeKeys:
    # Newest first. More than one only until the node has shown which it took.
    keys: list[str] = field(default_factory=list)
    # Never tried unasked, since a key may have been given up because it leaked.
    former_keys: list[str] = field(default_factory=list)
    # When the ESPHome integration, which shared the key, was removed.
    released_at: float | None = None


class Keyring:
    """Get the one instance from async_get_keyring()."""

    def __init__(self, hass: HomeAssistant, stored: dict[str, Any]) -> None:
        self._hass = hass
        self._nodes = {mac: _NodeKeys(**keys) for mac, keys in stored.items()}
        self._store = _store(hass)
        self._saving = asyncio.Lock()

    def keys(self, mac: str) -> list[str]:
        """Return the keys that Home Assistant may have given to this node."""
        return self._nodes.get(mac, _NodeKeys()).keys

    def former_keys(self, mac: str) -> list[str]:
        return self._nodes.get(mac, _NodeKeys()).former_keys

    def trusted_keys(self, mac: str) -> list[str]:
        """Return the keys by which the node may prove itself without a person's word."""
        shared = esphome_key(self._hass, mac)
        # The ESPHome integration can still hold a key that our entry has given up.
        entry = self._hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, mac)
        given_up = self.former_keys(mac) if entry and entry.data else []
        if shared is None or shared in self.keys(mac) + given_up:
            return self.keys(mac)
        return [*self.keys(mac), shared]

    def just_released(self, mac: str) -> bool:
        """Return whether the ESPHome integration has just had reason to clear the key."""
        since = self._nodes.get(mac, _NodeKeys()).released_at
        return since is not None and 0 <= utcnow().timestamp() - since < _RELEASE_SECONDS

    async def async_note_release(self, mac: str) -> None:
        self._nodes.setdefault(mac, _NodeKeys()).released_at = utcnow().timestamp()
        await self._async_save()

    async def async_new_key(self, mac: str) -> str:
        """Return a key that nobody has seen, once it is on the disk."""
        key = base64.b64encode(secrets.token_bytes(_KEY_BYTES)).decode()
        node = self._nodes.setdefault(mac, _NodeKeys())
        node.keys = [key, *node.keys]
        await self._async_save()
        # A store only logs a failure to write.
        stored = await _store(self._hass).async_load() or {}
        if key not in stored.get(mac, {}).get("keys", ()):
            node.keys = [each for each in node.keys if each != key]
            raise KeyNotSavedError
        return key

    async def async_settle(self, mac: str, key: str | None, *, replaces: str | None = None) -> None:
        """Note that the node has this key, or none. All its others become former keys."""
        if key is None and replaces is None and mac not in self._nodes:
            return
        known = [*self.trusted_keys(mac), *self.former_keys(mac)]
        given_up = dict.fromkeys([replaces, *self.keys(mac), *self.former_keys(mac)])
        self._nodes[mac] = _NodeKeys(
            # A key that only a person knew is theirs, and is never cleared.
            keys=[key] if key and key in known else [],
            former_keys=[each for each in given_up if each and each != key][:_MOST_FORMER_KEYS],
        )
        await self._async_save()

    async def _async_save(self) -> None:
        async with self._saving:
            await self._store.async_save({mac: asdict(keys) for mac, keys in self._nodes.items()})


def _store(hass: HomeAssistant) -> Store[dict[str, Any]]:
    return Store(hass, _STORAGE_VERSION, f"{DOMAIN}.keys", private=True, atomic_writes=True)


@singleton(_KEYRING, async_=True)
async def async_get_keyring(hass: HomeAssistant) -> Keyring:
    return Keyring(hass, await _store(hass).async_load() or {})
