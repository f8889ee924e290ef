"""Announces a virtual node by mDNS, which ESPHome's `host` platform cannot do by itself."""

import contextlib
import ipaddress
from collections.abc import AsyncIterator, Sequence

import ifaddr
from zeroconf import IPVersion, ServiceInfo
from zeroconf.asyncio import AsyncZeroconf

from .virtual_node import VirtualNode

SERVICE_TYPE = "_esphomelib._tcp.local."
LOOPBACK = "127.0.0.1"

# The rest come from the firmware. ESPHome compiles these two in for real boards only.
_HOST_RECORDS = {"platform": "Host", "network": "ethernet"}


def lan_addresses() -> list[str]:
    """Return this computer's IPv4 addresses that another one could reach."""
    addresses = (ip.ip for adapter in ifaddr.get_adapters() for ip in adapter.ips)
    return [a for a in addresses if isinstance(a, str) and not ipaddress.ip_address(a).is_loopback]


@contextlib.asynccontextmanager
async def advertise(
    node: VirtualNode, interfaces: Sequence[str] = (LOOPBACK,)
) -> AsyncIterator[None]:
    """Announce a running node on the interfaces with these IPv4 addresses, and withdraw it after.

    Raises OSError if the machine cannot join the multicast group.
    """
    async with contextlib.AsyncExitStack() as stack:
        # One responder for each interface, so that each network hears an address that it can reach.
        for interface in interfaces:
            service = ServiceInfo(
                SERVICE_TYPE,
                f"{node.name}.{SERVICE_TYPE}",
                server=f"{node.name}.local.",
                parsed_addresses=[interface if node.host == "0.0.0.0" else node.host],
                port=node.port,
                properties=_HOST_RECORDS | node.txt_records,
            )
            responder = await stack.enter_async_context(
                AsyncZeroconf(interfaces=[interface], ip_version=IPVersion.V4Only)
            )
            # The MAC makes the name unique, and probing would object to our own earlier records.
            announcements = await responder.async_register_service(
                service, cooperating_responders=True
            )
            await announcements
        yield
