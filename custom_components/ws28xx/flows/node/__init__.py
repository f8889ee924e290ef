"""The forms that add a node, and follow it to a new address, key or board."""
