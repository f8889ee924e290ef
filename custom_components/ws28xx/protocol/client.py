"""Commands to a node and reports from it, over ESPHome's API."""

import asyncio
import base64
from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import replace

from aioesphomeapi import (
    APIClient,
    APIConnectionError,
    DeviceInfo,
    EntityState,
    TextSensorInfo,
    TextSensorState,
    UserService,
)

from .calls import call
from .errors import (
    LayoutInDoubtError,
    NewerProtocolError,
    NodeError,
    NotANodeError,
    OlderProtocolError,
    RefusedError,
    UnreachableError,
    WrongNodeError,
)
from .inbox import CHANGES_SENSOR, Inbox
from .layout import Layout
from .lights import Clock, LightCommand, Pixels, Streaming
from .playlists import Playlist
from .queues import CommandQueues
from .records import Record
from .reports import (
    INPUTS_SENSOR,
    LAYOUT_SENSOR,
    LIGHTS_SENSOR,
    REPORT_SENSORS,
    Reports,
    decode_reports,
)
from .status import Preview

PROTOCOL_VERSION = 1
_OLDEST_PROTOCOL_VERSION = 1

# A node drops answers when its socket is backed up, so every wait has an end.
ANSWER_TIMEOUT = 5.0
_TRIES = 3
_LAYOUT_QUEUE = "layout"

# ESPHome holds back a report of over 1390 bytes, and one command can add this much less to one.
_LARGE_TEXT = 900

_SET_LAYOUT_ACTION = "ws28xx_set_layout"
_SET_LIGHT_ACTION = "ws28xx_set_light"
_INSTALL_ACTION = "ws28xx_install"
_PROTOCOL_SENSOR = "ws28xx protocol"
_PREVIEW_SENSOR = "ws28xx preview"


