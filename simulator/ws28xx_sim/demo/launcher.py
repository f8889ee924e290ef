"""Home Assistant's own `main`, kept on loopback and tied to the life of the demo."""

import os
import signal
import sys
import threading
from pathlib import Path

from homeassistant.__main__ import get_arguments, main

# The demo has imported the package already, so Home Assistant would load the rest in its loop.
import custom_components.ws28xx.lifecycle

from .directory import INTEGRATIONS
from .loopback import confine_mdns


def _stop_with_the_demo() -> None:
    """Wait for the demo's end of standard input to close, as it does even on SIGKILL."""
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGTERM)


def _load_integrations_from(config: Path) -> None:
    """Fix the package's path, or Python finds it anew beside this installation's integration."""
    custom_components.__path__ = [str(config / INTEGRATIONS)]


if __name__ == "__main__":
    threading.Thread(target=_stop_with_the_demo, daemon=True).start()
    confine_mdns()
    _load_integrations_from(Path(get_arguments().config))
    sys.exit(main())
