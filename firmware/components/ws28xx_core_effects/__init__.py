"""Effects and palettes, and the machine that checks and runs their bytecode."""
