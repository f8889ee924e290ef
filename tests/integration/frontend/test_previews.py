"""How long a node's link rests between previews, on a clock that stands still."""

import asyncio
from types import SimpleNamespace
from unittest.mock import AsyncMock

import pytest

from custom_components.ws28xx.frontend import previews
from custom_components.ws28xx.protocol import Preview


@pytest.mark.parametrize(("pixels", "reports"), [(240, 1), (241, 2), (64 * 32, 9)])
async def test_a_large_matrix_counts_as_the_reports_it_takes(hass, monkeypatch, pixels, reports):
    sleep = AsyncMock()
    preview = Preview(strip=1, colors=bytes(3 * pixels))
    monkeypatch.setattr(previews, "_async_ask", AsyncMock(return_value=preview))
    monkeypatch.setattr(previews, "time", SimpleNamespace(monotonic=lambda: 0))
    monkeypatch.setattr(previews, "asyncio", SimpleNamespace(**vars(asyncio) | {"sleep": sleep}))
    of_a_node = previews.Previews()
    for strip in (1, 2):
        await of_a_node.async_next(SimpleNamespace(hass=hass), strip)
    sleep.assert_awaited_with(reports / 75)
