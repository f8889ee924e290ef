"""Puts figures into docs/developers/performance.md, between marks that name their benchmark."""

import os
import platform
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from ws28xx_sim.errors import UserError

from .figures import COLUMNS, Figure


def check_page(page: Path, names: Iterable[str]) -> None:
    """Refuse a page that has no place for a benchmark, before minutes go into measuring it."""
    text = page.read_text(encoding="utf-8", errors="replace")
    for name in names:
        _with_section(text, name, "")


def write_page(page: Path, results: Mapping[str, Sequence[Figure]]) -> None:
    """Replace the tables of these benchmarks, and leave the rest as it is."""
    text = page.read_text(encoding="utf-8", errors="surrogateescape")
    for name, figures in results.items():
        rows = [COLUMNS, *(figure.cells() for figure in figures if not figure.is_minor)]
        text = _with_section(text, name, f"{_markdown(rows)}\n{_computer(name)}")
    if {"effects", "refill"} <= results.keys():
        from .interrupt import interrupt_rows  # noqa: PLC0415
        from .planning import planning_rows  # noqa: PLC0415

        values = {figure.name: figure.value for each in results.values() for figure in each}
        text = _with_section(text, "interrupt", _markdown(list(interrupt_rows(values))))
        text = _with_section(text, "planning", _markdown(list(planning_rows(values))))
    page.write_text(text, encoding="utf-8", errors="surrogateescape")


def _with_section(text: str, name: str, content: str) -> str:
    begin, end = f"<!-- bench {name} -->", "<!-- end -->"
    if not (old := re.search(f"{begin}.*?{end}", text, re.DOTALL)):
        raise UserError(f"the page has no {begin} followed by {end}")
    return f"{text[: old.start()]}{begin}\n{content}{end}{text[old.end() :]}"


def _markdown(rows: Sequence[Sequence[str]]) -> str:
    heading, *body = rows
    return "".join(f"| {' | '.join(row)} |\n" for row in (heading, ["---"] * len(heading), *body))


def _computer(name: str) -> str:
    processor = platform.machine()
    with suppress(OSError):
        if model := re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()):
            processor = model[1]
    return f"From `ws28xx bench {name}` on {os.process_cpu_count()} cores of {processor}.\n"
