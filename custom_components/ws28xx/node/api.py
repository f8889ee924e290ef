"""ESPHome API clients for a node's stored settings."""

from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from typing import Any

from aioesphomeapi import (
    APIClient,
    APIConnectionError,
    BadMACAddressAPIError,
    EncryptionPlaintextAPIError,
    InvalidEncryptionKeyAPIError,
    RequiresEncryptionAPIError,
)
from homeassistant.components import zeroconf
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import format_mac

from ..const import CONF_ENCRYPTION_KEY
from ..protocol import (
    NodeClient,
    NodeError,
    NotEncryptedError,
    Reports,
    UnreachableError,
    WrongKeyError,
    WrongNodeError,
    client_name,
)

# The client gives up on a silent node after four and a half of these.
_KEEPALIVE_SECONDS = 3

type Settings = Mapping[str, Any]


class KeyRejectedError(WrongKeyError):
    """The node turned a key down, after saying which MAC it has."""

    def __init__(self, mac: str) -> None:
        super().__init__()
        self.mac = mac


def with_key(settings: Settings, key: str | None) -> Settings:
    return {**settings, CONF_ENCRYPTION_KEY: key}


async def async_create_api(hass: HomeAssistant, settings: Settings, mac: str | None) -> APIClient:
    return APIClient(
        settings[CONF_HOST],
        settings[CONF_PORT],
        client_info=client_name("Home Assistant"),
        keepalive=_KEEPALIVE_SECONDS,
        zeroconf_instance=await zeroconf.async_get_instance(hass),
        noise_psk=settings.get(CONF_ENCRYPTION_KEY),
        expected_mac=mac and mac.replace(":", ""),
        timezone=hass.config.time_zone,
    )


@asynccontextmanager
async def async_visit(
    hass: HomeAssistant, settings: Settings, mac: str | None
) -> AsyncIterator[APIClient]:
    """Connect for one errand. Raises a NodeError."""
    api = await async_create_api(hass, settings, mac)
    try:
        await api.connect(login=True, log_errors=False)
        yield api
    except (APIConnectionError, TimeoutError) as error:
        raise node_error_of(error) from error
    finally:
        await api.disconnect(force=True)


async def async_probe(hass: HomeAssistant, settings: Settings, mac: str | None = None) -> Reports:
    """Connect and return what the node says of itself. Raises a NodeError."""
    async with async_visit(hass, settings, mac) as api:
        try:
            return await NodeClient(api).attach(mac=mac)
        except UnreachableError:
            if api.is_connected:
                raise
    # A node sends its clients away when its key changes, and is there again at once.
    async with async_visit(hass, settings, mac) as api:
        return await NodeClient(api).attach(mac=mac)


def node_error_of(error: Exception) -> NodeError:
    """Say what a failure to connect means for a node."""
    match error:
        case BadMACAddressAPIError():
            return WrongNodeError()
        case InvalidEncryptionKeyAPIError(received_mac=str(mac)):
            return KeyRejectedError(format_mac(mac))
        case RequiresEncryptionAPIError() | InvalidEncryptionKeyAPIError():
            return WrongKeyError()
        case EncryptionPlaintextAPIError():
            return NotEncryptedError()
        case _:
            return UnreachableError()
