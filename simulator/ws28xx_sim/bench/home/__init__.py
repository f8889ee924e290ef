"""A real Home Assistant in a process of its own, which measures itself when asked."""

import asyncio
import json
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from typing import Any

from ws28xx_sim.demo import loopback
from ws28xx_sim.demo.configure import configure
from ws28xx_sim.errors import UserError

_ANSWER_SECONDS = 240
_STOP_SECONDS = 60


class Home:
    """The far end is __main__.py."""

    def __init__(self, process: asyncio.subprocess.Process, log: Path) -> None:
        self._process = process
        self._log = log

    async def do(self, step: str, **arguments: object) -> Any:
        """Run a method of steps.Steps, and return its result."""
        assert self._process.stdin
        self._process.stdin.write(json.dumps([step, arguments]).encode() + b"\n")
        return await self.answer()

    async def answer(self) -> Any:
        assert self._process.stdout
        with suppress(TimeoutError):
            if line := await asyncio.wait_for(self._process.stdout.readline(), _ANSWER_SECONDS):
                return json.loads(line)
        raise UserError(f"Home Assistant did not answer. Its log:\n{self._log.read_text()[-4000:]}")


@asynccontextmanager
async def running_home(config: Path) -> AsyncIterator[Home]:
    """Start it on loopback, without this integration. It saves its state as it stops."""
    with loopback.listen(0) as free:
        port = free.getsockname()[1]
    configure(config, port)
    log = config / "console.log"
    with log.open("wb") as errors:
        process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-Pm", __package__, config, str(port)),
            stdin=asyncio.subprocess.PIPE,
            stdout=asyncio.subprocess.PIPE,
            stderr=errors,
            start_new_session=True,
        )
    assert process.stdin
    try:
        home = Home(process, log)
        await home.answer()
        yield home
        process.stdin.close()
        await asyncio.wait_for(process.wait(), _STOP_SECONDS)
    finally:
        with suppress(ProcessLookupError):
            process.kill()
        await process.wait()
