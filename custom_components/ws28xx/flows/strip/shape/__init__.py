"""The forms that make a strip a matrix, or give it a map."""
