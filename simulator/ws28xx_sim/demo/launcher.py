"""Home Assistant's own `main`, kept on loopback and tied to the life of the demo."""

import os
import signal
import sys
import threading

from homeassistant.__main__ import main

from .loopback import confine_mdns


def _stop_with_the_demo() -> None:
    """Wait for the demo's end of standard input to close, as it does even on SIGKILL."""
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    threading.Thread(target=_stop_with_the_demo, daemon=True).start()
    confine_mdns()
    sys.exit(main())
