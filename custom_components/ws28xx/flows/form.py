"""What a form is made of."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.data_entry_flow import FlowResult

type Fields = dict[Any, Any]
type Values = dict[str, Any]
type Result = FlowResult[Any, Any]
# What comes next: a form, or Home Assistant's own result for a menu or the end of the flow.
type Page = Form | Result


class FormError(Exception):
    """Shows the form again with a message, and with what was typed, or `values` in its place."""

    def __init__(self, key: str, field: str = "base", /, **placeholders: str) -> None:
        super().__init__(key)
        self.key = key
        self.errors = {field: key}
        self.values: Values = {}
        self.placeholders = placeholders


@dataclass(frozen=True)
class Form:
    """Starts with `values`, and is shown until `submit` raises no FormError.

    A flow builds it anew for each submission, so that it undoes nobody else's change.
    """

    step_id: str
    fields: Fields
    submit: Callable[[Values], Awaitable[Page]]
    values: Values = field(default_factory=dict)
    placeholders: Mapping[str, str] = field(default_factory=dict)
    error: FormError | None = None
