import json
import os
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from ws28xx_sim.build import FIRMWARE, virtual_node_program

ROOT = FIRMWARE.parent
# Where each folder of the repository is in a wheel.
PLACES = {
    "custom_components/": "custom_components/",
    "firmware/": "ws28xx_sim/firmware/",
    "simulator/": "",
}
RENDER = ["render", "--chip", "ws2815", "--pixels", "3", "--color", "ff0000", "--brightness", "255"]


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder]
    subprocess.run(build, cwd=ROOT, check=True)
    (path,) = folder.glob("*.whl")
    return path


@pytest.fixture
def run_installed(wheel, tmp_path):
    """Run Python with the wheel and our dependencies on its path, but not the checkout."""
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    path = os.pathsep.join([str(tmp_path / "site"), sysconfig.get_path("purelib")])

    def run(*arguments):
        command = [sys.executable, "-S", *arguments]
        environment = {**os.environ, "PYTHONPATH": path}
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    return run


def test_the_wheel_holds_every_source_file_and_nothing_else(wheel):
    listing = ["git", "ls-files", "--cached", "--others", "--exclude-standard", *PLACES]
    sources = subprocess.check_output(listing, cwd=ROOT, text=True).splitlines()
    expected = {
        place + source.removeprefix(folder)
        for source in sources
        for folder, place in PLACES.items()
        if source.startswith(folder) and (ROOT / source).exists()
    }
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == expected


def test_the_command_integration_and_firmware_have_one_version(run_installed):
    manifest = json.loads((ROOT / "custom_components/ws28xx/manifest.json").read_bytes())
    assert run_installed("-m", "ws28xx_sim", "--version") == f"ws28xx {manifest['version']}\n"
    assert f"    version: {manifest['version']}\n" in (FIRMWARE / "packages/node.yaml").read_text()


def test_an_installed_wheel_renders_what_the_checkout_does(run_installed, tmp_path):
    run_installed("-m", "ws28xx_sim", *RENDER, "--vcd", "installed.vcd")
    command = Path(sys.executable).with_name("ws28xx")
    subprocess.run([command, *RENDER, "--vcd", tmp_path / "checkout.vcd"], check=True)
    assert (tmp_path / "installed.vcd").read_text() == (tmp_path / "checkout.vcd").read_text()


def test_an_installed_wheel_has_the_same_virtual_node(run_installed, tmp_path):
    code = "from ws28xx_sim.build import *; print(FIRMWARE, virtual_node_program(), sep='\\n')"
    firmware, program = map(Path, run_installed("-c", code).splitlines())
    assert firmware.is_relative_to(tmp_path.resolve())
    assert program == virtual_node_program()
