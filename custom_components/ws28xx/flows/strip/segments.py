"""A strip's segments. People count pixels from 1, and the node from 0."""

from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME
from homeassistant.helpers import selector

from ...const import CONF_REVERSED
from ...problems import as_code
from ...protocol import MAX_LABEL_BYTES, MAX_SEGMENTS, Segment, label
from ...strips.subentries import new_id, unique_id_of
from ..forms import FormError, Values, choice
from ..naming import light_names, name_in
from ..number_fields import whole_number
from .steps import StripSteps

_SEGMENT = "segment"
_FIRST = "first"
_LAST = "last"
_MIRRORED = "mirrored"
_OVERLAY = "overlay"


class SegmentSteps(StripSteps):
    """Each change is stored at once, and leads back to the list."""

    _picked_segment: int

    async def async_step_segments(self, user_input: Values | None = None) -> SubentryFlowResult:
        strip = self._strip
        has_room = len(strip.segments) < MAX_SEGMENTS and self._first_gap()
        options = ["add_segment"] if has_room else []
        if strip.segments:
            options += ["pick_segment", "delete_segment"]
        lines = (f"- `{as_code(each.name)}` {_span(each)}" for each in strip.segments)
        return self.async_show_menu(
            step_id="segments",
            menu_options=[*options, "reconfigure"],
            description_placeholders={
                "pixels": str(strip.pixels),
                "most": str(MAX_SEGMENTS),
                "segments": "\n".join(lines),
            },
        )

    async def async_step_add_segment(self, user_input: Values | None = None) -> SubentryFlowResult:
        return await self._async_edit("add_segment", None, user_input, self._first_gap())

    async def async_step_pick_segment(self, user_input: Values | None = None) -> SubentryFlowResult:
        async def submit(values: Values) -> SubentryFlowResult:
            self._picked_segment = int(values[_SEGMENT], 16)
            return await self.async_step_segment()

        fields = {vol.Required(_SEGMENT): choice(self._segment_labels())}
        return await self._async_ask("pick_segment", fields, user_input, submit)

    async def async_step_segment(self, user_input: Values | None = None) -> SubentryFlowResult:
        old = next((each for each in self._strip.segments if each.id == self._picked_segment), None)
        if old is None:
            return self.async_abort(reason="gone")
        values = {
            CONF_NAME: old.name,
            _FIRST: old.first + 1,
            _LAST: old.first + old.pixels,
            CONF_REVERSED: old.reversed,
            _MIRRORED: old.mirrored,
        }
        return await self._async_edit("segment", old, user_input, values)

    async def async_step_delete_segment(
        self, user_input: Values | None = None
    ) -> SubentryFlowResult:
        async def submit(values: Values) -> SubentryFlowResult:
            doomed = {int(each, 16) for each in values[_SEGMENT]}
            return await self._async_keep([s for s in self._strip.segments if s.id not in doomed])

        several = selector.SelectSelector(
            choice(self._segment_labels()).config | {"multiple": True}
        )
        fields = {vol.Optional(_SEGMENT, default=list): several}
        return await self._async_ask("delete_segment", fields, user_input, submit)

    async def _async_edit(
        self, step_id: str, old: Segment | None, user_input: Values | None, values: Values
    ) -> SubentryFlowResult:
        async def submit(values: Values) -> SubentryFlowResult:
            segment_id, own_name = (old.id, old.name) if old else (new_id(), "")
            name = name_in(values, light_names(self.hass, but=segment_id), own_name)
            others = [each for each in self._strip.segments if each.id != segment_id]
            return await self._async_keep([*others, _segment_from(values, segment_id, name)])

        # The first release's firmware has only overlays.
        is_overlay = not old.dark_when_off if old else self._board.is_first_release
        pixel = whole_number(1, self._strip.pixels)
        fields: dict[Any, Any] = {
            vol.Required(CONF_NAME): selector.TextSelector(),
            vol.Required(_FIRST): pixel,
            vol.Required(_LAST): pixel,
            vol.Required(CONF_REVERSED, default=False): selector.BooleanSelector(),
            vol.Required(_MIRRORED, default=False): selector.BooleanSelector(),
            vol.Required(_OVERLAY, default=is_overlay): selector.BooleanSelector(),
        }
        return await self._async_ask(step_id, fields, user_input, submit, values=values)

    async def _async_keep(self, segments: list[Segment]) -> SubentryFlowResult:
        in_order = tuple(sorted(segments, key=lambda each: each.first))
        await self._async_store(replace(self._strip, segments=in_order))
        return await self.async_step_segments()

    def _segment_labels(self) -> dict[str, str]:
        return {unique_id_of(s.id): f"{s.name} ({_span(s)})" for s in self._strip.segments}

    def _first_gap(self) -> Values:
        """Return the first range of pixels that are in no segment, if there is one."""
        strip, start = self._strip, 0
        taken = sorted((each.first, each.first + each.pixels) for each in strip.segments)
        for first, end in (*taken, (strip.pixels, strip.pixels)):
            if first > start:
                return {_FIRST: start + 1, _LAST: first}
            start = end
        return {}


def _segment_from(values: Values, segment_id: int, name: str) -> Segment:
    if label(name) != name:
        raise FormError("long_name", CONF_NAME, most=str(MAX_LABEL_BYTES))
    if values[_LAST] < values[_FIRST]:
        raise FormError("backwards", _LAST)
    return Segment(
        id=segment_id,
        name=name,
        first=values[_FIRST] - 1,
        pixels=values[_LAST] - values[_FIRST] + 1,
        reversed=values[CONF_REVERSED],
        mirrored=values[_MIRRORED],
        dark_when_off=not values[_OVERLAY],
    )


def _span(segment: Segment) -> str:
    return f"{segment.first + 1}\N{EN DASH}{segment.first + segment.pixels}"
