"""The ways in which talking to a node fails."""


class NodeError(Exception):
    """Base of this module's errors."""


class UnreachableError(NodeError):
    """The node is not connected, or did not answer in time."""


class NotANodeError(NodeError):
    """The device runs ESPHome, but not ws28xx."""


class WrongNodeError(NodeError):
    """Another device answers at the node's address."""


class NewerProtocolError(NodeError):
    """The node's firmware is newer than this integration."""


class RefusedError(NodeError):
    """The node answered a command with "reason" or "reason:figure"."""

    def __init__(self, answer: str) -> None:
        """Split the node's answer."""
        super().__init__(answer)
        self.reason, _, self.figure = answer.partition(":")