class NodeClient:
    """Speaks the protocol over one connection. After a reconnection, make another."""

    _inbox: Inbox

    def __init__(self, api: APIClient) -> None:
        """Wrap a connected API client; then call attach()."""
        self._api = api
        self._actions: dict[str, UserService] = {}
        self._sensors: dict[int, str] = {}
        self._first_texts: dict[str, asyncio.Future[str]] = {}
        self._early_texts: dict[str, str] | None = {}
        self._catching_up: asyncio.Task[None] | None = None
        self._queues = CommandQueues()
        self._layout_lock = asyncio.Lock()
        self._playlist_lock = asyncio.Lock()
        self._preview_key: int | None = None
        self._preview_text = ""
        self._preview_lock = asyncio.Lock()

    @property
    def reports(self) -> Reports:
        return self._inbox.reports

    async def attach(
        self, *, mac: str | None = None, listener: Callable[[Reports], None] | None = None
    ) -> Reports:
        """Check what answers and wait for its first reports. Later ones go to `listener`."""
        try:
            async with asyncio.timeout(ANSWER_TIMEOUT):
                device = await self._subscribe(mac)
                self._check_protocol(await self._first_texts[_PROTOCOL_SENSOR])
                if not REPORT_SENSORS.keys() - {INPUTS_SENSOR} <= self._first_texts.keys():
                    raise NotANodeError
                await asyncio.wait(self._first_texts.values())
        except (APIConnectionError, TimeoutError) as error:
            raise UnreachableError from error
        texts = self._early_texts or {}
        try:
            reports = Reports(
                device=device, can_install=_INSTALL_ACTION in self._actions, **decode_reports(texts)
            )
            self._inbox = Inbox(
                self._api.log_name, reports, texts, on_report=listener, on_gap=self._catch_up
            )
        except ValueError as error:
            raise NotANodeError from error
        self._early_texts = None
        if changes := texts.get(CHANGES_SENSOR):
            self._inbox.take_early_changes(changes)
        self._stop_watching = self._api.add_connection_closed_callback(self._on_closed)
        return self.reports

    async def ensure_layout(self, layout: Layout) -> None:
        """Give the node this layout, whole or not at all, unless it has it already."""
        # In turn, since the report is out of date while another layout is on its way.
        async with self._layout_lock:
            if layout == self.reports.layout:
                return
            try:
                await self._command(_SET_LAYOUT_ACTION, layout, queue=_LAYOUT_QUEUE)
            except UnreachableError as error:
                if layout != self.reports.layout:
                    raise LayoutInDoubtError from error

    async def try_layout(self, layout: Layout) -> None:
        """Run a layout for two minutes without keeping it. Trying the kept one ends a trial."""
        await self._command("ws28xx_try_layout", layout, queue=_LAYOUT_QUEUE)

    async def preview(self, strip: int) -> bytes | None:
        """Return the colours of whole_preview(), without its whites."""
        return preview.colors if (preview := await self.whole_preview(strip)) else None

    async def whole_preview(self, strip: int) -> Preview | None:
        """Return what a strip shows, or None if that report was held up or was another's.

        One is asked for at a time, so on a slow link they come less often and never pile up.
        None is asked for while a command waits for its answer. A matrix or a map has all of its
        pixels, which come in as many reports as it takes.
        """
        kept = next((each for each in self.reports.layout.strips if each.id == strip), None)
        if kept is None or kept.shape is None:
            return await self._preview(Preview(strip=strip))
        colors = whites = b""
        while (first := len(colors) // 3) < kept.pixels:
            page = await self._preview(Preview(strip=strip, first=first))
            if page is None or not page.colors:
                return None
            colors, whites = colors + page.colors, whites + page.whites
        return Preview(strip=strip, colors=colors, whites=whites)

    async def _preview(self, request: Preview) -> Preview | None:
        async with self._preview_lock:
            await self._queues.until_idle()
            await self._command("ws28xx_preview", request, tries=1)
        try:
            preview = Preview.decode(base64.b64decode(self._preview_text, validate=True))
        except ValueError:
            return None
        return preview if (preview.strip, preview.first) == (request.strip, request.first) else None

    async def set_light(self, command: LightCommand) -> None:
        """Change a light."""
        if self.reports.board.is_first_release:
            command = command.for_first_release
        if command.playlist:
            await self._play(command, command.playlist)
            return
        await self._command(
            _SET_LIGHT_ACTION,
            command,
            queue=self._strip_with(command.light),
            shape=command.shape,
            # Sent twice, a flash or a notification would be seen twice.
            tries=1 if command.is_override else _TRIES,
        )

    async def set_pixels(self, pixels: Pixels) -> None:
        """Paint pixels over a strip's lights."""
        await self._command("ws28xx_set_pixels", pixels, queue=self._strip_with(pixels.strip))

    async def set_clock(self, now_us: int, time_of_day_us: int | None = None) -> None:
        """Give the node the time on the clock that effects run on, and the local time of day."""
        if self.reports.board.is_first_release:
            time_of_day_us = None
        clock = Clock(now_us=now_us, time_of_day_us=time_of_day_us)
        await self._command("ws28xx_set_clock", clock, tries=1)

    async def set_streaming(self, *, on: bool) -> None:
        """Open or close the node's DDP port."""
        await self._command("ws28xx_set_streaming", Streaming(on=on))

    async def install(self, release: str, *, timeout: float) -> None:
        """Have a stock image replace itself. If it does, this ends as the connection does."""
        names = "major_number", "minor_number", "patch_number"
        numbers = dict(zip(names, map(int, release.split(".")), strict=True))
        action = self._action(_INSTALL_ACTION)
        await self._queues.run(
            _INSTALL_ACTION, lambda: call(self._api, action, numbers, timeout=timeout, tries=1)
        )

    async def _play(self, command: LightCommand, playlist: Playlist) -> None:
        """Send a playlist's assets and then the command, all in one turn of the strip's queue."""

        async def send() -> None:
            # A node holds the assets of one playlist at a time.
            async with self._playlist_lock:
                for load in playlist.loads():
                    await self._send("ws28xx_load_assets", load)
                await self._send(
                    _SET_LIGHT_ACTION, replace(command, playlist=playlist.by_reference)
                )

        await self._queues.run(self._strip_with(command.light), send, command.shape)

    def _strip_with(self, light: int) -> int | None:
        """Return a light's queue: the order of commands matters among the lights of one strip."""
        for strip in self.reports.layout.strips:
            if light == strip.id or any(light == each.id for each in strip.segments):
                return strip.id
        return None

    def _action(self, name: str) -> UserService:
        if name not in self._actions:
            raise RefusedError("unsupported")
        return self._actions[name]

    async def _subscribe(self, mac: str | None) -> DeviceInfo:
        try:
            device, entities, actions = await self._api.device_info_and_list_entities()
        except TypeError as error:
            # aioesphomeapi's way of failing if a request to disconnect arrives with the list.
            if self._api.is_connected:
                raise
            raise UnreachableError from error
        if mac is not None and device.mac_address.lower() != mac.lower():
            raise WrongNodeError(device.mac_address)
        self._actions = {action.name: action for action in actions}
        self._sensors = {
            entity.key: entity.name
            for entity in entities
            if isinstance(entity, TextSensorInfo)
            and entity.name in (_PROTOCOL_SENSOR, CHANGES_SENSOR, *REPORT_SENSORS)
        }
        self._preview_key = next((e.key for e in entities if e.name == _PREVIEW_SENSOR), None)
        loop = asyncio.get_running_loop()
        self._first_texts = {
            name: loop.create_future() for name in self._sensors.values() if name != CHANGES_SENSOR
        }
        if _PROTOCOL_SENSOR not in self._first_texts:
            raise NotANodeError
        self._api.subscribe_states(self._on_state)
        return device

    @staticmethod
    def _check_protocol(text: str) -> None:
        try:
            version = int(text)
        except ValueError as error:
            raise NotANodeError from error
        if version > PROTOCOL_VERSION:
            raise NewerProtocolError(version)
        if version < _OLDEST_PROTOCOL_VERSION:
            raise OlderProtocolError(version)

    def _on_closed(self, _event: object) -> None:
        self._stop_watching()
        self._queues.close()
        if self._catching_up is not None:
            self._catching_up.cancel()

    def _on_state(self, state: EntityState) -> None:
        if not isinstance(state, TextSensorState) or state.missing_state:
            return
        if state.key == self._preview_key:
            self._preview_text = state.state
        if (name := self._sensors.get(state.key)) is None:
            return
        if self._early_texts is None:
            self._inbox.take(name, state.state)
            return
        self._early_texts[name] = state.state
        if (first := self._first_texts.get(name)) and not first.done():
            first.set_result(state.state)

    def _catch_up(self) -> None:
        """Ask for the whole report of lights, unless that is being done."""

        async def ask() -> None:
            with suppress(NodeError):
                action = self._action("ws28xx_report_lights")
                await call(self._api, action, {}, timeout=ANSWER_TIMEOUT, tries=_TRIES)

        if self._catching_up is None or self._catching_up.done():
            self._catching_up = asyncio.create_task(ask())

    async def _command(
        self,
        name: str,
        record: Record,
        *,
        queue: Hashable = None,
        shape: object = None,
        tries: int = _TRIES,
    ) -> None:
        """Send a command in its queue, or else in one for its action."""
        await self._queues.run(queue or name, lambda: self._send(name, record, tries), shape)

    async def _send(self, name: str, record: Record, tries: int = _TRIES) -> None:
        action = self._action(name)
        text = base64.b64encode(record.encode()).decode()
        unreadable = self._inbox.unreadable
        arguments = {"record": text}
        answer = await call(self._api, action, arguments, timeout=ANSWER_TIMEOUT, tries=tries)
        layout = text if name == _SET_LAYOUT_ACTION else None
        for _ in range(_TRIES):
            with suppress(APIConnectionError, TimeoutError):
                async with asyncio.timeout(ANSWER_TIMEOUT / _TRIES):
                    await self._until_reported(answer, layout, unreadable)
                    return
            self._catch_up()
        raise UnreachableError

    async def _until_reported(self, answer: str, layout: str | None, unreadable: int) -> None:
        """Wait for the reports that a command caused, since its answer can overtake them."""
        inbox = self._inbox
        if answer.isdecimal():
            await inbox.until(
                lambda: (
                    inbox.unreadable != unreadable
                    or (
                        inbox.serial >= int(answer) and layout in (None, inbox.texts[LAYOUT_SENSOR])
                    )
                )
            )
        elif layout is not None or len(inbox.texts[LIGHTS_SENSOR]) > _LARGE_TEXT:
            # Release 0.1.0 names no report, but sends one that it held back in its next loop.
            for _ in (LAYOUT_SENSOR, LIGHTS_SENSOR):
                await self._api.device_info()
