"""The flows that fix repair issues, one for each kind of issue."""
