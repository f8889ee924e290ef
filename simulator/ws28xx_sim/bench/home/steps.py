"""What a benchmark can ask of its Home Assistant. Times are in seconds."""

import asyncio
import importlib
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from homeassistant.const import EVENT_STATE_CHANGED, STATE_OFF, STATE_ON
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, State, callback
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.setup import async_setup_component

# Python's imports are not part of the start-up that is measured.
import custom_components.ws28xx.lifecycle  # noqa: F401
from custom_components.ws28xx.const import DOMAIN
from ws28xx_sim.demo.loopback import HOST

from .gauges import LoopWatch, bytes_exchanged, resident_bytes


class Steps:
    """Each method is a step."""

    _watch: LoopWatch

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass

    async def leave_out_bluetooth(self) -> None:
        """Keep the ESPHome integration, which depends on it, from scanning with a real radio."""
        name = "homeassistant.components.bluetooth"
        bluetooth = await asyncio.to_thread(importlib.import_module, name)
        vars(bluetooth)["async_remove_scanner"] = lambda *_: None
        self._hass.config.components.add("bluetooth")

    async def add_node(self, domain: str, port: int, lights: int) -> list[str]:
        """Add it by its address, as a person would, and return its lights."""
        flows = self._hass.config_entries.flow
        known = set(self._hass.states.async_entity_ids("light"))
        with self._lights(lights, lambda new: new.entity_id not in known and _works(new)) as ready:
            form = await flows.async_init(domain, context={"source": "user"})
            result = await flows.async_configure(form["flow_id"], {"host": HOST, "port": port})
            if result["type"] is not FlowResultType.CREATE_ENTRY:
                raise RuntimeError(f"{domain} did not add the node: {result}")
            await ready
        return sorted(set(self._hass.states.async_entity_ids("light")) - known)

    async def start_up(self, lights: int) -> tuple[float, int]:
        """Load the integration with its saved nodes, and return the time and the bytes it took."""
        before = await asyncio.to_thread(resident_bytes)
        self._watch = LoopWatch()
        began = time.perf_counter()
        with self._lights(lights, _works) as ready:
            await async_setup_component(self._hass, DOMAIN, {})
            await ready
        await self._hass.async_block_till_done()
        seconds = time.perf_counter() - began
        # The measurement's own collection of garbage is not the integration's doing.
        watch = self._watch
        longest = watch.longest_seconds, watch.longest_collection
        grown = await asyncio.to_thread(resident_bytes) - before
        await asyncio.sleep(0)
        watch.longest_seconds, watch.longest_collection = longest
        return seconds, grown

    async def idle(self, seconds: float, ports: list[int]) -> tuple[float, int]:
        """Return the processor time and the bytes of traffic that doing nothing takes."""
        traffic = await asyncio.to_thread(bytes_exchanged, ports)
        began = time.process_time()
        await asyncio.sleep(seconds)
        busy = time.process_time() - began
        return busy, await asyncio.to_thread(bytes_exchanged, ports) - traffic

    async def turn_on(self, lights: list[str], brightness: int) -> float:
        """Return the time from one call until every light's state has the new brightness."""
        wanted = set(lights)

        def is_confirmed(state: State) -> bool:
            return state.entity_id in wanted and state.attributes.get("brightness") == brightness

        data = {"entity_id": lights, "brightness": brightness}
        with self._lights(len(lights), is_confirmed) as confirmed:
            began = time.perf_counter()
            await self._hass.services.async_call("light", "turn_on", data, blocking=True)
            return await confirmed - began

    async def loop_report(self) -> tuple[int, float, float]:
        watch = self._watch
        return watch.blocking_calls, watch.longest_seconds, watch.longest_collection

    @contextmanager
    def _lights(self, count: int, test: Callable[[State], bool]) -> Iterator[asyncio.Future[float]]:
        """Yield the moment at which this many lights will have changed to a state that passes."""
        moment: asyncio.Future[float] = self._hass.loop.create_future()
        passed: set[str] = set()

        @callback
        def on_change(event: Event[EventStateChangedData]) -> None:
            state = event.data["new_state"]
            if state and state.domain == "light" and test(state):
                passed.add(state.entity_id)
                if len(passed) == count and not moment.done():
                    moment.set_result(time.perf_counter())

        stop_listening = self._hass.bus.async_listen(EVENT_STATE_CHANGED, on_change)
        try:
            yield moment
        finally:
            stop_listening()


def _works(state: State) -> bool:
    return state.state in (STATE_ON, STATE_OFF)
