"""The node: takes commands, runs the layout's strips, saves their state and writes reports."""
