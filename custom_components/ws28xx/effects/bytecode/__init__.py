"""Turns an effect's graph into the bytecode that a node runs."""
