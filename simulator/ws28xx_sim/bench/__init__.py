"""`ws28xx bench`: measures the firmware and the integration. See docs/developers/performance.md.

Each benchmark is a module with `measure(quick)`, which yields figures.
"""

import argparse
import importlib
import json
import logging
from pathlib import Path

from .figures import Figure, as_table
from .page import check_page, write_page

_LOGGER = logging.getLogger(__name__)

BENCHMARKS = {
    "frame_rate": "frames a second against the wire's limit",
    "rainbow": "the rainbow against ESPHome's",
    "effects": "instructions from effect to bytes",
    "chips": "what white LEDs and 16 bits cost",
    "wipes": "what a wiping pixel costs",
    "shapes": "what matrices, maps and groups cost",
    "refill": "instructions in the RMT interrupt",
    "latency": "a command's round trip against ESPHome's",
    "memory": "the node's memory",
    "scale": "many nodes in one Home Assistant",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "benchmarks",
        nargs="*",
        choices=BENCHMARKS,
        metavar="BENCHMARK",
        help="all, or any of: " + ", ".join(f"{k} ({what})" for k, what in BENCHMARKS.items()),
    )
    parser.add_argument(
        "--json", action="store_true", help="print a list of {name, value, target, met}"
    )
    parser.add_argument("--details", action="store_true", help="add figures that have no target")
    purpose = parser.add_mutually_exclusive_group()
    purpose.add_argument("--quick", action="store_true", help="take few samples, for rough figures")
    purpose.add_argument(
        "--write", type=Path, metavar="PAGE", help="also update the tables in performance.md"
    )
    parser.add_argument("--check", action="store_true", help="exit with 1 if a target is missed")


def run(args: argparse.Namespace) -> int:
    names = dict.fromkeys(args.benchmarks or BENCHMARKS)
    if args.write:
        check_page(args.write, names)
    results = {name: _measure(name, quick=args.quick) for name in names}
    figures = [figure for each in results.values() for figure in each]
    shown = [figure for figure in figures if args.details or figure.target is not None]
    print(
        json.dumps([each.as_json() for each in shown], indent=2) if args.json else as_table(shown)
    )
    if args.write:
        write_page(args.write, results)
    return int(args.check and any(figure.met is False for figure in figures))


def _measure(name: str, *, quick: bool) -> list[Figure]:
    _LOGGER.info("Measuring %s", BENCHMARKS[name])
    return list(importlib.import_module(f".{name}", __package__).measure(quick=quick))
