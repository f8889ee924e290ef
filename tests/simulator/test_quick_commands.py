"""The commands that someone runs again and again while writing an effect."""

import subprocess
import sys

import pytest


@pytest.mark.parametrize("arguments", [["effects"], ["render", "--help"]])
def test_they_do_not_load_home_assistant(arguments):
    command = [sys.executable, "-X", "importtime", "-m", "ws28xx_sim", *arguments]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "custom_components.ws28xx.effects" in imported
    assert "homeassistant" not in imported
