"""`ws28xx node`: a virtual node that runs until it is interrupted."""

import argparse
import asyncio
import contextlib
import os
import signal
from pathlib import Path

from .advertise import LOOPBACK, advertise, lan_addresses
from .build import virtual_node_program
from .virtual_node import VirtualNode


def add_arguments(parser: argparse.ArgumentParser) -> None:
    state_home = Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local" / "state")
    parser.add_argument(
        "--board",
        default="esp32",
        help="whose pins and channels it has: esp32 (default), esp32s3, esp32c3 or esp32c6",
    )
    parser.add_argument(
        "--port", type=int, default=6053, help="the API's port; 0 takes any (default: %(default)s)"
    )
    parser.add_argument(
        "--dir",
        type=Path,
        default=state_home / "ws28xx" / "node",
        help="where it keeps its MAC, strips and log (default: %(default)s)",
    )
    parser.add_argument(
        "--advertise",
        action="store_true",
        help="listen on every network and announce the node there; anyone on them can control it",
    )


def run(args: argparse.Namespace) -> int:
    # Until the loop runs, SIGTERM is Ctrl-C, so that it stops a build too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    interfaces = (lan_addresses() or [LOOPBACK]) if args.advertise else []
    host = "0.0.0.0" if args.advertise else LOOPBACK
    node = VirtualNode(args.dir, board=args.board, host=host, port=args.port)
    virtual_node_program()
    with contextlib.suppress(asyncio.CancelledError):
        asyncio.run(_serve(node, interfaces))
    return 0


async def _serve(node: VirtualNode, interfaces: list[str]) -> None:
    task = asyncio.current_task()
    assert task is not None
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(
            number, lambda: task.cancelling() or task.cancel()
        )
    async with node, advertise(node, interfaces):
        print(_instructions(node, interfaces), flush=True)
        await node.wait()


def _instructions(node: VirtualNode, interfaces: list[str]) -> str:
    address = f"host {' or '.join(interfaces or [node.host])}, port {node.port}"
    if not interfaces:
        discovery = "Only this computer can reach it; --advertise opens it to your network."
    elif interfaces == [LOOPBACK]:
        discovery = "This computer is on no network, so the node is announced on loopback only."
    else:
        discovery = "Home Assistant should also discover it by itself."
    return (
        f"{node.name} is running as an {node.board} with MAC {node.mac}.\n"
        "In Home Assistant, open Settings > Devices & services > Add integration > WS28xx,\n"
        f"and enter {address}.\n"
        f"{discovery}\n"
        f"Its log is {node.log_path}. Ctrl-C stops it."
    )
