"""An effect as a graph of operations on numbers with known bounds."""
