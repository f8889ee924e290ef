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
    sources = _read_node_sources()
    key = cache.digest(_esphome_key(), *(part for item in sources.items() for part in item))
    program = cache.folder("programs") / f"virtual-node-{key}"
    if not cache.reuse(program):
        with cache.locked("virtual-node"):
            if not program.exists():
                built = _compile_node(sources) / ".pioenvs"
                with cache.creating(program) as draft:
                    shutil.copy(max(built.glob("*/program"), key=os.path.getmtime), draft)
                cache.evict_unused(program.parent)
    return program


def virtual_node_build() -> Path:
    """Return ESPHome's up-to-date build folder, whose `src` holds every header that we include."""
    with cache.locked("virtual-node"):
        return _compile_node(_read_node_sources())


def _esphome_key() -> str:
    return cache.digest(_ESPHOME_LOCK.read_bytes())


def _read_node_sources() -> dict[str, bytes]:
    paths = sorted(path for pattern in _NODE_SOURCES for path in FIRMWARE.glob(pattern))
    return {str(path.relative_to(FIRMWARE)): path.read_bytes() for path in paths}


def _compile_node(sources: dict[str, bytes]) -> Path:
    """Build from a copy at a fixed path, so that all checkouts share one incremental build."""
    find_compiler()
    esphome = esphome_command()
    _LOGGER.info("Building the virtual node")
    work = cache.folder(f"esphome-{_esphome_key()}")
    copy = work / "firmware"
    shutil.rmtree(copy, ignore_errors=True)
    for name, content in sources.items():
        (copy / name).parent.mkdir(parents=True, exist_ok=True)
        (copy / name).write_bytes(content)

    environment = {key: value for key, value in os.environ.items() if "ESPHOME" not in key}
    environment["ESPHOME_DATA_DIR"] = str(work / "data")
    cache.run_tool(
        "build the virtual node", [*esphome, "compile", copy / "host.yaml"], env=environment
    )
    return work / "data" / "build" / "virtual-node"


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    try:
        virtual_node_program()
    except UserError as error:
        sys.exit(f"error: {error}")
