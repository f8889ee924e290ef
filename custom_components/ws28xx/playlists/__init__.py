"""Playlists: effects and looks that take turns, saved by name. The node plays them."""
