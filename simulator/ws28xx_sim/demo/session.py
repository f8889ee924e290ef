"""One run of the demo, from start to stop."""

import asyncio
import contextlib
from collections.abc import Coroutine

import aiohttp

from ws28xx_sim.advertise import advertise
from ws28xx_sim.errors import UserError
from ws28xx_sim.virtual_node import VirtualNode

from . import loopback, provision
from .api import Api, until
from .bench import Bench
from .dashboard import create_dashboard, move_view
from .directory import DemoDirectory
from .home_assistant import log_file, run_home_assistant
from .login import PASSWORD, USERNAME, log_in
from .manifest import Manifest
from .view import serving, view_url

_START_TIMEOUT_S = 180


async def run_demo(directory: DemoDirectory, port: int) -> None:
    """Run until cancelled, or until Home Assistant or a node ends."""
    loopback.confine_mdns()
    async with contextlib.AsyncExitStack() as stack:
        # Home Assistant's port is held meanwhile, so that neither of the others gets it.
        with loopback.listen(port) as held:
            port = held.getsockname()[1]
            view = stack.enter_context(loopback.listen_if_free(directory.memory.view_port))
            # The matrix has a node of its own, so that the strips' node has an output to spare.
            with loopback.listen_if_free(directory.memory.matrix_node_port) as reserved:
                with loopback.listen_if_free(directory.memory.node_port) as free:
                    node = VirtualNode(directory.node, port=free.getsockname()[1])
                await stack.enter_async_context(node)
                matrix_node = VirtualNode(directory.matrix_node, port=reserved.getsockname()[1])
            await stack.enter_async_context(matrix_node)
        nodes = node, matrix_node
        benches = [Bench(each) for each in nodes]
        await stack.enter_async_context(serving(benches, view))
        if mdns := loopback.carries_mdns():
            await stack.enter_async_context(advertise(node))
        http = await stack.enter_async_context(aiohttp.ClientSession())
        api = Api(http, f"http://{loopback.HOST}:{port}")
        host = _Host(directory, api, nodes, benches, view_port=view.getsockname()[1], mdns=mdns)
        print("Starting Home Assistant...", flush=True)
        await _until_one_ends(
            run_home_assistant(directory.config, port),
            *(each.wait() for each in nodes),
            *(each.follow() for each in benches),
            host.run(),
        )


class _Host:
    """Gets Home Assistant ready, and welcomes the person."""

    def __init__(
        self,
        directory: DemoDirectory,
        api: Api,
        nodes: tuple[VirtualNode, VirtualNode],
        benches: list[Bench],
        *,
        view_port: int,
        mdns: bool,
    ) -> None:
        self._directory = directory
        self._api = api
        self._node, self._matrix_node = nodes
        self._view_port = view_port
        self._mdns = mdns
        self._manifest = Manifest(directory.manifest, api, benches, view_port)
        self._log = log_file(directory.config)

    async def run(self) -> None:
        try:
            async with asyncio.timeout(_START_TIMEOUT_S):
                await self._prepare()
                await until(self._manifest.write_if_ready)
        except TimeoutError:
            raise UserError(f"not ready after {_START_TIMEOUT_S} s: see {self._log}") from None
        except aiohttp.ClientError as error:
            raise UserError(f"lost Home Assistant ({error}): see {self._log}") from None
        print(
            f"\nOpen {self._api.url}\n\n"
            f"  Login, if asked    {USERNAME} / {PASSWORD}\n"
            f"  The strips alone   {view_url(self._view_port)}\n"
            f"  For scripts        {self._directory.manifest}\n"
            f"  Log                {self._log}\n\n"
            "Ctrl-C stops the demo.",
            flush=True,
        )
        await self._manifest.follow()

    async def _prepare(self) -> None:
        memory = self._directory.memory
        await log_in(self._api, memory.token)
        await until(self._has_started)
        await (self._resume() if memory.set_up else self._set_up())
        memory.set_up = True
        memory.token = self._api.token
        memory.node_port = self._node.port
        memory.matrix_node_port = self._matrix_node.port
        memory.view_port = self._view_port
        self._directory.remember()

    async def _has_started(self) -> bool:
        config = await self._api.get("/api/config")
        if config["recovery_mode"]:
            raise UserError(f"Home Assistant could not use its configuration: see {self._log}")
        return bool(config["state"] == "RUNNING")

    async def _set_up(self) -> None:
        if self._mdns and await provision.add_discovered_node(self._api):
            print(f"Found {self._node.name} by mDNS on loopback.", flush=True)
        else:
            await provision.add_node_by_address(self._api, self._node.host, self._node.port)
            print(f"Added {self._node.name} by address: loopback carries no mDNS.", flush=True)
        entity_ids = await provision.add_strips(self._api)
        matrix = await provision.add_matrix(self._api, self._matrix_node)
        await create_dashboard(self._api, entity_ids, matrix, view_url(self._view_port))
        await self._api.command(
            "repairs/ignore_issue",
            domain="homeassistant",
            issue_id="country_not_configured",
            ignore=True,
        )

    async def _resume(self) -> None:
        memory = self._directory.memory
        print(f"Going on with {self._node.name} as you left it.", flush=True)
        ports = {self._node: memory.node_port, self._matrix_node: memory.matrix_node_port}
        for node, old_port in ports.items():
            if old_port != node.port:
                await provision.move_node(self._api, node)
        if memory.view_port != self._view_port:
            await move_view(self._api, view_url(memory.view_port), view_url(self._view_port))


async def _until_one_ends(*work: Coroutine[None, None, None]) -> None:
    tasks = [asyncio.create_task(coroutine) for coroutine in work]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
    for task in done:
        task.result()
