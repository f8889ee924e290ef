"""Two layouts side by side, for someone who has to choose. The cells need no translation."""

from collections.abc import Iterator

from ...chips import chip_in
from ...problems import as_code
from ...protocol import Input, Layout, Output, Strip, Supply
from ...strips.places import place_text, size_text
from ...strips.subentries import with_todays_chips
from ..fields import amps_text

type _Part = Strip | Supply | Input

_ABSENT = "\N{EM DASH}"
_CORNERS = "◤◥◣◢"


def differing_rows(left: Layout, right: Layout) -> str:
    """Return a Markdown table's row for each strip, supply and input that differs."""
    lefts, rights = _parts(left), _parts(right)
    return "\n".join(
        f"| {_cell(lefts.get(each), left)} | {_cell(rights.get(each), right)} |"
        for each in lefts | rights
        if lefts.get(each) != rights.get(each)
    )


def _parts(layout: Layout) -> dict[int, _Part]:
    parts: list[_Part] = [*map(with_todays_chips, layout.strips), *layout.supplies, *layout.inputs]
    return {part.id: part for part in parts}


def _cell(part: _Part | None, layout: Layout) -> str:
    if part is None:
        return _ABSENT
    if isinstance(part, Input):
        strips = (each for each in layout.strips if part.all_strips or each.id in part.strips)
        controlled = " ".join(_name(each.name) for each in strips) or _ABSENT
        facts = [f"GPIO{part.pin} \N{RIGHTWARDS ARROW} {controlled}"]
        if part.on_seconds:
            facts.append(f"{part.on_seconds} s")
    elif isinstance(part, Supply):
        facts = [f"{part.volts} V", _budget(part.budget_milliamps)]
    else:
        supplies = [_name(each.name) for each in layout.supplies if each.id == part.supply]
        facts = [
            *map(_wiring, part.outputs),
            *_shape(part),
            *(supplies or [_budget(part.budget_milliamps)]),
            *(f"{_name(each.name)} {place_text(each)}" for each in part.segments),
        ]
    return f"{_name(part.name)}: {', '.join(facts)}"


def _wiring(output: Output) -> str:
    chip = known.name if (known := chip_in(output)) else _name(output.chip)
    whites = "".join(f" {kelvin} K" for kelvin in output.white_kelvins)
    return f"GPIO{output.pin} {output.pixels} \N{MULTIPLICATION SIGN} {chip}{whites}"


def _shape(strip: Strip) -> Iterator[str]:
    if matrix := strip.matrix:
        corner, columns = _CORNERS[matrix.wiring.corner], matrix.wiring.columns
        lines = ("⇅" if columns else "⇄") if matrix.wiring.serpentine else "⇊" if columns else "⇉"
        yield f"▦ {size_text(matrix)} {corner}{lines}"
    if strip.map:
        yield f"⁘ {size_text(strip.map)}"
    if strip.grouping > 1 or strip.spacing:
        yield f"{strip.grouping} ● {strip.spacing} ○"


def _budget(milliamps: int | None) -> str:
    return f"{amps_text(milliamps) if milliamps else '\N{INFINITY}'} A"


def _name(text: str) -> str:
    return f"`{as_code(text or '?').replace('|', r'\|')}`"
