"""The ways in which talking to a node fails."""


class NodeError(Exception):
    """A failure with a `reason`, which names its message, and perhaps a `figure` for it."""

    reason: str
    figure = ""


class UnreachableError(NodeError):
    """The node is not connected, or did not answer in time."""

    reason = "unreachable"


class LayoutInDoubtError(UnreachableError):
    """A layout got no answer, so the node may or may not take it."""


class BusyError(NodeError):
    """Too many commands are waiting for the node."""

    reason = "busy"


class NotANodeError(NodeError):
    """The device runs ESPHome, but not ws28xx."""

    reason = "not_a_node"


class WrongNodeError(NodeError):
    """Another device answers at the node's address."""

    reason = "wrong_node"


class NewerProtocolError(NodeError):
    """The node's firmware is newer than this integration."""

    reason = "newer_protocol"


class OlderProtocolError(NodeError):
    """The node's firmware is too old for this integration."""

    reason = "older_protocol"


class WrongKeyError(NodeError):
    """The node has an encryption key, and we have another or none."""

    reason = "wrong_key"


class NotEncryptedError(NodeError):
    """We have an encryption key, and the node has none."""

    reason = "not_encrypted"


class RefusedError(NodeError):
    """The node answered a command with "reason" or "reason:figure"."""

    def __init__(self, answer: str) -> None:
        super().__init__(answer)
        self.reason, _, self.figure = answer.partition(":")
