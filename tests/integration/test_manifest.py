"""The manifest names all that a Home Assistant with nothing else installed needs for us."""

import ast
import json
import sys
from importlib.metadata import requires
from pathlib import Path

import homeassistant
from packaging.requirements import Requirement

INTEGRATION = Path(__file__).parents[2] / "custom_components/ws28xx"
COMPONENTS = Path(homeassistant.__file__).parent / "components"


def manifest_in(folder):
    return json.loads((folder / "manifest.json").read_text())


def imported_packages():
    for path in INTEGRATION.rglob("*.py"):
        if not path.is_relative_to(INTEGRATION / "effects/library"):
            for node in ast.walk(ast.parse(path.read_text())):
                if isinstance(node, ast.Import):
                    yield from (each.name.partition(".")[0] for each in node.names)
                elif isinstance(node, ast.ImportFrom) and not node.level:
                    yield node.module.partition(".")[0]


def test_every_library_that_is_imported_gets_installed():
    ours = manifest_in(INTEGRATION)
    others = ours["dependencies"] + ours["after_dependencies"]
    manifests = [ours, *(manifest_in(COMPONENTS / domain) for domain in others)]
    lines = [line for each in manifests for line in each.get("requirements", [])]
    installed = {Requirement(line).name for line in lines + requires("homeassistant")}
    # Home Assistant answers to the name voluptuous itself.
    given = {"homeassistant", "voluptuous", *sys.stdlib_module_names}
    installed |= {"PIL"} if "Pillow" in installed else set()
    assert set(imported_packages()) - installed - given == set()
