"""Keeps the demo's sockets on this computer."""

import os
import socket

import ifaddr
import zeroconf._core
from zeroconf import IPVersion
from zeroconf._utils.net import create_sockets

from ws28xx_sim.errors import UserError

HOST = "127.0.0.1"

type _MdnsSockets = tuple[socket.socket | None, list[socket.socket]]


def listen(port: int) -> socket.socket:
    """Listen on this port, or on any free one if it is 0."""
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        reason = os.strerror(error.errno or 0).lower()
        raise UserError(f"cannot use port {port} ({reason}): choose another with --port") from None


def listen_if_free(port: int) -> socket.socket:
    """Listen on this port, or on another if it is taken."""
    try:
        return listen(port)
    except UserError:
        return listen(0)


def adapter_names() -> list[str]:
    adapters = ifaddr.get_adapters()
    return [adapter.nice_name for adapter in adapters if HOST in (ip.ip for ip in adapter.ips)]


def confine_mdns() -> None:
    """Make every Zeroconf in this process speak and listen on loopback alone.

    No setting does this: Home Assistant leaves loopback out of the interfaces that it may use.
    """
    vars(zeroconf._core)["create_sockets"] = _mdns_sockets  # noqa: SLF001


def carries_mdns() -> bool:
    listener, senders = _mdns_sockets()
    for opened in filter(None, (listener, *senders)):
        opened.close()
    return bool(senders)


def _mdns_sockets(*_args: object, **_kwargs: object) -> _MdnsSockets:
    try:
        listener, senders = create_sockets([HOST], ip_version=IPVersion.V4Only)
        if listener and hasattr(socket, "SO_BINDTODEVICE"):
            # Linux would hand it the LAN's mDNS too, once any program has joined the group there.
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_BINDTODEVICE, b"lo")
    except OSError:
        return None, []
    return listener, senders
