"""The firmware's includes run one way, down the layers."""

import ast
import os
import re
import shutil
from pathlib import Path

import pytest

from ws28xx_sim.compiler import COMPONENTS

ABOVE_THE_CORE = ["ws28xx_lock", "ws28xx_host", "ws28xx", "ws28xx_core"]


def core_parts():
    module = ast.parse((COMPONENTS / "ws28xx_core" / "__init__.py").read_text())
    (parts,) = (node.value for node in module.body if ast.unparse(node).startswith("AUTO_LOAD ="))
    return ast.literal_eval(parts)


def forbidden_includes(components):
    core = core_parts()
    layers = ABOVE_THE_CORE + core
    for source in sorted([*components.glob("*/*.h"), *components.glob("*/*.cpp")]):
        layer = source.parent.name
        for name in re.findall(
            r'^\s*#\s*include\s*["<](.+?)[">]', source.read_text(), re.MULTILINE
        ):
            target = Path(os.path.normpath(source.parent / name))
            if target.is_file():
                allowed = target.parent.name in layers[layers.index(layer) :]
            elif layer in core:
                # Only the standard library's headers have neither a folder nor a suffix.
                allowed = name.isidentifier()
            else:
                # By way of ESPHome's copy, one of our own headers would escape this check.
                allowed = "ws28xx" not in name
            if not allowed:
                yield f"{layer}/{source.name} includes {name}"


def test_every_component_is_a_layer():
    folders = {path.parent.name for path in COMPONENTS.glob("*/*.*")}
    assert folders == {*ABOVE_THE_CORE, *core_parts()}


def test_a_layer_includes_only_those_below_it_and_the_core_nothing_of_a_platform():
    assert list(forbidden_includes(COMPONENTS)) == []


@pytest.mark.parametrize(
    ("layer", "header"),
    [
        ("ws28xx_core_lights", '"../ws28xx_core_node/node.h"'),
        ("ws28xx_core_node", '"../ws28xx/platform.h"'),
        ("ws28xx_core_node", '"esphome/core/log.h"'),
        ("ws28xx_core_hardware", "<esp_attr.h>"),
        ("ws28xx", '"../ws28xx_host/launcher.h"'),
        ("ws28xx", '"esphome/components/ws28xx_host/launcher.h"'),
    ],
)
def test_an_include_that_breaks_the_rule_is_found(tmp_path, layer, header):
    copy = shutil.copytree(COMPONENTS, tmp_path / "components")
    (copy / layer / "new.h").write_text(f"#include {header}\n")
    assert f"{layer}/new.h includes {header[1:-1]}" in forbidden_includes(copy)
