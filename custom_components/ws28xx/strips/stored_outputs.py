"""An output as its strip's subentry holds it."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from ..chips import ALL_CHIPS, CUSTOM_IDS, USUAL_WHITES, Chip, custom_chip
from ..protocol import Electrics, Framing, Output, Timing

_VOLTS_OF_CUSTOM = {chip: volts for volts, chip in CUSTOM_IDS.items()}
_PLAIN_FIELDS = ("pin", "chip", "pixels", "skip", "channels", "order", "reversed")
_BYTES_FIELDS = ("header", "trailer")


def store_output(output: Output) -> dict[str, Any]:
    """Leave a known chip's figures out, so that a corrected table reaches the strips that exist."""
    stored = {name: getattr(output, name) for name in _PLAIN_FIELDS}
    if whites := output.white_kelvins or USUAL_WHITES.get(output.channels):
        stored["white_kelvins"] = list(whites)
    if output.chip in _VOLTS_OF_CUSTOM:
        in_hex = {name: getattr(output.framing, name).hex() for name in _BYTES_FIELDS}
        stored["timing"] = asdict(output.timing)
        stored["electrics"] = asdict(output.electrics)
        stored["framing"] = asdict(output.framing) | in_hex
    return stored


def load_output(stored: Mapping[str, Any]) -> Output:
    output = _load_chip(stored).output(
        stored["pin"],
        stored["pixels"],
        skip=stored["skip"],
        order=stored["order"],
        whites=tuple(stored.get("white_kelvins", ())),
    )
    return replace(output, reversed=stored.get("reversed", False))


def _load_chip(stored: Mapping[str, Any]) -> Chip:
    if (volts := _VOLTS_OF_CUSTOM.get(stored["chip"])) is None:
        return ALL_CHIPS[stored["chip"]]
    in_bytes = {name: bytes.fromhex(stored["framing"][name]) for name in _BYTES_FIELDS}
    return custom_chip(
        volts,
        stored["order"],
        Timing(**stored["timing"]),
        Electrics(**stored["electrics"]),
        Framing(**stored["framing"] | in_bytes),
    )
