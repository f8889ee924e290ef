"""Limits on source files. They may be raised, but never lowered. The node's are in formats.py."""

MAX_CHARACTERS = 16_000
# Room for the widest encoding, and its byte order mark.
MAX_FILE_BYTES = 4 * MAX_CHARACTERS + 4
MAX_NESTING = 100
MAX_ITEMS = 256
# Of the compiler's work, with every loop and call written out.
MAX_STEPS = 30_000
MAX_NAME_LENGTH = 40
MAX_TAGS = 16
MAX_ALIASES = 16
MAX_FILES = 200
