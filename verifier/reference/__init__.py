"""The independent route: the same conditions by mpmath, numerical differences and other formulas.

It shares no arithmetic with `algebra` and `dynamics`, and confirms every witness.

The functions of `scalars`, `calculus`, `spectrum`, `manifolds`, `normal_forms`, `fixed_points` and `orbits`
are copied into stand-alone scripts, so they use nothing but one another, mpmath and the standard library.
"""
