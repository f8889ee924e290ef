"""A matrix or a map as its strip's subentry holds it."""

import base64
from collections.abc import Mapping
from dataclasses import asdict
from functools import lru_cache
from typing import Any, cast

from ..protocol import Corner, Map, Matrix, Shape, Wiring

_WIRINGS = ("wiring", "panel_wiring")


def store_matrix(matrix: Matrix) -> dict[str, Any]:
    stored = asdict(matrix)
    for name in _WIRINGS:
        stored[name]["corner"] = stored[name]["corner"].name.lower()
    return stored


def load_matrix(stored: Mapping[str, Any]) -> Matrix:
    wirings = {
        name: Wiring(**stored[name] | {"corner": Corner[stored[name]["corner"].upper()]})
        for name in _WIRINGS
    }
    return cast(Matrix, _shared(Matrix(**{**stored, **wirings})))


def store_map(shape: Map) -> dict[str, Any]:
    return asdict(shape) | {"packed": base64.b64encode(shape.packed).decode()}


def load_map(stored: Mapping[str, Any]) -> Map:
    return cast(Map, _shared(Map(**{**stored, "packed": base64.b64decode(stored["packed"])})))


@lru_cache(maxsize=16)
def _shared(shape: Shape) -> Shape:
    """Return the equal shape that was loaded before, which has worked out its points already."""
    return shape
