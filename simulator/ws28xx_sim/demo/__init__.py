"""`ws28xx demo`: a real Home Assistant, a virtual node, and strips of seven chips."""

import argparse
import asyncio
import contextlib
import os
import signal
from collections.abc import Coroutine
from pathlib import Path

from ws28xx_sim.build import virtual_node_program

from .directory import DemoDirectory


def add_arguments(parser: argparse.ArgumentParser) -> None:
    state = Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local" / "state")
    parser.add_argument(
        "--port",
        type=_port,
        default=8123,
        metavar="P",
        help="Home Assistant's port on loopback, or 0 for any free one (default: %(default)s)",
    )
    parser.add_argument(
        "--dir",
        type=Path,
        default=state / "ws28xx" / "demo",
        metavar="D",
        help="where the demo keeps its state and writes demo.json (default: %(default)s)",
    )


def run(args: argparse.Namespace) -> int:
    directory = DemoDirectory(args.dir.expanduser().absolute())
    # Until the loop runs, SIGTERM is Ctrl-C, so that it stops a build too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with contextlib.suppress(KeyboardInterrupt), directory.claimed():
        virtual_node_program()
        # This import takes a while, and a stale demo.json should not outlast it.
        from .session import run_demo  # noqa: PLC0415

        asyncio.run(_until_signalled(run_demo(directory, args.port)))
    return 0


async def _until_signalled(work: Coroutine[None, None, None]) -> None:
    task = asyncio.create_task(work)

    def stop() -> None:
        if not task.cancelling():  # A second Ctrl-C must not cut the clean-up short.
            task.cancel()

    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(number, stop)
    with contextlib.suppress(asyncio.CancelledError):
        await task


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)
