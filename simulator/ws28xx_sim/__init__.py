"""The simulator: virtual nodes, a model of the chips, and the `ws28xx` command."""
