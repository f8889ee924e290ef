"""`ws28xx effects`: the names of the built-in effects or palettes."""

import argparse

from custom_components.ws28xx.effects.catalog import load_catalog


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--palettes", action="store_true", help="list the palettes instead")


def run(args: argparse.Namespace) -> int:
    catalog = load_catalog()
    print("\n".join((catalog.palettes if args.palettes else catalog.effects).names))
    return 0
