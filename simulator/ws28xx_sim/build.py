"""Builds the firmware for this computer, in the user's cache.

`python -m ws28xx_sim.build` builds the virtual node ahead of its first use.
"""

import logging
import os
import shutil
import sys
from pathlib import Path

from uv import find_uv_bin

from . import cache
from .compiler import FIRMWARE, compile_program, find_compiler
from .errors import UserError

__all__ = [
    "FIRMWARE",
    "compile_program",
    "esphome_command",
    "host_program",
    "read_sources",
    "virtual_node_build",
    "virtual_node_program",
]

_LOGGER = logging.getLogger(__name__)
_ESPHOME_LOCK = Path(__file__).with_name("requirements-esphome.txt")
_NODE_SOURCES = ("host.yaml", "packages/**/*.yaml", "components/*/*.py", "components/*/*.[ch]*")


def esphome_command() -> list[str]:
    """Return the command that runs ESPHome, which is installed on first use."""
    environment = cache.folder(f"esphome-{_esphome_key()}") / "venv"
    python, complete = environment / "bin" / "python", environment / ".complete"
    with cache.locked("esphome"):
        if not (complete.exists() and python.exists()):
            _LOGGER.info("Installing ESPHome in %s", environment)
            uv = [find_uv_bin(), "--quiet", "--no-config"]
            shutil.rmtree(environment, ignore_errors=True)
            cache.run_tool(
                "make an environment for ESPHome",
                [*uv, "venv", "--python", Path(sys.executable).resolve(), environment],
            )
            cache.run_tool(
                "install ESPHome",
                [*uv[:2], "pip", "sync", "--compile-bytecode", "--python", python, _ESPHOME_LOCK],
            )
            complete.touch()
    return [str(python), "-I", "-m", "esphome"]


def virtual_node_program() -> Path:
    """Return the firmware's `host` build, which is rebuilt when its sources have changed."""
    return host_program("virtual-node", read_sources(FIRMWARE, *_NODE_SOURCES))


def virtual_node_build() -> Path:
    """Return ESPHome's up-to-date build folder, whose `src` holds every header that we include."""
    with cache.locked("virtual-node"):
        return _compile("virtual-node", read_sources(FIRMWARE, *_NODE_SOURCES))


def host_program(name: str, sources: dict[str, bytes]) -> Path:
    """Return what ESPHome builds from files whose one top-level YAML builds in `build/NAME`."""
    key = cache.digest(_esphome_key(), *(part for item in sources.items() for part in item))
    program = cache.folder("programs") / f"{name}-{key}"
    if not cache.reuse(program):
        with cache.locked(name):
            if not program.exists():
                built = _compile(name, sources) / ".pioenvs"
                with cache.creating(program) as draft:
                    shutil.copy(max(built.glob("*/program"), key=os.path.getmtime), draft)
                cache.evict_unused(program.parent)
    return program


def read_sources(folder: Path, *patterns: str) -> dict[str, bytes]:
    paths = sorted(path for pattern in patterns for path in folder.glob(pattern))
    return {str(path.relative_to(folder)): path.read_bytes() for path in paths}


def _esphome_key() -> str:
    return cache.digest(_ESPHOME_LOCK.read_bytes())


def _compile(name: str, sources: dict[str, bytes]) -> Path:
    """Build from a copy at a fixed path, so that all checkouts share one incremental build."""
    find_compiler()
    esphome = esphome_command()
    what = f"the {name.replace('-', ' ')}"
    _LOGGER.info("Building %s", what)
    work = cache.folder(f"esphome-{_esphome_key()}")
    # packages/node.yaml finds the components by this folder's name.
    copy = work / name / FIRMWARE.name
    shutil.rmtree(copy, ignore_errors=True)
    for path, content in sources.items():
        (copy / path).parent.mkdir(parents=True, exist_ok=True)
        (copy / path).write_bytes(content)

    environment = {key: value for key, value in os.environ.items() if "ESPHOME" not in key}
    environment["ESPHOME_DATA_DIR"] = str(work / "data")
    (config,) = copy.glob("*.yaml")
    cache.run_tool(f"build {what}", [*esphome, "compile", config], env=environment)
    return work / "data" / "build" / name


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    try:
        virtual_node_program()
    except UserError as error:
        sys.exit(f"error: {error}")
