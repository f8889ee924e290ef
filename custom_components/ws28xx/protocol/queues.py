"""Commands that wait their turn, so that a burst floods neither the node nor the link."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable, Hashable
from dataclasses import dataclass, field

from .errors import BusyError, UnreachableError

MAX_WAITING = 1024

type Send = Callable[[], Awaitable[object]]


@dataclass
class _Turn:
    send: Send
    shape: object
    callers: list[asyncio.Future[None]] = field(default_factory=list)

    def end(self, error: Exception | None) -> None:
        for caller in self.callers:
            if caller.done():
                continue
            if error is None:
                caller.set_result(None)
            else:
                caller.set_exception(error)


class CommandQueues:
    """Each queue has one command under way, which can thus be sent again without overtaking."""

    def __init__(self) -> None:
        # The first turn of each queue is the one under way.
        self._turns: dict[Hashable, deque[_Turn]] = {}
        self._workers: set[asyncio.Task[None]] = set()
        self._closed = False

    async def run(self, queue: Hashable, send: Send, shape: object = None) -> None:
        """Run `send` in its turn, even if the caller gives up, and raise what it raises.

        It takes the place of the last one waiting if that has the same `shape`, other than None.
        Both callers then get its outcome.
        """
        if self._closed:
            raise UnreachableError
        turns = self._turns.setdefault(queue, deque())
        is_idle = not turns
        if len(turns) > 1 and shape is not None and turns[-1].shape == shape:
            turns[-1].send = send
        elif len(turns) > MAX_WAITING:
            raise BusyError
        else:
            turns.append(_Turn(send, shape))
        outcome = asyncio.get_running_loop().create_future()
        turns[-1].callers.append(outcome)
        if is_idle:
            worker = asyncio.create_task(self._work(queue, turns))
            self._workers.add(worker)
            worker.add_done_callback(self._workers.discard)
        await outcome

    async def until_idle(self) -> None:
        while busy := [worker for worker in self._workers if not worker.done()]:
            await asyncio.wait(busy)

    def close(self) -> None:
        """Fail all that is under way or waiting. None of it is ever sent later."""
        self._closed = True
        for worker in self._workers:
            worker.cancel()
        for turns in self._turns.values():
            for turn in turns:
                turn.end(UnreachableError())
        self._turns.clear()

    async def _work(self, queue: Hashable, turns: deque[_Turn]) -> None:
        while turns:
            try:
                await turns[0].send()
            except Exception as error:  # noqa: BLE001 - it goes to the callers
                turns.popleft().end(error)
            else:
                turns.popleft().end(None)
        del self._turns[queue]
