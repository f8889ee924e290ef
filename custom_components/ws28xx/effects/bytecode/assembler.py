"""From instructions to bytecode: order, forms and registers. See docs/developers/bytecode.md."""

import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from .. import formats
from ..errors import UnplacedError
from .instructions import Instruction, Word
from .opcodes import FIRST_OPCODES, FORMS, OPCODES, SWAPPED, Opcode

_HEADER = struct.Struct("<BBH")
_SIMPLIFY = "Use fewer or shorter loops, or simpler steps."


@dataclass(frozen=True)
class Assembly:
    """Bytecode, and what it turned out to need."""

    bytecode: bytes
    cost: int
    operations: frozenset[str]
    inputs: frozenset[int]


@dataclass(frozen=True)
class _Step:
    opcode: Opcode
    outputs: tuple[Word, ...]
    inputs: tuple[Word, ...]


def assemble(color: Sequence[Word], extra_levels: Sequence[int], *, is_matrix: bool) -> Assembly:
    """Make the program that gives these three words for each pixel.

    `extra_levels` are the defaults of the second and the third colour, channel by channel.
    """
    as_needed = _as_needed(color)
    as_written = sorted(as_needed, key=lambda instruction: instruction.order)
    try:
        return _assemble(as_written, color, extra_levels, is_matrix)
    except UnplacedError:
        # The author's order suits sums of colours, and this one long chains of choices.
        return _assemble(as_needed, color, extra_levels, is_matrix)


def runs_on_first_release(bytecode: bytes) -> bool:
    """Return whether a node of release 0.1.0 has all of a program's instructions."""
    _, constants, _ = _HEADER.unpack_from(bytecode)
    code = bytecode[_HEADER.size + 4 * constants : -3]
    while code and code[0] < len(FIRST_OPCODES):
        opcode = OPCODES[code[0]]
        code = code[1 + opcode.outputs + len(opcode.form) :]
    return not code


def _as_needed(words: Sequence[Word]) -> list[Instruction]:
    """List the instructions that these words need, each as late as it can come."""
    done: dict[Instruction, None] = {}
    pending = [word.source for word in reversed(words) if word.source]
    while pending:
        waiting = [w.source for w in pending[-1].inputs if w.source and w.source not in done]
        if waiting:
            pending.append(max(waiting, key=lambda instruction: instruction.order))
        else:
            done[pending.pop()] = None
    return list(done)


def _assemble(
    instructions: list[Instruction],
    color: Sequence[Word],
    extra_levels: Sequence[int],
    is_matrix: bool,
) -> Assembly:
    frame = [_Step(FORMS[i.name][0], i.outputs, i.inputs) for i in instructions if not i.varies]
    if is_matrix:
        frame.insert(0, _Step(OPCODES[formats.MATRIX_MARK], (Word(),), ()))
    pixel: list[_Step] = []
    for instruction in instructions:
        if instruction.varies:
            opcode, inputs = _cheapest_form(instruction)
            inputs = tuple(
                _as_vector(word, pixel) if letter == "v" else word
                for letter, word in zip(opcode.form, inputs, strict=True)
            )
            pixel.append(_Step(opcode, instruction.outputs, inputs))
    result = [_as_vector(word, pixel) for word in color]

    cost = formats.RESULT_COST + sum(step.opcode.cost for step in pixel)
    if cost > formats.MAX_COST:
        raise UnplacedError(
            f"The effect costs {cost} for each pixel, and the most is {formats.MAX_COST}. "
            + _SIMPLIFY
        )
    read = dict.fromkeys(word for step in frame + pixel for word in step.inputs)
    inputs_read = {word: word.register for word in read if word.register is not None}
    constants = [word for word in read if word.constant is not None]
    if any(register >= formats.FIRST_CONSTANT for register in inputs_read.values()):
        defaults = [Word(constant=level) for level in extra_levels]
        constants[:0] = defaults
        # This copy onto itself does nothing, and so marks them in a way that every node accepts.
        mark = Word(register=formats.FIRST_CONSTANT)
        inputs_read[mark] = formats.FIRST_CONSTANT
        frame.insert(0, _Step(FORMS["spread"][0], (mark,), (mark,)))
    steps = frame + pixel
    frame_size, pixel_size = (
        sum(1 + len(step.outputs) + len(step.inputs) for step in part) for part in (frame, pixel)
    )
    size = _HEADER.size + 4 * len(constants) + frame_size + pixel_size + len(result)
    if size > formats.MAX_PROGRAM_BYTES:
        raise UnplacedError(
            f"The effect takes {size} bytes, and the most is {formats.MAX_PROGRAM_BYTES}. "
            + _SIMPLIFY
        )

    registers = _allocate(steps, constants, result) | inputs_read
    bytecode = bytearray(_HEADER.pack(formats.VERSION, len(constants), frame_size))
    for word in constants:
        bytecode += struct.pack("<I", word.constant)
    for step in steps:
        bytecode.append(step.opcode.number)
        bytecode.extend(registers[word] for word in step.outputs + step.inputs)
    bytecode.extend(registers[word] for word in result)
    operations = frozenset(step.opcode.name for step in steps)
    return Assembly(
        bytes(bytecode),
        cost,
        operations,
        frozenset(inputs_read[w] for w in read if w in inputs_read),
    )


def _cheapest_form(instruction: Instruction) -> tuple[Opcode, tuple[Word, ...]]:
    orders = [instruction.inputs]
    if swapped := SWAPPED.get(instruction.name):
        orders.append(tuple(instruction.inputs[k] for k in swapped))
    choices = []
    for opcode in FORMS[instruction.name]:
        for inputs in orders:
            pairs = list(zip(opcode.form, inputs, strict=True))
            if not any(letter == "s" and word.varies for letter, word in pairs):
                spreads = sum(letter == "v" and not word.varies for letter, word in pairs)
                choices.append((opcode.cost + spreads * FORMS["spread"][0].cost, opcode, inputs))
    return min(choices, key=lambda choice: choice[0])[1:]


def _as_vector(word: Word, steps: list[_Step]) -> Word:
    if word.varies:
        return word
    vector = Word(varies=True)
    steps.append(_Step(FORMS["spread"][0], (vector,), (word,)))
    return vector


def _allocate(steps: list[_Step], constants: list[Word], result: Iterable[Word]) -> dict[Word, int]:
    """Give each word a register, which is free again after the word's last use."""
    last_use = {word: step for step in steps for word in step.outputs + step.inputs}
    for word in result:
        last_use.pop(word, None)
    free = {
        False: list(reversed(range(formats.FIRST_CONSTANT, formats.SCALARS))),
        True: list(reversed(range(formats.VECTORS))),
    }
    registers: dict[Word, int] = {}

    def take(words: Iterable[Word]) -> None:
        for word in words:
            if not free[word.varies]:
                raise UnplacedError(
                    "The effect holds too many values at once. "
                    "Combine each with the others as soon as it is made, or use fewer."
                )
            registers[word] = free[word.varies].pop()

    def release(words: Iterable[Word], step: _Step) -> None:
        for word in dict.fromkeys(words):
            if last_use.get(word) is step and word in registers:
                free[word.varies].append(registers[word])

    take(constants)
    for step in steps:
        release(step.inputs, step)
        take(word for word in step.outputs if word.register is None)
        release(step.outputs, step)
    return registers
