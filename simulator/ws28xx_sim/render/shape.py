"""The options of `ws28xx render` that give its strip a shape."""

import argparse
import re
from pathlib import Path

from custom_components.ws28xx.effects.formats import MAX_LENGTH
from custom_components.ws28xx.maps import MAX_MAP_BYTES, MapError, Up, read_map
from custom_components.ws28xx.protocol import MAX_SIDE, Axis, Map, Matrix, Shape, Wiring

from ..errors import UserError


def add_shape_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("the shape")
    kind = group.add_mutually_exclusive_group()
    kind.add_argument(
        "--matrix", type=_size, metavar="WxH", help="it starts at the top left and runs in rows"
    )
    kind.add_argument(
        "--map", type=Path, metavar="FILE", help="coordinates as CSV, or WLED's ledmap.json"
    )
    group.add_argument(
        "--serpentine", action="store_true", help="every other row of the matrix runs back"
    )
    group.add_argument(
        "--up",
        choices=[each.value for each in Up],
        help=f"which way is up in the map's coordinates (default: {Up.Y_DOWN})",
    )
    group.add_argument(
        "--axis",
        type=str.lower,
        choices=[each.name.lower() for each in Axis],
        help="the way that a strip effect runs (default: right)",
    )


def shape_from(args: argparse.Namespace) -> Shape | None:
    if args.serpentine and not args.matrix:
        raise UserError("--serpentine needs --matrix")
    if args.up and not args.map:
        raise UserError("--up needs --map")
    if args.matrix:
        width, height = args.matrix
        return Matrix(width=width, height=height, wiring=Wiring(serpentine=args.serpentine))
    if args.map:
        return _read(args.map, Up(args.up or Up.Y_DOWN))
    if args.axis:
        raise UserError("--axis needs --matrix or --map")
    return None


def _read(path: Path, up: Up) -> Map:
    try:
        with path.open("rb") as file:
            return read_map(file.read(MAX_MAP_BYTES + 1), up)
    except OSError as error:
        raise UserError(f"{path} cannot be read: {error.strerror}") from None
    except MapError as error:
        raise UserError(f"{path}, {error}") from None


def _size(text: str) -> tuple[int, int]:
    found = re.fullmatch(r"\s*([0-9]{1,9})\s*[xX\N{MULTIPLICATION SIGN}]\s*([0-9]{1,9})\s*", text)
    if found is None:
        raise argparse.ArgumentTypeError(f"{text!r} is not a width and a height, such as 32x8")
    width, height = map(int, found.groups())
    if not (1 <= width * height <= MAX_LENGTH and max(width, height) <= MAX_SIDE):
        raise argparse.ArgumentTypeError(
            f"a matrix has 1 to {MAX_SIDE} pixels each way and at most {MAX_LENGTH} in all, "
            f"not {width}x{height}"
        )
    return width, height
