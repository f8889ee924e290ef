"""Outputs that wait for the forms about their chip."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field, replace

from ....protocol import Output
from ...form import Form, FormError, Page, Values
from ...layout_editor import LayoutEditor

type Outputs = tuple[Output, ...]

# Submitting again answers it.
_WARNING = "feed_wire"


@dataclass
class ChipDraft:
    """`typed` lasts as long as the flow, so that a step back loses nothing."""

    node: LayoutEditor
    save: Callable[[Outputs], Awaitable[Page]]
    # A stored strip's, which another flow may change meanwhile.
    stored: Callable[[], Outputs] = tuple
    # What an earlier form of this flow has made.
    changed: Outputs = ()
    # The form that the outputs were typed in, with what was typed.
    first_form: Callable[[], Form] | None = None
    typed: Values = field(default_factory=dict)

    @property
    def outputs(self) -> Outputs:
        return self.changed or self.stored()

    async def async_finish(self, outputs: Outputs) -> Page:
        """Save, or else go back to the first form, where the pin and the length can be changed."""
        try:
            return await self.save(outputs)
        except FormError as error:
            if self.first_form is None or error.key == _WARNING:
                raise
            return replace(self.first_form(), error=error)
