"""Adds a strip by lighting it and asking what is seen: start, questions, finish."""
