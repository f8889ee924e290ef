"""The scripts that name a release and build its images."""

import hashlib
import json
import os
import re
import sys
from pathlib import Path

import pytest

from tests.manual import yaml_examples
from ws28xx_sim.build import esphome_command

MANIFEST = "custom_components/ws28xx/manifest.json"
GENERATE = Path(__file__).parents[1] / "firmware" / "boards" / "generate.py"

# There is no ESP32 toolchain, so this generates the C++ and writes it where the images would be.
ESPHOME_WITHOUT_A_TOOLCHAIN = f"""#!{sys.executable}
import json, os, pathlib, subprocess, sys
command = [os.environ["PYTHON"], "-I", {str(GENERATE)!r}, *sys.argv[1:]]
build = json.loads(subprocess.check_output(command))
for image in map(pathlib.Path, build["images"]):
    image.parent.mkdir(parents=True, exist_ok=True)
    image.write_text(image.name + build["lambdas"] + build["main"])
"""


def manifest_of(checkout):
    return json.loads((checkout.root / MANIFEST).read_text())


def test_one_script_sets_the_address_everywhere_and_can_set_it_again(checkout):
    owner = manifest_of(checkout)["documentation"].split("/")[3]
    checkout.succeed("scripts/set-address", "https://github.com/First-Owner/lights.git")
    assert checkout.git("grep", "-l", f"{owner}[/.]") == ""
    assert "first-owner.github.io/lights" in (checkout.root / "README.md").read_text()
    checkout.succeed("scripts/set-address", "second/ws28xx")
    assert checkout.git("grep", "-il", "first-owner") == ""
    manifest = manifest_of(checkout)
    assert manifest["issue_tracker"] == "https://github.com/second/ws28xx/issues"
    assert manifest["codeowners"] == ["@second"]


def test_a_bad_address_or_version_changes_nothing(checkout):
    for address in ("ws28xx", "a/b/c", "a b/c", "a/$(true)", ""):
        assert "OWNER/NAME" in checkout.refusal("scripts/set-address", address)
    for version in ("1.2", "v1.2.3", "1.2.3b1", "01.2.3"):
        assert "three numbers" in checkout.refusal("scripts/set-version", version)
    assert checkout.git("status", "--short") == ""


def test_a_release_needs_the_tag_of_its_version_and_its_own_address(checkout):
    checkout.succeed("scripts/set-address", "owner/name")
    checkout.succeed("scripts/set-version", "7.8.9")
    assert "  version: 7.8.9\n" in (checkout.root / "firmware/packages/node.yaml").read_text()
    assert manifest_of(checkout)["version"] == "7.8.9"
    checkout.succeed("scripts/check-tag", "v7.8.9", "owner/name")
    assert "set-version" in checkout.refusal("scripts/check-tag", "v7.9.0", "owner/name")
    assert "set-address fork/name" in checkout.refusal("scripts/check-tag", "v7.8.9", "fork/name")


@pytest.mark.parametrize(
    ("image", "board", "talks_on_usb"),
    [
        ("esp32", "esp32", False),
        ("esp32s3", "esp32s3", True),
        ("esp32c3-uart", "esp32c3", False),
        ("ethernet-gledopto", "ethernet/gledopto", False),
    ],
)
def test_a_stock_image_updates_itself_from_the_files_that_a_release_has(
    checkout, tmp_path, image, board, talks_on_usb
):
    (tmp_path / "esphome").write_text(ESPHOME_WITHOUT_A_TOOLCHAIN)
    (tmp_path / "esphome").chmod(0o755)
    tools = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "PYTHON": esphome_command()[0]}
    checkout.succeed("scripts/set-address", "owner/name")
    checkout.succeed("scripts/build-image", image, "the images", env=os.environ | tools)

    files = {path.name: path.read_text() for path in (checkout.root / "the images").iterdir()}
    code = files[f"ws28xx-{image}.ota.bin"]
    assert code.startswith("firmware.ota.bin")
    assert files[f"ws28xx-{image}.factory.bin"].startswith("firmware.factory.bin")
    assert files[f"ws28xx-{image}.ota.md5"] == hashlib.md5(code.encode()).hexdigest()
    downloads = re.findall(r'"https://github.com/owner/name/releases/download/v[%d.]+/(.*?)"', code)
    assert sorted(downloads) == [f"ws28xx-{image}.ota.bin", f"ws28xx-{image}.ota.md5"]
    # ESPHome names the port only when it is not UART0.
    assert re.findall(r"UART_SELECTION_(\w+)", code) == ["USB_SERIAL_JTAG"] * talks_on_usb
    assert f"github://owner/name/firmware/{board}.yaml@main" in code
    assert {"ws28xx_install", "ws28xx_set_light"} <= set(re.findall(r"\w+", code))
    assert "UploadLock" in code


def test_an_unknown_board_is_refused(checkout):
    assert "no board named host" in checkout.refusal("scripts/build-image", "host", "images")


@pytest.fixture
def generate_own_build(checkout, tmp_path):
    """Generate a user's configuration, with the checkout standing for the repository's address."""
    home = tmp_path / "config" / "esphome"
    # Many people have components of their own under this name.
    (home / "components").mkdir(parents=True)
    secrets = f"wifi_ssid: home\nwifi_password: a password\nnode_key: {'a' * 43}=\n"
    (home / "secrets.yaml").write_text(secrets)
    redirect = home / "gitconfig"
    address = manifest_of(checkout)["documentation"]
    redirect.write_text(f'[url "file://{checkout.root}"]\ninsteadOf = {address}.git\n')
    environment = os.environ | {"GIT_CONFIG_GLOBAL": str(redirect), "GIT_ALLOW_PROTOCOL": "file"}

    def generate(configuration):
        (home / "node.yaml").write_text(configuration)
        command = [esphome_command()[0], "-I", GENERATE, "compile", home / "node.yaml"]
        build = json.loads(checkout.succeed(*command, env=environment))
        return build["lambdas"] + build["main"]

    return generate


def test_the_wall_button_example_toggles_its_strip_and_keeps_its_pin(checkout, generate_own_build):
    code = generate_own_build((checkout.root / "firmware/examples/wall-button.yaml").read_text())
    assert "ws28xx_node->toggle(0x10ULL)" in code
    assert f"NodeComponent({1 << 27:#x}ULL)" in code


@pytest.mark.parametrize("example", yaml_examples("packages"))
def test_the_manuals_builds_are_nodes_that_no_update_can_overwrite(generate_own_build, example):
    code = generate_own_build(example)
    assert "ws28xx_set_light" in code
    assert "ws28xx_install" not in code
