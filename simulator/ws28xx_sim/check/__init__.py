"""`ws28xx check`: judges a logic analyser's capture against a chip's datasheet."""

import argparse
import math
from pathlib import Path

from custom_components.ws28xx.chips import CHIPS, NAMED_CHIPS

from ..errors import UserError
from .captures import read_capture
from .judge import judge


class _RefusalError(UserError):
    """Nothing was judged. It exits as a wrong argument does, since 1 is a capture that failed."""

    status = 2


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "capture", type=Path, help="a sigrok session (.sr), a VCD, or a CSV of the digital channels"
    )
    parser.add_argument(
        "--chip",
        type=str.lower,
        choices=NAMED_CHIPS,
        required=True,
        metavar="CHIP",
        help=", ".join(CHIPS),
    )
    parser.add_argument(
        "--signal", metavar="NAME", help="the data line's channel (default: the busiest)"
    )
    parser.add_argument(
        "--sample-rate",
        type=_megahertz,
        metavar="MHZ",
        help="default: as the file says, or else the slowest usual rate that fits its edges",
    )


def run(args: argparse.Namespace) -> int:
    try:
        capture = read_capture(args.capture, args.signal, args.sample_rate)
        verdict, lines = judge(capture, NAMED_CHIPS[args.chip].row)
    except (UserError, OSError) as error:
        raise _RefusalError(error) from error
    print("\n".join(lines))
    return verdict


def _megahertz(text: str) -> float:
    try:
        rate = float(text.lower().removesuffix("mhz"))
    except ValueError:
        rate = math.nan
    if not 0.001 <= rate <= 10_000:
        raise argparse.ArgumentTypeError(f"{text!r} is not a rate in MHz, such as 24")
    return rate
