"""The keys that Home Assistant has for its nodes, by MAC.

A config entry holds the key in use, but it is written late, does not exist until its node is
locked, and can be deleted while its node is away. The keyring covers those gaps. If its own file
is lost, it starts again from the entries.
"""

import base64
import secrets

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.dt import utcnow
from homeassistant.util.hass_dict import HassKey

from ...const import CONF_ENCRYPTION_KEY, CONF_KEY_IS_OURS, DOMAIN
from ...protocol import NodeError
from .key_store import KeyStore, NodeKeys

_KEY_BYTES = 32
_MOST_FORMER_KEYS = 10
# Long enough for Home Assistant to restart.
_RELEASE_SECONDS = 300

_KEYRING: HassKey[Keyring] = HassKey(f"{DOMAIN}_keyring")


class KeyNotSavedError(NodeError):
    """A key did not reach the disk, so nothing may be done that relies on the keyring's copy."""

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


class Keyring:
    """Get the one instance from async_get_keyring()."""

    def __init__(self, hass: HomeAssistant, store: KeyStore, nodes: dict[str, NodeKeys]) -> None:
        self._hass = hass
        self._store = store
        self._nodes = nodes
        for entry in hass.config_entries.async_entries(DOMAIN):
            self._take_in(entry)

    def keys(self, mac: str) -> list[str]:
        """Return the keys that Home Assistant may have given to this node."""
        return self._of(mac).keys

    def kept_keys(self, mac: str) -> list[str]:
        """Return the keys that the node may have, whoever gave them."""
        return self.keys(mac) + self._of(mac).other_keys

    def former_keys(self, mac: str) -> list[str]:
        return self._of(mac).former_keys

    def trusted_keys(self, mac: str) -> list[str]:
        """Return the keys by which the node may prove itself without a person's word."""
        return list(dict.fromkeys(self.kept_keys(mac) + self._shared_keys(mac)))

    def just_released(self, mac: str) -> bool:
        """Return whether the ESPHome integration has just had reason to clear the key."""
        since = self._of(mac).released_at
        return since is not None and 0 <= utcnow().timestamp() - since < _RELEASE_SECONDS

    async def async_note_release(self, mac: str) -> None:
        self._nodes.setdefault(mac, NodeKeys()).released_at = utcnow().timestamp()
        await self._store.async_save(self._nodes)

    async def async_new_key(self, mac: str) -> str:
        """Return a key that nobody has seen, once it is on the disk."""
        key = base64.b64encode(secrets.token_bytes(_KEY_BYTES)).decode()
        node = self._nodes.setdefault(mac, NodeKeys())
        node.keys = [key, *node.keys]
        if not await self._store.async_save(self._nodes):
            node.keys = [each for each in node.keys if each != key]
            raise KeyNotSavedError
        return key

    async def async_keep(self, entry: ConfigEntry) -> None:
        """Put an entry's key on the disk before the entry lets go of it. Raises a NodeError."""
        self._take_in(entry)
        if self.kept_keys(str(entry.unique_id)) and not await self._store.async_save(self._nodes):
            raise KeyNotSavedError

    async def async_settle(self, mac: str, key: str | None, *, replaces: str | None = None) -> None:
        """Note that the node has this key, or none. All its others become former keys.

        Raises a NodeError if the entry holds the only copy of the key that this one `replaces`.
        """
        if key is None and replaces is None and mac not in self._nodes:
            return
        before = self._of(mac)
        is_ours = key in before.keys + before.former_keys + self._shared_keys(mac)
        given_up = dict.fromkeys([replaces, *self.kept_keys(mac), *before.former_keys])
        self._nodes[mac] = NodeKeys(
            keys=[key] if key and is_ours else [],
            other_keys=[key] if key and not is_ours else [],
            former_keys=[each for each in given_up if each and each != key][:_MOST_FORMER_KEYS],
        )
        if not await self._store.async_save(self._nodes) and replaces not in (None, key):
            self._nodes[mac] = before
            raise KeyNotSavedError

    def _of(self, mac: str) -> NodeKeys:
        return self._nodes.get(mac, NodeKeys())

    def _shared_keys(self, mac: str) -> list[str]:
        shared = esphome_key(self._hass, mac)
        # The ESPHome integration can still hold a key that our entry has given up.
        entry = self._hass.config_entries.async_entry_for_domain_unique_id(DOMAIN, mac)
        given_up = self.former_keys(mac) if entry and entry.data else []
        return [shared] if shared and shared not in given_up else []

    def _take_in(self, entry: ConfigEntry) -> None:
        mac, key = str(entry.unique_id), entry.data.get(CONF_ENCRYPTION_KEY)
        if key and key not in self.kept_keys(mac) + self.former_keys(mac):
            node = self._nodes.setdefault(mac, NodeKeys())
            (node.keys if entry.data.get(CONF_KEY_IS_OURS) else node.other_keys).append(key)


@singleton(_KEYRING, async_=True)
async def async_get_keyring(hass: HomeAssistant) -> Keyring:
    store = KeyStore(hass)
    return Keyring(hass, store, await store.async_load())
