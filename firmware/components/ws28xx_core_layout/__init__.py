"""The layout: which strips are wired to which pins and supplies, and whether that can work."""
