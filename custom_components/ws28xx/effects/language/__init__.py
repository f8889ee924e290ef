"""Reads and checks an effect's source, and works it out to a graph."""
