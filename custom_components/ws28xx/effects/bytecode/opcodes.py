"""The machine's instructions. The firmware's format.h is made from this table."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Opcode:
    """One form of an operation, which is the firmware's function of the same name."""

    number: int
    name: str
    outputs: int
    # A letter for each input: v has a value for each pixel, and s is the same for all.
    form: str
    # About how many rv32imc instructions it takes for each pixel.
    cost: int


# Name, outputs, and the cost of each form. An opcode is its place in this list, and nodes keep
# bytecode across updates, so additions go at the end.
_OPERATIONS: list[tuple[str, int, dict[str, int]]] = [
    ("spread", 1, {"s": 2}),
    ("index", 1, {"": 3}),
    ("position", 1, {"": 4}),
    ("add", 1, {"vs": 4, "vv": 5}),
    ("subtract", 1, {"vs": 4, "sv": 4, "vv": 5}),
    ("mask", 1, {"vs": 4}),
    ("absolute", 1, {"v": 6}),
    ("minimum", 1, {"vs": 5, "vv": 6}),
    ("maximum", 1, {"vs": 4, "vv": 5}),
    ("unit", 1, {"v": 4}),
    ("less", 1, {"vs": 5, "sv": 5, "vv": 6}),
    ("equal", 1, {"vs": 6, "vv": 7}),
    ("select", 1, {"vss": 5, "vvs": 5, "vsv": 6, "vvv": 6}),
    ("multiply", 1, {"vs": 8, "vv": 9}),
    ("multiply_whole", 1, {"vs": 4, "sv": 4, "vv": 5}),
    ("multiply_small", 1, {"vs": 5, "vv": 7}),
    ("multiply_add", 1, {"vss": 6, "vsv": 7, "vvs": 8, "vvv": 10}),
    ("multiply_wide", 2, {"vs": 13, "vv": 14}),
    ("multiply_low", 1, {"ssv": 10, "vvs": 12, "vvv": 14}),
    ("shrink", 1, {"vs": 6}),
    ("scale", 1, {"vss": 8}),
    ("modulo", 1, {"vs": 6, "vv": 10}),
    ("divide_whole", 1, {"vs": 7, "vv": 10}),
    ("divide", 2, {"vs": 22, "sv": 24, "vv": 36}),
    ("saturate", 1, {"vv": 6}),
    ("long_add", 2, {"vsss": 13, "vvss": 14, "vvvv": 19}),
    ("long_subtract", 2, {"vsss": 13, "ssvs": 13, "vvss": 14, "ssvv": 14, "vvvv": 19}),
    ("long_multiply", 2, {"vvss": 44, "vvvv": 52}),
    ("long_scale", 2, {"vvss": 331}),
    ("long_divide", 2, {"vvss": 253, "ssvs": 251, "vvvv": 261}),
    ("long_modulo", 2, {"vvss": 93, "ssvs": 92, "vvvv": 101}),
    ("wave", 1, {"v": 13}),
    ("triangle", 1, {"v": 8}),
    ("ease", 1, {"v": 8}),
    ("spot", 1, {"vsss": 9, "vvss": 10, "vvvv": 11}),
    ("square_root", 1, {"v": 48}),
    ("exp2", 1, {"v": 28}),
    ("log2", 1, {"v": 42}),
    ("power", 1, {"vs": 87, "sv": 87, "vv": 88}),
    ("hash", 1, {"vs": 15, "sv": 15, "vv": 20}),
    ("drift", 1, {"vs": 47, "sv": 39, "vv": 49}),
    ("noise", 1, {"vs": 27, "vv": 146}),
    ("palette", 3, {"v": 25}),
    ("gradient", 3, {"v": 25}),
    ("wheel", 3, {"vss": 20, "vsv": 22, "svv": 13, "vvv": 24}),
    ("hue", 1, {"vvv": 41}),
    # Release 0.1.0 ends here.
    ("width", 1, {"": 4}),
    ("height", 1, {"": 2}),
    ("hour", 1, {"": 2}),
    ("place_x", 1, {"": 4}),
    ("place_y", 1, {"": 2}),
    ("place_z", 1, {"": 2}),
    ("hypotenuse", 1, {"vs": 36, "vv": 40}),
    ("direction", 1, {"vv": 40}),
    ("noise_3d", 1, {"vvs": 60, "vvv": 340}),
]

OPCODES = tuple(
    Opcode(number, *row)
    for number, row in enumerate(
        (name, outputs, form, cost)
        for name, outputs, forms in _OPERATIONS
        for form, cost in forms.items()
    )
)

FORMS = {name: [code for code in OPCODES if code.name == name] for name, _, _ in _OPERATIONS}

# Those that a node of release 0.1.0 has.
FIRST_OPCODES = OPCODES[: FORMS["width"][0].number]

# The order of inputs that gives the same result as the usual one.
SWAPPED: dict[str, tuple[int, ...]] = {
    **dict.fromkeys(("add", "minimum", "maximum", "equal", "hypotenuse"), (1, 0)),
    **dict.fromkeys(("multiply", "multiply_small", "multiply_wide"), (1, 0)),
    **dict.fromkeys(("long_add", "long_multiply"), (2, 3, 0, 1)),
    "multiply_add": (1, 0, 2),
}
