"""`ws28xx render`: frames from the firmware's own core, as pulses or as pictures."""

import argparse
import math
import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from custom_components.ws28xx.chips import CHANNELS, CHIPS, NAMED_CHIPS, USUAL_WHITES
from custom_components.ws28xx.protocol import (
    MAX_BUDGET_MILLIAMPS,
    MAX_PIXELS,
    WHITE_KELVINS,
    Color,
    Shape,
)

from ..errors import UserError
from ..vcd import to_vcd
from .pictures import GIF_FRAME_RATE, ShapeView, chart, to_gif, to_png
from .renderer import Renderer
from .setting import setting_from
from .shape import add_shape_arguments, shape_from

_USUAL_PIXELS = 60
_WIDTH = 600
_PNG_ROWS = 300
_MAX_GIF_SECONDS = 60
# Twice this is still within the time that effects are exact for.
_MAX_SECONDS = 2_000_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    strip = parser.add_argument_group("the strip")
    strip.add_argument(
        "--chip",
        type=str.lower,
        choices=NAMED_CHIPS,
        default="ws2812b",
        metavar="CHIP",
        help=f"{', '.join(CHIPS)} (default: %(default)s)",
    )
    strip.add_argument(
        "--pixels",
        type=_whole_number(1, MAX_PIXELS),
        help=f"1 to {MAX_PIXELS} (default: {_USUAL_PIXELS}, or as many as the shape has)",
    )
    strip.add_argument(
        "--order", type=_order, help="colour order, such as GRB or WRGB (default: the chip's own)"
    )
    one, two = (",".join(map(str, USUAL_WHITES[channels])) for channels in (4, 5))
    strip.add_argument(
        "--whites",
        type=_whites,
        metavar="K[,K]",
        help=f"its white LEDs' temperatures, the warm one first (default: {one}, or {two})",
    )
    strip.add_argument(
        "--max-amps",
        type=_number(0, MAX_BUDGET_MILLIAMPS // 1000),
        metavar="AMPS",
        help="power budget (default: no limit)",
    )

    add_shape_arguments(parser)

    light = parser.add_argument_group("the light")
    color = light.add_mutually_exclusive_group()
    color.add_argument("--color", type=_color, metavar="RRGGBB", help="default: ffffff")
    color.add_argument("--kelvin", type=_kelvin, metavar="K", help="a colour temperature")
    for extra in ("--color2", "--color3"):
        light.add_argument(extra, type=_color, metavar="RRGGBB", help="default: the effect's own")
    light.add_argument(
        "--brightness",
        type=_whole_number(0, 255),
        default=255,
        help="0, which is off, to 255 (default: %(default)s)",
    )
    effect = light.add_mutually_exclusive_group()
    effect.add_argument("--effect", metavar="NAME", help="one that `ws28xx effects` lists")
    effect.add_argument("--effect-file", type=Path, metavar="FILE", help="an effect of your own")
    light.add_argument(
        "--palette",
        metavar="NAME",
        help="a built-in one, or a .palette file (default: the effect's)",
    )
    light.add_argument(
        "--slider",
        type=_slider,
        action="append",
        default=[],
        metavar="LABEL=VALUE",
        help="set one of the effect's sliders; can be repeated",
    )

    output = parser.add_argument_group("the output", "Give at least one of --vcd, --png and --gif.")
    output.add_argument(
        "--at",
        type=_number(0, _MAX_SECONDS),
        default=0,
        metavar="SECONDS",
        help="the time since the effect began (default: %(default)s)",
    )
    output.add_argument(
        "--duration",
        type=_number(0.1, _MAX_SECONDS),
        default=10,
        metavar="SECONDS",
        help="how much time the GIF and a strip's PNG show (default: %(default)s)",
    )
    output.add_argument("--vcd", type=Path, metavar="FILE", help="one frame's pulses")
    output.add_argument(
        "--png",
        type=Path,
        metavar="FILE",
        help="a strip across and time downwards, or a shape at one moment",
    )
    output.add_argument("--gif", type=Path, metavar="FILE", help="an animation")


def run(args: argparse.Namespace) -> int:
    _check_strip(args)
    shape = shape_from(args)
    args.pixels = _pixels(args, shape)
    setting = setting_from(args)
    budget = _budget_milliamps(args)
    if not (args.vcd or args.png or args.gif):
        raise UserError("give at least one of --vcd, --png and --gif")
    if args.gif and args.duration > _MAX_GIF_SECONDS:
        raise UserError(f"a GIF's --duration is at most {_MAX_GIF_SECONDS} seconds")

    def moments(count: int, step: float) -> list[float]:
        return [args.at + number * step for number in range(count)]

    with Renderer() as renderer:
        renderer.wire(
            args.pixels,
            args.chip,
            order=args.order,
            whites=args.whites,
            budget_milliamps=budget,
            shape=shape,
        )
        if args.vcd:
            args.vcd.write_text(to_vcd(renderer.still(setting, args.at).waveform))
        if args.png and shape:
            view = ShapeView(shape, _WIDTH)
            args.png.write_bytes(to_png(view.draw(renderer.seen(setting, [args.at])[0])))
        elif args.png:
            film = renderer.seen(setting, moments(_PNG_ROWS, args.duration / _PNG_ROWS))
            args.png.write_bytes(to_png(chart(film, _WIDTH)))
        if args.gif:
            count = round(args.duration * GIF_FRAME_RATE)
            film = renderer.seen(setting, moments(count, 1 / GIF_FRAME_RATE))
            args.gif.write_bytes(to_gif(film, _WIDTH, shape))
    return 0


def _pixels(args: argparse.Namespace, shape: Shape | None) -> int:
    if shape is None:
        return args.pixels or _USUAL_PIXELS
    if args.pixels not in (None, shape.pixels):
        raise UserError(f"the shape has {shape.pixels} pixels, so leave out --pixels")
    if args.vcd and shape.pixels > MAX_PIXELS:
        raise UserError(f"--vcd shows one data line, which has at most {MAX_PIXELS} pixels")
    return shape.pixels


def _check_strip(args: argparse.Namespace) -> None:
    chip = NAMED_CHIPS[args.chip]
    if args.order and args.order not in chip.orders:
        raise UserError(f"--order for the {chip.name} takes the letters of {chip.order}")
    usual = USUAL_WHITES[chip.channels]
    if args.whites and not usual:
        with_white = ", ".join(each.id for each in CHIPS.values() if USUAL_WHITES[each.channels])
        raise UserError(f"the {chip.name} has no white LED. --whites is for: {with_white}")
    if args.whites and len(args.whites) != len(usual):
        leds = "one white LED" if len(usual) == 1 else "two white LEDs"
        example = ",".join(map(str, usual))
        raise UserError(f"the {chip.name} has {leds}, as in --whites {example}")


def _budget_milliamps(args: argparse.Namespace) -> int | None:
    if args.max_amps is None:
        return None
    chip = NAMED_CHIPS[args.chip]
    budget: int = round(args.max_amps * 1_000_000) // 1000
    # The node checks this too, but would take a budget of 0 for none.
    rest = math.ceil(args.pixels * chip.electrics.rest_microamps / 1000)
    if budget < rest:
        raise UserError(
            f"--max-amps {args.max_amps:g} is below the {rest / 1000:g} A "
            f"that {args.pixels} {chip.name} pixels draw at rest"
        )
    return budget


def _number(least: float, most: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        with suppress(ValueError):
            if least <= float(text) <= most:
                return float(text)
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from {least} to {most}")

    return parse


def _slider(text: str) -> tuple[str, float]:
    label, _, value = text.rpartition("=")
    with suppress(ValueError):
        if label:
            return label, float(value)
    raise argparse.ArgumentTypeError(f"{text!r} is not a label and a number, such as Value=75")


def _whole_number(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not re.fullmatch(r"[0-9]{1,9}", text) or not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"{text!r} is not a number from {least} to {most}")
        return int(text)

    return parse


def _order(text: str) -> str:
    if len(text) < len("RGB") or sorted(text.upper()) != sorted(CHANNELS[: len(text)]):
        raise argparse.ArgumentTypeError(f"{text!r} is not an order of RGB, RGBW or RGBWC")
    return text.upper()


def _kelvin(text: str) -> int:
    return _whole_number(WHITE_KELVINS[0], WHITE_KELVINS[-1])(text.strip().rstrip("kK"))


def _whites(text: str) -> tuple[int, ...]:
    kelvins = tuple(map(_kelvin, text.split(",")))
    if list(kelvins) != sorted(set(kelvins)):
        raise argparse.ArgumentTypeError(f"{text!r} needs the warm one, the lower figure, first")
    return kelvins


def _color(text: str) -> Color:
    if not re.fullmatch(r"#?[0-9a-fA-F]{6}", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not six hex digits, such as ff8000")
    return Color.from_rgb(*bytes.fromhex(text.removeprefix("#")))
