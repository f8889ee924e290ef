"""One action and its answer, which a node drops when its socket is backed up."""

import asyncio
from typing import Any

from aioesphomeapi import APIClient, APIConnectionError, ExecuteServiceResponse, UserService

from .errors import RefusedError, UnreachableError


async def call(
    api: APIClient, action: UserService, arguments: dict[str, Any], *, timeout: float, tries: int
) -> str:
    """Send an action up to `tries` times within `timeout`, and return the first answer's text."""

    async def send() -> ExecuteServiceResponse | Exception | None:
        try:
            return await api.execute_service(
                action, arguments, return_response=False, timeout=timeout
            )
        except (APIConnectionError, TimeoutError) as error:
            return error

    sent: list[asyncio.Task[ExecuteServiceResponse | Exception | None]] = []
    try:
        for _ in range(tries):
            sent.append(asyncio.create_task(send()))
            ended, _ = await asyncio.wait(
                sent, timeout=timeout / tries, return_when=asyncio.FIRST_COMPLETED
            )
            if ended:
                break
        else:
            raise UnreachableError
    finally:
        for each in sent:
            each.cancel()
    answer = ended.pop().result()
    if isinstance(answer, Exception):
        raise UnreachableError from answer
    if answer is not None and not answer.success:
        raise RefusedError(answer.error_message)
    return answer.error_message if answer else ""
