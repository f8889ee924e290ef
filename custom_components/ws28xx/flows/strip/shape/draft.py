"""A strip that waits for the forms about its shape."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field, replace

from homeassistant.config_entries import ConfigSubentryFlow

from ....protocol import Shape, Strip
from ....strips.reshaping import NoRoomError, with_segments_of, with_shape
from ...form import Form, FormError, Page, Values
from ...layout_editor import LayoutEditor
from .trial_pixels import TrialPixels


@dataclass
class ShapeDraft:
    """`typed` lasts as long as the flow, so that a step back loses nothing."""

    flow: ConfigSubentryFlow
    node: LayoutEditor
    # The strip as it is stored, which another flow may change meanwhile, or as it was typed.
    before: Callable[[], Strip]
    save: Callable[[Strip], Awaitable[Page]]
    # What an earlier form of this flow does to the strip, which its old shape does not fit.
    change: Callable[[Strip], Strip] = lambda strip: strip
    # The form that a new strip was typed in, with what was typed.
    first_form: Callable[[], Form] | None = None
    typed: Values = field(default_factory=dict)
    # What is being looked over, and the page that it came from.
    chosen: Shape | None = None
    chosen_in: Callable[[], Page] = field(init=False)
    map_file: bytes | None = None
    trial: TrialPixels = field(default_factory=TrialPixels)

    @property
    def strip(self) -> Strip:
        return self.change(self.before())

    def shaped(self, shape: Shape | None) -> Strip:
        """Return the strip with this shape. On one output, a matrix sets the length."""
        strip = with_shape(self.strip, shape)
        if strip.matrix and len(strip.outputs) == 1:
            strip = replace(strip, outputs=(replace(strip.outputs[0], pixels=strip.matrix.pixels),))
        return carried_over(self.before(), strip)


def carried_over(old: Strip, new: Strip) -> Strip:
    try:
        return with_segments_of(old, new)
    except NoRoomError:
        raise FormError("too_many_segments", count=str(len(old.segments))) from None
