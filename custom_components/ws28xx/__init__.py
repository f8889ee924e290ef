"""WS28xx LED strips, driven by an ESP32 that runs the ws28xx firmware.

What Home Assistant calls is in `lifecycle`. It is loaded only for Home Assistant, so that a program
which imports `effects`, `protocol`, `chips` or `white` starts quickly.
"""

import importlib
import sys
from typing import Any

_HOOKS = {
    "CONFIG_SCHEMA",
    "async_migrate_entry",
    "async_remove_entry",
    "async_setup",
    "async_setup_entry",
    "async_unload_entry",
}


def __getattr__(name: str) -> Any:
    if name not in _HOOKS:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    lifecycle = sys.modules.get(f"{__name__}.lifecycle")
    return getattr(lifecycle or importlib.import_module(".lifecycle", __name__), name)


# Home Assistant imports this in a thread, and looks for the hooks in its loop, which must not wait.
if "homeassistant.loader" in sys.modules:
    importlib.import_module(".lifecycle", __name__)
