"""The node protocol, as docs/protocol.md specifies it. Nothing here uses Home Assistant."""

from .client import NodeClient, Reports
from .color import Color
from .errors import (
    NewerProtocolError,
    NodeError,
    NotANodeError,
    RefusedError,
    UnreachableError,
    WrongNodeError,
)
from .messages import (
    MAX_PIXELS,
    MAX_SKIP,
    PROTOCOL_VERSION,
    Board,
    Layout,
    LightCommand,
    Lights,
    LightState,
    Output,
    PinRisk,
    Strip,
    Timing,
    label,
)
from .records import RecordError

__all__ = [
    "MAX_PIXELS",
    "MAX_SKIP",
    "PROTOCOL_VERSION",
    "Board",
    "Color",
    "Layout",
    "LightCommand",
    "LightState",
    "Lights",
    "NewerProtocolError",
    "NodeClient",
    "NodeError",
    "NotANodeError",
    "Output",
    "PinRisk",
    "RecordError",
    "RefusedError",
    "Reports",
    "Strip",
    "Timing",
    "UnreachableError",
    "WrongNodeError",
    "label",
]
