"""Makes the headers and the manual's tables whose source is in the integration.

Run `python -m ws28xx_sim.generate` in a checkout after changing the compiler's tables, the
effects' stub, the protocol's records, the chips or the controllers.
"""

import ast
import re
from itertools import pairwise
from pathlib import Path

from custom_components.ws28xx.effects import STUB, formats
from custom_components.ws28xx.effects.bytecode.opcodes import OPCODES

from .build import FIRMWARE
from .chip_tables import chip_table, current_table, rating_table
from .controllers import controller_table, ethernet_configurations
from .messages import fields_header, message_tables

_HEADER = FIRMWARE / "components" / "ws28xx_core_effects" / "format.h"
_MANUAL = FIRMWARE.parent / "docs" / "writing-effects.md"
_FIELDS = FIRMWARE / "components" / "ws28xx_core_base" / "fields.h"
_PROTOCOL = FIRMWARE.parent / "docs" / "developers" / "protocol.md"
_TABLES = {
    FIRMWARE.parent / "docs" / "controllers.md": controller_table,
    FIRMWARE.parent / "docs" / "chips.md": chip_table,
    FIRMWARE.parent / "docs" / "wiring.md": rating_table,
    FIRMWARE.parent / "docs" / "power.md": current_table,
}
_GENERATED = re.compile(r"(<!-- generated.*?-->\n).*(<!-- end of generated -->)", re.DOTALL)


def generated_files() -> dict[Path, str]:
    """Return what each file should hold."""
    return {
        _HEADER: _header(),
        _MANUAL: _page_with(_MANUAL, _reference()),
        _FIELDS: fields_header(),
        _PROTOCOL: _page_with(_PROTOCOL, message_tables()),
        **{page: _page_with(page, table()) for page, table in _TABLES.items()},
        **{FIRMWARE / "ethernet" / name: text for name, text in ethernet_configurations().items()},
    }


def _page_with(page: Path, generated: str) -> str:
    text, found = _GENERATED.subn(lambda old: old[1] + generated + old[2], page.read_text())
    if not found:
        raise ValueError(f"{page} has lost the comments that mark its generated part")
    return text


def _reference() -> str:
    sections = re.split(r"^# (\w[\w ]*)\n\n", STUB.read_text(), flags=re.MULTILINE)[1:]
    text = ""
    for title, source in zip(sections[::2], sections[1::2], strict=True):
        text += f"\n### {title}\n\n| name | what it does |\n| --- | --- |\n"
        constants = []
        for node, following in pairwise([*ast.parse(source).body, None]):
            match node, following:
                case ast.FunctionDef() as function, _:
                    text += _row(_usage(function), ast.get_docstring(function) or "")
                case ast.AnnAssign(target=target), ast.Expr(value=ast.Constant(value=str() as doc)):
                    text += _row(ast.unparse(target), doc)
                case ast.AnnAssign(target=target), _:
                    constants.append(ast.unparse(target))
        if constants:
            text += _row("`, `".join(constants), "Constants.")
    return text + "\n"


def _usage(function: ast.FunctionDef) -> str:
    for node in ast.walk(function.args):
        if isinstance(node, ast.arg):
            node.annotation = None
    return f"{function.name}({ast.unparse(function.args).replace(', /', '')})".replace("'", '"')


def _row(name: str, doc: str) -> str:
    return f"| `{name}` | {' '.join(doc.split())} |\n"


def _header() -> str:
    constants = "\n".join(
        f"constexpr uint{64 if value >> 32 else 32}_t {name} = {value};"
        for name, value in vars(formats).items()
        if name.isupper()
    )
    rows = " \\\n".join(
        f"  ROW({code.name}, {code.outputs}, {len(code.form)}, "
        f"0b{code.form[::-1].replace('v', '1').replace('s', '0') or 0}, {code.cost})"
        for code in OPCODES
    )
    return f"""\
// Made by `python -m ws28xx_sim.generate` from formats.py and opcodes.py. Do not edit.
#pragma once

#include <cstdint>

namespace ws28xx::format {{

{constants}

}}  // namespace ws28xx::format

// A row for each opcode: its operation, how many outputs and inputs it has,
// a bit for each input that is a vector (the first lowest), and its cost.
// clang-format off
#define WS28XX_OPCODES(ROW) \\
{rows}
// clang-format on
"""


if __name__ == "__main__":
    for path, content in generated_files().items():
        path.write_text(content)
