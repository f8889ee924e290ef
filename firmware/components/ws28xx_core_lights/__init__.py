"""Lights: their state, fades and overrides, and which of them shows where on a strip."""
