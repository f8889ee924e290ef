"""The node protocol, as docs/protocol.md specifies it. Nothing here uses Home Assistant."""

from .client import NodeClient, Reports
from .color import Color
from .errors import (
    NewerProtocolError,
    NodeError,
    NotANodeError,
    NotEncryptedError,
    RefusedError,
    UnreachableError,
    WrongKeyError,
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
    "NotEncryptedError",
    "Output",
    "PinRisk",
    "RecordError",
    "RefusedError",
    "Reports",
    "Strip",
    "Timing",
    "UnreachableError",
    "WrongKeyError",
    "WrongNodeError",
    "label",
]
