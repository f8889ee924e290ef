"""A light as one call sees it: its state, its strip, what it was just told, and the way to it."""

from dataclasses import dataclass, replace
from typing import Self

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import Context

from ..effects.assets import has_new_instructions
from ..looks.collection import COLLECTION, EffectCollection
from ..node.connection import NodeConnection
from ..problems import invalid, raising_action_errors
from ..protocol import OWN_COLOR, LightCommand, LightState, Reports, UnreachableError
from .recent_calls import RECENT_CALLS, RecentCalls
from .scenes import SCENES, SceneLight


@dataclass(frozen=True, kw_only=True)
class TargetLight:
    """It is good until the call first waits, since it holds the reports of that moment."""

    connection: NodeConnection
    reports: Reports
    light: int
    strip_id: int
    # Its strip's.
    subentry: ConfigSubentry
    context: Context | None
    # When the call was made, which is the same for all of its targets.
    at_us: int

    @property
    def collection(self) -> EffectCollection:
        return self.connection.hass.data[COLLECTION]

    @property
    def recent(self) -> RecentCalls:
        return self.connection.hass.data[RECENT_CALLS][self.light]

    @property
    def context_id(self) -> str | None:
        return self.context.id if self.context else None

    @property
    def state(self) -> LightState:
        """The light's state once the commands under way have arrived."""
        return self.recent.expected(self.reported)

    @property
    def reported(self) -> LightState:
        if (reported := self.reports.lights.state_of(self.light)) is None:
            with raising_action_errors(self.connection.hass):
                raise UnreachableError
        return reported

    @property
    def scene(self) -> SceneLight | None:
        return self.connection.hass.data[SCENES].holding(self.light, self.context)

    @property
    def is_whole(self) -> bool:
        return self.light == self.strip_id

    @property
    def strip(self) -> Self:
        return replace(self, light=self.strip_id)

    @property
    def segments(self) -> list[Self]:
        """Those of its strip."""
        return [
            replace(self, light=segment.id)
            for strip in self.reports.layout.strips
            if strip.id == self.strip_id
            for segment in strip.segments
        ]

    @property
    def segment_name(self) -> str:
        strips = self.reports.layout.strips
        return next(
            each.name for strip in strips for each in strip.segments if each.id == self.light
        )

    def check_firmware(self, command: LightCommand) -> None:
        has_extra_color = {command.color_2, command.color_3} - {None, OWN_COLOR}
        is_new = has_extra_color or command.playlist or command.wipe or command.default_wipe
        needs_newer = is_new or command.long_strip or has_new_instructions(command)
        if (needs_newer or command.axis is not None) and self.reports.board.is_first_release:
            raise invalid("needs_newer_firmware")

    async def async_send(self, command: LightCommand) -> None:
        self.check_firmware(command)
        with raising_action_errors(self.connection.hass), self.recent.sending(command):
            async with self.connection.commanding() as client:
                await client.set_light(replace(command, at_us=command.at_us or self.at_us))
