"""The machine's instructions, before they have registers."""

from dataclasses import dataclass, field

from ..graph.numbers import OF_THE_PIXEL
from .opcodes import FORMS


@dataclass(eq=False)
class Word:
    """What one register holds: an input, a constant, or an instruction's result."""

    varies: bool = False
    register: int | None = None
    constant: int | None = None
    source: Instruction | None = None


@dataclass(eq=False)
class Instruction:
    """An operation of the machine's. It runs once a frame, unless it varies by pixel."""

    name: str
    inputs: tuple[Word, ...]
    varies: bool
    order: int
    outputs: tuple[Word, ...] = field(init=False)

    def __post_init__(self) -> None:
        count = FORMS[self.name][0].outputs
        self.outputs = tuple(Word(self.varies, source=self) for _ in range(count))


class Code:
    """Makes instructions and constants, each only once."""

    def __init__(self) -> None:
        self._constants: dict[int, Word] = {}
        self._instructions: dict[tuple[str, tuple[Word, ...]], Instruction] = {}

    def constant(self, value: int) -> Word:
        """Return the word for a constant's low 32 bits."""
        value &= 0xFFFFFFFF
        return self._constants.setdefault(value, Word(constant=value))

    def emit(self, name: str, *inputs: Word) -> tuple[Word, ...]:
        """Return an operation's results."""
        key = (name, inputs)
        if key not in self._instructions:
            varies = name in OF_THE_PIXEL or any(word.varies for word in inputs)
            self._instructions[key] = Instruction(name, inputs, varies, len(self._instructions))
        return self._instructions[key].outputs
