"""The figures of the bytecode and palette formats. The firmware's format.h is made from them."""

VERSION = 1
MAX_PROGRAM_BYTES = 1536
MAX_COST = 2000
# What it costs to turn three registers into a pixel.
RESULT_COST = 11
SCALARS = 256
VECTORS = 32

MAX_LENGTH = 8192
MAX_SLIDERS = 4
# 136 years, in 65536ths of a second.
MAX_TIME = 2**48 - 1

# The scalar registers that a frame starts with.
INPUT_TIME = 0
INPUT_TIME_HIGH = 1
INPUT_LENGTH = 2
INPUT_RED = 3
INPUT_GREEN = 4
INPUT_BLUE = 5
INPUT_SLIDERS = 6
FIRST_CONSTANT = 10
# The second and the third colour, which are the first constants of a program that uses them.
EXTRA_COLORS = 2
# The opcode of `width`, with which a matrix effect's frame code starts.
MATRIX_MARK = 94

PALETTE_VERSION = 1
MAX_PALETTE_COLORS = 16
PALETTE_COLOR_BYTES = 4
MAX_PALETTE_BYTES = 1 + MAX_PALETTE_COLORS * PALETTE_COLOR_BYTES
PALETTE_FIXED = 0
PALETTE_DERIVED = 1
# In a palette with stops, two bytes after each colour give its position, from 0 to STOP_END.
STOPS_VERSION = 2
STOP_BYTES = 6
STOP_END = 2**15
