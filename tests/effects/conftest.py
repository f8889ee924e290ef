"""What the tests of the built-in effects share."""

from contextlib import ExitStack
from functools import cache

import pytest

from custom_components.ws28xx.effects.catalog import load_catalog
from ws28xx_sim.render.renderer import Renderer, Setting


@pytest.fixture(scope="module")
def film():
    """Return levels from 0 to 1, as bright as they look: by moment, pixel and colour."""
    with ExitStack() as stack:
        renderer = cache(lambda pixels: stack.enter_context(Renderer()).wire(pixels))

        def take(effect, pixels, moments, **setting):
            effect = load_catalog().effects.find(effect) if isinstance(effect, str) else effect
            levels = renderer(pixels).film(Setting(effect=effect, **setting), moments)
            return (levels / 255) ** (1 / 2.2)

        yield take
