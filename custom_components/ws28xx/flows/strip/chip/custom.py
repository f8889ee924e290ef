"""The form for the figures of a chip that the table lacks."""

import math
import re
from dataclasses import replace

import voluptuous as vol
from homeassistant.helpers import selector

from ....chips import CHANNELS, Chip, chip_in, custom_chip
from ....const import CONF_ORDER, CONF_VOLTS
from ....protocol import (
    MAX_HEADER_BYTES,
    MAX_PADDING,
    PLAIN_FRAMING,
    Electrics,
    Framing,
    Output,
    Timing,
)
from ...fields import choice, voltage
from ...form import Form, FormError, Page, Values
from ...number_fields import milliamperes, whole_number
from . import whites
from .choice import can_drive
from .draft import ChipDraft

_PULSES = ("t0h_ns", "t0l_ns", "t1h_ns", "t1l_ns")
_STEP_NS = 25
_ORDERS = [sorted(CHANNELS[:channels]) for channels in (3, 4, 5)]
_OLD_FIRMWARE = "old_firmware_custom"

_FIELDS = {
    vol.Required(CONF_ORDER): selector.TextSelector(),
    vol.Required("bits"): choice({"8": "8", "16": "16"}),
    vol.Required(CONF_VOLTS): voltage(),
    vol.Required("channel_ma"): milliamperes(0.1, 80),
    vol.Required("rest_ma"): milliamperes(0, 80),
    vol.Required("in_series", default=False): selector.BooleanSelector(),
    **{vol.Required(pulse): whole_number(100, 5000) for pulse in _PULSES},
    vol.Required("reset_us"): whole_number(281, 1638, "bad_reset"),
    vol.Required("inverted", default=False): selector.BooleanSelector(),
    vol.Optional("header"): selector.TextSelector(),
    vol.Optional("trailer"): selector.TextSelector(),
    vol.Required("padding", default=0): whole_number(0, MAX_PADDING),
    vol.Required("own_gamma", default=False): selector.BooleanSelector(),
    vol.Required("refresh_ms", default=PLAIN_FRAMING.refresh_ms): whole_number(50, 1000),
}


def form(draft: ChipDraft) -> Form:
    """Start with the figures of the chip that the outputs have."""
    first = draft.outputs[0]
    values = draft.typed if CONF_ORDER in draft.typed else _values_of(first)

    async def submit(values: Values) -> Page:
        chip = _chip_from(values)
        if not can_drive(draft.node, chip):
            raise FormError(_OLD_FIRMWARE)
        draft.typed |= {"header": "", "trailer": ""} | values
        outputs = tuple(_with_chip(each, chip, first) for each in draft.outputs)
        if chip.channels != first.channels and whites.WHITE_NAMES[chip.channels]:
            draft.changed = outputs
            return whites.form(draft)
        return await draft.async_finish(outputs)

    notice = FormError(_OLD_FIRMWARE) if draft.node.has_first_firmware else None
    return Form("custom_chip", _FIELDS, submit, values=values, error=notice)


def _with_chip(output: Output, chip: Chip, first: Output) -> Output:
    """Let a joined output keep an order of its own, if the chip has its letters."""
    is_alike = output.channels == chip.channels
    changed = chip.output(
        output.pin,
        output.pixels,
        skip=output.skip,
        order=output.order if is_alike and output.order != first.order else None,
        whites=output.white_kelvins if is_alike else None,
    )
    return replace(changed, reversed=output.reversed)


def _values_of(output: Output) -> Values:
    timing, electrics, framing = output.timing, output.electrics, output.framing
    return {
        CONF_ORDER: output.order,
        "bits": str(framing.bits),
        **({CONF_VOLTS: str(chip.volts)} if (chip := chip_in(output)) else {}),
        "channel_ma": electrics.channel_microamps / 1000,
        "rest_ma": electrics.rest_microamps / 1000,
        "in_series": electrics.in_series,
        **{pulse: getattr(timing, pulse) for pulse in _PULSES},
        "reset_us": math.ceil(timing.reset_ns / 1000),
        "inverted": timing.inverted,
        "header": framing.header.hex(" ").upper(),
        "trailer": framing.trailer.hex(" ").upper(),
        "padding": framing.padding,
        "own_gamma": framing.own_gamma,
        "refresh_ms": framing.refresh_ms,
    }


def _chip_from(values: Values) -> Chip:
    order = "".join(values[CONF_ORDER].upper().split())
    if sorted(order) not in _ORDERS:
        raise FormError("bad_letters", CONF_ORDER)
    electrics = Electrics(
        channel_microamps=round(values["channel_ma"] * 1000),
        rest_microamps=round(values["rest_ma"] * 1000),
        in_series=values["in_series"],
    )
    timing = _timing_from(values)
    framing = Framing(
        bits=int(values["bits"]),
        padding=values["padding"],
        header=_bytes_from(values, "header"),
        trailer=_bytes_from(values, "trailer"),
        own_gamma=values["own_gamma"],
        refresh_ms=values["refresh_ms"],
    )
    return custom_chip(int(values[CONF_VOLTS]), order, timing, electrics, framing)


def _timing_from(values: Values) -> Timing:
    pulses = {pulse: values[pulse] for pulse in _PULSES}
    for pulse, ns in pulses.items():
        if over := ns % _STEP_NS:
            around = {"below": str(ns - over), "above": str(ns - over + _STEP_NS)}
            raise FormError("between_steps", pulse, step=str(_STEP_NS), **around)
    if pulses["t1h_ns"] <= pulses["t0h_ns"]:
        raise FormError("one_like_zero", "t1h_ns")
    return Timing(**pulses, reset_ns=values["reset_us"] * 1000, inverted=values["inverted"])


def _bytes_from(values: Values, field: str) -> bytes:
    try:
        data = bytes.fromhex(re.sub(r"\b0[xX]|[,:]", " ", values.get(field, "")))
    except ValueError as error:
        raise FormError("bad_hex", field) from error
    if len(data) > MAX_HEADER_BYTES:
        raise FormError("long_hex", field, typed=str(len(data)), most=str(MAX_HEADER_BYTES))
    return data
