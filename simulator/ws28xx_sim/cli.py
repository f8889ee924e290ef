"""The `ws28xx` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import importlib
import importlib.metadata
import logging
import signal
import sys
from collections.abc import Sequence

from .errors import UserError

COMMANDS = {
    "bench": "measure the firmware and the integration against their targets",
    "check": "judge a logic analyser's capture against a chip's datasheet",
    "demo": "run Home Assistant with a virtual node and seven strips",
    "effects": "list the built-in effects",
    "node": "run a virtual node that Home Assistant can add",
    "render": "write frames from the firmware's core as pulses or pictures",
}


def main(argv: Sequence[str] | None = None) -> int:
    _show_progress()
    try:
        args = _parse(sys.argv[1:] if argv is None else argv)
        status: int = args.run(args)
    except (UserError, OSError) as error:
        print(f"ws28xx: error: {error}", file=sys.stderr)
        return error.status if isinstance(error, UserError) else 1
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return status


def _parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="ws28xx", description="Try WS28xx strips in Home Assistant without hardware."
    )
    version = importlib.metadata.version("ws28xx")
    parser.add_argument("--version", action="version", version=f"ws28xx {version}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        # Some commands take seconds to import, so only the chosen one is.
        if name in argv[:1]:
            module = importlib.import_module(f".{name}", __package__)
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser.parse_args(argv)


def _show_progress() -> None:
    """Print this package's notes, such as that a build has begun, on standard error."""
    logger = logging.getLogger(__package__)
    if not logger.handlers:
        logger.addHandler(logging.StreamHandler())
        logger.setLevel(logging.INFO)
        logger.propagate = False
