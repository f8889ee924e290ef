"""A WebSocket client that can have several of the card's commands under way."""

import asyncio
import itertools


class Browser:
    def __init__(self, socket):
        self.socket = socket
        self._ids = itertools.count(1)
        self._answers = {}
        self._reading = asyncio.Lock()

    async def start(self, command, **fields):
        """Send a command, and return something to await its answer with."""
        number = next(self._ids)
        await self.socket.send_json({"id": number, "type": f"ws28xx/{command}", **fields})
        return self._answer(number)

    async def ask(self, command, **fields):
        answer = await (await self.start(command, **fields))
        assert answer["success"], answer
        return answer["result"]

    async def refusal(self, command, **fields):
        answer = await (await self.start(command, **fields))
        assert not answer["success"], answer
        return answer["error"]["code"]

    async def _answer(self, number):
        while number not in self._answers:
            async with self._reading:
                if number not in self._answers:
                    answer = await self.socket.receive_json()
                    self._answers[answer["id"]] = answer
        return self._answers.pop(number)
