"""The compiler's phases, in their order."""

import ast
from dataclasses import dataclass

from .bytecode.assembler import assemble
from .bytecode.lowering import lower
from .decoding import decode, display_name
from .errors import UnplacedError
from .extra_colors import ExtraColor, registers_of
from .formats import INPUT_BLUE, INPUT_GREEN, INPUT_RED
from .language.evaluator import Evaluator
from .language.parameters import is_for_matrices
from .language.parsing import parse
from .language.subset import check_subset
from .sliders import Slider

# Every matrix effect has this tag, without saying so.
MATRIX_TAG = "matrix"


@dataclass(frozen=True)
class Effect:
    """An effect that is ready to send to a node."""

    name: str
    description: str
    bytecode: bytes
    sliders: tuple[Slider, ...]
    # The name of the palette that it starts with. The compiler does not know which exist.
    palette: str | None
    uses_palette: bool
    uses_color: bool
    flashes: bool
    # About how many rv32imc instructions the machine takes for each pixel.
    cost: int
    # Whether its name comes from effect(name=...), and not from its file.
    names_itself: bool = False
    # Each is None unless the effect uses it.
    color2: ExtraColor | None = None
    color3: ExtraColor | None = None
    # In lower case.
    tags: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    # Whether it takes a parameter that only a matrix or a map gives a meaning to.
    is_matrix: bool = False
    uses_hour: bool = False


def compile_effect(source: bytes | str, filename: str) -> Effect:
    """Compile an effect's file, or raise EffectError."""
    parsed, tree = parse(decode(source, filename), filename)
    check_subset(parsed, tree)
    evaluator = Evaluator(parsed)
    pixel, color = evaluator.run(tree)
    settings = evaluator.settings
    is_matrix = is_for_matrices([arg.arg for arg in pixel.args.args])
    try:
        words = lower([evaluator.graph.saturate(part) for part in color.channels])
        levels = [each for own in settings.extra_colors for each in own.levels]
        assembly = assemble(words, levels, is_matrix=is_matrix)
    except UnplacedError as error:
        raise parsed.error(pixel, str(error)) from None
    color2, color3 = (
        None if assembly.inputs.isdisjoint(registers_of(place)) else own
        for place, own in enumerate(settings.extra_colors)
    )
    docstring = (ast.get_docstring(tree) or "").encode(errors="replace").decode()
    return Effect(
        name=settings.name or display_name(filename),
        description=" ".join(docstring.split()),
        bytecode=assembly.bytecode,
        sliders=tuple(settings.sliders),
        palette=settings.palette or None,
        uses_palette=not assembly.operations.isdisjoint({"palette", "gradient"}),
        uses_color=not assembly.inputs.isdisjoint({INPUT_RED, INPUT_GREEN, INPUT_BLUE}),
        flashes=settings.flashes,
        cost=assembly.cost,
        names_itself=bool(settings.name),
        color2=color2,
        color3=color3,
        tags=tuple(dict.fromkeys((*settings.tags, MATRIX_TAG))) if is_matrix else settings.tags,
        aliases=settings.aliases,
        is_matrix=is_matrix,
        uses_hour="hour" in assembly.operations,
    )
