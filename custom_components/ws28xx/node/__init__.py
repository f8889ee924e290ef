"""One node in Home Assistant: its connection, clock, devices and repair issues."""
