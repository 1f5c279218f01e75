"""The locator: it reads a permutation from pasted text, and finds its place in ST_n.

The formulas that it uses are in `stargraph`.
"""
