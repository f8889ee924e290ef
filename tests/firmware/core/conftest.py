"""The core, built with ASan and UBSan. A finding ends its process, which fails the test."""

import pytest

from custom_components.ws28xx.protocol import LightCommand
from tests.layouts import layout, rgb, strip
from ws28xx_sim.core import Core


@pytest.fixture
def core():
    with Core(sanitize=True) as running:
        yield running


class Lamp:
    """One light of a core whose strip takes its bytes as red, green, blue."""

    def __init__(self, core, light=1):
        self.core, self.light = core, light

    def set(self, *, on=True, color=None, seconds=0, **fields):
        self.core.set_light(
            LightCommand(
                light=self.light,
                on=on,
                color=color and rgb(color),
                transition_ms=round(seconds * 1000) or None,
                **fields,
            )
        )

    def after(self, seconds=0.02):
        """The first pixel's bytes once this much more time has passed."""
        self.core.skip(max(0, seconds - 0.02))
        self.core.run(min(seconds, 0.02))
        return tuple(self.core.frames[-1].data[:3])

    @property
    def state(self):
        return self.core.lights.state_of(self.light)


@pytest.fixture
def lamp(core):
    core.set_layout(layout(strip(order="RGB")))
    return Lamp(core)
