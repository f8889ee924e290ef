"""Fixtures for the ESP32 drivers."""

import pytest

from .fake_esp32 import CHANNELS, FakeEsp32, build


@pytest.fixture(scope="session")
def fake_esp32_program():
    return build()


@pytest.fixture(params=CHANNELS)
def board(request):
    return request.param


@pytest.fixture
def power_up(fake_esp32_program):
    running = []

    def start(board, **conditions):
        running.append(esp := FakeEsp32(fake_esp32_program, board))
        esp.set(**conditions)
        return esp

    yield start
    for esp in running:
        esp.power_off()


@pytest.fixture
def esp(power_up, board):
    return power_up(board)
