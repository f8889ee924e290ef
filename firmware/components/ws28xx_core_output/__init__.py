"""From a strip's picture to its data lines: the power limit, dithering, byte order, relays."""
