"""Firmware uploads need the key."""

import json
import os
import shutil
from pathlib import Path

import pytest

from tests.netns import isolated
from ws28xx_sim import cache
from ws28xx_sim.build import FIRMWARE, esphome_command

HERE = Path(__file__).parent


def build_into(folder):
    """Build at a fixed path, so that only what has changed is compiled again."""
    work = cache.folder("upload-lock")
    with cache.locked("upload-lock"):
        shutil.copy(HERE / "locked.yaml", work)
        options = ["-s", "components", FIRMWARE / "components"]
        cache.run_tool("build", [*esphome_command(), *options, "compile", work / "locked.yaml"])
        return shutil.copy(work / ".esphome/build/locked/.pioenvs/locked/program", folder)


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locked")
    command = isolated([esphome_command()[0], "-I", HERE / "upload.py", build_into(folder)])
    output = cache.run_tool("upload", command, env={**os.environ, "ESPHOME_PREFDIR": str(folder)})
    return json.loads(output.splitlines()[-1])


@pytest.mark.parametrize("boot", ["normal", "safe mode"])
def test_a_node_without_a_key_takes_no_upload(outcomes, boot):
    assert "requires an encrypted" in outcomes[boot]["no key"]
    assert "did not offer encryption" in outcomes[boot]["some key"]
    assert "Authentication invalid" in outcomes[boot]["some key, or else plaintext"]
