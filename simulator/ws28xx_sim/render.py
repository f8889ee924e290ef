"""`ws28xx render`: one frame from the firmware's own core."""

import argparse
import re
from collections.abc import Callable
from pathlib import Path

from custom_components.ws28xx.chips import CHIPS, ORDERS
from custom_components.ws28xx.protocol import MAX_PIXELS, Color, Layout, LightCommand, Strip

from .core import Core
from .vcd import to_vcd

_LIGHT = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--chip", type=str.lower, choices=CHIPS, default="ws2812b", help="default: %(default)s"
    )
    parser.add_argument(
        "--pixels",
        type=_whole_number(1, MAX_PIXELS),
        default=60,
        help=f"1 to {MAX_PIXELS} (default: %(default)s)",
    )
    parser.add_argument(
        "--order", type=str.upper, choices=ORDERS, help="colour order (default: the chip's own)"
    )
    parser.add_argument(
        "--color", type=_color, default="ffffff", metavar="RRGGBB", help="default: %(default)s"
    )
    parser.add_argument(
        "--brightness",
        type=_whole_number(0, 255),
        default=255,
        help="0, which is off, to 255 (default: %(default)s)",
    )
    parser.add_argument(
        "--vcd", type=Path, required=True, metavar="FILE", help="write the data line's pulses here"
    )


def run(args: argparse.Namespace) -> int:
    with Core() as core:
        output = CHIPS[args.chip].output(core.board.pins[0], args.pixels, order=args.order)
        core.set_layout(Layout(strips=(Strip(id=_LIGHT, outputs=(output,)),)))
        core.set_light(
            LightCommand(
                light=_LIGHT,
                on=args.brightness > 0,
                brightness=args.brightness or None,
                color=args.color,
            )
        )
        frame = core.run(0.01)[0]
    args.vcd.write_text(to_vcd(frame.waveform))
    return 0


def _whole_number(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not re.fullmatch(r"[0-9]{1,9}", text) or not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"{text!r} is not a number from {least} to {most}")
        return int(text)

    return parse


def _color(text: str) -> Color:
    if not re.fullmatch(r"#?[0-9a-fA-F]{6}", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not six hex digits, such as ff8000")
    return Color.from_rgb(*bytes.fromhex(text.removeprefix("#")))
