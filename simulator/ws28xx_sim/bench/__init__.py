"""`ws28xx bench`: measurements of the firmware and the integration. See docs/performance.md.

Each benchmark is a module with `measure(quick)`, which yields figures.
"""

import argparse
import importlib
import json
import logging
from collections.abc import Iterable

from .figures import Figure, as_table

_LOGGER = logging.getLogger(__name__)

BENCHMARKS = {
    "effects": "instructions from effect to bytes",
    "refill": "instructions in the RMT interrupt",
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
    parser.add_argument(
        "--quick", action="store_true", help="take few samples, for rough figures in seconds"
    )


def run(args: argparse.Namespace) -> int:
    figures = measure(args.benchmarks or BENCHMARKS, quick=args.quick)
    shown = [figure for figure in figures if args.details or figure.target is not None]
    print(
        json.dumps([each.as_json() for each in shown], indent=2) if args.json else as_table(shown)
    )
    return 0


def measure(names: Iterable[str], *, quick: bool = False) -> list[Figure]:
    figures: list[Figure] = []
    for name in dict.fromkeys(names):
        _LOGGER.info("Measuring %s", BENCHMARKS[name])
        figures += importlib.import_module(f".{name}", __package__).measure(quick=quick)
    return figures
