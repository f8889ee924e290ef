"""Pixels that arrive over the network: DDP packets, their senders and their order."""
