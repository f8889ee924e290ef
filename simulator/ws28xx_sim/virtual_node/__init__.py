"""Runs the firmware's `host` build as a node that stands for one of the boards."""

import asyncio
import contextlib
import fcntl
import os
import re
import signal
import socket
from pathlib import Path
from typing import BinaryIO, Self

from ..build import virtual_node_program
from ..errors import UserError
from .capture import Capture, Frame, Line
from .identity import parse_mac, saved_mac

__all__ = ["Frame", "Line", "NodeError", "VirtualNode"]

_START_SECONDS = 60
_STOP_SECONDS = 10


class NodeError(UserError):
    """The node could not start, or ended unasked."""


class VirtualNode:
    """A node that runs inside `async with`, and keeps its port, MAC and state over a restart.

    Port 0 takes any free port. `memory` replaces the board's budget for pixels, in bytes, and
    `stream_port` the port for DDP.
    """

    def __init__(
        self,
        state_dir: str | Path,
        *,
        board: str = "esp32",
        host: str = "127.0.0.1",
        port: int = 0,
        mac: str | None = None,
        memory: int | None = None,
        stream_port: int | None = None,
    ) -> None:
        self.state_dir = Path(state_dir).absolute()
        self.state_dir.mkdir(parents=True, exist_ok=True)
        self.log_path = self.state_dir / "node.log"
        self.board = board
        self.host = host
        self.port = port
        self.mac = saved_mac(self.state_dir) if mac is None else parse_mac(mac)
        self.memory = memory
        self.stream_port = stream_port
        # Whether its starts follow a brown-out.
        self.browned_out = False
        # The firmware reports these two when it starts.
        self.name = ""
        self.txt_records: dict[str, str] = {}

        self._lines: dict[int, Line] = {}
        self._process: asyncio.subprocess.Process | None = None
        self._capture: Capture | None = None
        self._supervisor: asyncio.Task[NodeError | None] | None = None
        self._asked_to_end = False

    async def __aenter__(self) -> Self:
        await self.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()

    @property
    def pid(self) -> int | None:
        """The node's process, while it runs."""
        return self._process.pid if self._process else None

    def line(self, pin: int) -> Line:
        """Return a pin's frames, recent ones included. Only pins asked for here cost any time."""
        if pin not in self._lines:
            self._lines[pin] = Line()
            if self._capture:
                self._capture.catch_up(pin)
        return self._lines[pin]

    def drive(self, pin: int, *, high: bool | None) -> None:
        """Hold an input's pin high or low from outside, or with None let go of it."""
        new = self.state_dir / f"gpio{pin}.new"
        new.write_text("" if high is None else str(int(high)))
        new.replace(new.with_suffix(""))

    async def start(self) -> None:
        """Return once the node has restored its state and takes connections."""
        if self._process:
            raise NodeError("the virtual node is already running")
        program = await asyncio.to_thread(virtual_node_program)
        for line in self._lines.values():
            line.frames.clear()
        self._asked_to_end = False
        process, capture = self._process, self._capture = await self._spawn(program)
        self._supervisor = asyncio.create_task(self._supervise(process, capture))
        try:
            description = await asyncio.wait_for(capture.description, _START_SECONDS)
        except TimeoutError:
            await self.kill()
            raise NodeError(f"the virtual node did not start: see {self.log_path}") from None
        except asyncio.CancelledError:
            await self.kill()
            raise
        if description is None:
            await self.wait()
            raise NodeError("the virtual node was stopped as it started")
        self.name, *records = description.splitlines()
        self.txt_records = dict(record.split("=", 1) for record in records)

    async def stop(self) -> None:
        """Shut down cleanly, saving the state. Does nothing if the node is not running."""
        try:
            await asyncio.wait_for(self._end(signal.SIGTERM), _STOP_SECONDS)
        except TimeoutError:
            await self.kill()

    async def kill(self) -> None:
        """Cut the power: what the node has not saved is lost."""
        await self._end(signal.SIGKILL)

    async def wait(self) -> None:
        """Wait until the node ends, and raise NodeError if nothing here asked it to."""
        if self._supervisor and (error := await asyncio.shield(self._supervisor)):
            raise error

    async def _end(self, how: signal.Signals) -> None:
        if self._process and self._supervisor:
            self._asked_to_end = True
            with contextlib.suppress(ProcessLookupError):
                self._process.send_signal(how)
            await asyncio.shield(self._supervisor)

    async def _spawn(self, program: Path) -> tuple[asyncio.subprocess.Process, Capture]:
        with self._claim_log() as log, self._listen() as listener, contextlib.ExitStack() as undo:
            self.port = listener.getsockname()[1]
            ours, theirs = socket.socketpair()
            undo.enter_context(ours)
            with theirs:
                process = await asyncio.create_subprocess_exec(
                    program,
                    env=self._environment(listener, theirs),
                    pass_fds=(listener.fileno(), theirs.fileno()),
                    stdin=asyncio.subprocess.DEVNULL,
                    stdout=log,
                    stderr=log,
                    # Ctrl-C is for the launcher, which may have other things to stop first.
                    start_new_session=True,
                )
                capture = Capture(ours, self._lines)
            undo.pop_all()
        return process, capture

    def _claim_log(self) -> BinaryIO:
        """Lock the log. The node inherits it, and so holds the folder for as long as it lives."""
        log = self.log_path.open("ab")
        try:
            fcntl.flock(log, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            log.close()
            raise NodeError(f"another virtual node is using {self.state_dir}") from None
        log.truncate(0)
        return log

    def _listen(self) -> socket.socket:
        try:
            listener = socket.create_server((self.host, self.port))
        except (OSError, OverflowError) as error:
            reason = str(error).partition(" (while")[0]
            raise NodeError(f"cannot listen on {self.host}:{self.port}: {reason}") from error
        listener.setblocking(False)
        return listener

    def _environment(self, listener: socket.socket, link: socket.socket) -> dict[str, str]:
        settings = {
            "ESPHOME_PREFDIR": self.state_dir,
            "WS28XX_API_SOCKET": listener.fileno(),
            "WS28XX_BOARD": self.board,
            "WS28XX_BROWNED_OUT": self.browned_out or None,
            "WS28XX_LAUNCHER_SOCKET": link.fileno(),
            "WS28XX_MAC": self.mac.replace(":", ""),
            "WS28XX_MEMORY": self.memory,
            "WS28XX_STATE_DIR": self.state_dir,
            "WS28XX_STREAM_PORT": self.stream_port,
        }
        return {k: str(v) for k, v in {**os.environ, **settings}.items() if v is not None}

    async def _supervise(
        self, process: asyncio.subprocess.Process, capture: Capture
    ) -> NodeError | None:
        try:
            status = await process.wait()
        finally:
            capture.close()
            self._process = self._capture = None
        if self._asked_to_end:
            return None
        if status < 0:
            reason = f"{signal.strsignal(-status)}; see {self.log_path}"
        else:
            log = re.sub(r"\x1b\[[\d;]*m", "", self.log_path.read_text(errors="replace"))
            reason = log.strip().rpartition("\n")[2]
        error = NodeError(f"the virtual node stopped: {reason}")
        for line in self._lines.values():
            line.fail(error)
        return error
