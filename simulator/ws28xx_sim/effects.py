"""`ws28xx effects`: the built-in effects with their tags, or the palettes."""

import argparse
import sys

from custom_components.ws28xx.effects import Effect
from custom_components.ws28xx.effects.catalog import TAGS, load_catalog


def add_arguments(parser: argparse.ArgumentParser) -> None:
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--palettes", action="store_true", help="list the palettes instead")
    which.add_argument("--tag", type=str.lower, choices=TAGS, help="only the effects with this tag")
    parser.add_argument(
        "--tags",
        action=argparse.BooleanOptionalAction,
        help="show each effect's tags and other names (default: on a terminal)",
    )


def run(args: argparse.Namespace) -> int:
    catalog = load_catalog()
    effects = catalog.tagged(args.tag) if args.tag else list(catalog.effects)
    if args.palettes:
        lines = catalog.palettes.names
    # A script that reads the list gets nothing but a name on each line.
    elif sys.stdout.isatty() if args.tags is None else args.tags:
        width = max(map(len, catalog.effects.names))
        lines = [f"{effect.name:{width}}  {_tags_and_aliases(effect)}" for effect in effects]
    else:
        lines = [effect.name for effect in effects]
    print("\n".join(lines))
    return 0


def _tags_and_aliases(effect: Effect) -> str:
    aliases = f" (also: {', '.join(effect.aliases)})" if effect.aliases else ""
    return ", ".join(effect.tags) + aliases
