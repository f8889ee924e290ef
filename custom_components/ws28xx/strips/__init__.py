"""Strips and supplies as Home Assistant stores them, and their power budgets."""
