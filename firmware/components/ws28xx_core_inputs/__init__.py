"""Buttons, switches and motion sensors: steady levels, kinds of press, and their report."""
