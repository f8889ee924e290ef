"""Everything that can be shown has a text."""

import json
import re
from pathlib import Path

from custom_components.ws28xx.protocol import NodeError, PinRisk
from ws28xx_sim.build import FIRMWARE

ROOT = Path(__file__).parents[2]
TEXTS = json.loads((ROOT / "custom_components/ws28xx/translations/en.json").read_text())


def node_reasons():
    sources = "".join(path.read_text() for path in FIRMWARE.glob("components/*/*.[ch]*"))
    calls = re.findall(r"refuse\(([^;]*)", sources)
    return {reason for call in calls for reason in re.findall(r'"(\w+)"', call)}


def test_every_reason_that_the_node_or_the_client_gives_has_a_message():
    ours = {kind.reason for kind in NodeError.__subclasses__() if hasattr(kind, "reason")}
    assert {"pin_taken", "malformed"} <= node_reasons()
    assert node_reasons() | ours <= TEXTS["exceptions"].keys()


def test_the_protocols_page_lists_every_reason():
    page = (ROOT / "docs/developers/protocol.md").read_text()
    assert [reason for reason in node_reasons() if f"`{reason}" not in page] == []


def test_every_risk_of_a_pin_has_a_warning():
    assert {f"{risk}_pin" for risk in PinRisk} <= TEXTS["config_subentries"]["strip"][
        "error"
    ].keys()


def test_the_firmware_has_the_integrations_version():
    manifest = json.loads((ROOT / "custom_components/ws28xx/manifest.json").read_text())
    assert f"version: {manifest['version']}\n" in (FIRMWARE / "packages/node.yaml").read_text()
