"""What the virtual node's tests share."""

import asyncio

import psutil

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import Layout, Strip


def layout(*pins, pixels=3, chip="ws2815"):
    """One strip on each pin, with the pin's number as its id."""
    return Layout(
        strips=tuple(Strip(id=pin, outputs=(CHIPS[chip].output(pin, pixels),)) for pin in pins)
    )


async def until(condition):
    async with asyncio.timeout(30):
        while not condition():
            await asyncio.sleep(0.01)


def has_ended(process):
    """An orphan stays a zombie where nothing reaps it, as in a container."""
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def listening_at(pid):
    sockets = psutil.Process(pid).net_connections()
    return [tuple(each.laddr) for each in sockets if each.status == psutil.CONN_LISTEN]
