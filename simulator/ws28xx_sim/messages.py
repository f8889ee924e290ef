"""Writes the protocol's records as C++ enums and as the manual's tables."""

import ast
import inspect
import re
from itertools import pairwise
from typing import NamedTuple

from custom_components.ws28xx.protocol import (
    assets,
    board,
    inputs,
    layout,
    lights,
    long_strips,
    pictures,
    playlists,
    shapes,
    status,
    wipes,
)
from custom_components.ws28xx.protocol.records import Field, Record, fields_of


class _Message(NamedTuple):
    name: str
    summary: str
    fields: dict[int, Field]
    meanings: dict[str, str]


def fields_header() -> str:
    """Return fields.h, which has an enum of field numbers for each message."""
    enums = ""
    for message in _messages():
        prefix = re.sub(r"\B(?=[A-Z])", "_", message.name)
        enums += f"enum {message.name}Field : uint8_t {{\n"
        for number, field in sorted(message.fields.items()):
            enums += f"  {prefix}_{field.name} = {number},\n".upper()
        enums += "};\n\n"
    return f"""\
// Made by `python -m ws28xx_sim.generate` from the protocol's records. Do not edit.
#pragma once

#include <cstdint>

namespace ws28xx {{

{enums}}}  // namespace ws28xx
"""


def message_tables() -> str:
    """Return a section of Markdown for each message."""
    text = ""
    for message in _messages():
        text += f"\n### {message.name}\n\n{message.summary}\n\n"
        text += "| number | field | type | meaning |\n| --- | --- | --- | --- |\n"
        for number, field in sorted(message.fields.items()):
            name = f"`{field.name}`{' †' if field.added else ''}"
            meaning = message.meanings.get(field.name, "")
            text += f"| {number} | {name} | {_type_of(field)} | {meaning} |\n"
    return text + "\n"


def _messages() -> list[_Message]:
    messages: dict[type[Record], _Message] = {}
    wiring = board, layout, shapes, inputs
    for module in (*wiring, assets, pictures, playlists, lights, long_strips, wipes, status):
        for node in ast.parse(inspect.getsource(module)).body:
            if not isinstance(node, ast.ClassDef):
                continue
            if not issubclass(record := getattr(module, node.name), Record):
                continue
            new = _Message(_name_of(record), _one_line(ast.get_docstring(node) or ""), {}, {})
            message = messages.setdefault(record.same_message_as or record, new)
            for number, field in fields_of(record).items():
                message.fields.setdefault(number, field)
            message.meanings.update(_field_docstrings(node))
    return list(messages.values())


def _field_docstrings(record: ast.ClassDef) -> dict[str, str]:
    docstrings = {}
    for pair in pairwise(record.body):
        match pair:
            case ast.AnnAssign(target=target), ast.Expr(value=ast.Constant(value=str() as doc)):
                docstrings[ast.unparse(target)] = _one_line(doc)
    return docstrings


def _name_of(record: type[Record]) -> str:
    message = record.same_message_as or record
    return "Light" if message is lights.LightCommand else message.__name__


def _type_of(field: Field) -> str:
    if issubclass(field.kind, Record):
        name = f"[{_name_of(field.kind)}](#{_name_of(field.kind).lower()})"
    else:
        name = {bool: "0 or 1", str: "text", bytes: "bytes"}.get(field.kind, "number")
    return f"{name}, repeated" if field.repeated else name


def _one_line(text: str) -> str:
    return " ".join(text.split())
