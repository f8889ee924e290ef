"""The forms that add a strip to a node, and change one. flow.py lists them all."""
