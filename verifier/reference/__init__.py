"""The independent route: the same conditions by mpmath, numerical differences and other formulas.

It shares no arithmetic with `algebra` and `dynamics`, and confirms every witness.
"""
