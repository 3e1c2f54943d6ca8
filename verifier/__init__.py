"""Checks the published mathematics of discrete dynamical systems."""
