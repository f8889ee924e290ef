"""Power budgets for people who have not worked one out."""

import math

from .protocol import Strip

# What a USB port or the smallest adaptor can spare, once the board has had its share.
_CAUTIOUS_MILLIAMPS = 850
_LEAST_FOR_LIGHT_MILLIAMPS = 500


def cautious_budget(strip: Strip) -> int:
    """Return a budget in mA that any supply which can keep this strip at rest should bear."""
    with_some_light = strip.rest_microamps / 1000 + _LEAST_FOR_LIGHT_MILLIAMPS
    return max(_CAUTIOUS_MILLIAMPS, math.ceil(with_some_light / 50) * 50)
