"""A node's encryption key: finding, setting and keeping it."""
