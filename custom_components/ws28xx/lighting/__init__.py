"""The light's rules: what a call means, and the command that the node gets for it.

`docs/light.md` says them in a user's words.
"""
