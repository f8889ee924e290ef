"""Runs Home Assistant as a child process."""

import asyncio
import contextlib
import os
import signal
import subprocess
import sys
from pathlib import Path

from homeassistant.const import RESTART_EXIT_CODE

from ws28xx_sim.errors import UserError

from .configure import configure

_STOP_TIMEOUT_S = 8
_POLL_S = 0.05


def log_file(config: Path) -> Path:
    return config / "home-assistant.log"


async def run_home_assistant(config: Path, port: int) -> None:
    """Run it, again whenever it asks for a restart, until it shuts down or this is cancelled."""
    console = config / "console.log"
    status = RESTART_EXIT_CODE
    while status == RESTART_EXIT_CODE:
        configure(config, port)
        process = _spawn(config, port, console)
        try:
            status = await _exit_status(process)
        finally:
            await _stop(process)
    if status != 0:
        raise UserError(f"Home Assistant stopped with status {status}: see {console}")


def _spawn(config: Path, port: int, console: Path) -> subprocess.Popen[bytes]:
    """Start it in one step, so that no cancellation can come between the start and the clean-up."""
    with console.open("wb") as output:
        return subprocess.Popen(
            [sys.executable, "-Pm", f"{__package__}.launcher", "--skip-pip", "--config", config],
            # If it cannot have its address, Home Assistant tries this port on every interface.
            # Naming the same port makes that fail too.
            env={**os.environ, "SETUP_PORT": str(port)},
            stdin=subprocess.PIPE,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )


async def _exit_status(process: subprocess.Popen[bytes]) -> int:
    while (status := process.poll()) is None:  # noqa: ASYNC110
        await asyncio.sleep(_POLL_S)
    return status


async def _stop(process: subprocess.Popen[bytes]) -> None:
    with process:
        process.terminate()
        try:
            with contextlib.suppress(TimeoutError):
                await asyncio.wait_for(_exit_status(process), _STOP_TIMEOUT_S)
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
