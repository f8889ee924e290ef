"""The names by which people choose a wipe. See docs/wipes.md."""

from ..protocol import WipeStyle

# The keys of a light's entities for its default, and the names of an action's fields.
WIPE = "wipe"
DURATION = "duration"
SOFTNESS = "softness"
STEPS = "steps"

STYLES = {style.name.lower(): style for style in WipeStyle if style is not WipeStyle.NONE}
