"""The portable core of ws28xx: plain C++ that includes nothing of ESPHome's.

It is a component of its own because ESPHome does not copy a component's subfolders.
"""
