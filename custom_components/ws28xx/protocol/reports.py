"""What a node says of itself, and the checks that it must pass before it is believed."""

import base64
from dataclasses import dataclass, replace
from typing import Any

from aioesphomeapi import DeviceInfo

from .board import Board
from .inputs import MAX_INPUTS, Inputs
from .layout import MAX_PIXELS, MAX_SEGMENTS, MAX_SKIP, WHITE_KELVINS, Layout, Strip
from .lights import SLIDER_MIDDLE, Lights
from .records import Record, RecordError
from .status import Status

LAYOUT_SENSOR = "ws28xx layout"
LIGHTS_SENSOR = "ws28xx lights"
# Release 0.1.0 has none.
INPUTS_SENSOR = "ws28xx inputs"
# Each text sensor's field in Reports, and the record that it carries.
REPORT_SENSORS: dict[str, tuple[str, type[Record]]] = {
    "ws28xx board": ("board", Board),
    LAYOUT_SENSOR: ("layout", Layout),
    LIGHTS_SENSOR: ("lights", Lights),
    "ws28xx status": ("status", Status),
    INPUTS_SENSOR: ("inputs", Inputs),
}


@dataclass(frozen=True)
class Reports:
    """The latest that a node has said of itself."""

    device: DeviceInfo
    board: Board
    layout: Layout
    lights: Lights
    status: Status
    can_install: bool = False
    inputs: Inputs = Inputs()  # noqa: RUF009

    def lights_changed_since(self, earlier: Reports | None) -> set[int] | None:
        """Return the lights whose state differs, or None if anything else does too."""
        if earlier is None:
            return None
        states = self.lights.states
        if replace(earlier, lights=replace(earlier.lights, states=states)) != self:
            return None
        return {state.light for state in set(states) ^ set(earlier.lights.states)}


def decode_reports(texts: dict[str, str]) -> dict[str, Any]:
    """Turn sensors' texts into the fields of Reports. Raises a ValueError."""
    records = {
        field: kind.decode(base64.b64decode(texts[name], validate=True))
        for name, (field, kind) in REPORT_SENSORS.items()
        if name in texts
    }
    if not all(map(_is_possible, records.values())):
        raise RecordError("it holds a value that no node would take")
    return records


def _is_possible(record: Record) -> bool:
    match record:
        case Lights():
            return all(
                1 <= state.brightness <= 255 and max(state.sliders) <= 2 * SLIDER_MIDDLE
                for state in record.states
            )
        case Layout():
            # It may be handed over, and then becomes subentries, devices and entities.
            ids = [strip.id for strip in record.strips]
            ids += (segment.id for strip in record.strips for segment in strip.segments)
            supplies = [supply.id for supply in record.supplies]
            inputs = [each.id for each in record.inputs]
            return (
                all(len(set(each) - {0}) == len(each) for each in (ids + inputs, supplies + inputs))
                and len(inputs) <= MAX_INPUTS
                and all(not strip.supply or strip.supply in supplies for strip in record.strips)
                and all(map(_is_possible_strip, record.strips))
            )
        case _:
            return True


def _is_possible_strip(strip: Strip) -> bool:
    return (
        bool(strip.outputs)
        and all(1 <= each.pixels <= MAX_PIXELS and each.skip <= MAX_SKIP for each in strip.outputs)
        and _has_possible_shape(strip)
        and len(strip.segments) <= MAX_SEGMENTS
        and all(each.first + each.pixels <= strip.pixels for each in strip.segments)
        and all(len(each.order) == 3 + len(each.white_kelvins) <= 5 for each in strip.outputs)
        and all(kelvin in WHITE_KELVINS for each in strip.outputs for kelvin in each.white_kelvins)
        and 3 <= len(strip.balance_percents) <= 5
    )


def _has_possible_shape(strip: Strip) -> bool:
    if strip.grouping < 1 or (strip.matrix and strip.map):
        return False
    if any(bool(each.rectangle) != bool(strip.matrix) for each in strip.segments):
        return False
    if strip.matrix:
        return strip.matrix.is_possible and strip.matrix.pixels == strip.wired_pixels
    return not strip.map or (strip.map.is_possible and strip.map.pixels == strip.pixels)
