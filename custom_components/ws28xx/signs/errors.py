"""Why some text or a file cannot be shown."""


class SignError(Exception):
    """The reason is a key under "exceptions" in the translations."""

    def __init__(self, reason: str, /, **placeholders: object) -> None:
        super().__init__(reason, placeholders)
        self.reason = reason
        self.placeholders = {key: str(value) for key, value in placeholders.items()}
